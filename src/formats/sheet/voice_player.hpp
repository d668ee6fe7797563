// Plays the measures of one voice as they come, and joins their tied notes.
#pragma once

#include <cstddef>
#include <vector>

#include "base/buffer.hpp"
#include "formats/sheet/page.hpp"
#include "formats/sheet/played.hpp"
#include "formats/sheet/ties.hpp"

namespace beatsynth::sheet {

class VoicePlayer {
 public:
  VoicePlayer(const Page& page, std::size_t voice, Budget& budget)
      : page_(&page), voice_(voice), budget_(&budget) {}

  void reserve(std::size_t notes) { reserve_pages(played_.notes, notes); }
  /// The measure's notes are sorted by sort_notes. `written` is its place on the page, and `played`
  /// its place in the performance.
  void play(const Measure& measure, int pass, double written, double played);
  /// Ends the notes that still sound where the music leaps away from the middle of a measure.
  void cut_off(double played);

  PlayedVoice finish() &&;

 private:
  StruckNote* unison_of(const WrittenNote& note, double played);
  [[nodiscard]] double velocity_of(const WrittenNote& note, double written) const;
  void add_signs(const Measure& measure, int pass, double written, double played);
  void add_levels(const Measure& measure, double written, double played);

  const Page* page_;
  std::size_t voice_;
  Budget* budget_;
  PlayedVoice played_;
  OpenTies ties_;
  std::size_t measures_ = 0;
  /// The notes that sound past the part of a measure in which they were played.
  std::vector<std::size_t> held_;
};

/// Sorts by place, key and player. Of two notes in unison, the one that ends a tie comes first.
void sort_notes(Measure& measure);

}  // namespace beatsynth::sheet

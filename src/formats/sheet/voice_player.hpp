// Plays the measures of one voice as they come, and joins their tied notes.
#pragma once

#include <cstddef>
#include <map>
#include <vector>

#include "formats/sheet/page.hpp"
#include "formats/sheet/sheet.hpp"

namespace beatsynth::sheet {

/// Places count from the start of the performance.
struct StruckNote {
  double start = 0;
  double end = 0;
  double key = 0;
  double velocity = 0;
  Player player{};
};

class VoicePlayer {
 public:
  VoicePlayer(const Page& page, std::size_t voice) : page_(&page), voice_(voice) {}

  /// The measure's notes are sorted by sort_notes. `written` is its place on the page, and `played`
  /// its place in the performance.
  void play(const Measure& measure, int pass, double written, double played);

  [[nodiscard]] const std::vector<StruckNote>& notes() const { return notes_; }

 private:
  struct Tie {
    std::size_t note;
    /// Where the page has the end of the note.
    double written_end;
    std::size_t measure;
  };

  StruckNote* take_tie(const WrittenNote& note, double written, double played);
  StruckNote* unison_of(const WrittenNote& note, double played);

  const Page* page_;
  std::size_t voice_;
  std::vector<StruckNote> notes_;
  /// By key.
  std::multimap<double, Tie> ties_;
  std::size_t measures_ = 0;
};

/// Sorts by place and key. Of two notes in unison, the one that ends a tie comes first.
void sort_notes(Measure& measure);

}  // namespace beatsynth::sheet

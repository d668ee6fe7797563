// A Page is a sheet laid out straight through, without repeats. Tempo and loudness belong to places
// on it, so music that is played again is played as it was the first time.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "formats/sheet/dynamics.hpp"
#include "formats/sheet/sheet.hpp"
#include "formats/sheet/ties.hpp"

namespace beatsynth::sheet {

/// Rounds to a grid that holds all common tuplets, so that three thirds make exactly one.
double on_grid(double quarters);

class Page {
 public:
  /// A given tempo replaces the marks.
  Page(const Sheet& sheet, std::optional<double> tempo_bpm);

  /// The place where each measure starts.
  [[nodiscard]] const std::vector<double>& starts(std::size_t passage, std::size_t voice) const {
    return starts_[passage][voice];
  }
  [[nodiscard]] double velocity_at(std::size_t voice, int staff, double place) const {
    return dynamics_[2 * voice + (staff > 1 ? 1 : 0)].velocity_at(place);
  }
  /// The tempo that holds at the start, and the changes before the end.
  [[nodiscard]] std::span<const Mark> tempos(double start, double end) const;

 private:
  std::vector<std::vector<std::vector<double>>> starts_;
  /// Two for each voice: one for its top staff, and one for the others.
  std::vector<Dynamics> dynamics_;
  std::vector<Mark> tempos_;
};

/// Places count from the start of the performance.
struct StruckNote {
  double start = 0;
  double end = 0;
  /// The same two after its attack and release.
  double sounding_start = 0;
  double sounding_end = 0;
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
  /// Ends the notes that still sound where the music leaps away from the middle of a measure.
  void cut_off(double played);

  [[nodiscard]] const std::vector<StruckNote>& notes() const { return notes_; }

 private:
  StruckNote* unison_of(const WrittenNote& note, double played);

  const Page* page_;
  std::size_t voice_;
  std::vector<StruckNote> notes_;
  OpenTies ties_;
  std::size_t measures_ = 0;
  /// The notes that sound past the part of a measure in which they were played.
  std::vector<std::size_t> held_;
};

/// Sorts by place, key and player. Of two notes in unison, the one that ends a tie comes first.
void sort_notes(Measure& measure);

}  // namespace beatsynth::sheet

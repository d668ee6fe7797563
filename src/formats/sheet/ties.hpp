// The ties of one voice that still wait for their second note.
#pragma once

#include <cstddef>
#include <map>
#include <optional>

#include "formats/sheet/sheet.hpp"

namespace beatsynth::sheet {

struct Tie {
  /// The index of its first note, and where that note is played.
  std::size_t note = 0;
  double start = 0;
  double end = 0;
  /// Where the page has the end of the note.
  double written_end = 0;
  Player player{};
  std::size_t measure = 0;
  /// Whether the note has a one-sided tie, and whether it also went on from the note before it.
  bool is_one_sided = false;
  bool is_in_chain = false;
};

/// The gap that a tie bridges, in quarter notes, since some programs round the lengths of tuplets.
inline constexpr double tie_slack = 0.02;

class OpenTies {
 public:
  void open(double key, const Tie& tie);
  /// Removes the tie that leads to the note, if any does. `written` is the note's place on the
  /// page, and `played` its place in the performance.
  std::optional<Tie> take(const WrittenNote& note, double written, double played);

  /// Tells the ties of a note that it now ends elsewhere.
  void move_end(double key, std::size_t note, double end);
  /// Forgets those from the measures before this one.
  void forget_before(std::size_t measure);

  /// By key.
  [[nodiscard]] const std::multimap<double, Tie>& all() const { return ties_; }

 private:
  std::multimap<double, Tie> ties_;
};

}  // namespace beatsynth::sheet

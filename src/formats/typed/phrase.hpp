// The repeats of a voice, or of one playing of a pattern. They are unfolded as in sheet music.
#pragma once

#include <optional>

#include "formats/sheet/unfold.hpp"
#include "formats/typed/script.hpp"

namespace beatsynth::typed {

/// What a bar line says besides being one.
struct BarSigns {
  /// How often the repeat that ends here is played in all, or 0.
  int times = 0;
  bool starts_repeat = false;
  sheet::Passes ending = 0;
  bool is_double = false;

  [[nodiscard]] bool leads_elsewhere() const { return times > 0 || starts_repeat || ending != 0; }
  [[nodiscard]] bool any() const { return leads_elsewhere() || is_double; }
};

/// Takes in the steps that are added to the script while it lasts.
class Phrase {
 public:
  Phrase(Script& script, sheet::Budget& budget, Doubts& doubts);

  void take(const BarSigns& signs, const Place& place);
  /// Calls for a phrase within this one, which then takes the script's further steps.
  [[nodiscard]] Phrase start_inner();
  /// Ends that phrase, and plays it so many times.
  void end_inner(Phrase inner, int times, const Place& place);
  Route finish() &&;

 private:
  void take_steps();
  void start_measure(const Place& place);
  void doubt_endings(std::span<const sheet::Visit> visits);
  void grow(Size more, const Place& place);

  Script& script_;
  sheet::Budget& budget_;
  Doubts& doubts_;
  /// A measure reaches from one repeat sign or ending to the next. Each has its content, and the
  /// place where it starts.
  sheet::Voice measures_{1};
  std::vector<Route> contents_{1};
  std::vector<Place> places_{1};
  /// The script's steps and notes that belong to a measure already.
  std::size_t taken_steps_;
  std::size_t taken_notes_;
  std::optional<Place> open_repeat_;
  bool is_in_ending_ = false;
};

}  // namespace beatsynth::typed

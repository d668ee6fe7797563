// Levels and pitches of a loop, measured on its samples by plain sums.
#pragma once

#include <vector>

#include "beatsynth/ensemble.hpp"

namespace beatsynth::test {

PhasorTable left_of(const StereoTable& table);
PhasorTable right_of(const StereoTable& table);

/// One part with one note.
Arrangement solo(Instrument instrument, Note note, double length_s);

/// Times may lie outside the loop, and come round.
class Listener {
 public:
  explicit Listener(const PhasorTable& table);
  explicit Listener(const Arrangement& arrangement, int rate_hz = 16'000);

  /// The root mean square.
  [[nodiscard]] double level_db(double start_s, double end_s) const;
  /// The largest magnitude.
  [[nodiscard]] double peak_db(double start_s, double end_s) const;
  /// Of the strongest partial within a half step of `near_key`, to 0.02 half steps.
  [[nodiscard]] double key(double time_s, double near_key, double window_s = 0.1) const;

 private:
  [[nodiscard]] std::vector<double> samples_in(double start_s, double end_s) const;

  int rate_hz_;
  std::vector<float> samples_;
};

}  // namespace beatsynth::test

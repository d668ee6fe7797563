// A piece's samples, and the level and the pitch of a span of them.
#pragma once

#include <span>
#include <vector>

#include "beatsynth/synthesis.hpp"

namespace beatsynth::test {

/// One channel of a sound, on the scale at which a plain note of gain 1 has the amplitude 1.
struct Signal {
  explicit Signal(const Sound& sound, int channel = 0);
  explicit Signal(const Piece& piece, const SynthesisOptions& options = {}, int channel = 0);

  [[nodiscard]] std::span<const double> between(double from_s, double to_s) const;
  /// The root mean square.
  [[nodiscard]] double level_db(double from_s, double to_s) const;
  /// Of one sine, from its zero crossings.
  [[nodiscard]] double pitch_hz(double from_s, double to_s) const;
  /// The root of the mean square of the frequencies, weighted by their power.
  [[nodiscard]] double brightness_hz(double from_s, double to_s) const;

  int rate_hz;
  std::vector<double> samples;
};

/// The largest difference, in dB of the expected peak. It is infinite if the lengths differ.
double difference_db(std::span<const double> actual, std::span<const double> expected);

}  // namespace beatsynth::test

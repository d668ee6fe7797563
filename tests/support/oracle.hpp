// Slow, plain answers to compare the library with. Nothing here shares code with it.
#pragma once

#include <cstdint>
#include <numbers>
#include <random>
#include <span>
#include <string>
#include <vector>

#include "beatsynth/ensemble.hpp"

namespace beatsynth::test {

using std::numbers::pi;

/// The promise of CosineBank: about a tenth of a 16-bit step.
inline constexpr double max_error_db = -110;

/// The oracles take the released table, whose rows are plain values. These convert.
PhasorTable channel_of(const Table& table, int channel = 0);
Table mono_table(const PhasorTable& table);

/// Every cosine at every frame of a range, in double precision.
std::vector<double> direct_sum(const PhasorTable& table, std::int64_t first_frame,
                               std::int64_t frames);
std::vector<double> direct_sum(const PhasorTable& table);

/// A range of frames from a new reader. Frames that it leaves unwritten are NaN.
std::vector<float> render(const Sound& sound, std::int64_t first_frame, std::int64_t frames);
std::vector<float> render(const Sound& sound);

/// The largest magnitude; infinite if any sample is NaN.
double peak_of(std::span<const double> samples);
/// The worst difference, in dB of the expected peak.
double error_db(std::span<const float> actual, std::span<const double> expected);

/// The same numbers with every standard library, which its distributions do not promise.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}
  double between(double low, double high) {
    return low + (high - low) * static_cast<double>(engine_() >> 11) * 0x1p-53;
  }

 private:
  std::mt19937_64 engine_;
};

/// Up to `cosines` cosines all over the spectrum; on bins if the table loops.
PhasorTable random_table(std::uint64_t seed, Timing timing, int cosines, bool loops = true);

/// A Warn that appends to `messages`.
inline Warn collect(std::vector<std::string>& messages) {
  return [&messages](const std::string& message) { messages.push_back(message); };
}

/// The remedy of the Error that `job` throws; nothing if it throws none.
template <class Job>
std::optional<Remedy> remedy_of(Job job) {
  try {
    job();
  } catch (const Error& error) {
    return error.advice.remedy;
  }
  return std::nullopt;
}

}  // namespace beatsynth::test

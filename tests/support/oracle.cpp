#include "support/oracle.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <numbers>
#include <stdexcept>

namespace beatsynth::test {

PhasorTable channel_of(const Table& table, int channel) {
  PhasorTable plain{table.timing, table.loops, {}};
  for (std::size_t row = 0; row < table.size(); ++row)
    plain.cosines.push_back({table.cycles[row], table.channels.at(channel)[row]});
  return plain;
}

Table mono_table(const PhasorTable& table) {
  Table made(table.timing, 1, table.loops);
  for (const auto& [cycles, phasor] : table.cosines) made.append(cycles, {phasor});
  return made;
}

std::vector<double> direct_sum(const PhasorTable& table, std::int64_t first_frame,
                               std::int64_t frames) {
  const auto period = static_cast<double>(table.timing.frames);
  std::vector<double> samples(static_cast<std::size_t>(frames));
  for (const Cosine& cosine : table.cosines) {
    const double amplitude = std::abs(cosine.phasor);
    const double phase = std::arg(cosine.phasor);
    auto frame = static_cast<double>(first_frame);
    for (double& sample : samples) {
      // fma recovers what the product rounds away, so late frames are as exact as early ones.
      const double product = cosine.cycles * frame;
      const double lost = std::fma(cosine.cycles, frame, -product);
      const double turns = (std::fmod(product, period) + lost) / period;
      sample += amplitude * std::cos(2 * std::numbers::pi * turns + phase);
      ++frame;
    }
  }
  return samples;
}

std::vector<double> direct_sum(const PhasorTable& table) {
  return direct_sum(table, 0, table.timing.frames);
}

std::vector<float> render(const Sound& sound, std::int64_t first_frame, std::int64_t frames) {
  std::vector<float> samples(static_cast<std::size_t>(frames),
                             std::numeric_limits<float>::quiet_NaN());
  sound.reader()(first_frame, samples);
  return samples;
}

std::vector<float> render(const Sound& sound) { return render(sound, 0, sound.timing().frames); }

double peak_of(std::span<const double> samples) {
  double peak = 0;
  for (const double sample : samples) {
    if (std::isnan(sample)) return std::numeric_limits<double>::infinity();
    peak = std::max(peak, std::abs(sample));
  }
  return peak;
}

double error_db(std::span<const float> actual, std::span<const double> expected) {
  if (actual.size() != expected.size()) throw std::invalid_argument("the lengths differ");
  std::vector<double> errors(actual.begin(), actual.end());
  for (std::size_t i = 0; i < errors.size(); ++i) errors[i] -= expected[i];
  return 20 * std::log10(peak_of(errors) / peak_of(expected));
}

PhasorTable random_table(std::uint64_t seed, Timing timing, int cosines, bool loops) {
  Random random(seed);
  std::map<double, std::complex<double>> phasors;
  for (int i = 0; i < cosines; ++i) {
    const double cycles = random.between(1, static_cast<double>(timing.frames) / 2);
    const double amplitude = random.between(0.1, 1);
    const double phase = random.between(-std::numbers::pi, std::numbers::pi);
    phasors[loops ? std::floor(cycles) : cycles] = std::polar(amplitude, phase);
  }
  PhasorTable table{timing, loops, {}};
  for (const auto& [cycles, phasor] : phasors) table.cosines.push_back({cycles, phasor});
  return table;
}

}  // namespace beatsynth::test

// A room multiplies each phasor by its response at that frequency, which in a loop is a circular
// convolution.
#include <algorithm>
#include <cmath>
#include <numbers>

#include "base/limits.hpp"
#include "base/parallel.hpp"
#include "base/random.hpp"
#include "dsp/phase.hpp"
#include "music/pitch.hpp"
#include "table/response_spectrum.hpp"
#include "table/rows.hpp"

namespace beatsynth {
namespace {

constexpr std::size_t rows_per_room_task = 1 << 15;
constexpr int echo_rate_hz = 32'000;
constexpr double decay_db = 60;
constexpr double echo_range_db = 90;
// The echoes' energy at low frequencies, relative to the direct sound's.
constexpr double echo_level_db = -7;
// The echoes are low-passed here, as walls and air absorb high frequencies.
constexpr double echo_corner_hz = 4000;
// The echoes start after a gap and fade in over the same time again, which keeps attacks clear.
constexpr double longest_gap_s = 0.012;
constexpr double gap_share_of_decay = 0.02;

// Low-passed noise that falls by 60 dB in `decay_s`. The same seed gives the same echoes.
std::vector<float> make_echoes(double decay_s, std::uint64_t seed) {
  const double gap = std::min(longest_gap_s, gap_share_of_decay * decay_s) * echo_rate_hz;
  const double fall = amplitude_of_db(-decay_db / (decay_s * echo_rate_hz));
  const double smoothing = 1 - std::exp(-two_pi * echo_corner_hz / echo_rate_hz);
  std::vector<float> echoes(
      static_cast<std::size_t>(gap + echo_range_db / decay_db * decay_s * echo_rate_hz));

  UniformRandom random(seed);
  double level = 1;
  double energy = 0;
  double dark = 0;
  for (auto n = static_cast<std::size_t>(gap) + 1; n < echoes.size(); ++n) {
    const double white = (random() - 0.5) * level * std::min(1.0, static_cast<double>(n) / gap - 1);
    energy += white * white;
    dark += smoothing * (white - dark);
    echoes[n] = static_cast<float>(dark);
    level *= fall;
  }
  const auto scale = static_cast<float>(amplitude_of_db(echo_level_db) / std::sqrt(energy));
  for (float& sample : echoes) sample *= scale;
  return echoes;
}

}  // namespace

Room::Room(std::span<const std::vector<float>> channels, int rate_hz, double tail_s,
           bool is_synthetic)
    : spectrum_(std::make_shared<Spectrum>(channels, rate_hz)),
      tail_s_(tail_s),
      is_synthetic_(is_synthetic) {}

Room Room::synthetic(double decay_s) {
  require_between("the room's seconds", decay_s, limits::min_room_seconds,
                  limits::max_room_seconds);
  return {std::array{make_echoes(decay_s, 1), make_echoes(decay_s, 2)}, echo_rate_hz, decay_s,
          true};
}

double Room::dry_factor(double share) const {
  if (is_synthetic_) return 1 - share;
  if (share >= 1) return 0;
  // The response's mean power, where music has most of its own and with each octave alike.
  constexpr double lowest_hz = 100;
  constexpr double octaves = 5;
  constexpr int points = 1000;
  double power = 0;
  for (int point = 0; point < points; ++point) {
    const auto sides = spectrum_->at(lowest_hz * std::exp2(octaves * point / points));
    power += (std::norm(sides[0]) + std::norm(sides[1])) / (2 * points);
  }
  return (1 - share) * std::sqrt(power);
}

void Room::apply(Table& table, int threads, double more_dry) const {
  check_shape(table);
  const std::span<Phasors> channels = table.channels;
  // The two sides' echoes are unrelated, so in mono their powers add. Two microphones are averaged.
  const double mono_share = is_synthetic_ ? 1 / std::numbers::sqrt2 : 0.5;
  const double per_channel = 1 / static_cast<double>(channels.size());
  const double direct = (is_synthetic_ ? 1 : 0) + more_dry;
  const auto change = [&](std::size_t row) {
    const auto sides = spectrum_->at(table.frequency_hz(row));
    if (channels.size() == 1) {
      const std::complex<double> response = mono_share * std::complex<double>(sides[0] + sides[1]);
      return channels[0].set(row, times(channels[0][row], direct + response));
    }

    std::complex<double> mean = 0;
    for (const Phasors& channel : channels) mean += per_channel * channel[row];
    for (std::size_t i = 0; i < channels.size(); ++i) {
      const std::complex<double> dry = channels[i][row];
      channels[i].set(row, direct * dry + times(is_synthetic_ ? mean : dry, sides[i % 2]));
    }
  };

  const auto tasks = static_cast<std::int64_t>(table.size() / rows_per_room_task + 1);
  run_tasks(tasks, thread_count(threads, tasks), [&]() -> Worker {
    return [&](std::int64_t task) {
      const std::size_t end = std::min((task + 1) * rows_per_room_task, table.size());
      for (std::size_t row = task * rows_per_room_task; row < end; ++row) change(row);
    };
  });
}

}  // namespace beatsynth

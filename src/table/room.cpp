// A room multiplies each phasor by its response at that frequency, which in a loop is a circular
// convolution.
#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "base/limits.hpp"
#include "base/parallel.hpp"
#include "base/random.hpp"
#include "dsp/kernels/dispatch.hpp"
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

std::complex<double> side_of(const Responses& responses, std::size_t side, std::size_t i) {
  return {responses.parts[2 * side][i], responses.parts[2 * side + 1][i]};
}

// Changes `count` rows from `first` on. A synthetic room gets the mean of all channels.
void add_responses(const Responses& responses, double direct, bool is_synthetic,
                   std::span<Phasors> channels, std::size_t first, std::size_t count) {
  if (channels.size() == 2 && std::ranges::all_of(channels, &Phasors::is_single)) {
    const float other = is_synthetic ? 0.5F : 0;
    return best_kernels().apply_response(responses, {static_cast<float>(direct), 1 - other, other},
                                         static_cast<int>(count),
                                         reinterpret_cast<float*>(channels[0].singles() + first),
                                         reinterpret_cast<float*>(channels[1].singles() + first));
  }
  if (channels.size() == 1) {
    // The two sides' echoes are unrelated, so their powers add. Two microphones are averaged.
    const double share = is_synthetic ? 1 / std::numbers::sqrt2 : 0.5;
    for (std::size_t i = 0; i < count; ++i) {
      const std::complex<double> response = side_of(responses, 0, i) + side_of(responses, 1, i);
      channels[0].set(first + i, times(channels[0][first + i], direct + share * response));
    }
    return;
  }

  for (std::size_t i = 0; i < count; ++i) {
    std::complex<double> mean = 0;
    for (const Phasors& channel : channels)
      mean += channel[first + i] / static_cast<double>(channels.size());
    for (std::size_t channel = 0; channel < channels.size(); ++channel) {
      const std::complex<double> dry = channels[channel][first + i];
      channels[channel].set(first + i, direct * dry + times(is_synthetic ? mean : dry,
                                                            side_of(responses, channel % 2, i)));
    }
  }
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
  Responses responses;
  for (int point = 0; point < points; ++point) {
    const double hz = lowest_hz * std::exp2(octaves * point / points);
    spectrum_->read({&hz, 1}, 1, responses);
    power +=
        (std::norm(side_of(responses, 0, 0)) + std::norm(side_of(responses, 1, 0))) / (2 * points);
  }
  return (1 - share) * std::sqrt(power);
}

void Room::apply(Table& table, int threads, double more_dry) const {
  check_shape(table);
  const double direct = (is_synthetic_ ? 1 : 0) + more_dry;
  const auto tasks = static_cast<std::int64_t>(table.size() / rows_per_room_task + 1);
  run_tasks(tasks, thread_count(threads, tasks), [&]() -> Worker {
    return [&](std::int64_t task) {
      std::array<double, response_batch> room;
      Responses responses;
      const std::size_t end = std::min((task + 1) * rows_per_room_task, table.size());
      for (std::size_t row = task * rows_per_room_task; row < end; row += room.size()) {
        const std::size_t count = std::min(room.size(), end - row);
        spectrum_->read(table.cycles.read(row, std::span(room).first(count)),
                        1 / table.timing.seconds(), responses);
        add_responses(responses, direct, is_synthetic_, table.channels, row, count);
      }
    };
  });
}

}  // namespace beatsynth

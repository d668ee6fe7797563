#include "effects/modulation.hpp"

#include <algorithm>
#include <array>
#include <memory>
#include <numbers>

#include "base/callbacks.hpp"
#include "base/limits.hpp"
#include "base/numbers.hpp"
#include "base/random.hpp"
#include "dsp/kaiser.hpp"
#include "dsp/kernels/dispatch.hpp"
#include "effects/tone.hpp"

namespace beatsynth {
namespace {

// The random values lie on a circle, so that they loop, and a windowed sinc joins them.
constexpr int sinc_taps = 16;
// A partial's spread, in standard deviations of its frequency.
constexpr double spread_deviations = 6;
constexpr std::int64_t max_run_frames = 1024;

// Box and Muller. The first values of each noise are repeated at its end.
std::vector<float> make_noises(std::int64_t noises, std::int64_t knots, std::uint64_t seed,
                               const Progress& progress) {
  UniformRandom random(seed);
  const auto size = static_cast<std::size_t>(noises * (knots + sinc_taps));
  std::vector<float> values;
  values.reserve(size);
  while (values.size() < size) {
    for (std::int64_t i = 0; i < knots; ++i) {
      report_step(progress, values.size(), size);
      const double radius = std::sqrt(-2 * std::log(1 - random()));
      values.push_back(static_cast<float>(radius * unit_phasor(random()).real()));
    }
    for (int i = 0; i < sinc_taps; ++i) values.push_back(values[values.size() - knots]);
  }
  return values;
}

using PhasePolynomial = std::array<double, phase_terms>;

// Each tap's weight, within 1e-9, at a place from -1 to 1 between two knots.
std::array<PhasePolynomial, sinc_taps> sinc_polynomials() {
  std::array<PhasePolynomial, sinc_taps> polynomials{};
  for (int tap = 0; tap < sinc_taps; ++tap) {
    const auto weight = [tap](double place) {
      const double angle = std::numbers::pi * (tap + (1 - sinc_taps - place) / 2);
      return std::sin(angle) / angle * (1 + std::cos(2 * angle / sinc_taps)) / 2;
    };
    std::ranges::copy(fit_polynomial(phase_terms, weight), polynomials[tap].begin());
  }
  return polynomials;
}

}  // namespace

// Between two knots, the phase of each partial is one polynomial.
class JitteredTone::Cursor {
 public:
  explicit Cursor(const JitteredTone& tone) : tone_(tone), cosines_(tone.voices_.size()) {}

  void read(std::int64_t first, std::span<float> samples) {
    const std::int64_t frames = tone_.timing_.frames;
    const std::int64_t knots = tone_.knots_;
    const auto first_frame_of = [&](std::int64_t knot) {
      return (knot * frames + knots - 1) / knots;
    };
    const double step = 2 * static_cast<double>(knots) / static_cast<double>(frames);
    for (std::int64_t frame = first; !samples.empty();) {
      frame = floor_modulo(frame, frames);
      const std::int64_t knot = frame * knots / frames;
      const std::int64_t start = first_frame_of(knot);
      const double start_place =
          2 * static_cast<double>(start * knots - knot * frames) / static_cast<double>(frames) - 1;
      if (knot != knot_) bend_cosines(knot, start, start_place, step);

      const std::int64_t count =
          std::min({first_frame_of(knot + 1) - frame, max_run_frames, std::ssize(samples)});
      best_kernels().sum_bent_cosines(cosines_.data(), static_cast<int>(cosines_.size()),
                                      start_place, step, frame - start, static_cast<int>(count),
                                      run_.data());
      std::copy_n(run_.begin(), count, samples.begin());
      frame += count;
      samples = samples.subspan(count);
    }
  }

 private:
  void bend_cosines(std::int64_t knot, std::int64_t start, double start_place, double step) {
    knot_ = knot;
    auto cosine = cosines_.begin();
    for (const Voice& voice : tone_.voices_) {
      PhasePolynomial wander{};
      for (int tap = 0; tap < sinc_taps; ++tap) {
        const double value = tone_.noise_[voice.first_knot + knot + tap] * voice.depth_turns;
        for (int power = 0; power < phase_terms; ++power)
          wander[power] += value * sinc_[tap][power];
      }
      const double slope = turns_of(voice.step) / step;
      wander[0] += turns_of(voice.phase + start * voice.step) - slope * start_place;
      wander[1] += slope;
      std::ranges::copy(wander, cosine->turns);
      cosine++->amplitude = voice.amplitude;
    }
  }

  const JitteredTone& tone_;
  std::array<PhasePolynomial, sinc_taps> sinc_ = sinc_polynomials();
  std::int64_t knot_ = -1;
  std::vector<BentCosine> cosines_;
  std::array<float, max_run_frames> run_{};
};

JitteredTone::JitteredTone(const std::vector<double>& pitches_hz, const Timbre& timbre,
                           Timing timing, const Jitter& jitter, const Warn& warn,
                           const Progress& progress)
    : timing_(timing) {
  require_between("the jitter's depth", jitter.depth_rad, 0, limits::max_jitter_rad);
  require_between("the jitter's rate", jitter.rate_hz, limits::min_modulation_hz, timing.rate_hz);
  knots_ = std::max<std::int64_t>(1, std::llround(jitter.rate_hz * timing.seconds()));
  // Noise that is flat up to rate / 2 has an RMS frequency of rate / sqrt(12).
  const double deviation_hz = jitter.depth_rad * jitter.rate_hz / std::sqrt(12.0);
  std::int64_t noises = 0;
  for (const double hz : pitches_hz) {
    const Table table = tone_table({hz}, timbre, timing, false, warn);
    const std::size_t earlier = voices_.size();
    for (std::size_t row = 0; row < table.size(); ++row) {
      const double ratio = table.cycles[row] / std::max(1.0, std::rint(hz * timing.seconds()));
      const double spread_hz = spread_deviations * ratio * deviation_hz + jitter.rate_hz;
      if (2 * (table.frequency_hz(row) + spread_hz) >= timing.rate_hz) break;
      if (!jitter.synchronous || voices_.size() == earlier) {
        require_between("the number of random values in the jitter",
                        static_cast<double>(noises * (knots_ + sinc_taps) + knots_), 0,
                        limits::max_jitter_values);
        ++noises;
      }
      voices_.push_back(
          {.step = phase_of_ratio(std::llround(table.cycles[row]), timing.frames),
           .phase = phase_of_turns(std::arg(table.channels[0][row]) / two_pi),
           .amplitude = static_cast<float>(std::abs(table.channels[0][row])),
           .depth_turns = ratio * jitter.depth_rad / two_pi,
           .first_knot = static_cast<std::size_t>((noises - 1) * (knots_ + sinc_taps))});
    }
    if (voices_.size() == earlier)
      throw OptionError("the jitter would spread every partial past half the sample rate");
  }
  noise_ = make_noises(noises, knots_, jitter.seed, progress);
}

Sound::Reader JitteredTone::reader() const {
  return [cursor = std::make_shared<Cursor>(*this)](std::int64_t first, std::span<float> samples) {
    cursor->read(first, samples);
  };
}

}  // namespace beatsynth

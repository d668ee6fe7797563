#include "effects/jitter.hpp"

#include <array>

#include "core/limits.hpp"
#include "core/phase.hpp"
#include "core/random.hpp"
#include "effects/grating.hpp"

namespace beatsynth {
namespace {

// The random values lie on a circle, so that they loop, and a windowed sinc joins them.
constexpr int taps = 16;
// A partial's spread, in standard deviations of its frequency.
constexpr double spread_deviations = 6;

struct Voice {
  Phase step;
  std::complex<double> phasor;
  double depth_turns;
  std::size_t first_knot;
};

// Box and Muller. The first values are repeated at the end.
void append_noise(std::vector<float>& noise, std::int64_t knots, UniformRandom& random) {
  for (std::int64_t i = 0; i < knots; ++i) {
    const double radius = std::sqrt(-2 * std::log(1 - random()));
    noise.push_back(static_cast<float>(radius * unit_phasor(random()).real()));
  }
  for (int i = 0; i < taps; ++i) noise.push_back(noise[noise.size() - knots]);
}

std::array<double, taps> sinc_weights(double fraction) {
  std::array<double, taps> weights{};
  double sine = unit_phasor((1 - taps / 2.0 - fraction) / 2).imag();
  for (int i = 0; i < taps; ++i, sine = -sine) {
    const double x = i + 1 - taps / 2.0 - fraction;
    const double hann = (1 + unit_phasor(x / taps).real()) / 2;
    weights[i] = x == 0 ? 1 : hann * sine / (std::numbers::pi * x);
  }
  return weights;
}

}  // namespace

FormulaSound jittered_tone(const std::vector<double>& pitches_hz, const Timbre& timbre,
                           Timing timing, const Jitter& jitter, const Warn& warn) {
  require_between("the jitter's depth", jitter.depth_rad, 0, limits::max_jitter_rad);
  require_between("the jitter's rate", jitter.rate_hz, limits::min_modulation_hz, timing.rate_hz);
  const auto knots = std::max<std::int64_t>(1, std::llround(jitter.rate_hz * timing.seconds()));
  // Noise that is flat up to rate / 2 has an RMS frequency of rate / sqrt(12).
  const double deviation_hz = jitter.depth_rad * jitter.rate_hz / std::sqrt(12.0);
  UniformRandom random(jitter.seed);
  std::vector<float> noise;
  std::vector<Voice> voices;
  for (const double hz : pitches_hz) {
    const PhasorTable table = tone_table({hz}, timbre, timing, false, warn);
    const std::size_t earlier = voices.size();
    for (const Cosine& cosine : table.cosines) {
      const double ratio = cosine.cycles / std::max(1.0, std::rint(hz * timing.seconds()));
      const double spread_hz = spread_deviations * ratio * deviation_hz + jitter.rate_hz;
      if (2 * (table.frequency_hz(cosine) + spread_hz) >= timing.rate_hz) break;
      if (!jitter.synchronous || voices.size() == earlier) {
        require_between("the number of random values in the jitter",
                        static_cast<double>(noise.size() + knots), 0, limits::max_jitter_values);
        append_noise(noise, knots, random);
      }
      voices.push_back({phase_of_ratio(std::llround(cosine.cycles), timing.frames), cosine.phasor,
                        ratio * jitter.depth_rad / two_pi, noise.size() - knots - taps});
    }
    if (voices.size() == earlier)
      throw OptionError("the jitter would spread every partial past half the sample rate");
  }
  return {
      timing, true,
      [timing, knots, noise = std::move(noise), voices = std::move(voices)](std::int64_t frame) {
        const std::int64_t place = frame % timing.frames * knots;
        const auto weights = sinc_weights(static_cast<double>(place % timing.frames) /
                                          static_cast<double>(timing.frames));
        double sum = 0;
        for (const Voice& voice : voices) {
          const float* values = &noise[voice.first_knot + place / timing.frames];
          double wander = 0;
          for (int i = 0; i < taps; ++i) wander += weights[i] * values[i];
          const Phase phase = frame * voice.step + phase_of_turns(voice.depth_turns * wander);
          sum += times(voice.phasor, unit_phasor(phase)).real();
        }
        return sum;
      }};
}

}  // namespace beatsynth

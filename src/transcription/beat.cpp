#include "transcription/beat.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "dsp/phase.hpp"
#include "dsp/spectral.hpp"

namespace beatsynth {
namespace {

// How far a fit, and the tail of an untapered beat, reach to each side, in lobes.
constexpr double fit_reach = 3.5;
constexpr double tail_reach = 30;
// The coarse and the fine step of a fit: in lobes, or for the width as a share of it.
constexpr std::array<double, 2> probe_steps{0.12, 0.03};

// What the beat adds to a sample of the band.
std::complex<double> share_of(const Baseband& band, const BeatForm& form, const Beat& beat,
                              std::ptrdiff_t sample) {
  const double time_s = static_cast<double>(sample) / band.rate_hz;
  const double turns = beat.hz * (time_s - beat.time_s) - band.carrier_hz * time_s;
  return times(beat.phasor, unit_phasor(turns)) * form.envelope(time_s - beat.time_s);
}

}  // namespace

double BeatForm::envelope(double seconds_after) const {
  // Just off the whole numbers, at which the terms are 0 / 0.
  const double x = width_hz * std::abs(seconds_after) + 1e-7;
  const double sine = unit_phasor(x / 2).imag() / std::numbers::pi;
  if (!tapers) return sine / x;
  return sine * (1 / x + x * (0.08 / (x * x - 4) - 0.5 / (x * x - 1)) / blackman_mean);
}

double BeatForm::density(double hz_above) const {
  return (tapers ? blackman(unit_phasor(hz_above / width_hz).real()) / blackman_mean : 1) /
         width_hz;
}

std::pair<std::ptrdiff_t, std::ptrdiff_t> samples_around(const Baseband& band, const BeatForm& form,
                                                         double time_s, double lobes) {
  const auto sample_at = [&](double side) {
    const double place = std::ceil((time_s + side / form.lobe_hz()) * band.rate_hz);
    return static_cast<std::ptrdiff_t>(
        std::clamp(place, 0.0, static_cast<double>(band.samples.size())));
  };
  return {sample_at(-lobes), sample_at(lobes)};
}

void replace_beat(Baseband& band, const BeatForm& form, const Beat& before, const Beat& after) {
  const auto [first, end] =
      samples_around(band, form, after.time_s, form.tapers ? fit_reach : tail_reach);
  for (std::ptrdiff_t i = first; i < end; ++i) {
    band.samples[i] +=
        std::complex<float>(share_of(band, form, before, i) - share_of(band, form, after, i));
  }
}

BeatFit::BeatFit(const Baseband& band, const BeatForm& form, const Beat& beat)
    : carrier_hz_(band.carrier_hz), rate_hz_(band.rate_hz), form_(form), beat_(beat) {
  const auto [first, end] = samples_around(band, form, beat.time_s, fit_reach);
  first_s_ = static_cast<double>(first) / rate_hz_;
  samples_.assign(band.samples.begin() + first, band.samples.begin() + end);
  for (std::ptrdiff_t i = first; i < end; ++i) samples_[i - first] += share_of(band, form, beat, i);
  project();
}

void BeatFit::move_to(double hz) {
  beat_.hz = hz;
  project();
}

void BeatFit::project() {
  std::complex<double> back =
      unit_phasor(carrier_hz_ * first_s_ - beat_.hz * (first_s_ - beat_.time_s));
  const std::complex<double> turn = unit_phasor((carrier_hz_ - beat_.hz) / rate_hz_);
  std::complex<double> sum;
  // Keeps a beat far outside the sound from explaining it with a huge amplitude.
  double squares = 0.002 * rate_hz_ / form_.lobe_hz();
  for (int i = 0; i < std::ssize(samples_); ++i, back = times(back, turn)) {
    const double envelope = form_.envelope(first_s_ + i / rate_hz_ - beat_.time_s);
    sum += times(samples_[i], back) * envelope;
    squares += envelope * envelope;
  }
  beat_.phasor = sum / squares;
  energy_ = std::norm(sum) / squares / rate_hz_;
}

void BeatFit::improve(Free free) {
  // Moves one parameter to the top of the parabola through three probes.
  const auto climb = [&](double& value, double step) {
    const double start = value;
    const double here = energy_;
    const auto probe = [&](double steps) {
      value = start + steps * step;
      project();
      return energy_;
    };
    const double below = probe(-1);
    const double above = probe(1);
    const bool has_top = 2 * here > below + above;
    const double steps =
        has_top ? peak_offset(below, here, above) : std::copysign(2, above - below);
    if (probe(std::clamp(steps, -2.0, 2.0)) < here) probe(0);
  };
  for (const double step : probe_steps) {
    climb(beat_.time_s, step / form_.lobe_hz());
    if (free >= Free::pitch) climb(beat_.hz, step * form_.lobe_hz());
    if (free == Free::width) climb(form_.width_hz, step * form_.width_hz);
  }
}

}  // namespace beatsynth

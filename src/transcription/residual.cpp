// What is left of a passage once some beats are taken out, as one long spectrum. The spectrum of a
// loop is its table, and the inverse transform of a cluster shows that pitch's onsets.
#include "transcription/beats.hpp"

#include <bit>
#include <cmath>
#include <functional>

#include "dsp/kernels/dispatch.hpp"
#include "dsp/phase.hpp"

namespace beatsynth {
namespace {

// Silence after the passage keeps its end away from its start.
constexpr std::size_t gap_samples = std::size_t{4} * passage_rate_hz;
constexpr double samples_per_lobe = 3;
// Most of a fit's error lies at the edges of its cluster, so a wider band is cleared.
constexpr double cluster_clearance = 1.25;

double energy_of(Passage samples) {
  double energy = 0;
  for (const double sample : samples) energy += sample * sample;
  return energy;
}

}  // namespace

Residual::Residual(Passage passage)
    : passage_(passage),
      size_(static_cast<int>(std::bit_ceil(passage.size() + gap_samples))),
      bin_hz_(1.0 * passage_rate_hz / size_),
      fft_(size_),
      signal_(size_),
      spectrum_(size_ / 2 + 1),
      energy_(energy_of(passage)) {
  restore();
}

void Residual::restore() {
  std::fill(std::ranges::copy(passage_, signal_.data()).out, signal_.data() + size_, 0);
  fft_.forward(signal_.data(), spectrum_.data());
}

std::pair<int, int> Residual::bins_around(double hz, double width_hz) const {
  const auto bin = [&](double at_hz) {
    return static_cast<int>(std::clamp(std::ceil(at_hz / bin_hz_), 1.0, size_ / 2.0));
  };
  return {bin(hz - width_hz / 2), bin(hz + width_hz / 2)};
}

double Residual::take_out(const BeatForm& form, std::span<const Beat> beats) {
  std::ranges::fill(spectrum_.span(), 0);
  for (const Beat& beat : beats) {
    const auto [first, end] = bins_around(beat.hz, form.width_hz);
    const std::complex<double> turn = unit_phasor(-bin_hz_ * beat.time_s);
    std::complex<double> phasor =
        beat.phasor * unit_phasor(-first * bin_hz_ * beat.time_s) * (bin_hz_ / 2);
    for (int bin = first; bin < end; ++bin, phasor = times(phasor, turn))
      spectrum_[bin] += std::complex<float>(phasor * form.density(bin * bin_hz_ - beat.hz));
  }
  fft_.inverse(spectrum_.data(), signal_.data());

  const std::span rest = signal_.span().first(passage_.size());
  std::ranges::transform(passage_, rest, rest.begin(), std::minus{});
  const double left = energy_of(rest);
  std::ranges::fill(signal_.span().subspan(passage_.size()), 0);
  fft_.forward(signal_.data(), spectrum_.data());
  return left / energy_;
}

Passage Residual::without_clusters(const BeatForm& form, std::span<const Beat> beats) {
  take_out(form, beats);
  for (const Beat& beat : beats) {
    const auto [first, end] = bins_around(beat.hz, cluster_clearance * form.width_hz);
    std::fill(spectrum_.data() + first, spectrum_.data() + end, 0);
  }
  fft_.inverse(spectrum_.data(), signal_.data());
  for (float& sample : signal_.span()) sample /= static_cast<float>(size_);
  return signal_.span().first(passage_.size());
}

template <class Weight>
Baseband Residual::transform(double hz, double rate_hz, Weight weight) {
  const int points = std::max(
      Fft::min_size, static_cast<int>(std::bit_ceil(static_cast<unsigned>(rate_hz / bin_hz_))));
  const auto middle = static_cast<int>(std::lround(hz / bin_hz_));
  const PlaneBuffer<float> planes(points);
  planes.clear(points);
  const auto [real, imag] = planes.planes();
  const auto [first, end] = bins_around(middle * bin_hz_, (points - 1) * bin_hz_);
  for (int bin = first; bin < end; ++bin) {
    const auto value = spectrum_[bin] * static_cast<float>(weight(bin * bin_hz_ - hz) * 2 / size_);
    real[(bin - middle) & (points - 1)] = value.real();
    imag[(bin - middle) & (points - 1)] = value.imag();
  }
  const Buffer<float> work(std::size_t{2} * points);
  const Fft& fft = band_ffts_.try_emplace(points, points, best_kernels()).first->second;
  fft.inverse(planes.view(), work.data(), 0, points, planes.planes());

  Baseband band{middle * bin_hz_, points * bin_hz_, {}};
  band.samples.resize(static_cast<std::size_t>(std::ceil(seconds_of(passage_) * band.rate_hz)));
  for (std::size_t i = 0; i < band.samples.size(); ++i) band.samples[i] = {real[i], imag[i]};
  return band;
}

Baseband Residual::band(double hz, const BeatForm& form) {
  return transform(hz, samples_per_lobe * form.lobe_hz(), [](double) { return 1.0; });
}

Baseband Residual::matches(double hz, const BeatForm& form) {
  // The integral of the density's square.
  const double energy = (form.tapers ? 1.727 : 1) / form.width_hz;
  return transform(hz, samples_per_lobe * form.lobe_hz(), [&](double hz_above) {
    return std::abs(hz_above) < form.width_hz / 2 ? form.density(hz_above) / energy : 0;
  });
}

// By the inequality of Cauchy and Schwarz, with room for the beat's offset.
double Residual::amplitude_bound(double hz, const BeatForm& form) const {
  const auto [first, end] = bins_around(hz, form.width_hz);
  double power = 0;
  for (int bin = first; bin < end; ++bin) power += std::norm(std::complex<double>(spectrum_[bin]));
  return 3 * std::sqrt(power * (end - first)) / size_;
}

}  // namespace beatsynth

// Plain beats of one pitch fill a band of the spectrum with sharp edges, however close they lie in
// time. So these clusters give the width and the pitches where no single beat shows them.
#include "transcription/beats.hpp"

#include <bit>
#include <cmath>

#include "base/numbers.hpp"
#include "dsp/phase.hpp"
#include "music/pitch.hpp"

namespace beatsynth {
namespace {

// Widths are counted in cosines, which lie the inverse of the passage's length apart.
// A cluster ends where the spectrum stays below a share of its peak for some cosines.
constexpr float cluster_floor = 0.03F;
constexpr double gap_cosines = 3;
// The window adds this much to a cluster's width.
constexpr double window_cosines = 2.5;
// Anything narrower may be a steady tone.
constexpr double fewest_cosines = 8;
// An edge is sharp if the cluster's outer quarter is this many times as strong as what lies beyond.
constexpr double sharp_ratio = 6;
// Widths are the same within some cosines and a share.
constexpr double same_width_cosines = 1;
constexpr double same_width_share = 0.03;
constexpr float faintest_cluster = 0.05F;
constexpr int most_clusters = 24;
constexpr std::size_t fewest_clusters = 2;

// The amplitudes of the passage's spectrum under a Hann window.
std::vector<float> long_spectrum(Passage passage, int size) {
  const Buffer<float> signal(size);
  std::ranges::fill(signal.span(), 0);
  const std::complex<double> turn = unit_phasor(1 / static_cast<double>(passage.size()));
  std::complex<double> phasor = 1;
  for (std::size_t i = 0; i < passage.size(); ++i, phasor = times(phasor, turn))
    signal[i] = passage[i] * static_cast<float>(1 - phasor.real());
  const Buffer<std::complex<float>> spectrum(size / 2 + 1);
  RealFft(size).forward(signal.data(), spectrum.data());
  std::vector<float> amplitudes(size / 2);
  for (int bin = 0; bin < size / 2; ++bin) amplitudes[bin] = std::sqrt(std::norm(spectrum[bin]));
  return amplitudes;
}

// The last bin of the cluster around `peak`, upwards for the side 1 and downwards for -1.
int edge_of(std::span<const float> spectrum, int peak, int side, double gap_bins) {
  int last = peak;
  for (int bin = peak; bin >= 0 && bin < std::ssize(spectrum); bin += side) {
    if (std::abs(bin - last) > gap_bins) break;
    if (spectrum[bin] > cluster_floor * spectrum[peak]) last = bin;
  }
  return last;
}

bool is_sharp(std::span<const float> spectrum, int edge, int side, int width_bins) {
  double inside = 0;
  double outside = 0;
  for (int i = 0; i < width_bins / 4; ++i) {
    const int beyond = edge + side * (i + 1);
    inside += spectrum[edge - side * i];
    if (beyond >= 0 && beyond < std::ssize(spectrum)) outside += spectrum[beyond];
  }
  return inside > sharp_ratio * outside;
}

}  // namespace

std::optional<Beats> find_clusters(Passage passage) {
  if (std::ssize(passage) < passage_rate_hz) return std::nullopt;
  const auto size = static_cast<int>(std::bit_ceil(passage.size()));
  const double bin_hz = 1.0 * passage_rate_hz / size;
  const double cosine_hz = 1 / seconds_of(passage);
  std::vector<float> spectrum = long_spectrum(passage, size);
  std::fill_n(spectrum.begin(), std::lround(lowest_audible_hz / bin_hz), 0);

  // The strongest bands. All the wide ones are counted, and those with sharp edges are kept.
  std::vector<double> widths;
  std::vector<double> middles;
  std::size_t bands = 0;
  const float faintest = faintest_cluster * std::ranges::max(spectrum);
  for (int tried = 0; tried < most_clusters; ++tried) {
    const auto peak = static_cast<int>(std::ranges::max_element(spectrum) - spectrum.begin());
    if (spectrum[peak] <= faintest) break;
    const int low = edge_of(spectrum, peak, -1, gap_cosines * cosine_hz / bin_hz);
    const int high = edge_of(spectrum, peak, 1, gap_cosines * cosine_hz / bin_hz);
    const int bins = high + 1 - low;
    const double width_hz = bins * bin_hz - window_cosines * cosine_hz;
    const bool is_wide = width_hz > fewest_cosines * cosine_hz;
    bands += is_wide;
    if (is_wide && is_sharp(spectrum, low, -1, bins) && is_sharp(spectrum, high, 1, bins)) {
      widths.push_back(width_hz);
      middles.push_back((low + high) * bin_hz / 2);
    }
    std::fill_n(spectrum.begin() + low, bins, 0);
  }
  if (widths.empty()) return std::nullopt;

  std::vector<double> reordered = widths;
  Beats beats{{false, median(reordered)}, seconds_of(passage)};
  const double tolerance_hz =
      same_width_cosines * cosine_hz + same_width_share * beats.form.width_hz;
  for (std::size_t i = 0; i < widths.size(); ++i) {
    if (std::abs(widths[i] - beats.form.width_hz) < tolerance_hz)
      beats.clusters.push_back({0, middles[i]});
  }
  if (beats.clusters.size() < fewest_clusters || 2 * beats.clusters.size() < bands)
    return std::nullopt;
  std::ranges::stable_sort(beats.clusters, {}, &Beat::hz);
  return beats;
}

}  // namespace beatsynth

// Silence at a table's seam. A product in time is a convolution of the rows, so the result is still
// a table of constant cosines.
#include "table/rows.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <map>
#include <numbers>
#include <span>
#include <utility>

#include "base/buffer.hpp"
#include "base/limits.hpp"
#include "dsp/fft.hpp"
#include "table/runs.hpp"

namespace beatsynth {
namespace {

constexpr double deviations_per_edge = 8;
// The sidebands' reach in Hz times the edge's seconds. Further out they are below -100 dB.
constexpr double sideband_reach = 6;

// Applies the fade to a spectrum, by way of the real signal of `size` samples that it describes.
class SeamWindow {
 public:
  SeamWindow(const SeamFade& fade, double seconds, int size)
      : window_(size), signal_(size), fft_(size) {
    const auto edge = [&](double time_s) {
      const double deviations = deviations_per_edge * (time_s / fade.edge_s - 0.5);
      return deviations > deviations_per_edge ? 1
                                              : std::erfc(-deviations / std::numbers::sqrt2) / 2;
    };
    for (int n = 0; n < size; ++n) {
      const double time_s = seconds * n / size;
      window_[n] =
          static_cast<float>(edge(time_s - fade.open_s) * edge(fade.close_s - time_s) / size);
    }
  }

  void apply(std::complex<float>* spectrum) {
    fft_.inverse(spectrum, signal_.data());
    for (std::size_t n = 0; n < window_.size(); ++n) signal_[n] *= window_[n];
    fft_.forward(signal_.data(), spectrum);
  }

  /// No table has a row at 0 Hz, and without it the ends would not be silent. So this subtracts a
  /// constant, faded alike, that leaves nothing at that bin.
  void cancel_offset(std::span<std::complex<float>> spectrum, std::size_t zero_bin) {
    std::vector<std::complex<float>> constant(spectrum.size());
    constant[zero_bin] = 1;
    apply(constant.data());
    const float offset = spectrum[zero_bin].real() / constant[zero_bin].real();
    for (std::size_t bin = 0; bin < spectrum.size(); ++bin) spectrum[bin] -= offset * constant[bin];
  }

 private:
  std::vector<float> window_;
  Buffer<float> signal_;
  RealFft fft_;
};

// A row's rounded offset from its bin. With exact pitch, each pitch's rows share such an offset.
double fraction_of(double cycles) {
  constexpr double steps = 1e5;
  return std::round(steps * (cycles - std::round(cycles)));
}

class SeamFader {
 public:
  SeamFader(const Table& table, const SeamFade& fade, std::int64_t margin)
      : table_(table),
        fade_(fade),
        margin_(margin),
        faded_(table.timing, static_cast<int>(table.channels.size()), table.loops) {
    faded_.full_scale = table.full_scale;
  }

  /// Fades rows that lie whole cycles apart. They are moved down to the bins from 1 on, and back.
  void add(std::size_t first_row, std::size_t end_row) {
    const double lowest = table_.cycles[first_row];
    const auto bin_of = [&](std::size_t row) {
      return std::llround(table_.cycles[row] - lowest) + margin_;
    };
    const std::size_t count = bin_of(end_row - 1) + margin_ + 1;
    const std::size_t first = faded_.size();
    if (first + count > limits::max_table_rows) throw Error(too_many_cosines());
    faded_.resize(first + count);
    const std::span cycles = std::span(faded_.cycles.list()).last(count);
    for (std::int64_t bin = 0; bin < std::ssize(cycles); ++bin)
      cycles[bin] = lowest + static_cast<double>(bin - margin_);

    const auto size = static_cast<int>(2 * std::bit_ceil(count + 1));
    SeamWindow& window =
        windows_.try_emplace(size, fade_, table_.timing.seconds(), size).first->second;
    const Buffer<std::complex<float>> bins(size / 2 + 1);
    for (std::size_t channel = 0; channel < table_.channels.size(); ++channel) {
      std::ranges::fill(bins.span(), 0);
      for (std::size_t row = first_row; row < end_row; ++row)
        bins[bin_of(row) + 1] += std::complex<float>(table_.channels[channel][row]);
      window.apply(bins.data());
      if (fade_.reaches_limits && cycles.front() <= 0 && lowest == std::round(lowest))
        window.cancel_offset(bins.span(), std::llround(-cycles.front()) + 1);
      // A mirrored frequency has the opposite phase.
      for (std::size_t bin = 0; bin < count; ++bin) {
        const bool is_mirrored = in_range(cycles[bin]) != cycles[bin];
        faded_.channels[channel].set(first + bin,
                                     is_mirrored ? std::conj(bins[bin + 1]) : bins[bin + 1]);
      }
    }
    for (double& one : cycles) one = in_range(one);
  }

  Table take() { return std::move(faded_); }

 private:
  // Sidebands are mirrored at 0 Hz, and at half the rate if they matter there.
  [[nodiscard]] double in_range(double cycles) const {
    const auto frames = static_cast<double>(table_.timing.frames);
    return fade_.reaches_limits && 2 * cycles > frames ? frames - cycles : std::abs(cycles);
  }

  const Table& table_;
  SeamFade fade_;
  /// The bins that the sidebands take on either side.
  std::int64_t margin_;
  std::map<int, SeamWindow> windows_;
  Table faded_;
};

}  // namespace

void fade_at_seam(Table& table, const SeamFade& fade) {
  sort_rows(table, fraction_of);
  const auto margin =
      std::llround(std::ceil(sideband_reach * table.timing.seconds() / fade.edge_s));
  SeamFader fader(table, fade, margin);
  const auto apart = static_cast<double>(2 * margin);
  const Cycles& cycles = table.cycles;
  for (std::size_t first = 0, row = 1; row <= table.size(); ++row) {
    if (row == table.size() || fraction_of(cycles[row - 1]) != fraction_of(cycles[row]) ||
        cycles[row] - cycles[row - 1] > apart)
      fader.add(std::exchange(first, row), row);
  }

  table = fader.take();
  drop_out_of_range(table);
  sort_and_merge(table);
  store_as_runs(table);
}

}  // namespace beatsynth

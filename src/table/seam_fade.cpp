#include "table/seam_fade.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <map>
#include <numbers>
#include <span>

#include "base/buffer.hpp"
#include "dsp/real_fft.hpp"
#include "table/merge.hpp"

namespace beatsynth {
namespace {

constexpr double deviations_per_edge = 8;
// Times the edge. Further out, the window's spectrum is below -100 dB.
constexpr double sideband_reach = 6;

// Multiplies the real signal of `size` samples that has this spectrum.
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

 private:
  std::vector<float> window_;
  Buffer<float> signal_;
  RealFft fft_;
};

constexpr auto channels_of(const Cosine& /*row*/) { return std::array{&Cosine::phasor}; }
constexpr auto channels_of(const StereoCosine& /*row*/) {
  return std::array{&StereoCosine::left, &StereoCosine::right};
}

template <class Row>
class SeamFader {
 public:
  SeamFader(const SeamFade& fade, double seconds) : fade_(fade), seconds_(seconds) {}

  [[nodiscard]] std::int64_t margin() const {
    return std::llround(std::ceil(sideband_reach * seconds_ / fade_.edge_s));
  }

  /// The rows are whole cycles apart. They are moved down to the bins from 1 on, and back.
  void add(std::span<const Row> run) {
    const auto bin_of = [&](const Row& row) {
      return std::llround(row.cycles - run[0].cycles) + margin();
    };
    const std::int64_t count = bin_of(run.back()) + margin() + 1;
    if (std::ssize(rows_) + count > limits::max_table_rows) throw Error(too_many_cosines());
    rows_.resize(rows_.size() + count);
    const std::span<Row> rows = std::span(rows_).last(count);
    for (std::int64_t bin = 0; bin < count; ++bin)
      rows[bin].cycles = run[0].cycles + static_cast<double>(bin - margin());

    const auto size = static_cast<int>(2 * std::bit_ceil(static_cast<std::uint64_t>(count + 1)));
    SeamWindow& window = windows_.try_emplace(size, fade_, seconds_, size).first->second;
    const Buffer<std::complex<float>> bins(size / 2 + 1);
    for (const auto channel : channels_of(run[0])) {
      std::ranges::fill(bins.span(), 0);
      for (const Row& row : run) bins[bin_of(row) + 1] += std::complex<float>(row.*channel);
      window.apply(bins.data());
      // A negative frequency is the positive one with the opposite phase.
      for (std::int64_t bin = 0; bin < count; ++bin)
        rows[bin].*channel = rows[bin].cycles < 0 ? std::conj(bins[bin + 1]) : bins[bin + 1];
    }
    for (Row& row : rows) row.cycles = std::abs(row.cycles);
  }

  std::vector<Row> take() { return std::move(rows_); }

 private:
  SeamFade fade_;
  double seconds_;
  std::map<int, SeamWindow> windows_;
  std::vector<Row> rows_;
};

}  // namespace

template <class Table>
void fade_at_seam(Table& table, const SeamFade& fade) {
  using Row = typename decltype(Table::cosines)::value_type;
  SeamFader<Row> fader(fade, table.timing.seconds());
  // Off the bins, each exact pitch has a fraction of its own.
  const auto fraction = [](const Row& row) {
    constexpr double steps = 1e5;
    return std::llround(steps * (row.cycles - std::round(row.cycles)));
  };
  if (!std::ranges::is_sorted(table.cosines, {}, fraction))
    std::ranges::stable_sort(table.cosines, {}, fraction);
  const auto apart = static_cast<double>(2 * fader.margin());
  const auto are_apart = [&](const Row& low, const Row& high) {
    return fraction(low) != fraction(high) || high.cycles - low.cycles > apart;
  };

  for (std::span<const Row> rest = table.cosines; !rest.empty();) {
    const auto last = std::ranges::adjacent_find(rest, are_apart);
    const std::size_t count = last == rest.end() ? rest.size() : last - rest.begin() + 1;
    fader.add(rest.first(count));
    rest = rest.subspan(count);
  }
  table.cosines = fader.take();
  drop_out_of_range(table);
  sort_and_merge(table);
}

template void fade_at_seam(PhasorTable&, const SeamFade&);
template void fade_at_seam(StereoTable&, const SeamFade&);

}  // namespace beatsynth

// One channel of a mono or a stereo table, for code that serves both.
#pragma once

#include <complex>
#include <cstddef>
#include <variant>
#include <vector>

#include "beatsynth/ensemble.hpp"
#include "dsp/kernels/kernels.hpp"

namespace beatsynth {

/// The table must outlive it.
class TableView {
 public:
  // NOLINTNEXTLINE(google-explicit-constructor): like a span.
  TableView(const PhasorTable& table)
      : timing(table.timing),
        loops(table.loops),
        mono_(table.cosines.data()),
        size_(std::ssize(table.cosines)) {}
  TableView(const StereoTable& table, RowPhasor channel)
      : timing(table.timing),
        loops(table.loops),
        which(channel),
        stereo_(table.cosines.data()),
        size_(std::ssize(table.cosines)) {}

  [[nodiscard]] std::ptrdiff_t size() const { return size_; }
  [[nodiscard]] double cycles(std::ptrdiff_t row) const {
    return which == RowPhasor::mono ? mono_[row].cycles : stereo_[row].cycles;
  }
  [[nodiscard]] double frequency_hz(std::ptrdiff_t row) const {
    return cycles(row) * timing.rate_hz / static_cast<double>(timing.frames);
  }
  [[nodiscard]] std::complex<double> phasor(std::ptrdiff_t row) const {
    if (which == RowPhasor::mono) return mono_[row].phasor;
    return which == RowPhasor::left ? stereo_[row].left : stereo_[row].right;
  }
  /// As the kernels read them.
  [[nodiscard]] const double* rows_from(std::ptrdiff_t row) const {
    static_assert(sizeof(Cosine) == 3 * sizeof(double) && sizeof(StereoCosine) == sizeof(Cosine));
    return which == RowPhasor::mono ? &mono_[row].cycles : &stereo_[row].cycles;
  }

  Timing timing;
  bool loops;
  RowPhasor which = RowPhasor::mono;

 private:
  const Cosine* mono_ = nullptr;
  const StereoCosine* stereo_ = nullptr;
  std::ptrdiff_t size_;
};

/// One for each channel.
using TableViews = std::vector<TableView>;

inline TableViews views_of(const PhasorTable& table) { return {table}; }
inline TableViews views_of(const StereoTable& table) {
  return {{table, RowPhasor::left}, {table, RowPhasor::right}};
}

using AnyTable = std::variant<PhasorTable, StereoTable>;

inline TableViews views_of(const AnyTable& table) {
  return std::visit([](const auto& known) { return views_of(known); }, table);
}

}  // namespace beatsynth

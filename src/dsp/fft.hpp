// The one Fourier transform, for sizes that are powers of two. It needs no planning, which would
// take longer than a short job.
#pragma once

#include <algorithm>
#include <complex>
#include <vector>

#include "base/buffer.hpp"
#include "dsp/kernels/kernels.hpp"

namespace beatsynth {

/// Owns the tables of a CellFft.
template <class Real>
class CellFftTables {
 public:
  explicit CellFftTables(int size);

  [[nodiscard]] CellFft<Real> view() const {
    return {static_cast<int>(places_.size()), twiddles_.data(), places_.data()};
  }

 private:
  std::vector<Real> twiddles_;
  std::vector<int> places_;
};

/// Real and imaginary parts in two arrays.
template <class Real>
class PlaneBuffer {
 public:
  explicit PlaneBuffer(std::size_t size) : stride_((size + gap - 1) / gap * gap + gap) {}

  [[nodiscard]] Planes<Real> planes(std::size_t first = 0) const {
    return {&values_[first], &values_[stride_ + first]};
  }
  [[nodiscard]] Planes<const Real> view() const { return {planes().real, planes().imag}; }
  /// Zeroes the first `count` values, and a vector after them.
  void clear(std::size_t count) const {
    std::fill_n(planes().real, count + gap, 0);
    std::fill_n(planes().imag, count + gap, 0);
  }

 private:
  // Room for a last vector. It also keeps the two parts of a value out of one cache set.
  static constexpr std::size_t gap = max_float_lanes;

  std::size_t stride_;
  Buffer<Real> values_{2 * stride_};
};

/// The unnormalised transform of complex points. Any number of threads may run it at once.
class Fft {
 public:
  static constexpr int min_size = max_float_lanes * max_float_lanes;

  Fft(int size, const Kernels& kernels);

  [[nodiscard]] int size() const { return cells_.view().size * kernels_.float_lanes; }
  /// For Kernels::transform_points, where the points are in cells already.
  [[nodiscard]] PointFft view() const { return {cells_.view(), fine_.data(), coarse_.data()}; }

  /// Writes `count` points, from `first` on and round the end; both are multiples of
  /// max_float_lanes. `work` has room for 2 * size floats. The signal may replace the spectrum.
  void inverse(Planes<const float> spectrum, float* work, int first, int count,
               Planes<float> signal) const;
  /// The forward transform in place, with the bin `first` at the start.
  void forward(Planes<float> values, float* work, int first) const;

 private:
  const Kernels& kernels_;
  CellFftTables<float> cells_;
  Buffer<float> fine_;
  Buffer<float> coarse_;
};

/// Unnormalised. `size` samples, a power of two, have size / 2 + 1 bins. It serves one thread.
class RealFft {
 public:
  explicit RealFft(int size);

  /// The spectrum may replace the signal.
  void forward(const float* signal, std::complex<float>* spectrum);
  /// The first and the last bin count as real.
  void inverse(const std::complex<float>* spectrum, float* signal);

 private:
  std::ptrdiff_t pairs_;
  /// A short signal is padded to the smallest Fft, whose every `stride_`-th bin is then its own.
  std::ptrdiff_t stride_;
  Fft fft_;
  /// exp(-2 pi i k / size) for k from 0 to size / 2.
  PlaneBuffer<float> twiddles_;
  PlaneBuffer<float> points_;
  Buffer<float> work_;
};

}  // namespace beatsynth

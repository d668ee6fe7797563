#include "dsp/fft.hpp"

#include "dsp/phase.hpp"

namespace beatsynth {
namespace {

// For j < count, the cell of exp(2 pi i * j * lane / period).
Buffer<float> lane_turns(int count, int period, int lanes) {
  Buffer<float> cells(std::size_t{2} * lanes * count);
  const Phase step = phase_of_ratio(1, period);
  for (std::int64_t j = 0; j < count; ++j) {
    for (int lane = 0; lane < lanes; ++lane) {
      const std::complex<float> turn(unit_phasor(j * lane * step));
      cells[2 * j * lanes + lane] = turn.real();
      cells[(2 * j + 1) * lanes + lane] = turn.imag();
    }
  }
  return cells;
}

}  // namespace

template <class Real>
CellFftTables<Real>::CellFftTables(int size) : twiddles_(std::size_t{3} * size), places_(size) {
  // Only every other power of two has a pass.
  for (std::int64_t quarter = size / 4; quarter > 1; quarter /= 4) {
    const Phase step = phase_of_ratio(1, 4 * quarter);
    Real* out = &twiddles_[6 * (quarter - 1)];
    for (std::int64_t j = 0; j < quarter; ++j) {
      const std::complex<double> w = unit_phasor(j * step);
      const std::complex<double> square = times(w, w);
      for (const std::complex<double> power : {w, square, times(square, w)}) {
        *out++ = static_cast<Real>(power.real());
        *out++ = static_cast<Real>(power.imag());
      }
    }
  }
  // A result's place is its number with the bits reversed.
  for (int i = 1; i < size; ++i) places_[i] = places_[i / 2] / 2 + i % 2 * (size / 2);
}

template class CellFftTables<float>;
template class CellFftTables<double>;

Fft::Fft(int size, const Kernels& kernels)
    : kernels_(kernels),
      cells_(size / kernels.float_lanes),
      across_(lane_turns(kernels.float_lanes / 2 + 1, kernels.float_lanes, kernels.float_lanes)),
      fine_(lane_turns(kernels.float_lanes, size, kernels.float_lanes)),
      coarse_(lane_turns(cells_.view().size / kernels.float_lanes, cells_.view().size,
                         kernels.float_lanes)) {}

void Fft::inverse(Planes<const float> spectrum, float* work, int first, int count,
                  Planes<float> signal) const {
  const PointFft fft{cells_.view(), across_.data(), fine_.data(), coarse_.data()};
  kernels_.transform_points(fft, spectrum, work);
  kernels_.collect_points(fft.cells, work, first, count, signal);
}

// Swapping the real and imaginary parts turns a transform round.
void Fft::forward(Planes<float> values, float* work, int first) const {
  inverse({values.imag, values.real}, work, first, cells_.view().size * kernels_.float_lanes,
          {values.imag, values.real});
}

}  // namespace beatsynth

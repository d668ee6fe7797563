// The Fourier series of a train of impulses, on a run of bins: a type-1 non-uniform FFT, which
// costs impulses + bins * log(bins). Few impulses or few bins are summed directly.
#pragma once

#include <complex>
#include <cstdint>
#include <map>
#include <span>
#include <vector>

#include "base/buffer.hpp"
#include "dsp/fft.hpp"
#include "dsp/phase.hpp"

namespace beatsynth {

/// Gives bin k the phasor weight * exp(i * (phase + k * step)). At time t, the step is -t turns.
struct Impulse {
  Phase step;
  Phase phase;
  std::complex<double> weight;
};

/// Serves one thread. The error stays below 4e-12 of the weights' root sum of squares.
class ImpulseSeries {
 public:
  ImpulseSeries(int max_bins, const Kernels& kernels);

  /// Valid until the next call.
  Planes<const double> sum(std::span<const Impulse> impulses, std::int64_t first_bin, int bins);

  /// About the nanoseconds that this takes.
  static double cost_ns(double impulses, double bins);

 private:
  struct Grid {
    explicit Grid(int cells);
    CellFftTables<double> fft;
    /// For the results from 0 up, and the same from 0 down.
    std::vector<double> boosts;
  };

  void sum_directly(std::span<const Impulse> impulses, std::int64_t first_bin, int bins);
  void sum_on_grid(std::span<const Impulse> impulses, std::int64_t first_bin, int bins);

  const Kernels& kernels_;
  PlaneBuffer<double> series_;
  Buffer<double> cells_;
  std::map<int, Grid> grids_;
};

}  // namespace beatsynth

// Puts the bands' envelopes on their carriers. All carriers repeat after two hops, so one row of
// 2 * hop samples is the whole sound with the envelopes frozen at one hop.
#pragma once

#include <complex>
#include <functional>
#include <span>

#include "render/plan.hpp"

namespace beatsynth {

/// Makes successive rows from envelopes whose bands lie `band_stride` apart. Serves one thread.
using RowMaker =
    std::function<void(const std::complex<float>* envelopes, std::size_t band_stride, float* rows)>;

struct Carriers {
  /// A divisor of mix_rows.
  int rows_per_call = 1;
  std::function<RowMaker()> row_maker;
};

/// Multiplies by a matrix of carriers: the cost per sample follows the number of bands.
Carriers matrix_carriers(std::span<const Band> bands, int hop, const Kernels& kernels);

/// Takes an inverse FFT for each row: the cost per sample follows the logarithm of the hop.
Carriers fft_carriers(std::span<const Band> bands, int hop);

}  // namespace beatsynth

// Puts the bands' envelopes on their carriers. All carriers repeat after two hops, so one row of
// 2 * hop samples is the whole sound with the envelopes frozen at one hop.
#pragma once

#include <functional>
#include <span>

#include "render/plan.hpp"

namespace beatsynth {

/// Makes a group's rows from its block of every band. Serves one thread.
using RowMaker = std::function<void(const EnvelopeBlock* group, Rows rows)>;
using Carriers = std::function<RowMaker()>;

/// Multiplies by a matrix of carriers: the cost per sample follows the number of bands. Those with
/// even numbers must come first.
Carriers matrix_carriers(std::span<const Band> bands, int hop, const Kernels& kernels);

/// Takes an inverse FFT for each two rows: the cost per sample follows the logarithm of the hop.
Carriers fft_carriers(std::span<const Band> bands, int hop, const Kernels& kernels);

}  // namespace beatsynth

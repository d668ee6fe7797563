// The discrete Fourier transform of a real signal of any length, as a loop's frames are.
//
// It is the renderer's method backwards. A filter bank cuts the signal into narrow frequency bands,
// each sampled once per hop, and a chirp transform then finds the bins of each band. So it needs
// only small transforms, and twice the signal's memory. Its error is below -110 dB.
#pragma once

#include <complex>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

namespace beatsynth {

/// Takes the sums of signal[n] * exp(-2 pi i k n / size) for a run of bins k.
using BinWriter =
    std::function<void(std::int64_t first_bin, std::span<const std::complex<float>> sums)>;

/// Gives each bin from 1 up to but without `end_bin` to `write` once, from any thread. No bin may
/// lie above half the size. The sums do not depend on the threads.
void transform_signal(std::vector<float> signal, std::int64_t end_bin, int threads,
                      const BinWriter& write);

}  // namespace beatsynth

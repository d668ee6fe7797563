#include "render/carriers.hpp"

#include <algorithm>
#include <memory>

#include "core/buffer.hpp"
#include "core/fft.hpp"
#include "core/phase.hpp"

namespace beatsynth {
namespace {

struct CarrierMatrix {
  CarrierMatrix(std::span<const Band> bands, int hop) : values(bands.size() * 2 * hop) {
    for (const int parity : {0, 1}) {
      even_bands = static_cast<int>(order.size());
      for (std::size_t i = 0; i < bands.size(); ++i) {
        if (bands[i].number % 2 == parity) order.push_back(i);
      }
    }
    float* row = values.data();
    for (const std::size_t i : order) {
      const Phase step = phase_of_ratio(bands[i].number, std::int64_t{2} * hop);
      for (int frame = 0; frame < hop; ++frame) {
        const std::complex<float> carrier(unit_phasor(frame * step));
        row[frame] = carrier.real();
        row[hop + frame] = -carrier.imag();
      }
      row += std::ptrdiff_t{2} * hop;
    }
  }

  Buffer<float> values;
  /// The indexes of the bands, even numbers first.
  std::vector<std::size_t> order;
  int even_bands = 0;
};

}  // namespace

Carriers matrix_carriers(std::span<const Band> bands, int hop, const Kernels& kernels) {
  const auto matrix = std::make_shared<const CarrierMatrix>(bands, hop);
  const auto row_maker = [matrix, hop, &kernels]() -> RowMaker {
    std::vector<std::complex<float>> gathered(matrix->order.size() * mix_rows);
    return [matrix, hop, &kernels, gathered](const std::complex<float>* envelopes,
                                             std::size_t band_stride, float* rows) mutable {
      auto next = gathered.begin();
      for (const std::size_t band : matrix->order) {
        next = std::copy_n(envelopes + band * band_stride, mix_rows, next);
      }
      kernels.mix_carriers({.envelopes = reinterpret_cast<const float*>(gathered.data()),
                            .carriers = matrix->values.data(),
                            .even_bands = matrix->even_bands,
                            .bands = static_cast<int>(matrix->order.size()),
                            .hop = hop},
                           rows);
    };
  };
  return {mix_rows, row_maker};
}

Carriers fft_carriers(std::span<const Band> bands, int hop) {
  const auto fft = std::make_shared<const Fft>(Fft::Kind::real_inverse, 2 * hop);
  const auto row_maker = [fft, bands, hop]() -> RowMaker {
    const auto spectrum = std::make_shared<Buffer<std::complex<float>>>(hop + 1);
    return [fft, bands, hop, spectrum](const std::complex<float>* envelopes,
                                       std::size_t band_stride, float* row) {
      std::complex<float>* bins = spectrum->data();
      std::fill_n(bins, hop + 1, 0);
      // A real transform counts every bin twice, but for the first and the last.
      for (const Band& band : bands) {
        bins[band.number] = 0.5F * *envelopes;
        envelopes += band_stride;
      }
      bins[0] = 2 * bins[0].real();
      bins[hop] = 2 * bins[hop].real();
      fft->inverse(bins, row);
    };
  };
  return {1, row_maker};
}

}  // namespace beatsynth

// Puts the bands' envelopes on their carriers. All carriers repeat after two hops, so one row of
// 2 * hop samples is the whole sound with the envelopes frozen at one hop.
#include "render/plan.hpp"

#include <algorithm>
#include <memory>

#include "base/buffer.hpp"
#include "dsp/fft.hpp"
#include "dsp/phase.hpp"

namespace beatsynth {
namespace {

Buffer<float> carrier_values(std::span<const Band> bands, int hop, int run_frames) {
  const int period = 2 * hop;
  const Phase step = phase_of_ratio(1, period);
  std::vector<std::complex<float>> circle(period);
  for (int i = 0; i < period; ++i) circle[i] = unit_phasor(i * step);

  Buffer<float> values(bands.size() * period);
  float* out = values.data();
  for (int first = 0; first < hop; first += run_frames) {
    for (const Band& band : bands) {
      for (int i = 0; i < run_frames; ++i) {
        const std::complex<float> carrier = circle[band.number * (first + i) & (period - 1)];
        out[i] = carrier.real();
        out[run_frames + i] = -carrier.imag();
      }
      out += std::ptrdiff_t{2} * run_frames;
    }
  }
  return values;
}

/// Owns what a CarrierBins points to.
class BinTables {
 public:
  BinTables(std::span<const Band> bands, int hop, int lanes)
      : cells_(2 * hop / lanes), turns_(bands.size() * 2 * lanes) {
    const Phase step = phase_of_ratio(1, std::int64_t{2} * hop);
    numbers_.reserve(bands.size());
    float* cell = turns_.data();
    for (const Band& band : bands) {
      numbers_.push_back(band.number);
      for (int lane = 0; lane < lanes; ++lane) {
        const std::complex<float> turn(unit_phasor(lane * (band.number * step)) / 2.0);
        cell[lane] = turn.real();
        cell[lanes + lane] = turn.imag();
      }
      cell += std::ptrdiff_t{2} * lanes;
    }
  }

  [[nodiscard]] CarrierBins view() const {
    return {cells_.view(), numbers_.data(), turns_.data(), static_cast<int>(numbers_.size())};
  }

 private:
  CellFftTables<float> cells_;
  std::vector<int> numbers_;
  Buffer<float> turns_;
};

}  // namespace

Carriers matrix_carriers(std::span<const Band> bands, int hop, const Kernels& kernels) {
  const auto values =
      std::make_shared<const Buffer<float>>(carrier_values(bands, hop, 2 * kernels.float_lanes));
  const CarrierMatrix matrix{.values = values->data(),
                             .even_bands = static_cast<int>(std::ranges::count_if(bands, is_even)),
                             .bands = static_cast<int>(bands.size())};
  return [values, matrix, &kernels]() -> RowMaker {
    return [matrix, &kernels](const EnvelopeBlock* group, Rows rows) {
      kernels.mix_carriers(matrix, group, rows);
    };
  };
}

Carriers fft_carriers(std::span<const Band> bands, int hop, const Kernels& kernels) {
  const auto tables = std::make_shared<const BinTables>(bands, hop, kernels.float_lanes);
  return [tables, hop, &kernels]() -> RowMaker {
    const auto cells = std::make_shared<Buffer<float>>(std::size_t{4} * hop);
    return [bins = tables->view(), cells, &kernels](const EnvelopeBlock* group, Rows rows) {
      kernels.transform_carriers(bins, group, cells->data(), rows);
    };
  };
}

Carriers bundle_carriers(int bundles, int hop, const Kernels& kernels) {
  const auto fft = std::make_shared<const Fft>(2 * hop, kernels);
  return [fft, bundles, hop, &kernels]() -> RowMaker {
    const auto cells = std::make_shared<Buffer<float>>(std::size_t{4} * hop);
    return [fft = fft->view(), bundles, cells, &kernels](const EnvelopeBlock* group, Rows rows) {
      kernels.transform_bundle_carriers(fft, group, bundles, cells->data(), rows);
    };
  };
}

}  // namespace beatsynth

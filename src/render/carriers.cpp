#include "render/carriers.hpp"

#include <algorithm>
#include <memory>

#include "core/buffer.hpp"
#include "core/phase.hpp"
#include "simd/plain_fft.hpp"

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

// Two real rows a and b are the parts of one complex signal, a + i b.
class RowTransform {
 public:
  RowTransform(std::span<const Band> bands, int hop)
      : bands_(bands), period_(2 * hop), spectrum_(period_), work_(std::size_t{2} * period_) {
    spectrum_.clear(period_);
  }

  void make(const PlainFft& fft, const EnvelopeBlock* group, Rows rows) const {
    for (int row = 0; row < group_hops; row += 2) {
      fill_spectrum(group, row);
      float* const samples = rows.samples + row * rows.stride;
      fft.inverse(spectrum_.view(), work_.data(), 0, period_, {samples, samples + rows.stride});
    }
  }

 private:
  // A cosine is half its phasor at its frequency, and half the conjugate at minus that.
  void fill_spectrum(const EnvelopeBlock* block, int row) const {
    const auto [real, imag] = spectrum_.planes();
    for (const Band& band : bands_) {
      const std::complex<float> a(block->real[row] / 2, block->imag[row] / 2);
      const std::complex<float> b(block->real[row + 1] / 2, block->imag[row + 1] / 2);
      ++block;
      const int mirror = -band.number & (period_ - 1);
      if (mirror == band.number) {
        real[mirror] = 2 * a.real();
        imag[mirror] = 2 * b.real();
        continue;
      }
      real[band.number] = a.real() - b.imag();
      imag[band.number] = b.real() + a.imag();
      real[mirror] = a.real() + b.imag();
      imag[mirror] = b.real() - a.imag();
    }
  }

  std::span<const Band> bands_;
  int period_;
  PlaneBuffer<float> spectrum_;
  Buffer<float> work_;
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
  return [fft = std::make_shared<const PlainFft>(2 * hop, kernels), bands, hop]() -> RowMaker {
    return [fft, transform = std::make_shared<RowTransform>(bands, hop)](
               const EnvelopeBlock* group, Rows rows) { transform->make(*fft, group, rows); };
  };
}

}  // namespace beatsynth

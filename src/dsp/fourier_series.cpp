#include "dsp/fourier_series.hpp"

#include <bit>
#include <cmath>
#include <memory>

#include "base/parallel.hpp"
#include "dsp/fft.hpp"
#include "dsp/kaiser.hpp"
#include "dsp/kernels/dispatch.hpp"
#include "dsp/phase.hpp"

namespace beatsynth {
namespace {

/// The window spans this many hops, and this many of them lie before a hop's own time.
constexpr int window_hops = 8;
constexpr int leading_hops = window_hops / 2 - 1;
constexpr int weight_terms = 10;
constexpr int boost_terms = 7;
// They fill whole cache lines of each band.
constexpr std::int64_t hops_per_task = 16;
constexpr std::int64_t frames_per_thread = 1 << 16;

double polynomial_at(std::span<const double> coefficients, double x) {
  double value = 0;
  for (std::size_t power = coefficients.size(); power-- > 0;)
    value = value * x + coefficients[power];
  return value;
}

/// Band b lies around b / 2 cycles per hop. Its value q belongs to the frame (q - 3) * hop.
struct FilterBank {
  explicit FilterBank(std::int64_t signal_size)
      : size(signal_size),
        hop(std::max<std::int64_t>(Fft::min_size, std::bit_floor(static_cast<std::uint64_t>(
                                                      std::sqrt(static_cast<double>(size)) / 2)))),
        hops(((size - 1) / hop + window_hops + hops_per_task - 1) / hops_per_task * hops_per_task),
        values((hop + 1) * hops) {}

  /// The bins of a band lie within a quarter of a cycle per hop of its middle.
  [[nodiscard]] std::int64_t first_bin_of(std::int64_t band) const {
    return std::max<std::int64_t>(1, ((2 * band - 1) * size + 4 * hop - 1) / (4 * hop));
  }

  std::int64_t size;
  std::int64_t hop;
  std::int64_t hops;
  /// Band by band.
  Buffer<std::complex<float>> values;
};

std::vector<float> bank_window(std::int64_t hop) {
  const Kaiser kaiser(window_hops);
  std::vector<float> window(window_hops * hop);
  for (int tap = 0; tap < window_hops; ++tap) {
    const std::vector<double> weight = kaiser.polynomial(tap, weight_terms);
    for (std::int64_t i = 0; i < hop; ++i) {
      const double place = 2 * static_cast<double>(i) / static_cast<double>(hop) - 1;
      window[(window_hops - 1 - tap) * hop + i] = static_cast<float>(polynomial_at(weight, place));
    }
  }
  return window;
}

// Windows the signal from `start` on, and adds it up modulo the size of `folded`.
void fold_window(std::span<const float> signal, std::int64_t start, std::span<const float> window,
                 std::span<float> folded) {
  std::ranges::fill(folded, 0);
  const std::int64_t period = std::ssize(folded);
  for (std::int64_t lap = 0; lap < std::ssize(window); lap += period) {
    const std::int64_t end = std::min(period, std::ssize(signal) - start - lap);
    for (std::int64_t i = std::max<std::int64_t>(0, -start - lap); i < end; ++i)
      folded[i] += window[lap + i] * signal[start + lap + i];
  }
}

void split_into_bands(std::span<const float> signal, FilterBank& bank, int threads) {
  const std::int64_t hop = bank.hop;
  const std::vector<float> window = bank_window(hop);
  run_tasks(bank.hops / hops_per_task, threads, [&]() -> Worker {
    return [&, fft = std::make_shared<RealFft>(static_cast<int>(2 * hop)),
            folded = std::vector<float>(2 * hop),
            spectra = std::vector<std::complex<float>>(hops_per_task * (hop + 1))](
               std::int64_t task) mutable {
      const std::int64_t first = task * hops_per_task;
      for (std::int64_t i = 0; i < hops_per_task; ++i) {
        fold_window(signal, (first + i - leading_hops - window_hops / 2) * hop, window, folded);
        fft->forward(folded.data(), &spectra[i * (hop + 1)]);
      }
      for (std::int64_t band = 0; band <= hop; ++band) {
        for (std::int64_t i = 0; i < hops_per_task; ++i)
          bank.values[band * bank.hops + first + i] = spectra[i * (hop + 1) + band];
      }
    };
  });
}

/// Bluestein's sums over q of value[q] * W^(k q), where W = exp(-2 pi i hop / size). Since
/// k q = (k^2 + q^2 - (k - q)^2) / 2, they are one convolution with a chirp.
class ChirpTransform {
 public:
  explicit ChirpTransform(const FilterBank& bank)
      : bank_(bank),
        half_step_(phase_of_ratio(-bank.hop, 2 * bank.size)),
        most_bins_(bank.size / (2 * bank.hop) + 1),
        points_(std::max<std::int64_t>(
            Fft::min_size, std::bit_ceil(static_cast<std::uint64_t>(bank.hops + most_bins_)))),
        fft_(static_cast<int>(points_), best_kernels()),
        chirp_(bank.hops),
        response_(points_),
        boost_(fit_polynomial(boost_terms, [window = Kaiser(window_hops)](double x) {
          return window.boost(std::sqrt((x + 1) / 2) / 4);
        })) {
    for (std::int64_t q = 0; q < bank.hops; ++q) chirp_[q] = unit_phasor(q * q * half_step_);
    response_.clear(points_);
    const auto [real, imag] = response_.planes();
    for (std::int64_t lag = 1 - bank.hops; lag < most_bins_; ++lag) {
      const std::complex<double> value = chirp_[std::abs(lag)] / static_cast<double>(points_);
      real[lag & (points_ - 1)] = static_cast<float>(value.real());
      imag[lag & (points_ - 1)] = static_cast<float>(-value.imag());
    }
    fft_.forward(response_.planes(), Buffer<float>(2 * points_).data(), 0);
  }

  /// What one thread works in.
  struct Scratch {
    explicit Scratch(const ChirpTransform& transform)
        : points(transform.points_), work(2 * transform.points_), sums(transform.most_bins_) {}

    PlaneBuffer<float> points;
    Buffer<float> work;
    std::vector<std::complex<float>> sums;
  };

  std::span<const std::complex<float>> sum(std::int64_t band, std::int64_t first_bin,
                                           std::int64_t count, Scratch& scratch) const {
    convolve(band, first_bin, scratch);
    const auto [real, imag] = scratch.points.planes();
    const std::complex<double> step = unit_phasor(-2 * leading_hops * half_step_);
    std::complex<double> turn = unit_phasor(-2 * leading_hops * first_bin * half_step_);
    const double quarters_per_bin =
        4 * static_cast<double>(bank_.hop) / static_cast<double>(bank_.size);
    for (std::int64_t i = 0; i < count; ++i, turn = times(turn, step)) {
      const double off =
          static_cast<double>(first_bin + i) * quarters_per_bin - 2 * static_cast<double>(band);
      const std::complex<double> value = times({real[i], imag[i]}, times(chirp_[i], turn));
      scratch.sums[i] = std::complex<float>(polynomial_at(boost_, 2 * off * off - 1) * value);
    }
    return std::span(scratch.sums).first(count);
  }

 private:
  void convolve(std::int64_t band, std::int64_t first_bin, const Scratch& scratch) const {
    scratch.points.clear(points_);
    const auto [real, imag] = scratch.points.planes();
    const std::complex<double> step = unit_phasor(2 * first_bin * half_step_);
    std::complex<double> turn = 1;
    for (std::int64_t q = 0; q < bank_.hops; ++q, turn = times(turn, step)) {
      const std::complex<double> value =
          times(bank_.values[band * bank_.hops + q], times(chirp_[q], turn));
      real[q] = static_cast<float>(value.real());
      imag[q] = static_cast<float>(value.imag());
    }

    fft_.forward(scratch.points.planes(), scratch.work.data(), 0);
    const auto [cosine, sine] = response_.view();
    for (std::int64_t i = 0; i < points_; ++i) {
      const float product = real[i] * cosine[i] - imag[i] * sine[i];
      imag[i] = real[i] * sine[i] + imag[i] * cosine[i];
      real[i] = product;
    }
    fft_.inverse(scratch.points.view(), scratch.work.data(), 0, static_cast<int>(points_),
                 scratch.points.planes());
  }

  const FilterBank& bank_;
  /// The square root of W.
  Phase half_step_;
  std::int64_t most_bins_;
  std::int64_t points_;
  Fft fft_;
  /// W^(q^2 / 2), and the spectrum of its conjugate.
  std::vector<std::complex<double>> chirp_;
  PlaneBuffer<float> response_;
  /// Undoes the window's loss. A bin that lies x quarters of a cycle per hop from its band's middle
  /// takes this polynomial at 2 x^2 - 1.
  std::vector<double> boost_;
};

}  // namespace

void transform_signal(std::vector<float> signal, std::int64_t end_bin, int threads,
                      const BinWriter& write) {
  FilterBank bank(std::ssize(signal));
  threads = thread_count(threads, bank.size / frames_per_thread + 1);
  split_into_bands(signal, bank, threads);
  signal = std::vector<float>();

  const ChirpTransform transform(bank);
  run_tasks(bank.hop + 1, threads, [&]() -> Worker {
    return [&, scratch = std::make_shared<ChirpTransform::Scratch>(transform)](std::int64_t band) {
      const std::int64_t first = bank.first_bin_of(band);
      const std::int64_t count = std::min(end_bin, bank.first_bin_of(band + 1)) - first;
      if (count > 0) write(first, transform.sum(band, first, count, *scratch));
    };
  });
}

}  // namespace beatsynth

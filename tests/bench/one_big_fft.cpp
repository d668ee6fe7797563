// one_big_fft NOTES SECONDS COSINES HARMONICS OUT: the same loop from one transform of its whole
// length. NOTES has a key and an onset in seconds on each line; harmonic h has the amplitude 1/h.
#include <fftw3.h>

#include <cmath>
#include <complex>
#include <cstdlib>
#include <fstream>
#include <map>
#include <numbers>
#include <vector>

#include "wav.hpp"

namespace {

// Turns all notes of one pitch side by side, so that their multiplications overlap.
void add_cluster(const std::vector<double>& onsets, std::int64_t first, std::int64_t end,
                 double amplitude, fftwf_complex* spectrum) {
  std::vector<std::complex<double>> terms;
  std::vector<std::complex<double>> steps;
  for (const double onset : onsets) {
    const double angle = -2 * std::numbers::pi * onset;
    terms.push_back(std::polar(amplitude, angle * static_cast<double>(first)));
    steps.push_back(std::polar(1.0, angle));
  }
  for (std::int64_t bin = first; bin < end; ++bin) {
    std::complex<double> sum;
    for (std::size_t i = 0; i < terms.size(); ++i) {
      sum += terms[i];
      terms[i] *= steps[i];
    }
    spectrum[bin][0] += static_cast<float>(sum.real());
    spectrum[bin][1] += static_cast<float>(sum.imag());
  }
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 6) return 2;
  const double seconds = std::strtod(argv[2], nullptr);
  const std::int64_t frames = std::llround(seconds * rate_hz);
  const std::int64_t cosines = std::strtol(argv[3], nullptr, 10);
  const std::int64_t harmonics = std::strtol(argv[4], nullptr, 10);
  std::map<double, std::vector<double>> onsets;
  std::ifstream notes(argv[1]);
  for (double key = 0, onset_s = 0; notes >> key >> onset_s;)
    onsets[key].push_back(onset_s / seconds);

  fftwf_complex* spectrum = fftwf_alloc_complex(frames / 2 + 1);
  auto* samples = reinterpret_cast<float*>(spectrum);
  std::fill_n(samples, 2 * (frames / 2 + 1), 0.0F);
  for (const auto& [key, times] : onsets) {
    for (std::int64_t h = 1; h <= harmonics; ++h) {
      const auto ratio = static_cast<double>(h);
      const double centre = ratio * 440 * std::exp2((key - 69) / 12) * seconds;
      const auto first =
          static_cast<std::int64_t>(std::ceil(centre - static_cast<double>(cosines) / 2 - 1e-9));
      add_cluster(times, std::max<std::int64_t>(first, 1), std::min(first + cosines, frames / 2),
                  1 / ratio, spectrum);
    }
  }
  fftwf_execute(fftwf_plan_dft_c2r_1d(static_cast<int>(frames), spectrum, samples, FFTW_ESTIMATE));
  float peak = 0;
  for (std::int64_t n = 0; n < frames; ++n) peak = std::max(peak, std::abs(samples[n]));
  return write_wav(argv[5], frames, [samples, scale = 30000 / peak](std::int64_t n) {
    return static_cast<std::int16_t>(std::rint(samples[n] * scale));
  });
}

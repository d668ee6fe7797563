#include "dsp/fft.hpp"

#include <fftw3.h>

#include <mutex>

#include "base/buffer.hpp"
#include "dsp/shared_planner.hpp"

namespace beatsynth {
namespace {

// Among our own threads. The host's are the concern of share_fftw_planner().
std::mutex planner_mutex;

fftwf_complex* as_fftw(std::complex<float>* values) {
  return reinterpret_cast<fftwf_complex*>(values);
}

// FFTW_ESTIMATE picks the same algorithm on every run, and leaves the arrays untouched.
fftwf_plan make_plan(Fft::Kind kind, int size) {
  share_fftw_planner();
  const Buffer<fftwf_complex> spectrum(size);
  const Buffer<float> signal(size);
  const std::scoped_lock lock(planner_mutex);
  if (kind == Fft::Kind::real_inverse) {
    return fftwf_plan_dft_c2r_1d(size, spectrum.data(), signal.data(), FFTW_ESTIMATE);
  }
  return fftwf_plan_dft_r2c_1d(size, signal.data(), spectrum.data(), FFTW_ESTIMATE);
}

}  // namespace

Fft::Fft(Kind kind, int size) : plan_(make_plan(kind, size)) {}

void Fft::Destroy::operator()(fftwf_plan_s* plan) const {
  const std::scoped_lock lock(planner_mutex);
  fftwf_destroy_plan(plan);
}

void Fft::inverse(std::complex<float>* spectrum, float* signal) const {
  fftwf_execute_dft_c2r(plan_.get(), as_fftw(spectrum), signal);
}

void Fft::forward(float* signal, std::complex<float>* spectrum) const {
  fftwf_execute_dft_r2c(plan_.get(), signal, as_fftw(spectrum));
}

}  // namespace beatsynth

// Mono samples at another rate and without their DC offset, as a stream.
#include "audio/read/mono_stream.hpp"

#include <soxr.h>

#include <cmath>
#include <numeric>

#include "base/format.hpp"
#include "beatsynth/error.hpp"
#include "dsp/phase.hpp"
#include "os/loaded_library.hpp"

namespace beatsynth {
namespace {

constexpr double offset_cutoff_hz = 10;
constexpr std::size_t block_frames = 1 << 15;

// libsoxr is loaded on first use, since it brings OpenMP's runtime, which would slow every start.
struct Soxr {
  LoadedLibrary library{"soxr", 0, BEATSYNTH_SOXR_FOLDER, "resample the recording",
                        "install the package libsoxr0"};
  BEATSYNTH_LOADED(soxr_create);
  BEATSYNTH_LOADED(soxr_process);
  BEATSYNTH_LOADED(soxr_delete);
};

const Soxr& libsoxr() {
  static const Soxr loaded;
  return loaded;
}

void check_soxr(soxr_error_t error) {
  if (error != nullptr) throw Error(formatted("cannot resample the recording: {}", error));
}

}  // namespace

Resampler::Resampler(Source source, int source_hz, int rate_hz)
    : source_(std::move(source)),
      source_hz_(source_hz),
      converter_(nullptr, libsoxr().soxr_delete),
      block_(block_frames) {
  // The defaults are floats, 20 bits of precision, linear phase and one thread.
  soxr_error_t error = nullptr;
  converter_.reset(libsoxr().soxr_create(source_hz, rate_hz, 1, &error, nullptr, nullptr, nullptr));
  check_soxr(error);
}

void Resampler::read_block() {
  unused_ = std::span(block_).first(source_(block_));
  ended_ = unused_.size() < block_.size();
  if (frames_read_ == 0 && !unused_.empty()) {
    offset_ =
        std::accumulate(unused_.begin(), unused_.end(), 0.0) / static_cast<double>(unused_.size());
  }
  const double pull = 1 - std::exp(-two_pi * offset_cutoff_hz / source_hz_);
  for (float& sample : unused_) {
    // The tiny term keeps silence from decaying into slow denormal numbers.
    offset_ += pull * (sample - offset_) + 1e-18;
    sample -= static_cast<float>(offset_);
  }
  frames_read_ += std::ssize(unused_);
}

void Resampler::fill(std::vector<float>& samples, std::size_t size) {
  std::size_t done = samples.size();
  samples.resize(size);
  while (done < size) {
    if (unused_.empty() && !ended_) read_block();
    // Without input, the converter gives up what it has held back.
    const float* const input = unused_.empty() ? nullptr : unused_.data();
    std::size_t used = 0;
    std::size_t made = 0;
    check_soxr(libsoxr().soxr_process(converter_.get(), input, unused_.size(), &used,
                                      &samples[done], size - done, &made));
    unused_ = unused_.subspan(used);
    done += made;
    if (input == nullptr && made == 0) break;
  }
  samples.resize(done);
}

}  // namespace beatsynth

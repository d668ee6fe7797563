// Streams at another rate: any samples, and a recording's mono ones without their DC offset.
#include "audio/read/mono_stream.hpp"

#include <soxr.h>

#include <cmath>
#include <numeric>

#include "audio/read/rate_converter.hpp"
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
  LoadedLibrary library{"soxr", 0, BEATSYNTH_SOXR_FOLDER, "resample the sound",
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
  if (error != nullptr) throw Error(formatted("cannot resample the sound: {}", error));
}

}  // namespace

RateConverter make_rate_converter(int source_hz, int rate_hz, int channels) {
  // The defaults are floats, 20 bits of precision, linear phase and one thread.
  soxr_error_t error = nullptr;
  RateConverter converter(
      libsoxr().soxr_create(source_hz, rate_hz, channels, &error, nullptr, nullptr, nullptr),
      libsoxr().soxr_delete);
  check_soxr(error);
  return converter;
}

ConvertedFrames convert_rate(const RateConverter& converter, int channels,
                             std::span<const float> input, std::span<float> output) {
  ConvertedFrames frames;
  check_soxr(libsoxr().soxr_process(converter.get(), input.empty() ? nullptr : input.data(),
                                    input.size() / channels, &frames.used, output.data(),
                                    output.size() / channels, &frames.made));
  return frames;
}

Resampler::Resampler(Source source, int source_hz, int rate_hz)
    : source_(std::move(source)),
      source_hz_(source_hz),
      converter_(make_rate_converter(source_hz, rate_hz, 1)),
      block_(block_frames) {}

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
    const auto [used, made] =
        convert_rate(converter_, 1, unused_, std::span(samples).subspan(done));
    if (unused_.empty() && made == 0) break;
    unused_ = unused_.subspan(used);
    done += made;
  }
  samples.resize(done);
}

}  // namespace beatsynth

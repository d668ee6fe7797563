#include "support/loops.hpp"

#include <mpg123.h>

#include <algorithm>
#include <stdexcept>

namespace beatsynth::test {

SampledSound::SampledSound(Timing timing, int channels, std::int64_t intro_frames,
                           const Formula& formula)
    : timing_(timing), channels_(channels), intro_frames_(intro_frames) {
  for (std::int64_t frame = 0; frame < timing.frames; ++frame) {
    for (int channel = 0; channel < channels; ++channel)
      samples.push_back(static_cast<float>(formula(frame, channel)));
  }
}

Sound::Reader SampledSound::reader() const {
  return [this](std::int64_t first, std::span<float> out) {
    if (first < 0 || first * channels_ + out.size() > samples.size())
      throw std::out_of_range("frames outside the sound were read");
    std::copy_n(samples.begin() + first * channels_, out.size(), out.begin());
  };
}

Audio decode(const std::filesystem::path& path) {
  if (path.extension() != ".mp3") return read_audio(path);
  const std::unique_ptr<mpg123_handle, void (*)(mpg123_handle*)> handle(
      mpg123_new(nullptr, nullptr), mpg123_delete);
  mpg123_param(handle.get(), MPG123_ADD_FLAGS, MPG123_FORCE_FLOAT | MPG123_GAPLESS, 0);
  Audio audio;
  long rate_hz = 0;
  if (mpg123_open(handle.get(), path.c_str()) != MPG123_OK ||
      mpg123_getformat(handle.get(), &rate_hz, &audio.channels, &audio.format) != MPG123_OK)
    throw std::runtime_error("libmpg123 cannot open the file");
  audio.rate_hz = static_cast<int>(rate_hz);

  std::vector<float> block(4096);
  for (int status = MPG123_OK; status == MPG123_OK;) {
    std::size_t bytes = 0;
    status = mpg123_read(handle.get(), block.data(), block.size() * sizeof(float), &bytes);
    audio.samples.insert(audio.samples.end(), block.data(), block.data() + bytes / sizeof(float));
  }
  return audio;
}

std::vector<double> doubles_of(std::span<const float> samples) {
  return {samples.begin(), samples.end()};
}

}  // namespace beatsynth::test

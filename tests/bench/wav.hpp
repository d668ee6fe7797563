// The rivals' way to write a sound: 16-bit mono WAV through libsndfile, a block at a time.
#pragma once

#include <sndfile.h>

#include <algorithm>
#include <array>
#include <cstdint>

inline constexpr int rate_hz = 44100;

/// `sample(n)` gives frame n. Returns the exit status.
template <class Sample>
int write_wav(const char* path, std::int64_t frames, Sample sample) {
  SF_INFO info{};
  info.samplerate = rate_hz;
  info.channels = 1;
  info.format = SF_FORMAT_WAV | SF_FORMAT_PCM_16;
  SNDFILE* file = sf_open(path, SFM_WRITE, &info);
  if (file == nullptr) return 1;
  static std::array<std::int16_t, 65536> block;
  for (std::int64_t first = 0; first < frames; first += std::ssize(block)) {
    const std::int64_t count = std::min<std::int64_t>(std::ssize(block), frames - first);
    for (std::int64_t i = 0; i < count; ++i) block[i] = sample(first + i);
    if (sf_write_short(file, block.data(), count) != count) return 1;
  }
  return sf_close(file);
}

// Sound files as bytes, and what the library hears in them.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace beatsynth::test {

std::string low_byte_first(std::uint64_t value, int bytes);
/// Of 16-bit mono at 8 kHz.
std::string wav_header(std::uint64_t data_bytes);
/// Silent MPEG 2.5 layer III frames, each of 576 samples at 8 kHz.
std::string silent_mp3(int frames, int kbit_per_s);

/// With the amplitude 0.5.
std::vector<float> sine(double hz, double seconds, int rate_hz = 8000);
/// By libsndfile, in one of its formats.
std::string encode(const std::vector<float>& samples, int format, int rate_hz = 8000,
                   int channels = 1);

/// All of a recording with the name "take".
struct Heard {
  explicit Heard(const std::string& bytes);

  std::vector<float> samples;
  std::string warnings;
};

}  // namespace beatsynth::test

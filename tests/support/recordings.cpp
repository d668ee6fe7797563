#include "support/recordings.hpp"

#include <sndfile.h>

#include <cmath>
#include <memory>

#include "audio/read/recording.hpp"
#include "support/files.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {

std::string low_byte_first(std::uint64_t value, int bytes) {
  std::string text;
  for (int i = 0; i < bytes; ++i) text += static_cast<char>(value >> (8 * i));
  return text;
}

std::string wav_header(std::uint64_t data_bytes) {
  return "RIFF" + low_byte_first(data_bytes + 36, 4) + "WAVEfmt " + low_byte_first(16, 4) +
         low_byte_first(0x10001, 4) + low_byte_first(8000, 4) + low_byte_first(16'000, 4) +
         low_byte_first(0x100002, 4) + "data" + low_byte_first(data_bytes, 4);
}

std::string silent_mp3(int frames, int kbit_per_s) {
  std::string frame(9 * kbit_per_s, '\0');
  frame.replace(0, 4, {'\xFF', '\xE3', static_cast<char>(kbit_per_s / 8 << 4 | 8), '\xC0'});
  std::string bytes;
  for (int i = 0; i < frames; ++i) bytes += frame;
  return bytes;
}

std::vector<float> sine(double hz, double seconds, int rate_hz) {
  std::vector<float> samples(std::lround(seconds * rate_hz));
  for (std::size_t i = 0; i < samples.size(); ++i)
    samples[i] = static_cast<float>(0.5 * std::sin(2 * pi * hz * static_cast<double>(i) / rate_hz));
  return samples;
}

std::string encode(const std::vector<float>& samples, int format, int rate_hz, int channels) {
  const TempFolder folder;
  SF_INFO info{0, rate_hz, channels, format, 0, 0};
  SNDFILE* const file = sf_open((folder / "a").c_str(), SFM_WRITE, &info);
  if (file == nullptr) throw Error(sf_strerror(nullptr));
  sf_write_float(file, samples.data(), std::ssize(samples));
  sf_close(file);
  return read_bytes(folder / "a");
}

Heard::Heard(const std::string& bytes) {
  const TempFolder folder;
  const auto path = folder.write("take", bytes);
  InputFile file(path);
  Recording recording(file, [&](const std::string& line) { warnings += line; });
  std::vector<float> block(1000);
  while (const std::size_t count = recording.read(block))
    samples.insert(samples.end(), block.data(), block.data() + count);
}

}  // namespace beatsynth::test

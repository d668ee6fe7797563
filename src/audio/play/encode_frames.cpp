// Stereo samples as the bytes that a device takes.
#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>

#include "audio/play/sound_device.hpp"

namespace beatsynth {
namespace {

// The sample's bits are the lowest of the result.
std::uint64_t bits_of_sample(float sample, SampleEncoding encoding) {
  using Kind = SampleEncoding::Kind;
  if (encoding.kind == Kind::floating) {
    return encoding.bytes == sizeof(float) ? std::bit_cast<std::uint32_t>(sample)
                                           : std::bit_cast<std::uint64_t>(double{sample});
  }
  // A resampled peak may pass full scale.
  const auto full_scale = static_cast<double>(std::int64_t{1} << (8 * encoding.bytes - 1));
  const double value = std::clamp(std::rint(sample * full_scale), -full_scale, full_scale - 1);
  const double zero = encoding.kind == Kind::unsigned_integer ? full_scale : 0;
  return static_cast<std::int64_t>(zero + value);
}

}  // namespace

void encode_frames(std::span<const float> stereo, const DeviceFormat& format,
                   std::vector<std::byte>& bytes) {
  const std::size_t size = format.encoding.bytes;
  const std::size_t skipped = std::endian::native == std::endian::big ? 8 - size : 0;
  bytes.resize(stereo.size() / 2 * format.channels * size);
  std::byte* out = bytes.data();
  for (std::size_t left = 0; left < stereo.size(); left += 2) {
    for (int channel = 0; channel < format.channels; ++channel, out += size) {
      float sample = channel < 2 ? stereo[left + channel] : 0;
      if (format.channels == 1) sample = (sample + stereo[left + 1]) / 2;
      const std::uint64_t bits = bits_of_sample(sample, format.encoding);
      std::memcpy(out, reinterpret_cast<const std::byte*>(&bits) + skipped, size);
    }
  }
}

}  // namespace beatsynth

// The MIDI Tuning Standard, with its extensions for banks (CA-020) and octaves (CA-021).
#include "formats/midi/controls.hpp"

#include <algorithm>

#include "base/bytes.hpp"

namespace beatsynth::midi {
namespace {

constexpr std::size_t name_bytes = 16;
constexpr int key_count = 128;
constexpr int pitch_classes = 12;

enum TuningForm : std::uint8_t {
  key_dump = 1,
  key_changes = 2,
  bank_key_dump = 4,
  octave_dump = 5,
  fine_octave_dump = 6,
  bank_key_changes = 7,
  octave = 8,
  fine_octave = 9,
};

std::string_view after(std::string_view bytes, std::size_t count) {
  return bytes.substr(std::min(count, bytes.size()));
}

// A key, and 14 bits of the half step above it.
void add_pitch(std::string_view bytes, int tuning, int key, std::vector<Setting>& settings) {
  const bool is_unchanged = bytes.starts_with("\x7F\x7F\x7F");
  if (bytes.size() < 3 || is_unchanged) return;
  const double fraction = (byte_at(bytes, 1) << 7 | byte_at(bytes, 2)) / (2.0 * centre_14_bit);
  settings.push_back({Target::key_pitch, byte_at(bytes, 0) + fraction, tuning, key});
}

// Empty unless all twelve are there.
std::vector<double> octave_offsets(std::string_view bytes, bool is_fine) {
  const std::size_t width = is_fine ? 2 : 1;
  if (bytes.size() < pitch_classes * width) return {};
  std::vector<double> offsets;
  for (std::size_t at = 0; at < pitch_classes * width; at += width) {
    offsets.push_back(is_fine ? signed_share(byte_at(bytes, at), byte_at(bytes, at + 1))
                              : (byte_at(bytes, at) - centre_7_bit) / 100.0);
  }
  return offsets;
}

// Three bytes of 2, 7 and 7 bits choose the channels, the last channel first.
std::vector<Setting> decode_octave(std::string_view bytes, bool is_fine) {
  const int channels = byte_at(bytes, 0) << 14 | byte_at(bytes, 1) << 7 | byte_at(bytes, 2);
  const std::vector<double> offsets = octave_offsets(after(bytes, 3), is_fine);
  std::vector<Setting> settings;
  for (int channel = 0; channel < channel_count; ++channel) {
    if ((channels >> channel & 1) == 0) continue;
    for (int step = 0; step < std::ssize(offsets); ++step)
      settings.push_back({Target::scale, offsets[step], channel, step});
  }
  return settings;
}

}  // namespace

std::vector<Setting> decode_tuning(std::string_view bytes) {
  const int form = byte_at(bytes, 0);
  if (form == octave || form == fine_octave)
    return decode_octave(after(bytes, 1), form == fine_octave);

  const bool has_bank = form >= bank_key_dump;
  const int tuning = has_bank ? byte_at(bytes, 1) << 7 | byte_at(bytes, 2) : byte_at(bytes, 1);
  const std::string_view data = after(bytes, has_bank ? 3 : 2);
  std::vector<Setting> settings;
  if (form == key_changes || form == bank_key_changes) {
    for (int change = 0; change < byte_at(data, 0); ++change)
      add_pitch(after(data, 2 + 4 * change), tuning, byte_at(data, 1 + 4 * change), settings);
  } else if (form == key_dump || form == bank_key_dump) {
    for (int key = 0; key < key_count; ++key)
      add_pitch(after(data, name_bytes + 3 * key), tuning, key, settings);
  } else if (form == octave_dump || form == fine_octave_dump) {
    const auto offsets = octave_offsets(after(data, name_bytes), form == fine_octave_dump);
    for (int key = 0; key < key_count && !offsets.empty(); ++key)
      settings.push_back({Target::key_pitch, key + offsets[key % pitch_classes], tuning, key});
  }
  return settings;
}

}  // namespace beatsynth::midi

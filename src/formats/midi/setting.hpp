// System-exclusive messages, as the settings that they make, whichever standard they follow.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace beatsynth::midi {

enum class Target : std::uint8_t {
  // Of the whole module. Pitches are in half steps.
  gm_reset,
  gs_reset,
  xg_reset,
  master_volume,  ///< From 0 to 1.
  master_fine,
  master_coarse,
  /// The pitch of the key `index` in the tuning `owner`, which is 128 times its bank plus its
  /// program.
  key_pitch,

  // Of the channel `owner`.
  receiving,  ///< The channel that it listens to; none if that is past the last.
  drums,
  bank,
  program,
  volume,
  pan,
  bend_range,
  fine,
  key_shift,
  offset_hz,
  scale,  ///< The offset of the pitch class `index`.
};

struct Setting {
  Target target{};
  double value = 0;
  int owner = 0;
  int index = 0;
};

struct Exclusive {
  std::vector<Setting> settings;
  /// Whether a new tuning also moves the notes that sound.
  bool is_real_time = false;
  /// XOR this with the message's port to get the port that it is meant for.
  int port_flip = 0;
  /// A synthesizer would refuse it, so it has no settings.
  bool has_bad_checksum = false;
};

/// Decodes the bytes between F0 and F7, for any device number. An unknown message sets nothing.
Exclusive decode_exclusive(std::string_view bytes);

bool is_reset(std::string_view bytes);

/// Decodes a tuning message from its second sub-ID on. Checksums vary by maker, and are ignored.
std::vector<Setting> decode_tuning(std::string_view bytes);

}  // namespace beatsynth::midi

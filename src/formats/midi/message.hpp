// The messages of MIDI 1.0, and the marks of a loop.
#pragma once

#include <compare>
#include <cstdint>

#include "beatsynth/error.hpp"
#include "music/general_midi.hpp"

namespace beatsynth::midi {

/// Why a file cannot be played, in words that follow its name.
struct Refusal : Error {
  using Error::Error;
};

inline constexpr int channel_count = 16;
/// Channel 10, since channels count from 0 here.
inline constexpr int usual_drum_channel = drum_channel - 1;
inline constexpr int max_7_bit = 127;
inline constexpr int centre_7_bit = 64;
inline constexpr int centre_14_bit = 8192;
/// The length of a quarter note in a file without a tempo.
inline constexpr double default_beat_s = 0.5;
/// A file whose last track ends later than this after its last note ends with that note.
inline constexpr double max_closing_silence_s = 10;
inline constexpr int gm2_drum_bank = 120;
inline constexpr int gm2_melody_bank = 121;

enum Status : std::uint8_t {
  note_off = 0x80,
  note_on = 0x90,
  control_change = 0xB0,
  program_change = 0xC0,
  channel_pressure = 0xD0,
  pitch_bend = 0xE0,
  system_exclusive = 0xF0,
};

inline constexpr std::uint8_t meta_status = 0xFF;

enum class Meta : std::uint8_t {
  text = 0x01,
  track_name = 0x03,
  instrument_name = 0x04,
  marker = 0x06,
  cue = 0x07,
  device_name = 0x09,
  port = 0x21,
  end = 0x2F,
  tempo = 0x51,
  time_signature = 0x58,
  signature = 0x59,
  sequencer = 0x7F,
};

enum class Controller : std::uint8_t {
  bank = 0,
  modulation = modulation_controller,
  data_high = 6,
  volume = volume_controller,
  pan = pan_controller,
  expression = expression_controller,
  bank_low = 32,
  data_low = 38,
  sustain = 64,
  sostenuto = 66,
  soft = 67,
  reverb_send = 91,
  data_up = 96,
  data_down = 97,
  unregistered_low = 98,
  unregistered_high = 99,
  registered_low = 100,
  registered_high = 101,
  /// Games mark their loops with these.
  hmi_loop_start = 110,
  rpg_loop_start = 111,
  xmidi_loop_start = 116,
  xmidi_loop_end = 117,
  all_sound_off = 120,
  reset = 121,
  /// The mode messages, whose numbers are higher, also end all notes.
  all_notes_off = 123,
};

struct Message {
  double time_s = 0;
  /// For a system-exclusive message, its index in the file. For any other, its track, from 1.
  std::uint32_t index = 0;
  std::uint8_t port = 0;
  std::uint8_t status = 0;
  std::uint8_t first = 0;
  std::uint8_t second = 0;

  [[nodiscard]] int kind() const { return status & 0xF0; }
  [[nodiscard]] int channel() const { return status & 0x0F; }
  [[nodiscard]] bool strikes() const { return kind() == note_on && second > 0; }
};

/// Where a file says that a game should start or end its loop.
struct Mark {
  enum class Kind : std::uint8_t {
    loop_start,
    loop_end,
    open_bracket,
    close_bracket,
    controller_110,
    controller_111,
    controller_116,
    controller_117,
  };

  Kind kind = Kind::loop_start;
  /// In ticks within a track, and in seconds within a file.
  double time = 0;
};

/// Says that the last note of a key is tied over the loop's seam. The channel counts from 0.
struct SeamTie {
  std::uint32_t track = 0;
  int channel = 0;
  int key = 0;

  auto operator<=>(const SeamTie&) const = default;  // NOLINT(modernize-use-nullptr): no pointer.
};

/// The 14-bit value of two data bytes, scaled to run from -1 to just below 1.
inline double signed_share(int high, int low) {
  return static_cast<double>((high << 7 | low) - centre_14_bit) / centre_14_bit;
}

}  // namespace beatsynth::midi

// What controllers, program changes and system-exclusive messages have set on one channel.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "formats/midi/message.hpp"

namespace beatsynth::midi {

// System-exclusive messages, as the settings that they make, whichever standard they follow.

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
  bank_low,
  program,
  volume,
  pan,
  reverb_send,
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

/// The registered parameters.
enum class Registered : std::uint8_t {
  bend_range,
  fine_tuning,
  coarse_tuning,
  tuning_program,
  tuning_bank,
  modulation_range,
  zone,
};

/// The resets that a module has had, which say what a bank number means.
struct Standards {
  /// Whether there has been a GS reset at any time.
  bool had_gs = false;
  /// Whether the latest reset was an XG reset.
  bool is_xg = false;
  /// Whether it was a General MIDI reset, after which only General MIDI 2's banks count.
  bool is_gm = false;
};

struct Program {
  /// General MIDI's program or drum kit, from 0.
  std::uint8_t number = 0;
  bool is_drums = false;
  /// The bank of a variation, as a sound font counts them.
  std::uint8_t bank = 0;

  [[nodiscard]] Instrument instrument() const {
    return is_drums ? Instrument::drums : static_cast<Instrument>(number + 1);
  }
  [[nodiscard]] Patch patch() const { return {bank, is_drums ? number + 1 : 1}; }
};

/// Pitches are in half steps.
struct Controls {
  explicit Controls(int channel) : receiving(channel), program{0, channel == usual_drum_channel} {}

  /// Returns the registered parameter that this has changed, if any.
  std::optional<Registered> control(Controller controller, int value);
  void change_program(int number, Standards standards);
  /// Applies a system-exclusive setting that concerns one channel.
  void apply(const Setting& setting, Standards standards);

  [[nodiscard]] double bend() const { return bend_share * bend_range; }
  [[nodiscard]] int tuning() const { return tuning_bank << 7 | tuning_program; }

  int receiving;
  Program program;
  /// The two halves of the selected bank, which takes effect at the next program change.
  int bank = 0;
  int bank_low = 0;
  /// Whether the first half was sent since the last program change.
  bool is_bank_new = false;
  int volume = 100;
  int expression = max_7_bit;
  int pan = centre_7_bit;
  int reverb_send = usual_reverb_send;
  bool sustain = false;
  bool sostenuto = false;
  bool soft = false;
  int modulation = 0;
  /// The vibrato of a full modulation wheel, to either side.
  double modulation_range = usual_modulation_range;

  double bend_share = 0;
  double bend_range = 2;
  double fine = 0;
  int coarse = 0;
  int key_shift = 0;
  double offset_hz = 0;
  std::array<double, 12> scale{};
  int tuning_program = 0;
  int tuning_bank = 0;

 private:
  static constexpr int no_parameter = 0x3FFF;

  std::optional<Registered> enter_data(Controller controller, int value);

  int parameter_ = no_parameter;
  bool is_registered_ = true;
  /// The 14-bit values of the registered parameters, kept since each half is sent alone.
  std::array<int, 6> data_{2 << 7, centre_14_bit, centre_14_bit, 0, 0, centre_7_bit};
};

}  // namespace beatsynth::midi

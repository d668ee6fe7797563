// The system-exclusive messages of General MIDI, Roland's GS and Yamaha's XG that change notes.
#include "formats/midi/controls.hpp"

#include <algorithm>
#include <numeric>
#include <span>

#include "base/bytes.hpp"

namespace beatsynth::midi {
namespace {

enum Maker : std::uint8_t { roland = 0x41, yamaha = 0x43, universal = 0x7E, real_time = 0x7F };

/// A place in a synthesizer's memory. Its value is (raw - zero) / steps.
struct Parameter {
  int address;
  Target target;
  int zero = 0;
  double steps = 1;
  int bytes = 1;
  /// How many bits of each byte are used.
  int bits = 7;
  /// How many such parameters follow each other.
  int count = 1;
};

// From the parameter address maps of the Sound Canvas and of XG.
constexpr std::array gs_system{
    Parameter{0x00, Target::master_fine, 1024, 1000, 4, 4},
    Parameter{0x04, Target::master_volume, 0, max_7_bit},
    Parameter{0x05, Target::master_coarse, centre_7_bit},
    Parameter{0x7F, Target::gs_reset},
};
constexpr std::array gs_mode{Parameter{0x7F, Target::gs_reset}};
constexpr std::array gs_part{
    Parameter{0x00, Target::bank},
    Parameter{0x01, Target::program},
    Parameter{0x02, Target::receiving},
    Parameter{0x15, Target::drums},
    Parameter{0x16, Target::key_shift, centre_7_bit},
    Parameter{0x17, Target::offset_hz, 128, 10, 2, 4},
    Parameter{0x19, Target::volume},
    Parameter{0x1C, Target::pan},
    Parameter{0x22, Target::reverb_send},
    Parameter{0x2A, Target::fine, centre_14_bit, centre_14_bit, 2},
    Parameter{0x40, Target::scale, centre_7_bit, 100, 1, 7, 12},
};
constexpr std::array gs_controllers{Parameter{0x10, Target::bend_range, centre_7_bit}};
constexpr std::array xg_system{
    Parameter{0x00, Target::master_fine, 1024, 1000, 4, 4},
    Parameter{0x04, Target::master_volume, 0, max_7_bit},
    Parameter{0x06, Target::master_coarse, centre_7_bit},
    Parameter{0x7E, Target::xg_reset},
    Parameter{0x7F, Target::xg_reset},
};
constexpr std::array xg_part{
    Parameter{0x01, Target::bank},
    Parameter{0x02, Target::bank_low},
    Parameter{0x03, Target::program},
    Parameter{0x04, Target::receiving},
    Parameter{0x07, Target::drums},
    Parameter{0x08, Target::key_shift, centre_7_bit},
    Parameter{0x09, Target::offset_hz, 128, 10, 2, 4},
    Parameter{0x0B, Target::volume},
    Parameter{0x0E, Target::pan},
    Parameter{0x13, Target::reverb_send},
    Parameter{0x23, Target::bend_range, centre_7_bit},
    Parameter{0x41, Target::scale, centre_7_bit, 100, 1, 7, 12},
};

// `write` has three bytes of address and then the data, which may cover many parameters.
std::vector<Setting> settings_in(std::string_view write, std::span<const Parameter> map,
                                 int channel = 0) {
  std::vector<Setting> settings;
  for (const Parameter& parameter : map) {
    for (int index = 0; index < parameter.count; ++index) {
      const int at = 3 + parameter.address + index - byte_at(write, 2);
      if (at < 3 || at + parameter.bytes > std::ssize(write)) continue;
      int raw = 0;
      for (const char byte : write.substr(at, parameter.bytes))
        raw = raw << parameter.bits | (byte & ((1 << parameter.bits) - 1));
      settings.push_back(
          {parameter.target, (raw - parameter.zero) / parameter.steps, channel, index});
    }
  }
  return settings;
}

bool sums_to_zero(std::string_view bytes) {
  return std::accumulate(bytes.begin(), bytes.end(), 0U) % 128 == 0;
}

// 41 device 42 12 address data checksum
Exclusive decode_gs(std::string_view bytes) {
  constexpr std::size_t shortest = 9;
  if (bytes.size() < shortest || !has_tag(bytes, 2, "\x42\x12")) return {};
  const std::string_view write = bytes.substr(4, bytes.size() - 5);
  const int area = byte_at(write, 0);
  const int group = byte_at(write, 1) >> 4;
  const int block = byte_at(write, 1) & 0x0F;
  // The drums' block comes first.
  const int channel = block == 0 ? usual_drum_channel : block - (block <= 9 ? 1 : 0);

  Exclusive exclusive{{}, false, area == 0x50 ? 1 : 0};
  if (area == 0 && byte_at(write, 1) == 0) exclusive.settings = settings_in(write, gs_mode);
  if (area == 0x40 || area == 0x50) {
    if (byte_at(write, 1) == 0) exclusive.settings = settings_in(write, gs_system);
    if (group == 1) exclusive.settings = settings_in(write, gs_part, channel);
    if (group == 2) exclusive.settings = settings_in(write, gs_controllers, channel);
  }
  if (!exclusive.settings.empty() && !sums_to_zero(bytes.substr(4))) return {{}, false, 0, true};
  return exclusive;
}

// 43 1n 4C address data, or as a dump: 43 0n 4C size size address data checksum
Exclusive decode_xg(std::string_view bytes) {
  constexpr std::size_t shortest = 7;
  const int form = byte_at(bytes, 1) >> 4;
  if (bytes.size() < shortest || form > 1 || byte_at(bytes, 2) != 0x4C) return {};
  const bool is_dump = form == 0;
  const std::string_view write = is_dump ? bytes.substr(5, bytes.size() - 6) : bytes.substr(3);
  const int part = byte_at(write, 1);

  Exclusive exclusive{{}, false, part / channel_count};
  if (byte_at(write, 0) == 0 && part == 0) exclusive.settings = settings_in(write, xg_system);
  if (byte_at(write, 0) == 8)
    exclusive.settings = settings_in(write, xg_part, part % channel_count);
  if (is_dump && !exclusive.settings.empty() && !sums_to_zero(bytes.substr(3)))
    return {{}, false, 0, true};
  return exclusive;
}

// 7E or 7F, device, two bytes of kind, data
std::vector<Setting> decode_universal(std::string_view bytes) {
  constexpr int tuning = 0x08;
  if (byte_at(bytes, 2) == tuning) return decode_tuning(bytes.substr(3));
  const std::int64_t kind = big_endian(bytes, 2, 2);
  if (byte_at(bytes, 0) == universal) {
    if (kind == 0x0901 || kind == 0x0903) return {{Target::gm_reset}};
  } else if (bytes.size() >= 6) {
    const int high = byte_at(bytes, 5);
    if (kind == 0x0401) return {{Target::master_volume, static_cast<double>(high) / max_7_bit}};
    if (kind == 0x0403) return {{Target::master_fine, signed_share(high, byte_at(bytes, 4))}};
    if (kind == 0x0404) return {{Target::master_coarse, static_cast<double>(high - centre_7_bit)}};
  }
  return {};
}

}  // namespace

Exclusive decode_exclusive(std::string_view bytes) {
  const int maker = byte_at(bytes, 0);
  if (maker == roland) return decode_gs(bytes);
  if (maker == yamaha) return decode_xg(bytes);
  if (maker == universal || maker == real_time)
    return {decode_universal(bytes), maker == real_time};
  return {};
}

bool is_reset(std::string_view bytes) {
  return std::ranges::any_of(decode_exclusive(bytes).settings, [](const Setting& setting) {
    return setting.target <= Target::xg_reset;
  });
}

}  // namespace beatsynth::midi

// The numbers of General MIDI, and the pan law.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "beatsynth/piece.hpp"

namespace beatsynth {

inline constexpr int program_count = 128;
inline constexpr Instrument piano{1};
/// Counted from 1.
inline constexpr int drum_channel = 10;
/// General MIDI's drums are 35 to 81. GS adds the others.
inline constexpr int lowest_drum_key = 27;
inline constexpr int highest_drum_key = 87;
/// The programs of the drum kits that are built in: Standard, Room, Power, Electronic, TR-808,
/// Jazz, Brush and Orchestra.
inline constexpr std::array<int, 8> built_in_kits{1, 9, 17, 25, 26, 33, 41, 49};
inline constexpr int orchestra_kit = 49;
/// GS has sound effects in the kits from this one on. XG has such kits in a bank of their own.
inline constexpr int first_effects_kit = 57;
inline constexpr int last_effects_kit = 64;

/// The index of the built-in kit that plays for that program. As on a GS module, a missing kit
/// falls back to the first of its group of eight.
inline std::size_t built_in_kit_of(int kit) {
  constexpr int group = 8;
  for (const int program : {kit, kit - (kit - 1) % group}) {
    const auto* const found = std::ranges::find(built_in_kits, program);
    if (found != built_in_kits.end()) return found - built_in_kits.data();
  }
  return 0;
}

/// The controllers that have a meaning to us outside a MIDI file too. Among a Part's controllers,
/// the channel pressure counts as one.
inline constexpr int modulation_controller = 1;
inline constexpr int volume_controller = 7;
inline constexpr int pan_controller = 10;
inline constexpr int expression_controller = 11;
inline constexpr int portamento_controller = 65;
inline constexpr int portamento_key_controller = 84;
inline constexpr int pressure_controller = 128;
/// The vibrato of a full modulation wheel in half steps, to either side.
inline constexpr double usual_modulation_range = 0.5;
/// The value of controller 91 that leaves a part's share of the room as it is.
inline constexpr int usual_reverb_send = 40;

/// The velocity at a gain of 1, and the highest volume.
inline constexpr double full_velocity = 127;

inline double gain_of_velocity(double velocity) {
  const double share = velocity / full_velocity;
  return share * share;
}

/// The pan for a value of MIDI controller 10, whose centre is 64.
inline double pan_of_controller(int value) { return std::max(-1.0, (value - 64) / 63.0); }

inline int controller_of_pan(double pan) { return static_cast<int>(std::lround(64 + 63 * pan)); }

/// The left and the right gain, with equal power: their squares add up to 1.
inline std::array<double, 2> pan_gains(double pan) {
  return {std::sin((1 - pan) * std::numbers::pi / 4), std::sin((1 + pan) * std::numbers::pi / 4)};
}

}  // namespace beatsynth

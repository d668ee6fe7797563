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
/// The velocity at a gain of 1, and the highest volume.
inline constexpr double full_velocity = 127;

/// The pan for a value of MIDI controller 10, whose centre is 64.
inline double pan_of_controller(int value) { return std::max(-1.0, (value - 64) / 63.0); }

/// The left and the right gain, with equal power: their squares add up to 1.
inline std::array<double, 2> pan_gains(double pan) {
  return {std::sin((1 - pan) * std::numbers::pi / 4), std::sin((1 + pan) * std::numbers::pi / 4)};
}

struct InstrumentAndPan {
  Instrument instrument = Instrument::plain;
  double pan = 0;

  bool operator==(const InstrumentAndPan&) const = default;
};

}  // namespace beatsynth

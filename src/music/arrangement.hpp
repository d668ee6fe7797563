// Between an Arrangement and a list of steady notes.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <optional>
#include <vector>

#include "beatsynth/arrangement.hpp"

namespace beatsynth {

/// Who plays a note, and where.
struct Seat {
  Instrument instrument = Instrument::plain;
  double pan = 0;

  bool operator==(const Seat&) const = default;
};

/// MIDI's velocity at a gain of 1, and its highest volume.
inline constexpr double full_velocity = 127;

/// Of MIDI's controller 10, whose centre is 64.
inline double pan_of_controller(int value) { return std::max(-1.0, (value - 64) / 63.0); }

/// Equal power: the squares add up to 1.
struct PanGains {
  explicit PanGains(double pan)
      : left(std::sin((1 - pan) * std::numbers::pi / 4)),
        right(std::sin((1 + pan) * std::numbers::pi / 4)) {}

  double left;
  double right;
};

struct SeatedScore {
  Score score;
  /// One for each note; or none, if the score says nothing of instruments and places.
  std::vector<Seat> seats{};
};

/// The notes by onset, each at its prevailing pitch and place and at its loudest. A note's glide
/// and its part's bend each give their own median. Takes all parts, or `only` one instrument's.
SeatedScore flatten(const Arrangement& arrangement, std::optional<Instrument> only = {});

/// A part for each seat, in the order of their first notes.
Arrangement arrange(const SeatedScore& seated);

std::size_t count_notes(const Arrangement& arrangement);
bool has_instruments(const Arrangement& arrangement);

/// Throws Error for what no reader would return, before any of it is sorted or played.
void check_arrangement(const Arrangement& arrangement);

}  // namespace beatsynth

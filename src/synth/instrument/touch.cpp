// What a player's touch does beyond the measurements: sharp attacks, and darker soft notes.
#include "synth/instrument/voice.hpp"

#include <algorithm>
#include <span>

#include "music/pitch.hpp"

namespace beatsynth {
namespace {

constexpr double lowest_tilt_corner_hz = 500;
// At the lowest of the tone_velocities.
constexpr double soft_tilt_db_per_octave = -2;
constexpr double least_tone_change_db = 2;

bool is_among(Instrument instrument, std::initializer_list<std::pair<int, int>> programs) {
  return std::ranges::any_of(programs, [number = static_cast<int>(instrument)](const auto& range) {
    return number >= range.first && number <= range.second;
  });
}

bool lacks_tilt(Instrument instrument, const Zone& zone) {
  const auto [low, high] = std::ranges::minmax(zone.tones_db.front());
  // Pianos, mallets, guitars, basses, the harp and timpani, and brass.
  return high - low < least_tone_change_db &&
         is_among(instrument, {{1, 4}, {12, 16}, {25, 29}, {33, 36}, {47, 48}, {57, 62}});
}

}  // namespace

void sharpen_attack(Instrument instrument, Zone& zone) {
  constexpr double struck_s = 0.004;
  constexpr double struck_db = -2;
  constexpr double sounding_db = -18;
  if (!is_among(instrument, {{1, 16}, {25, 29}, {33, 38}, {47, 48}, {105, 109}, {113, 119}}))
    return;
  for (int knot = 1; knot < level_knots && zone.levels_db[knot] < struck_db; ++knot) {
    if (level_knot_s(zone, knot) >= struck_s && zone.levels_db[knot] > sounding_db &&
        std::ranges::max(std::span(zone.levels_db).subspan(knot)) >= struck_db)
      zone.levels_db[knot] = struck_db;
  }
}

double tilt_corner_hz(Instrument instrument, const Zone& zone, double key_hz) {
  return lacks_tilt(instrument, zone) ? std::max(lowest_tilt_corner_hz, key_hz) : HUGE_VAL;
}

ToneCurve tone_at(const Voice& voice, double velocity) {
  const Zone& zone = *voice.zone;
  velocity = std::clamp(velocity, tone_velocities.front(), tone_velocities.back());
  std::size_t low = 0;
  while (velocity > tone_velocities[low + 1]) ++low;
  const double share =
      (velocity - tone_velocities[low]) / (tone_velocities[low + 1] - tone_velocities[low]);
  const double measured = tone_velocities[measured_tone];
  const double tilt_db =
      soft_tilt_db_per_octave * (measured - velocity) / (measured - tone_velocities.front());
  ToneCurve tone;
  for (int point = 0; point < tone_points; ++point) {
    const double octaves =
        std::max(0.0, point + std::log2(lowest_tone_point_hz / voice.tilt_corner_hz));
    const double change_db =
        std::lerp(double{zone.tones_db[low][point]}, double{zone.tones_db[low + 1][point]}, share);
    tone[point] = static_cast<float>(amplitude_of_db(change_db + tilt_db * octaves));
  }
  return tone;
}

}  // namespace beatsynth

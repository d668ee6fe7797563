// A voice as a drone: one moment of its note, held for ever.
#include "synth/instrument/voice.hpp"

#include <algorithm>
#include <cmath>

#include "dsp/phase.hpp"
#include "music/pitch.hpp"

namespace beatsynth {
namespace {

// The level knot nearest after the centre of the note's energy. That lies in the sustain of a wind
// instrument, and soon after the attack of a plucked one.
int typical_knot(const Voice& voice) {
  const auto& ages_s = voice.level_knots_s;
  double energy = 0;
  double moment = 0;
  for (int knot = 1; knot < level_knots; ++knot) {
    const double own =
        amplitude_of_db(2 * voice.zone->levels_db[knot]) * (ages_s[knot] - ages_s[knot - 1]);
    energy += own;
    moment += own * ages_s[knot];
  }
  return static_cast<int>(std::lower_bound(ages_s.begin(), ages_s.end() - 1, moment / energy) -
                          ages_s.begin());
}

// The mean of 2^(half_steps sin(x) / 12), by which a vibrato raises the count of cycles.
double mean_vibrato_ratio(double half_steps) {
  constexpr int points = 16;
  double sum = 0;
  for (int i = 0; i < points; ++i)
    sum += std::exp2(half_steps * unit_phasor(static_cast<double>(i) / points).imag() / 12);
  return sum / points;
}

double nearest_whole_cycles(double cycles) { return std::max(1.0, std::round(cycles)); }

}  // namespace

const Voice& VoiceCache::drone(const Voice& struck, double hz, std::optional<double> more_vibrato,
                               double seconds) {
  auto& [zone, voice] = drones_.emplace_back(*struck.zone, struck);
  const int knot = typical_knot(struck);
  zone.levels_db.fill(struck.zone->levels_db[knot]);
  zone.decay_db_per_s = zone.shimmer = 0;
  zone.vibrato_hz = nearest_whole_cycles(vibrato_rate_hz(zone) * seconds) / seconds;
  voice.zone = &zone;
  voice.is_drone = true;
  voice.life_s = HUGE_VAL;

  const long spectral_knot = std::lround(knot_position(zone, voice.level_knots_s[knot]));
  const auto hold = [&](Component& component) {
    component.strongest = component.spectral_envelope[spectral_knot];
    component.spectral_envelope.fill(component.strongest);
  };
  std::ranges::for_each(voice.bands, hold);
  std::ranges::for_each(voice.partials, hold);

  const double swing = more_vibrato ? *more_vibrato + zone.vibrato_cents / 100 : 0;
  const double cycles = hz * seconds * mean_vibrato_ratio(swing);
  for (Component& partial : voice.partials)
    partial.ratio = nearest_whole_cycles(partial.ratio * cycles) / cycles;
  return voice;
}

}  // namespace beatsynth

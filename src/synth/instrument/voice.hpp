// One key of one instrument: its zone's measurements, moved to that key and ready to be played.
#pragma once

#include <algorithm>
#include <array>
#include <functional>
#include <list>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "synth/instrument/sound_model.hpp"

namespace beatsynth {

/// A partial, or a band of noise.
struct Component {
  /// A partial's frequency as a multiple of the note's. It is 0 for noise.
  double ratio = 0;
  SpectralEnvelope spectral_envelope{};
  /// The largest value of its spectral envelope.
  float strongest = 0;
  /// Where it lies on a ToneCurve, from 0 to tone_points - 1.
  float tone_place = 0;
};

struct Voice {
  const Zone* zone = nullptr;
  bool is_drum = false;
  /// It has no attack and never changes, and all its partials make whole cycles in the loop.
  bool is_drone = false;
  /// A drum, or a sound that is mostly noise. Its clusters are wide by nature.
  bool is_noisy = false;
  /// The width of the clusters that its attack needs.
  double attack_width_hz = 0;
  /// When it has died away, if it is never released. It may be infinite.
  double life_s = 0;
  /// Above this frequency a softer note is made darker. It is infinite unless such an instrument
  /// changes its tone with velocity in reality, but did not in the measured SoundFont.
  double tilt_corner_hz = HUGE_VAL;
  /// The ages of its zone's level knots.
  std::array<double, level_knots> level_knots_s{};
  /// By rising ratio.
  std::vector<Component> partials;
  /// The noise in each frequency band between two band_edge_hz.
  std::array<Component, noise_bands> bands{};
};

/// A note ends this far below its peak.
inline constexpr double note_range_db = 66;
/// The largest attack_width_hz of any voice but a drum.
inline constexpr double widest_attack_hz = 400;

/// Makes each voice when it is first asked for, and keeps it.
class VoiceCache {
 public:
  /// The voice of a program from 1 to 128. It lives as long as the cache.
  const Voice& voice(Instrument instrument, int key);
  /// That of a drum, or null if the kit has none on that key. `bend_at` gives its bend in half
  /// steps at an age, and is empty without any. As on a sampler, a bend moves its noise too, and a
  /// higher drum is shorter.
  const Voice* drum(int kit, int key, const std::function<double(double)>& bend_at);
  /// The drone of one of the cache's voices, at that pitch in a loop of that length. `more_vibrato`
  /// is the part's, in half steps. Without a value, not even the voice's own vibrato is played.
  const Voice& drone(const Voice& struck, double hz, std::optional<double> more_vibrato,
                     double seconds);

 private:
  /// The bend at each spectral knot, in steps of a fraction of a half step.
  using Bends = std::array<std::int16_t, spectral_knots>;

  std::map<Instrument, std::vector<Zone>> zones_;
  std::map<std::pair<Instrument, int>, Voice> voices_;
  std::map<std::size_t, std::vector<Zone>> kits_;
  /// These two are by the zone that they come from, and by their bends.
  std::map<std::pair<const Zone*, int>, Zone> sped_zones_;
  std::map<std::pair<const Zone*, Bends>, Voice> drums_;
  std::list<std::pair<Zone, Voice>> drones_;
};

/// The rate of a zone's vibrato, or of a part's if the zone has none of its own.
inline double vibrato_rate_hz(const Zone& zone) {
  constexpr double added_vibrato_hz = 5.5;
  return zone.vibrato_cents > 0 ? zone.vibrato_hz : added_vibrato_hz;
}

/// The age of one of a zone's level knots.
double level_knot_s(const Zone& zone, int knot);

/// Tells where an age lies among the knots of a zone's spectral envelope.
class KnotScale {
 public:
  explicit KnotScale(const Zone& zone);

  /// From 0 to spectral_knots - 1.
  [[nodiscard]] float position(double age_s) const {
    return std::min(
        float{spectral_knots - 1},
        knots_per_neper_ * std::log(static_cast<float>(1 + age_s * (1 / knot_origin_s))));
  }

 private:
  float knots_per_neper_;
};

inline double knot_position(const Zone& zone, double age_s) {
  return KnotScale(zone).position(age_s);
}
/// The factors that a velocity puts on each octave, beyond General MIDI's curve.
ToneCurve tone_at(const Voice& voice, double velocity);
/// The curve's factor at a component's frequency.
inline float tone_of(const ToneCurve& tone, const Component& component) {
  const int below = std::min(static_cast<int>(component.tone_place), tone_points - 2);
  return tone[below] +
         (component.tone_place - static_cast<float>(below)) * (tone[below + 1] - tone[below]);
}
/// Drums with the same number cut each other off, like a hi-hat's three notes. 0 for the others.
int choke_group(int kit, int drum_key);

}  // namespace beatsynth

#include "synth/instrument/voice.hpp"

#include <algorithm>
#include <numbers>
#include <span>

#include "base/limits.hpp"
#include "music/general_midi.hpp"
#include "music/pitch.hpp"

namespace beatsynth {
namespace {

// Past this number, partials lie so close together that they are heard as noise.
constexpr int last_of_series = 160;

// A cluster W Hz wide rises from 10% to 90% in about 2 / W seconds.
constexpr double width_times_rise = 6;
constexpr double narrowest_attack_hz = 100;
constexpr double drum_width_hz = 1200;
constexpr double half_amplitude_db = -6;
constexpr double noisy_share = 0.5;

constexpr double lowest_tilt_corner_hz = 500;
// How much darker a note is at the lowest of the tone_velocities.
constexpr double soft_tilt_db_per_octave = -2;
constexpr double least_tone_change_db = 2;

// A drum's noise and length follow its bend in these steps, and no further than this.
constexpr double bend_steps_per_half_step = 2;
constexpr double farthest_drum_bend = 48;

using KnotPowers = std::array<double, spectral_knots>;
/// At each spectral knot, a factor on the frequencies of the noise.
using Shifts = std::array<double, spectral_knots>;

double growth_of(const Zone& zone) { return std::log1p(zone.span_s / knot_origin_s); }

Component component_of(double ratio, const SpectralEnvelope& shares, double hz) {
  const double place = std::clamp(std::log2(hz / lowest_tone_point_hz), 0.0, tone_points - 1.0);
  return {ratio, shares, std::ranges::max(shares), static_cast<float>(place)};
}

SpectralEnvelope share_of(SpectralEnvelope shares, double power_share) {
  for (float& value : shares) value *= static_cast<float>(std::sqrt(power_share));
  return shares;
}

// For each band, the ratios of the series that lie in it, above the listed partials.
std::array<std::vector<double>, noise_bands> series_of(const Zone& zone) {
  std::array<std::vector<double>, noise_bands> ratios;
  if (zone.series_ratio == 0) return ratios;
  const double measured_hz = key_to_hz(zone.measured_key);
  for (int n = 1, band = 0; n <= last_of_series; ++n) {
    const double ratio = n * zone.series_ratio * std::sqrt(1 + zone.stiffness * n * n);
    const double hz = ratio * measured_hz;
    while (band < noise_bands && hz >= band_edge_hz(band + 1)) ++band;
    if (band == noise_bands) break;
    if (ratio > zone.partials.back().ratio + zone.series_ratio / 2 && hz >= band_edge_hz(band))
      ratios[band].push_back(ratio);
  }
  return ratios;
}

// The noise moves with the key, as the partials do, and is shared out among the fixed bands.
void add_noise(const SpectralEnvelope& shares, int measured_band, const Shifts& shifts,
               std::array<KnotPowers, noise_bands>& powers) {
  for (int knot = 0; knot < spectral_knots; ++knot) {
    const double low_hz = shifts[knot] * band_edge_hz(measured_band);
    const double high_hz = shifts[knot] * band_edge_hz(measured_band + 1);
    for (int band = 0; band < noise_bands && band_edge_hz(band) < high_hz; ++band) {
      const double overlap_hz =
          std::min(high_hz, band_edge_hz(band + 1)) - std::max(low_hz, band_edge_hz(band));
      if (overlap_hz > 0)
        powers[band][knot] += shares[knot] * shares[knot] * overlap_hz / (high_hz - low_hz);
    }
  }
}

double life_s(const Zone& zone) {
  const double left_db = zone.levels_db.back() + note_range_db;
  if (left_db <= 0 || zone.span_s < longest_span_s) return zone.span_s;
  return zone.decay_db_per_s > 0 ? zone.span_s + left_db / zone.decay_db_per_s : HUGE_VAL;
}

double attack_width_hz(const Zone& zone) {
  int knot = 1;
  while (knot + 1 < level_knots && zone.levels_db[knot] < half_amplitude_db) ++knot;
  return std::clamp(width_times_rise / level_knot_s(zone, knot), narrowest_attack_hz,
                    widest_attack_hz);
}

// The share of the note's energy that is noise, over its whole span.
double noise_share(const Voice& voice, const std::array<KnotPowers, noise_bands>& powers) {
  const Zone& zone = *voice.zone;
  const KnotScale scale(zone);
  double noise = 0;
  double all = 0;
  for (int knot = 1; knot < level_knots; ++knot) {
    const double age_s = voice.level_knots_s[knot];
    const double energy =
        std::exp(zone.levels_db[knot] * (std::numbers::ln10 / 10)) * (knot_origin_s + age_s);
    const long nearest = std::lround(scale.position(age_s));
    for (const KnotPowers& band : powers) noise += energy * band[nearest];
    all += energy;
  }
  return noise / all;
}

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

// Raises a struck or plucked attack, whose first peaks stand far above the measured mean level.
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

// The zone played that much faster. One that outlasts its span keeps it, and decays faster after
// it.
Zone sped_up(const Zone& zone, double speed) {
  Zone sped = zone;
  if (zone.span_s < longest_span_s)
    sped.span_s = std::min(zone.span_s / speed, std::nextafter(longest_span_s, 0));
  sped.decay_db_per_s *= speed;
  for (int knot = 0; knot < level_knots; ++knot) {
    const double age_s = speed * level_knot_s(sped, knot);
    const double place = (level_knots - 1) * knot_position(zone, age_s) / (spectral_knots - 1);
    const int below = std::min(static_cast<int>(place), level_knots - 2);
    sped.levels_db[knot] =
        std::lerp(zone.levels_db[below], zone.levels_db[below + 1], place - below) -
        zone.decay_db_per_s * std::max(0.0, age_s - zone.span_s);
  }
  return sped;
}

std::int16_t bend_steps(double half_steps) {
  return static_cast<std::int16_t>(std::lround(
      bend_steps_per_half_step * std::clamp(half_steps, -farthest_drum_bend, farthest_drum_bend)));
}

double ratio_of_steps(int steps) { return std::exp2(steps / bend_steps_per_half_step / 12); }

Voice make_voice(Instrument instrument, const Zone& zone, int key, const Shifts& shifts) {
  const bool is_drum = instrument == Instrument::drums;
  const double key_hz = key_to_hz(key);
  Voice voice{.zone = &zone, .is_drum = is_drum, .life_s = life_s(zone), .partials = {}};
  const double factor = std::exp(growth_of(zone) / (level_knots - 1));
  for (int knot = 1; knot < level_knots; ++knot)
    voice.level_knots_s[knot] =
        (voice.level_knots_s[knot - 1] + knot_origin_s) * factor - knot_origin_s;
  const auto add_partial = [&](double ratio, const SpectralEnvelope& shares) {
    const Component partial = component_of(ratio, shares, ratio * key_hz);
    const bool is_in_range = ratio * key_hz < top_of_noise_hz || ratio < 1.5;
    if (partial.strongest > 0 && is_in_range) voice.partials.push_back(partial);
  };
  for (const ZonePartial& partial : zone.partials)
    add_partial(partial.ratio, partial.spectral_envelope);

  const std::array<std::vector<double>, noise_bands> series = series_of(zone);
  std::array<KnotPowers, noise_bands> powers{};
  for (int band = 0; band < noise_bands; ++band) {
    const ZoneBand& measured = zone.bands[band];
    const std::vector<double>& ratios = series[band];
    const double tonal = ratios.empty() ? 0 : measured.tonal_share;
    for (const double ratio : ratios)
      add_partial(ratio,
                  share_of(measured.spectral_envelope, tonal / static_cast<double>(ratios.size())));
    add_noise(share_of(measured.spectral_envelope, 1 - tonal), band, shifts, powers);
  }
  for (int band = 0; band < noise_bands; ++band) {
    SpectralEnvelope shares;
    std::ranges::transform(powers[band], shares.begin(),
                           [](double power) { return static_cast<float>(std::sqrt(power)); });
    voice.bands[band] =
        component_of(0, shares, std::sqrt(band_edge_hz(band) * band_edge_hz(band + 1)));
  }
  voice.is_noisy = is_drum || noise_share(voice, powers) > noisy_share;
  voice.attack_width_hz = is_drum ? drum_width_hz : attack_width_hz(zone);
  if (lacks_tilt(instrument, zone)) voice.tilt_corner_hz = std::max(lowest_tilt_corner_hz, key_hz);
  return voice;
}

}  // namespace

const Voice& VoiceCache::voice(Instrument instrument, int key) {
  if (const auto made = voices_.find({instrument, key}); made != voices_.end()) return made->second;
  std::vector<Zone>& zones = zones_[instrument];
  if (zones.empty()) {
    zones = measured_zones(instrument);
    for (Zone& zone : zones) sharpen_attack(instrument, zone);
  }
  const auto zone =
      std::ranges::lower_bound(zones.begin(), zones.end() - 1, key, {}, &Zone::top_key);
  Shifts shifts;
  shifts.fill(key_to_hz(key) / key_to_hz(zone->measured_key));
  return voices_[{instrument, key}] = make_voice(instrument, *zone, key, shifts);
}

const Voice* VoiceCache::drum(int kit, int key, const std::function<double(double)>& bend_at) {
  const std::size_t kit_index = built_in_kit_of(kit);
  std::vector<Zone>& zones = kits_[kit_index];
  if (zones.empty()) zones = kit_zones(kit_index);
  if (key < lowest_drum_key || key >= lowest_drum_key + std::ssize(zones)) return nullptr;

  const Zone* zone = &zones[key - lowest_drum_key];
  Bends bends{};
  if (bend_at) {
    bends[0] = bend_steps(bend_at(0));
    if (bends[0] != 0) {
      const auto [sped, is_new] = sped_zones_.try_emplace({zone, bends[0]});
      if (is_new) sped->second = sped_up(*zone, ratio_of_steps(bends[0]));
      zone = &sped->second;
    }
    for (int knot = 1; knot < spectral_knots; ++knot) {
      bends[knot] = bend_steps(
          bend_at(knot_origin_s * std::expm1(growth_of(*zone) * knot / (spectral_knots - 1))));
    }
    // Past this many voices, the noise keeps the bend of its onset.
    if (drums_.size() >= limits::max_bent_drums) bends.fill(bends[0]);
  }

  const auto [made, is_new] = drums_.try_emplace({zone, bends});
  if (is_new) {
    Shifts shifts;
    std::ranges::transform(bends, shifts.begin(), ratio_of_steps);
    made->second = make_voice(Instrument::drums, *zone, key, shifts);
  }
  return &made->second;
}

double level_knot_s(const Zone& zone, int knot) {
  return knot_origin_s * std::expm1(growth_of(zone) * knot / (level_knots - 1));
}

KnotScale::KnotScale(const Zone& zone)
    : knots_per_neper_(static_cast<float>((spectral_knots - 1) / growth_of(zone))) {}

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

int choke_group(int kit, int drum_key) {
  // The Orchestra kit has timpani on the hi-hat's keys, and its hi-hat on the lowest three.
  constexpr int hihat = 42;
  if (built_in_kits[built_in_kit_of(kit)] == orchestra_kit && drum_key <= hihat + 4)
    return drum_key <= lowest_drum_key + 2 ? hihat : 0;
  // General MIDI 2: the scratches, hi-hat, whistles, guiros, cuicas, triangles and surdos.
  constexpr std::array<std::array<int, 3>, 7> groups{
      {{29, 30}, {42, 44, 46}, {71, 72}, {73, 74}, {78, 79}, {80, 81}, {86, 87}}};
  for (const auto& group : groups) {
    if (std::ranges::count(group, drum_key) > 0) return group.front();
  }
  return 0;
}

}  // namespace beatsynth

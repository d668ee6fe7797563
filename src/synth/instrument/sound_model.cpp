// Unpacks the measurements of one instrument. They are constant text, so those that a job does not
// use cost it nothing.
#include "synth/instrument/sound_model.hpp"

#include <algorithm>
#include <map>
#include <span>
#include <string_view>

#include "base/text.hpp"
#include "music/general_midi.hpp"
#include "music/pitch.hpp"

namespace beatsynth {
namespace {

// These are not string views, whose lengths would be too long for Clang to count while compiling.
constexpr std::array<const char*, program_count + 1> measurements{
#include "synth/instrument/measurements.inc"
};

// Each starts with a line of the drums that it borrows from another kit, as "key,kit,gain_db".
constexpr std::array<const char*, built_in_kits.size() - 1> kit_changes{
#include "synth/instrument/kits.inc"
};

// Each measured value is a digit in base 92, written as one character.
constexpr char first_digit = '#';
constexpr int digit_count = 92;
constexpr double lowest_cents = -6000;
constexpr double cents_per_step = 2;
constexpr int no_change = 66;
constexpr float change_steps_per_db = 2;

enum ZoneLine : std::uint8_t { figures, levels, ratios, shares, tones, first_spectrum };
constexpr std::size_t lines_per_zone = std::size_t{first_spectrum} + spectral_knots;

// Zeros at the end of a line are left out.
int digit_at(std::string_view line, std::size_t at) {
  return at < line.size() ? line[at] - first_digit : 0;
}

double decibels_of_digit(int digit) { return digit - (digit_count - 1); }

float share_of_digit(int digit) {
  return digit == 0 ? 0 : static_cast<float>(amplitude_of_db(decibels_of_digit(digit)));
}

Zone unpack_zone(std::span<const std::string_view> lines) {
  Zone zone;
  const std::vector<std::string_view> words = split(lines[figures], ' ');
  auto word = words.begin();
  for (double* figure :
       {&zone.top_key, &zone.measured_key, &zone.peak_db, &zone.span_s, &zone.decay_db_per_s,
        &zone.release_db_per_s, &zone.vibrato_cents, &zone.vibrato_hz, &zone.shimmer,
        &zone.shimmer_hz, &zone.series_ratio, &zone.stiffness, &zone.pan})
    *figure = read_decimal(*word++).value_or(0);
  zone.stiffness *= 1e-6;

  for (int knot = 0; knot < level_knots; ++knot)
    zone.levels_db[knot] = decibels_of_digit(digit_at(lines[levels], knot));
  for (std::size_t at = 0; at < lines[ratios].size(); at += 2) {
    const int steps = digit_count * digit_at(lines[ratios], at) + digit_at(lines[ratios], at + 1);
    zone.partials.push_back({std::exp2((lowest_cents + cents_per_step * steps) / 1200)});
  }
  for (int band = 0; band < noise_bands; ++band) {
    zone.bands[band].tonal_share =
        digit_at(lines[shares], noise_bands - 1 - band) / (digit_count - 1.0);
  }
  for (std::size_t tone = 0, at = 0; tone < zone.tones_db.size(); ++tone) {
    if (tone == measured_tone) continue;
    for (float& change_db : zone.tones_db[tone])
      change_db =
          static_cast<float>(digit_at(lines[tones], at++) - no_change) / change_steps_per_db;
  }
  for (std::size_t knot = 0; knot < spectral_knots; ++knot) {
    const std::vector<std::string_view> halves = split(lines[first_spectrum + knot], '!');
    for (std::size_t i = 0; i < zone.partials.size(); ++i)
      zone.partials[i].spectral_envelope[knot] = share_of_digit(digit_at(halves.front(), i));
    for (int band = 0; band < noise_bands; ++band)
      zone.bands[band].spectral_envelope[knot] = share_of_digit(digit_at(halves.back(), band));
  }
  return zone;
}

std::vector<Zone> unpack_zones(std::string_view text) {
  const std::vector<std::string_view> lines = split(text, '\n');
  std::vector<Zone> zones;
  for (std::size_t first = 0; first + lines_per_zone <= lines.size(); first += lines_per_zone)
    zones.push_back(unpack_zone(std::span(lines).subspan(first, lines_per_zone)));
  return zones;
}

// The zones that are stored with that kit.
std::vector<Zone> own_zones(std::size_t kit_index) {
  if (kit_index == 0) return measured_zones(Instrument::drums);
  const std::string_view text = kit_changes.at(kit_index - 1);
  return unpack_zones(text.substr(text.find('\n') + 1));
}

}  // namespace

std::vector<Zone> measured_zones(Instrument instrument) {
  return unpack_zones(measurements.at(static_cast<std::size_t>(instrument) - 1));
}

std::vector<Zone> kit_zones(std::size_t kit_index) {
  std::vector<Zone> zones = own_zones(0);
  if (kit_index == 0) return zones;
  std::map<std::size_t, std::vector<Zone>> lenders{{0, zones}};
  const auto put = [&](const Zone& zone) -> Zone& {
    const auto index = static_cast<std::size_t>(zone.top_key) - lowest_drum_key;
    zones.resize(std::max(zones.size(), index + 1));
    return zones[index] = zone;
  };
  for (const Zone& zone : own_zones(kit_index)) put(zone);

  const std::string_view text = kit_changes.at(kit_index - 1);
  for (const std::string_view entry : split(text.substr(0, text.find('\n')), ' ')) {
    if (entry.empty()) continue;
    const std::vector<std::string_view> words = split(entry, ',');
    const auto figure = [&](std::size_t at) { return read_decimal(words.at(at)).value_or(0); };
    const auto lender = static_cast<std::size_t>(figure(1));
    if (!lenders.contains(lender)) lenders[lender] = own_zones(lender);
    put(*std::ranges::find(lenders[lender], figure(0), &Zone::top_key)).peak_db += figure(2);
  }
  return zones;
}

}  // namespace beatsynth

// The timbres that have names, and lists of partials as text.
#include <algorithm>
#include <cmath>
#include <numbers>
#include <optional>

#include "base/format.hpp"
#include "formats/text/amounts.hpp"
#include "formats/text/suggestions.hpp"
#include "formats/text/words.hpp"
#include "music/pitch.hpp"
#include "synth/timbre.hpp"

namespace beatsynth {
namespace {

using std::numbers::pi;

constexpr int series_harmonics = 32;
// A string plucked at a fifth of its length lacks every fifth harmonic.
constexpr int pluck_divisor = 5;

// The sum of coefficient(n) * sin(n * angle).
template <class Coefficient>
Timbre sine_series(Coefficient coefficient) {
  Timbre timbre{.partials = {}};
  for (int n = 1; n <= series_harmonics; ++n) {
    const double value = coefficient(n);
    timbre.partials.push_back(
        {static_cast<double>(n), std::abs(value), std::copysign(pi / 2, -value)});
  }
  return timbre;
}

std::optional<Timbre> vowel(std::string_view name) {
  // Helmholtz gives dynamic marks, taken here as steps of 6 dB.
  constexpr double ff = 1;
  constexpr double f = ff / 2;
  constexpr double mf = f / 2;
  constexpr double p = mf / 2;
  constexpr double pp = p / 2;
  if (name == "oo") return Timbre{{{1, ff}, {2, mf}, {3, pp}}};
  if (name == "oh") return Timbre{{{1, mf}, {2, f}, {3, mf}, {4, p}}};
  if (name == "ah") return Timbre{{{1, p}, {2, p}, {3, p}, {4, mf}, {5, mf}, {6, p}, {8, p}}};
  if (name == "eh") return Timbre{{{1, mf}, {3, mf}, {6, ff}}};
  if (name == "ee") return Timbre{{{1, mf}, {2, p}, {8, p}, {16, mf}}};
  return std::nullopt;
}

// From Risset's catalogue of 1969. The two lowest pairs beat once and 1.7 times a second.
Timbre risset_bell() {
  return {.partials = {{0.56, 1},
                       {0.56, 0.67},
                       {0.92, 1},
                       {0.92, 1.8},
                       {1.19, 2.67},
                       {1.7, 1.67},
                       {2, 1.46},
                       {2.74, 1.33},
                       {3, 1.33},
                       {3.76, 1},
                       {4.07, 1.33}},
          .decays_s = {20, 18, 13, 11, 6.5, 7, 5, 4, 3, 2, 1.5},
          .offsets_hz = {0, 1, 0, 1.7, 0, 0, 0, 0, 0, 0, 0}};
}

std::optional<Timbre> named_timbre(std::string_view name) {
  if (name == "sine") return Timbre{};
  if (name == "shepard") return Timbre{.shepard = true};
  if (name == "saw") return sine_series([](int n) { return 1.0 / n; });
  if (name == "square") return sine_series([](int n) { return n % 2 == 1 ? 1.0 / n : 0; });
  if (name == "triangle")
    return sine_series([](int n) { return n % 2 == 1 ? (2.0 - n % 4) / (n * n) : 0; });
  if (is_one_of(name, "string pluck plucked")) {
    return sine_series([](int n) {
      if (n % pluck_divisor == 0) return 0.0;
      return std::sin(n * pi / pluck_divisor) / std::sin(pi / pluck_divisor) / (n * n);
    });
  }
  if (name == "organ") return Timbre{{{1, 1}, {2, 0.7}, {3, 0.4}, {4, 0.4}, {6, 0.2}, {8, 0.2}}};
  if (name == "risset-bell") return risset_bell();
  if (name == "bell") {
    // Hum, prime, minor third, fifth, nominal and the partials above it.
    return Timbre{{{0.5, 0.5},
                   {1, 1},
                   {1.19, 0.7},
                   {1.5, 0.25},
                   {2, 0.8},
                   {2.51, 0.3},
                   {3.01, 0.3},
                   {4.17, 0.15}}};
  }
  return vowel(name);
}

// Reads "2.76:0.5", "2.76:0.5:3" or "2.76+1Hz:0.5". Returns false for any other text.
bool add_spelled_partial(std::string_view text, Timbre& timbre) {
  const std::vector<std::string_view> values = split(text, ':');
  if (values.size() < 2 || values.size() > 3) return false;
  const std::string_view place = trim(values[0]);
  const std::size_t sign =
      lowercase(place).ends_with("hz") ? place.find_last_of("+-") : std::string_view::npos;
  const auto ratio = parse_quantity(trim(place.substr(0, sign)));
  const auto amplitude = parse_quantity(values[1]);
  const auto decay_s = values.size() == 3 ? parse_seconds(trim(values[2])) : 0;
  const auto offset_hz = sign < place.size() ? parse_hertz(trim(place.substr(sign + 1))) : 0;
  if (!ratio || !amplitude || !decay_s || !offset_hz) return false;

  timbre.partials.push_back({*ratio, *amplitude});
  timbre.decays_s.push_back(*decay_s);
  timbre.offsets_hz.push_back(*offset_hz != 0 && place[sign] == '-' ? -*offset_hz : *offset_hz);
  return true;
}

bool add_spelled_harmonic(std::string_view text, Timbre& timbre) {
  const auto amplitude = parse_quantity(text);
  if (amplitude)
    timbre.partials.push_back({static_cast<double>(timbre.partials.size() + 1), *amplitude});
  return amplitude.has_value();
}

}  // namespace

bool is_spelled_timbre(std::string_view text) {
  const std::string word = lowercase(trim(text));
  // Only pairs have units.
  const char* const signs = has_text(word, ":") ? "0123456789.,:/+- hzms" : "0123456789.,/+- ";
  return named_timbre(word) || word.find_first_not_of(signs) == std::string::npos;
}

Timbre parse_timbre(std::string_view text) {
  // "sawtooth" is kept out of named_timbre(), where it would hide a file of that name.
  const std::string name = is_one_of(trim(text), "sawtooth") ? "saw" : lowercase(trim(text));
  if (auto named = named_timbre(name)) return *named;
  if (name == "noise") throw OptionError("noise has no partials, and only a grating can play it");
  const auto add = has_text(text, ":") ? add_spelled_partial : add_spelled_harmonic;
  Timbre timbre{.partials = {}};
  for (const std::string_view item : split(text, ',')) {
    if (add(item, timbre)) continue;
    throw OptionError(formatted(
        "{} is not a timbre{}: give amplitudes (1,0.5,0.25), ratio:amplitude pairs (1:1,2.76:0.5), "
        "also with an offset and the seconds of a decay (1+2Hz:1:4), or a name ({})",
        quote(text), perhaps(word_meant(text, split(timbre_names, ' '))), timbre_names));
  }
  partials_at(timbre, standard_a4_hz);
  return timbre;
}

}  // namespace beatsynth

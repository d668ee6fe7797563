// The timbres that have names, and lists of partials as text.
#include <algorithm>
#include <cmath>
#include <numbers>
#include <optional>

#include "base/format.hpp"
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

}  // namespace

bool is_spelled_timbre(std::string_view text) {
  return named_timbre(lowercase(trim(text))) ||
         text.find_first_not_of("0123456789.,:/+- ") == std::string_view::npos;
}

Timbre parse_timbre(std::string_view text) {
  // "sawtooth" is kept out of named_timbre(), where it would hide a file of that name.
  const std::string name = is_one_of(trim(text), "sawtooth") ? "saw" : lowercase(trim(text));
  if (auto named = named_timbre(name)) return *named;
  const bool has_pairs = text.find(':') != std::string_view::npos;
  Timbre timbre{.partials = {}};
  for (const std::string_view item : split(text, ',')) {
    const auto values = split(item, ':');
    const auto ratio = has_pairs ? parse_quantity(values.front())
                                 : static_cast<double>(timbre.partials.size() + 1);
    const auto amplitude = parse_quantity(values.back());
    if (!ratio || !amplitude || values.size() != (has_pairs ? 2U : 1U)) {
      throw OptionError(formatted(
          "{} is not a timbre{}: give amplitudes (1,0.5,0.25), "
          "ratio:amplitude pairs (1:1,2.76:0.5) or a name ({})",
          quote(text), perhaps(word_meant(text, split(timbre_names, ' '))), timbre_names));
    }
    timbre.partials.push_back({*ratio, *amplitude});
  }
  partials_at(timbre, standard_a4_hz);
  return timbre;
}

}  // namespace beatsynth

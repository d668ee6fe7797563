// The partials that every note of a piece is made of.
#pragma once

#include <string_view>
#include <vector>

#include "beatsynth/error.hpp"
#include "beatsynth/io.hpp"

namespace beatsynth {

struct Partial {
  /// The frequency as a multiple of the note's.
  double ratio = 1;
  double amplitude = 1;
  double phase_rad = 0;
};

struct Timbre {
  std::vector<Partial> partials{Partial{}};
  /// Instead of the partials: a note's octaves, under a fixed bell over log frequency.
  bool shepard = false;
};

/// The names that parse_timbre knows, separated by spaces.
inline constexpr std::string_view timbre_names =
    "sine saw square triangle organ bell string oo oh ah eh ee shepard";

/// Reads a name such as "saw", the amplitudes of the harmonics ("1,0.5,0,0.25"), or pairs of ratio
/// and amplitude ("1:1,2.76:0.5"). Throws OptionError.
Timbre parse_timbre(std::string_view text);
/// Whether the text is a name, or has only the characters of a list of partials.
bool is_spelled_timbre(std::string_view text);

/// Takes the timbre from a recording of one note, or its JSON analysis, as exact harmonics.
Timbre read_timbre(const Input& input, const Warn& warn = ignore_warning,
                   const Progress& progress = {});

}  // namespace beatsynth

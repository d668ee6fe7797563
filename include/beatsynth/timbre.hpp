// The partials that a plain note is made of, and the shape of its envelope.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

#include "beatsynth/error.hpp"
#include "beatsynth/io.hpp"

namespace beatsynth {

/// The envelope of a note.
enum class Shape : std::uint8_t {
  /// A peak at the onset, with side lobes.
  beat,
  /// A peak at the onset, without side lobes.
  smooth,
  /// Level for the note's duration.
  hold,
  /// Decays, and is damped at the note's end. A partial with a decay of its own rings on.
  pluck,
};

/// In the order of the shapes.
inline constexpr std::array<std::string_view, 4> shape_names{"beat", "smooth", "hold", "pluck"};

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
  /// Each of these is empty, or has a value for each partial: the seconds in which it falls by
  /// 60 dB, where 0 leaves that to the shape, and what is added to its frequency.
  std::vector<double> decays_s{};
  std::vector<double> offsets_hz{};

  [[nodiscard]] double decay_s(std::size_t partial) const {
    return partial < decays_s.size() ? decays_s[partial] : 0;
  }
  /// It is 0 if no partial has a decay of its own.
  [[nodiscard]] double longest_decay_s() const;
};

/// The names that parse_timbre knows, separated by spaces.
inline constexpr std::string_view timbre_names =
    "sine saw square triangle organ bell risset-bell string oo oh ah eh ee shepard";

/// Reads a name such as "saw", the amplitudes of the harmonics ("1,0.5,0,0.25"), or pairs of ratio
/// and amplitude ("1:1,2.76:0.5"). A pair may go on with its decay, and a ratio with its offset:
/// "1:1:4,1+2Hz:0.5:3". Throws OptionError.
Timbre parse_timbre(std::string_view text);
/// Whether the text is a name, or has only the characters of a list of partials.
bool is_spelled_timbre(std::string_view text);

/// Takes the timbre from a recording of one note, or its JSON analysis, as exact harmonics.
Timbre read_timbre(const Input& input, const Warn& warn = ignore_warning,
                   const Progress& progress = {});

}  // namespace beatsynth

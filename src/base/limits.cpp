#include "base/limits.hpp"

#include <cmath>

#include "base/format.hpp"
#include "beatsynth/sound.hpp"

namespace beatsynth {

void require_between(std::string_view what, double value, double low, double high) {
  if (value >= low && value <= high) return;
  throw OptionError(
      formatted("{} must be from {:.10g} to {:.10g}, not {:.10g}", what, low, high, value));
}

Timing make_timing(double seconds, int rate_hz) {
  require_between("the sample rate", rate_hz, limits::min_rate_hz, limits::max_rate_hz);
  if (std::round(seconds * rate_hz) < 1) {
    throw OptionError(formatted("a length of {:g} seconds is less than one sample", seconds));
  }
  require_between("the length in seconds", seconds, 0, limits::max_seconds);
  return {.frames = std::llround(seconds * rate_hz), .rate_hz = rate_hz};
}

std::string too_many_notes() {
  return formatted("the score is past the limit of {} notes", limits::max_notes);
}

std::string too_many_cosines() {
  return formatted("the table is past the limit of {} cosines", limits::max_table_rows);
}

std::string note_past_limits(double onset_s) {
  return formatted("the note at {:g} s has a time, key or gain past the limits", onset_s);
}

std::string too_many_voices() {
  return formatted("there are more than the limit of {} parts or voices", limits::max_sheet_voices);
}

std::string too_many_slide_steps() {
  return formatted("the slides take more than the limit of {} steps", limits::max_glide_steps);
}

std::string too_many_quarters() {
  return formatted("the music lasts longer than the limit of {:.0f} quarter notes",
                   limits::max_quarters);
}

std::string ending_past_limits() {
  return formatted("an ending's number is past the limit of {}", limits::max_ending);
}

std::string tempo_past_limits(double bpm) {
  return formatted("a tempo of {:g} quarter notes a minute is outside the limits of {:g} to {:g}",
                   bpm, limits::min_bpm, limits::max_bpm);
}

std::string too_many_styles() {
  return formatted(
      "the score is past the limit of {} different settings of cosines, shape and timbre",
      limits::max_note_styles);
}

}  // namespace beatsynth

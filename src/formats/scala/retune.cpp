#include "formats/scala/retune.hpp"

#include <cmath>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/numbers.hpp"
#include "music/notes.hpp"

namespace beatsynth {
namespace {

// The key's cents above the scale's degree 0, or nothing if it is unmapped.
std::optional<double> cents_of_key(const Tuning& tuning, std::int64_t key) {
  const auto& [scale, map] = tuning;
  const std::int64_t steps = key - map.middle_key;
  if (map.degrees.empty()) return scale.cents_at(steps);
  const std::int64_t size = std::ssize(map.degrees);
  const std::optional<std::int64_t> degree = map.degrees[floor_modulo(steps, size)];
  if (!degree) return std::nullopt;
  const double octave =
      map.octave_degree == 0 ? scale.cents.back() : scale.cents_at(map.octave_degree);
  return static_cast<double>(floor_divide(steps, size)) * octave + scale.cents_at(*degree);
}

// Makes the slide end on the retuned pitch of its goal. One to an unmapped key keeps its interval.
void retune_slide(PlayedNote& played, double pitch, const Tuning& tuning) {
  const double interval = played.glide.at(HUGE_VAL);
  const std::optional<double> goal = tuning.pitch_of(played.note.key + interval);
  if (interval != 0 && goal && std::abs(*goal - a4_key) <= limits::max_pitch)
    played.glide.scale((*goal - pitch) / interval);
}

}  // namespace

std::optional<double> Tuning::pitch_of(double key) const {
  const double nearest = std::ceil(key - 0.5);
  const auto whole = static_cast<std::int64_t>(nearest);
  // A range that reaches an end of MIDI's keys is open there.
  if ((whole < keymap.first_key && keymap.first_key > 0) ||
      (whole > keymap.last_key && static_cast<double>(keymap.last_key) < highest_midi_key))
    return key;
  const std::optional<double> cents = cents_of_key(*this, whole);
  if (!cents) return std::nullopt;
  const double reference = cents_of_key(*this, keymap.reference_key).value_or(0);
  return keymap.reference_pitch + (*cents - reference) / 100 + (key - nearest);
}

std::optional<Tuning> read_tuning(const ReadOptions& options, const Warn& warn) {
  if (!options.tuning) {
    if (options.keymap) throw OptionError("a keyboard map needs a tuning");
    return std::nullopt;
  }
  InputFile scale(*options.tuning);
  Tuning tuning{read_scale(scale, warn)};
  if (options.keymap) {
    InputFile keymap(*options.keymap);
    tuning.keymap = read_keymap(keymap);
  }
  return tuning;
}

void retune(Piece& piece, const Tuning& tuning, const Warn& warn) {
  std::size_t unmapped = 0;
  std::size_t too_far = 0;
  double first_unmapped = 0;
  keep_notes(piece, [&](const Part& part, PlayedNote& played) {
    if (part.instrument == Instrument::drums) return true;
    const std::optional<double> pitch = tuning.pitch_of(played.note.key);
    if (!pitch && ++unmapped == 1) first_unmapped = played.note.key;
    if (!pitch) return false;
    if (played.slides) retune_slide(played, *pitch, tuning);
    played.note.key = *pitch;
    const bool is_too_far = std::abs(*pitch - a4_key) > limits::max_pitch;
    too_far += is_too_far ? 1 : 0;
    return !is_too_far;
  });

  if (unmapped > 0) {
    warn(formatted("left out {} on keys that the keyboard map leaves unmapped, such as {:g}",
                   counted(unmapped, "note"), first_unmapped));
  }
  if (too_far > 0) {
    warn(formatted("left out {} that the tuning puts past the limit of {:g} half steps from A4",
                   counted(too_far, "note"), limits::max_pitch));
  }
}

}  // namespace beatsynth

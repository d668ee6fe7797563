// The units of columns whose headings name none, or one that their numbers do not bear out.
#include <algorithm>

#include "base/format.hpp"
#include "formats/note_columns/layout.hpp"
#include "formats/text/words.hpp"
#include "music/pitch.hpp"

namespace beatsynth {
namespace {

/// In sixteenths this is more than six bars, so such lengths are probably milliseconds.
constexpr double unlikely_length = 100;

// Typed scores count half steps from A4, and the lists of other programs have MIDI keys or hertz.
void settle_pitch_unit(const Sample& sample, Field& pitch, bool is_list) {
  if (pitch.unit == Unit::cents)
    throw Error(sample.about(pitch, "must be half steps, keys, names or Hz"));
  const bool may_yield = pitch.unit == (is_list ? Unit::none : Unit::key);
  if (pitch.unit == Unit::none) pitch.unit = is_list ? Unit::key : Unit::half_steps;
  const std::vector<double> numbers = sample.numbers_in(pitch);
  if (!may_yield || numbers.empty()) return;

  const auto [lowest, highest] = std::ranges::minmax(numbers);
  std::string_view reading = "MIDI keys";
  if (is_list && highest > highest_midi_key) {
    pitch.unit = Unit::hertz;
    reading = "Hz";
  } else if (lowest < -1 || highest < lowest_piano_key) {
    pitch.unit = Unit::half_steps;
    reading = "half steps from A4";
  } else if (!is_list || highest <= highest_piano_key) {
    return;
  }
  sample.remark(pitch,
                formatted("is out of the range of keys, and counts as {}; its heading may be "
                          "key, semitones or Hz",
                          reading));
}

void settle_length_unit(const Sample& sample, Layout& layout) {
  Field& length = layout.length;
  const std::vector<double> numbers = sample.numbers_in(length);
  if (length.unit == Unit::counts) {
    sample.remark(length,
                  "counts as sixteenths, since its unit is not known; use seconds, ms or beats");
    length.unit = Unit::none;
  } else if (length.unit == Unit::none && layout.pitch.unit != Unit::half_steps &&
             !numbers.empty() && std::ranges::min(numbers) >= unlikely_length) {
    sample.remark(length,
                  "looks like milliseconds, but counts as sixteenths; give it the heading ms");
  }
}

void settle_time_units(const Sample& sample, Field& onset, Field& other) {
  for (const Field& field : {onset, other}) {
    if (field.unit == Unit::counts)
      throw Error(
          sample.about(field, "must be in seconds, ms or beats, since its unit is not known"));
  }
  if (other.unit == Unit::none) other.unit = onset.unit;
  if (onset.unit != Unit::none || other.unit == Unit::none) return;
  onset.unit = other.unit;
  if (other.unit == Unit::seconds) return;
  sample.remark(onset, "names no unit, and takes that of " + quote(sample.headings[other.at].text));
}

}  // namespace

void settle_units(const Sample& sample, Layout& layout) {
  settle_pitch_unit(sample, layout.pitch, static_cast<bool>(layout.onset));
  if (layout.onset) {
    settle_time_units(sample, layout.onset, layout.end ? layout.end : layout.length);
  } else {
    settle_length_unit(sample, layout);
  }

  const std::vector<double> gains = sample.numbers_in(layout.gain);
  if (layout.gain.unit == Unit::velocity && !gains.empty() && std::ranges::max(gains) <= 1)
    layout.gain.unit = Unit::velocity_share;
}

}  // namespace beatsynth

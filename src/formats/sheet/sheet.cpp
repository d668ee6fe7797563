#include "formats/sheet/sheet.hpp"

#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "base/limits.hpp"

namespace beatsynth::sheet {

void sort_marks(std::vector<Mark>& marks) {
  std::stable_sort(marks.begin(), marks.end(), [](const Mark& one, const Mark& other) {
    return one.at != other.at ? one.at < other.at : one.kind < other.kind;
  });
}

void share_signs(std::span<WrittenNote> chord) {
  if (chord.size() < 2) return;
  NoteSigns common;
  WrittenNote* highest = chord.data();
  std::size_t adorned = 0;
  for (WrittenNote& note : chord) {
    common.share(note.signs);
    if (note.key > highest->key) highest = &note;
    adorned += note.signs.ornament == Ornament::none ? 0 : 1;
  }
  if (adorned == 1 && chord.front().signs.ornament != Ornament::none)
    std::swap(chord.front().signs.ornament, highest->signs.ornament);
  for (WrittenNote& note : chord) note.signs.share(common);
}

void Budget::spend(const Measure& where, std::size_t measures_and_marks, std::size_t notes) {
  measures_and_marks_ += measures_and_marks;
  notes_ += notes;
  if (notes_ > limits::max_notes) fail(where, too_many_notes());
  if (measures_and_marks_ > limits::max_measures) {
    fail(where, formatted("with all voices and repeats, there are more than the limit of {} "
                          "measures and marks",
                          limits::max_measures));
  }
}

void Budget::spend(double measures_and_marks, double notes) {
  const auto count = [](double value) {
    return static_cast<std::size_t>(std::min(value, limits::max_length));
  };
  static const Measure nowhere;
  spend(nowhere, count(measures_and_marks), count(notes));
}

void Budget::fail(const Measure& where, std::string_view message) const {
  throw Error(formatted("{}{}: {}", name_, where.place, message));
}

void learn_spelling(int white_key, double alteration, Spelling& spelling) {
  if (std::abs(alteration) > 2 || alteration != std::floor(alteration)) return;
  const auto sharps = static_cast<int>(alteration);
  spelling.add_name(white_key + sharps, sharps);
}

int drum_on_staff(int key, bool has_cross_head) {
  struct Place {
    int highest_key;
    std::string_view plain;
    std::string_view crossed;
  };
  static constexpr std::array<Place, 9> places{{{62, "kick-2", "pedal-hihat"},
                                                {65, "kick", "pedal-hihat"},
                                                {67, "low-floor-tom", "side-stick"},
                                                {69, "high-floor-tom", "side-stick"},
                                                {72, "snare", "side-stick"},
                                                {74, "mid-tom", "ride-2"},
                                                {76, "high-mid-tom", "cowbell"},
                                                {77, "high-tom", "ride"},
                                                {79, "hihat", "hihat"}}};
  for (const Place& place : places) {
    if (key <= place.highest_key) return parse_drum(has_cross_head ? place.crossed : place.plain);
  }
  return parse_drum("crash");
}

}  // namespace beatsynth::sheet

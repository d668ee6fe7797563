#include "score/musicxml/barlines.hpp"

#include <algorithm>
#include <bit>

#include "core/limits.hpp"
#include "score/sheet/repeats.hpp"
#include "text/words.hpp"

namespace beatsynth::musicxml {
namespace {

sheet::Label label_on(const Element& barline, std::string_view sign) {
  return std::max(sheet::label_of(barline.attribute(sign)),
                  barline[sign] ? sheet::Label::unnamed : sheet::Label::none);
}

}  // namespace

void BarlineReader::read(const Element& barline, MeasureDraft& draft) {
  const Element& repeat = barline["repeat"];
  const Element& ending = barline["ending"];
  const bool starts_repeat = repeat.attribute("direction") == "forward";
  const bool ends_repeat = repeat && !starts_repeat;
  const std::string_view location = barline.attribute("location");
  const bool is_left =
      location == "left" || (location.empty() && draft.position == 0 && starts_repeat);
  sheet::Opening& opening = is_left ? draft.measure.opening : draft.next;
  sheet::Closing& closing = is_left ? draft.previous : draft.measure.closing;

  opening.add({.starts_repeat = starts_repeat,
               .segno = label_on(barline, "segno"),
               .coda = label_on(barline, "coda")});
  if (barline["fermata"]) draft.sheet.omissions.add(sheet::Omission::fermata);
  // A first ending that is only closed has one measure.
  const bool opens_ending = ending.attribute("type") == "start";
  if (opens_ending ||
      (ending && ends_repeat && !is_in_ending_ && ending.attribute("number") == "1"))
    open_ending(ending, draft);

  if (ends_repeat) {
    const auto times =
        draft.number(repeat.attribute("times"), "count of a repeat", 0, limits::max_repeat_times);
    closing.times = std::max(1, static_cast<int>(times.value_or(2)));
    closing.repeats_after_jump = repeat.attribute("after-jump") == "yes";
    // An ending that is played once would not have the sign, if it did not lead back.
    if (is_in_ending_ && std::has_single_bit(ending_))
      closing.times = std::max(closing.times, sheet::highest_pass(ending_) + 1);
  }
  if (ending && !opens_ending) closing.closes_ending = true;
  if (!opens_ending && (ending || repeat)) is_in_ending_ = false;
}

// Without a number, it is the first, or the second if the last was the first.
void BarlineReader::open_ending(const Element& ending, MeasureDraft& draft) {
  const std::string_view number = ending.attribute("number");
  const auto passes = sheet::read_passes(has_digit(number) ? number : ending.text);
  if (!passes) draft.fail(ending_past_limits());
  ending_ = *passes != 0 ? *passes : sheet::Passes{1} << (ending_ == 1 ? 1 : 0);
  is_in_ending_ = true;
  draft.measure.opening.ending = ending_;
}

}  // namespace beatsynth::musicxml

// Repeats, endings and the signs on bar lines.
#include "formats/musicxml/part.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

#include "formats/sheet/page.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::musicxml {
namespace {

sheet::Label label_on(const Element& barline, std::string_view sign) {
  return std::max(sheet::label_of(barline.attribute(sign)),
                  barline[sign] ? sheet::Label::unnamed : sheet::Label::none);
}

}  // namespace

void BarlineReader::read(const Element& barline, MeasureBuilder& builder) {
  sheet::Signs signs = read_signs(barline, builder);
  const std::string_view location = barline.attribute("location");
  if (const Element& fermata = barline["fermata"]) {
    builder.sheet.omissions.add(sheet::Omission::fermata);
    // The measure's length is not known yet, so its end is a place past all others.
    const bool ends_measure = location.empty() || location == "right";
    builder.add({sheet::Direction::Kind::pause, ends_measure ? HUGE_VAL : builder.position,
                 fermata_factor(fermata)});
  }
  if (location == "middle" && builder.position > 0) {
    builder.inner.push_back({.at = sheet::on_grid(builder.position)});
    if (barline["repeat"] || barline["ending"] || signs.opening.is_target())
      builder.inner.back().signs = signs;
    return;
  }

  // On either side, an ending starts with this measure.
  builder.measure.opening.add({.ending = std::exchange(signs.opening.ending, 0)});
  const bool is_left = location == "left" || location == "middle" ||
                       (location.empty() && builder.position == 0 && signs.opening.starts_repeat);
  (is_left ? builder.measure.opening : builder.next).add(signs.opening);
  (is_left ? builder.previous : builder.measure.closing).add(signs.closing);
}

sheet::Signs BarlineReader::read_signs(const Element& barline, const MeasureBuilder& builder) {
  const Element& repeat = barline["repeat"];
  const Element& ending = barline["ending"];
  const bool starts_repeat = repeat.attribute("direction") == "forward";
  const bool ends_repeat = repeat && !starts_repeat;
  const bool opens_ending = ending.attribute("type") == "start";
  sheet::Signs signs{{.starts_repeat = starts_repeat,
                      .segno = label_on(barline, "segno"),
                      .coda = label_on(barline, "coda")},
                     {.closes_ending = ending && !opens_ending}};
  // A first ending that is only closed has one measure.
  if (opens_ending || (ends_repeat && !is_in_ending_ && ending.attribute("number") == "1")) {
    open_ending(ending, builder);
    signs.opening.ending = ending_;
  }

  if (ends_repeat) {
    const auto times =
        builder.number(repeat.attribute("times"), "count of a repeat", 0, limits::max_repeat_times);
    // An ending that is played once would not have the sign, if it did not lead back.
    const int least =
        is_in_ending_ && std::has_single_bit(ending_) ? sheet::highest_pass(ending_) + 1 : 1;
    signs.closing.times = std::max(least, static_cast<int>(times.value_or(2)));
    signs.closing.repeats_after_jump = repeat.attribute("after-jump") == "yes";
  }
  if (!opens_ending && (ending || repeat)) is_in_ending_ = false;
  return signs;
}

// An ending without a number is the first, or the second if the one before was the first.
void BarlineReader::open_ending(const Element& ending, const MeasureBuilder& builder) {
  const std::string_view number = ending.attribute("number");
  const auto passes = sheet::read_passes(has_digit(number) ? number : ending.text);
  if (!passes) builder.fail(ending_past_limits());
  ending_ = *passes != 0 ? *passes : sheet::Passes{1} << (ending_ == 1 ? 1 : 0);
  is_in_ending_ = true;
}

}  // namespace beatsynth::musicxml

#include "formats/musicxml/measure_builder.hpp"

#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::musicxml {

void MeasureBuilder::move_to(double place) {
  position = std::max(0.0, place);
  measure.length = std::max(measure.length, position);
}

void MeasureBuilder::add(const sheet::Direction& direction) {
  if (sheet.is_interpreted) measure.directions.push_back(direction);
}

std::optional<double> MeasureBuilder::number(std::string_view text, std::string_view what,
                                             double low, double high) const {
  if (text.empty()) return std::nullopt;
  const std::optional<double> value = parse_quantity(text);
  if (!value || *value < low || *value > high)
    fail(formatted("the {} {} is not a number from {:g} to {:g}", what, quote(text), low, high));
  return value;
}

std::optional<double> MeasureBuilder::quarters(const Element& element) const {
  const double low = element.name == "offset" ? -limits::max_length : 0;
  const std::optional<double> count = number(element.text, element.name, low, limits::max_length);
  return count ? std::optional(*count / divisions.value_or(1)) : std::nullopt;
}

void MeasureBuilder::fail(std::string_view message) const {
  throw Error(formatted("{}{}: {}", sheet.name, measure.place, message));
}

std::optional<double> length_of_type(std::string_view type, int dots) {
  double length = 32;
  for (const std::string_view name :
       {"maxima", "long", "breve", "whole", "half", "quarter", "eighth", "16th", "32nd", "64th",
        "128th", "256th", "512th", "1024th"}) {
    if (name == type) return length * (2 - std::exp2(-dots));
    length /= 2;
  }
  return std::nullopt;
}

}  // namespace beatsynth::musicxml

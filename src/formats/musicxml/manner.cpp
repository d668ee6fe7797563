// The directions that only an interpretation plays: the pedal, the swing, and a tempo's dashes.
#include "formats/musicxml/measure_builder.hpp"

#include <algorithm>

#include "formats/text/words.hpp"

namespace beatsynth::musicxml {
namespace {

using sheet::Direction;
using sheet::Omission;

void read_swing(const Element& swing, double at, MeasureBuilder& builder) {
  constexpr double least_share = 0.1;
  if (!swing["straight"]) builder.sheet.omissions.add(Omission::swing);
  const auto part = [&](std::string_view name, int usual) {
    return static_cast<double>(parse_whole(swing[name].text, 1, 1000).value_or(usual));
  };
  const double share = part("first", 2) / (part("first", 2) + part("second", 1));
  builder.add(
      {Direction::Kind::swing, at,
       swing["straight"] ? sheet::no_swing : std::clamp(share, least_share, 1 - least_share),
       swing["swing-type"].text == "16th" ? 0.5 : 1});
}

// A damper pedal's value is "yes", "no" or a percentage.
void read_damper(std::string_view value, double at, MeasureBuilder& builder) {
  if (value.empty()) return;
  const bool is_down = value == "yes" || parse_quantity(value) >= 50;
  builder.add({is_down ? Direction::Kind::pedal_down : Direction::Kind::pedal_up, at});
}

void read_pedal(std::string_view type, double at, MeasureBuilder& builder) {
  if (type == "start") builder.sheet.omissions.add(Omission::pedal);
  if (is_one_of(type, "stop change discontinue")) builder.add({Direction::Kind::pedal_up, at});
  if (is_one_of(type, "start change resume")) builder.add({Direction::Kind::pedal_down, at});
  if (type == "sostenuto") builder.add({Direction::Kind::sostenuto, at});
}

// Dashes or a bracket show how long a change of tempo lasts, if they start with its words.
void read_dashes(const Element& dashes, bool changes_tempo, double at, MeasureBuilder& builder) {
  const std::string number = dashes.name + std::string(dashes.attribute("number"));
  const std::string_view type = dashes.attribute("type");
  if (type == "start" && changes_tempo) builder.tempo_dashes = number;
  if (type != "stop" || builder.tempo_dashes != number) return;
  builder.tempo_dashes.reset();
  builder.add({Direction::Kind::change_end, at});
}

}  // namespace

void read_lines(const Element& direction, bool changes_tempo, double at, MeasureBuilder& builder) {
  for (const Element& type : direction.children) {
    if (type.name != "direction-type") continue;
    for (const Element& line : type.children) {
      if (line.name == "pedal") read_pedal(line.attribute("type"), at, builder);
      if (line.name == "dashes" || line.name == "bracket")
        read_dashes(line, changes_tempo, at, builder);
    }
  }
}

void read_manner(const Element& sound, double at, MeasureBuilder& builder) {
  if (sound["swing"]) read_swing(sound["swing"], at, builder);
  read_damper(sound.attribute("damper-pedal"), at, builder);
}

}  // namespace beatsynth::musicxml

// The values in a note element.
#include "formats/musicxml/measure_builder.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::musicxml {
namespace {

int read_white_key(std::string_view step, std::string_view octave, const MeasureBuilder& builder) {
  const std::optional<int> natural = step.size() == 1 ? natural_key(step.front()) : std::nullopt;
  if (!natural) builder.fail(formatted("the step {} is not a letter from A to G", quote(step)));
  const std::optional<double> number = builder.number(octave, "octave", -1, 10);
  if (!number) builder.fail("a note has no octave");
  return *natural + 12 * (static_cast<int>(*number) - 4);
}

// Some programs draw a quarter tone and leave the pitch unaltered.
double quarter_tones_in(std::string_view accidental) {
  const double sign = accidental.ends_with("flat") ? -1 : 1;
  if (accidental.starts_with("quarter-")) return sign * 0.5;
  return accidental.starts_with("three-quarters-") ? sign * 1.5 : 0;
}

std::optional<double> shown_length(const Element& note, const MeasureBuilder& builder) {
  const std::optional<double> plain = shown_value(note);
  if (!plain) return std::nullopt;
  const auto count = [&](std::string_view what) {
    return builder.number(note["time-modification"][what].text, what, 1, limits::max_length)
        .value_or(1);
  };
  return *plain * count("normal-notes") / count("actual-notes");
}

/// Gathers a note's tie elements, which give the sound, and its tied elements, which are drawn.
class TieMarks {
 public:
  void take(const Element& mark) {
    const std::string_view type = mark.attribute("type");
    const bool is_drawn = mark.name == "tied";
    if (type == "let-ring") rings_ = true;
    if (type == "continue") continues_ = true;
    if (type == "start" && is_drawn) drawn_start_ = &mark;
    if (type == "start") ++starts_;
    if (type != "stop") return;
    // A tie that is drawn on one note alone starts and then stops there.
    if (is_drawn && drawn_start_ != nullptr &&
        drawn_start_->attribute("number") == mark.attribute("number"))
      is_one_sided_ = true;
    stops_ = true;
  }

  void apply(sheet::WrittenNote& written, sheet::Omissions& omissions) const {
    // Beside a start or a stop, "continue" only carries that tie over a line break.
    const bool only_continues = continues_ && starts_ == 0 && !stops_;
    written.starts_tie = starts_ > 0 || only_continues;
    written.ends_tie = stops_ || only_continues;
    written.has_one_sided_tie = (is_one_sided_ && starts_ == 1) || (rings_ && starts_ > 0);
    if (rings_) omissions.add(sheet::Omission::let_ring);
  }

 private:
  const Element* drawn_start_ = nullptr;
  int starts_ = 0;
  bool stops_ = false;
  bool continues_ = false;
  bool rings_ = false;
  bool is_one_sided_ = false;
};

double read_delay(const Element& note, std::string_view attribute, const MeasureBuilder& builder) {
  const std::optional<double> count =
      builder.number(note.attribute(attribute), attribute, -limits::max_length, limits::max_length);
  return count.value_or(0) / builder.divisions.value_or(1);
}

void count_omission(const Element& notation, sheet::Omissions& omissions) {
  const std::string& name = notation.name;
  if (name == "fermata") omissions.add(sheet::Omission::fermata);
  if (name == "articulations" && !notation.children.empty())
    omissions.add(sheet::Omission::articulation);
  const bool is_ornament = (name == "ornaments" && !notation.children.empty()) ||
                           name == "arpeggiate" || name == "glissando" || name == "slide" ||
                           notation["bend"];
  if (is_ornament && notation.attribute("type") != "stop") omissions.add(sheet::Omission::ornament);
}

}  // namespace

std::optional<double> shown_value(const Element& note) {
  const auto dots = std::count_if(note.children.begin(), note.children.end(),
                                  [](const Element& child) { return child.name == "dot"; });
  return length_of_type(note["type"].text, static_cast<int>(dots));
}

std::optional<double> read_length(const Element& note, MeasureBuilder& builder) {
  const std::optional<double> length = builder.quarters(note["duration"]);
  if (length && builder.divisions) return length;
  const std::optional<double> shown = shown_length(note, builder);
  if (!length && !shown && !note["rest"]) builder.fail("a note has no duration");
  if (length && shown && *length > 0) builder.divisions = *length / *shown;
  return shown ? shown : length;
}

WrittenPitch read_pitch(const Element& note, const MeasureBuilder& builder) {
  const Element& pitch = note["pitch"];
  if (!pitch) builder.fail("a note has no pitch, and is no rest");
  const int white_key = read_white_key(pitch["step"].text, pitch["octave"].text, builder);
  double alter =
      builder.number(pitch["alter"].text, "alteration", -limits::max_pitch, limits::max_pitch)
          .value_or(0);
  if (alter == 0) alter = quarter_tones_in(note["accidental"].text);
  return {white_key, alter};
}

double read_key(const Element& note, bool sounds_as_written, MeasureBuilder& builder) {
  const auto [white_key, alteration] = read_pitch(note, builder);
  if (sounds_as_written) sheet::learn_spelling(white_key, alteration, builder.sheet.spelling);
  return white_key + alteration;
}

int read_drum(const Element& note, const MeasureBuilder& builder) {
  constexpr int middle_line = 71;
  int key = middle_line;
  if (const Element& shown = note["unpitched"]; shown["display-step"])
    key = read_white_key(shown["display-step"].text, shown["display-octave"].text, builder);
  if (const Element& pitch = note["pitch"])
    key = read_white_key(pitch["step"].text, pitch["octave"].text, builder);
  return sheet::drum_on_staff(key, is_one_of(note["notehead"].text, "x cross circle-x"));
}

void read_notations(const Element& note, sheet::WrittenNote& written, MeasureBuilder& builder) {
  const std::optional<sheet::Passes> only = sheet::read_passes(note.attribute("time-only"));
  if (!only) builder.fail(ending_past_limits());
  written.only = *only;
  written.attack = read_delay(note, "attack", builder);
  written.release = read_delay(note, "release", builder);
  const bool is_first_of_chord = !note["chord"];
  TieMarks ties;
  for (const Element& child : note.children) {
    if (child.name == "tie") ties.take(child);
    if (child.name != "notations") continue;
    for (const Element& notation : child.children) {
      if (notation.name == "tied") ties.take(notation);
      if (notation.name == "dynamics") read_dynamics(notation, written.at, builder);
      if (is_first_of_chord) count_omission(notation, builder.sheet.omissions);
    }
  }
  ties.apply(written, builder.sheet.omissions);
}

}  // namespace beatsynth::musicxml

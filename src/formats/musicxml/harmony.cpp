// A harmony element as a chord symbol.
#include "formats/musicxml/measure_builder.hpp"

#include <algorithm>
#include <array>

#include "formats/text/words.hpp"

namespace beatsynth::musicxml {
namespace {

// Each of MusicXML's kinds, as a lead sheet would write it after the root.
constexpr std::array<std::pair<std::string_view, std::string_view>, 30> chord_kinds{{
    {"major neapolitan", ""},
    {"minor", "m"},
    {"augmented", "aug"},
    {"diminished", "dim"},
    {"dominant dominant-seventh german", "7"},
    {"major-seventh", "maj7"},
    {"minor-seventh", "m7"},
    {"diminished-seventh", "dim7"},
    {"augmented-seventh", "aug7"},
    {"augmented-ninth", "aug9"},
    {"half-diminished tristan", "m7b5"},
    {"major-minor minor-major", "m(maj7)"},
    {"major-sixth", "6"},
    {"minor-sixth", "m6"},
    {"dominant-ninth", "9"},
    {"major-ninth", "maj9"},
    {"minor-ninth", "m9"},
    {"dominant-11th", "11"},
    {"major-11th", "maj11"},
    {"minor-11th", "m11"},
    {"dominant-13th", "13"},
    {"major-13th", "maj13"},
    {"minor-13th", "m13"},
    {"suspended-second", "sus2"},
    {"suspended-fourth", "sus4"},
    {"suspended-fourth-seventh", "7sus4"},
    {"italian", "7no5"},
    {"french", "7b5"},
    {"pedal", "no3no5"},
    {"power", "5"},
}};

std::optional<sheet::Intervals> tones_of(const Element& kind, bool has_degrees) {
  for (const auto& [names, symbol] : chord_kinds) {
    if (is_one_of(kind.text, names)) return sheet::Intervals::of_kind(symbol);
  }
  if (kind.text != "other") return sheet::Intervals::of_kind(kind.text);
  // Its degrees list all of its tones, or else only its text tells.
  return sheet::Intervals::of_kind(has_degrees ? "no3no5" : kind.attribute("text"));
}

void apply_degree(const Element& degree, sheet::Intervals& tones) {
  const auto value = parse_whole(degree["degree-value"].text, 1, 13);
  if (!value) return;
  const auto number = static_cast<int>(*value);
  const auto alteration =
      static_cast<int>(parse_whole(degree["degree-alter"].text, -2, 2).value_or(0));
  const std::string& type = degree["degree-type"].text;
  if (type == "subtract") {
    tones.remove(number);
  } else if (type == "alter") {
    tones.alter(number, alteration);
  } else {
    // Some programs write a flat fifth as an added one.
    if (number == 5 && alteration != 0 && tones.has(7)) tones.remove(number);
    tones.add(number, alteration);
  }
}

// `name` is "root" or "bass".
std::optional<double> note_in(const Element& harmony, const std::string& name) {
  std::string_view step = harmony[name][name + "-step"].text;
  const std::optional<double> note = sheet::take_chord_note(step);
  const double alteration = parse_quantity(harmony[name][name + "-alter"].text).value_or(0);
  return note ? std::optional(*note + std::clamp(alteration, -12.0, 12.0)) : std::nullopt;
}

// The half steps from the root to the bass of an inversion.
int inverted_bass(const sheet::Intervals& tones, std::int64_t inversion) {
  for (int step = 0; step < sheet::Intervals::span; ++step) {
    if (tones.has(step) && inversion-- == 0) return step;
  }
  return 0;
}

std::optional<sheet::Chord> chord_in(const Element& harmony, double transposition) {
  const Element& kind = harmony["kind"];
  if (kind.text == "none") return sheet::Chord{};
  const std::optional<double> root = note_in(harmony, "root");
  std::optional<sheet::Intervals> tones = tones_of(kind, static_cast<bool>(harmony["degree"]));
  if (!root || !tones) return std::nullopt;

  // Of a polychord, only the first is played.
  int roots = 0;
  for (const Element& child : harmony.children) {
    roots += child.name == "root" ? 1 : 0;
    if (child.name == "degree" && roots == 1) apply_degree(child, *tones);
  }
  const auto inversion = parse_whole(harmony["inversion"].text, 0, sheet::Intervals::span);
  const double bass =
      note_in(harmony, "bass").value_or(*root + inverted_bass(*tones, inversion.value_or(0)));
  return sheet::Chord{*root + transposition, *tones, bass + transposition};
}

}  // namespace

void read_harmony(const Element& harmony, double transposition, MeasureBuilder& builder) {
  const std::optional<sheet::Chord> chord = chord_in(harmony, transposition);
  if (!chord) return builder.sheet.omissions.add(sheet::Omission::unknown_chord);
  const double at =
      std::max(0.0, builder.position + builder.quarters(harmony["offset"]).value_or(0));
  std::vector<sheet::ChordSymbol>& chords = builder.measure.chords;
  // A second symbol in one place is an alternative.
  if (chords.empty() || chords.back().at != at) chords.push_back({at, *chord});
}

}  // namespace beatsynth::musicxml

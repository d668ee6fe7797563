// What a measure says beside its notes: tempo, dynamics and jumps.
#include "formats/musicxml/measure_builder.hpp"

#include <algorithm>
#include <array>

#include "base/limits.hpp"
#include "formats/sheet/dynamics.hpp"
#include "formats/sheet/page.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::musicxml {
namespace {

using sheet::Direction;
using sheet::Label;
using sheet::Mark;
using sheet::Omission;

// Each kind of sign finds its place on its own.
void add_signs(const sheet::Signs& signs, double at, bool is_sounded, MeasureBuilder& builder) {
  using Kind = PlacedSign::Kind;
  const auto add = [&](Kind kind, const sheet::Opening& opening, const sheet::Closing& closing) {
    builder.placed.push_back({kind, 0, sheet::on_grid(at), {opening, closing}, is_sounded});
  };
  const auto& [opening, closing] = signs;
  if (opening.starts_repeat) add(Kind::repeat, {.starts_repeat = true}, {});
  if (opening.segno != Label::none) add(Kind::segno, {.segno = opening.segno}, {});
  if (opening.coda != Label::none) add(Kind::coda, {.coda = opening.coda}, {});
  if (closing.fine) add(Kind::fine, {}, {.fine = true});
  if (closing.to_coda != Label::none) add(Kind::to_coda, {}, {.to_coda = closing.to_coda});
  if (closing.jumps() || closing.goal != sheet::Goal::any) {
    add(Kind::jump, {},
        {.da_capo = closing.da_capo, .dal_segno = closing.dal_segno, .goal = closing.goal});
  }
}

// Returns whether there is a tempo. In MusicXML, 0 means that the program should ask its user.
bool add_tempo(double bpm, double at, MeasureBuilder& builder) {
  if (bpm == 0) return false;
  if (!(bpm >= limits::min_bpm && bpm <= limits::max_bpm)) builder.fail(tempo_past_limits(bpm));
  builder.measure.marks.push_back({Mark::Kind::tempo, at, bpm});
  return true;
}

bool read_metronome(const Element& metronome, double at, MeasureBuilder& builder) {
  struct Beat {
    std::string_view type;
    int dots = 0;
    double tied = 0;

    [[nodiscard]] double length() const { return length_of_type(type, dots).value_or(0) + tied; }
  };
  std::vector<Beat> beats;
  for (const Element& child : metronome.children) {
    if (child.name == "beat-unit") beats.push_back({child.text});
    if (beats.empty()) continue;
    if (child.name == "beat-unit-dot") ++beats.back().dots;
    if (child.name == "beat-unit-tied")
      beats.back().tied += Beat{child["beat-unit"].text, child["beat-unit-dot"] ? 1 : 0}.length();
  }
  if (beats.size() == 2 && beats[0].length() > 0 && beats[1].length() > 0) {
    builder.measure.marks.push_back(
        {Mark::Kind::modulation, at, beats[1].length() / beats[0].length()});
    return true;
  }

  if (const Element& note = metronome["metronome-note"]; note["metronome-beam"]) {
    builder.sheet.omissions.add(Omission::swing);
    const double pair = note["metronome-type"].text == "16th" ? 0.5 : 1;
    builder.add({Direction::Kind::swing, at, sheet::triplet_swing, pair});
  } else if (note) {
    builder.sheet.omissions.add(Omission::unknown_tempo);
  }

  const double count = first_number_in(metronome["per-minute"].text).value_or(0);
  return !beats.empty() && add_tempo(beats[0].length() * count, at, builder);
}

struct Sounding {
  bool has_tempo = false;
  bool has_signs = false;
};

Sounding read_tempo_and_signs(const Element& sound, double at, MeasureBuilder& builder) {
  if (!sound) return {};

  sheet::Signs signs;
  signs.opening.starts_repeat = sound.attribute("forward-repeat") == "yes";
  signs.opening.segno = sheet::label_of(sound.attribute("segno"));
  signs.opening.coda = sheet::label_of(sound.attribute("coda"));
  signs.closing.dal_segno = sheet::label_of(sound.attribute("dalsegno"));
  signs.closing.to_coda = sheet::label_of(sound.attribute("tocoda"));
  signs.closing.da_capo = sound.attribute("dacapo") == "yes";
  signs.closing.fine = !sound.attribute("fine").empty() && sound.attribute("fine") != "no";
  add_signs(signs, at, true, builder);

  const auto bpm = builder.number(sound.attribute("tempo"), "tempo", 0, limits::max_length);
  return {add_tempo(bpm.value_or(0), at, builder), signs.closing.jumps() ||
                                                       signs.closing.to_coda != Label::none ||
                                                       signs.opening.is_target()};
}

double place_of_sound(const Element& sound, const Element& offset, const MeasureBuilder& builder) {
  std::optional<double> shift = builder.quarters(sound["offset"]);
  if (!shift && offset.attribute("sound") == "yes") shift = builder.quarters(offset);
  return std::max(0.0, builder.position + shift.value_or(0));
}

// The quarter notes a minute in "Allegro (♩. = 60)".
std::optional<double> tempo_in_words(std::string_view text) {
  // As Unicode, SMuFL and the older music fonts have them.
  static constexpr std::array<std::pair<std::string_view, double>, 3> beats{
      {{"♩ \uE1D5 \uECA5 q", 1}, {"♪ \uE1D7 \uECA7 e", 0.5}, {"\uE1D3 \uECA3 h", 2}}};
  const std::size_t sign = text.find('=');
  if (sign == std::string_view::npos) return std::nullopt;
  std::string_view beat = trim(text.substr(0, sign));
  const bool is_dotted = beat.ends_with('.');
  if (is_dotted) beat = trim(beat.substr(0, beat.size() - 1));
  beat.remove_prefix(beat.find_last_of(" (") + 1);
  const std::optional<double> count = first_number_in(text.substr(sign));
  for (const auto& [signs, quarters] : beats) {
    if (count && is_one_of(beat, signs)) return *count * quarters * (is_dotted ? 1.5 : 1);
  }
  return std::nullopt;
}

// The marks in "p dolce", "sempre ff" or "poco a poco cresc.".
std::vector<Mark> dynamics_in_words(std::string_view text, double at) {
  // In a sentence, or with a stop, a "p" may be anything.
  constexpr std::size_t most_words = 3;
  const std::vector<std::string_view> words = split(text, ' ');
  std::vector<Mark> marks;
  for (const std::string_view word : words) {
    const bool is_clear = words.size() == 1 || (words.size() <= most_words && !word.ends_with('.'));
    for (const Mark& mark : sheet::dynamic_marks(word, at)) {
      if (is_clear || mark.kind == Mark::Kind::hairpin) marks.push_back(mark);
    }
  }
  return marks;
}

void read_words(std::string_view text, Sounding sounding, double at, MeasureBuilder& builder) {
  if (auto signs = sheet::signs_in_words(text)) {
    if (sounding.has_signs) signs = {{}, {.goal = signs->closing.goal}};
    return add_signs(*signs, at, false, builder);
  }
  if (!sounding.has_tempo)
    sounding.has_tempo = add_tempo(tempo_in_words(text).value_or(0), at, builder);
  if (!sounding.has_signs && sheet::mentions_jump(text))
    builder.sheet.omissions.add(Omission::jump_in_words);
  const std::vector<Direction> directions = sheet::directions_in(text, at);
  builder.sheet.omissions.add_words(directions, sounding.has_tempo);
  for (const Direction& direction : directions) builder.add(direction);
  for (const Mark& mark : dynamics_in_words(text, at)) builder.measure.marks.push_back(mark);
}

void read_symbol(const Element& symbol, const Element& offset, double at, MeasureBuilder& builder) {
  const std::string_view type = symbol.attribute("type");
  if (symbol.name == "dynamics") read_dynamics(symbol, at, builder);
  if (symbol.name != "wedge" || type == "continue") return;
  // Only its offset tells where a hairpin lies within a held note.
  if (builder.sheet.is_interpreted && offset)
    at = std::max(0.0, builder.position + builder.quarters(offset).value_or(0));
  builder.measure.marks.push_back({type == "stop" ? Mark::Kind::hairpin_end : Mark::Kind::hairpin,
                                   at, type == "crescendo" ? 1.0 : -1.0});
}

// A sound element gives the direction's level as a number. Beside an accent it is ignored.
void read_loudness(const Element& sound, std::size_t first_mark, double at,
                   MeasureBuilder& builder) {
  const std::optional<double> velocity = read_velocity(sound);
  if (!velocity || *velocity == 0) return;
  std::vector<Mark>& marks = builder.measure.marks;
  for (std::size_t i = first_mark; i < marks.size(); ++i) {
    if (marks[i].kind == Mark::Kind::accent) return;
    if (marks[i].kind == Mark::Kind::level) marks[i].value = *velocity;
  }
  marks.push_back({Mark::Kind::level, at, *velocity});
}

}  // namespace

void read_direction(const Element& direction, MeasureBuilder& builder) {
  const Element& sound = direction["sound"];
  const double at = place_of_sound(sound, direction["offset"], builder);
  const std::size_t first_mark = builder.measure.marks.size();
  const bool is_lower = parse_number(direction["staff"].text) > 1;
  Sounding sounding = read_tempo_and_signs(sound, at, builder);

  std::string words;
  std::string_view glyph;
  for (const Element& type : direction.children) {
    if (type.name != "direction-type") continue;
    for (const Element& symbol : type.children) {
      if (symbol.name == "words") words.append(" ").append(symbol.text);
      if (symbol.name == "segno" || symbol.name == "coda") glyph = symbol.name;
      if (symbol.name == "metronome" && !sounding.has_tempo)
        sounding.has_tempo = read_metronome(symbol, at, builder);
      read_symbol(symbol, direction["offset"], at, builder);
    }
  }
  // Beside "To Coda" or "D.S.", the sign is part of the words.
  if (!glyph.empty() && !sheet::signs_in_words(words)) read_words(glyph, sounding, at, builder);
  const std::vector<Direction>& directions = builder.measure.directions;
  const std::size_t first_worded = directions.size();
  if (!words.empty()) read_words(trim(words), sounding, at, builder);
  read_lines(direction, directions.size() > first_worded && directions.back().is_about_tempo(), at,
             builder);
  // It comes after the words, so that its numbers hold.
  read_manner(sound, at, builder);
  read_loudness(sound, first_mark, at, builder);
  for (std::size_t i = first_mark; i < builder.measure.marks.size(); ++i)
    builder.measure.marks[i].is_on_lower_staff = is_lower;
}

void read_sound(const Element& sound, MeasureBuilder& builder) {
  const double at = place_of_sound(sound, {}, builder);
  read_tempo_and_signs(sound, at, builder);
  read_manner(sound, at, builder);
  read_loudness(sound, builder.measure.marks.size(), at, builder);
}

void read_dynamics(const Element& dynamics, double at, MeasureBuilder& builder) {
  for (const Element& sign : dynamics.children) {
    const std::string& word = sign.name == "other-dynamics" ? sign.text : sign.name;
    for (const Mark& mark : sheet::dynamic_marks(word, at)) builder.measure.marks.push_back(mark);
  }
}

std::optional<double> read_velocity(const Element& element) {
  constexpr double velocity_of_100_percent = 90;
  const std::optional<double> percent = parse_quantity(element.attribute("dynamics"));
  if (!percent || *percent < 0) return std::nullopt;
  return std::min(*percent / 100 * velocity_of_100_percent, full_velocity);
}

}  // namespace beatsynth::musicxml

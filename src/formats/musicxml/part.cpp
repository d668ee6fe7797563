#include "formats/musicxml/part.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "formats/text/words.hpp"

namespace beatsynth::musicxml {
namespace {

int staff_number(std::string_view text, int otherwise, const MeasureBuilder& builder) {
  return static_cast<int>(
      builder.number(text, "staff", 0, limits::max_sheet_voices).value_or(otherwise));
}

// Such as 3+2 over 8, or several of those in a row.
std::optional<Metre> metre_of(const Element& time) {
  double length = 0;
  double beat_type = 4;
  double beats = 0;
  for (const Element& child : time.children) {
    if (child.name == "beats") {
      for (const std::string_view term : split(child.text, '+'))
        beats += parse_number(term).value_or(0);
    } else if (const auto type = parse_number(child.text); child.name == "beat-type" && type > 0) {
      beat_type = type.value_or(1);
      length += 4 * std::exchange(beats, 0) / beat_type;
    }
  }
  return length > 0 ? std::optional(Metre{length * beat_type / 4, beat_type}) : std::nullopt;
}

}  // namespace

void PartReader::read_measure(const Element& music, const MeasureHead& head, sheet::Sheet& sheet,
                              sheet::Budget& budget) {
  MeasureBuilder builder{
      sheet, divisions_, tempo_dashes_, {.place = head.place, .opening = next_opening_}};
  chord_start_ = 0;
  slashes_.start_measure();
  for (const Element& child : music.children) {
    if (child.name == "note") {
      read_note(child, builder);
    } else if (child.name == "backup") {
      builder.move_to(builder.position - builder.quarters(child["duration"]).value_or(0));
    } else if (child.name == "forward") {
      builder.move_to(builder.position + builder.quarters(child["duration"]).value_or(0));
    } else if (child.name == "attributes") {
      read_attributes(child, builder);
    } else if (child.name == "direction") {
      read_direction(child, builder);
      players_.read_words(child["direction-type"]["words"].text);
      players_.change(child["sound"]);
    } else if (child.name == "sound") {
      read_sound(child, builder);
      players_.change(child);
    } else if (child.name == "barline") {
      barlines_.read(child, builder);
    } else if (child.name == "harmony") {
      sheet.omissions.add(sheet::Omission::chord_symbol);
      if (!sheet.is_interpreted) continue;
      const int staff = staff_number(child["staff"].text, 1, builder);
      read_harmony(child, transposition_of(staff).half_steps, builder);
    }
  }
  signs_.finish_measure(builder);
  sound_harmonics(builder.harmonics, builder.measure.notes, sheet.omissions);
  repeat_measures(builder.measure);
  empty_lengths_.push_back(head.is_implicit ? 0 : metre_.quarters());
  builder.measure.metre = metre_;
  builder.measure.grouping = grouping_;
  const sheet::Measure& measure = builder.measure;
  const std::size_t signs = builder.inner.size() + builder.placed.size() +
                            measure.directions.size() + measure.chords.size();
  budget.spend(measure, 1 + measure.marks.size() + signs,
               measure.notes.size() + measure.graces.size());
  finish_measure(builder);
}

void PartReader::read_attributes(const Element& attributes, MeasureBuilder& builder) {
  for (const Element& child : attributes.children) {
    if (child.name == "divisions") {
      divisions_ = builder.number(child.text, "count of divisions", 1 / limits::max_length,
                                  limits::max_length);
    } else if (child.name == "time") {
      metre_ = metre_of(child).value_or(metre_);
      grouping_ = sheet::grouping_in(child["beats"].text);
    } else if (child.name == "clef") {
      percussion_staves_[staff_number(child.attribute("number"), 1, builder)] =
          child["sign"].text == "percussion";
    } else if (child.name == "key" && builder.sheet.is_interpreted) {
      signs_.set_key(child, staff_number(child.attribute("number"), 0, builder));
    } else if (child.name == "transpose") {
      read_transposition(child, builder);
    } else if (child.name == "measure-style") {
      read_style(child, builder);
    }
  }
}

void PartReader::read_transposition(const Element& transpose, const MeasureBuilder& builder) {
  const auto shift = [&](std::string_view what) {
    return builder
        .number(transpose[what].text, "transposition", -limits::max_pitch, limits::max_pitch)
        .value_or(0);
  };
  const double octave = transpose["double"].attribute("above") == "yes" ? 12 : -12;
  const int staff = staff_number(transpose.attribute("number"), 0, builder);
  if (staff == 0) transpositions_.clear();
  transpositions_[staff] = {shift("chromatic") + 12 * shift("octave-change"),
                            transpose["double"] ? octave : 0};
}

void PartReader::read_style(const Element& style, MeasureBuilder& builder) {
  if (style["beat-repeat"].attribute("type") == "start")
    builder.sheet.omissions.add(sheet::Omission::repeated_beat);
  const Element& simile = style["measure-repeat"];
  if (!simile && !style["slash"]) return;
  const int staff = staff_number(style.attribute("number"), 0, builder);
  if (!simile) return slashes_.set_style(style["slash"], staff, builder.position);
  if (staff == 0) similes_.clear();
  similes_.erase(staff);
  if (simile.attribute("type") != "start") return;
  similes_[staff] = static_cast<std::size_t>(
      builder.number(simile.text, "count of repeated measures", 1, limits::max_measures)
          .value_or(1));
}

void PartReader::read_note(const Element& note, MeasureBuilder& builder) {
  const bool is_interpreted = builder.sheet.is_interpreted;
  if (is_interpreted && !note["chord"]) signs_.finish_chord(builder);
  if (note["grace"]) return read_grace(note, builder);

  const bool is_measure_rest = note["rest"] && note["rest"].attribute("measure") == "yes";
  const double length =
      read_length(note, builder).value_or(is_measure_rest ? metre_.quarters() : 0);
  if (!note["chord"]) {
    chord_start_ = builder.position;
    builder.move_to(builder.position + length);
  }
  if (note["cue"]) {
    // Charts from iReal Pro fill their measures with small slashes.
    const bool is_slash = slashes_.slash_of(note, 1, chord_start_) != Slash::none;
    return builder.sheet.omissions.add(
        is_slash ? sheet::Omission::slash : sheet::Omission::cue_note, note["rest"] ? 0 : 1);
  }

  sheet::WrittenNote written{
      .at = chord_start_, .length = length, .staff = staff_number(note["staff"].text, 1, builder)};
  read_notations(note, written, builder);
  const std::size_t first = builder.measure.notes.size();
  add_notes(note, written, builder);
  if (is_interpreted) signs_.read(note, written, first, builder);
}

void PartReader::read_grace(const Element& note, MeasureBuilder& builder) {
  builder.sheet.omissions.add(sheet::Omission::grace_note);
  if (!builder.sheet.is_interpreted || note["cue"]) return;
  const int staff = staff_number(note["staff"].text, 1, builder);
  if (slashes_.slash_of(note, staff, builder.position) != Slash::none) return;
  // The length only keeps it from being dropped.
  sheet::WrittenNote written{.at = builder.position, .length = 1, .staff = staff};
  read_notations(note, written, builder);
  const std::size_t first = builder.measure.notes.size();
  add_notes(note, written, builder);
  signs_.read_grace(note, first, builder);
}

void PartReader::add_notes(const Element& note, sheet::WrittenNote written,
                           MeasureBuilder& builder) const {
  const std::optional<double> velocity = read_velocity(note);
  written.velocity = velocity.value_or(0);
  if (note["rest"]) {
    // Some programs write a rest under the slashes that fill a measure.
    if (slashes_.slash_of(note, written.staff, written.at) == Slash::beat)
      builder.sheet.omissions.add(sheet::Omission::slash);
    return;
  }
  if (written.length == 0 || velocity == 0) return;

  if (!note["instrument"]) return add_note(note, players_.cast_of(note, ""), written, builder);
  for (const Element& child : note.children) {
    if (child.name == "instrument")
      add_note(note, players_.cast_of(note, child.attribute("id")), written, builder);
  }
}

void PartReader::add_note(const Element& note, const Cast& cast, sheet::WrittenNote written,
                          MeasureBuilder& builder) const {
  written.player = cast.player;
  const bool is_on_drum_staff = percussion_staves_[written.staff];
  const bool is_unpitched = static_cast<bool>(note["unpitched"]);
  const bool has_drummer = cast.player.instrument == Instrument::drums ||
                           (!cast.is_pitched() && is_on_drum_staff) ||
                           (!cast.is_pitched() && is_unpitched && cast.drum);
  // A rhythm is all that a drum needs, so there only the slashes without stems are silent.
  const Slash slash = slashes_.slash_of(note, written.staff, written.at);
  if (slash == Slash::rhythm && !has_drummer)
    builder.add(
        {sheet::Direction::Kind::slash, written.at, written.ends_tie ? 0.0 : 1.0, written.length});
  if (slash == Slash::beat || (slash == Slash::rhythm && !has_drummer))
    return builder.sheet.omissions.add(sheet::Omission::slash);
  if (is_unpitched && note["lyric"] && cast.is_pitched() && !is_on_drum_staff)
    return builder.sheet.omissions.add(sheet::Omission::spoken_note);
  if (!is_unpitched && !has_drummer) return add_pitched(note, written, builder);

  written.player.instrument = Instrument::drums;
  const bool pitch_is_key = note["pitch"] && !is_on_drum_staff;
  written.key = pitch_is_key ? read_key(note, false, builder) : read_drum(note, builder);
  if (cast.drum) written.key = *cast.drum;
  builder.measure.notes.push_back(written);
}

PartReader::Transposition PartReader::transposition_of(int staff) const {
  auto found = transpositions_.find(staff);
  if (found == transpositions_.end()) found = transpositions_.find(0);
  return found == transpositions_.end() ? Transposition{} : found->second;
}

void PartReader::add_pitched(const Element& note, sheet::WrittenNote written,
                             MeasureBuilder& builder) const {
  const Transposition shift = transposition_of(written.staff);
  std::optional<Harmonic> harmonic = read_harmonic(note);
  const auto add = [&] {
    if (harmonic) {
      harmonic->note = builder.measure.notes.size();
      builder.harmonics.push_back(*harmonic);
    }
    builder.measure.notes.push_back(written);
  };
  written.key = read_key(note, shift.half_steps == 0, builder) + shift.half_steps;
  add();
  if (shift.doubling == 0) return;
  written.key += shift.doubling;
  add();
}

// The standard wants the notes under a simile sign written out, but many programs leave a rest.
void PartReader::repeat_measures(sheet::Measure& measure) const {
  for (const auto& [number, reach] : similes_) {
    const auto is_on_staff = [staff = number](const sheet::WrittenNote& note) {
      return staff == 0 || note.staff == staff;
    };
    if (reach > measures_.size() ||
        std::any_of(measure.notes.begin(), measure.notes.end(), is_on_staff))
      continue;
    const sheet::Measure& model = measures_[measures_.size() - reach];
    std::copy_if(model.notes.begin(), model.notes.end(), std::back_inserter(measure.notes),
                 is_on_staff);
    for (const sheet::GraceNote& grace : model.graces) {
      if (is_on_staff(grace.note)) measure.graces.push_back(grace);
    }
    if (measure.chords.empty()) measure.chords = model.chords;
    measure.length = std::max(measure.length, model.length);
  }
}

void PartReader::finish_measure(MeasureBuilder& builder) {
  for (PlacedSign& sign : builder.placed) {
    // Before a part's first note or after its last, a sign that ends music means the bar line.
    const bool is_at_edge = sign.at < sheet::same_place ||
                            std::abs(sign.at - builder.measure.length) < sheet::same_place;
    if (sign.closes() && is_at_edge) sign.at = HUGE_VAL;
    sign.measure = measures_.size();
    placed_signs_.push_back(sign);
  }
  next_opening_ = builder.next;
  if (!measures_.empty()) measures_.back().closing.add(builder.previous);
  for (const InnerSigns& inner : builder.inner)
    inner_signs_.push_back({measures_.size(), inner.at, inner.signs});
  measures_.push_back(std::move(builder.measure));
}

}  // namespace beatsynth::musicxml

#include "formats/musicxml/sign_reader.hpp"

#include <algorithm>
#include <cmath>
#include <span>

#include "formats/sheet/page.hpp"
#include "formats/text/words.hpp"
#include "music/pitch.hpp"

namespace beatsynth::musicxml {
namespace {

using sheet::Articulation;
using sheet::Direction;
using sheet::Ornament;

/// A wavy line that nothing stops ends at a rest, or after this many measures.
constexpr int longest_wavy_line = 8;
constexpr int most_tremolo_beams = 8;
/// A caesura is half as long as a fermata on a bar line.
constexpr double caesura_factor = 0.5;

// Without a number, a voice or an arpeggio is that of the note's staff.
std::uint8_t number_or_staff(std::string_view number, const Element& note) {
  constexpr int numbers = 128;
  const auto staff = parse_whole(note["staff"].text, 0, numbers - 1).value_or(1);
  return static_cast<std::uint8_t>(parse_whole(number, 0, numbers - 1).value_or(numbers + staff));
}

// Each note of a tremolo between two shows the length of both.
void read_tremolo(const Element& tremolo, const Element& note, double length,
                  sheet::NoteSigns& signs) {
  const std::string_view type = tremolo.attribute("type");
  const bool is_pair = type == "start" || type == "stop";
  signs.ornament = Ornament::tremolo;
  if (is_pair)
    signs.ornament =
        type == "start" ? Ornament::tremolo_with_next : Ornament::tremolo_with_previous;
  const auto beams = parse_whole(tremolo.text, 1, most_tremolo_beams);
  const double whole = is_pair ? 2 * length : length;
  const double shown = shown_value(note).value_or(whole);
  if (beams && type != "unmeasured" && whole > 0) {
    signs.stroke =
        static_cast<float>(sheet::tremolo_stroke(shown, static_cast<int>(*beams)) * whole / shown);
  }
}

// A slash has left a direction in the place of a note.
void articulate_slash(const sheet::NoteSigns& signs, double at, Direction& last) {
  if (last.kind != Direction::Kind::slash || last.at != at) return;
  last.value *= signs.velocity_factor();
  last.length *= signs.sounding_share();
}

double share_in(const Element& grace, std::string_view attribute) {
  return std::clamp(parse_quantity(grace.attribute(attribute)).value_or(0) / 100, 0.0, 1.0);
}

}  // namespace

double fermata_factor(const Element& fermata) {
  if (is_one_of(fermata.text, "angled double-angled half-curve")) return 0.5;
  return is_one_of(fermata.text, "square double-square double-dot") ? 2 : 1;
}

void SignReader::set_key(const Element& key, int staff) {
  if (staff == 0) signatures_.clear();
  Signature& signature = signatures_[staff] = {};
  constexpr std::string_view sharps = "FCGDAEB";
  const auto fifths = static_cast<int>(parse_whole(key["fifths"].text, -14, 14).value_or(0));
  for (int i = 0; i < std::abs(fifths); ++i) {
    const char letter = sharps[fifths > 0 ? i % 7 : 6 - i % 7];
    signature[pitch_class(natural_key(letter).value_or(0))] += fifths > 0 ? 1 : -1;
  }

  std::optional<int> step;
  for (const Element& child : key.children) {
    if (child.name == "key-step") step = natural_key(child.text.empty() ? ' ' : child.text.front());
    if (child.name == "key-alter" && step)
      signature[pitch_class(*step)] = parse_quantity(child.text).value_or(0);
  }
}

void SignReader::read(const Element& note, const sheet::WrittenNote& written, std::size_t first,
                      MeasureBuilder& builder) {
  at_ = written.at;
  length_ = written.length;
  const std::size_t directions = builder.measure.directions.size();
  sheet::NoteSigns signs{.line = number_or_staff(note["voice"].text, note)};
  if (note["rest"]) wavy_lines_.erase(signs.line);
  if (wavy_lines_.contains(signs.line) && !note["chord"]) signs.ornament = Ornament::trill;
  for (const Element& notations : note.children) {
    if (notations.name != "notations") continue;
    for (const Element& notation : notations.children)
      read_notation(notation, note, signs, builder);
  }

  std::vector<sheet::WrittenNote>& notes = builder.measure.notes;
  if (first == notes.size() && directions > 0 && !note["rest"] && !note["chord"])
    articulate_slash(signs, at_, builder.measure.directions[directions - 1]);
  for (std::size_t i = first; i < notes.size(); ++i) {
    notes[i].signs = signs;
    chord_.push_back({i, learn_pitch(note, notes[i], builder)});
  }
}

void SignReader::read_notation(const Element& notation, const Element& note,
                               sheet::NoteSigns& signs, MeasureBuilder& builder) {
  const std::string& name = notation.name;
  const std::string_view type = notation.attribute("type");
  if (name == "fermata")
    builder.add({Direction::Kind::fermata, at_, fermata_factor(notation), length_});
  if (name == "tied" && type == "let-ring") signs.add(Articulation::let_ring);
  if (name == "accidental-mark") read_accidental(notation, signs.ornament);
  if (name == "arpeggiate") {
    const bool falls = notation.attribute("direction") == "down";
    signs.add(falls ? Articulation::arpeggio_down : Articulation::arpeggio_up);
    signs.arpeggio = number_or_staff(notation.attribute("number"), note);
  }
  if (name == "glissando" || name == "slide") {
    const auto start = name == "slide" ? Articulation::portamento : Articulation::glissando;
    signs.add(type == "stop" ? Articulation::ends_glissando : start);
  }

  for (const Element& sign : notation.children) {
    if (name == "ornaments") read_ornament(sign, note, signs, builder);
    if (name == "articulations") signs.add(sign.name);
    if (sign.name == "caesura")
      builder.add({Direction::Kind::pause, at_ + length_, caesura_factor});
    if (sign.name == "bend") builder.sheet.omissions.add(sheet::Omission::unknown_ornament);
  }
}

void SignReader::read_ornament(const Element& ornament, const Element& note,
                               sheet::NoteSigns& signs, MeasureBuilder& builder) {
  if (ornament.name == "accidental-mark") return read_accidental(ornament, signs.ornament);
  if (ornament.name == "tremolo") return read_tremolo(ornament, note, length_, signs);
  if (ornament.name == "wavy-line") {
    if (ornament.attribute("type") == "stop") {
      wavy_lines_.erase(signs.line);
      return;
    }
    wavy_lines_[signs.line] = longest_wavy_line;
    if (signs.ornament == Ornament::none) signs.ornament = Ornament::trill;
  } else if (!signs.add(ornament.name)) {
    return builder.sheet.omissions.add(sheet::Omission::unknown_ornament);
  }

  const bool is_long = ornament.attribute("long") == "yes";
  if (is_long && signs.ornament == Ornament::mordent) signs.ornament = Ornament::long_mordent;
  if (is_long && signs.ornament == Ornament::inverted_mordent)
    signs.ornament = Ornament::long_inverted_mordent;
  if (signs.ornament == Ornament::trill && ornament.attribute("start-note") == "upper")
    signs.ornament = Ornament::trill_from_above;
  const std::string_view step = ornament.attribute("trill-step");
  if (step == "half" || step == "whole") accidentals_.half_steps = step == "half" ? 1 : 2;
}

// A turn has two neighbours. Its marks are placed above and below it, or else come in that order.
void SignReader::read_accidental(const Element& mark, Ornament ornament) {
  const bool is_turn = ornament >= Ornament::turn && ornament <= Ornament::delayed_inverted_turn;
  const std::string_view placement = mark.attribute("placement");
  bool is_below = ornament == Ornament::mordent || ornament == Ornament::long_mordent;
  if (is_turn) is_below = placement == "below" || (placement.empty() && accidentals_.above);
  (is_below ? accidentals_.below : accidentals_.above) = sheet::alteration_named(mark.text);
}

void SignReader::read_grace(const Element& note, std::size_t first, MeasureBuilder& builder) {
  const Element& grace = note["grace"];
  const double early_share = share_in(grace, "steal-time-previous");
  std::vector<sheet::WrittenNote>& notes = builder.measure.notes;
  for (std::size_t i = first; i < notes.size(); ++i) {
    sheet::WrittenNote written = notes[i];
    written.signs.line = number_or_staff(note["voice"].text, note);
    written.length = grace.attribute("slash") == "yes" ? 0 : shown_value(note).value_or(0.5);
    learn_pitch(note, written, builder);
    builder.measure.graces.push_back(
        {written, early_share > 0 ? early_share : share_in(grace, "steal-time-following"),
         note["chord"] || i > first, early_share > 0});
  }
  notes.resize(first);
  std::erase_if(builder.harmonics, [&](const Harmonic& one) { return one.note >= first; });
}

std::optional<WrittenPitch> SignReader::learn_pitch(const Element& note,
                                                    const sheet::WrittenNote& written,
                                                    const MeasureBuilder& builder) {
  if (written.player.instrument == Instrument::drums) return std::nullopt;
  const WrittenPitch pitch = read_pitch(note, builder);
  alterations_[{written.staff, pitch.white_key, sheet::on_grid(written.at)}] = pitch.alteration;
  return pitch;
}

double SignReader::alteration_at(int white_key, const sheet::WrittenNote& note) const {
  auto earlier = alterations_.upper_bound({note.staff, white_key, note.at + sheet::same_place});
  if (earlier != alterations_.begin()) {
    const auto& [staff, key, at] = (--earlier)->first;
    if (staff == note.staff && key == white_key) return earlier->second;
  }
  return signature_of(white_key, note.staff);
}

double SignReader::signature_of(int white_key, int staff) const {
  auto found = signatures_.find(staff);
  if (found == signatures_.end()) found = signatures_.find(0);
  return found == signatures_.end() ? 0 : found->second[pitch_class(white_key)];
}

void SignReader::find_neighbours(const WrittenPitch& pitch, const Accidentals& accidentals,
                                 sheet::WrittenNote& note) const {
  const auto distance = [&](int steps, std::optional<double> marked) {
    if (accidentals.half_steps) return steps * *accidentals.half_steps;
    const int white_key = sheet::white_key_beside(pitch.white_key, steps);
    return white_key + marked.value_or(alteration_at(white_key, note)) -
           (pitch.white_key + pitch.alteration);
  };
  const bool is_chromatic = pitch.alteration != signature_of(pitch.white_key, note.staff);
  note.signs.set_neighbours(distance(1, accidentals.above), distance(-1, accidentals.below),
                            distance(-2, std::nullopt),
                            is_chromatic && !accidentals.above && !accidentals.below);
}

void SignReader::finish_chord(MeasureBuilder& builder) {
  std::vector<sheet::WrittenNote>& notes = builder.measure.notes;
  if (!chord_.empty()) sheet::share_signs(std::span(notes).subspan(chord_.front().index));
  for (const ChordNote& one : chord_) {
    if (notes[one.index].signs.ornament != Ornament::none)
      adorned_.push_back({one.index, one.pitch, accidentals_});
  }
  chord_.clear();
  accidentals_ = {};
}

void SignReader::finish_measure(MeasureBuilder& builder) {
  finish_chord(builder);
  for (const auto& [index, pitch, accidentals] : adorned_) {
    if (pitch) find_neighbours(*pitch, accidentals, builder.measure.notes[index]);
  }
  adorned_.clear();
  alterations_.clear();
  for (auto line = wavy_lines_.begin(); line != wavy_lines_.end();)
    line = --line->second == 0 ? wavy_lines_.erase(line) : std::next(line);
}

}  // namespace beatsynth::musicxml

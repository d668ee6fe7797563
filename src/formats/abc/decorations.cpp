// The marks on a note, and the texts in quotes.
#include "formats/abc/music.hpp"

#include "formats/sheet/dynamics.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::abc {
namespace {

using sheet::Direction;
using sheet::Mark;
using sheet::Omission;

constexpr std::size_t longest_decoration = 40;

// The same signs also serve as a line break, and in old tunes around a chord.
bool is_decoration(std::string_view name, char sign) {
  if (sheet::signs_in_words(name)) return true;
  if (name.find_first_of("| \t") < name.size()) return false;
  const bool has_only_notes =
      name.find_first_not_of("ABCDEFGabcdefg^_=,'/0123456789-") > name.size();
  const bool is_fingering = name.size() == 1 && is_digit(name.front());
  return sign == '!' || !has_only_notes || is_fingering || name.empty() ||
         !sheet::dynamic_marks(name, 0).empty();
}

// Of "G;Em" or "G (Em)", the first is played. As in abc2midi, a small letter is a bass note alone,
// but here only after a chord, since "f" is a dynamic too.
std::optional<sheet::Chord> chord_in(std::string_view text, const VoiceWriter& voice,
                                     const Context& context) {
  text = trim(text.substr(0, text.find(';')));
  if (take_prefix(text, "(") && text.ends_with(')')) text.remove_suffix(1);
  // Before any other chord, these are words, the syllables of a scale, or an H for a fermata.
  const bool has_other_sense =
      is_capitalized(text) && is_one_of(text, "h do do7 fa fa7 da go ah eh ha ho");
  if (has_other_sense && !voice.has_had_chords()) return std::nullopt;
  if (const auto whole = sheet::read_chord(text, context.chord_kinds)) return whole;

  std::string_view rest = text;
  if (take_prefix(rest, "/") || (voice.has_had_chords() && !rest.empty() && rest.front() >= 'a')) {
    const std::optional<double> bass = sheet::take_chord_note(rest);
    if (bass && rest.empty()) return sheet::Chord{*bass, {}, bass};
  }
  const std::size_t end = text.find_first_of(" (");
  if (end == std::string_view::npos) return std::nullopt;
  rest = text.substr(end);
  take_run(rest, " (");
  if (!sheet::read_chord(rest.substr(0, rest.find_first_of(" )")))) return std::nullopt;
  return sheet::read_chord(text.substr(0, end), context.chord_kinds);
}

// A word such as "Chorus" has letters that no chord's name has.
bool seems_a_chord(std::string_view text) {
  take_prefix(text, "(");
  return !text.empty() && text.front() >= 'A' && text.front() <= 'G' &&
         text.find_first_not_of("ABCDEFGM#+-/() 0123456789abcdefgijmnosu") > text.size() &&
         !is_one_of(text.substr(0, text.find(')')), "fine coda end dc canon");
}

// Older tunes have some signs as text: a trill, its accidental, or a dynamic.
void take_typed_sign(std::string_view text, bool is_below, VoiceWriter& voice) {
  if (is_one_of(text, "tr tr.")) voice.pending.add("trill");
  if (const std::optional<double> alteration = sheet::alteration_named(text))
    (is_below ? voice.pending.alteration_below : voice.pending.alteration_above) = alteration;
  for (const Mark& mark : sheet::dynamic_marks(text, 0)) voice.add_mark(mark.kind, mark.value);
}

}  // namespace

void Decorations::define(std::string_view text) {
  const std::size_t sign = text.find('=');
  if (sign == 0 || sign == std::string_view::npos) return;
  const char symbol = text.front();
  if (symbol != '~' && (to_upper(symbol) < 'H' || to_upper(symbol) > 'W')) return;
  std::string name(trim(text.substr(sign + 1, longest_decoration)));
  std::erase_if(name, [](char c) { return c == '!' || c == '+'; });
  symbols_[symbol] = name;
}

std::optional<std::string> Decorations::take(std::string_view& text) const {
  const char sign = text.front();
  if (const auto symbol = symbols_.find(sign); symbol != symbols_.end()) {
    text.remove_prefix(1);
    return symbol->second;
  }
  if (sign != '!' && sign != '+') return std::nullopt;
  const std::size_t end = text.substr(0, longest_decoration).find(sign, 1);
  if (end != std::string_view::npos && is_decoration(text.substr(1, end - 1), sign)) {
    const std::string name(text.substr(1, end - 1));
    text.remove_prefix(end + 1);
    return name;
  }
  return take_prefix(text, "!") ? std::optional<std::string>("") : std::nullopt;
}

void decorate(std::string_view name, VoiceWriter& voice, sheet::Omissions& omissions) {
  if (const auto signs = sheet::signs_in_words(name)) return voice.add_signs(*signs);
  if (is_one_of(name, "<( crescendo(")) return voice.add_mark(Mark::Kind::hairpin, 1);
  if (is_one_of(name, ">( diminuendo(")) return voice.add_mark(Mark::Kind::hairpin, -1);
  if (is_one_of(name, "<) crescendo) >) diminuendo)"))
    return voice.add_mark(Mark::Kind::hairpin_end, 0);
  for (const Mark& mark : sheet::dynamic_marks(name, 0)) voice.add_mark(mark.kind, mark.value);
  if (is_one_of(name, "ped ped( ped) ped-up ped-end")) {
    const bool is_down = is_one_of(name, "ped ped(");
    voice.add_direction({is_down ? Direction::Kind::pedal_down : Direction::Kind::pedal_up});
  } else if (voice.is_interpreted() && !voice.pending.add(name)) {
    for (const Direction& direction : sheet::directions_in(name, 0)) voice.add_direction(direction);
  }

  if (is_one_of(name,
                "trill trill( lowermordent uppermordent mordent pralltriller roll turn turnx "
                "invertedturn invertedturnx arpeggio slide glissando( ~( tremolo trem1 trem2 trem3 "
                "trem4 / // ///"))
    omissions.add(Omission::ornament);
  if (is_one_of(name, "staccato wedge tenuto accent emphasis > marcato ^ breath"))
    omissions.add(Omission::articulation);
  if (is_one_of(name, "fermata invertedfermata")) omissions.add(Omission::fermata);
  if (is_one_of(name, "8va( 8vb( 15ma( 15mb(")) omissions.add(Omission::octave_line);
  if (is_one_of(name, "ped ped(")) omissions.add(Omission::pedal);
}

void drop_rehearsal_letters(sheet::Sheet& sheet) {
  constexpr std::string_view letters = "ABCDEFG";
  constexpr std::size_t shortest_section = 4;
  std::size_t count = 0;
  if (sheet.passages.size() > 1 || sheet.passages.front().empty()) return;
  sheet::Voice& top = sheet.passages.front().front();
  for (const sheet::Measure& measure : top) {
    for (const sheet::ChordSymbol& symbol : measure.chords) {
      if (count == letters.size() || symbol.chord != sheet::read_chord(letters.substr(count++, 1)))
        return;
    }
  }
  if (count < 2 || top.size() < count * shortest_section) return;
  for (sheet::Measure& measure : top) measure.chords.clear();
}

void annotate(std::string_view text, VoiceWriter& voice, Context& context) {
  sheet::Omissions& omissions = context.sheet.omissions;
  text = trim(text);
  const bool is_below = text.starts_with('_');
  const bool is_placed = take_run(text, "^_<>@") > 0;
  if (sheet::mentions_jump(text)) omissions.add(Omission::jump_in_words);
  if (const auto chord = is_placed ? std::nullopt : chord_in(text, voice, context)) {
    omissions.add(Omission::chord_symbol);
    return voice.add_chord_symbol(*chord);
  }

  const std::vector<Direction> directions = sheet::directions_in(text, 0);
  omissions.add_words(directions, false);
  for (const Direction& direction : directions) voice.add_direction(direction);
  if (!is_placed && directions.empty() && seems_a_chord(text))
    omissions.add(Omission::unknown_chord);
  if (voice.is_interpreted()) take_typed_sign(trim(text), is_below, voice);
}

}  // namespace beatsynth::abc

// The clefs and transpositions of K: and V: fields, and the I: fields that transpose.
#include "formats/abc/fields.hpp"

#include "base/format.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::abc {
namespace {

constexpr double key_of_small_c = 72;

// No key signature applies to the notes of an interval.
std::optional<double> take_plain_key(std::string_view& text) {
  const std::optional<Pitch> pitch = take_pitch(text);
  return pitch ? std::optional(pitch->white_key + pitch->accidental.value_or(0)) : std::nullopt;
}

// The half steps from the first note of "c_B" to the second. A sign after them only says how the
// new key is spelled.
std::optional<double> interval_in(std::string_view text) {
  const std::optional<double> from = take_plain_key(text);
  text = trim(text);
  const std::optional<double> to = take_plain_key(text);
  if (!from || !to || !(text.empty() || is_one_of(text, "# b = $"))) return std::nullopt;
  return *to - *from;
}

// In "_B/c", the second note is what a c sounds as. Without it, the first one is.
std::optional<double> interval_of_instrument(std::string_view text) {
  std::optional<double> key = take_plain_key(text);
  if (key && take_prefix(text, "/")) key = take_plain_key(text);
  return key && text.empty() ? std::optional(*key - key_of_small_c) : std::nullopt;
}

std::string_view kind_of_clef(std::string_view word) {
  return word.substr(0, word.find_first_of("+-^_0123456789"));
}

}  // namespace

bool Transposition::is_setting(std::string_view name) {
  return is_one_of(name, "sound shift instrument");
}

bool Transposition::take(std::string_view name, std::string_view notes) {
  const std::optional<double> steps =
      is_one_of(name, "instrument") ? interval_of_instrument(notes) : interval_in(notes);
  if (steps) (is_one_of(name, "shift") ? shift : sound) = steps;
  return steps.has_value();
}

void Transposition::update(const Transposition& news) {
  if (news.sound) sound = news.sound;
  if (news.shift) shift = news.shift;
}

bool names_clef(std::string_view word) {
  return is_one_of(kind_of_clef(word),
                   "treble alto tenor baritone bass perc none soprano mezzosoprano mezzo french "
                   "subbass varbaritone percussion auto");
}

bool Clef::take(std::string_view word) {
  const std::size_t sign = word.find('=');
  const bool has_name = sign > 0 && sign < word.size() && is_letter(word.front());
  const std::string_view name = has_name ? word.substr(0, sign) : "clef";
  const std::string_view value = word.substr(has_name ? sign + 1 : 0);
  if (Transposition::is_setting(name)) return transposition.take(name, value);
  if (is_one_of(name, "transpose t octave")) {
    const std::optional<double> steps = parse_number(value);
    if (!steps) throw Mistake(formatted("{} needs a number", quote(word)));
    if (is_one_of(name, "octave")) {
      octave_shift = 12 * *steps;
    } else {
      transposition.sound = steps;
    }
  }
  if (!is_one_of(name, "clef cl")) return true;

  if (!has_name && !names_clef(value)) return false;
  is_percussion = is_one_of(kind_of_clef(value), "perc percussion");
  sign_shift = 0;
  if (value.ends_with("+8") || value.ends_with("-8")) sign_shift = value.ends_with("+8") ? 12 : -12;
  if (value.ends_with("15")) sign_shift = value.ends_with("+15") ? 24 : -24;
  return true;
}

void Clef::update(const Clef& news) {
  if (news.sign_shift) sign_shift = news.sign_shift;
  if (news.octave_shift) octave_shift = news.octave_shift;
  if (news.is_percussion) is_percussion = news.is_percussion;
  transposition.update(news.transposition);
}

}  // namespace beatsynth::abc

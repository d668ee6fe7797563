#include "formats/abc/macros.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/numbers.hpp"
#include "formats/abc/music.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::abc {
namespace {

/// Stands for the n in the name of a transposing macro. No line of music holds it.
constexpr char any_note = '\n';
/// What may follow a note's letter.
constexpr std::string_view octave_and_length = ",'/0123456789";

// The length of the text in quotes, the decoration or the field at the start, or else 1. The
// letters in those are no notes.
std::size_t length_of_token(std::string_view text) {
  const bool is_field = starts_inline_field(text);
  if (!is_field && !has_text("\"!+", text.substr(0, 1))) return 1;
  const std::size_t end = text.find(is_field ? ']' : text.front(), 1);
  return end == std::string_view::npos ? 1 : end + 1;
}

// The note that lies so many steps of the scale above another, as ABC writes it.
std::string note_above(std::string_view note, int steps) {
  if (steps == 0) return std::string(note);
  const Pitch pitch = take_pitch(note).value_or(Pitch{});
  const int from_c = (pitch.letter + 5) % 7 + steps;
  const std::int64_t octave = floor_divide(pitch.white_key, 12) - 5 + floor_divide(from_c, 7);
  std::string text(1, (octave > 0 ? "cdefgab" : "CDEFGAB")[floor_modulo(from_c, 7)]);
  return octave > 0 ? text.append(octave - 1, '\'') : text.append(-octave, ',');
}

// A macro for "~G" is none for "~G2" or "~G,".
bool ends_within_note(std::string_view name, std::string_view rest) {
  const char last = name.back();
  const bool is_in_note =
      last == any_note || natural_key(last) || has_text(octave_and_length, {&last, 1});
  return is_in_note && take_run(rest, octave_and_length) > 0;
}

}  // namespace

bool Macros::define(std::string_view text) {
  // An equals sign that touches a note may be its natural.
  const std::size_t spaced = text.find(" = ");
  const std::size_t sign = spaced < text.size() ? spaced + 1 : text.find('=');
  if (sign == std::string_view::npos) return false;
  std::string name(trim(text.substr(0, sign)));
  if (name.empty() || name.size() > limits::max_macro_name_bytes) return false;
  for (std::size_t at = 0; at < name.size(); at += length_of_token(name.substr(at))) {
    if (name[at] == 'n') name[at] = any_note;
  }
  if (std::count(name.begin(), name.end(), any_note) > 1) return false;
  macros_[name] = trim(text.substr(sign + 1));
  return true;
}

bool Macros::starts_name(const std::string& start) const {
  const auto next = macros_.lower_bound(start);
  return next != macros_.end() && next->first.starts_with(start);
}

// Lengthens the start of a name by the text that follows the use, as long as it may become one.
void Macros::complete(std::string name, std::string_view text, Use use, Use& longest) const {
  for (; starts_name(name); name += text[use.length++]) {
    const auto macro = macros_.find(name);
    if (macro != macros_.end() && use.length > longest.length &&
        !ends_within_note(name, text.substr(use.length)))
      longest = {use.length, &macro->second, use.note};
    if (use.length == text.size()) return;
  }
}

std::optional<std::string> Macros::take(std::string_view& text) {
  if (macros_.empty()) return std::nullopt;
  Use use;
  complete("", text, {}, use);
  std::string start;
  for (; start.size() < text.size() && starts_name(start); start += text[start.size()]) {
    std::string_view rest = text.substr(start.size());
    if (!starts_name(start + any_note) || !take_pitch(rest)) continue;
    const std::size_t end = text.size() - rest.size();
    complete(start + any_note, text,
             {.length = end, .note = text.substr(start.size(), end - start.size())}, use);
  }
  if (use.music == nullptr) return std::nullopt;

  std::string music;
  for (std::string_view rest = *use.music; !rest.empty();) {
    const std::size_t length = length_of_token(rest);
    const bool is_relative = !use.note.empty() && rest.front() >= 'h' && rest.front() <= 'z';
    const std::string token =
        is_relative ? note_above(use.note, rest.front() - 'n') : std::string(rest, 0, length);
    rest.remove_prefix(length);
    music += token;
    expanded_bytes_ += token.size();
    if (expanded_bytes_ > limits::max_macro_bytes)
      throw Mistake(
          formatted("the macros expand past the limit of {} MiB", limits::max_macro_bytes >> 20));
  }
  // A length after the macro belongs to its last note.
  text.remove_prefix(use.length);
  const std::string_view after = text;
  return music.append(after.substr(0, take_run(text, octave_and_length)));
}

}  // namespace beatsynth::abc

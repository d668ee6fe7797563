// Reads the notes, decorations, bar lines and directives of a tune's body into a voice.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/abc/voice.hpp"

namespace beatsynth::abc {

/// Reads the marks on a note, in any of their forms.
class Decorations {
 public:
  /// Takes a U: field, such as "T = !trill!".
  void define(std::string_view text);
  /// Removes a decoration from the start of the text, and returns its name: "!p!", the older "+p+",
  /// or a symbol such as "T". The name is empty for a symbol without meaning, or a line break.
  std::optional<std::string> take(std::string_view& text) const;

 private:
  std::map<char, std::string> symbols_{{'.', "staccato"}, {'~', "roll"},         {'H', "fermata"},
                                       {'J', "slide"},    {'L', "accent"},       {'M', "mordent"},
                                       {'O', "coda"},     {'P', "uppermordent"}, {'R', "roll"},
                                       {'S', "segno"},    {'T', "trill"},        {'u', ""},
                                       {'v', ""}};
};

/// Plays a decoration, or counts it as left out, or does nothing if no one would hear it.
void decorate(std::string_view name, VoiceWriter& voice, sheet::Omissions& omissions);
/// Takes a text that stood in quotes: a chord symbol, or words for the player.
void annotate(std::string_view text, VoiceWriter& voice, Context& context);

/// Removes the chord symbols if they are only "A", "B" and so on, in that order and bars apart.
void drop_rehearsal_letters(sheet::Sheet& sheet);

/// Whether the text starts with a field in square brackets.
bool starts_inline_field(std::string_view text);

/// Removes one symbol, or one note or chord with its length, from the start of the text. Returns
/// false and removes nothing if that is none. Throws Mistake.
bool take_symbol(std::string_view& text, const Decorations& decorations, VoiceWriter& voice,
                 Context& context);

/// Removes a bar line or an ending's bracket if the text starts with one. Throws Mistake.
bool take_bar_line(std::string_view& text, VoiceWriter& voice);

/// The voice that "%%MIDI voice Tenor instrument=53" names.
std::optional<std::string> voice_named_in(const std::vector<std::string>& words);

/// How far accidentals reach, if the directive is %%propagate-accidentals or %%MIDI nobarlines.
std::optional<Reach> reach_set_by(const std::vector<std::string>& words);

/// Whether the directive is one of abc2midi's for the accompaniment, such as %%MIDI gchord.
bool is_about_chords(const std::vector<std::string>& words);
/// Applies such a directive. Returns false if its values are wrong.
bool follow_chord_directive(const std::vector<std::string>& words, Style& style, Context& context);
/// A new metre brings its own pattern of accompaniment.
void forget_chord_pattern(Style& style);

/// Applies a directive. Those that are about print, or unknown, are ignored.
void follow_directive(const std::vector<std::string>& words, Style& style, Context& context);

}  // namespace beatsynth::abc

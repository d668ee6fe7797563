// The marks on a note, in any of their forms, and the texts in quotes.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "formats/abc/voice.hpp"

namespace beatsynth::abc {

class Decorations {
 public:
  /// Takes a U: field, such as "T = !trill!".
  void define(std::string_view text);
  /// Removes a decoration from the start of the text, and returns its name: "!p!", the older "+p+",
  /// or a symbol such as "T". The name is empty for a symbol without meaning, or a line break.
  std::optional<std::string> take(std::string_view& text) const;

 private:
  std::map<char, std::string> symbols_{
      {'.', "staccato"}, {'~', "roll"}, {'H', "fermata"}, {'J', "slide"}, {'L', "accent"},
      {'M', "mordent"},  {'O', "coda"}, {'P', "mordent"}, {'R', "roll"},  {'S', "segno"},
      {'T', "trill"},    {'u', ""},     {'v', ""}};
};

/// Plays it, or counts it as left out, or does nothing if no one would hear it.
void decorate(std::string_view name, VoiceWriter& voice, sheet::Omissions& omissions);
/// Counts a chord symbol, a jump or a tempo in a text that stood in quotes.
void annotate(std::string_view text, sheet::Omissions& omissions);

}  // namespace beatsynth::abc

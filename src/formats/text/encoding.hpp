// Character encodings: telling them apart, and turning each into plain UTF-8.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace beatsynth {

/// `bytes` is UTF-8 where that is valid and Windows-1252 elsewhere. Other legacy code pages agree
/// with it on everything that notes and numbers are written in.
enum class Encoding : std::uint8_t { bytes, utf16_le, utf16_be, utf32_le, utf32_be };

/// The encoding of a file that starts with `head`, or nothing if it is not text.
std::optional<Encoding> detect_encoding(std::string_view head);

/// The most bytes that one character takes in any encoding.
inline constexpr std::size_t max_character_bytes = 4;

/// Removes the first character from `bytes`, which must not be empty, and returns it.
char32_t take_character(std::string_view& bytes, Encoding encoding);

void append_utf8(std::string& text, char32_t character);

/// A whole text in the encoding that its start shows, without a byte-order mark.
std::string to_utf8(std::string_view bytes);

/// The text in the quotes of JSON. It is UTF-8, whatever the bytes were.
std::string json_string(std::string_view bytes);

/// A title or a part's name as UTF-8: trimmed, with spaces for control characters, and cut off at
/// limits::max_name_bytes.
std::string to_name(std::string_view bytes);

/// Appends the character as a typewriter would have it: typeset dashes, spaces, accidentals and
/// line ends become ASCII, typeset quotes become apostrophes, and invisible marks vanish.
void append_plain(std::string& text, char32_t character);

}  // namespace beatsynth

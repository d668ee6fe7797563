// Numbers and note names as people write them, and small helpers for words.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace beatsynth {

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_blank(char c) { return c == ' ' || c == '\t'; }
inline bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
inline char to_upper(char c) { return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c; }

bool has_digit(std::string_view text);
bool has_text(std::string_view text, std::string_view piece);
/// Removes the prefix if the text starts with it, and returns whether it did.
bool take_prefix(std::string_view& text, std::string_view prefix);
/// Removes the characters among `signs` that the text starts with, and counts them.
std::size_t take_run(std::string_view& text, std::string_view signs);
std::string_view trim(std::string_view text);
std::string lowercase(std::string_view text);
/// The trimmed pieces between separators, empty ones included.
std::vector<std::string_view> split(std::string_view text, char separator);
std::string join(const std::vector<std::string>& pieces, std::string_view separator);
/// Whether `word` is in the space-separated lower-case `list`, in any case.
bool is_one_of(std::string_view word, std::string_view list);
/// The text in double quotes for a message: shortened, and without control characters.
std::string quote(std::string_view text);

/// A finite decimal number that fills the whole text, whatever the locale.
std::optional<double> parse_number(std::string_view text);
/// Such a number, if it is whole and from `low` to `high`.
std::optional<std::int64_t> parse_whole(std::string_view text, std::int64_t low, std::int64_t high);
/// As parse_number, also with a decimal comma or as a fraction: "1,5", "3/2", "1½".
std::optional<double> parse_quantity(std::string_view text);
inline bool is_quantity(std::string_view text) { return parse_quantity(text).has_value(); }
/// Removes the digits that the text starts with, and returns their value, which may be infinite.
std::optional<double> take_whole(std::string_view& text);
/// The first number anywhere in the text: 100 for "c. 100-110".
std::optional<double> first_number_in(std::string_view text);
/// The key of a letter from A to G, in either case, in the octave that starts with middle C.
std::optional<int> natural_key(char letter);
/// The MIDI key of a name such as "C#4" or "bb3".
std::optional<double> parse_note_name(std::string_view text);
/// The number of sharps in such a name. Flats count below 0.
int sharps_in(std::string_view note_name);

/// Reads the whole text as a number in the form -12.5e+3, if a double can hold it.
std::optional<double> read_decimal(std::string_view text);

/// The same but slower: for libc++, whose std::from_chars reads no double before version 20.
std::optional<double> read_decimal_by_strtod(std::string_view text);

}  // namespace beatsynth

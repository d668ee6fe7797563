// Small operations on ASCII text, which do not depend on the locale.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace beatsynth {

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_blank(char c) { return c == ' ' || c == '\t'; }
inline bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
inline char to_lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }
inline char to_upper(char c) { return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c; }

inline bool is_capitalized(std::string_view word) {
  return !word.empty() && word.front() != to_lower(word.front());
}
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

/// Reads the whole text as a number in the form -12.5e+3, if a double can hold it.
std::optional<double> read_decimal(std::string_view text);

/// The same but slower: for libc++, whose std::from_chars reads no double before version 20.
std::optional<double> read_decimal_by_strtod(std::string_view text);

}  // namespace beatsynth

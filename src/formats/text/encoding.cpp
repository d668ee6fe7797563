#include "formats/text/encoding.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {
namespace {

using namespace std::string_view_literals;

constexpr char32_t replacement = 0xFFFD;
constexpr char32_t byte_order_mark = 0xFEFF;
constexpr char32_t last_character = 0x10FFFF;

bool is_surrogate(char32_t unit) { return unit >= 0xD800 && unit <= 0xDFFF; }

bool is_binary(char32_t character) {
  constexpr char32_t end_of_file_mark = 0x1A;
  return character < '\t' || (character > '\r' && character < end_of_file_mark);
}

char32_t take_unit(std::string_view& bytes, std::size_t width, bool big_endian) {
  if (bytes.size() < width) {
    bytes = {};
    return replacement;
  }
  char32_t unit = 0;
  for (std::size_t i = 0; i < width; ++i)
    unit = (unit << 8) | static_cast<unsigned char>(bytes[big_endian ? i : width - 1 - i]);
  bytes.remove_prefix(width);
  return unit;
}

char32_t take_utf16(std::string_view& bytes, bool big_endian) {
  const char32_t high = take_unit(bytes, 2, big_endian);
  if (!is_surrogate(high)) return high;
  std::string_view rest = bytes;
  const char32_t low = take_unit(rest, 2, big_endian);
  if (high >= 0xDC00 || low < 0xDC00 || !is_surrogate(low)) return replacement;
  bytes = rest;
  return 0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00);
}

char32_t from_windows_1252(unsigned char byte) {
  constexpr auto row_80 = U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ"sv;
  return byte >= 0x80 && byte < 0xA0 ? row_80[byte - 0x80] : byte;
}

char32_t take_utf8_or_legacy(std::string_view& bytes) {
  const auto lead = static_cast<unsigned char>(bytes.front());
  const auto length = static_cast<std::size_t>(std::countl_one(lead));
  if (length >= 2 && length <= std::min(max_character_bytes, bytes.size())) {
    constexpr std::array<char32_t, 5> smallest{0, 0, 0x80, 0x800, 0x10000};
    char32_t character = lead & (0x7FU >> length);
    bool valid = true;
    for (const char next : bytes.substr(1, length - 1)) {
      valid = valid && (next & 0xC0) == 0x80;
      character = (character << 6) | (next & 0x3F);
    }
    if (valid && character >= smallest[length] && character <= last_character &&
        !is_surrogate(character)) {
      bytes.remove_prefix(length);
      return character;
    }
  }
  bytes.remove_prefix(1);
  return from_windows_1252(lead);
}

// Wide text without a byte-order mark shows itself by being mostly ASCII.
bool reads_as_text(std::string_view head, Encoding encoding) {
  int ascii_lead = 0;
  while (!head.empty()) {
    const char32_t character = take_character(head, encoding);
    if (is_binary(character)) return false;
    ascii_lead += character < 0x80 ? 1 : -1;
  }
  return encoding == Encoding::bytes || ascii_lead > 0;
}

}  // namespace

std::optional<Encoding> detect_encoding(std::string_view head) {
  if (head.starts_with("\xFF\xFE\0\0"sv)) return Encoding::utf32_le;
  if (head.starts_with("\0\0\xFE\xFF"sv)) return Encoding::utf32_be;
  if (head.starts_with("\xFF\xFE")) return Encoding::utf16_le;
  if (head.starts_with("\xFE\xFF")) return Encoding::utf16_be;
  for (const Encoding encoding : {Encoding::bytes, Encoding::utf16_le, Encoding::utf16_be,
                                  Encoding::utf32_le, Encoding::utf32_be}) {
    if (reads_as_text(head, encoding)) return encoding;
  }
  return std::nullopt;
}

char32_t take_character(std::string_view& bytes, Encoding encoding) {
  if (encoding == Encoding::bytes) return take_utf8_or_legacy(bytes);
  if (encoding == Encoding::utf16_le || encoding == Encoding::utf16_be)
    return take_utf16(bytes, encoding == Encoding::utf16_be);
  const char32_t unit = take_unit(bytes, 4, encoding == Encoding::utf32_be);
  return unit > last_character || is_surrogate(unit) ? replacement : unit;
}

void append_utf8(std::string& text, char32_t character) {
  if (character < 0x80) {
    text += static_cast<char>(character);
    return;
  }
  const int trailing = 1 + (character >= 0x800 ? 1 : 0) + (character >= 0x10000 ? 1 : 0);
  text += static_cast<char>((0xFF80U >> trailing) | (character >> (6 * trailing)));
  for (int i = trailing - 1; i >= 0; --i)
    text += static_cast<char>(0x80 | ((character >> (6 * i)) & 0x3F));
}

std::string to_utf8(std::string_view bytes) {
  constexpr std::size_t telling_bytes = 64;
  const Encoding encoding =
      detect_encoding(bytes.substr(0, telling_bytes)).value_or(Encoding::bytes);
  std::string text;
  text.reserve(bytes.size());
  while (!bytes.empty()) {
    if (encoding == Encoding::bytes) {
      const std::size_t run =
          std::ranges::find_if(bytes, [](char c) { return (c & 0x80) != 0; }) - bytes.begin();
      text += bytes.substr(0, run);
      bytes.remove_prefix(run);
      if (bytes.empty()) break;
    }
    const char32_t character = take_character(bytes, encoding);
    if (character != byte_order_mark) append_utf8(text, character);
  }
  return text;
}

void append_plain(std::string& text, char32_t character) {
  struct Fold {
    std::u32string_view typeset;
    std::string_view plain;
  };
  static constexpr std::array<Fold, 11> folds{{
      {U"\u2010\u2011\u2012\u2013\u2014\u2015\u2212\uFE58\uFE63", "-"},
      {U"\u00A0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A"
       U"\u202F\u205F\u3000",
       " "},
      {U"\x1A\u00AD\u200B\u200C\u200D\u200E\u200F\u2060\uFE0E\uFE0F\uFEFF♮", ""},
      {U"\v\f\x85\u2028\u2029", "\n"},
      {U"‘’‚“”„«»", "'"},
      {U"\u2044\u2215", "/"},
      {U"、", ","},
      {U"♭", "b"},
      {U"♯", "#"},
      {U"𝄫", "bb"},
      {U"𝄪", "##"},
  }};
  constexpr char32_t full_width_shift = 0xFEE0;
  if (character >= '!' + full_width_shift && character <= '~' + full_width_shift)
    character -= full_width_shift;
  if (character < ' ' || character > '~') {
    for (const Fold& fold : folds) {
      if (fold.typeset.find(character) != std::u32string_view::npos) {
        text += fold.plain;
        return;
      }
    }
  }
  append_utf8(text, character);
}

std::string json_string(std::string_view bytes) {
  std::string text = "\"";
  while (!bytes.empty()) {
    const char32_t character = take_character(bytes, Encoding::bytes);
    if (character == '"' || character == '\\') text += '\\';
    if (character < ' ') {
      text += formatted("\\u{:04x}", static_cast<unsigned>(character));
    } else {
      append_utf8(text, character);
    }
  }
  return text + '"';
}

std::string to_name(std::string_view bytes) {
  std::string name;
  while (!bytes.empty()) {
    const char32_t character = take_character(bytes, Encoding::bytes);
    const std::size_t size = name.size();
    append_utf8(name, character < ' ' || character == 0x7F ? U' ' : character);
    if (name.size() <= limits::max_name_bytes) continue;
    name.resize(size);
    break;
  }
  return std::string(trim(name));
}

}  // namespace beatsynth

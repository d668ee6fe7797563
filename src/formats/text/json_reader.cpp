#include "formats/text/json_reader.hpp"

#include <charconv>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {
namespace {

// Removes an escape such as \u00e9 from the front, and returns its UTF-16 unit.
std::optional<std::uint16_t> take_unicode_escape(std::string_view& text) {
  constexpr std::size_t escape_bytes = 6;
  if (text.size() < escape_bytes || !text.starts_with("\\u")) return std::nullopt;
  std::uint16_t unit = 0;
  const char* const last = text.data() + escape_bytes;
  if (std::from_chars(text.data() + 2, last, unit, 16).ptr != last) return std::nullopt;
  text.remove_prefix(escape_bytes);
  return unit;
}

// What JSON does not define stays as it is written, like a Windows path typed by hand.
std::string without_escapes(std::string_view written) {
  constexpr std::string_view letters = "\"\\/bfnrt";
  constexpr std::string_view meanings = "\"\\/\b\f\n\r\t";
  std::string text;
  while (!written.empty()) {
    std::string units;
    while (const auto unit = take_unicode_escape(written))
      units += {static_cast<char>(*unit >> 8), static_cast<char>(*unit)};
    for (std::string_view rest = units; !rest.empty();)
      append_utf8(text, take_character(rest, Encoding::utf16_be));
    if (written.empty()) break;

    const bool is_escape = written.size() > 1 && written[0] == '\\';
    const std::size_t letter = is_escape ? letters.find(written[1]) : std::string_view::npos;
    text += letter < letters.size() ? meanings[letter] : written[0];
    written.remove_prefix(letter < letters.size() ? 2 : 1);
  }
  return text;
}

}  // namespace

char JsonReader::peek() {
  text_.skip_space();
  return text_.peek().empty() ? '\0' : text_.peek().front();
}

bool JsonReader::accept(char wanted) {
  if (peek() != wanted) return false;
  text_.skip(1);
  return true;
}

void JsonReader::expect(char wanted) {
  if (accept(wanted)) return;
  if (peek() == '\0') fail("the JSON is cut off");
  const std::string found =
      quote(text_.peek().substr(0, std::min<std::size_t>(12, text_.peek().find('\n'))));
  text_.skip(1);
  fail(formatted("the JSON needs {} here, not {}", wanted, found));
}

// A comma may trail, as it does after a row is deleted by hand.
void JsonReader::list(char open, char close, const std::function<void()>& item) {
  expect(open);
  if (++depth_ > limits::max_json_depth)
    fail(formatted("the JSON is nested past the limit of {}", limits::max_json_depth));
  while (!accept(close)) {
    item();
    if (peek() != close) expect(',');
  }
  --depth_;
}

void JsonReader::object(const std::function<void(const std::string&)>& member) {
  list('{', '}', [&] {
    const std::string key = string();
    expect(':');
    member(key);
  });
}

void JsonReader::array(const std::function<void()>& element) { list('[', ']', element); }

std::string JsonReader::word() {
  if (peek() == '\0') fail("the JSON is cut off");
  std::string word;
  while (word.size() < limits::max_line_bytes) {
    const std::string_view rest = text_.peek();
    const std::size_t end = rest.find_first_of(",]} \t\n");
    word += rest.substr(0, end);
    text_.skip(std::min(end, rest.size()));
    if (rest.empty() || end != std::string_view::npos) break;
  }
  return word;
}

double JsonReader::number() {
  const std::string text = word();
  const auto value = parse_number(text);
  if (!value) fail(formatted("{} is not a number", quote(text)));
  return *value;
}

bool JsonReader::boolean() {
  const std::string text = word();
  if (!is_one_of(text, "true false")) fail(formatted("{} is not true or false", quote(text)));
  return is_one_of(text, "true");
}

std::string JsonReader::string() {
  expect('"');
  std::string text;
  for (bool escaped = false;;) {
    if (text_.peek().empty()) fail("the JSON is cut off");
    const char next = text_.peek().front();
    text_.skip(1);
    if (next == '"' && !escaped) break;
    if (text.size() < limits::max_line_bytes) text += next;
    escaped = next == '\\' && !escaped;
  }
  if (text.find('\\') != std::string::npos) text = without_escapes(text);
  return text;
}

void JsonReader::skip() {
  if (peek() == '{') return object([&](const std::string&) { skip(); });
  if (peek() == '[') return array([&] { skip(); });
  if (peek() == '"') {
    string();
  } else if (const std::string text = word();
             !parse_number(text) && !is_one_of(text, "true false null nan")) {
    fail(formatted("{} is not a JSON value", quote(text)));
  }
}

void JsonReader::version(int newest) {
  const double found = number();
  if (found > newest) fail(formatted("format version {:g} needs a newer beatsynth", found));
}

void JsonReader::require_end() {
  if (peek() == '\0') return;
  text_.skip(1);
  fail("there is more text after the end of the JSON");
}

}  // namespace beatsynth

#include "text/json_reader.hpp"

#include "core/format.hpp"
#include "core/limits.hpp"
#include "text/words.hpp"

namespace beatsynth {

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
  if (++depth_ > limits::max_json_depth) {
    fail(formatted("the JSON is nested past the limit of {}", limits::max_json_depth));
  }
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
    if (next == '"' && !escaped) return text;
    if (text.size() < limits::max_line_bytes) text += next;
    escaped = next == '\\' && !escaped;
  }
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

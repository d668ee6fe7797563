// Reads JSON as it streams by, so that a table of millions of rows needs no tree.
#pragma once

#include <functional>
#include <string>

#include "formats/text/text_reader.hpp"

namespace beatsynth {

/// Each call consumes one value, and throws with the line if it is of another kind.
class JsonReader {
 public:
  explicit JsonReader(TextReader& text) : text_(text) {}

  /// The first character of the next value; 0 at the end.
  char peek();
  /// `member` must consume the value of the key that it is given.
  void object(const std::function<void(const std::string& key)>& member);
  /// `element` must consume one value.
  void array(const std::function<void()>& element);
  double number();
  bool boolean();
  /// In UTF-8, with its escapes undone.
  std::string string();
  void skip();
  /// Refuses a format version above `newest`.
  void version(int newest);
  void require_end();

  [[noreturn]] void fail(std::string_view message) const { text_.fail(message); }

 private:
  bool accept(char wanted);
  void expect(char wanted);
  void list(char open, char close, const std::function<void()>& item);
  std::string word();

  TextReader& text_;
  int depth_ = 0;
};

}  // namespace beatsynth

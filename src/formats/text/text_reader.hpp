// Streams any text file as plain UTF-8 with "\n" line ends, and knows where it is.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "formats/text/encoding.hpp"
#include "os/input_file.hpp"

namespace beatsynth {

/// What typeset double quotes become.
enum class Quotes : std::uint8_t { apostrophes, keep_double };

/// The error message for a word processor's or a spreadsheet's own file format.
std::string not_plain_text(const std::string& name);

class TextReader {
 public:
  /// Throws unless the file is text.
  explicit TextReader(InputFile& file, Quotes quotes = Quotes::apostrophes);

  [[nodiscard]] const std::string& name() const { return file_.name(); }

  /// The text that is decoded but not yet consumed. It is shorter than asked only at the end.
  std::string_view peek(std::size_t min_bytes = 1);
  /// Consumes the first `count` bytes of peek().
  void skip(std::size_t count);
  /// Consumes white space, line ends included.
  void skip_space();
  /// Reads a line without its end. Returns false after the last one.
  bool read_line(std::string& line);

  /// The number of the line that was consumed last.
  [[nodiscard]] std::int64_t line() const { return line_ends_ + (after_line_end_ ? 0 : 1); }
  /// "name:line: message", by default for that line.
  [[nodiscard]] std::string locate(std::string_view message) const {
    return locate(line(), message);
  }
  [[nodiscard]] std::string locate(std::int64_t line, std::string_view message) const;
  [[noreturn]] void fail(std::string_view message, Remedy remedy = Remedy::none) const;

 private:
  void decode_block();
  void append(char32_t character);

  InputFile& file_;
  Encoding encoding_;
  Quotes quotes_;
  std::string undecoded_;
  std::string text_;
  std::size_t position_ = 0;
  bool ended_ = false;
  std::int64_t pending_returns_ = 0;
  std::int64_t line_ends_ = 0;
  bool after_line_end_ = false;
};

}  // namespace beatsynth

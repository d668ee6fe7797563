#include "formats/text/text_reader.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "beatsynth/error.hpp"

namespace beatsynth {
namespace {

Encoding require_text(const InputFile& file) {
  const std::string_view head = file.head();
  const bool is_document = head.starts_with("PK\3\4") || head.starts_with("\xD0\xCF\x11\xE0") ||
                           head.starts_with("{\\rtf") || head.starts_with("%PDF");
  if (is_document) throw Error(not_plain_text(file.name()));
  if (const auto encoding = detect_encoding(head)) return *encoding;
  throw Error(file.name() + ": this is not a text file");
}

bool is_plain(char byte) { return (byte >= ' ' && byte <= '~') || byte == '\n'; }

}  // namespace

std::string not_plain_text(const std::string& name) {
  return name + ": this is a document or a workbook; save it as plain text or CSV";
}

TextReader::TextReader(InputFile& file, Quotes quotes)
    : file_(file), encoding_(require_text(file)), quotes_(quotes) {}

std::string_view TextReader::peek(std::size_t min_bytes) {
  while (text_.size() - position_ < min_bytes && !ended_) decode_block();
  return std::string_view(text_).substr(position_);
}

void TextReader::skip(std::size_t count) {
  if (count == 0) return;
  const std::string_view skipped = std::string_view(text_).substr(position_, count);
  line_ends_ += std::ranges::count(skipped, '\n');
  after_line_end_ = skipped.back() == '\n';
  position_ += count;
}

void TextReader::skip_space() {
  for (std::string_view text = peek(); !text.empty(); text = peek()) {
    std::size_t count = 0;
    while (count < text.size() &&
           (text[count] == ' ' || text[count] == '\n' || text[count] == '\t')) {
      ++count;
    }
    skip(count);
    if (count < text.size()) return;
  }
}

bool TextReader::read_line(std::string& line) {
  line.clear();
  for (std::string_view text = peek(); !text.empty(); text = peek()) {
    const std::size_t length = std::min(text.find('\n'), text.size());
    line += text.substr(0, length);
    skip(std::min(length + 1, text.size()));
    if (line.size() > limits::max_line_bytes)
      fail(formatted("the line is longer than the limit of {} bytes", limits::max_line_bytes));
    if (length < text.size()) return true;
  }
  return !line.empty();
}

std::string TextReader::locate(std::int64_t line, std::string_view message) const {
  return located(name(), line, message);
}

void TextReader::fail(std::string_view message, Remedy remedy) const {
  throw Error(locate(message), {remedy});
}

void TextReader::decode_block() {
  text_.erase(0, position_);
  position_ = 0;
  const std::string_view block = file_.read();
  ended_ = block.empty();
  undecoded_ += block;

  // A character may be cut by the block's end, so the last bytes wait for the next block.
  const std::size_t held_back = ended_ ? 0 : max_character_bytes - 1;
  std::string_view bytes = undecoded_;
  while (bytes.size() > held_back) {
    if (encoding_ == Encoding::bytes && pending_returns_ == 0 && is_plain(bytes.front())) {
      const std::size_t run = std::ranges::find_if_not(bytes, is_plain) - bytes.begin();
      text_ += bytes.substr(0, run);
      bytes.remove_prefix(run);
    } else {
      append(take_character(bytes, encoding_));
    }
  }
  undecoded_.erase(0, undecoded_.size() - bytes.size());
}

// Carriage returns before a line feed are part of that line end; all others end a line each.
void TextReader::append(char32_t character) {
  if (character == '\r') {
    ++pending_returns_;
    return;
  }
  if (character != '\n') text_.append(pending_returns_, '\n');
  pending_returns_ = 0;
  const bool is_double_quote = character == U'“' || character == U'”' || character == U'„';
  append_plain(text_, is_double_quote && quotes_ == Quotes::keep_double ? U'"' : character);
}

}  // namespace beatsynth

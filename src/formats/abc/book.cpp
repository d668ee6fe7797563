#include "formats/abc/book.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/text/encoding.hpp"
#include "formats/text/text_reader.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::abc {
namespace {

// "A:|" is a note before a repeat sign.
char field_of(std::string_view text) {
  if (text.size() < 2 || text[1] != ':' || !(is_letter(text[0]) || text[0] == '+')) return 0;
  const bool is_note = is_one_of(text.substr(0, 1), "a b c d e f g z");
  return is_note && text.size() > 2 && (text[2] == '|' || text[2] == ':') ? '\0' : text[0];
}

std::string_view without_comment(std::string_view text) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '%') return trim(text.substr(0, at));
    if (text[at] == '\\' && text.substr(at + 1).starts_with('%')) ++at;
    if (text[at] == '"' && text.find('"', at + 1) < text.size()) at = text.find('"', at + 1);
  }
  return text;
}

/// Leaves out comments, and blocks of text or PostScript.
class LineReader {
 public:
  explicit LineReader(InputFile& file) : text_(file, Quotes::keep_double) {}

  /// An empty line comes as music without text.
  std::optional<Line> next() {
    while (text_.read_line(raw_)) {
      if (text_.line() > limits::max_abc_lines)
        text_.fail(formatted("there are more than the limit of {} lines", limits::max_abc_lines));
      std::string_view text = trim(raw_);
      if (text.starts_with("%%begin")) is_in_block_ = true;
      if (text.starts_with("%%end") || field_of(text) == 'X') is_in_block_ = false;
      if (is_in_block_) continue;
      if (take_prefix(text, "%%"))
        return Line{text_.line(), 'I', std::string(without_comment(text))};
      if (text.starts_with('%')) continue;
      const char field = field_of(text);
      return Line{text_.line(), field,
                  std::string(without_comment(trim(text.substr(field == 0 ? 0 : 2))))};
    }
    return std::nullopt;
  }

 private:
  TextReader text_;
  std::string raw_;
  bool is_in_block_ = false;
};

struct Tune {
  std::string number{};
  std::vector<Line> lines{};
  bool has_key = false;
  bool has_music = false;
  bool has_bars = false;
  /// An empty line has ended it.
  bool has_ended = false;
  /// The first line after that which looks like music.
  std::int64_t stray_line = 0;

  void add(Line line) {
    const bool is_music = line.field == 0 && !line.text.empty();
    if (has_ended) {
      if (stray_line == 0 && is_music && has_text(line.text, "|")) stray_line = line.number;
    } else if (line.field == 0 && !is_music) {
      has_ended = has_music;
    } else if (line.field == '+' && !lines.empty() && lines.back().field != 0) {
      if (lines.back().text.size() < limits::max_line_bytes)
        lines.back().text.append(" ").append(line.text);
    } else {
      has_music = has_music || (has_key && is_music);
      has_bars = has_bars || (has_music && is_music && has_text(line.text, "|"));
      has_key = has_key || line.field == 'K';
      lines.push_back(std::move(line));
    }
  }

  [[nodiscard]] bool has_number(std::string_view wanted) const {
    return number == wanted ||
           (parse_number(number) && parse_number(number) == parse_number(wanted));
  }

  [[nodiscard]] bool has_title(std::string_view wanted) const {
    return std::any_of(lines.begin(), lines.end(), [&](const Line& line) {
      return line.field == 'T' && lowercase(line.text) == lowercase(wanted);
    });
  }
};

class Book {
 public:
  Book(InputFile& file, const std::optional<std::string>& wanted) : wanted_(wanted) {
    // What precedes the first X: is the file's header, or else a tune that lacks its number.
    Tune tune;
    LineReader reader(file);
    for (bool is_first = true;; is_first = false) {
      std::optional<Line> line = reader.next();
      for (; line && line->field != 'X'; line = reader.next()) tune.add(std::move(*line));
      if (is_first && line && !tune.has_bars) {
        keep_header(tune);
      } else {
        consider(std::move(tune));
      }
      if (!line) return;
      tune = {.number = line->text, .lines = {*line}};
    }
  }

  std::vector<Line> header;
  std::optional<Tune> chosen;
  std::size_t count = 0;
  std::string first_number;
  std::string last_number;

 private:
  void keep_header(Tune& tune) {
    for (Line& line : tune.lines) {
      if (line.field != 0 && has_text("LMQUIm", {&line.field, 1}))
        header.push_back(std::move(line));
    }
  }

  void consider(Tune tune) {
    if (++count == 1) first_number = tune.number;
    last_number = tune.number;
    if (chosen && (!wanted_ || chosen->has_number(*wanted_))) return;
    if (!wanted_ || tune.has_number(*wanted_) || (!chosen && tune.has_title(*wanted_)))
      chosen = std::move(tune);
  }

  const std::optional<std::string>& wanted_;
};

bool is_row_of_values(std::string_view line) {
  return std::adjacent_find(line.begin(), line.end(), [](char one, char next) {
           return (is_blank(one) || one == ',' || one == ';') && is_digit(next);
         }) != line.end();
}

}  // namespace

bool is_abc(std::string_view head) {
  if (!has_text(head, ":") && !has_text(head, "%")) return false;
  std::string text = to_utf8(head);
  if (text.starts_with("%abc")) return true;
  std::replace(text.begin(), text.end(), '\r', '\n');
  // A text score may have titles such as "T:Air" and "K:G", but none with a number.
  bool has_key = false;
  bool has_rhythm = false;
  for (const std::string_view line : split(text, '\n')) {
    const char field = field_of(line);
    if (field == 'X' && parse_number(without_comment(trim(line.substr(2))))) return true;
    has_key = has_key || field == 'K';
    has_rhythm = has_rhythm || ((field == 'L' || field == 'M') && has_digit(line));
    if (has_key && field == 0 && !line.empty() && !line.starts_with('%'))
      return has_rhythm || (has_text(line, "|") && !is_row_of_values(line));
  }
  return has_key && has_rhythm;
}

std::vector<Line> read_tune_lines(InputFile& file, const std::optional<std::string>& wanted,
                                  const Warn& warn) {
  Book book(file, wanted);
  const std::string& name = file.name();
  if (!book.chosen) {
    const std::string numbers = book.count == 1
                                    ? formatted("its only tune is {}", quote(book.first_number))
                                    : formatted("its {} tunes run from {} to {}", book.count,
                                                quote(book.first_number), quote(book.last_number));
    throw Error(formatted("{}: no tune has the number or title {}; {}", name,
                          quote(wanted.value_or("")), numbers));
  }
  Tune& tune = *book.chosen;
  if (!tune.has_key) {
    throw Error(formatted("{}:{}: the tune has no K: line, which must end its header", name,
                          tune.lines.empty() ? 1 : tune.lines.front().number));
  }
  if (!wanted && book.count > 1)
    warn({formatted("{}: this is the first of {} tunes", name, book.count), {Remedy::choose_tune}});
  if (tune.stray_line > 0) {
    warn(formatted("{}:{}: left out this music, since an empty line above it ends the tune", name,
                   tune.stray_line));
  }
  for (Line& line : tune.lines) book.header.push_back(std::move(line));
  return std::move(book.header);
}

}  // namespace beatsynth::abc

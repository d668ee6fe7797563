#include "table/read_table.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/format.hpp"
#include "core/limits.hpp"
#include "core/pitch.hpp"
#include "table/merge.hpp"
#include "table/print_table.hpp"
#include "text/columns.hpp"
#include "text/headings.hpp"
#include "text/json_reader.hpp"
#include "text/words.hpp"

namespace beatsynth {
namespace {

constexpr std::array columns{
    Column{"frequency frequencies freq hz", true, {"in Hz", "khz"}},
    Column{"amplitude amplitudes amp", true, linear_unit},
    Column{"phase phases", false, {"in radians", "deg degs degree degrees ° cycles turns"}}};

// A spreadsheet may round a column, but someone who types 440.5 means just that.
constexpr int min_rounded_decimals = 3;
constexpr int printed_decimals = 6;

constexpr std::string_view how_to_play_a_score =
    "beatsynth SCORE SECONDS COSINES OUT plays a score";

std::string this_is_a_score() {
  return formatted("this is a score, not a table; {}", how_to_play_a_score);
}

/// Until they are placed in the loop, the cosines' cycles are per second.
struct Rows {
  std::vector<Cosine> cosines;
  int decimals = 0;

  void add(const TextReader& text, double hz, double amplitude, double phase_rad) {
    if (std::abs(amplitude) > limits::max_amplitude) {
      text.fail(formatted("the amplitude is past the limit of {:g}", limits::max_amplitude));
    }
    if (std::ssize(cosines) >= limits::max_table_rows) text.fail(too_many_cosines());
    cosines.push_back({hz, amplitude * std::polar(1.0, phase_rad)});
  }
};

bool is_number(std::string_view word) { return parse_quantity(word).has_value(); }

int decimals_of(std::string_view number) {
  const std::size_t point = number.find_first_of(".,");
  if (number.find_first_of("eE/") != std::string_view::npos) return printed_decimals;
  return point == std::string_view::npos ? 0 : static_cast<int>(number.size() - point - 1);
}

Rows read_json_rows(TextReader& text) {
  Rows rows{.cosines = {}, .decimals = printed_decimals};
  JsonReader json(text);
  const auto read_cosine = [&] {
    std::optional<double> hz;
    std::optional<double> amplitude;
    double phase_rad = 0;
    json.object([&](const std::string& key) {
      if (key == "frequency_hz") {
        hz = json.number();
      } else if (key == "amplitude") {
        amplitude = json.number();
      } else if (key == "phase_rad") {
        phase_rad = json.number();
      } else if (lowercase(key).starts_with("phase")) {
        json.fail(formatted("{} is not phase_rad", quote(key)));
      } else {
        json.skip();
      }
    });
    if (!hz || !amplitude) json.fail("a cosine needs frequency_hz and amplitude");
    rows.add(text, *hz, *amplitude, phase_rad);
  };
  if (json.peek() == '[') {
    json.array(read_cosine);
  } else {
    json.object([&](const std::string& key) {
      if (key == "cosines") return json.array(read_cosine);
      if (key == "version") return json.version(table_json_version);
      json.skip();
    });
  }
  json.require_end();
  return rows;
}

// A note, a rest, a chord, a tempo or a voice.
bool is_score_row(const Cells& words) {
  if (words.empty()) return false;
  const bool is_note = parse_note_name(words[0]) || is_one_of(words[0], "rest r") ||
                       words[0].starts_with('[') || words[0].starts_with('(');
  return is_one_of(words[0], "tempo voice") || (is_note && words.size() > 1 && is_number(words[1]));
}

// Half steps from A4 pass for frequencies, but nobody could hear those.
bool looks_like_pitches(const std::vector<Cosine>& cosines) {
  const auto low = std::ranges::count_if(
      cosines, [](const Cosine& cosine) { return cosine.cycles < lowest_audible_hz; });
  return cosines.size() > 1 && 4 * low > 3 * std::ssize(cosines);
}

Rows read_text_rows(TextReader& text, const Warn& warn) {
  Rows rows;
  RowReader row(text);
  std::optional<Header> header;
  std::optional<double> count;
  bool saw_point = false;
  bool saw_note = false;  // One such row may be a title.
  const auto take_heading = [&] {
    const Cells words = row.words();
    if (words.size() == 4 && is_one_of(words[0], "there") && parse_number(words[2])) {
      count = count.value_or(0) + parse_number(words[2]).value_or(0);
    } else if (row.text().find("\"frequency_hz\":") != std::string_view::npos) {
      row.fail("this is JSON, which must have no other text before it");
    } else if (auto found = Header::match(row, columns, warn)) {
      header = std::move(found);
      row.fix_bars(row.separator() == '|' ? Bars::part_cells : Bars::text);
    } else if (name_notes(read_headings(row.row()), row.separator()) ||
               (is_score_row(words) && (!rows.cosines.empty() || std::exchange(saw_note, true)))) {
      row.fail(this_is_a_score());
    } else if (rows.cosines.empty() && !header && std::ranges::count_if(words, is_number) < 2) {
      skip_title(row, warn);
    } else {
      return false;
    }
    return true;
  };
  while (row.next()) {
    if (!is_digit(row.text().front()) && take_heading()) continue;
    const Cells& cells = header ? header->select(row) : row.values();
    if (cells.size() < 2 || cells.size() > 3) {
      const bool may_be_score = rows.cosines.empty() && !header;
      row.fail(formatted("{} is not a frequency, an amplitude and a phase{}{}", quote(row.text()),
                         may_be_score ? "; " : "", may_be_score ? how_to_play_a_score : ""));
    }
    const double hz = row.number(cells[0], "a frequency");
    if (hz < lowest_audible_hz && row.may_have_thousands_point(cells[0]) &&
        !std::exchange(saw_point, true))
      warn(row.locate(formatted("the point in {} counts as a decimal point", quote(cells[0]))));
    const double amplitude = row.number(cells[1], "an amplitude");
    rows.add(text, hz, amplitude,
             cells.size() < 3 || cells[2].empty() ? 0 : row.number(cells[2], "a phase"));
    rows.decimals = std::max(rows.decimals, decimals_of(cells[0]));
  }
  if (saw_note && rows.cosines.empty())
    throw Error(formatted("{}: {}", text.name(), this_is_a_score()));
  if (!header && looks_like_pitches(rows.cosines)) {
    warn(formatted("{}: the frequencies are too low to hear, and look like a score's pitches; {}",
                   text.name(), how_to_play_a_score));
  }
  if (count && *count != static_cast<double>(rows.cosines.size())) {
    warn(formatted("{}: the heading says {:.0f} cosines, but there are {}", text.name(), *count,
                   rows.cosines.size()));
  }
  return rows;
}

// Unlike a score's chord.
bool opens_list(std::string_view text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  return text.starts_with('[') && (line.find('{') < line.size() || !is_score_row(Row(line).cells));
}

}  // namespace

PhasorTable read_table(InputFile& file, Timing timing, const Warn& warn) {
  file.limit_to(limits::max_table_bytes);
  if (file.head().starts_with("MThd")) throw Error(file.name() + ": " + this_is_a_score());
  TextReader text(file);
  const std::string_view start = text.peek();
  const std::size_t first = start.find_first_not_of(" \t\n");
  const bool is_json =
      first < start.size() && (start[first] == '{' || opens_list(start.substr(first)));
  Rows rows = is_json ? read_json_rows(text) : read_text_rows(text, warn);
  if (rows.cosines.empty()) throw Error(file.name() + ": the table has no cosines");

  PhasorTable table{timing, true, std::move(rows.cosines)};
  const int decimals = rows.decimals < min_rounded_decimals
                           ? printed_decimals
                           : std::min(rows.decimals, printed_decimals);
  const double tolerance = 0.501 * std::pow(10.0, -decimals) * timing.seconds();
  for (Cosine& cosine : table.cosines) cosine.cycles *= timing.seconds();
  std::size_t left_out = drop_out_of_range(table);
  const auto misfit = std::ranges::find_if(table.cosines, [&](const Cosine& cosine) {
    return std::abs(cosine.cycles - std::rint(cosine.cycles)) > tolerance;
  });
  table.loops = misfit == table.cosines.end();
  if (table.loops) {
    for (Cosine& cosine : table.cosines) cosine.cycles = std::rint(cosine.cycles);
    left_out += drop_out_of_range(table);
  } else {
    warn(
        formatted("{}: {:.10g} Hz does not make whole cycles in {:g} s, so the sound will not loop",
                  file.name(), table.frequency_hz(*misfit), timing.seconds()));
  }
  if (table.cosines.empty()) throw Error(file.name() + ": " + nothing_playable(timing));
  if (left_out > 0) {
    warn(formatted("{}: left out {} cosines that are not {}", file.name(), left_out,
                   playable_range(timing)));
  }
  sort_and_merge(table);
  return table;
}

}  // namespace beatsynth

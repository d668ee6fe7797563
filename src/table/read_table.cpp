#include "table/read_table.hpp"

#include <algorithm>
#include <cmath>

#include "core/format.hpp"
#include "core/limits.hpp"
#include "table/merge.hpp"
#include "table/print_table.hpp"
#include "table/row_pile.hpp"
#include "table/text_rows.hpp"
#include "text/json_reader.hpp"
#include "text/words.hpp"

namespace beatsynth {
namespace {

// A spreadsheet may round a column, but someone who types 440.5 means just that.
constexpr int min_rounded_decimals = 3;

TableRows read_json_rows(TextReader& text) {
  RowPile rows;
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
  return {std::move(rows).take(), printed_decimals};
}

}  // namespace

PhasorTable read_table(InputFile& file, Timing timing, const Warn& warn) {
  file.limit_to(limits::max_table_bytes);
  if (file.head().starts_with("MThd")) refuse_score(file.name());
  TextReader text(file);
  const std::string_view start = text.peek();
  const std::size_t first = start.find_first_not_of(" \t\n");
  const bool is_json = first < start.size() && starts_json(start.substr(first));
  TableRows rows = is_json ? read_json_rows(text) : read_text_rows(text, warn);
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

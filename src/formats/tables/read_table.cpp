#include "formats/tables/read_table.hpp"

#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/tables/json_rows.hpp"
#include "formats/tables/loop_length.hpp"
#include "table/merge.hpp"

namespace beatsynth {
namespace {

// A spreadsheet may round a column, but someone who types 440.5 means just that.
constexpr int min_rounded_decimals = 3;

[[noreturn]] void refuse_empty_table(const std::string& name) {
  throw Error(name + ": the table has no cosines");
}

// What printing may have cost a frequency.
double rounding_hz(int decimals) {
  return 0.501 * std::pow(10.0, decimals < min_rounded_decimals
                                    ? -printed_decimals
                                    : -std::min(decimals, printed_decimals));
}

template <class Table>
void place_in_loop(Table& table, int decimals, const std::string& name, const Warn& warn) {
  const Timing timing = table.timing;
  if (table.cosines.empty()) refuse_empty_table(name);
  const double tolerance = rounding_hz(decimals) * timing.seconds();
  for (auto& cosine : table.cosines) cosine.cycles *= timing.seconds();
  std::size_t left_out = drop_out_of_range(table);
  const auto misfit = std::ranges::find_if(table.cosines, [&](const auto& cosine) {
    return std::abs(cosine.cycles - std::rint(cosine.cycles)) > tolerance;
  });
  table.loops = misfit == table.cosines.end();
  if (table.loops) {
    for (auto& cosine : table.cosines) cosine.cycles = std::rint(cosine.cycles);
    left_out += drop_out_of_range(table);
  } else {
    warn(
        formatted("{}: {:.10g} Hz does not make whole cycles in {:g} s, so the sound will not loop",
                  name, table.frequency_hz(*misfit), timing.seconds()));
  }
  if (table.cosines.empty()) throw Error(name + ": " + nothing_playable(timing));
  if (left_out > 0)
    warn(formatted("{}: left out {} that {} not {}", name, counted(left_out, "cosine"),
                   left_out == 1 ? "is" : "are", playable_range(timing)));
  sort_and_merge(table);
}

TableRows read_rows(InputFile& file, StatedTiming* stated, const Warn& warn) {
  file.limit_to(limits::max_table_bytes);
  if (file.head().starts_with("MThd")) refuse_score(file.name());
  TextReader text(file);
  const std::string_view start = text.peek();
  const std::size_t first = start.find_first_not_of(" \t\n");
  const bool is_json = first < start.size() && starts_json(start.substr(first));
  return is_json ? read_json_rows(text, stated) : read_text_rows(text, warn);
}

Timing timing_of(const TableRows& rows, const StatedTiming& stated, int rate_hz,
                 const std::string& name) {
  if (stated.seconds) {
    try {
      return make_timing(*stated.seconds, rate_hz);
    } catch (const OptionError& error) {
      throw Error(formatted("{}: {}", name, error.what()));
    }
  }
  const TableView channel = views_of(rows.table).front();
  if (channel.size() == 0) refuse_empty_table(name);
  std::vector<double> hz(channel.size());
  for (std::ptrdiff_t row = 0; row < channel.size(); ++row) hz[row] = channel.cycles(row);
  if (const auto timing = find_loop_length(std::move(hz), rounding_hz(rows.decimals), rate_hz))
    return *timing;
  throw Error(formatted("{}: found no length at {} Hz in which the table loops", name, rate_hz),
              {Remedy::set_seconds_or_rate});
}

AnyTable placed(TableRows rows, Timing timing, const std::string& name, const Warn& warn) {
  std::visit(
      [&](auto& table) {
        table.timing = timing;
        place_in_loop(table, rows.decimals, name, warn);
      },
      rows.table);
  return std::move(rows.table);
}

}  // namespace

AnyTable read_table(InputFile& file, Timing timing, const Warn& warn) {
  return placed(read_rows(file, nullptr, warn), timing, file.name(), warn);
}

AnyTable read_timed_table(InputFile& file, std::optional<int> rate_hz, const Warn& warn) {
  StatedTiming stated;
  TableRows rows = read_rows(file, &stated, warn);
  const double own_hz = stated.rate_hz.value_or(default_rate_hz);
  if (!rate_hz && !(own_hz >= limits::min_rate_hz && own_hz <= limits::max_rate_hz))
    throw Error(formatted("{}: {:g} Hz is not a sample rate", file.name(), own_hz),
                {Remedy::set_rate});
  const Timing timing =
      timing_of(rows, stated, rate_hz ? *rate_hz : static_cast<int>(own_hz), file.name());
  AnyTable table = placed(std::move(rows), timing, file.name(), warn);
  if (!stated.loops) std::visit([](auto& known) { known.loops = false; }, table);
  return table;
}

}  // namespace beatsynth

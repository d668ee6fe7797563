// A printed table, in any of its formats, as a table again.

#include <algorithm>
#include <cmath>

#include "base/callbacks.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/tables/table_rows.hpp"
#include "table/rows.hpp"

namespace beatsynth {
namespace {

// A spreadsheet may round a column, but someone who types 440.5 means just that.
constexpr int min_rounded_decimals = 3;

[[noreturn]] void refuse_empty_table(const std::string& name) {
  throw Error(name + ": the table has no cosines");
}

// The largest error that printing with so many decimals may have given a frequency.
double rounding_hz(int decimals) {
  return 0.501 * std::pow(10.0, decimals < min_rounded_decimals
                                    ? -printed_decimals
                                    : -std::min(decimals, printed_decimals));
}

void place_in_loop(Table& table, int decimals, const std::string& name, const Warn& warn) {
  const Timing timing = table.timing;
  if (table.size() == 0) refuse_empty_table(name);
  const double tolerance = rounding_hz(decimals) * timing.seconds();
  for (double& cycles : table.cycles.list()) cycles *= timing.seconds();
  std::size_t left_out = drop_out_of_range(table);
  const auto misfit = std::ranges::find_if(table.cycles.list(), [&](double cycles) {
    return std::abs(cycles - std::rint(cycles)) > tolerance;
  });
  table.loops = misfit == table.cycles.list().end();
  if (table.loops) {
    for (double& cycles : table.cycles.list()) cycles = std::rint(cycles);
    left_out += drop_out_of_range(table);
  } else {
    warn(
        formatted("{}: {:.10g} Hz does not make whole cycles in {:g} s, so the sound will not loop",
                  name, table.frequency_hz(misfit - table.cycles.list().begin()), timing.seconds()));
  }
  if (table.size() == 0) throw Error(name + ": " + NothingPlayable(timing).what());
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

Timing timing_of(TableRows& rows, const StatedTiming& stated, int rate_hz,
                 const std::string& name) {
  if (stated.seconds) {
    try {
      return make_timing(*stated.seconds, rate_hz);
    } catch (const OptionError& error) {
      throw Error(formatted("{}: {}", name, error.what()));
    }
  }
  if (rows.table.size() == 0) refuse_empty_table(name);
  if (const auto timing = find_loop_length(rows.table.cycles.list(), rounding_hz(rows.decimals), rate_hz))
    return *timing;
  throw Error(formatted("{}: found no length at {} Hz in which the table loops", name, rate_hz),
              {Remedy::set_seconds_or_rate});
}

}  // namespace

Table read_table(const Input& input, const TableReadOptions& options, const Warn& warn) {
  const bool has_length = options.seconds != 0;
  Timing timing =
      make_timing(has_length ? options.seconds : 1, options.rate_hz.value_or(default_rate_hz));
  InputFile file(input);
  file.report_to(options.progress);
  StatedTiming stated;
  TableRows rows = read_rows(file, has_length ? nullptr : &stated, or_ignore(warn));

  if (!has_length) {
    const double own_hz = stated.rate_hz.value_or(default_rate_hz);
    if (!options.rate_hz && !(own_hz >= limits::min_rate_hz && own_hz <= limits::max_rate_hz))
      throw Error(formatted("{}: {:g} Hz is not a sample rate", file.name(), own_hz),
                  {Remedy::set_rate});
    timing = timing_of(rows, stated, options.rate_hz ? *options.rate_hz : static_cast<int>(own_hz),
                       file.name());
  }
  rows.table.timing = timing;
  place_in_loop(rows.table, rows.decimals, file.name(), or_ignore(warn));
  rows.table.loops = rows.table.loops && stated.loops;
  return std::move(rows.table);
}

}  // namespace beatsynth

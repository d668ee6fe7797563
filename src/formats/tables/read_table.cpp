// A printed table, in any of its formats, as a table again.

#include <algorithm>
#include <cmath>

#include "base/callbacks.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/numbers.hpp"
#include "formats/tables/npy_header.hpp"
#include "formats/tables/table_rows.hpp"
#include "table/rows.hpp"
#include "table/runs.hpp"

namespace beatsynth {
namespace {

// A spreadsheet may round a column, but someone who types 440.5 means just that.
constexpr int min_rounded_decimals = 3;

[[noreturn]] void refuse_empty_table(const std::string& name) {
  throw Error(name + ": the table has no cosines");
}

Rounding rounding_of(const TableRows& rows) {
  const int decimals = rows.decimals < min_rounded_decimals
                           ? printed_decimals
                           : std::min(rows.decimals, printed_decimals);
  return {0.501 * std::pow(10.0, -decimals), rows.rounding_share};
}

// The quick way for a loop as it was printed. It gives nothing unless the frequencies lie on rising
// bins within the range, and those in long runs.
std::optional<Cycles> runs_of_bins(std::span<const double> hz, Timing timing, Rounding rounding) {
  const double seconds = timing.seconds();
  const auto lies_on = [&](double one, std::int64_t bin) {
    return std::abs(one * seconds - static_cast<double>(bin)) <= rounding.at(one) * seconds;
  };
  Cycles cycles;
  std::int64_t end_bin = 1;
  for (auto one = hz.begin(); one != hz.end();) {
    if (!(*one > 0 && *one < timing.rate_hz)) return std::nullopt;
    const std::int64_t first_bin = std::llrint(*one * seconds);
    if (first_bin < end_bin || has_short_runs(cycles, hz.size())) return std::nullopt;
    for (end_bin = first_bin; one != hz.end() && lies_on(*one, end_bin); ++one) ++end_bin;
    if (end_bin == first_bin || 2 * (end_bin - 1) >= timing.frames) return std::nullopt;
    cycles.append_bins(first_bin, end_bin);
  }
  return cycles;
}

double highest_playable_hz(std::span<const double> hz, int rate_hz) {
  double highest = 0;
  for (const double one : hz) highest = 2 * one < rate_hz ? std::max(highest, one) : highest;
  return highest;
}

void place_in_loop(Table& table, Rounding rounding, const std::string& name, const Warn& warn) {
  const Timing timing = table.timing;
  if (table.size() == 0) refuse_empty_table(name);
  std::vector<double>& values = table.cycles.list();
  const double highest_hz = rounding.share > 0 ? highest_playable_hz(values, timing.rate_hz) : 0;
  if (rounding.at(highest_hz) * timing.seconds() < 0.5) {
    if (std::optional<Cycles> runs = runs_of_bins(values, timing, rounding)) {
      table.cycles = std::move(*runs);
      return;
    }
  } else if (rounding.share > 0) {
    warn(
        formatted("{}: single precision does not tell the bins of {:g} s apart above {:.0f} Hz, "
                  "so cosines may move; doubles keep them",
                  name, timing.seconds(), 0.5 / (rounding.share * timing.seconds())));
  }

  for (double& cycles : values) cycles *= timing.seconds();
  std::size_t left_out = drop_out_of_range(table);
  const auto misfit = std::ranges::find_if(values, [&](double cycles) {
    return std::abs(cycles - nearest_whole(cycles)) >
           rounding.at(cycles / timing.seconds()) * timing.seconds();
  });
  table.loops = misfit == values.end();
  if (table.loops) {
    for (double& cycles : values) cycles = nearest_whole(cycles);
    left_out += drop_out_of_range(table);
  } else {
    warn(
        formatted("{}: {:.10g} Hz does not make whole cycles in {:g} s, so the sound will not loop",
                  name, table.frequency_hz(misfit - values.begin()), timing.seconds()));
  }
  if (table.size() == 0) throw Error(name + ": " + NothingPlayable(timing).what());
  if (left_out > 0)
    warn(formatted("{}: left out {} that {} not {}", name, counted(left_out, "cosine"),
                   left_out == 1 ? "is" : "are", playable_range(timing)));
  sort_and_merge(table);
  store_as_runs(table);
}

TableRows read_rows(InputFile& file, StatedTiming* stated, const TableReadOptions& options,
                    const Warn& warn) {
  file.limit_to(limits::max_table_bytes);
  if (file.head().starts_with("MThd")) refuse_score(file.name());
  if (is_npy(file.head())) return read_npy_rows(file, options, warn);
  if (is_npz(file.head()))
    throw Error(file.name() + ": this is an archive of arrays; numpy.save writes a single one");

  file.report_to(options.progress);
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
  if (const auto timing = find_loop_length(rows.table.cycles.list(), rounding_of(rows), rate_hz))
    return *timing;
  throw Error(formatted("{}: found no length at {} Hz in which the table loops", name, rate_hz),
              {Remedy::set_seconds_or_rate});
}

}  // namespace

Table read_table(const Input& input, const TableReadOptions& options, const Warn& warn) {
  const bool has_length = options.seconds != 0;
  Timing timing =
      make_timing(has_length ? options.seconds : 1, options.rate_hz.value_or(default_rate_hz));
  require_between("the number of threads", options.threads, 0, limits::max_threads);
  InputFile file(input);
  StatedTiming stated;
  TableRows rows = read_rows(file, has_length ? nullptr : &stated, options, or_ignore(warn));

  if (!has_length) {
    const double own_hz = stated.rate_hz.value_or(default_rate_hz);
    if (!options.rate_hz && !(own_hz >= limits::min_rate_hz && own_hz <= limits::max_rate_hz))
      throw Error(formatted("{}: {:g} Hz is not a sample rate", file.name(), own_hz),
                  {Remedy::set_rate});
    timing = timing_of(rows, stated, options.rate_hz ? *options.rate_hz : static_cast<int>(own_hz),
                       file.name());
  }
  rows.table.timing = timing;
  place_in_loop(rows.table, rounding_of(rows), file.name(), or_ignore(warn));
  rows.table.loops = rows.table.loops && stated.loops;
  return std::move(rows.table);
}

}  // namespace beatsynth

// Puts a table's frequencies back onto the bins from which printing has rounded them.
#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "base/numbers.hpp"
#include "formats/tables/table_rows.hpp"
#include "table/rows.hpp"
#include "table/runs.hpp"

namespace beatsynth {
namespace {

// A spreadsheet may round a column, but someone who types 440.5 means just that.
constexpr int min_rounded_decimals = 3;
// awk and printf's %g print six digits. With more than seven, single precision rounds as much.
constexpr int fewest_rounded_digits = 6;
constexpr int most_rounded_digits = 7;
// Fewer rows may have been typed, and are first taken at their word.
constexpr std::size_t fewest_printed_rows = 16;
// Half a float's last digit, and as much again for printing it in few digits.
constexpr double printed_single_share = 0x1p-23;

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

// The first frequency that lies further from a bin than rounding explains, or their number.
std::size_t first_misfit(std::span<const double> hz, Rounding rounding, double seconds) {
  const auto misfits = [&](double one) {
    return std::abs(one * seconds - nearest_whole(one * seconds)) > rounding.at(one) * seconds;
  };
  return std::ranges::find_if(hz, misfits) - hz.begin();
}

// Turns frequencies into bins, and returns the lowest of those that are still in doubt.
double move_onto_bins(std::span<double> values, Rounding rounding, double seconds) {
  constexpr double doubtful_bins = 1.5;
  double lowest_doubt = HUGE_VAL;
  while (!values.empty()) {
    const RoundedRun run = first_run_of(values, rounding, seconds);
    if (run.high - run.low > doubtful_bins) lowest_doubt = std::min(lowest_doubt, run.first_bin);
    for (std::size_t row = 0; row < run.rows; ++row)
      values[row] = run.first_bin + static_cast<double>(row);
    values = values.subspan(run.rows);
  }
  return lowest_doubt;
}

// Returns false, and changes nothing, if a row fits no bin.
bool fit_to_bins(TableRows& rows, const std::string& name, const Warn& warn) {
  const double seconds = rows.table.timing.seconds();
  std::vector<double>& values = rows.table.cycles.list();
  for (const Rounding& rounding : roundings_of(rows)) {
    if (first_misfit(values, rounding, seconds) < values.size()) continue;
    const double doubt = move_onto_bins(values, rounding, seconds);
    const bool is_single = rounding.share > 0;
    if (doubt < HUGE_VAL) {
      warn(
          formatted("{}: {} not tell the bins of {:g} s apart at {:.0f} Hz and above, so cosines "
                    "may move; {} keep them",
                    name, is_single ? "single precision does" : "its digits do", seconds,
                    doubt / seconds, is_single ? "doubles" : "more digits"));
    }
    return true;
  }
  return false;
}

}  // namespace

RoundedRun first_run_of(std::span<const double> hz, Rounding rounding, double seconds) {
  RoundedRun run;
  const double origin = hz[0] * seconds;
  double sum = 0;
  for (; run.rows < hz.size(); ++run.rows) {
    const double start = hz[run.rows] * seconds - static_cast<double>(run.rows);
    const double error = rounding.at(hz[run.rows]) * seconds;
    const double low = std::max(run.low, start - error);
    const double high = std::min(run.high, start + error);
    if (run.rows > 0 && std::ceil(low) > high) break;
    run.low = low;
    run.high = high;
    sum += start - origin;
  }
  const double likeliest = nearest_whole(origin + sum / static_cast<double>(run.rows));
  run.first_bin = std::min(std::max(likeliest, std::ceil(run.low)), std::floor(run.high));
  return run;
}

std::array<Rounding, 2> roundings_of(const TableRows& rows) {
  const int decimals = rows.decimals < min_rounded_decimals
                           ? printed_decimals
                           : std::min(rows.decimals, printed_decimals);
  const Rounding stated{0.501 * std::pow(10.0, -decimals), rows.rounding_share};
  if (rows.digits < fewest_rounded_digits || rows.digits > most_rounded_digits)
    return {stated, {stated.hz, printed_single_share}};
  const Rounding by_digits{stated.hz, 0, std::pow(10.0, rows.digits - decimals)};
  if (rows.table.size() < fewest_printed_rows) return {stated, by_digits};
  return {by_digits, stated};
}

void place_in_loop(TableRows& rows, bool snaps, const std::string& name, const Warn& warn) {
  Table& table = rows.table;
  const Timing timing = table.timing;
  std::vector<double>& values = table.cycles.list();
  const auto warn_of_idle_snap = [&] {
    if (snaps) warn(name + ": snapping changes nothing, since the table loops as it is");
  };
  const Rounding rounding = roundings_of(rows)[0];
  if (rounding.at(timing.rate_hz / 2.0) * timing.seconds() < 0.5) {
    if (std::optional<Cycles> runs = runs_of_bins(values, timing, rounding)) {
      table.cycles = std::move(*runs);
      return warn_of_idle_snap();
    }
  }

  const std::size_t all_rows = table.size();
  keep_rows(table, [&](std::size_t row, std::size_t /*kept*/) {
    return values[row] > 0 && 2 * values[row] < timing.rate_hz;
  });
  if (fit_to_bins(rows, name, warn)) {
    warn_of_idle_snap();
  } else if (snaps) {
    for (double& cycles : values) cycles = nearest_whole(cycles * timing.seconds());
  } else {
    table.loops = false;
    warn({formatted(
              "{}: {:.10g} Hz does not make whole cycles in {:g} s, so the sound will not loop",
              name, values[first_misfit(values, rounding, timing.seconds())], timing.seconds()),
          {Remedy::snap_to_bins}});
    for (double& cycles : values) cycles *= timing.seconds();
  }
  drop_out_of_range(table);
  const std::size_t left_out = all_rows - table.size();

  if (table.size() == 0) throw Error(name + ": " + NothingPlayable(timing).what());
  if (left_out > 0)
    warn(formatted("{}: left out {} that {} not {}", name, counted(left_out, "cosine"),
                   left_out == 1 ? "is" : "are", playable_range(timing)));
  sort_and_merge(table);
  store_as_runs(table);
}

}  // namespace beatsynth

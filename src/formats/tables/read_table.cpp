// A printed table, in any of its formats, as a table again.

#include <algorithm>
#include <cmath>

#include "base/callbacks.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/tables/npy_header.hpp"
#include "formats/tables/table_rows.hpp"

namespace beatsynth {
namespace {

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

Timing timing_of(TableRows& rows, const StatedTiming& stated, int rate_hz, bool snaps,
                 const std::string& name) {
  if (stated.seconds) {
    try {
      return make_timing(*stated.seconds, rate_hz);
    } catch (const OptionError& error) {
      throw Error(formatted("{}: {}", name, error.what()));
    }
  }
  const std::span<const double> hz = rows.table.cycles.list();
  const auto [likely, other] = roundings_of(rows);
  std::optional<Timing> found = find_loop_length(hz, likely, rate_hz);
  if (!found) found = find_loop_length(hz, other, rate_hz);
  if (const auto spaced = snaps ? length_of_spacing(hz, likely, rate_hz) : std::nullopt) {
    // A transposed table may fit a few of its own laps by chance.
    if (!found || 2 * found->frames > 3 * spaced->frames) return *spaced;
  }
  if (found) return *found;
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
  if (rows.table.size() == 0) throw Error(file.name() + ": the table has no cosines");

  if (!has_length) {
    const double own_hz = stated.rate_hz.value_or(default_rate_hz);
    if (!options.rate_hz && !(own_hz >= limits::min_rate_hz && own_hz <= limits::max_rate_hz))
      throw Error(formatted("{}: {:g} Hz is not a sample rate", file.name(), own_hz),
                  {Remedy::set_rate});
    timing = timing_of(rows, stated, options.rate_hz ? *options.rate_hz : static_cast<int>(own_hz),
                       options.snaps, file.name());
  }
  rows.table.timing = timing;
  place_in_loop(rows, options.snaps, file.name(), or_ignore(warn));
  rows.table.loops = rows.table.loops && (stated.loops || options.snaps);
  return std::move(rows.table);
}

}  // namespace beatsynth

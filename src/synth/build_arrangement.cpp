// Adds the plain parts' table, which build_table makes, to the instruments'.
#include <algorithm>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/progress_meter.hpp"
#include "base/warn.hpp"
#include "beatsynth/ensemble.hpp"
#include "music/arrangement.hpp"
#include "synth/instrument/sum_notes.hpp"
#include "synth/plain/choose_cosines.hpp"
#include "synth/plain/shape.hpp"
#include "table/merge.hpp"

namespace beatsynth {
namespace {

void add_plain_parts(const SeatedScore& plain, const TableOptions& options, const Warn& warn,
                     PhasorTable& table) {
  table = build_table(plain.score, options, warn);
}

// A note of no gain keeps its rows, so both channels have the same ones.
void add_plain_parts(const SeatedScore& plain, const TableOptions& options, const Warn& warn,
                     StereoTable& table) {
  const auto build_channel = [&](double PanGains::*channel, const Progress& progress,
                                 const Warn& own) {
    Score score = plain.score;
    for (std::size_t i = 0; i < score.notes.size(); ++i)
      score.notes[i].gain *= PanGains(plain.seats[i].pan).*channel;
    TableOptions half = options;
    half.progress = progress;
    return build_table(score, half, own);
  };
  {
    const PhasorTable left =
        build_channel(&PanGains::left, part_of(options.progress, 0, 0.5), warn);
    table.loops = left.loops;
    table.cosines.reserve(left.cosines.size());
    for (const auto& [cycles, phasor] : left.cosines)
      table.cosines.push_back({cycles, std::complex<float>(phasor), {}});
  }
  const PhasorTable right = build_channel(&PanGains::right, part_of(options.progress, 0.5, 1), {});
  for (std::size_t i = 0; i < table.cosines.size(); ++i)
    table.cosines[i].right = std::complex<float>(right.cosines[i].phasor);
}

void check_options(const TableOptions& options) {
  require_between("the number of cosines", static_cast<double>(options.cosines_per_note), 0,
                  limits::max_table_rows);
  require_between("the pitch of A4", options.a4_hz, limits::min_a4_hz, limits::max_a4_hz);
}

template <class Table>
Table build_arrangement(const Arrangement& arrangement, TableOptions options, const Warn& warn) {
  using Row = typename decltype(Table::cosines)::value_type;
  check_arrangement(arrangement);
  if (options.seconds == 0) options.seconds = arrangement.length_s;
  Table table{make_timing(options.seconds, options.rate_hz), true, {}};
  check_options(options);
  const bool is_played = has_instruments(arrangement);
  if (is_played) {
    require_between("the seconds of a loop with instruments", options.seconds,
                    limits::min_ensemble_seconds, limits::max_seconds);
  }
  NoteSumOptions sum{table.timing, widest_attack_hz * table.timing.seconds(), options.threads,
                     options.progress};

  if (const SeatedScore plain = flatten(arrangement, Instrument::plain); !plain.seats.empty()) {
    TableOptions own = options;
    if (own.cosines_per_note == 0) {
      own.cosines_per_note =
          affordable_cosines(plain.score, own, cosine_range(plain.score, own).best,
                             limits::max_table_rows / (is_played ? 2 : 1));
    }
    own.progress = part_of(options.progress, 0, is_played ? 0.5 : 1);
    try {
      add_plain_parts(plain, own, warn, table);
    } catch (const NothingPlayable&) {
      if (!is_played) throw;
      warn("left out the notes without an instrument: none is " + playable_range(table.timing));
    }
    // The instruments are as loud as these notes, whose peaks grow with their cosines.
    sum.scale = plain_peak(own);
    sum.progress = part_of(options.progress, 0.5, 1);
  }
  if (!is_played) return table;

  VoiceCache voices;
  const std::vector<PlacedNote> notes = place_notes(arrangement, options, voices, warn);
  if (options.cosines_per_note == 0)
    sum.kept_rows = limits::max_table_rows - std::ssize(table.cosines);
  std::vector<Row> rows = sum_notes<Row>(notes, sum);
  if (std::ssize(rows) == sum.kept_rows) {
    warn(
        formatted("left out the instruments' sound above {:.0f} Hz, to stay within the limit of {} "
                  "cosines; a shorter loop keeps it",
                  table.frequency_hz(rows.back()), limits::max_table_rows));
  }
  merge_rows(table.cosines, std::move(rows));
  if (table.cosines.empty()) throw NothingPlayable(table.timing);
  return table;
}

}  // namespace

PhasorTable build_mono_table(const Arrangement& arrangement, const TableOptions& options,
                             const Warn& warn) {
  return build_arrangement<PhasorTable>(arrangement, options, or_ignore(warn));
}

StereoTable build_stereo_table(const Arrangement& arrangement, const TableOptions& options,
                               const Warn& warn) {
  return build_arrangement<StereoTable>(arrangement, options, or_ignore(warn));
}

}  // namespace beatsynth

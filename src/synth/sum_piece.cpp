#include "synth/sum_piece.hpp"

#include "base/callbacks.hpp"
#include "base/format.hpp"
#include "music/notes.hpp"
#include "music/pitch.hpp"
#include "synth/instrument/sum_notes.hpp"
#include "synth/plain/choose_cosines.hpp"
#include "synth/plain/cluster.hpp"

namespace beatsynth {
namespace {

// The level of a plain note's peak at a Gain of 0 dB.
constexpr double note_peak_dbfs = -12;

// Adds the instruments' rows, in which a note of full gain adds up to about `note_peak`.
void add_instruments(const Piece& piece, const SynthesisOptions& options, double note_peak,
                     const Progress& progress, const Warn& warn, Table& table) {
  NoteSumOptions sum{table.timing, options.channels, note_peak, options.threads, progress};
  if (options.cosines_per_note == 0)
    sum.kept_rows = limits::max_table_rows - std::ssize(table.cycles);
  VoiceCache voices;
  Table played = sum_notes(place_notes(piece, options, voices, warn), sum);
  if (std::ssize(played.cycles) == sum.kept_rows) {
    warn(
        formatted("left out the instruments' sound above {:.0f} Hz, to stay within the limit of {} "
                  "cosines; a shorter loop keeps it",
                  played.frequency_hz(played.size() - 1), limits::max_table_rows));
  }
  merge_rows(table, std::move(played));
  if (table.size() == 0) throw NothingPlayable(table.timing);
}

}  // namespace

void check_synthesis(const Piece& piece, const SynthesisOptions& options) {
  check_piece(piece);
  require_between("the number of channels", options.channels, 1, 2);
  require_between("the number of cosines", static_cast<double>(options.cosines_per_note), 0,
                  limits::max_table_rows);
  require_between("the pitch of A4", options.a4_hz, limits::min_a4_hz, limits::max_a4_hz);
  if (options.shape > Shape::pluck) throw OptionError("the shape is not one of the known ones");
}

Table sum_piece(const Piece& piece, const SynthesisOptions& options, const Warn& warn,
                std::vector<LoopNote> plain) {
  Table table(make_timing(options.seconds, options.rate_hz), options.channels);
  const bool is_played = has_instruments(piece);
  if (is_played) {
    require_between("the seconds of a loop with instruments", options.seconds,
                    limits::min_ensemble_seconds, limits::max_seconds);
  }
  // An instrument's rows have one scale, whoever else plays, and plain notes beside it take that.
  // Alone, they keep the scale at which each cosine of a beat has the amplitude 1.
  double note_peak = widest_attack_hz * table.timing.seconds();

  if (plain.empty()) plain = loop_notes(piece, Instrument::plain);
  const double plain_share = plain.empty() ? 0 : 0.5;
  if (!plain.empty()) {
    SynthesisOptions own = options;
    if (own.cosines_per_note == 0)
      own.cosines_per_note =
          automatic_cosines(plain, own, limits::max_table_rows / (is_played ? 2 : 1));
    own.progress = part_of(options.progress, 0, is_played ? plain_share : 1);
    if (!is_played) note_peak = plain_peak(own);
    try {
      table = sum_plain_notes(std::move(plain), own, note_peak / plain_peak(own), warn);
    } catch (const NothingPlayable&) {
      if (!is_played) throw;
      warn("left out the notes without an instrument: none is " + playable_range(table.timing));
    }
  }

  if (is_played)
    add_instruments(piece, options, note_peak, part_of(options.progress, plain_share, 1), warn,
                    table);
  table.full_scale = note_peak / amplitude_of_db(note_peak_dbfs);
  return table;
}

}  // namespace beatsynth

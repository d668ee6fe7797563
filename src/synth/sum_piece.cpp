#include "synth/sum_piece.hpp"

#include <algorithm>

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

// Adds the instruments' rows, in which a note of full gain adds up to about `note_peak`. Returns
// whether any of them has a cosine in range.
bool add_instruments(const Piece& piece, const SynthesisOptions& options,
                     std::span<const double> faders, double note_peak, const Progress& progress,
                     const Warn& warn, Table& table) {
  NoteSumOptions sum{table.timing, options.channels, note_peak, options.threads, progress};
  if (options.cosines_per_note == 0)
    sum.kept_rows = limits::max_table_rows - std::ssize(table.cycles);
  VoiceCache voices;
  std::vector<PlacedNote> notes = place_notes(piece, options, voices, warn);
  for (PlacedNote& placed : notes)
    placed.fader = static_cast<float>(faders[placed.part - piece.parts.data()]);
  Table played = sum_notes(notes, sum);
  if (std::ssize(played.cycles) == sum.kept_rows) {
    warn(
        formatted("left out the instruments' sound above {:.0f} Hz, to stay within the limit of {} "
                  "cosines; a shorter loop keeps it",
                  played.frequency_hz(played.size() - 1), limits::max_table_rows));
  }
  const bool is_playable = played.size() > 0;
  if (std::ranges::count(faders, 0) > 0) drop_silent_rows(played);
  merge_rows(table, std::move(played));
  return is_playable;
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

std::vector<double> gains_of(const Piece& piece) {
  std::vector<double> gains(piece.parts.size());
  std::ranges::transform(piece.parts, gains.begin(), &Part::gain);
  return gains;
}

std::int64_t plain_cosines(const Piece& piece, const SynthesisOptions& options,
                           const PlainChoice& plain) {
  if (plain.cosines > 0) return plain.cosines;
  if (options.cosines_per_note > 0) return options.cosines_per_note;
  return automatic_cosines(plain.notes, options,
                           limits::max_table_rows / (has_instruments(piece) ? 2 : 1));
}

Table sum_piece(const Piece& piece, const SynthesisOptions& options, std::span<const double> faders,
                const Warn& warn, PlainChoice plain) {
  Table table(make_timing(options.seconds, options.rate_hz), options.channels);
  const bool is_played = has_instruments(piece);
  if (is_played) {
    require_between("the seconds of a loop with instruments", options.seconds,
                    limits::min_ensemble_seconds, limits::max_seconds);
  }
  // An instrument's rows have one scale, whoever else plays, and plain notes beside it take that.
  // Alone, they keep the scale at which each cosine of a beat has the amplitude 1.
  double note_peak = widest_attack_hz * table.timing.seconds();

  if (plain.notes.empty()) plain.notes = loop_notes(piece, Instrument::plain);
  bool is_playable = !plain.notes.empty();
  const double plain_share = is_playable ? 0.5 : 0;
  if (is_playable) {
    SynthesisOptions own = options;
    own.cosines_per_note = plain_cosines(piece, options, plain);
    own.progress = part_of(options.progress, 0, is_played ? plain_share : 1);
    if (!is_played) note_peak = plain_peak(own);
    try {
      table =
          sum_plain_notes(std::move(plain.notes), own, note_peak / plain_peak(own), faders, warn);
    } catch (const NothingPlayable&) {
      if (!is_played) throw;
      is_playable = false;
      warn("left out the notes without an instrument: none is " + playable_range(table.timing));
    }
  }

  const Progress rest = part_of(options.progress, plain_share, 1);
  if (is_played && !add_instruments(piece, options, faders, note_peak, rest, warn, table) &&
      !is_playable)
    throw NothingPlayable(table.timing);
  table.full_scale = note_peak / amplitude_of_db(note_peak_dbfs);
  return table;
}

}  // namespace beatsynth

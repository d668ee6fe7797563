#include "synth/sum_piece.hpp"

#include <algorithm>

#include "base/callbacks.hpp"
#include "base/format.hpp"
#include "music/notes.hpp"
#include "music/pitch.hpp"
#include "music/presets.hpp"
#include "synth/instrument/noise.hpp"
#include "synth/instrument/sum_notes.hpp"
#include "synth/plain/choose_cosines.hpp"
#include "synth/plain/cluster.hpp"
#include "synth/plain/styles.hpp"
#include "synth/sampled/sum_sampled.hpp"

namespace beatsynth {
namespace {

// The level of a plain note's peak at a Gain of 0 dB.
constexpr double note_peak_dbfs = -12;

// Adds the built-in instruments' rows, in which a note of full gain adds up to about `note_peak`.
// Returns whether any of them has a cosine in range.
bool add_instruments(const Piece& piece, const SynthesisOptions& options, const Fader& fader,
                     double note_peak, const Warn& warn, Table& table) {
  NoteSumOptions sum{table.timing, options.channels, note_peak, options.threads, options.progress};
  if (options.cosines_per_note == 0) sum.kept_rows = limits::max_table_rows - std::ssize(table);
  sum.cache = options.cache.get();
  VoiceCache voices;
  std::vector<PlacedNote> notes = place_notes(piece, options, voices, warn);
  for (PlacedNote& placed : notes)
    placed.fader = static_cast<float>(fader(*placed.part, placed.played->note.onset_s));
  auto [played, covered] = sum_notes(notes, sum);
  if (std::ssize(covered) == sum.kept_rows) {
    warn(
        formatted("left out the instruments' sound above {:.0f} Hz, to stay within the limit of {} "
                  "cosines; a shorter loop keeps it",
                  covered[covered.size() - 1] / table.timing.seconds(), limits::max_table_rows));
  }
  merge_rows(table, std::move(played));
  return covered.size() > 0;
}

// Makes the table that of the plain notes, and sets `note_peak` if they play alone. Returns whether
// any of them has a cosine in range.
bool set_plain_notes(const Piece& piece, SynthesisOptions options, const Fader& fader,
                     PlainChoice plain, double& note_peak, const Warn& warn, Table& table) {
  if (plain.notes.empty()) plain.notes = loop_notes(piece, Instrument::plain);
  if (plain.notes.empty()) return false;
  const bool is_alone = !has_instruments(piece);
  options.cosines_per_note = plain_cosines(piece, options, plain);
  std::vector<StyledNotes> groups = group_by_style(piece, std::move(plain.notes));
  if (is_alone) {
    note_peak = 0;
    for (const StyledNotes& group : groups)
      note_peak = std::max(note_peak, plain_peak(styled(options, group.style)));
  }
  std::vector<double> faders;
  faders.reserve(piece.parts.size());
  for (const Part& part : piece.parts) faders.push_back(fader(part, 0));

  // Where each note has a style of its own, all would give the same warnings.
  bool has_warned = false;
  const Warn warn_of_group = [&](const Warning& warning) {
    has_warned = true;
    warn(warning);
  };
  const auto count = static_cast<double>(groups.size());
  double done = 0;
  std::size_t unplayable = 0;
  bool is_playable = false;
  for (StyledNotes& group : groups) {
    SynthesisOptions own = styled(options, group.style);
    own.progress = part_of(options.progress, done / count, (done + 1) / count);
    ++done;
    const std::size_t notes = group.notes.size();
    try {
      Table rows = sum_plain_notes(std::move(group.notes), own, note_peak / plain_peak(own), faders,
                                   has_warned ? ignore_warning : warn_of_group, group.levelling());
      table.loops = rows.loops;
      merge_rows(table, std::move(rows));
      is_playable = true;
    } catch (const NothingPlayable&) {
      unplayable += notes;
    }
  }

  if (!is_playable && is_alone) throw NothingPlayable(table.timing);
  if (unplayable > 0) {
    warn(formatted("left out {} without an instrument: none is {}",
                   is_playable ? counted(unplayable, "note") : "the notes",
                   playable_range(table.timing)));
  }
  return is_playable;
}

bool has_plain_parts(const Piece& piece) {
  return std::ranges::count(piece.parts, Instrument::plain, &Part::instrument) > 0;
}

}  // namespace

void check_synthesis(const Piece& piece, const SynthesisOptions& options) {
  check_piece(piece);
  require_between("the number of channels", options.channels, 1, 2);
  require_between("the number of cosines", static_cast<double>(options.cosines_per_note), 0,
                  limits::max_table_rows);
  require_between("the pitch of A4", options.a4_hz, limits::min_a4_hz, limits::max_a4_hz);
  require_between("the seconds of the blur", options.blur_s, 0, limits::max_seconds);
  require_between("the number of kept cosines", static_cast<double>(options.kept_cosines), 0,
                  limits::max_table_rows);
  if (options.once && options.kept_cosines > 0) throw OptionError(few_cosines_never_rest);
  if (options.shape > Shape::pluck) throw OptionError("the shape is not one of the known ones");
}

std::int64_t plain_cosines(const Piece& piece, const SynthesisOptions& options,
                           const PlainChoice& plain) {
  if (plain.cosines > 0) return plain.cosines;
  if (options.cosines_per_note > 0) return options.cosines_per_note;
  return automatic_cosines(plain.notes, options,
                           limits::max_table_rows / (has_instruments(piece) ? 2 : 1));
}

std::vector<Table> sum_piece(const Piece& piece, const SynthesisOptions& options,
                             std::span<const Fader> faders, const Warn& warn, PlainChoice plain) {
  const Timing timing = make_timing(options.seconds, options.rate_hz);
  std::vector<Table> tables(faders.size(), Table(timing, options.channels));
  if (has_instruments(piece)) {
    require_between("the seconds of a loop with instruments", options.seconds,
                    limits::min_ensemble_seconds, limits::max_seconds);
  }
  // An instrument's rows have one scale, whoever else plays, and plain notes beside it take that.
  // Alone, they keep the scale at which each cosine of the sharpest beat has the amplitude 1.
  double note_peak = widest_attack_hz * timing.seconds();

  // Each builder's turn counts alike for the progress. The samplers serve all faders in one.
  const bool has_plain = has_plain_parts(piece);
  const bool has_modelled = has_modelled_notes(piece);
  const bool has_sampled = has_sampled_notes(piece);
  const double turns =
      static_cast<double>(faders.size()) * ((has_plain ? 1 : 0) + (has_modelled ? 1 : 0)) +
      (has_sampled ? 1 : 0);
  const auto cache =
      options.cache || faders.size() < 2 ? options.cache : std::make_shared<SynthesisCache>();
  auto next_turn = [&, turn = 0]() mutable {
    SynthesisOptions own = options;
    own.cache = cache;
    own.progress = part_of(options.progress, turn / turns, (turn + 1) / turns);
    ++turn;
    return own;
  };

  bool is_playable = false;
  for (std::size_t i = 0; i < faders.size(); ++i) {
    const Warn once = i == 0 ? warn : Warn(ignore_warning);
    if (has_plain)
      is_playable |= set_plain_notes(piece, next_turn(), faders[i],
                                     {plain.cosines, std::exchange(plain.notes, {})}, note_peak,
                                     once, tables[i]);
    if (has_modelled)
      is_playable |= add_instruments(piece, next_turn(), faders[i], note_peak, once, tables[i]);
  }
  if (has_sampled)
    is_playable |= add_sampled_notes(piece, next_turn(), faders, note_peak, warn, tables);
  if (!is_playable && has_sampled)
    throw NothingPlayable(piece.input_name +
                          ": its samples or its font have no sound for any of its notes");
  if (!is_playable) throw NothingPlayable(timing);

  for (Table& table : tables) table.full_scale = note_peak / amplitude_of_db(note_peak_dbfs);
  return tables;
}

}  // namespace beatsynth

// The tables and banks of versions 1.0 and 1.1, as copies to and from a Table.
#include "base/callbacks.hpp"
#include "base/limits.hpp"
#include "beatsynth/ensemble.hpp"
#include "music/notes.hpp"
#include "synth/plain/choose_cosines.hpp"
#include "synth/sum_piece.hpp"

namespace beatsynth {
namespace {

Table table_of(const PhasorTable& old) {
  Table table(old.timing, 1, old.loops);
  table.reserve(old.cosines.size());
  for (const auto& [cycles, phasor] : old.cosines) table.append(cycles, {phasor});
  return table;
}

Table table_of(const StereoTable& old) {
  Table table(old.timing, 2, old.loops);
  table.reserve(old.cosines.size());
  for (const auto& [cycles, left, right] : old.cosines) table.append(cycles, {left, right});
  return table;
}

PhasorTable mono_of(const Table& table) {
  PhasorTable old{table.timing, table.loops, std::vector<Cosine>(table.size())};
  for (std::size_t row = 0; row < table.size(); ++row)
    old.cosines[row] = {table.cycles[row], table.channels[0][row]};
  return old;
}

StereoTable stereo_of(const Table& table) {
  StereoTable old{table.timing, table.loops, std::vector<StereoCosine>(table.size())};
  for (std::size_t row = 0; row < table.size(); ++row)
    old.cosines[row] = {table.cycles[row], table.channels[0].singles()[row],
                        table.channels[1].singles()[row]};
  return old;
}

SynthesisOptions options_of(const TableOptions& old, int channels) {
  return {.seconds = old.seconds,
          .cosines_per_note = old.cosines_per_note,
          .rate_hz = old.rate_hz,
          .channels = channels,
          .a4_hz = old.a4_hz,
          .shape = old.shape,
          .timbre = old.timbre,
          .exact_pitch = old.exact_pitch,
          .threads = old.threads,
          .progress = old.progress};
}

// Unlike synthesize, these calls have never advised on the count of cosines.
Table build(const Piece& piece, SynthesisOptions options, const Warn& warn) {
  check_synthesis(piece, options);
  if (options.seconds == 0) options.seconds = piece.length_s;
  const Fader fader = own_gain;
  return std::move(sum_piece(piece, options, {&fader, 1}, or_ignore(warn)).front());
}

template <class Old>
Table in_room(const Room& room, const Old& old, int threads) {
  Table table = table_of(old);
  room.apply(table, threads);
  return table;
}

}  // namespace

std::int64_t choose_cosines(const Score& score, const TableOptions& options) {
  return automatic_cosines(loop_notes(plain_piece(score.notes, score.length_s)),
                           options_of(options, 1));
}

PhasorTable build_table(const Score& score, const TableOptions& options, const Warn& warn) {
  make_timing(options.seconds, options.rate_hz);
  require_between("the number of cosines", static_cast<double>(options.cosines_per_note), 1,
                  limits::max_table_rows);
  return mono_of(build(plain_piece(score.notes, score.length_s), options_of(options, 1), warn));
}

PhasorTable build_mono_table(const Arrangement& arrangement, const TableOptions& options,
                             const Warn& warn) {
  return mono_of(build({arrangement.parts, arrangement.length_s}, options_of(options, 1), warn));
}

StereoTable build_stereo_table(const Arrangement& arrangement, const TableOptions& options,
                               const Warn& warn) {
  return stereo_of(build({arrangement.parts, arrangement.length_s}, options_of(options, 2), warn));
}

void Room::apply(PhasorTable& table, int threads) const {
  table = mono_of(in_room(*this, table, threads));
}

void Room::apply(StereoTable& table, int threads) const {
  table = stereo_of(in_room(*this, table, threads));
}

CosineBank::CosineBank(const PhasorTable& table) : Bank(table_of(table)) {}

StereoBank::StereoBank(const StereoTable& table) : Bank(table_of(table)) {}

}  // namespace beatsynth

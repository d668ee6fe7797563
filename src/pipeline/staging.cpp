#include "pipeline/staging.hpp"

#include <algorithm>
#include <utility>

#include "base/callbacks.hpp"
#include "music/notes.hpp"
#include "music/peaks.hpp"

namespace beatsynth {

Staging::Staging(const Piece& piece, Choices choices)
    : written_(piece), choices_(std::move(choices)) {
  if (plays_as_peaks(piece)) join_peaks(edit(), options().seconds, options().a4_hz);
  if (options().once) add_margins(margins_for_once(this->piece(), options()), options().seconds);
}

Piece& Staging::edit() {
  choices_.plain.notes = {};
  return edited_ ? *edited_ : edited_.emplace(written_);
}

void Staging::add_margins(const Margins& margins, double counted_s) {
  SynthesisOptions& own = choices_.options;
  const double seconds =
      make_timing(margins.lead_s + own.seconds + margins.tail_s, own.rate_hz).seconds();
  const double pace = piece().length_s / own.seconds;
  reframe(edit(), {-margins.lead_s * pace, (seconds - margins.lead_s) * pace});
  for (std::int64_t* cosines : {&own.cosines_per_note, &choices_.plain.cosines}) {
    if (*cosines > 0)
      *cosines = std::max(1LL, std::llround(static_cast<double>(*cosines) * seconds / counted_s));
  }
  own.seconds = seconds;
  lead_s_ = margins.lead_s;
  fade_ = margins.fade;
  check_synthesis(piece(), own);
}

Table Staging::sum(const Warn& warn) {
  const std::optional<Room>& room = options().room;
  std::vector<double> wet = gains_of(piece());
  std::vector<double> dry(wet.size());
  for (std::size_t i = 0; room && i < wet.size(); ++i) {
    const double share = piece().parts[i].room;
    dry[i] = wet[i] * room->dry_factor(share);
    wet[i] *= share;
  }
  const bool has_dry = std::ranges::count(dry, 0) < std::ssize(dry);

  const Progress& progress = options().progress;
  Table table = sum_dry(wet, part_of(progress, 0, has_dry ? 0.5 : 1), warn);
  if (room) room->apply(table, options().threads);
  if (has_dry) merge_rows(table, sum_dry(dry, part_of(progress, 0.5, 1), ignore_warning));
  table.loops = table.loops && !options().once;
  return table;
}

Table Staging::sum_dry(std::span<const double> faders, const Progress& progress, const Warn& warn) {
  SynthesisOptions own = options();
  own.progress = progress;
  PlainChoice& plain = choices_.plain;
  Table table =
      sum_piece(piece(), own, faders, warn, {plain.cosines, std::exchange(plain.notes, {})});
  if (fade_) fade_at_seam(table, *fade_);
  return table;
}

}  // namespace beatsynth

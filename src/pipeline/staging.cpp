#include "pipeline/staging.hpp"

#include <algorithm>
#include <utility>

#include "music/notes.hpp"
#include "music/peaks.hpp"
#include "music/seam_ties.hpp"
#include "pipeline/room_mix.hpp"
#include "synth/plain/styles.hpp"
#include "synth/sampled/sampled_note.hpp"

namespace beatsynth {

Staging::Staging(const Piece& piece, Choices choices)
    : written_(piece), choices_(std::move(choices)) {
  if (plays_as_peaks(piece)) join_peaks(edit(), options().seconds, options().a4_hz);
  if (has_seam_ties(piece))
    options().once || choices_.is_opening ? drop_seam_ties(edit()) : join_seam_ties(edit());
  if (piece.soundfont && !choices_.is_opening) {
    const double seconds = make_timing(options().seconds, options().rate_hz).seconds();
    align_font_notes(edit(), 0, seconds / piece.length_s, options().rate_hz);
  }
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
  scale_own_cosines(edit(), seconds / counted_s);
  own.seconds = seconds;
  lead_s_ = margins.lead_s;
  fade_ = margins.fade;
  check_synthesis(piece(), own);
}

Table Staging::sum(const Warn& warn) {
  std::optional<RoomMix> mix;
  if (const std::optional<Room>& room = options().room) mix.emplace(piece(), *room);
  std::vector<Table> tables =
      sum_piece(piece(), options(), mix ? mix->faders() : std::vector<Fader>{own_gain}, warn,
                {choices_.plain.cosines, std::exchange(choices_.plain.notes, {})});
  for (Table& table : tables) {
    blur(table, options().blur_s, options().threads);
    if (fade_) fade_at_seam(table, *fade_);
  }

  Table table =
      mix ? mix->combine(std::move(tables), options().threads) : std::move(tables.front());
  if (options().kept_cosines > 0) keep_strongest(table, options().kept_cosines);
  table.loops = table.loops && !options().once;
  return table;
}

}  // namespace beatsynth

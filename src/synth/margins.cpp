#include "synth/margins.hpp"

#include <algorithm>
#include <cmath>

#include "music/excerpt.hpp"
#include "synth/instrument/placed_note.hpp"
#include "synth/plain/shape.hpp"

namespace beatsynth {
namespace {

// How far a cluster W Hz wide spreads an edge, times W. A beat is faded by its third zero.
constexpr double tapered_reach = 5;
constexpr double beat_reach = 3;
// That of the narrowest automatic cluster of an instrument.
constexpr double instrument_reach_s = 0.05;

}  // namespace

Margins margins_for_once(const Score& plain, const Arrangement& band, const TableOptions& options,
                         double room_s) {
  const auto reach_s = [&](double reach, std::int64_t cosines) {
    return reach * options.seconds / static_cast<double>(cosines);
  };
  const bool is_auto = options.cosines_per_note == 0;
  TimeRange heard{HUGE_VAL, 0};
  const auto make_room = [&](double start_s, double end_s, double edge_s) {
    heard = {std::min(heard.start_s, start_s - edge_s), std::max(heard.end_s, end_s + edge_s)};
  };

  double fade_s = 0;
  if (!plain.notes.empty()) {
    // The automatic count is chosen again for the longer loop, and may then be narrower.
    const std::int64_t cosines =
        is_auto ? (choose_cosines(plain, options) + 1) / 2 : options.cosines_per_note;
    const double edge_s =
        reach_s(options.shape == Shape::beat ? beat_reach : tapered_reach, cosines);
    const double time_scale = options.seconds / plain.length_s;
    const TimeRange sounding = sounding_range(plain);
    const bool holds = is_sustained(options.shape);
    const double end_s =
        holds ? sounding.end_s : std::ranges::max(plain.notes, {}, &Note::onset_s).onset_s;
    make_room(time_scale * sounding.start_s, time_scale * end_s, edge_s);
    if (!holds) fade_s = edge_s;
  }
  if (has_instruments(band)) {
    const double edge_s = is_auto ? 0 : reach_s(tapered_reach, options.cosines_per_note);
    const double time_scale = options.seconds / band.length_s;
    make_room(time_scale * sounding_range(flatten(band).score).start_s,
              end_of_tails_s(band, time_scale), std::max({edge_s, instrument_reach_s, fade_s}));
  }

  Margins margins{std::max(0.0, -heard.start_s),
                  std::max(0.0, heard.end_s + room_s - options.seconds)};
  if (fade_s > 0)
    margins.fade = {heard.start_s + margins.lead_s, heard.end_s + margins.lead_s, fade_s};
  return margins;
}

}  // namespace beatsynth

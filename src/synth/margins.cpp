// A piece that is played once is made as a longer loop, with time for its tails and a silent seam.
#include "synth/sum_piece.hpp"

#include <algorithm>
#include <cmath>

#include "synth/instrument/placed_note.hpp"
#include "synth/plain/choose_cosines.hpp"

namespace beatsynth {
namespace {

// A cluster W Hz wide spreads an edge over reach / W seconds. A beat is faded by its third zero.
constexpr double tapered_reach = 5;
constexpr double beat_reach = 3;
// The same spread in seconds, for the narrowest automatic cluster of an instrument.
constexpr double instrument_reach_s = 0.05;

struct Extent {
  TimeRange heard;
  /// The time over which the side lobes of beats are faded. It is 0 without any.
  double fade_s = 0;
};

Extent extent_of_parts(const Piece& piece, const SynthesisOptions& options,
                       std::int64_t plain_cosines) {
  const auto reach_s = [&](double reach, std::int64_t cosines) {
    return reach * options.seconds / static_cast<double>(cosines);
  };
  const bool is_auto = options.cosines_per_note == 0;
  TimeRange heard{HUGE_VAL, 0};
  const auto make_room = [&](double start_s, double end_s, double edge_s) {
    heard = {std::min(heard.start_s, start_s - edge_s), std::max(heard.end_s, end_s + edge_s)};
  };

  double fade_s = 0;
  if (const std::vector<LoopNote> plain = loop_notes(piece, Instrument::plain); !plain.empty()) {
    // The automatic count is chosen again for the longer loop, and may then be narrower.
    std::int64_t cosines = plain_cosines > 0 ? plain_cosines : options.cosines_per_note;
    if (cosines == 0) cosines = (automatic_cosines(plain, options) + 1) / 2;
    const double edge_s =
        reach_s(shape_of(options) == Shape::beat ? beat_reach : tapered_reach, cosines);
    const bool holds = is_sustained(shape_of(options));
    double end = 0;
    for (const LoopNote& note : plain)
      end = std::max(end, note.onset + (holds ? note.duration : 0));
    make_room(options.seconds * plain.front().onset, options.seconds * end, edge_s);
    if (!holds) fade_s = edge_s;
  }
  if (has_instruments(piece)) {
    const double edge_s = is_auto ? 0 : reach_s(tapered_reach, options.cosines_per_note);
    const double time_scale = options.seconds / piece.length_s;
    make_room(time_scale * sounding_range(piece).start_s, end_of_tails_s(piece, time_scale),
              std::max({edge_s, instrument_reach_s, fade_s}));
  }
  return {heard, fade_s};
}

// The other channels of a file count too, so that layers made from different channels line up.
Extent extent_of(const Piece& piece, const SynthesisOptions& options, std::int64_t plain_cosines) {
  Extent extent = extent_of_parts(piece, options, plain_cosines);
  if (!piece.has_chosen_channels) return extent;

  Piece whole = piece;
  whole.parts.insert(whole.parts.end(), piece.left_out.begin(), piece.left_out.end());
  const TimeRange all = extent_of_parts(whole, options, plain_cosines).heard;
  extent.heard = {std::min(extent.heard.start_s, all.start_s),
                  std::max(extent.heard.end_s, all.end_s)};
  return extent;
}

}  // namespace

TimeRange heard_range(const Piece& piece, const SynthesisOptions& options,
                      std::int64_t plain_cosines) {
  return extent_of(piece, options, plain_cosines).heard;
}

Margins margins_for_once(const Piece& piece, const SynthesisOptions& options,
                         std::int64_t plain_cosines) {
  const auto [heard, fade_s] = extent_of(piece, options, plain_cosines);
  const double room_s = options.room ? options.room->tail_s() : 0;
  Margins margins{std::max(0.0, -heard.start_s),
                  std::max(0.0, heard.end_s + room_s - options.seconds)};
  if (fade_s > 0)
    margins.fade = {heard.start_s + margins.lead_s, heard.end_s + margins.lead_s, fade_s};
  return margins;
}

}  // namespace beatsynth

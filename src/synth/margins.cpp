// A piece that is played once is made as a longer loop, with time for its tails and a silent seam.
#include "synth/sum_piece.hpp"

#include <algorithm>
#include <cmath>

#include "music/pitch.hpp"
#include "music/presets.hpp"
#include "synth/instrument/placed_note.hpp"
#include "synth/plain/choose_cosines.hpp"
#include "synth/sampled/sum_sampled.hpp"

namespace beatsynth {
namespace {

// A cluster W Hz wide spreads an edge over reach / W seconds. A beat is faded by its third zero.
constexpr double tapered_reach = 5;
constexpr double beat_reach = 3;
// The same spread in seconds, for the narrowest automatic cluster of an instrument.
constexpr double instrument_reach_s = 0.05;
// A cluster is cut off if 0 Hz or half the rate lies within this share of its width from its
// centre.
constexpr double cut_off_share = 0.4;
// Its edges then ring for ever, and are faded over this time.
constexpr double cut_off_fade_s = 0.02;
// A quicker fade of beats is itself a click.
constexpr double clicking_fade_s = 0.0005;

bool is_cut_off(std::span<const LoopNote> notes, const SynthesisOptions& options, double width_hz) {
  const auto [lowest, highest] = std::ranges::minmax(notes, {}, &LoopNote::key);
  double lowest_ratio = 1;
  for (const Partial& partial : options.timbre.partials) {
    if (partial.amplitude != 0) lowest_ratio = std::min(lowest_ratio, partial.ratio);
  }
  const double above_hz = options.rate_hz / 2.0 - key_to_hz(highest.key, options.a4_hz);
  return std::min(lowest_ratio * key_to_hz(lowest.key, options.a4_hz), std::abs(above_hz)) <
         cut_off_share * width_hz;
}

struct Extent {
  TimeRange heard;
  /// The time over which the side lobes of beats are faded. It is 0 without any.
  double fade_s = 0;
  bool is_cut_off = false;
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
  bool has_cut = false;
  if (const std::vector<LoopNote> plain = loop_notes(piece, Instrument::plain); !plain.empty()) {
    // The automatic count is chosen again for the longer loop, and may then be narrower.
    std::int64_t cosines = plain_cosines > 0 ? plain_cosines : options.cosines_per_note;
    if (cosines == 0) cosines = (automatic_cosines(plain, options) + 1) / 2;
    double edge_s = reach_s(shape_of(options) == Shape::beat ? beat_reach : tapered_reach, cosines);
    const bool holds = is_sustained(shape_of(options));
    has_cut = is_cut_off(plain, options, static_cast<double>(cosines) / options.seconds);
    if (has_cut && (holds || edge_s < clicking_fade_s)) edge_s = std::max(edge_s, cut_off_fade_s);
    double end = 0;
    for (const LoopNote& note : plain)
      end = std::max(end, note.onset + (holds ? note.duration : 0));
    make_room(options.seconds * plain.front().onset, options.seconds * end, edge_s);
    if (!holds || has_cut) fade_s = edge_s;
  }
  if (has_modelled_notes(piece)) {
    const double edge_s = is_auto ? 0 : reach_s(tapered_reach, options.cosines_per_note);
    const double time_scale = options.seconds / piece.length_s;
    make_room(time_scale * sounding_range(piece).start_s, end_of_tails_s(piece, time_scale),
              std::max({edge_s, instrument_reach_s, fade_s}));
  }
  if (has_sampled_notes(piece)) {
    // A sampler's notes start cleanly, so only a fade of beats needs room around them.
    const double start_s = options.seconds / piece.length_s * sounding_range(piece).start_s;
    make_room(start_s, end_of_sampled_notes_s(piece, options), fade_s);
  }
  return {heard, fade_s, has_cut};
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
  const auto [heard, fade_s, has_cut] = extent_of(piece, options, plain_cosines);
  const double room_s = options.room ? options.room->tail_s() : 0;
  Margins margins{std::max(0.0, -heard.start_s),
                  std::max(0.0, heard.end_s + room_s - options.seconds)};
  if (fade_s > 0)
    margins.fade = {heard.start_s + margins.lead_s, heard.end_s + margins.lead_s, fade_s, has_cut};
  return margins;
}

}  // namespace beatsynth

// A piece that is played once is made as a longer loop, with time for its tails and a silent seam.
#include "synth/sum_piece.hpp"

#include <algorithm>
#include <cmath>

#include "music/pitch.hpp"
#include "music/presets.hpp"
#include "synth/instrument/placed_note.hpp"
#include "synth/plain/choose_cosines.hpp"
#include "synth/plain/styles.hpp"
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
// A partial that rings on is faded once it has fallen by 66 dB, where an instrument's note ends.
constexpr double ring_per_decay = note_range_db / 60;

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

// A cluster of so many cosines spreads an edge over this time.
double reach_s(double reach, std::int64_t cosines, const SynthesisOptions& options) {
  return reach * options.seconds / static_cast<double>(cosines);
}

/// Notes of one style, from the first onset to the end of the last, and the spread of their edges.
struct PlainExtent : Extent {
  double edge_s = 0;
};

// The options have the notes' count of cosines.
PlainExtent extent_of_plain(std::span<const LoopNote> notes, const SynthesisOptions& options) {
  const Shape shape = shape_of(options);
  const std::int64_t cosines = options.cosines_per_note;
  double edge_s = reach_s(shape == Shape::beat ? beat_reach : tapered_reach, cosines, options);
  const bool holds = is_sustained(shape);
  const bool has_cut = is_cut_off(notes, options, static_cast<double>(cosines) / options.seconds);
  if (has_cut && (holds || edge_s < clicking_fade_s)) edge_s = std::max(edge_s, cut_off_fade_s);

  const double ring_s =
      shape == Shape::pluck ? ring_per_decay * options.timbre.longest_decay_s() : 0;
  double end = notes.back().onset + ring_s / options.seconds;
  for (const LoopNote& note : notes) end = std::max(end, note.onset + (holds ? note.duration : 0));
  return {{{options.seconds * notes.front().onset, options.seconds * end},
           !holds || has_cut || ring_s > 0 ? edge_s : 0,
           has_cut},
          edge_s};
}

// The longest spread of an edge among the parts that have an instrument and cosines of their own.
double melted_reach_s(const Piece& piece, const SynthesisOptions& options) {
  double longest_s = 0;
  for (const Part& part : piece.parts) {
    if (part.instrument != Instrument::plain && part.style.cosines_per_note > 0)
      longest_s = std::max(longest_s, reach_s(tapered_reach, part.style.cosines_per_note, options));
  }
  return longest_s;
}

Extent extent_of_parts(const Piece& piece, const SynthesisOptions& options,
                       std::int64_t plain_cosines) {
  Extent all{{HUGE_VAL, 0}};
  // No note may lie under the fade.
  const auto make_room = [&](TimeRange notes, double edge_s) {
    edge_s = std::max(edge_s, all.fade_s);
    all.heard = {std::min(all.heard.start_s, notes.start_s - edge_s),
                 std::max(all.heard.end_s, notes.end_s + edge_s)};
  };

  std::vector<LoopNote> plain = loop_notes(piece, Instrument::plain);
  SynthesisOptions usual = options;
  if (plain_cosines > 0) usual.cosines_per_note = plain_cosines;
  // The automatic count is chosen again for the longer loop, and may then be narrower.
  if (usual.cosines_per_note == 0 && !plain.empty())
    usual.cosines_per_note = (automatic_cosines(plain, options) + 1) / 2;
  std::vector<PlainExtent> extents;
  for (const StyledNotes& group : group_by_style(piece, std::move(plain))) {
    extents.push_back(extent_of_plain(group.notes, styled(usual, group.style)));
    all.fade_s = std::max(all.fade_s, extents.back().fade_s);
    all.is_cut_off = all.is_cut_off || extents.back().is_cut_off;
  }
  for (const PlainExtent& extent : extents) make_room(extent.heard, extent.edge_s);

  if (has_instruments(piece)) {
    const double time_scale = options.seconds / piece.length_s;
    const double start_s = time_scale * sounding_range(piece).start_s;
    const double melted_s = melted_reach_s(piece, options);
    if (has_modelled_notes(piece)) {
      const std::int64_t cosines = options.cosines_per_note;
      const double edge_s = cosines == 0 ? 0 : reach_s(tapered_reach, cosines, options);
      make_room({start_s, end_of_tails_s(piece, time_scale)},
                std::max({edge_s, instrument_reach_s, melted_s}));
    }
    // A sampler's notes start cleanly, unless they are melted.
    if (has_sampled_notes(piece))
      make_room({start_s, end_of_sampled_notes_s(piece, options)}, melted_s);
  }
  if (options.blur_s > 0) {
    const double fade_s = std::max(options.blur_s / 2, cut_off_fade_s);
    all.heard = {all.heard.start_s - options.blur_s - fade_s,
                 all.heard.end_s + options.blur_s + fade_s};
    all.fade_s = std::max(all.fade_s, fade_s);
  }
  return all;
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

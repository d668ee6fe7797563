#include "synth/instrument/control_track.hpp"

#include <bit>
#include <cmath>
#include <numeric>
#include <utility>

#include "base/limits.hpp"
#include "base/numbers.hpp"
#include "base/parallel.hpp"
#include "dsp/fft.hpp"
#include "dsp/phase.hpp"
#include "music/general_midi.hpp"
#include "music/pitch.hpp"
#include "synth/instrument/blur.hpp"

namespace beatsynth {
namespace {

// This gives 80 grains a second, which is enough to follow a vibrato.
constexpr double lowest_sharp_rate_hz = samples_per_cosine * widest_attack_hz;
// A lower rate would make very many subbands.
constexpr double lowest_blurred_rate_hz = 32;

// A wide blur is worked out on every so many samples only, or its time would grow with the square
// of the loop's length.
std::int64_t blur_stride(const PlacedNote& placed, LoopGrid grid) {
  constexpr double longest_window = 256;
  const double least = std::ceil(blur_samples(placed.cosines, grid.size) / longest_window);
  return static_cast<std::int64_t>(std::bit_ceil(static_cast<std::uint64_t>(least)));
}

// The weighted mean of the note's ages that the blur mixes into a sample. Away from the note's
// ends, that is the sample's own age.
double age_at(const Envelope& envelope, std::span<const float> window, std::int64_t sample) {
  const std::int64_t first = sample - std::ssize(window) / 2 - envelope.first_sample;
  const std::int64_t end = std::min(std::ssize(window), std::ssize(envelope.levels) - first);
  float sum = 0;
  float weighted_index = 0;
  for (std::int64_t i = std::max<std::int64_t>(0, -first); i < end; ++i) {
    const float weight = window[i] * envelope.levels[first + i];
    sum += weight;
    weighted_index += weight * static_cast<float>(i);
  }
  const double mean = sum > 0 ? weighted_index / sum : static_cast<double>(window.size()) / 2;
  return envelope.age_s(static_cast<double>(first) + mean);
}

// Sets the frame's gains for that pan. In mono the two channels are folded together.
void place(ControlFrame& frame, double pan, float fader, bool is_stereo) {
  const auto [left, right] = pan_gains(std::clamp(pan, -1.0, 1.0));
  const double folded = (left + right) / std::numbers::sqrt2;
  frame.left = fader * static_cast<float>(is_stereo ? left : folded);
  frame.right = fader * static_cast<float>(right);
}

// Smooths the envelope into the track's levels. Both inputs have a value every `stride` samples.
void smooth_levels(const Envelope& envelope, std::span<const float> window, std::int64_t stride,
                   ControlTrack& track) {
  const std::vector<float> levels = convolved(envelope.levels, window);
  const std::int64_t start = stride * (envelope.first_sample - std::ssize(window) / 2 - 1);
  track.first_hop = floor_divide(start, grain_hop) - 1;
  const std::int64_t lead = start - track.first_hop * grain_hop;
  const std::int64_t hops = (lead + stride * (std::ssize(levels) - 1)) / grain_hop + 2;
  track.levels = track.levels.first(hops * grain_hop);
  track.frames = track.frames.first(hops - 1);
  std::ranges::fill(track.levels, 0);

  for (std::int64_t past = 0; past < stride; ++past) {
    const float share = static_cast<float>(past) / static_cast<float>(stride);
    for (std::int64_t i = 0; i + 1 < std::ssize(levels); ++i)
      track.levels[lead + i * stride + past] = levels[i] + share * (levels[i + 1] - levels[i]);
  }
}

// Computes a track that so far has only its placed note and more than enough memory.
void fill_track(ControlTrack& track, LoopGrid grid, bool is_stereo) {
  const PlacedNote& placed = *track.placed;
  const Zone& zone = *placed.voice->zone;
  const double velocity = tone_velocities.back() * std::sqrt(placed.played->note.gain);
  track.tone = tone_at(*placed.voice, velocity);
  const std::int64_t stride = blur_stride(placed, grid);
  const Envelope envelope = sample_envelope(placed, grid.rate_hz() / static_cast<double>(stride));
  const std::vector<float> window =
      blur_window(blur_samples(placed.cosines, grid.size) / static_cast<double>(stride));
  smooth_levels(envelope, window, stride, track);

  const auto floor =
      static_cast<float>(amplitude_of_db(-note_range_db)) * std::ranges::max(track.levels);
  ControlFrame frame;
  double pan = NAN;
  double step = 0;
  double age_s = 0;
  std::int64_t aged = INT64_MIN;
  int knot = 0;
  track.segment_faintest.fill(HUGE_VALF);
  for (std::int64_t grain = 0; grain < std::ssize(track.frames); ++grain) {
    const std::int64_t middle = (track.first_hop + grain + 1) * grain_hop;
    if (const std::int64_t sample = floor_divide(middle, stride);
        std::exchange(aged, sample) != sample)
      age_s = std::clamp(age_at(envelope, window, sample), 0.0, placed.end_s);
    const double last_step = std::exchange(step, pitch_hz(placed, age_s) / grid.rate_hz());
    // The phase is 0 at the onset.
    frame.turns += grain > 0
                       ? grain_hop * (last_step + step) / 2
                       : step * (static_cast<double>(middle) - placed.onset_s * grid.rate_hz());
    frame.step = static_cast<float>(step);
    const double along = knot_position(zone, age_s);
    knot = std::clamp(static_cast<int>(along), knot, spectral_knots - 2);
    frame.past_knot = static_cast<float>(std::max(0.0, along - knot));
    // The drums of a kit move closer together as the kit is panned to either side.
    const double now = placed.part->pan.at(placed.score_time_s(age_s));
    if (std::exchange(pan, now) != now)
      place(frame, pan + zone.pan * (1 - std::abs(pan)), placed.fader, is_stereo);
    const float level = std::ranges::max(std::span(&track.levels[grain * grain_hop], grain_size));
    frame.faintest = level > 0 ? floor / level : HUGE_VALF;
    track.frames[grain] = frame;
    track.segment_ends[knot] = static_cast<std::int32_t>(grain + 1);
    track.segment_faintest[knot] = std::min(track.segment_faintest[knot], frame.faintest);
  }
  for (std::size_t i = 1; i < track.segment_ends.size(); ++i)
    track.segment_ends[i] = std::max(track.segment_ends[i], track.segment_ends[i - 1]);
}

// A partial of such a note passes through many subbands, and each would look at all its frames.
void sort_by_pitch(ControlTrack& track) {
  constexpr double wide_ratio = 1.2;
  const std::int64_t frames = std::ssize(track.frames);
  if (frames < ControlTrack::block_frames ||
      track.placed->highest_hz < wide_ratio * track.placed->lowest_hz)
    return;
  track.pitch_order.resize(frames);
  for (std::int64_t first = 0; first < frames; first += ControlTrack::block_frames) {
    const auto block = std::span(track.pitch_order)
                           .subspan(first)
                           .first(std::min(ControlTrack::block_frames, frames - first));
    std::iota(block.begin(), block.end(), std::uint8_t{0});
    std::sort(block.begin(), block.end(), [&](std::uint8_t one, std::uint8_t other) {
      return std::pair(track.frames[first + one].step, one) <
             std::pair(track.frames[first + other].step, other);
    });
  }
}

std::size_t most_hops(std::span<const PlacedNote* const> notes, LoopGrid grid) {
  std::size_t hops = 0;
  for (const PlacedNote* placed : notes)
    hops += static_cast<std::size_t>(samples_of(*placed, grid) / grain_hop);
  return hops;
}

}  // namespace

LoopGrid grid_for(const PlacedNote& placed, double seconds) {
  const double rate_hz = placed.is_blurred ? lowest_blurred_rate_hz : lowest_sharp_rate_hz;
  const double most = samples_per_cosine * limits::max_instrument_cosines;
  const double samples = std::max({samples_per_cosine * static_cast<double>(placed.cosines),
                                   std::min(rate_hz * seconds, most), double{Fft::min_size}});
  return {static_cast<std::int64_t>(std::bit_ceil(static_cast<std::uint64_t>(samples))), seconds};
}

double samples_of(const PlacedNote& placed, LoopGrid grid) {
  // Room for the silence at both ends, and for all rounding.
  const auto margin = static_cast<double>(5 * (grain_hop + blur_stride(placed, grid)));
  return placed.end_s * grid.rate_hz() + blur_samples(placed.cosines, grid.size) + margin;
}

ControlTracks::ControlTracks(std::span<const PlacedNote* const> notes, LoopGrid grid,
                             bool is_stereo, int threads)
    : levels_(grain_hop * most_hops(notes, grid)), frames_(levels_.size() / grain_hop) {
  tracks_.reserve(notes.size());
  std::size_t first = 0;
  for (const PlacedNote* placed : notes) {
    const std::size_t hops = most_hops({&placed, 1}, grid);
    tracks_.push_back({.placed = placed,
                       .levels = levels_.span().subspan(grain_hop * first, grain_hop * hops),
                       .frames = frames_.span().subspan(first, hops)});
    first += hops;
  }
  run_tasks(std::ssize(tracks_), threads, [&]() -> Worker {
    return [&](std::int64_t i) {
      fill_track(tracks_[i], grid, is_stereo);
      sort_by_pitch(tracks_[i]);
    };
  });
}

}  // namespace beatsynth

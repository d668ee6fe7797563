#include "synth/instrument/control_track.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <utility>

#include "base/limits.hpp"
#include "base/numbers.hpp"
#include "base/parallel.hpp"
#include "dsp/fft.hpp"
#include "dsp/kernels/dispatch.hpp"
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

/// A note's envelope under the blur, with a value every `stride` samples.
class BlurredEnvelope {
 public:
  BlurredEnvelope(const PlacedNote& placed, LoopGrid grid)
      : stride_(blur_stride(placed, grid)),
        envelope_(sample_envelope(placed, grid.rate_hz() / static_cast<double>(stride_))) {
    std::vector<float> window =
        blur_window(blur_samples(placed.cosines, grid.size) / static_cast<double>(stride_));
    reach_ = std::ssize(window) / 2;
    levels_ = convolved(envelope_.levels, window);
    for (std::int64_t i = 0; i < std::ssize(window); ++i)
      window[i] *= static_cast<float>(reach_ - i);
    moments_ = convolved(envelope_.levels, window);
  }

  [[nodiscard]] std::int64_t first_sample() const {
    return stride_ * (envelope_.first_sample - reach_ - 1);
  }
  [[nodiscard]] std::int64_t samples() const { return stride_ * (std::ssize(levels_) - 1); }

  /// The samples count from first_sample(). Those before and after the envelope are 0.
  void read(std::int64_t first, std::span<float> out) const {
    std::ranges::fill(out, 0);
    const std::int64_t begin = std::max<std::int64_t>(0, first);
    const std::int64_t end = std::min(samples(), first + std::ssize(out));
    if (begin >= end) return;
    if (stride_ == 1) {
      std::copy(&levels_[begin], &levels_[end], &out[begin - first]);
      return;
    }
    for (std::int64_t sample = begin; sample < end; ++sample) {
      const float* const level = &levels_[sample / stride_];
      const float share = static_cast<float>(sample % stride_) / static_cast<float>(stride_);
      out[sample - first] = level[0] + share * (level[1] - level[0]);
    }
  }

  /// The weighted mean of the note's ages that the blur mixes into a sample. Away from the note's
  /// ends, that is the sample's own age.
  [[nodiscard]] double age_s(std::int64_t sample) const {
    const std::int64_t at = sample >> std::countr_zero<std::uint64_t>(stride_);
    const bool sounds = at >= 0 && at < std::ssize(levels_) && levels_[at] > 0;
    const double offset = sounds ? moments_[at] / levels_[at] : 0.5;
    return envelope_.age_s(static_cast<double>(at - reach_ - 1) + offset);
  }

 private:
  /// A power of two.
  std::int64_t stride_;
  Envelope envelope_;
  std::int64_t reach_ = 0;
  std::vector<float> levels_;
  /// The same sums, with each term times its distance from the middle.
  std::vector<float> moments_;
};

// Rounds a block's levels to 16 bits, and returns their unit. The tracks are most of the memory
// beside the table, and each subband reads them all.
float pack(const std::array<float, block_samples>& levels, float loudest, ControlBlock& block) {
  const float unit = std::max(loudest / 0xFFFF, std::numeric_limits<float>::min());
  const auto steps = [per_unit = 1 / unit](float level) {
    return static_cast<std::uint32_t>(
        static_cast<int>(level * per_unit + 0.5F));  // NOLINT(bugprone-incorrect-roundings)
  };
  for (int i = 0; i < block_samples / 2; ++i)
    block.levels[i] =
        static_cast<std::int32_t>(steps(levels[i]) | steps(levels[block_samples / 2 + i]) << 16);
  return unit;
}

/// Computes a track that so far has only its placed note and more than enough blocks.
class TrackFiller {
 public:
  TrackFiller(ControlTrack& track, LoopGrid grid, Panning panning)
      : track_(track),
        placed_(*track.placed),
        grid_(grid),
        panning_(panning),
        envelope_(placed_, grid) {
    const std::int64_t silent_hop = floor_divide(envelope_.first_sample(), grain_hop) - 1;
    track.first_grain = static_cast<int>(silent_hop & 1);
    track.first_hop = silent_hop - track.first_grain;
    lead_ = envelope_.first_sample() - track.first_hop * grain_hop;
    grains_ = (lead_ + envelope_.samples()) / grain_hop + 1;
    track.blocks = track.blocks.first(grains_ / block_grains + 1);
  }

  void fill() {
    const double velocity = tone_velocities.back() * std::sqrt(placed_.played->note.gain);
    track_.tone = tone_at(*placed_.voice, velocity);
    ages_s_.resize(track_.blocks.size() * block_grains);
    for (std::int64_t grain = 0; grain < std::ssize(ages_s_); ++grain)
      ages_s_[grain] = age_at_s(grain);
    fill_levels();
    fill_pitches();
    fill_knots();
    fill_gains();
  }

 private:
  [[nodiscard]] ControlBlock& block_of(std::size_t grain) const {
    return track_.blocks[grain / block_grains];
  }

  // A drone's two ends overlap, and must have the same vibrato there. So its ages run on, and count
  // from a lap earlier.
  [[nodiscard]] double age_at_s(std::int64_t grain) const {
    const std::int64_t middle = (grain + 1) * grain_hop;
    if (!placed_.voice->is_drone)
      return std::clamp(envelope_.age_s(middle - lead_), 0.0, placed_.end_s);
    const std::int64_t sample = track_.first_hop * grain_hop + middle + grid_.size;
    return std::max(0.0, static_cast<double>(sample) / grid_.rate_hz());
  }

  void fill_levels() const {
    std::vector<float> loudest(ages_s_.size() + 1);
    for (std::int64_t block = 0; block < std::ssize(track_.blocks); ++block) {
      std::array<float, block_samples> levels;
      envelope_.read(block * block_samples - lead_, levels);
      float* const hops = &loudest[block * block_grains];
      for (int sample = 0; sample < grain_hop; ++sample) {
        for (int hop = 0; hop < block_grains; ++hop)
          hops[hop] = std::max(hops[hop], levels[hop * grain_hop + sample]);
      }
      track_.level_units[block] =
          pack(levels, *std::max_element(hops, hops + block_grains), track_.blocks[block]);
    }

    static const auto range = static_cast<float>(amplitude_of_db(-note_range_db));
    const float floor = range * best_kernels().peak(loudest.data(), loudest.size());
    for (std::size_t grain = 0; grain < ages_s_.size(); ++grain) {
      const float level = std::max(loudest[grain], loudest[grain + 1]);
      block_of(grain).faintest[grain % block_grains] = level > 0 ? floor / level : HUGE_VALF;
    }
  }

  // The phase is 0 at the onset.
  void fill_pitches() const {
    const double per_sample = 1 / grid_.rate_hz();
    const auto first_middle =
        static_cast<double>((track_.first_hop + track_.first_grain + 1) * grain_hop);
    double step = pitch_hz(placed_, ages_s_[track_.first_grain]) * per_sample;
    double turns = step * (first_middle - placed_.onset_s * grid_.rate_hz());
    track_.step = step;
    track_.first_turns = turns - track_.first_grain * grain_hop * step;
    if (!placed_.moves()) return;

    for (std::int64_t grain = 0; grain < std::ssize(ages_s_); ++grain) {
      if (grain > track_.first_grain && grain < grains_) {
        const double last_step =
            std::exchange(step, pitch_hz(placed_, ages_s_[grain]) * per_sample);
        turns += grain_hop * (last_step + step) / 2;
      }
      PitchBlock& block = track_.pitches[grain / block_grains];
      block.turns[grain % block_grains] = turns;
      block.steps[grain % block_grains] = static_cast<float>(step);
    }
  }

  void fill_knots() const {
    constexpr float last_position = knot_segments - 0x1p-20F;
    const KnotScale scale(*placed_.voice->zone);
    int knot = 0;
    track_.segment_faintest.fill(HUGE_VALF);
    for (std::int64_t grain = 0; grain < std::ssize(ages_s_); ++grain) {
      const float position =
          std::clamp(scale.position(ages_s_[grain]), static_cast<float>(knot), last_position);
      block_of(grain).knot_positions[grain % block_grains] = position;
      if (grain >= grains_) continue;
      knot = static_cast<int>(position);
      track_.segment_hops[knot] = static_cast<std::int32_t>(grain + 2);
      track_.segment_faintest[knot] =
          std::min(track_.segment_faintest[knot], block_of(grain).faintest[grain % block_grains]);
    }
  }

  [[nodiscard]] std::array<float, 2> gains_at(double part_pan) const {
    if (panning_ == Panning::none) return {placed_.fader, placed_.fader};
    const auto [left, right] = pan_gains(pan_of(placed_, part_pan));
    const double folded = (left + right) / std::numbers::sqrt2;
    return {placed_.fader * static_cast<float>(panning_ == Panning::stereo ? left : folded),
            placed_.fader * static_cast<float>(right)};
  }

  void fill_gains() const {
    const Curve& curve = placed_.part->pan;
    const auto pan_at = [&](double age_s) { return curve.at(placed_.score_time_s(age_s)); };
    double pan = pan_at(0);
    track_.gains = gains_at(pan);
    const auto next =
        std::ranges::upper_bound(curve.steps(), placed_.score_time_s(0), {}, &Curve::Step::time_s);
    if (next == curve.steps().end() || next->time_s > placed_.score_time_s(placed_.end_s)) return;

    std::array<float, 2> gains = track_.gains;
    for (std::int64_t grain = -1; grain < std::ssize(ages_s_); ++grain) {
      const double now = grain < 0 ? pan : pan_at(ages_s_[grain]);
      if (std::exchange(pan, now) != now) gains = gains_at(now);
      for (std::size_t side = 0; side < 2; ++side) track_.moving_gains[side].push_back(gains[side]);
    }
  }

  ControlTrack& track_;
  const PlacedNote& placed_;
  LoopGrid grid_;
  Panning panning_;
  BlurredEnvelope envelope_;
  /// The samples before the envelope's first.
  std::int64_t lead_ = 0;
  /// Those after these only fill the last block.
  std::int64_t grains_ = 0;
  /// At each grain's middle.
  std::vector<double> ages_s_;
};

std::size_t most_blocks(const PlacedNote& placed, LoopGrid grid) {
  return static_cast<std::size_t>(samples_of(placed, grid) / block_samples) + 1;
}

std::size_t most_blocks(std::span<const PlacedNote* const> notes, LoopGrid grid, bool only_moving) {
  std::size_t blocks = 0;
  for (const PlacedNote* placed : notes)
    blocks += only_moving && !placed->moves() ? 0 : most_blocks(*placed, grid);
  return blocks;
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

double track_bytes_of(const PlacedNote& placed, LoopGrid grid) {
  const std::size_t bytes = sizeof(ControlBlock) + (placed.moves() ? sizeof(PitchBlock) : 0);
  return (samples_of(placed, grid) / block_samples + 0.5) * static_cast<double>(bytes);
}

// The drums of a kit move closer together as the kit is panned to either side.
double pan_of(const PlacedNote& placed, double part_pan) {
  return std::clamp(part_pan + placed.voice->zone->pan * (1 - std::abs(part_pan)), -1.0, 1.0);
}

ControlTracks::ControlTracks(std::span<const PlacedNote* const> notes, LoopGrid grid,
                             Panning panning, int threads)
    : blocks_(most_blocks(notes, grid, false)),
      level_units_(blocks_.size()),
      pitches_(most_blocks(notes, grid, true)) {
  tracks_.reserve(notes.size());
  std::span<ControlBlock> blocks = blocks_.span();
  std::span<PitchBlock> pitches = pitches_.span();
  for (const PlacedNote* placed : notes) {
    const std::size_t count = most_blocks(*placed, grid);
    tracks_.push_back({.placed = placed,
                       .blocks = blocks.first(count),
                       .level_units = &level_units_[blocks_.size() - blocks.size()],
                       .pitches = pitches.first(placed->moves() ? count : 0)});
    blocks = blocks.subspan(count);
    pitches = pitches.subspan(tracks_.back().pitches.size());
  }

  // Each thread starts far from the others, so that they do not wait for the same fresh page.
  const auto tasks = std::min<std::int64_t>(std::ssize(tracks_), std::int64_t{8} * threads);
  run_tasks(tasks, threads, [&]() -> Worker {
    return [&](std::int64_t task) {
      for (std::size_t i = task * tracks_.size() / tasks; i < (task + 1) * tracks_.size() / tasks;
           ++i)
        TrackFiller(tracks_[i], grid, panning).fill();
    };
  });
}

}  // namespace beatsynth

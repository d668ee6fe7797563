// A control track holds what all partials of a note share: its smoothed amplitude envelope, and its
// pitch, spectral envelope and pan at each grain. A flutter adds each partial's own deviations.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "base/buffer.hpp"
#include "dsp/kernels/kernels.hpp"
#include "synth/instrument/placed_note.hpp"

namespace beatsynth {

static_assert(knot_segments + 1 == spectral_knots);

/// Leaves at least 3/8 of a subband's width for the centres of its clusters.
inline constexpr double samples_per_cosine = 1.6;

/// Sample times spread evenly over the loop. Their number is a power of two.
struct LoopGrid {
  std::int64_t size = 0;
  double seconds = 0;

  [[nodiscard]] double rate_hz() const { return static_cast<double>(size) / seconds; }
};

/// The coarsest grid that holds the note's clusters and follows its pitch.
LoopGrid grid_for(const PlacedNote& placed, double seconds);
/// An upper bound on the samples of the note's ControlTrack.
double samples_of(const PlacedNote& placed, LoopGrid grid);

/// The same for its memory.
double track_bytes_of(const PlacedNote& placed, LoopGrid grid);

/// What a control track's gains hold beside the note's fader.
enum class Panning : std::uint8_t {
  /// Nothing: all notes have one pan, which their sum gets.
  none,
  /// The two channels, folded into one.
  mono,
  stereo,
};

/// The note's pan while its part has this one.
double pan_of(const PlacedNote& placed, double part_pan);

struct ControlTrack {
  const PlacedNote* placed = nullptr;
  /// Where the blocks start, in hops of grain_hop samples. It is even, and may lie before the loop.
  std::int64_t first_hop = 0;
  /// The note's own grains count from this one, which is 0 or 1.
  int first_grain = 0;
  /// The levels start and end with a silent hop.
  std::span<ControlBlock> blocks;
  float* level_units = nullptr;
  /// They are as many, or none for a steady pitch. That has the next two for its first grain.
  std::span<PitchBlock> pitches;
  double first_turns = 0;
  double step = 0;
  ToneCurve tone{};
  /// For each segment between two knots of the spectral envelope: the hop after its last grain, and
  /// the least of its grains' `faintest`.
  std::array<std::int32_t, knot_segments> segment_hops{};
  std::array<float, knot_segments> segment_faintest{};

  std::array<float, 2> gains{};
  /// If the pan moves, each channel's gain at each grain, from the grain -1 on.
  std::array<std::vector<float>, 2> moving_gains{};

  /// A component that is never heard has no hops.
  [[nodiscard]] GrainShares shares_of(const Component& component) const {
    GrainShares shares{};
    const float factor = tone_of(tone, component);
    for (int knot = 0; knot < spectral_knots; ++knot)
      shares.at_knots[knot] = factor * component.spectral_envelope[knot];
    for (int knot = 0; knot < knot_segments; ++knot) {
      const float largest = std::max(shares.at_knots[knot], shares.at_knots[knot + 1]);
      shares.hops =
          std::max(shares.hops, segment_hops[knot] * int{largest > segment_faintest[knot]});
    }
    return shares;
  }
};

/// The control tracks of many notes, in memory that goes back to the system with them.
class ControlTracks {
 public:
  ControlTracks(std::span<const PlacedNote* const> notes, LoopGrid grid, Panning panning,
                int threads);

  [[nodiscard]] std::span<const ControlTrack> all() const { return tracks_; }

 private:
  Buffer<ControlBlock> blocks_;
  Buffer<float> level_units_;
  Buffer<PitchBlock> pitches_;
  std::vector<ControlTrack> tracks_;
};

/// The slow, random changes of a partial's level and phase that tell a section or a bow from an
/// organ. They are fixed for each key, as a recording's would be. The level's mean square stays.
FlutterPath flutter_of(const ControlTrack& track, const Component& partial, LoopGrid grid,
                       std::uint32_t seed);

}  // namespace beatsynth

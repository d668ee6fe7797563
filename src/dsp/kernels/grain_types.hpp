// What the kernels take that turn an instrument's notes into a subband's phasors.
//
// A partial or a band of noise is cut into grains under a Hann window, each of which has one pitch
// and one amplitude from the spectral envelope. Grain g lies on the hops g and g + 1.
#pragma once

#include "dsp/kernels/transform_types.hpp"

// NOLINTBEGIN(modernize-avoid-c-arrays)
namespace beatsynth {

/// The samples of a hop.
inline constexpr int grain_hop = 8;
inline constexpr int block_grains = max_float_lanes;
inline constexpr int block_samples = block_grains * grain_hop;

/// What all partials of a note share, for a block of hops and for the grains that start on them.
struct alignas(64) ControlBlock {
  /// The amplitude that the note would have as one cosine, in steps of the block's own unit. Each
  /// has a sample of the block's first half in its low 16 bits, and one of the second above those.
  std::int32_t levels[block_samples / 2];
  /// Where the grain lies among the knots of a spectral envelope. It stays below the last.
  float knot_positions[block_grains];
  /// A component whose share of the note is no more than this is inaudible, and is skipped.
  float faintest[block_grains];
};

/// At the grains' middles: the fundamental's phase, and what that gains with each sample.
struct alignas(64) PitchBlock {
  double turns[block_grains];
  float steps[block_grains];
};

/// The segments between the knots of a spectral envelope.
inline constexpr int knot_segments = 8;

/// A component's share of its note.
struct GrainShares {
  /// Both structs that hold it leave room for a vector from each of the first two on.
  float at_knots[knot_segments + 1];
  /// No later hop holds any of it.
  std::int32_t hops;
};

inline constexpr int flutter_path_bits = 12;

/// A partial's level is multiplied by steady + depth * x, and its phase moved by turns * y.
struct FlutterPath {
  /// The pairs of x and y, or null.
  const float* path;
  /// The place at the first grain and the step to the next, where 2^32 is the whole path.
  std::uint32_t start;
  std::uint32_t speed;
  float steady;
  float depth;
  float turns;
};

struct alignas(64) PartialGrains {
  /// The kernel's memory of the grains before. It is read only while the partial `goes_on`.
  float last_middles[2 * max_float_lanes];
  float last_rotations[2 * max_float_lanes];
  /// It starts as false.
  bool goes_on;
  float start_turns;
  double ratio;
  GrainShares shares;
  FlutterPath flutter;
};

struct alignas(64) NoiseGrains {
  /// The kernel's memory of the grains before. It starts as zeros.
  float amplitudes[2 * max_float_lanes];
  GrainShares shares;
  float scale;
  /// They repeat after `size`, a power of two, and go on for a block's samples beyond it.
  Planes<const float> samples;
  std::ptrdiff_t size;
  /// The hop of the noise that goes with the note's first.
  std::ptrdiff_t start;
};

/// The components of a note that lie in one subband.
struct NoteGrains {
  const ControlBlock* blocks;
  const float* level_units;
  /// The blocks of the note that is likely to follow, to be fetched meanwhile.
  const ControlBlock* next;
  /// It is null if the pitch is steady. The next two then stand for the first grain's.
  const PitchBlock* pitches;
  double first_turns;
  double step;
  /// An even number. It may lie before the loop.
  std::int64_t first_hop;
  std::ptrdiff_t hops;
  /// For each channel, one gain. If they move, there is one for each grain, from the grain -1 on.
  const float* gains[2];
  bool gains_move;
  int partial_count;
  int noise_count;
  PartialGrains* partials;
  NoiseGrains* noises;
};

struct SubbandGrids {
  /// Each has `size` samples, a power of two, and room for a block's samples after them. Their
  /// real and imaginary parts are swapped, which makes an inverse transform a forward one.
  float* cells[2];
  int channels;
  std::ptrdiff_t size;
  /// In turns per sample: the carrier, and the range of the partials that belong here.
  double carrier_step;
  float low;
  float high;
};

/// Some of a subband's bins, counted from its lowest.
struct BinRange {
  std::ptrdiff_t first;
  std::ptrdiff_t count;
  float scale;
  /// The subband fades out over the inverse of this at either end.
  float fade_per_bin;
};

/// Kernels::convolve writes a multiple of this.
inline constexpr int convolution_step = 2 * max_float_lanes;

}  // namespace beatsynth
// NOLINTEND(modernize-avoid-c-arrays)

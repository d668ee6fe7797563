// A control track holds what all partials of a note share: its smoothed amplitude envelope, and a
// control frame for each grain. A Flutter adds each partial's own small deviations.
#pragma once

#include <algorithm>
#include <array>
#include <complex>
#include <cstdint>
#include <span>
#include <vector>

#include "base/buffer.hpp"
#include "dsp/kernels/kernels.hpp"
#include "synth/instrument/placed_note.hpp"

namespace beatsynth {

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

/// A note's pitch, spectral envelope and pan at the middle of one grain.
struct ControlFrame {
  /// The fundamental's phase, and what it gains with each sample.
  double turns = 0;
  float step = 0;
  /// Its spectral envelope lies this share of the way from one knot to the next.
  float past_knot = 0;
  /// In mono, `left` is the one gain.
  float left = 0;
  float right = 0;
  /// A component whose share of the note is below this is inaudible, and is skipped.
  float faintest = 0;
};

struct ControlTrack {
  const PlacedNote* placed = nullptr;
  /// Where the levels start, in hops of grain_hop samples. It may lie before the loop.
  std::int64_t first_hop = 0;
  /// The amplitude that the note would have as one cosine. The first and last hop are silent.
  std::span<float> levels;
  /// Grain g lies on the hops g and g + 1.
  std::span<ControlFrame> frames;
  ToneCurve tone{};
  /// For each segment between two knots of the spectral envelope: the index at which its control
  /// frames end, and the least of their `faintest`.
  std::array<std::int32_t, spectral_knots - 1> segment_ends{};
  std::array<float, spectral_knots - 1> segment_faintest{};

  /// For a long note that moves far: the frames of each block in order of pitch, counted from the
  /// block's start. It is empty for the others.
  static constexpr std::int64_t block_frames = 256;
  std::vector<std::uint8_t> pitch_order{};

  /// Calls `use` with the index and the amplitude of each grain in which a component is heard.
  template <class Use>
  void for_each_grain(const Component& component, Use use) const {
    const float factor = tone_of(tone, component);
    SpectralEnvelope shares = component.spectral_envelope;
    for (float& share : shares) share *= factor;
    std::int64_t index = 0;
    for (std::size_t knot = 0; knot < segment_ends.size(); index = segment_ends[knot++]) {
      if (!(std::max(shares[knot], shares[knot + 1]) > segment_faintest[knot])) continue;
      const float start = shares[knot];
      const float rise = shares[knot + 1] - start;
      for (const std::int64_t end = segment_ends[knot]; index < end; ++index) {
        const float amplitude = start + rise * frames[index].past_knot;
        if (amplitude > frames[index].faintest) use(index, amplitude);
      }
    }
  }

  /// The same for the grains whose step lies in the range, without a look at all the others. It
  /// needs the pitch_order.
  template <class Use>
  void for_each_grain_between(const Component& component, double low_step, double high_step,
                              Use use) const {
    const float factor = tone_of(tone, component);
    const SpectralEnvelope& shares = component.spectral_envelope;
    for (std::int64_t first = 0; first < std::ssize(frames); first += block_frames) {
      const auto step_of = [&](std::uint8_t offset) { return double{frames[first + offset].step}; };
      const auto block =
          std::span(pitch_order)
              .subspan(first)
              .first(std::min<std::int64_t>(block_frames, std::ssize(frames) - first));
      for (auto offset = std::ranges::lower_bound(block, low_step, {}, step_of);
           offset != block.end() && step_of(*offset) <= high_step; ++offset) {
        const std::int64_t index = first + *offset;
        const auto knot = std::ranges::upper_bound(segment_ends, index) - segment_ends.begin();
        const float start = factor * shares[knot];
        const float amplitude =
            start + (factor * shares[knot + 1] - start) * frames[index].past_knot;
        if (amplitude > frames[index].faintest) use(index, amplitude);
      }
    }
  }
};

/// The control tracks of many notes, in memory that goes back to the system with them.
class ControlTracks {
 public:
  ControlTracks(std::span<const PlacedNote* const> notes, LoopGrid grid, bool is_stereo,
                int threads);

  [[nodiscard]] std::span<const ControlTrack> all() const { return tracks_; }

 private:
  Buffer<float> levels_;
  Buffer<ControlFrame> frames_;
  std::vector<ControlTrack> tracks_;
};

/// The slow, random changes of a partial's level and phase that tell a section or a bow from an
/// organ. They are fixed for each key, as a recording's would be.
class Flutter {
 public:
  struct Change {
    float factor = 1;
    float turns = 0;
  };

  Flutter(const PlacedNote& placed, const Component& partial, LoopGrid grid, std::uint32_t seed);

  /// The change in the note's grain of that number. The factors' mean square is 1.
  [[nodiscard]] Change at(std::int64_t grain) const {
    if (path_.empty()) return {};
    const std::complex<float> value =
        path_[(start_ + grain * speed_) >> fraction_bits & (size - 1)];
    return {steady_ + depth_ * value.real(), turns_ * value.imag()};
  }

 private:
  static constexpr int size = 1 << 12;
  static constexpr int fraction_bits = 16;

  std::span<const std::complex<float>> path_;
  std::int64_t start_ = 0;
  std::int64_t speed_ = 0;
  float steady_ = 1;
  float depth_ = 0;
  float turns_ = 0;
};

}  // namespace beatsynth

// Clusters that lie close together share one transform.
//
// A cluster is the Fourier series of its partial's envelope, moved to the partial's frequency.
// Beside a carrier in the middle of a subband, each partial there is a slow signal, which is added
// to a grid only while its note sounds. One transform of the grid then gives all their clusters.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "dsp/fft.hpp"
#include "synth/instrument/control_track.hpp"

namespace beatsynth {

/// Repeatable noise that fills a range of frequencies at an almost constant level. So a note is as
/// loud as it was measured, whichever short piece of the noise it gets.
class Noise {
 public:
  /// It repeats after `size` samples, a power of two.
  Noise(int size, const Kernels& kernels);

  /// The range is in turns per sample, within half a turn of 0. The mean square is 1.
  void make(double low, double high, std::uint64_t seed);

  /// The samples go on past size(), so that a whole grain can be read from any start below it.
  [[nodiscard]] Planes<const float> samples() const { return samples_.view(); }
  [[nodiscard]] int size() const { return size_; }

 private:
  /// Zeroes all but the bins from `first` to `end`, which may be negative, and normalises those.
  void keep_only(int first, int end) const;

  int size_;
  Fft fft_;
  PlaneBuffer<float> samples_;
  Buffer<float> work_;
};

/// Subband s has its carrier on the bin s * spacing, and takes the clusters whose centres lie
/// nearest to that. They reach into the next subbands, over grid.size bins in all.
struct SubbandLayout {
  LoopGrid grid;
  std::int64_t spacing = 0;
  int channels = 1;
};

/// Sums the clusters of one subband at a time. Each thread needs its own.
class Subband {
 public:
  Subband(const SubbandLayout& layout, const Fft& fft, const Kernels& kernels);

  /// Returns false if no control track reaches that subband.
  bool sum(std::int64_t number, std::span<const ControlTrack> tracks);

  /// The phasors of the last sum, for the grid.size bins from first_bin() on.
  [[nodiscard]] Planes<const float> phasors(int channel) const { return planes_[channel].view(); }
  [[nodiscard]] std::int64_t first_bin() const { return carrier_ - layout_.grid.size / 2; }

 private:
  void add_partials(const ControlTrack& track);
  void add_partial(const ControlTrack& track, const Component& partial);
  void add_noise(std::span<const ControlTrack> tracks, int band);
  void add_noise(const ControlTrack& track, const Component& band, float share);
  void add_grains(decltype(Kernels::add_partial_grains) add, std::span<const Grain> grains);
  void transform(const PlaneBuffer<float>& plane) const;

  const SubbandLayout& layout_;
  const Fft& fft_;
  const Kernels& kernels_;
  std::vector<PlaneBuffer<float>> planes_;
  Buffer<float> work_;
  Noise noise_;
  std::vector<Grain> grains_;

  std::int64_t carrier_ = 0;
  /// The frequencies that it takes, in turns per sample.
  double low_ = 0;
  double high_ = 0;
  bool is_empty_ = true;
};

}  // namespace beatsynth

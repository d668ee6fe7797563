// Clusters that lie close together share one transform.
//
// A cluster is the Fourier series of its partial's envelope, moved to the partial's frequency.
// Beside a carrier in the middle of a subband, each partial there is a slow signal, which is added
// to a grid only while its note sounds. One transform of the grid then gives all their clusters.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "dsp/fft.hpp"
#include "synth/instrument/control_track.hpp"
#include "synth/instrument/noise.hpp"

namespace beatsynth {

/// Subband s has its carrier on the bin s * spacing, and takes the clusters whose centres lie
/// nearest to that. They reach into the next subbands, over grid.size bins in all.
struct SubbandLayout {
  LoopGrid grid;
  std::int64_t spacing = 0;
  /// The grids. One can serve two channels of a table.
  int channels = 1;
};

/// Sums the clusters of one subband at a time. Each thread needs its own.
class Subband {
 public:
  /// It is quickest with the tracks in order of time. The cache may be null.
  Subband(const SubbandLayout& layout, std::span<const ControlTrack> tracks, const Fft& fft,
          SynthesisCache* cache, const Kernels& kernels);

  /// Returns false if no control track reaches that subband. The numbers must rise.
  bool sum(std::int64_t number);

  /// The last sum has phasors for the grid.size bins from this one on.
  [[nodiscard]] std::int64_t first_bin() const { return carrier_ - layout_.grid.size / 2; }
  /// Adds those of a run of positive bins among them to its rows.
  void add_phasors(int grid, BinRun run, double gain, Phasors& sums) const;

 private:
  /// The part of a frequency band of noise that lies in this subband, in turns per sample.
  struct NoiseBand {
    int number = 0;
    double low = 0;
    double high = 0;
    float scale = 0;
    /// It is made when a note first needs it.
    std::shared_ptr<const Noise> noise{};
  };

  void find_noise_bands();
  bool add(std::size_t number, const SubbandGrids& grids);
  void list_partials(const ControlTrack& track, std::uint32_t& lowest_partial, NoteGrains& note);
  void list_noises(const ControlTrack& track, NoteGrains& note);
  Planes<const float> samples_of(NoiseBand& band);
  void clear_up_to(std::int64_t end);
  void add_to(int grid, std::int64_t first, std::int64_t count, float scale,
              std::complex<float>* sums) const;

  const SubbandLayout& layout_;
  std::span<const ControlTrack> tracks_;
  const Fft& fft_;
  const Kernels& kernels_;
  std::vector<Buffer<float>> cells_;
  std::int64_t cleared_samples_ = 0;

  std::int64_t carrier_ = 0;
  /// The frequencies that it takes, in turns per sample.
  double low_ = 0;
  double high_ = 0;
  /// The same with some slack, and for each track the first partial that may reach them.
  double low_hz_ = 0;
  double high_hz_ = 0;
  std::vector<std::uint32_t> lowest_partials_ = std::vector<std::uint32_t>(tracks_.size());

  NoiseMaker noise_maker_;
  std::vector<NoiseBand> noise_bands_;

  /// The components of the present note.
  std::vector<PartialGrains> partials_;
  std::vector<NoiseGrains> noises_{noise_bands};
};

}  // namespace beatsynth

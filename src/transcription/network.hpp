// A small convolutional network that marks the notes in a key image. scripts/network trains it.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "dsp/kernels/kernels.hpp"
#include "transcription/passage.hpp"

namespace beatsynth {

/// What the network sees of a recording: levels over time and keys.
struct KeyImage {
  /// A frame every 20 ms.
  static constexpr int frame_samples = 320;
  static constexpr int lowest_key = 21;
  static constexpr int keys = 96;
  /// Each key has three rows, a third of a half step apart, at each of three resolutions.
  static constexpr int levels_per_key = 9;
  static constexpr int levels_per_frame = keys * levels_per_key;
  /// Levels count half decibels, and the recording's loud partials have this one.
  static constexpr int loud_level = 200;

  /// The keys lie `tuning` half steps above those of A440. The first frame is centred on the first
  /// sample.
  KeyImage(Passage samples, double tuning);

  [[nodiscard]] int frames() const { return static_cast<int>(levels.size() / levels_per_frame); }

  std::vector<std::uint8_t> levels;
};

/// How likely it is, from 0 to 1, that one key starts and that it sounds in one frame.
struct Marks {
  /// A sure onset is a triangle of height 1, which reaches two frames to each side.
  float onset = 0;
  float sounding = 0;
};

using MarkedFrame = std::array<Marks, KeyImage::keys>;

/// The result does not depend on the `threads`, of which 0 takes all usable cores.
std::vector<MarkedFrame> mark_notes(const KeyImage& image, int threads, const Kernels& kernels);

/// Turns the marks into notes, which have whole keys and no amplitudes yet.
std::vector<HeardNote> read_marked_notes(std::span<const MarkedFrame> frames);

}  // namespace beatsynth

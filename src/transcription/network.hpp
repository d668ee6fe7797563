// A small convolutional network that marks the notes in a key image. scripts/network trains it.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "dsp/kernels/kernels.hpp"
#include "transcription/key_image.hpp"
#include "transcription/passage.hpp"

namespace beatsynth {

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

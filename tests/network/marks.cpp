// The library's copy of the network, for compare_copies.py.
#include <algorithm>

#include "dsp/kernels/dispatch.hpp"
#include "transcription/network.hpp"

/// Writes two chances for each frame and key: of an onset, and of a note that sounds.
extern "C" void mark_notes(const float* samples, std::ptrdiff_t count, float* chances) {
  using namespace beatsynth;
  const KeyImage image({samples, samples + count}, 0);
  for (const MarkedFrame& frame : beatsynth::mark_notes(image, 1, best_kernels())) {
    for (const auto [onset, sounding] : frame)
      chances = std::ranges::copy(std::array{onset, sounding}, chances).out;
  }
}

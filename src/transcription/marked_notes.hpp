// The notes that the network's marks stand for.
#pragma once

#include <span>
#include <vector>

#include "transcription/network.hpp"
#include "transcription/passage.hpp"

namespace beatsynth {

/// With whole keys, and without amplitudes.
std::vector<HeardNote> read_marked_notes(std::span<const MarkedFrame> frames);

}  // namespace beatsynth

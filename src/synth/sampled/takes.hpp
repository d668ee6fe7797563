// Plays sampled notes, each alone. What a sampler plays for a note is its take, and notes that
// would give the same take share one.
#pragma once

#include <array>
#include <functional>

#include "synth/sampled/sampled_note.hpp"

namespace beatsynth {

/// A note's sound from its onset until it has died away, without its SampledNote's gain. It has no
/// DC offset, which a table could not hold. The second channel is empty in mono.
using Take = std::array<std::span<const float>, 2>;

struct PlayedTake {
  const SampledNote* note = nullptr;
  Take take{};
};

struct TakeOptions {
  int channels = 1;
  int threads = 0;
  Progress progress{};
};

/// Hands the takes to `use` on the calling thread, as many at a time as suit the memory, and valid
/// only during that call. Neither they nor their order depend on the threads, and a part's takes do
/// not depend on other parts.
void play_takes(SampledNotes& all, const TakeOptions& options,
                const std::function<void(std::span<const PlayedTake>)>& use);

}  // namespace beatsynth

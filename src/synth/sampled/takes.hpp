// Plays sampled notes, each alone. What a sampler plays for a note is its take, and notes that
// would give the same take share one.
#pragma once

#include <functional>

#include "synth/sampled/sampled_note.hpp"

namespace beatsynth {

/// A note's sound from its onset until it has died away, without its SampledNote's gain. It has no
/// DC offset, which a table could not hold.
struct Take {
  /// One or two, of the same length.
  std::vector<std::vector<float>> channels;

  [[nodiscard]] std::int64_t frames() const { return std::ssize(channels.front()); }
};

struct PlayedTake {
  const SampledNote* note = nullptr;
  std::shared_ptr<const Take> take;
};

struct TakeOptions {
  int channels = 1;
  int threads = 0;
  Progress progress{};
};

/// Hands the takes to `use` on the calling thread, as many at a time as suit the memory. Neither
/// they nor their order depend on the threads, and a part's takes do not depend on other parts.
void play_takes(SampledNotes& all, const TakeOptions& options,
                const std::function<void(std::span<const PlayedTake>)>& use);

}  // namespace beatsynth

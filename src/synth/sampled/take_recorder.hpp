// Has a sampler play notes, and keeps the latest takes for notes that would sound the same.
#pragma once

#include <deque>
#include <mutex>

#include "base/buffer.hpp"
#include "synth/sampled/takes.hpp"

namespace beatsynth {

/// Memory for takes that is used again and again, since fresh pages cost as much as playing does.
class TakeMemory {
 public:
  /// Any thread may call it.
  std::span<float> allocate(std::size_t count);
  /// All that was allocated may be overwritten from now on.
  void reuse();

 private:
  std::mutex mutex_;
  std::vector<Buffer<float>> slabs_;
  /// The slabs in use, and what is free of the last of them.
  std::size_t used_ = 0;
  std::span<float> free_;
};

/// Where one thread's samplers write a note.
using TakeScratch = std::array<std::vector<float>, 2>;

/// Plays notes of one part, with a sampler of its own.
class TakeRecorder {
 public:
  TakeRecorder(const SampledNotes& all, const SampledNote& first, int channels, TakeMemory& memory,
               TakeScratch& scratch);

  /// An earlier take that is also this note's.
  [[nodiscard]] std::optional<Take> find(const SampledNote& note) const;
  Take record(const SampledNote& note);

 private:
  /// A take, and all that the sampler was told for it.
  struct Session {
    Strike strike;
    std::vector<NoteChange> changes{};
    /// The first block in which no change would have mattered.
    std::int64_t end_block = 0;
    Take take{};
  };

  [[nodiscard]] bool serves(const Session& session, const SampledNote& note) const;
  bool render(std::int64_t first_block, std::int64_t blocks, float old_gain, float gain);
  [[nodiscard]] float peak_of(std::int64_t first_block, std::int64_t blocks) const;
  Take keep(std::int64_t blocks);

  const SampledNotes& all_;
  int channels_;
  TakeMemory& memory_;
  TakeScratch& scratch_;
  std::unique_ptr<Sampler> sampler_;
  /// The latest first.
  std::deque<Session> sessions_;
};

}  // namespace beatsynth

// The segments of envelopes that are in memory. Threads that need the same one make it together and
// share it.
#pragma once

#include <atomic>
#include <condition_variable>
#include <cstdint>
#include <list>
#include <mutex>

#include "render/envelopes.hpp"

namespace beatsynth {

class Segments {
 public:
  Segments(Envelopes envelopes, int segment_groups)
      : envelopes_(std::move(envelopes)), groups_(segment_groups) {}

  [[nodiscard]] int blocks_per_group() const { return envelopes_.blocks_per_group; }

  /// One thread's access.
  class Cursor;

 private:
  /// It outlives its readers, so that the last one of a pass serves the next pass, and its memory
  /// the next segment: fresh pages cost as much as filling them.
  struct Segment {
    explicit Segment(std::size_t size) : blocks(size) {}

    Buffer<EnvelopeBlock> blocks;
    std::int64_t index = 0;
    int readers = 0;
    std::atomic<int> tasks_claimed = 0;
    std::atomic<int> tasks_done = 0;
  };

  Segment& enter(std::int64_t index) const;
  void leave(Segment& segment) const;

  Envelopes envelopes_;
  int groups_;

  mutable std::mutex mutex_;
  mutable std::condition_variable changed_;
  mutable std::list<Segment> segments_;
};

class Segments::Cursor {
 public:
  explicit Cursor(const Segments& segments)
      : owner_(segments), fill_(segments.envelopes_.filler()) {}
  Cursor(const Cursor&) = delete;
  Cursor& operator=(const Cursor&) = delete;
  ~Cursor();

  /// The blocks of this group, and then those of the next. Valid until the segment changes.
  const EnvelopeBlock* at(std::int64_t group);
  /// The segment of the last group asked for.
  [[nodiscard]] std::int64_t segment() const { return segment_->index; }

 private:
  void help_to_fill();

  const Segments& owner_;
  SegmentFiller fill_;
  Segment* segment_ = nullptr;
};

}  // namespace beatsynth

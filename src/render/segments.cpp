#include "render/segments.hpp"

#include <algorithm>
#include <chrono>
#include <utility>

#include "base/numbers.hpp"

namespace beatsynth {
namespace {

// The first thread to pass a segment's end finds the others still in it, and about to follow. It
// waits for that memory, but no longer than filling it takes, since a reader may also be idle.
constexpr std::chrono::nanoseconds patience_per_block{64};
// Smaller segments are worth neither that wait nor giving back.
constexpr std::size_t least_large_blocks = huge_page_bytes / sizeof(EnvelopeBlock);

}  // namespace

Segments::Segment& Segments::enter(std::int64_t index) const {
  const std::size_t size = static_cast<std::size_t>(groups_ + 1) * envelopes_.blocks_per_group;
  const bool is_large = size >= least_large_blocks;
  auto found = segments_.end();
  const auto find = [&] {
    found = std::ranges::find(segments_, index, &Segment::index);
    if (found == segments_.end()) found = std::ranges::find(segments_, 0, &Segment::readers);
    return found != segments_.end() || segments_.empty();
  };
  std::unique_lock lock(mutex_);
  if (!find() && is_large) changed_.wait_for(lock, patience_per_block * size, find);

  Segment& segment = found == segments_.end() ? segments_.emplace_back(size) : *found;
  // A segment's readers look at its index without the lock.
  if (segment.index != index) {
    segment.index = index;
    segment.tasks_claimed = segment.tasks_done = 0;
  }
  ++segment.readers;
  if (is_large) segments_.remove_if([](const Segment& other) { return other.readers == 0; });
  changed_.notify_all();
  return segment;
}

void Segments::leave(Segment& segment) const {
  const std::scoped_lock lock(mutex_);
  if (--segment.readers == 0) changed_.notify_all();
}

Segments::Cursor::~Cursor() {
  if (segment_ != nullptr) owner_.leave(*segment_);
}

const EnvelopeBlock* Segments::Cursor::at(std::int64_t group) {
  const std::int64_t index = floor_divide(group, owner_.groups_);
  if (segment_ == nullptr || segment_->index != index) {
    if (segment_ != nullptr) owner_.leave(*std::exchange(segment_, nullptr));
    segment_ = &owner_.enter(index);
    help_to_fill();
  }
  return segment_->blocks.data() + (group - index * owner_.groups_) * owner_.blocks_per_group();
}

void Segments::Cursor::help_to_fill() {
  const int tasks = owner_.envelopes_.tasks;
  for (int task = segment_->tasks_claimed++; task < tasks; task = segment_->tasks_claimed++) {
    fill_(segment_->index, task, segment_->blocks.data());
    if (++segment_->tasks_done == tasks) segment_->tasks_done.notify_all();
  }
  for (int done = segment_->tasks_done; done < tasks; done = segment_->tasks_done)
    segment_->tasks_done.wait(done);
}

}  // namespace beatsynth

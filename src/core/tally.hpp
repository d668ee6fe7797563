// Turns the work that threads have done into a job's progress.
#pragma once

#include <algorithm>
#include <cmath>
#include <mutex>

#include "beatsynth/error.hpp"

namespace beatsynth {

class Tally {
 public:
  /// The callback may be empty, and must outlive the tally.
  Tally(const Progress& progress, double all_work) : progress_(progress), all_work_(all_work) {}

  void add(double work) {
    if (!progress_) return;
    const std::scoped_lock lock(mutex_);
    work_done_ += work;
    progress_(std::min(1.0, work_done_ / all_work_));
  }

 private:
  const Progress& progress_;
  double all_work_;
  double work_done_ = 0;
  std::mutex mutex_;
};

/// The progress of a step that takes its job from one share to another.
inline Progress part_of(const Progress& whole, double from, double to) {
  if (!whole) return {};
  return [&whole, from, to](double done) { whole(std::lerp(from, to, done)); };
}

}  // namespace beatsynth

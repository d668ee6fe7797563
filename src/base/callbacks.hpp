// Helpers for the callbacks of a job: its progress and its warnings.
#pragma once

#include <algorithm>
#include <cmath>
#include <mutex>

#include "beatsynth/error.hpp"

namespace beatsynth {

class ProgressMeter {
 public:
  /// The callback may be empty, and must outlive the meter.
  ProgressMeter(const Progress& progress, double all_work)
      : progress_(progress), all_work_(all_work) {}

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

/// Reports every 1,024th step, for a loop on one thread whose steps are very short.
inline void report_step(const Progress& progress, std::size_t step, std::size_t steps) {
  constexpr std::size_t steps_per_report = 1024;
  if (progress && step % steps_per_report == 0)
    progress(static_cast<double>(step) / static_cast<double>(steps));
}

/// Maps the progress of one step onto the range `from` to `to` of the whole job's.
inline Progress part_of(const Progress& whole, double from, double to) {
  if (!whole) return {};
  return [&whole, from, to](double done) { whole(std::lerp(from, to, done)); };
}

/// Makes an empty callback safe to call. It refers to `warn`, and so must not outlive it.
inline Warn or_ignore(const Warn& warn) { return warn ? Warn(std::cref(warn)) : ignore_warning; }

/// Starts each warning with the name of a file. It also refers to `warn`, which must not be empty.
inline Warn warn_about(const std::string& name, const Warn& warn) {
  return [name, &warn](const Warning& warning) { warn({name + ": " + warning, warning.advice}); };
}

}  // namespace beatsynth

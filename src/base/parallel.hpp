// Sharing numbered tasks between threads.
#pragma once

#include <cstdint>
#include <functional>

namespace beatsynth {

/// The threads worth starting: `requested`, or all usable cores for 0, and at most `useful`.
int thread_count(int requested, std::int64_t useful);

using Worker = std::function<void(std::int64_t task)>;

/// Runs tasks 0 to count - 1, handed out in order. Each thread, the caller's included, makes its
/// own worker. The first exception stops the handing out and is rethrown.
void run_tasks(std::int64_t count, int threads, const std::function<Worker()>& make_worker);

}  // namespace beatsynth

// Sharing numbered tasks between threads, and delivering their results in order.
#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <functional>
#include <thread>

namespace beatsynth {

/// The threads worth starting: `requested`, or all usable cores for 0, and at most `useful`.
int thread_count(int requested, std::int64_t useful);

using Worker = std::function<void(std::int64_t task)>;

/// Runs tasks 0 to count - 1, handed out in order. Each thread, the caller's included, makes its
/// own worker. The first exception stops the handing out and is rethrown.
void run_tasks(std::int64_t count, int threads, const std::function<Worker()>& make_worker);

// Lets numbered tasks work side by side and then deliver one at a time, in order.

class OrderedCommit {
 public:
  /// Runs `prepare` at once and `deliver` after all earlier tasks have. Once a task has thrown,
  /// the later ones deliver nothing. Every number from 0 up must be run.
  template <class Prepare, class Deliver>
  void run(std::int64_t task, Prepare prepare, Deliver deliver) {
    try {
      prepare();
      wait_for(task);
      if (!failed_) deliver();
    } catch (...) {
      wait_for(task);
      failed_ = true;
      admit_next();
      throw;
    }
    admit_next();
  }

 private:
  // Waking a core that has gone to sleep takes about as long as writing a chunk.
  static constexpr std::chrono::microseconds short_wait{100};

  // The count may wrap, since fewer than 2^32 tasks wait at once.
  void wait_for(std::int64_t task) const {
    const auto is_due = [&](std::uint32_t turn) {
      return turn == static_cast<std::uint32_t>(task);
    };
    const auto patience = std::chrono::steady_clock::now() + short_wait;
    while (!is_due(turn_) && std::chrono::steady_clock::now() < patience) std::this_thread::yield();
    for (std::uint32_t now = turn_; !is_due(now); now = turn_) turn_.wait(now);
  }

  void admit_next() {
    ++turn_;
    turn_.notify_all();
  }

  std::atomic<std::uint32_t> turn_ = 0;
  bool failed_ = false;
};

}  // namespace beatsynth

#include "base/parallel.hpp"

#include <algorithm>
#include <exception>
#include <system_error>
#include <vector>

#include "base/limits.hpp"
#include "base/platform.hpp"

namespace beatsynth {

int thread_count(int requested, std::int64_t useful) {
  require_between("the number of threads", requested, 0, limits::max_threads);
  const std::int64_t wanted = requested > 0 ? requested : usable_cores();
  return static_cast<int>(std::max<std::int64_t>(1, std::min(wanted, useful)));
}

void run_tasks(std::int64_t count, int threads, const std::function<Worker()>& make_worker) {
  std::atomic<std::int64_t> next = 0;
  std::atomic<bool> failed = false;
  std::exception_ptr failure;
  const auto work = [&] {
    try {
      const Worker worker = make_worker();
      for (std::int64_t task = next++; task < count; task = next++) worker(task);
    } catch (...) {
      next = count;
      if (!failed.exchange(true)) failure = std::current_exception();
    }
  };

  std::vector<std::thread> helpers;
  helpers.reserve(threads);
  for (int i = 1; i < threads; ++i) {
    try {
      move_to_another_core(helpers.emplace_back(work));
    } catch (const std::system_error&) {
      break;  // The threads that did start do all the work.
    }
  }
  work();
  for (std::thread& helper : helpers) helper.join();
  if (failure) std::rethrow_exception(failure);
}

}  // namespace beatsynth

#include "os/grace_period.hpp"

#include <poll.h>

#include <atomic>
#include <csignal>

namespace beatsynth {
namespace {

// A loudspeaker needs up to half of this to play what it has buffered.
constexpr int longest_grace_ms = 1500;
constexpr int grace_step_ms = 10;

std::atomic<int> grace_periods = 0;
std::atomic<bool> has_interrupt = false;

}  // namespace

GracePeriod::GracePeriod() { ++grace_periods; }

GracePeriod::~GracePeriod() { --grace_periods; }

bool is_interrupted() { return has_interrupt; }

void wait_for_grace_periods() {
  if (has_interrupt.exchange(true)) return;
  // A signal is blocked while its own handler runs.
  sigset_t interrupt;
  sigemptyset(&interrupt);
  sigaddset(&interrupt, SIGINT);
  ::pthread_sigmask(SIG_UNBLOCK, &interrupt, nullptr);
  // Of the ways to sleep for less than a second, POSIX allows poll in a handler.
  for (int waited_ms = 0; grace_periods > 0 && waited_ms < longest_grace_ms;
       waited_ms += grace_step_ms)
    ::poll(nullptr, 0, grace_step_ms);
}

}  // namespace beatsynth

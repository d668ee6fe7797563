// Lets a background thread come to a clean end before Ctrl-C ends the program.
#pragma once

namespace beatsynth {

/// While one lives, the program's handler of Ctrl-C holds the interrupted thread still and waits.
/// It means nothing in a program that has not called clean_up_on_signals().
class GracePeriod {
 public:
  GracePeriod();
  GracePeriod(const GracePeriod&) = delete;
  GracePeriod& operator=(const GracePeriod&) = delete;
  ~GracePeriod();
};

/// Whether Ctrl-C is waiting, so that the owner of a GracePeriod should finish now.
bool is_interrupted();

/// For the handler of SIGINT: waits until no GracePeriod is left, but for 1.5 s at most. A second
/// Ctrl-C enters the handler again, and does not wait.
void wait_for_grace_periods();

}  // namespace beatsynth

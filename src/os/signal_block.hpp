// Holds signals back from one thread, whatever the host program does about them.
#pragma once

#include <csignal>
#include <initializer_list>

namespace beatsynth {

/// The signals by which a user or the system asks a program to end.
inline constexpr std::initializer_list<int> ending_signals{SIGINT, SIGTERM, SIGHUP, SIGQUIT,
                                                           SIGXCPU};

/// Blocks signals while it lives. Those that arrive meanwhile are delivered when it is destroyed.
class SignalBlock {
 public:
  explicit SignalBlock(std::initializer_list<int> numbers);
  SignalBlock(const SignalBlock&) = delete;
  SignalBlock& operator=(const SignalBlock&) = delete;
  ~SignalBlock();

  /// Drops a signal that this thread has just caused, unless one was already waiting.
  void discard(int number) const;

 private:
  sigset_t old_mask_{};
  sigset_t waited_before_{};
};

}  // namespace beatsynth

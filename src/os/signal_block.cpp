#include "os/signal_block.hpp"

namespace beatsynth {

SignalBlock::SignalBlock(std::initializer_list<int> numbers) {
  sigset_t blocked;
  sigemptyset(&blocked);
  for (const int number : numbers) sigaddset(&blocked, number);
  ::pthread_sigmask(SIG_BLOCK, &blocked, &old_mask_);
  ::sigpending(&waited_before_);
}

SignalBlock::~SignalBlock() { ::pthread_sigmask(SIG_SETMASK, &old_mask_, nullptr); }

void SignalBlock::discard(int number) const {
  sigset_t waiting;
  ::sigpending(&waiting);
  if (sigismember(&waiting, number) != 1 || sigismember(&waited_before_, number) == 1) return;
  sigset_t only;
  sigemptyset(&only);
  sigaddset(&only, number);
  ::sigwait(&only, &number);
}

}  // namespace beatsynth

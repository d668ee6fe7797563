#include "os/process.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>

#ifndef __GLIBC__
extern char** environ;
#endif

namespace beatsynth {

Process::Process(std::vector<std::string> arguments, int input, int errors) {
  std::array<int, 2> ends{};
  if (::pipe2(ends.data(), O_CLOEXEC) != 0) {
    start_error_ = errno;
    return;
  }
  // Either may have taken the number of a closed standard stream.
  output_ = duplicate(Descriptor(ends[0]).number());
  const Descriptor writing = duplicate(Descriptor(ends[1]).number());

  std::vector<char*> pointers;
  pointers.reserve(arguments.size() + 1);
  for (std::string& argument : arguments) pointers.push_back(argument.data());
  pointers.push_back(nullptr);

  posix_spawn_file_actions_t streams;
  start_error_ = ::posix_spawn_file_actions_init(&streams);
  if (start_error_ != 0) return;
  const std::array sources{input, writing.number(), errors};
  for (int number = 0; number < std::ssize(sources) && start_error_ == 0; ++number)
    start_error_ = ::posix_spawn_file_actions_adddup2(&streams, sources.at(number), number);
  if (start_error_ == 0)
    start_error_ = ::posix_spawnp(&id_, pointers[0], &streams, nullptr, pointers.data(), environ);
  ::posix_spawn_file_actions_destroy(&streams);
  if (start_error_ != 0) id_ = 0;
}

Process::~Process() {
  if (id_ > 0) ::kill(id_, SIGKILL);
  wait();
}

std::optional<int> Process::wait() {
  while (id_ > 0) {
    int status = 0;
    const pid_t ended = ::waitpid(id_, &status, 0);
    if (ended < 0 && errno == EINTR) continue;
    if (ended > 0)
      status_ = WIFSIGNALED(status) ? signal_status + WTERMSIG(status) : WEXITSTATUS(status);
    id_ = 0;
  }
  return status_;
}

}  // namespace beatsynth

#include "support/child.hpp"

#include <grp.h>
#include <sys/wait.h>
#include <unistd.h>

#include <stdexcept>

#include "beatsynth/error.hpp"

namespace beatsynth::test {
namespace {

// Apart from the statuses that a sanitizer exits with.
constexpr int first_status = 100;

Ending ending_of(const std::function<void()>& work) {
  try {
    work();
    return Ending::returned;
  } catch (const Error&) {
    return Ending::threw_error;
  } catch (...) {
    return Ending::other;
  }
}

}  // namespace

Ending in_child(const std::function<void()>& work) {
  const pid_t child = ::fork();
  if (child == 0) ::_exit(static_cast<int>(ending_of(work)) + first_status);
  int status = 0;
  if (child < 0 || ::waitpid(child, &status, 0) != child || !WIFEXITED(status))
    return Ending::other;
  for (const Ending ending : {Ending::returned, Ending::threw_error}) {
    if (WEXITSTATUS(status) == static_cast<int>(ending) + first_status) return ending;
  }
  return Ending::other;
}

void become_user(uid_t user, gid_t other_group) {
  if (::setgroups(1, &other_group) != 0 || ::setgid(user) != 0 || ::setuid(user) != 0)
    throw std::runtime_error("cannot change the user");
}

}  // namespace beatsynth::test

#include "core/descriptor.hpp"

#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <system_error>

#include "beatsynth/error.hpp"
#include "core/format.hpp"

namespace beatsynth {

int Descriptor::close() {
  return number_ >= 0 && ::close(std::exchange(number_, -1)) != 0 ? errno : 0;
}

int write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(written);
    } else if (errno == EAGAIN) {  // The parent process may hand us a non-blocking pipe.
      pollfd writable{.fd = descriptor, .events = POLLOUT, .revents = 0};
      ::poll(&writable, 1, -1);
    } else if (errno != EINTR) {
      return errno;
    }
  }
  return 0;
}

Descriptor open_scratch_file() {
  const char* setting = std::getenv("TMPDIR");
  const std::string folder = setting != nullptr && *setting != '\0' ? setting : "/tmp";
  std::string name = folder + "/beatsynth-XXXXXX";
  Descriptor file(::mkstemp(name.data()));
  if (!file) fail_on_file(folder, "make a temporary file", errno);
  ::unlink(name.c_str());
  return file;
}

void fail_on_file(const std::string& name, std::string_view action, int error_number) {
  throw Error(
      formatted("{}: cannot {}: {}", name, action, std::generic_category().message(error_number)));
}

}  // namespace beatsynth

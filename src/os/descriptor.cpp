#include "os/descriptor.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/vfs.h>
#endif

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <system_error>
#include <vector>

#include "base/format.hpp"
#include "beatsynth/error.hpp"
#include "os/signal_block.hpp"

namespace beatsynth {
namespace {

constexpr int first_own_number = STDERR_FILENO + 1;

Descriptor above_standard_streams(Descriptor file) {
  if (!file || file.number() >= first_own_number) return file;
  return duplicate(file.number());
}

// Whether a failed call is worth repeating. The parent process may hand us a non-blocking pipe.
bool wait_to_retry(int descriptor, short event) {
  if (errno != EAGAIN) return errno == EINTR;
  pollfd state{.fd = descriptor, .events = event, .revents = 0};
  ::poll(&state, 1, -1);
  return true;
}

}  // namespace

int Descriptor::close() {
  return number_ >= 0 && ::close(std::exchange(number_, -1)) != 0 ? errno : 0;
}

Descriptor open_file(const std::filesystem::path& path, int flags, int mode) {
  return above_standard_streams(Descriptor(::open(path.c_str(), flags | O_CLOEXEC, mode)));
}

Descriptor duplicate(int descriptor) {
  return Descriptor(::fcntl(descriptor, F_DUPFD_CLOEXEC, first_own_number));
}

bool is_open_for_writing(int descriptor) {
  const int flags = ::fcntl(descriptor, F_GETFL);
  return flags >= 0 && (flags & O_ACCMODE) != O_RDONLY;
}

int seek_to(int descriptor, std::int64_t offset) {
  return ::lseek(descriptor, offset, SEEK_SET) < 0 ? errno : 0;
}

int empty_file(int descriptor) {
  return ::ftruncate(descriptor, 0) == 0 ? seek_to(descriptor, 0) : errno;
}

std::int64_t read_some(int descriptor, std::span<char> bytes) {
  while (true) {
    const ssize_t count = ::read(descriptor, bytes.data(), bytes.size());
    if (count >= 0 || !wait_to_retry(descriptor, POLLIN)) return count;
  }
}

int write_all(int descriptor, std::string_view bytes) {
  const SignalBlock block{SIGPIPE, SIGXFSZ};
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(written);
    } else if (!wait_to_retry(descriptor, POLLOUT)) {
      const int error = errno;
      block.discard(SIGPIPE);
      block.discard(SIGXFSZ);
      return error;
    }
  }
  return 0;
}

// Only ext4 is known to gain. Elsewhere it can cost time, or turn off a file's compression.
void reserve_bytes([[maybe_unused]] int descriptor, [[maybe_unused]] std::int64_t bytes) {
#ifdef __linux__
  constexpr int ext4_magic = 0xEF53;
  struct statfs system {};
  if (::fstatfs(descriptor, &system) != 0 || system.f_type != ext4_magic) return;
  // A claim that fails would still take all the room that there is.
  if (bytes / system.f_bsize < static_cast<off_t>(system.f_bavail))
    ::fallocate(descriptor, FALLOC_FL_KEEP_SIZE, 0, bytes);
#endif
}

int copy_bytes(int source, std::int64_t begin, std::int64_t end, int target) {
  constexpr std::int64_t block_bytes = 1 << 18;
  std::vector<char> block(block_bytes);
  while (begin < end) {
    const ssize_t count = ::pread(source, block.data(), std::min(block_bytes, end - begin), begin);
    if (count <= 0) return count < 0 ? errno : EIO;
    const int error = write_all(target, {block.data(), static_cast<std::size_t>(count)});
    if (error != 0) return error;
    begin += count;
  }
  return 0;
}

Descriptor open_scratch_file() {
  const char* setting = std::getenv("TMPDIR");
  const std::string folder = setting != nullptr && *setting != '\0' ? setting : "/tmp";
  std::string name = folder + "/beatsynth-XXXXXX";
  Descriptor file(::mkostemp(name.data(), O_CLOEXEC));
  if (file) ::unlink(name.c_str());
  file = above_standard_streams(std::move(file));
  if (!file) fail_on_file(folder, "make a temporary file", errno);
  return file;
}

void fail_on_file(const std::string& name, std::string_view action, int error_number) {
  throw Error(
      formatted("{}: cannot {}: {}", name, action, std::generic_category().message(error_number)));
}

}  // namespace beatsynth

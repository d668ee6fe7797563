#include "os/atomic_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <chrono>
#include <tuple>

#include "base/format.hpp"
#include "os/attributes.hpp"
#include "os/signal_block.hpp"

namespace beatsynth {
namespace {

constexpr mode_t new_file_mode = 0666;

// Names that remove_temporary_files() can reach without a lock. A command has at most two at once.
std::array<std::atomic<const char*>, 8> temporary_names{};

void replace_name(const char* old_name, const char* new_name) {
  for (auto& slot : temporary_names) {
    const char* expected = old_name;
    if (slot.compare_exchange_strong(expected, new_name)) return;
  }
}

// Processes in separate containers can share a folder and a process number, hence the clock.
std::string unique_name() {
  static std::atomic<unsigned> serial = 0;
  const auto ticks = std::chrono::system_clock::now().time_since_epoch().count();
  return formatted(".beatsynth-{}-{}-{:x}.part", ::getpid(), serial++, ticks);
}

// Returns 0 or the errno. A file system that cannot sync is no failure.
int sync_file(int descriptor) {
  return ::fsync(descriptor) == 0 || errno == EINVAL || errno == ENOTSUP ? 0 : errno;
}

}  // namespace

AtomicFile::AtomicFile(std::filesystem::path target, std::string name)
    : target_(std::move(target)),
      name_(std::move(name)),
      path_(target_.parent_path() / unique_name()) {
  // Renaming would get around a file's write protection.
  const bool replacing = ::access(target_.c_str(), W_OK) == 0;
  if (!replacing && errno != ENOENT) fail_on_file(name_, "write", errno);

  replace_name(nullptr, path_.c_str());
  descriptor_ =
      open_file(path_, O_RDWR | O_CREAT | O_EXCL, replacing ? S_IRUSR | S_IWUSR : new_file_mode);
  if (!descriptor_) {
    const int error = errno;
    release();
    fail_on_file(name_, "write", error);
  }
  if (replacing) copy_attributes(target_, descriptor());
}

AtomicFile::~AtomicFile() {
  if (path_.empty()) return;
  ::unlink(path_.c_str());
  release();
}

std::string AtomicFile::release() {
  replace_name(path_.c_str(), nullptr);
  return std::exchange(path_, {});
}

void AtomicFile::commit() {
  // A sync takes longer than a short job, so it is spent only where a crash would lose an old file.
  if (::access(target_.c_str(), F_OK) == 0) {
    if (const int error = sync_file(descriptor())) fail_on_file(name_, "write", error);
    if (renaming_loses_something(target_, descriptor())) return copy_into_target();
  }
  // Closing any copy of the descriptor has a network file system report its failed writes.
  if (const int error = duplicate(descriptor()).close()) fail_on_file(name_, "write", error);
  if (::rename(path_.c_str(), target_.c_str()) == 0) {
    release();
  } else if (errno == EBUSY) {  // The target is mounted by itself, as into a container.
    copy_into_target();
  } else {
    fail_on_file(name_, "replace", errno);
  }
}

void AtomicFile::copy_into_target() {
  const SignalBlock block(ending_signals);
  const Descriptor target = open_file(target_, O_WRONLY);
  const off_t old_bytes = target ? ::lseek(target.number(), 0, SEEK_END) : -1;
  if (old_bytes < 0) fail_on_file(name_, "replace", errno);
  const off_t new_bytes = ::lseek(descriptor(), 0, SEEK_END);

  // The file grows first, so that a full disk is met while the old bytes are whole.
  if (const int error = copy_bytes(descriptor(), old_bytes, new_bytes, target.number())) {
    std::ignore = ::ftruncate(target.number(), old_bytes);
    fail_on_file(name_, "write", error);
  }
  ::lseek(target.number(), 0, SEEK_SET);
  int error = copy_bytes(descriptor(), 0, std::min(old_bytes, new_bytes), target.number());
  if (error == 0)
    error = ::ftruncate(target.number(), new_bytes) == 0 ? sync_file(target.number()) : errno;
  if (error != 0) fail_on_file(name_, "finish copying it from " + release(), error);
  ::unlink(path_.c_str());
  release();
}

void remove_temporary_files() noexcept {
  for (const auto& slot : temporary_names) {
    if (const char* name = slot.load()) ::unlink(name);
  }
}

}  // namespace beatsynth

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
#include "beatsynth/error.hpp"

namespace beatsynth {
namespace {

constexpr mode_t new_file_mode = 0666;

// Names that remove_temporary_files() can reach without a lock. Further files are left behind
// only if a signal ends the program.
std::array<std::atomic<const char*>, 1024> temporary_names{};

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
  descriptor_.close();
  replace_name(path_.c_str(), nullptr);
  return std::exchange(path_, {});
}

bool AtomicFile::replaces() const { return ::access(target_.c_str(), F_OK) == 0; }

void AtomicFile::flush() {
  if (path_.empty()) throw Error(name_ + ": it has already been committed");
  // A sync takes longer than a short job, so it is spent only where a crash would lose an old file.
  if (const int error = replaces() ? sync_file(descriptor()) : 0)
    fail_on_file(name_, "write", error);
  // Closing any copy of the descriptor has a network file system report its failed writes.
  if (const int error = duplicate(descriptor()).close()) fail_on_file(name_, "write", error);
}

void AtomicFile::flush_and_evict() {
  flush();
#ifdef POSIX_FADV_DONTNEED
  if (replaces()) ::posix_fadvise(descriptor(), 0, 0, POSIX_FADV_DONTNEED);
#endif
}

void AtomicFile::reserve() {
  if (renaming_loses_something(target_, descriptor())) grow_target();
}

// The target grows first, so that a full disk is met while its old bytes are whole.
void AtomicFile::grow_target() {
  Descriptor target = open_file(target_, O_WRONLY);
  old_bytes_ = target ? ::lseek(target.number(), 0, SEEK_END) : -1;
  if (old_bytes_ < 0) fail_on_file(name_, "replace", errno);
  grown_ = std::move(target);
  const off_t new_bytes = ::lseek(descriptor(), 0, SEEK_END);
  if (const int error = copy_bytes(descriptor(), old_bytes_, new_bytes, grown_.number()))
    fail_on_file(name_, "write", error);
}

void AtomicFile::give_back() {
  if (grown_) std::ignore = ::ftruncate(std::exchange(grown_, {}).number(), old_bytes_);
}

void AtomicFile::commit() {
  if (!grown_) {
    if (::rename(path_.c_str(), target_.c_str()) == 0) {
      release();
      return;
    }
    // A target that is mounted by itself, as into a container, is busy.
    if (errno != EBUSY) fail_on_file(name_, "replace", errno);
    grow_target();
  }

  const Descriptor target = std::move(grown_);
  const std::int64_t new_bytes = ::lseek(descriptor(), 0, SEEK_END);
  ::lseek(target.number(), 0, SEEK_SET);
  int error = copy_bytes(descriptor(), 0, std::min(old_bytes_, new_bytes), target.number());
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

#include "core/output_file.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <chrono>
#include <tuple>

#include "core/format.hpp"

namespace beatsynth {
namespace {

namespace fs = std::filesystem;

constexpr int max_link_depth = 40;
constexpr mode_t new_file_mode = 0666;

// Names that remove_drafts() can reach without a lock. A command has at most two at once.
std::array<std::atomic<const char*>, 8> drafts{};

void replace_draft(const char* old_name, const char* new_name) {
  for (auto& slot : drafts) {
    const char* expected = old_name;
    if (slot.compare_exchange_strong(expected, new_name)) return;
  }
}

// /dev/stdout and its kin stand for open descriptors, even when those lead to regular files.
bool names_a_descriptor(const fs::path& path) {
  return path.native().starts_with("/proc/") || path.native().starts_with("/dev/fd/");
}

// Unlike fs::canonical, this also follows a link whose target does not exist yet.
fs::path follow_links(fs::path path) {
  for (int depth = 0; depth < max_link_depth && !names_a_descriptor(path); ++depth) {
    std::error_code not_a_link;
    const fs::path target = fs::read_symlink(path, not_a_link);
    if (not_a_link) break;
    path = path.parent_path() / target;
  }
  return path;
}

}  // namespace

bool names_a_stream(const fs::path& path) {
  struct stat status {};
  return path == "-" || (::stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode)) ||
         names_a_descriptor(follow_links(path));
}

OutputFile::OutputFile(const fs::path& path)
    : name_(path == "-" ? "standard output" : path.string()) {
  if (names_a_stream(path)) {
    descriptor_ = Descriptor(path == "-" ? ::dup(STDOUT_FILENO)
                                         : ::open(path.c_str(), O_WRONLY | O_TRUNC | O_CLOEXEC));
    if (!descriptor_) fail_on_file(name_, "write", errno);
  } else {
    target_ = follow_links(path);
    open_draft();
  }
}

void OutputFile::open_draft() {
  struct stat old {};
  const bool replacing = ::stat(target_.c_str(), &old) == 0;
  // Renaming would get around a file's write protection.
  if (replacing ? ::access(target_.c_str(), W_OK) != 0 : errno != ENOENT) {
    fail_on_file(name_, "write", errno);
  }

  // Processes in separate containers can share a folder and a process number, hence the clock.
  static std::atomic<unsigned> serial = 0;
  const auto ticks = std::chrono::system_clock::now().time_since_epoch().count();
  draft_ =
      target_.parent_path() / formatted(".beatsynth-{}-{}-{:x}.part", ::getpid(), serial++, ticks);
  replace_draft(nullptr, draft_.c_str());
  descriptor_ = Descriptor(::open(draft_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC,
                                  replacing ? S_IRUSR | S_IWUSR : new_file_mode));
  if (!descriptor_) {
    replace_draft(draft_.c_str(), nullptr);
    fail_on_file(name_, "write", errno);
  }
  if (replacing) {
    // Only root may give a file away, and some file systems have no modes: both may fail.
    std::ignore = ::fchown(descriptor(), old.st_uid, old.st_gid);
    ::fchmod(descriptor(), old.st_mode & ALLPERMS);
  }
}

OutputFile::~OutputFile() {
  if (draft_.empty()) return;
  ::unlink(draft_.c_str());
  replace_draft(draft_.c_str(), nullptr);
}

void OutputFile::write(std::string_view bytes) const {
  if (const int error = write_all(descriptor(), bytes)) fail_on_file(name_, "write", error);
}

void OutputFile::require_reader() const {
  pollfd state{.fd = descriptor(), .events = 0, .revents = 0};
  if (is_stream() && ::poll(&state, 1, 0) > 0 && (state.revents & POLLERR) != 0) {
    fail_on_file(name_, "write", EPIPE);
  }
}

void OutputFile::commit() {
  if (const int error = descriptor_.close()) fail_on_file(name_, "write", error);
  if (draft_.empty()) return;
  if (::rename(draft_.c_str(), target_.c_str()) != 0) fail_on_file(name_, "replace", errno);
  replace_draft(draft_.c_str(), nullptr);
  draft_.clear();
}

void remove_drafts() noexcept {
  for (const auto& slot : drafts) {
    if (const char* name = slot.load()) ::unlink(name);
  }
}

}  // namespace beatsynth

// Ownership of a POSIX file descriptor, and the calls that every file class needs.
#pragma once

#include <cstdint>
#include <filesystem>
#include <span>
#include <string>
#include <string_view>
#include <utility>

namespace beatsynth {

inline constexpr int standard_input = 0;
inline constexpr int standard_output = 1;
inline constexpr int standard_error = 2;

class Descriptor {
 public:
  Descriptor() = default;
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor() { close(); }

  explicit operator bool() const { return number_ >= 0; }
  [[nodiscard]] int number() const { return number_; }
  /// Returns 0 or the errno. Network file systems report failed writes only here.
  int close();

 private:
  int number_ = -1;
};

// Our descriptors close on exec, and never take the number of a closed standard stream, where a
// table or a message would land in them. After a failure they are empty, and errno has the cause.
Descriptor open_file(const std::filesystem::path& path, int flags, int mode = 0);
Descriptor duplicate(int descriptor);

bool is_open_for_writing(int descriptor);

/// Moves to that byte of a file. Returns 0 or the errno.
int seek_to(int descriptor, std::int64_t offset);

/// Empties a file and moves to its start. Returns 0 or the errno.
int empty_file(int descriptor);

/// Reads, and waits even on a non-blocking pipe. Returns the count, 0 at the end, or -1 with errno.
std::int64_t read_some(int descriptor, std::span<char> bytes);

/// Returns 0 or the errno. A closed pipe or a file size limit gives an errno, not a signal.
int write_all(int descriptor, std::string_view bytes);

/// Allocates the disk space for a new file at once, where that makes writing quicker. The file's
/// length does not change, and a full disk is left for the writes to report.
void reserve_bytes(int descriptor, std::int64_t bytes);

/// Copies bytes `begin` to `end` of `source` to the position of `target`. Returns 0 or the errno.
int copy_bytes(int source, std::int64_t begin, std::int64_t end, int target);

/// A file without a name in the temporary folder. It vanishes when closed.
Descriptor open_scratch_file();

/// Throws the Error "name: cannot action: reason".
[[noreturn]] void fail_on_file(const std::string& name, std::string_view action, int error_number);

/// The bytes of a file at any offset, for walking its headers without holding all of it.
class FileView {
 public:
  /// The descriptor can seek, and outlives the view. Its position does not change.
  explicit FileView(int descriptor);
  /// Bytes that are already in memory.
  explicit FileView(std::string bytes);

  [[nodiscard]] std::int64_t size() const { return size_; }
  /// Fewer bytes at the end, or where the file cannot be read. Valid until the next call.
  std::string_view at(std::int64_t offset, std::int64_t count);
  /// The first place from `offset` on that has `text`; size() if there is none.
  std::int64_t find(std::string_view text, std::int64_t offset);

 private:
  int descriptor_ = -1;
  std::int64_t size_ = 0;
  std::string window_;
  std::int64_t window_start_ = 0;
};

}  // namespace beatsynth

// Ownership of a POSIX file descriptor, and the calls that every file class needs.
#pragma once

#include <string>
#include <string_view>
#include <utility>

namespace beatsynth {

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

/// Returns 0 or the errno.
int write_all(int descriptor, std::string_view bytes);

/// A file without a name in the temporary folder. It vanishes when closed.
Descriptor open_scratch_file();

/// Throws the Error "name: cannot action: reason".
[[noreturn]] void fail_on_file(const std::string& name, std::string_view action, int error_number);

}  // namespace beatsynth

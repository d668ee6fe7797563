// The bytes of a file at any offset, for walking its headers without holding all of it.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace beatsynth {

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

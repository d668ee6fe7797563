// The bytes of a file at any offset, for walking its headers without holding all of it.
#include "os/descriptor.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>

namespace beatsynth {
namespace {

constexpr std::int64_t window_bytes = 1 << 15;

}  // namespace

FileView::FileView(int descriptor) : descriptor_(descriptor) {
  struct stat status {};
  if (::fstat(descriptor, &status) == 0) size_ = status.st_size;
}

FileView::FileView(std::string bytes) : size_(std::ssize(bytes)), window_(std::move(bytes)) {}

std::string_view FileView::at(std::int64_t offset, std::int64_t count) {
  if (offset < 0 || offset >= size_) return {};
  count = std::min(count, size_ - offset);
  if (offset < window_start_ || offset + count > window_start_ + std::ssize(window_)) {
    window_.resize(std::max(count, window_bytes));
    window_.resize(
        std::max<ssize_t>(0, ::pread(descriptor_, window_.data(), window_.size(), offset)));
    window_start_ = offset;
  }
  return std::string_view(window_).substr(offset - window_start_, count);
}

std::int64_t FileView::find(std::string_view text, std::int64_t offset) {
  constexpr std::int64_t step = window_bytes / 8;
  for (; offset < size_; offset += step) {
    const std::size_t found = at(offset, step + std::ssize(text)).find(text);
    if (found != std::string_view::npos) return offset + static_cast<std::int64_t>(found);
  }
  return size_;
}

}  // namespace beatsynth

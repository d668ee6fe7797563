#include "audio/read/stream.hpp"

#include <algorithm>
#include <cstdio>

namespace beatsynth {

std::int64_t StreamReader::seek(std::int64_t offset, int whence) {
  std::int64_t origin = 0;
  if (whence != SEEK_SET) origin = whence == SEEK_CUR ? position_ : size();
  if (offset < -origin || offset > INT64_MAX / 2 - origin) return -1;
  return position_ = origin + offset;
}

std::int64_t StreamReader::read(std::span<char> bytes) {
  const std::int64_t start = stream_.begin + position_;
  if (start >= stream_.end) return 0;
  const std::string_view found =
      file_.at(start, std::min<std::int64_t>(std::ssize(bytes), stream_.end - start));
  std::ranges::copy(found, bytes.begin());
  for (std::int64_t i = 0; i < std::ssize(stream_.patch); ++i) {
    const std::int64_t at = stream_.patch_at + i - start;
    if (at >= 0 && at < std::ssize(found)) bytes[at] = stream_.patch[i];
  }
  position_ += std::ssize(found);
  return std::ssize(found);
}

}  // namespace beatsynth

#include "audio/sinks.hpp"

#include <unistd.h>

#include <algorithm>
#include <cerrno>

#include "core/descriptor.hpp"

namespace beatsynth {

Sink file_sink(int descriptor) {
  return [descriptor, position = std::int64_t{0}](std::int64_t offset,
                                                  std::string_view bytes) mutable {
    if (offset != position && ::lseek(descriptor, offset, SEEK_SET) < 0) return errno;
    position = offset + std::ssize(bytes);
    return write_all(descriptor, bytes);
  };
}

Sink header_sink(std::string& header) {
  return [&header](std::int64_t offset, std::string_view bytes) {
    if (offset < std::ssize(header)) bytes.copy(&header[offset], header.size() - offset);
    return 0;
  };
}

Sink stream_sink(int descriptor, std::int64_t header_bytes) {
  return [descriptor, sent = header_bytes](std::int64_t offset, std::string_view bytes) mutable {
    if (offset > sent) return ESPIPE;
    bytes.remove_prefix(std::min<std::int64_t>(sent - offset, std::ssize(bytes)));
    sent += std::ssize(bytes);
    return write_all(descriptor, bytes);
  };
}

}  // namespace beatsynth

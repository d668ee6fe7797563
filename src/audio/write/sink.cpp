#include "audio/write/sink.hpp"

#include <algorithm>
#include <cerrno>
#include <utility>

#include "os/descriptor.hpp"

namespace beatsynth {

Sink file_sink(int descriptor) {
  return [descriptor, position = std::int64_t{0}](std::int64_t offset,
                                                  std::string_view bytes) mutable {
    if (const int error = offset == position ? 0 : seek_to(descriptor, offset)) return error;
    position = offset + std::ssize(bytes);
    return write_all(descriptor, bytes);
  };
}

Sink memory_sink(std::string& memory) {
  return [&memory](std::int64_t offset, std::string_view bytes) {
    try {
      memory.resize(std::max(memory.size(), offset + bytes.size()));
    } catch (const std::bad_alloc&) {
      return ENOMEM;  // No exception may pass through libsndfile.
    }
    bytes.copy(&memory[offset], bytes.size());
    return 0;
  };
}

Sink stream_sink(int descriptor, std::string& unsent) {
  // PIPE_BUF at its smallest, so that every system's pipes keep the write in one piece.
  static constexpr std::size_t first_write_bytes = 512;
  return [descriptor, &unsent, taken = std::ssize(unsent)](std::int64_t offset,
                                                           std::string_view bytes) mutable {
    if (offset > taken) return ESPIPE;
    bytes.remove_prefix(std::min<std::int64_t>(taken - offset, std::ssize(bytes)));
    taken += std::ssize(bytes);

    if (!unsent.empty()) {
      const std::size_t lacking = first_write_bytes - std::min(first_write_bytes, unsent.size());
      unsent += bytes.substr(0, lacking);
      if (bytes.size() < lacking) return 0;
      bytes.remove_prefix(lacking);
      if (const int error = write_all(descriptor, std::exchange(unsent, {}))) return error;
    }
    return write_all(descriptor, bytes);
  };
}

Sink editing_sink(Sink sink, std::int64_t place,
                  std::function<std::string(std::string_view)> edit) {
  return [sink = std::move(sink), place, edit = std::move(edit), growth = std::int64_t{0}](
             std::int64_t offset, std::string_view bytes) mutable {
    if (offset != place) return sink(offset > place ? offset + growth : offset, bytes);
    try {
      const std::string edited = edit(bytes);
      growth = std::ssize(edited) - std::ssize(bytes);
      return edited.empty() ? ENOTSUP : sink(offset, edited);
    } catch (const std::bad_alloc&) {
      return ENOMEM;
    }
  };
}

}  // namespace beatsynth

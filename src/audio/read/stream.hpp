// A stream is a range of bytes in a sound file that one decoder can read from start to end.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "os/descriptor.hpp"

namespace beatsynth {

enum class Library : std::uint8_t { sndfile, mpg123, ffmpeg };

struct Stream {
  std::int64_t begin = 0;
  std::int64_t end = 0;
  Library library = Library::sndfile;
  /// The length that its frames' headers add up to, if all of them were read.
  std::optional<double> seconds{};
  /// Bytes that stand in for the file's at `patch_at`, to mend a size.
  std::string patch{};
  std::int64_t patch_at = 0;
  /// ffmpeg's name for the container.
  std::string_view demuxer{};
};

struct Contents {
  /// The streams play one after the other.
  std::vector<Stream> streams;
  /// Whether the headers show that something is missing.
  bool is_damaged = false;
  /// ffmpeg's name for the container, if it may hold a codec that libsndfile lacks.
  std::string_view fallback_demuxer{};
};

/// A stream as if it were a file of its own, for a library's callbacks.
class StreamReader {
 public:
  StreamReader(FileView& file, Stream stream) : file_(file), stream_(std::move(stream)) {}

  [[nodiscard]] std::int64_t size() const { return stream_.end - stream_.begin; }
  [[nodiscard]] std::int64_t position() const { return position_; }
  /// Like lseek.
  std::int64_t seek(std::int64_t offset, int whence);
  std::int64_t read(std::span<char> bytes);

 private:
  FileView& file_;
  Stream stream_;
  std::int64_t position_ = 0;
};

}  // namespace beatsynth

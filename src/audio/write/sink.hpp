// Where an encoder's bytes go.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

namespace beatsynth {

/// Stores bytes at an offset, and returns 0 or the errno. libsndfile hides some failed writes, and
/// cannot write a header to a pipe, so it writes to a sink instead of to a file.
using Sink = std::function<int(std::int64_t offset, std::string_view bytes)>;

/// Writes to a file that can seek.
Sink file_sink(int descriptor);
Sink memory_sink(std::string& memory);

/// Writes to a pipe: first the header in `unsent`, then in order the bytes after it. The header
/// waits for the first samples, because SoX loses a pipe's first 256 bytes unless they come in one
/// read. After a very short sound, the caller must send what is left in `unsent`.
Sink stream_sink(int descriptor, std::string& unsent);

/// Edits each write that starts at `place`, and moves all later bytes by what that adds. The edit
/// returns nothing for bytes that it did not expect, and that fails the write.
Sink editing_sink(Sink sink, std::int64_t place, std::function<std::string(std::string_view)> edit);

}  // namespace beatsynth

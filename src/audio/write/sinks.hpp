// Where an encoder's bytes go. libsndfile hides some failed writes, and cannot write a header to a
// pipe, so it writes to one of these instead of to a file.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

namespace beatsynth {

/// Stores bytes at an offset. Returns 0 or the errno.
using Sink = std::function<int(std::int64_t offset, std::string_view bytes)>;

/// Writes to a file that can seek.
Sink file_sink(int descriptor);
Sink memory_sink(std::string& memory);

/// Collects what lands before offset `header.size()`, and never looks at other bytes.
Sink header_sink(std::string& header);

/// Sends the header in `unsent`, and then in order what lands after it. The header waits there for
/// the first samples: SoX looks at a pipe's first 256 bytes, and loses them unless they came in one
/// read. What a very short sound leaves in `unsent` is the caller's to send.
Sink stream_sink(int descriptor, std::string& unsent);

}  // namespace beatsynth

// The state of an Output, which the library's own writers use directly.
#pragma once

#include "beatsynth/io.hpp"
#include "os/atomic_file.hpp"

namespace beatsynth {

/// The bytes go to `file` if there is one, else to `stream` if that is open, and else to `memory`.
struct Output::Target {
  std::filesystem::path path;
  /// For messages.
  std::string name;
  std::optional<AtomicFile> file;
  Descriptor stream;
  std::string memory;
  bool is_committed = false;

  /// Throws if this is a pipe that nobody reads any more.
  void require_reader() const;
};

}  // namespace beatsynth

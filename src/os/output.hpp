// What stands behind an Output.
#pragma once

#include "beatsynth/io.hpp"
#include "os/atomic_file.hpp"

namespace beatsynth {

/// It has a file, or a stream, or else it is the memory.
struct Output::Target {
  std::filesystem::path path;
  /// For messages.
  std::string name;
  std::optional<AtomicFile> file;
  Descriptor stream;
  std::string memory;

  /// Throws if this is a pipe that nobody reads any more.
  void require_reader() const;
};

}  // namespace beatsynth

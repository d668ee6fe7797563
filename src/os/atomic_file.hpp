// A regular file that appears whole or not at all.
#pragma once

#include <filesystem>
#include <string>

#include "os/descriptor.hpp"

namespace beatsynth {

/// A hidden file beside its target. Without a call of commit() nothing of it remains.
class AtomicFile {
 public:
  /// `name` is for messages.
  AtomicFile(std::filesystem::path target, std::string name);
  AtomicFile(const AtomicFile&) = delete;
  AtomicFile& operator=(const AtomicFile&) = delete;
  ~AtomicFile();

  [[nodiscard]] int descriptor() const { return descriptor_.number(); }
  /// Renames the draft, or copies it into the old file where that keeps more.
  void commit();

 private:
  void copy_into_target();
  /// From here on the draft's name is no longer removed.
  std::string release();

  std::filesystem::path target_;
  std::string name_;
  std::string path_;
  Descriptor descriptor_;
};

/// Removes every uncommitted draft. Safe in a signal handler, for a process that is about to end.
void remove_temporary_files() noexcept;

}  // namespace beatsynth

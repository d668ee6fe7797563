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
  /// The three steps of replacing the target, which several files take side by side. The first
  /// waits for the disk. The second grows a target that must be copied into, since renaming would
  /// lose its links or its owner. The third renames or copies.
  void flush();
  void reserve();
  void commit();
  /// Shrinks a target that reserve() has grown and commit() has not yet written.
  void give_back();

 private:
  void grow_target();
  /// From here on the hidden name is no longer removed.
  std::string release();

  std::filesystem::path target_;
  std::string name_;
  std::string path_;
  Descriptor descriptor_;
  /// Open once the target has grown, which had `old_bytes_` before.
  Descriptor grown_;
  std::int64_t old_bytes_ = 0;
};

/// Removes every uncommitted file. Safe in a signal handler, for a process that is about to end.
void remove_temporary_files() noexcept;

/// Gives the open file the owner, group, mode and extended attributes of `old`, as far as it may.
void copy_attributes(const std::filesystem::path& old, int descriptor);

/// Whether renaming the open file over `old` would lose any of these, or break a hard link.
bool renaming_loses_something(const std::filesystem::path& old, int descriptor);

}  // namespace beatsynth

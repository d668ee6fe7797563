// Replacing a regular file all at once or not at all, while keeping its owner and attributes.
#pragma once

#include <filesystem>
#include <string>

#include "os/descriptor.hpp"

namespace beatsynth {

/// Is written as a hidden file beside its target, which is removed again unless it is committed.
class AtomicFile {
 public:
  /// `name` is for messages.
  AtomicFile(std::filesystem::path target, std::string name);
  AtomicFile(const AtomicFile&) = delete;
  AtomicFile& operator=(const AtomicFile&) = delete;
  ~AtomicFile();

  [[nodiscard]] int descriptor() const { return descriptor_.number(); }
  /// Replacing the target has three steps, so that several files can take each step together.
  /// flush() waits for the disk. reserve() grows a target that must be overwritten in place, since
  /// renaming would lose its links or its owner. commit() renames or copies.
  void flush();
  void reserve();
  void commit();
  /// Shrinks a target that reserve() has grown and commit() has not yet written.
  void give_back();
  /// Flushes a file that others will follow, and leaves them its memory if it is then on the disk.
  void flush_and_evict();

 private:
  [[nodiscard]] bool replaces() const;
  void grow_target();
  /// Closes the hidden file, gives up the duty to remove it, and returns its name.
  std::string release();

  std::filesystem::path target_;
  std::string name_;
  std::string path_;
  Descriptor descriptor_;
  /// The target, open only once grow_target() has extended it beyond its `old_bytes_`.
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

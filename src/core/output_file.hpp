// An output that appears whole or not at all.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "core/descriptor.hpp"

namespace beatsynth {

/// A regular file is written beside its target, which commit() then replaces, keeping links and
/// permissions; without that call nothing remains. Pipes, devices and "-" are written through.
class OutputFile {
 public:
  explicit OutputFile(const std::filesystem::path& path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  /// The name for messages.
  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] int descriptor() const { return descriptor_.number(); }
  /// A stream cannot seek.
  [[nodiscard]] bool is_stream() const { return draft_.empty(); }

  void write(std::string_view bytes) const;
  /// Throws if this is a pipe that nobody reads any more.
  void require_reader() const;
  void commit();

 private:
  void open_draft();

  std::string name_;
  std::filesystem::path target_;
  std::string draft_;
  Descriptor descriptor_;
};

/// Whether `path` is written through instead of replaced.
bool names_a_stream(const std::filesystem::path& path);

/// Removes every uncommitted file. Safe in a signal handler, for a process that is about to end.
void remove_drafts() noexcept;

}  // namespace beatsynth

// An output of any kind: a file, a pipe, a device or an open descriptor.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "os/atomic_file.hpp"
#include "os/descriptor.hpp"

namespace beatsynth {

/// A regular file is written as a draft, which commit() puts in its place. All else is a stream,
/// which is written through from where it stands, and never emptied.
class OutputFile {
 public:
  /// "-" is standard output.
  explicit OutputFile(const std::filesystem::path& path);

  /// The name for messages.
  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] int descriptor() const { return file_ ? file_->descriptor() : stream_.number(); }
  /// A stream cannot seek.
  [[nodiscard]] bool is_stream() const { return !file_; }

  void write(std::string_view bytes) const;
  /// Throws if this is a pipe that nobody reads any more.
  void require_reader() const;
  void commit();

 private:
  std::string name_;
  std::optional<AtomicFile> file_;
  Descriptor stream_;
};

/// Throws if `path` names a descriptor of ours that is closed or only reads.
void require_open_if_descriptor(const std::filesystem::path& path);

}  // namespace beatsynth

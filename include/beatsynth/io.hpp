// Where the library reads and writes: a file, a standard stream, or memory.
#pragma once

#include <concepts>
#include <filesystem>
#include <list>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace beatsynth {

/// A file or bytes to read. A path converts to an Input, and "-" is standard input.
struct Input {
  template <std::convertible_to<std::filesystem::path> Path>
  Input(Path file) : path(std::move(file)) {}
  /// Bytes in memory, which must last until they are read. The name is for messages.
  Input(std::string_view name, std::string_view content) : path(name), bytes(content) {}

  std::filesystem::path path;
  std::optional<std::string_view> bytes;
};

/// A destination for bytes. A regular file is written under a hidden name, and replaces the old one
/// only on commit(). A pipe, a device or "-" (standard output) is written to directly.
class Output {
 public:
  /// Throws Error if it cannot be written.
  explicit Output(const std::filesystem::path& path);
  /// Collects the bytes in memory. The name's extension chooses the format of a sound.
  static Output in_memory(const std::filesystem::path& name);
  Output(Output&& other) noexcept;
  Output& operator=(Output&& other) noexcept;
  ~Output();

  void write(std::string_view bytes);
  void commit();
  /// What an output in memory has collected.
  [[nodiscard]] const std::string& bytes() const;

  /// For the library's own writers.
  struct Target;
  [[nodiscard]] Target& target();

 private:
  Output();

  std::unique_ptr<Target> target_;
};

/// Outputs of which either all replace their old files, or none.
class OutputSet {
 public:
  OutputSet() = default;
  OutputSet(const OutputSet&) = delete;
  OutputSet& operator=(const OutputSet&) = delete;
  ~OutputSet();

  /// Makes the folder and those above it. Unless the set is committed, they are removed again.
  void make_folder(const std::filesystem::path& folder);
  /// The output lasts as long as the set. Throws Error if the set already writes that file.
  Output& add(const std::filesystem::path& path);
  /// Throws what add() would, but does not open a pipe or a device, which may wait for a reader.
  /// A set that is filled so, and never committed, tells before a job whether its files can be
  /// made.
  void try_to_add(const std::filesystem::path& path);
  /// Whatever can fail for lack of space is done for every file before the first is replaced, and
  /// a signal that ends the program waits until the last is.
  void commit();

 private:
  std::list<Output> outputs_;
  std::vector<std::filesystem::path> new_folders_;
};

}  // namespace beatsynth

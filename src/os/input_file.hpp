// Reads an Input in blocks. Its first bytes can be inspected beforehand, to tell its format.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "beatsynth/error.hpp"
#include "beatsynth/io.hpp"
#include "os/descriptor.hpp"

namespace beatsynth {

class InputFile {
 public:
  explicit InputFile(const Input& input);
  InputFile(std::string_view name, std::string_view bytes) : InputFile(Input(name, bytes)) {}

  /// The name for messages.
  [[nodiscard]] const std::string& name() const { return name_; }
  /// The first block. Valid until reading starts.
  [[nodiscard]] std::string_view head() const { return block_; }

  /// Extends the head to at least that many bytes, unless the file ends first, and returns it.
  std::string_view look_ahead(std::size_t bytes);

  /// Refuses a longer file: at once if its size is known, otherwise when reading gets that far.
  void limit_to(std::int64_t max_bytes);
  /// Reports the share that has been read, or 0 if the file's size is not known.
  void report_to(Progress progress) { progress_ = std::move(progress); }
  /// The next block, valid until the next call. It is empty at the end.
  std::string_view read();
  std::string read_all();
  /// Fills the room with the next bytes, or less of it at the end, and returns their number. It
  /// reports no progress.
  std::size_t read_into(std::span<char> room);
  /// What has not been read yet, if the size is known.
  [[nodiscard]] std::optional<std::int64_t> bytes_left() const;

  /// Another descriptor of a regular file that was opened by its name, and an empty one otherwise.
  [[nodiscard]] Descriptor reopen() const;

 private:
  void fill_block(std::size_t bytes);
  std::size_t fill(std::span<char> room);
  void check_size() const;

  std::string name_;
  Descriptor descriptor_;
  /// What is left of an input in memory.
  std::string_view memory_;
  bool is_named_file_ = false;
  std::string block_;
  bool block_is_unread_ = true;
  bool ended_ = false;
  std::int64_t file_bytes_ = 0;
  std::int64_t bytes_read_ = 0;
  std::int64_t max_bytes_ = INT64_MAX;
  Progress progress_;
};

}  // namespace beatsynth

#include "os/input_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>

#include "base/format.hpp"

namespace beatsynth {
namespace {

constexpr std::size_t block_bytes = 16384;

}  // namespace

InputFile::InputFile(const Input& input)
    : name_(input.path == "-" ? "standard input" : input.path.string()),
      memory_(input.bytes.value_or("")),
      file_bytes_(std::ssize(memory_)) {
  if (!input.bytes) {
    descriptor_ = input.path == "-" ? duplicate(standard_input) : open_file(input.path, O_RDONLY);
    if (!descriptor_) fail_on_file(name_, "open", errno);
    struct stat status {};
    if (::fstat(descriptor_.number(), &status) == 0 && S_ISREG(status.st_mode)) {
      file_bytes_ = status.st_size;
      is_named_file_ = input.path != "-";
    }
  }
  fill_block(block_bytes);
}

Descriptor InputFile::reopen() const {
  return is_named_file_ ? open_file(name_, O_RDONLY) : Descriptor();
}

std::string_view InputFile::look_ahead(std::size_t bytes) {
  fill_block(bytes);
  return block_;
}

void InputFile::limit_to(std::int64_t max_bytes) {
  max_bytes_ = max_bytes;
  check_size();
}

std::string_view InputFile::read() {
  if (!std::exchange(block_is_unread_, false)) {
    block_.clear();
    fill_block(block_bytes);
  }
  if (progress_) {
    const auto size = static_cast<double>(std::max(file_bytes_, bytes_read_));
    progress_(file_bytes_ > 0 ? static_cast<double>(bytes_read_) / size : 0);
  }
  return block_;
}

std::string InputFile::read_all() {
  std::string bytes;
  for (std::string_view block = read(); !block.empty(); block = read()) bytes += block;
  return bytes;
}

std::size_t InputFile::read_into(std::span<char> room) {
  if (!std::exchange(block_is_unread_, true)) block_.clear();
  const std::size_t copied = block_.copy(room.data(), room.size());
  block_.erase(0, copied);
  block_is_unread_ = !block_.empty();
  return copied + fill(room.subspan(copied));
}

std::optional<std::int64_t> InputFile::bytes_left() const {
  if (descriptor_ && !is_named_file_) return std::nullopt;
  return file_bytes_ - bytes_read_ + (block_is_unread_ ? std::ssize(block_) : 0);
}

void InputFile::fill_block(std::size_t bytes) {
  const std::size_t filled = block_.size();
  if (ended_ || filled >= bytes) return;
  block_.resize(bytes);
  block_.resize(filled + fill(std::span(block_).subspan(filled)));
}

std::size_t InputFile::fill(std::span<char> room) {
  std::size_t filled = 0;
  while (!ended_ && filled < room.size()) {
    const std::span rest = room.subspan(filled);
    const std::int64_t count =
        descriptor_ ? read_some(descriptor_.number(), rest)
                    : static_cast<std::int64_t>(memory_.copy(rest.data(), rest.size()));
    if (!descriptor_) memory_.remove_prefix(count);
    if (count < 0) fail_on_file(name_, "read", errno);
    filled += count;
    bytes_read_ += count;
    ended_ = count == 0;
  }
  check_size();
  return filled;
}

void InputFile::check_size() const {
  if (std::max(file_bytes_, bytes_read_) > max_bytes_) {
    throw Error(formatted("{}: larger than the limit of {} MiB", name_, max_bytes_ >> 20));
  }
}

}  // namespace beatsynth

#include "os/output_file.hpp"

#include <fcntl.h>
#include <poll.h>

#include <cerrno>

#include "beatsynth/error.hpp"
#include "os/file_names.hpp"

namespace beatsynth {
namespace {

std::string output_name(const std::filesystem::path& path) {
  return path == "-" ? "standard output" : path.string();
}

// Opening /dev/stdout anew would lose the position and the >> that the shell gave it.
Descriptor open_stream(const std::filesystem::path& path) {
  require_open_if_descriptor(path);
  if (const auto number = named_descriptor(path)) return duplicate(*number);
  std::error_code ignored;
  return open_file(path,
                   O_WRONLY | (std::filesystem::is_regular_file(path, ignored) ? O_APPEND : 0));
}

}  // namespace

void require_open_if_descriptor(const std::filesystem::path& path) {
  const auto number = named_descriptor(path);
  if (number && !is_open_for_writing(*number))
    throw Error(output_name(path) + ": cannot write: it is not open for writing");
}

OutputFile::OutputFile(const std::filesystem::path& path) : name_(output_name(path)) {
  if (names_a_stream(path)) {
    stream_ = open_stream(path);
    if (!stream_) fail_on_file(name_, "write", errno);
  } else {
    file_.emplace(follow_links(path), name_);
  }
}

void OutputFile::write(std::string_view bytes) const {
  if (const int error = write_all(descriptor(), bytes)) fail_on_file(name_, "write", error);
}

void OutputFile::require_reader() const {
  pollfd state{.fd = descriptor(), .events = 0, .revents = 0};
  if (is_stream() && ::poll(&state, 1, 0) > 0 && (state.revents & POLLERR) != 0) {
    fail_on_file(name_, "write", EPIPE);
  }
}

void OutputFile::commit() {
  if (file_) return file_->commit();
  if (const int error = stream_.close()) fail_on_file(name_, "write", error);
}

}  // namespace beatsynth

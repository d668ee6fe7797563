#include "os/output.hpp"

#include <fcntl.h>
#include <poll.h>

#include <cerrno>
#include <vector>

#include "beatsynth/error.hpp"
#include "os/file_names.hpp"
#include "os/signal_block.hpp"

namespace beatsynth {
namespace {

// Opening /dev/stdout anew would lose the position and the >> that the shell gave it.
Descriptor open_stream(const std::filesystem::path& path) {
  require_open_if_descriptor(path);
  if (const auto number = named_descriptor(path)) return duplicate(*number);
  std::error_code ignored;
  return open_file(path,
                   O_WRONLY | (std::filesystem::is_regular_file(path, ignored) ? O_APPEND : 0));
}

}  // namespace

Output::Output() : target_(std::make_unique<Target>()) {}
Output::Output(Output&& other) noexcept = default;
Output& Output::operator=(Output&& other) noexcept = default;
Output::~Output() = default;

Output::Output(const std::filesystem::path& path) : Output(in_memory(path)) {
  if (names_a_stream(path)) {
    target_->stream = open_stream(path);
    if (!target_->stream) fail_on_file(target_->name, "write", errno);
  } else {
    target_->file.emplace(follow_links(path), target_->name);
  }
}

Output Output::in_memory(const std::filesystem::path& name) {
  Output output;
  output.target_->path = name;
  output.target_->name = output_name(name);
  return output;
}

void Output::write(std::string_view bytes) {
  auto& [path, name, file, stream, memory, is_committed] = target();

  if (!file && !stream) {
    memory += bytes;
  } else if (const int error = write_all(file ? file->descriptor() : stream.number(), bytes)) {
    fail_on_file(name, "write", error);
  }
}

void Output::commit() { commit_together({this, 1}); }

const std::string& Output::bytes() const {
  if (!target_) throw Error("an output cannot be used after it has been moved");
  return target_->memory;
}

Output::Target& Output::target() {
  if (!target_ || target_->is_committed)
    throw Error("an output cannot be used after it has been moved or committed");
  return *target_;
}

void Output::Target::require_reader() const {
  pollfd state{.fd = stream.number(), .events = 0, .revents = 0};
  if (stream && ::poll(&state, 1, 0) > 0 && (state.revents & POLLERR) != 0)
    fail_on_file(name, "write", EPIPE);
}

void commit_together(std::span<Output> outputs) {
  std::vector<AtomicFile*> files;
  for (Output& output : outputs) {
    auto& [path, name, file, stream, memory, is_committed] = output.target();
    is_committed = true;
    if (const int error = stream.close()) fail_on_file(name, "write", error);
    if (file) files.emplace_back(&*file)->flush();
  }

  const SignalBlock block(ending_signals);
  try {
    for (AtomicFile* file : files) file->reserve();
    for (AtomicFile* file : files) file->commit();
  } catch (...) {
    for (AtomicFile* file : files) file->give_back();
    throw;
  }
}

}  // namespace beatsynth

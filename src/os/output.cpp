#include "os/output.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <span>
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

// Also of files that do not exist yet.
bool is_same_file(const std::filesystem::path& one, const std::filesystem::path& other) {
  std::error_code ignored;
  const auto place = [&](const std::filesystem::path& path) {
    return std::filesystem::weakly_canonical(std::filesystem::absolute(follow_links(path), ignored),
                                             ignored);
  };
  return std::filesystem::equivalent(one, other, ignored) ||
         (!place(one).empty() && place(one) == place(other));
}

template <class Outputs>
void commit_together(Outputs&& outputs) {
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

void Output::commit() { commit_together(std::span(this, 1)); }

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

OutputSet::~OutputSet() {
  outputs_.clear();
  std::error_code ignored;  // A folder that others have used meanwhile is not empty, and stays.
  for (; !new_folders_.empty(); new_folders_.pop_back())
    std::filesystem::remove(new_folders_.back(), ignored);
}

void OutputSet::make_folder(const std::filesystem::path& folder) {
  std::filesystem::path path;
  for (const std::filesystem::path& name : folder) {
    path /= name;
    std::error_code error;
    if (std::filesystem::create_directory(path, error)) new_folders_.push_back(path);
    if (error) fail_on_file(folder.string(), "make the folder", error.value());
  }
}

Output& OutputSet::add(const std::filesystem::path& path) {
  for (Output& other : outputs_) {
    if (other.target().file && is_same_file(path, other.target().path))
      throw Error(output_name(path) + ": two outputs cannot share this file");
  }
  return outputs_.emplace_back(path);
}

void OutputSet::try_to_add(const std::filesystem::path& path) {
  if (!names_a_stream(path)) {
    add(path);
    return;
  }
  require_open_if_descriptor(path);
  if (named_descriptor(path)) return;
  std::error_code ignored;
  if (std::filesystem::is_directory(path, ignored))
    fail_on_file(output_name(path), "write", EISDIR);
  if (::access(path.c_str(), W_OK) != 0) fail_on_file(output_name(path), "write", errno);
}

void OutputSet::commit() {
  commit_together(outputs_);
  new_folders_.clear();
}

}  // namespace beatsynth

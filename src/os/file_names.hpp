// What a name stands for: a file, a link, a stream or an open descriptor.
#pragma once

#include <array>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>

#include "os/descriptor.hpp"

namespace beatsynth {

/// Unlike std::filesystem::canonical, this also follows a link whose target does not exist yet.
std::filesystem::path follow_links(std::filesystem::path path);

/// Whether `path` is "-", a pipe, a device or the name of any process's descriptor.
bool names_a_stream(const std::filesystem::path& path);

/// The descriptor of this process behind "-", /dev/stdout, /dev/fd/3 and their kin, open or not.
std::optional<int> named_descriptor(const std::filesystem::path& path);

/// Throws if `path` names a descriptor of ours that is closed or only reads.
void require_open_if_descriptor(const std::filesystem::path& path);

/// The name of an output in messages.
std::string output_name(const std::filesystem::path& path);

struct FileStatus {
  /// The device and the inode, which all names of one file share.
  std::pair<std::uint64_t, std::uint64_t> identity;
  /// The size and the times of the last changes.
  std::array<std::int64_t, 5> version{};
  bool is_regular = false;
  /// A pipe or a socket.
  bool is_pipe = false;

  bool operator==(const FileStatus&) const = default;
};

/// "-" stands for the descriptor `stream`. Without a result, errno has the cause.
std::optional<FileStatus> file_status(const std::filesystem::path& path, int stream);

}  // namespace beatsynth

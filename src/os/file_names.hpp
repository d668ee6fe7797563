// What an output's name stands for: a file to replace, or something to write through.
#pragma once

#include <filesystem>
#include <optional>

namespace beatsynth {

/// Unlike std::filesystem::canonical, this also follows a link whose target does not exist yet.
std::filesystem::path follow_links(std::filesystem::path path);

/// Whether `path` is "-", a pipe, a device or the name of any process's descriptor.
bool names_a_stream(const std::filesystem::path& path);

/// The descriptor of this process behind "-", /dev/stdout, /dev/fd/3 and their kin, open or not.
std::optional<int> named_descriptor(const std::filesystem::path& path);

}  // namespace beatsynth

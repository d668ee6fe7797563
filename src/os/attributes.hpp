// What belongs to a file beside its name and its bytes.
#pragma once

#include <filesystem>

namespace beatsynth {

/// Gives the open file the owner, group, mode and extended attributes of `old`, as far as it may.
void copy_attributes(const std::filesystem::path& old, int descriptor);

/// Whether renaming the open file over `old` would lose any of these, or break a hard link.
bool renaming_loses_something(const std::filesystem::path& old, int descriptor);

}  // namespace beatsynth

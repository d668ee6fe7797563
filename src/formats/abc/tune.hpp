// A tune of an ABC file as a sheet.
#pragma once

#include <optional>
#include <string>

#include "formats/sheet/sheet.hpp"
#include "os/input_file.hpp"

namespace beatsynth::abc {

/// `wanted` is the tune's number or title. Without it, the first is read.
sheet::Sheet read_sheet(InputFile& file, const std::optional<std::string>& wanted,
                        const Warn& warn);

}  // namespace beatsynth::abc

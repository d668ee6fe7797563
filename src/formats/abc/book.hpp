// Finds a tune in an ABC file, which may hold many, and reads it as a sheet.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/sheet/sheet.hpp"
#include "os/input_file.hpp"

namespace beatsynth::abc {

/// Whether a file that starts with `head` has ABC's fields, which no text score has.
bool is_abc(std::string_view head);

struct Line {
  std::int64_t number = 0;
  /// The letter of a field, 'I' for a %% directive, or 0 for a line of music.
  char field = 0;
  /// The line without the field's letter and without its comment.
  std::string text{};
};

/// The file header's fields, and then the tune's lines. `wanted` is its number or a title. Without
/// that, it is the first, and a warning counts the others.
std::vector<Line> read_tune_lines(InputFile& file, const std::optional<std::string>& wanted,
                                  const Warn& warn);

/// `wanted` is the tune's number or title. Without it, the first is read. Only a sheet that
/// `is_interpreted` gets the signs that a musician would add to the notes.
sheet::Sheet read_sheet(InputFile& file, const std::optional<std::string>& wanted, const Warn& warn,
                        bool is_interpreted);

}  // namespace beatsynth::abc

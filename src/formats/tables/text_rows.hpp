// The rows of a table in text or CSV.
#pragma once

#include <string>
#include <string_view>

#include "beatsynth/cosines.hpp"
#include "formats/text/text_reader.hpp"

namespace beatsynth {

inline constexpr int printed_decimals = 6;

/// Until they are placed in the loop, the cosines' cycles are per second.
struct TableRows {
  Table table;
  /// The most that a frequency has.
  int decimals = 0;
};

TableRows read_text_rows(TextReader& text, const Warn& warn);

/// Rather than rows, or a score that starts with a chord. `text` starts with no white space.
bool starts_json(std::string_view text);

[[noreturn]] void refuse_score(const std::string& name);

}  // namespace beatsynth

// The rows of a table in JSON.
#pragma once

#include <optional>

#include "formats/tables/text_rows.hpp"

namespace beatsynth {

inline constexpr int mono_json_version = 1;
inline constexpr int stereo_json_version = 2;

struct StatedTiming {
  std::optional<double> seconds;
  std::optional<double> rate_hz;
  bool loops = true;
};

/// Without `stated`, those keys may hold anything.
TableRows read_json_rows(TextReader& text, StatedTiming* stated);

}  // namespace beatsynth

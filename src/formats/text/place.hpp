// A place in a text, for messages.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

namespace beatsynth {

struct Place {
  struct Call;

  /// Both count from 1. Columns count characters, and 0 is the whole line.
  std::int64_t line = 0;
  std::int64_t column = 0;
  /// It is set for a line of a pattern.
  std::shared_ptr<const Call> call{};

  /// "name:line:column: message", and where the pattern was played.
  [[nodiscard]] std::string locate(std::string_view name, std::string_view message) const;
};

/// A pattern, and the place that plays it.
struct Place::Call {
  std::string pattern;
  Place place;
};

}  // namespace beatsynth

// A typed score's patterns. Each is kept as its lines, since what they mean depends on the voice
// that plays them.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "formats/text/row_reader.hpp"

namespace beatsynth::typed {

/// One pattern of a play line, as in "riff x4 +5".
struct Play {
  std::string_view name;
  int times = 1;
  double half_steps = 0;
};

bool is_pattern_name(std::string_view word);

/// Reads the words of a play line after the first.
std::vector<Play> read_plays(RowReader& row);

/// Whether an end line follows the current row before the next pattern or voice.
bool has_end_ahead(RowReader& row);

class Patterns {
 public:
  [[nodiscard]] bool empty() const { return patterns_.empty(); }

  /// Takes the current row, which is a pattern line, and all lines up to its end.
  void define(RowReader& row);

  /// The lines of the pattern that the row names. Throws if there is none, if it plays itself, or
  /// if the patterns that are played grow too large.
  std::span<const SavedLine> lines_of(const RowReader& row, std::string_view name);

 private:
  struct Pattern {
    std::int64_t line = 0;
    std::vector<SavedLine> lines{};
    /// Its text with that of all patterns that it plays, once that is known.
    std::optional<double> bytes{};
  };

  double bytes_of(Pattern& pattern, std::string_view name, const Place& place,
                  const std::string& file);

  /// By their names in lower case.
  std::map<std::string, Pattern> patterns_;
  double played_bytes_ = 0;
};

}  // namespace beatsynth::typed

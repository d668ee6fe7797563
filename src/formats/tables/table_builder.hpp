// Collects the rows of a table whose size is not known in advance.
#pragma once

#include <cstdint>
#include <vector>

#include "beatsynth/cosines.hpp"
#include "formats/text/text_reader.hpp"

namespace beatsynth {

/// A phasor as a table prints it.
struct Polar {
  double amplitude = 0;
  double phase_rad = 0;
};

/// Collects rows in blocks, so it needs little spare memory; a growing vector may need double.
class TableBuilder {
 public:
  /// These throw at a limit, and if mono and stereo rows are mixed.
  void add(const TextReader& text, double hz, Polar mono);
  void add(const TextReader& text, double hz, Polar left, Polar right);

  [[nodiscard]] bool empty() const { return count_ == 0; }
  [[nodiscard]] std::int64_t size() const { return count_; }
  [[nodiscard]] bool is_stereo() const { return blocks_.back().channels.size() == 2; }
  /// All rows, in the order they came. The table's `cycles` still hold frequencies in Hz.
  Table take() &&;

 private:
  Table& block_for(const TextReader& text, int channels);

  std::int64_t count_ = 0;
  std::vector<Table> blocks_{Table()};
};

}  // namespace beatsynth

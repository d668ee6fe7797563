// Collects the rows of a table whose size is not known in advance.
#pragma once

#include <cstdint>
#include <vector>

#include "beatsynth/table.hpp"
#include "core/buffer.hpp"
#include "text/text_reader.hpp"

namespace beatsynth {

/// Takes little more memory than the rows, where a growing vector takes up to twice as much.
class RowPile {
 public:
  /// Until they are placed in the loop, the cosines' cycles are per second. Throws at a limit.
  void add(const TextReader& text, double hz, double amplitude, double phase_rad);

  [[nodiscard]] bool empty() const { return count_ == 0; }
  /// All rows, in the order they came.
  std::vector<Cosine> take() &&;

 private:
  std::int64_t count_ = 0;
  std::vector<Buffer<Cosine>> full_blocks_;
  std::vector<Cosine> latest_;
};

}  // namespace beatsynth

// Collects the rows of a table whose size is not known in advance.
#pragma once

#include <cstdint>
#include <vector>

#include "base/buffer.hpp"
#include "formats/text/text_reader.hpp"
#include "table/table_view.hpp"

namespace beatsynth {

/// A phasor as a table prints it.
struct Polar {
  double amplitude = 0;
  double phase_rad = 0;
};

/// Takes little more memory than the rows, where a growing vector takes up to twice as much.
class TableBuilder {
 public:
  /// These throw at a limit, and if mono and stereo rows are mixed.
  void add(const TextReader& text, double hz, Polar mono);
  void add(const TextReader& text, double hz, Polar left, Polar right);

  [[nodiscard]] bool empty() const { return count_ == 0; }
  [[nodiscard]] std::int64_t size() const { return count_; }
  [[nodiscard]] bool is_stereo() const { return is_stereo_; }
  /// All rows, in the order they came. Until they are placed in a loop, cycles are per second.
  AnyTable take() &&;

 private:
  template <class Row>
  struct Blocks {
    void add(const Row& row);
    std::vector<Row> take();

    std::vector<Buffer<Row>> full;
    std::vector<Row> latest;
  };

  void count(const TextReader& text, bool is_stereo);

  std::int64_t count_ = 0;
  bool is_stereo_ = false;
  Blocks<Cosine> mono_;
  Blocks<StereoCosine> stereo_;
};

}  // namespace beatsynth

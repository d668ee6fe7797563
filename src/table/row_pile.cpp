#include "table/row_pile.hpp"

#include <cmath>
#include <memory>

#include "core/format.hpp"
#include "core/limits.hpp"

namespace beatsynth {
namespace {

// A Buffer of this size goes back to the system as soon as it is freed.
constexpr std::size_t block_rows = huge_page_bytes / sizeof(Cosine);

}  // namespace

void RowPile::add(const TextReader& text, double hz, double amplitude, double phase_rad) {
  if (std::abs(amplitude) > limits::max_amplitude) {
    text.fail(formatted("the amplitude is past the limit of {:g}", limits::max_amplitude));
  }
  if (++count_ > limits::max_table_rows) text.fail(too_many_cosines());
  latest_.push_back({hz, amplitude * std::polar(1.0, phase_rad)});
  if (latest_.size() < block_rows) return;
  std::uninitialized_copy_n(latest_.data(), block_rows,
                            full_blocks_.emplace_back(block_rows).data());
  latest_.clear();
}

std::vector<Cosine> RowPile::take() && {
  std::vector<Cosine> rows;
  rows.reserve(count_);
  for (Buffer<Cosine>& block : full_blocks_) {
    const Buffer<Cosine> spent = std::move(block);
    rows.insert(rows.end(), spent.data(), spent.data() + block_rows);
  }
  rows.insert(rows.end(), latest_.begin(), latest_.end());
  return rows;
}

}  // namespace beatsynth

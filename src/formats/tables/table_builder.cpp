// Collects the rows of a table whose size is not known in advance.
#include "formats/tables/table_rows.hpp"

#include <cmath>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "table/rows.hpp"

namespace beatsynth {
namespace {

// Blocks are this large so that their memory goes back to the system as soon as they are freed.
constexpr std::size_t block_rows = 1 << 19;

std::complex<double> checked_phasor(const TextReader& text, Polar polar) {
  if (std::abs(polar.amplitude) > limits::max_amplitude)
    text.fail(formatted("the amplitude is past the limit of {:g}", limits::max_amplitude));
  return polar.amplitude * std::polar(1.0, polar.phase_rad);
}

}  // namespace

void TableBuilder::add(const TextReader& text, double hz, Polar mono) {
  block_for(text, 1).append(hz, {checked_phasor(text, mono)});
}

void TableBuilder::add(const TextReader& text, double hz, Polar left, Polar right) {
  block_for(text, 2).append(hz, {checked_phasor(text, left), checked_phasor(text, right)});
}

Table TableBuilder::take() && {
  Table table = std::move(blocks_.front());
  table.reserve(count_);
  for (Table& block : std::span(blocks_).subspan(1)) {
    const Table spent = std::move(block);
    const std::size_t first = table.size();
    table.resize(first + spent.size());
    for (std::size_t row = 0; row < spent.size(); ++row) copy_row(spent, row, table, first + row);
  }
  return table;
}

Table& TableBuilder::block_for(const TextReader& text, int channels) {
  if (count_ == 0) blocks_.front() = Table({}, channels);
  if (std::ssize(blocks_.back().channels) != channels) {
    text.fail(channels == 2 ? "this cosine is stereo, but those above it are mono"
                            : "this cosine is mono, but those above it are stereo");
  }
  if (++count_ > limits::max_table_rows) text.fail(too_many_cosines());
  if (blocks_.back().size() == block_rows)
    blocks_.emplace_back(Timing{}, channels).reserve(block_rows);
  return blocks_.back();
}

}  // namespace beatsynth

#include "formats/tables/table_builder.hpp"

#include <cmath>
#include <memory>

#include "base/format.hpp"
#include "base/limits.hpp"

namespace beatsynth {
namespace {

// A Buffer of this size goes back to the system as soon as it is freed.
constexpr std::size_t block_rows = huge_page_bytes / sizeof(Cosine);

std::complex<double> checked_phasor(const TextReader& text, Polar polar) {
  if (std::abs(polar.amplitude) > limits::max_amplitude)
    text.fail(formatted("the amplitude is past the limit of {:g}", limits::max_amplitude));
  return polar.amplitude * std::polar(1.0, polar.phase_rad);
}

}  // namespace

template <class Row>
void TableBuilder::Blocks<Row>::add(const Row& row) {
  latest.push_back(row);
  if (latest.size() < block_rows) return;
  std::uninitialized_copy_n(latest.data(), block_rows, full.emplace_back(block_rows).data());
  latest.clear();
}

template <class Row>
std::vector<Row> TableBuilder::Blocks<Row>::take() {
  std::vector<Row> rows;
  rows.reserve(full.size() * block_rows + latest.size());
  for (Buffer<Row>& block : full) {
    const Buffer<Row> spent = std::move(block);
    rows.insert(rows.end(), spent.data(), spent.data() + block_rows);
  }
  rows.insert(rows.end(), latest.begin(), latest.end());
  return rows;
}

void TableBuilder::add(const TextReader& text, double hz, Polar mono) {
  count(text, false);
  mono_.add({hz, checked_phasor(text, mono)});
}

void TableBuilder::add(const TextReader& text, double hz, Polar left, Polar right) {
  count(text, true);
  stereo_.add({hz, std::complex<float>(checked_phasor(text, left)),
               std::complex<float>(checked_phasor(text, right))});
}

AnyTable TableBuilder::take() && {
  if (is_stereo_) return StereoTable{{}, true, stereo_.take()};
  return PhasorTable{{}, true, mono_.take()};
}

void TableBuilder::count(const TextReader& text, bool is_stereo) {
  if (count_ > 0 && is_stereo != is_stereo_) {
    text.fail(is_stereo ? "this cosine is stereo, but those above it are mono"
                        : "this cosine is mono, but those above it are stereo");
  }
  is_stereo_ = is_stereo;
  if (++count_ > limits::max_table_rows) text.fail(too_many_cosines());
}

}  // namespace beatsynth

#include "render/checked_bank.hpp"

#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/rounding.hpp"
#include "dsp/kernels/dispatch.hpp"

namespace beatsynth {
namespace {

// Past this, a double cannot tell one frame from the next: 371 years at the highest rate.
constexpr std::int64_t farthest_frame = std::int64_t{1} << 53;

// Returns whether it loops.
bool check_table(const TableView table) {
  const auto frames =
      static_cast<double>(make_timing(table.timing.seconds(), table.timing.rate_hz).frames);
  bool loops = table.loops;
  double previous = 0;
  for (std::ptrdiff_t row = 0; row < table.size(); ++row) {
    const double cycles = table.cycles(row);
    if (!(cycles > 0 && cycles >= previous && cycles < frames / 2)) {
      throw Error(
          formatted("the cosine at {} Hz is out of order, or not between 0 Hz and half "
                    "the sample rate",
                    table.frequency_hz(row)));
    }
    if (!(std::norm(table.phasor(row)) <= limits::max_amplitude * limits::max_amplitude)) {
      throw Error(formatted("the amplitude at {} Hz is past the limit of {:g}",
                            table.frequency_hz(row), limits::max_amplitude));
    }
    loops = loops && cycles == static_cast<double>(static_cast<std::int64_t>(cycles));
    previous = cycles;
  }
  return loops;
}

void read_round_the_loop(const Sound::Reader& read, std::int64_t frames, std::int64_t first,
                         std::span<float> samples) {
  for (first = floor_modulo(first, frames); !samples.empty(); first = 0) {
    const auto piece = samples.first(std::min(std::ssize(samples), frames - first));
    read(first, piece);
    samples = samples.subspan(piece.size());
  }
}

void read_within_reach(const Sound::Reader& read, std::int64_t first, std::span<float> samples) {
  const std::int64_t count = std::ssize(samples);
  first = std::clamp(first, -farthest_frame - count, farthest_frame);
  const std::int64_t begin = std::max<std::int64_t>(0, -farthest_frame - first);
  const std::int64_t end = std::min(count, farthest_frame - first);
  std::ranges::fill(samples.first(begin), 0);
  read(first + begin, samples.subspan(begin, end - begin));
  std::ranges::fill(samples.subspan(end), 0);
}

}  // namespace

CheckedBank::CheckedBank(const TableView& table)
    : loops(check_table(table)), bank(table, choose_plan(table, best_kernels()), best_kernels()) {}

void CheckedBank::read(const Sound::Reader& own, std::int64_t first,
                       std::span<float> samples) const {
  if (loops) return read_round_the_loop(own, bank.timing().frames, first, samples);
  read_within_reach(own, first, samples);
}

}  // namespace beatsynth

// The public face of the renderer: checks a table, then picks the plan and the kernels.

#include <algorithm>
#include <cmath>

#include "beatsynth/table.hpp"
#include "core/format.hpp"
#include "core/limits.hpp"
#include "core/rounding.hpp"
#include "render/band_bank.hpp"
#include "simd/dispatch.hpp"

namespace beatsynth {
namespace {

// Past this, a double cannot tell one frame from the next: 371 years at the highest rate.
constexpr std::int64_t farthest_frame = std::int64_t{1} << 53;

// Throws for a table that cannot be played, and tells whether it loops.
bool check_table(const PhasorTable& table) {
  const auto frames =
      static_cast<double>(make_timing(table.timing.seconds(), table.timing.rate_hz).frames);
  bool loops = table.loops;
  double previous = 0;
  for (const Cosine& cosine : table.cosines) {
    if (!(cosine.cycles > 0 && cosine.cycles >= previous && cosine.cycles < frames / 2)) {
      throw Error(
          formatted("the cosine at {} Hz is out of order, or not between 0 Hz and half "
                    "the sample rate",
                    table.frequency_hz(cosine)));
    }
    if (!(std::norm(cosine.phasor) <= limits::max_amplitude * limits::max_amplitude)) {
      throw Error(formatted("the amplitude at {} Hz is past the limit of {:g}",
                            table.frequency_hz(cosine), limits::max_amplitude));
    }
    loops = loops && cosine.cycles == static_cast<double>(static_cast<std::int64_t>(cosine.cycles));
    previous = cosine.cycles;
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

struct CosineBank::State {
  /// Plays `borrowed`, or without it `owned`.
  State(const PhasorTable* borrowed, PhasorTable owned)
      : own_table(std::move(owned)),
        table(borrowed != nullptr ? *borrowed : own_table),
        loops(check_table(table)),
        bank(table, choose_plan(table, best_kernels()), best_kernels()) {}

  PhasorTable own_table;
  const PhasorTable& table;
  bool loops;
  BandBank bank;
};

CosineBank::CosineBank(const PhasorTable& table)
    : state_(std::make_shared<State>(&table, PhasorTable{})) {}
CosineBank::CosineBank(PhasorTable&& table)
    : state_(std::make_shared<State>(nullptr, std::move(table))) {}
CosineBank::CosineBank(const PhasorTable&& table) : CosineBank(PhasorTable(table)) {}

Timing CosineBank::timing() const { return state_->bank.timing(); }
bool CosineBank::loops() const { return state_->loops; }
std::int64_t CosineBank::seek_cost_frames() const { return state_->bank.seek_cost_frames(); }

Sound::PeakFinder CosineBank::peak_finder() const {
  return [state = state_, find = state_->bank.peak_finder()](std::int64_t first, std::int64_t count,
                                                             float known) {
    return find(first, count, known);
  };
}  // NOLINT(clang-analyzer-cplusplus.NewDeleteLeaks): the returned function owns its state.

Sound::Reader CosineBank::reader() const {
  return
      [state = state_, read = state_->bank.reader()](std::int64_t first, std::span<float> samples) {
        if (state->loops)
          return read_round_the_loop(read, state->bank.timing().frames, first, samples);
        read_within_reach(read, first, samples);
      };
}  // NOLINT(clang-analyzer-cplusplus.NewDeleteLeaks): the returned function owns its state.

}  // namespace beatsynth

// A blur delays each narrow frequency band by a random time of its own.
//
// A delay is the slope of the phase over frequency. So the phase takes a random value at each of
// evenly spaced knots, and goes the shorter way round to the next. A cubic B-spline smooths that
// path, without which the spread would have long tails.
#include <algorithm>
#include <array>
#include <cmath>

#include "base/limits.hpp"
#include "base/parallel.hpp"
#include "base/random.hpp"
#include "dsp/phase.hpp"
#include "table/rows.hpp"

namespace beatsynth {
namespace {

constexpr std::size_t rows_per_blur_task = 1 << 15;
// The knots' distance in Hz times the blur's seconds. The spline leaves the delays this share of
// their deviation, which is then that of an even spread over those seconds.
constexpr double knot_distance = 0.7416;

/// The blur's phase in turns, at any place among the knots. It is quickest at rising places.
class RandomPhase {
 public:
  double at(double place) {
    const auto knot = static_cast<std::int64_t>(place);
    if (knot != knot_) move_to(knot);
    const double x = place - static_cast<double>(knot);
    return terms_[0] + x * (terms_[1] + x * (terms_[2] + x * terms_[3]));
  }

 private:
  void move_to(std::int64_t knot) {
    knot_ = knot;
    const auto step_from = [](std::int64_t from) {
      const double step = random_at(from + 1) - random_at(from);
      return step - nearest_whole(step);
    };
    const double before = step_from(knot - 1);
    const double here = step_from(knot);
    const double after = step_from(knot + 1);
    terms_ = {random_at(knot) + (here - before) / 6, (before + here) / 2, (here - before) / 2,
              (before - 2 * here + after) / 6};
  }

  std::int64_t knot_ = -1;
  std::array<double, 4> terms_{};
};

}  // namespace

void blur(Table& table, double seconds, int threads) {
  require_between("the seconds of the blur", seconds, 0, limits::max_seconds);
  if (seconds == 0) return;
  check_shape(table);
  const double knots_per_cycle = seconds / knot_distance / table.timing.seconds();
  const auto tasks = static_cast<std::int64_t>(table.size() / rows_per_blur_task + 1);
  run_tasks(tasks, thread_count(threads, tasks), [&]() -> Worker {
    return [&, room = std::vector<double>(rows_per_blur_task)](std::int64_t task) mutable {
      RandomPhase phase;
      std::size_t row = task * rows_per_blur_task;
      const std::size_t count = std::min(room.size(), table.size() - row);
      if (count == 0) return;
      for (const double cycles : table.cycles.read(row, std::span(room).first(count))) {
        if (!(cycles > 0 && cycles < static_cast<double>(table.timing.frames)))
          throw Error("a table's cosines must lie " + playable_range(table.timing));
        const std::complex<double> turn = unit_phasor(phase.at(cycles * knots_per_cycle));
        for (Phasors& channel : table.channels) channel.set(row, times(channel[row], turn));
        ++row;
      }
    };
  });
}

}  // namespace beatsynth

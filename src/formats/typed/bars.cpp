#include "formats/typed/bars.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/format.hpp"
#include "music/notes.hpp"

namespace beatsynth::typed {
namespace {

// A triplet may be typed as 1.33.
constexpr double same_bars = 2e-3;

bool is_whole_count(double bars) {
  return bars > 1 - same_bars && std::abs(bars - std::round(bars)) < same_bars;
}

}  // namespace

BarGrid::BarGrid(std::map<double, Metre> metres,
                 std::span<const std::span<const PlayedBarLine>> voices)
    : metres_(std::move(metres)) {
  for (const auto& [position, metre] : metres_) bars_.change(position, 1 / metre.quarters());

  const auto place_in_bar = [&](const PlayedBarLine& line) {
    const double bars = bars_.seconds_at(line.position);
    return std::lround((bars - std::floor(bars + same_bars)) / same_bars);
  };
  std::map<long, std::size_t> votes;
  for (const std::span<const PlayedBarLine> lines : voices) {
    const auto sure = std::ranges::find(lines, false, &PlayedBarLine::may_cut_bar);
    const bool is_sure = sure != lines.end() && sure->is_written;
    if (!lines.empty()) ++votes[place_in_bar(is_sure ? *sure : lines[lines.size() / 2])];
  }
  std::size_t most = votes[0];
  for (const std::span<const PlayedBarLine> lines : voices) {
    if (lines.size() < 2 || bars_.seconds_at(lines[0].position) > 1 - same_bars) continue;
    if (votes[place_in_bar(lines[0])] <= most) continue;
    most = votes[place_in_bar(lines[0])];
    pickup_ = lines[0].position;
  }
}

// A pickup counts as a whole bar.
double BarGrid::bars_between(double start, double end) const {
  const double missing = start == 0 && pickup_ > 0 ? 1 - bars_.seconds_at(pickup_) : 0;
  return bars_.seconds_at(end) - bars_.seconds_at(start) + missing;
}

bool BarGrid::fits(double start, const PlayedBarLine& line, bool is_last) const {
  // A rest, a long note or a pattern may fill several bars, but one row's notes start in one.
  const auto bar_of = [&](double onset) {
    return std::floor(bars_between(start, std::max(start, onset)) + same_bars);
  };
  const bool overflows = bar_of(line.row_last) > bar_of(line.row_start);
  if (!line.is_written) return !overflows;

  const double bars = bars_between(start, line.position);
  const bool completes_pickup = is_last && is_whole_count(bars + bars_.seconds_at(pickup_));
  return (is_whole_count(bars) || completes_pickup) && (!overflows || line.may_cut_bar);
}

std::string BarGrid::fault_of(double start, const PlayedBarLine& line) const {
  const Metre& metre = std::prev(metres_.upper_bound(start + sheet::same_place))->second;
  const bool is_pickup = start == 0 && pickup_ > 0;
  return formatted(
      "the bar that {} here has {:.4g} sixteenths, but {} has {:.4g}",
      line.is_written ? "ends" : "starts", 4 * (line.position - start),
      is_pickup ? "the pickup" : formatted("a bar of {:g}/{:g}", metre.beats, metre.beat_type),
      4 * (is_pickup ? pickup_ : metre.quarters()));
}

void BarGrid::check(std::span<const PlayedBarLine> lines, Doubts& doubts) const {
  double start = 0;
  // The first sign that may stand within the present bar. It is to blame if that bar is wrong.
  const PlayedBarLine* cut = nullptr;
  for (auto line = lines.begin(); line != lines.end(); ++line) {
    const bool is_last = line + 1 == lines.end();
    if (!fits(start, *line, is_last)) {
      if (line->may_cut_bar && !is_last && bars_between(start, line->position) < 1) {
        if (cut == nullptr) cut = &*line;
        continue;
      }
      if (cut != nullptr)
        doubts.warn(cut->place, fault_of(std::exchange(start, cut->position), *cut));
      if (cut == nullptr || !fits(start, *line, is_last))
        doubts.warn(line->place, fault_of(start, *line));
    }
    start = line->position;
    cut = nullptr;
  }
}

std::vector<BarRun> BarGrid::runs() const {
  std::vector<BarRun> runs;
  if (pickup_ > 0) runs.push_back({0, 0, pickup_, metres_.begin()->second});
  for (const auto& [position, metre] : metres_)
    runs.push_back({0, std::max(position, pickup_), metre.quarters(), metre});
  return number_bars(runs, pickup_ > 0);
}

double BarGrid::swung(double position, double share) const {
  const auto& [start, metre] = *std::prev(metres_.upper_bound(position + sheet::same_place));
  const double full = metre.quarters();
  const double since_line = position - std::max(start, pickup_) + sheet::same_place;
  const double in_bar = since_line - full * std::floor(since_line / full);
  const double in_quarter = in_bar - std::floor(in_bar) - sheet::same_place;
  // The last eighth of a bar of 7/8 has no second one.
  if (std::floor(in_bar) + 1 > full + sheet::same_place) return position;
  return position + (2 * share - 1) * std::max(0.0, std::min(in_quarter, 1 - in_quarter));
}

}  // namespace beatsynth::typed

// The median, the highest and the lowest value of a Curve during each of many notes.
#include "music/notes.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <numeric>

namespace beatsynth {
namespace {

// Shares of a range that differ by less than this are equal but for rounding.
constexpr double tied_share = 1e-6;

auto step_after(const Curve& curve, double time_s) {
  return std::ranges::upper_bound(curve.steps(), time_s, {}, &Curve::Step::time_s);
}

bool moves_during(const Curve& curve, const TimeRange& range) {
  const auto next = step_after(curve, range.start_s);
  return next != curve.steps().end() && next->time_s < range.end_s;
}

struct Plateau {
  double start_s;
  double end_s;
  double value;
  /// The total duration of the earlier plateaus in its group.
  double before_s = 0;
};

/// Asks for the lowest value that the curve stays at or below for `wanted_s` of a range.
struct Quantile {
  TimeRange range;
  double wanted_s;
  double* answer;
};

std::vector<Plateau> plateaus_of(const Curve& curve, double end_s) {
  std::vector<Plateau> plateaus{{0, end_s, curve.start()}};
  for (const Curve::Step& step : curve.steps()) {
    if (step.time_s >= end_s) break;
    plateaus.back().end_s = step.time_s;
    plateaus.push_back({step.time_s, end_s, step.value});
  }
  // The constructor and scale() let these in, and answer_quantiles could never split them.
  if (!std::ranges::all_of(plateaus, [](const Plateau& one) { return std::isfinite(one.value); }))
    throw Error("a curve's numbers must be finite");
  return plateaus;
}

double seconds_before(std::span<const Plateau> group, double time_s) {
  const auto next = std::ranges::upper_bound(group, time_s, {}, &Plateau::start_s);
  if (next == group.begin()) return 0;
  const Plateau& last = *std::prev(next);
  return last.before_s + (std::min(time_s, last.end_s) - last.start_s);
}

// Works like a wavelet tree that is never stored: the plateaus are split into lower and higher
// values again and again, and each quantile follows the half that holds its answer.
void answer_quantiles(std::span<Plateau> all_plateaus, std::span<Quantile> all_quantiles) {
  std::vector groups{std::pair(all_plateaus, all_quantiles)};
  while (!groups.empty()) {
    const auto [plateaus, quantiles] = groups.back();
    groups.pop_back();
    if (quantiles.empty()) continue;
    const auto range = std::ranges::minmax(plateaus, {}, &Plateau::value);
    if (range.min.value == range.max.value) {
      for (const Quantile& quantile : quantiles) *quantile.answer = range.min.value;
      continue;
    }

    const double middle = std::midpoint(range.min.value, range.max.value);
    const auto higher =
        std::stable_partition(plateaus.begin(), plateaus.end(), [&](const Plateau& plateau) {
          return plateau.value <= middle && plateau.value < range.max.value;
        });
    const std::span lower = plateaus.first(higher - plateaus.begin());
    double total_s = 0;
    for (Plateau& plateau : lower) {
      plateau.before_s = total_s;
      total_s += plateau.end_s - plateau.start_s;
    }

    std::size_t low_count = 0;
    for (Quantile& quantile : quantiles) {
      const double low_s = seconds_before(lower, quantile.range.end_s) -
                           seconds_before(lower, quantile.range.start_s);
      if (low_s >= quantile.wanted_s) {
        std::swap(quantile, quantiles[low_count++]);
      } else {
        quantile.wanted_s -= low_s;
      }
    }
    groups.emplace_back(lower, quantiles.first(low_count));
    groups.emplace_back(plateaus.subspan(lower.size()), quantiles.subspan(low_count));
  }
}

}  // namespace

std::vector<Curve::Step>& Curve::own_steps() {
  if (steps_.use_count() != 1)
    steps_ = std::make_shared<std::vector<Step>>(steps().begin(), steps().end());
  return *steps_;
}

void Curve::set(double time_s, double value) {
  const Step last = steps().empty() ? Step{-HUGE_VAL, start_} : steps().back();
  if (!std::isfinite(time_s) || !std::isfinite(value) || time_s < last.time_s)
    throw Error("a curve's numbers must be finite, and its times must not fall");
  if (value == last.value) return;
  std::vector<Step>& own = own_steps();
  if (last.time_s == time_s) own.pop_back();
  if (value != (own.empty() ? start_ : own.back().value)) own.push_back({time_s, value});
}

void Curve::scale(double factor) {
  start_ *= factor;
  if (steps().empty()) return;
  for (Step& step : own_steps()) step.value *= factor;
}

double Curve::at(double time_s) const {
  const auto next = step_after(*this, time_s);
  return next == steps().begin() ? start_ : std::prev(next)->value;
}

std::vector<double> prevailing_values(const Curve& curve, std::span<const TimeRange> ranges) {
  std::vector<double> values(ranges.size(), curve.start());
  if (curve.steps().empty()) return values;
  for (std::size_t i = 0; i < values.size(); ++i) values[i] = curve.at(ranges[i].start_s);
  std::vector<double> lowest = values;
  std::vector<double> highest = values;

  std::vector<Quantile> quantiles;
  double end_s = 0;
  for (std::size_t i = 0; i < ranges.size(); ++i) {
    if (!moves_during(curve, ranges[i])) continue;
    const double length_s = ranges[i].end_s - ranges[i].start_s;
    quantiles.push_back({ranges[i], length_s * (0.5 - tied_share), &lowest[i]});
    quantiles.push_back({ranges[i], length_s * (0.5 + tied_share), &highest[i]});
    end_s = std::max(end_s, ranges[i].end_s);
  }
  std::vector<Plateau> plateaus = plateaus_of(curve, end_s);
  answer_quantiles(plateaus, quantiles);

  for (std::size_t i = 0; i < values.size(); ++i)
    values[i] = std::max(lowest[i], std::min(values[i], highest[i]));
  return values;
}

double prevailing_value(const Curve& curve, TimeRange range) {
  return curve.steps().empty() ? curve.start() : prevailing_values(curve, {&range, 1}).front();
}

std::vector<double> highest_values(const Curve& curve, std::span<const TimeRange> ranges) {
  std::vector<double> values(ranges.size(), curve.start());
  if (curve.steps().empty()) return values;
  std::vector<std::size_t> moving;
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (moves_during(curve, ranges[i])) moving.push_back(i);
    values[i] = curve.at(ranges[i].start_s);
  }
  std::ranges::sort(moving, {}, [&](std::size_t i) { return ranges[i].end_s; });

  // A stack of the steps so far that are higher than every later one, so their values fall.
  std::vector<Curve::Step> peaks;
  auto next = curve.steps().begin();
  for (const std::size_t i : moving) {
    for (; next != curve.steps().end() && next->time_s < ranges[i].end_s; ++next) {
      while (!peaks.empty() && peaks.back().value <= next->value) peaks.pop_back();
      peaks.push_back(*next);
    }
    const auto peak = std::ranges::upper_bound(peaks, ranges[i].start_s, {}, &Curve::Step::time_s);
    values[i] = std::max(values[i], peak->value);
  }
  return values;
}

std::vector<double> lowest_values(const Curve& curve, std::span<const TimeRange> ranges) {
  Curve mirrored = curve;
  mirrored.scale(-1);
  std::vector<double> values = highest_values(mirrored, ranges);
  for (double& value : values) value = -value;
  return values;
}

}  // namespace beatsynth

// Turns positions in a score's own unit into seconds.
#pragma once

#include <algorithm>
#include <iterator>
#include <vector>

namespace beatsynth {

class TempoMap {
 public:
  explicit TempoMap(double unit_s) : spans_{{0, 0, unit_s}} {}

  /// Positions must not fall. Of two changes at one position the later holds.
  void change(double position, double unit_s) {
    spans_.push_back({position, seconds_at(position), unit_s});
  }

  [[nodiscard]] double seconds_at(double position) const {
    const Span& span = *std::prev(std::ranges::upper_bound(spans_, position, {}, &Span::start));
    return span.start_s + (position - span.start) * span.unit_s;
  }

 private:
  struct Span {
    double start;
    double start_s;
    double unit_s;
  };
  std::vector<Span> spans_;
};

}  // namespace beatsynth

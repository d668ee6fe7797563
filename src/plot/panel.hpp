// A rectangle of a page with two labelled axes.
#pragma once

#include <string>
#include <vector>

#include "plot/svg.hpp"

namespace beatsynth {

struct Tick {
  double value = 0;
  std::string label;
};

struct Axis {
  std::string label;
  double low = 0;
  double high = 1;
  bool is_logarithmic = false;
  /// Round numbers, if none are given.
  std::vector<Tick> ticks{};

  /// 0 at `low` and 1 at `high`, and never outside.
  [[nodiscard]] double share(double value) const;
};

struct Box {
  double top = 0;
  double height = 0;
  double left = 80;
  double width = 890;
};

struct Panel {
  Box box;
  Axis across;
  Axis up;

  [[nodiscard]] Point at(double x, double y) const {
    return {box.left + box.width * across.share(x), box.top + box.height * (1 - up.share(y))};
  }
  void draw_axes(Svg& svg) const;
};

}  // namespace beatsynth

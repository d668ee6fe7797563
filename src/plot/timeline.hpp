// The time axis of a piece's plot, and the marks of an intro and a loop on it.
#pragma once

#include <optional>

#include "plot/svg.hpp"

namespace beatsynth {

/// The plot shows `seconds` of a piece that was synthesized in a period of its own, from `lead_s`
/// on. They differ only if it has an intro.
struct Timeline {
  struct Intro {
    /// Where the first lap starts, and where the marked loop does.
    double body_s = 0;
    double loop_s = 0;
    /// Of the intro and one lap.
    std::size_t notes = 0;
  };

  double seconds = 0;
  double period_s = 0;
  double lead_s = 0;
  std::optional<Intro> intro{};

  [[nodiscard]] Axis axis() const { return {"Time (s)", 0, seconds}; }
  /// The time on the axis for a share of the period. It may lie outside.
  [[nodiscard]] double time_s(double share) const { return share * period_s - lead_s; }
  [[nodiscard]] bool shows(double share) const {
    return !intro || (time_s(share) >= 0 && time_s(share) <= seconds);
  }

  /// The height that the labels need above the first panel.
  [[nodiscard]] double label_height() const { return intro ? 24 : 0; }
  /// Tints the intro and the loop. Call it before anything else is drawn in the panel.
  void draw_regions(Svg& svg, const Panel& panel) const;
  void draw_labels(Svg& svg, const Panel& panel) const;
};

}  // namespace beatsynth

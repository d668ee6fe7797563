// A value that changes in steps, such as a pitch bend, and what it comes to over a note.
#pragma once

#include <span>
#include <vector>

namespace beatsynth {

class Curve {
 public:
  struct Step {
    double time_s = 0;
    double value = 0;
  };

  explicit Curve(double start = 0) : start_(start) {}

  /// Times must not fall. Of two values at one time the later holds.
  void set(double time_s, double value);
  void scale(double factor);

  [[nodiscard]] double at(double time_s) const;
  /// The value before the first step.
  [[nodiscard]] double start() const { return start_; }
  /// Each changes the value, and their times rise.
  [[nodiscard]] const std::vector<Step>& steps() const { return steps_; }

 private:
  double start_;
  std::vector<Step> steps_;
};

/// Without its end. An empty one stands for the moment of its start.
struct Stretch {
  double start_s = 0;
  double end_s = 0;
};

// Both answer for many stretches at once, in a time that does not grow with their overlap: a pedal
// that is never lifted puts every bend under every note.

/// The time-weighted medians. Where several values are medians, the nearest to the first wins.
std::vector<double> prevailing_values(const Curve& curve, std::span<const Stretch> stretches);
std::vector<double> highest_values(const Curve& curve, std::span<const Stretch> stretches);

}  // namespace beatsynth

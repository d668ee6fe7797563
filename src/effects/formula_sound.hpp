// A sound whose every frame is a closed form of its number.
#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <numbers>
#include <utility>

#include "beatsynth/sound.hpp"

namespace beatsynth {

class FormulaSound final : public Sound {
 public:
  using Formula = std::function<double(std::int64_t frame)>;

  FormulaSound(Timing timing, bool loops, Formula formula)
      : timing_(timing), loops_(loops), formula_(std::move(formula)) {}

  [[nodiscard]] Timing timing() const override { return timing_; }
  [[nodiscard]] bool loops() const override { return loops_; }
  [[nodiscard]] Reader reader() const override {
    return [this](std::int64_t frame, std::span<float> samples) {
      for (float& sample : samples) sample = static_cast<float>(formula_(frame++));
    };
  }

 private:
  Timing timing_;
  bool loops_;
  Formula formula_;
};

/// Rises smoothly from 0 to 1 as `progress` does.
inline double fade(double progress) {
  return progress >= 1 ? 1 : (1 - std::cos(std::numbers::pi * std::max(progress, 0.0))) / 2;
}

}  // namespace beatsynth

// Sounds whose every frame is a closed form of its number: Shepard tones and the invariant sound.
#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <numbers>
#include <utility>

#include "beatsynth/synthesis.hpp"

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

/// One point on the path of a gliding partial, for plots.
struct GlidePoint {
  double frequency_hz = 0;
  /// From 0 to 1.
  double amplitude = 0;
};

using Glide = std::function<GlidePoint(double time_s)>;

/// Van Brink's sound that is the same at any speed. Its frequency is `hz_at_one_second` / time.
FormulaSound invariant_sound(Timing timing, double hz_at_one_second);

Glide invariant_glide(Timing timing, double hz_at_one_second);

/// Shepard's endless scale, and Risset's endless glissando.
struct Shepard {
  Timing timing;
  /// The ratio between neighbouring partials. In one loop each moves to its neighbour's place.
  double ratio = 2;
  /// The steps of the scale in one loop. With 0 it is a glissando.
  std::int64_t steps = 0;
  bool down = false;
  /// Each partial under the bell is a tone of this timbre. Each step of a scale strikes it anew.
  Timbre timbre{};
};

FormulaSound shepard_sound(const Shepard& shepard, const Warn& warn = ignore_warning);

std::vector<Glide> shepard_glides(const Shepard& shepard);

/// The tone that the scale starts on, held still.
Table shepard_table(const Shepard& shepard, const Warn& warn = ignore_warning);

}  // namespace beatsynth

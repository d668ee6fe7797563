#include "transcription/passage.hpp"

#include <algorithm>

#include "core/spectrometer.hpp"

namespace beatsynth {
namespace {

constexpr int quick_size = 1024;
constexpr int quick_window = 768;
constexpr int fine_size = 2048;
constexpr int fine_window = 1536;
constexpr int surrounding_steps = 200;
// Below the last bit of a 24-bit file.
constexpr float silence = 1e-8F;
// What lies this far below the passage's loudest moment is a pause, however long.
constexpr float pause_level = 0.05F;

Spectrogram make_spectrogram(std::span<const float> samples, int size, int window) {
  Spectrometer meter(size, passage_rate_hz);
  Spectrogram spectrogram{meter.bin_hz(), {}};
  for (int centre = 0; centre < std::ssize(samples); centre += step_samples) {
    spectrogram.steps.push_back(meter.amplitudes(samples, centre - window / 2, window));
  }
  return spectrogram;
}

}  // namespace

float Spectrogram::at(int step, double hz) const {
  const auto bin = static_cast<std::size_t>(hz / bin_hz);
  if (step < 0 || step >= std::ssize(steps) || bin + 1 >= steps[step].size()) return 0;
  return std::max(steps[step][bin], steps[step][bin + 1]);
}

Passage::Passage(std::span<const float> passage_samples)
    : samples(passage_samples),
      quick(make_spectrogram(samples, quick_size, quick_window)),
      fine(make_spectrogram(samples, fine_size, fine_window)) {
  float floor = silence;
  for (const auto& spectrum : quick.steps) {
    levels.push_back(std::ranges::max(spectrum));
    floor = std::max(floor, pause_level * levels.back());
  }
  for (int step = 0; step < steps(); ++step) {
    const auto first = levels.begin() + std::max(0, step - surrounding_steps);
    const auto end = levels.begin() + std::min(steps(), step + surrounding_steps);
    surrounding_levels.push_back(std::max(floor, *std::max_element(first, end)));
  }
}

}  // namespace beatsynth

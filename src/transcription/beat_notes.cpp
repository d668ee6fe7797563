#include "transcription/beat_notes.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/pitch.hpp"
#include "core/spectral.hpp"

namespace beatsynth {
namespace {

constexpr int lowest_key = 33;
constexpr int highest_key = 108;
constexpr double min_beat_level = 0.1;
constexpr double strong_level = 0.5;
// A sinc or a bell is 0.4 as wide at 90% of its height as at half; a plateau is near 1.
constexpr double min_top_share = 0.3;
constexpr double max_top_share = 0.52;
constexpr double width_tolerance = 1.3;
constexpr double min_beat_share = 0.6;
// A sinc is 1.2 times as wide at half height as the distance between its zeros.
constexpr double sinc_width = 1.2;

struct Swell {
  int step = 0;
  double hz = 0;
  double amplitude = 0;
  /// In steps, down to half the amplitude.
  double rise = 0;
  double fall = 0;
  double top_width = 0;

  [[nodiscard]] double width() const { return rise + fall; }
};

double distance_to(const Passage& passage, const Swell& swell, double share, int direction) {
  const double level = share * swell.amplitude;
  double previous = swell.amplitude;
  for (int distance = 1;; ++distance) {
    const double next = passage.fine.at(swell.step + direction * distance, swell.hz);
    if (next < level) return distance - (level - next) / (previous - next);
    previous = next;
  }
}

// The maxima over both time and frequency, the strongest first.
std::vector<Swell> find_swells(const Passage& passage) {
  const Spectrogram& fine = passage.fine;
  const auto lowest = static_cast<int>(key_to_hz(lowest_key) / fine.bin_hz);
  const auto highest = static_cast<int>(key_to_hz(highest_key) / fine.bin_hz);
  std::vector<Swell> swells;
  for (int step = 0; step < passage.steps(); ++step) {
    const std::vector<float>& spectrum = fine.steps[step];
    for (int bin = lowest; bin <= highest; ++bin) {
      const double top = spectrum[bin];
      if (top < min_beat_level * passage.surrounding_levels[step] || top <= spectrum[bin - 1] ||
          top < spectrum[bin + 1])
        continue;
      const double shift = peak_offset(spectrum[bin - 1], top, spectrum[bin + 1]);
      Swell swell{step, (bin + shift) * fine.bin_hz, top};
      if (fine.at(step - 1, swell.hz) >= top || fine.at(step + 1, swell.hz) > top) continue;
      swell.rise = distance_to(passage, swell, 0.5, -1);
      swell.fall = distance_to(passage, swell, 0.5, 1);
      swell.top_width = distance_to(passage, swell, 0.9, -1) + distance_to(passage, swell, 0.9, 1);
      swells.push_back(swell);
    }
  }
  std::ranges::stable_sort(swells, std::greater{}, &Swell::amplitude);
  return swells;
}

// The width that the strong swells share, if they have the shape of beats.
std::optional<double> beat_width(const Passage& passage, std::vector<Swell> swells) {
  std::erase_if(swells, [&](const Swell& swell) {
    return swell.amplitude < strong_level * passage.surrounding_levels[swell.step];
  });
  if (swells.empty()) return std::nullopt;
  std::ranges::sort(swells, {}, &Swell::width);
  const double width = swells[swells.size() / 2].width();
  const auto alike = [](double a, double b) {
    return std::max(a, b) < width_tolerance * std::min(a, b);
  };
  const auto beats = std::ranges::count_if(swells, [&](const Swell& swell) {
    return alike(swell.width(), width) && alike(swell.rise - 0.5, swell.fall - 0.5) &&
           swell.top_width > min_top_share * width && swell.top_width < max_top_share * width;
  });
  if (static_cast<double>(beats) < min_beat_share * static_cast<double>(swells.size()))
    return std::nullopt;
  return width;
}

// A beat has no length of its own.
void end_at_next_onsets(std::vector<HeardNote>& notes, double lobe) {
  std::ranges::stable_sort(notes, {}, &HeardNote::onset);
  for (HeardNote& note : notes) {
    const auto next = std::ranges::upper_bound(notes, note.onset + lobe / 2, {}, &HeardNote::onset);
    if (next != notes.end()) note.end = next->onset;
  }
}

}  // namespace

std::optional<std::vector<HeardNote>> find_beat_notes(const Passage& passage, int voices) {
  const std::vector<Swell> swells = find_swells(passage);
  const auto width = beat_width(passage, swells);
  if (!width) return std::nullopt;
  const double lobe = *width / sinc_width;

  std::vector<Swell> kept;
  std::vector<HeardNote> notes;
  for (const Swell& swell : swells) {
    double side_lobes = 0;
    int together = 0;
    bool is_harmonic = false;
    for (const Swell& other : kept) {
      // The loop comes round, so a note at its start has side lobes at its end.
      const int apart = std::abs(swell.step - other.step);
      const double distance =
          std::max(std::min(apart, passage.steps() - apart) / lobe, 1 / std::numbers::pi);
      const double ratio = swell.hz / other.hz;
      const bool is_multiple = std::abs(ratio - std::round(ratio)) < 0.015 * ratio;
      if (std::abs(ratio - 1) < 0.04) side_lobes += other.amplitude / (std::numbers::pi * distance);
      if (apart < lobe / 2) ++together;
      if (apart < lobe / 2 && is_multiple && swell.amplitude < 0.8 * other.amplitude)
        is_harmonic = true;
    }
    if (swell.amplitude <= side_lobes || swell.width() < *width / 2) continue;
    kept.push_back(swell);
    // A swell at the very end leads into the note at the start.
    if (is_harmonic || together >= voices || passage.steps() - swell.step < std::max(lobe / 2, 6.0))
      continue;
    const bool starts_loop = swell.rise >= swell.step - 1 && swell.step < lobe;
    notes.push_back(
        {starts_loop ? 0 : swell.step, passage.steps(), hz_to_key(swell.hz), swell.amplitude});
  }
  end_at_next_onsets(notes, lobe);
  return notes;
}

}  // namespace beatsynth

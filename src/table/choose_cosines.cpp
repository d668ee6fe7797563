// Chooses a cluster's width from the music. A width of W Hz makes notes about 1 / W seconds long.
#include <algorithm>
#include <cmath>
#include <map>

#include "beatsynth/table.hpp"
#include "core/limits.hpp"
#include "core/pitch.hpp"
#include "table/timbre.hpp"

namespace beatsynth {
namespace {

// Closer onsets are heard as one.
constexpr double fused_s = 0.03;
// The quickest repeats are ornaments, and need not be resolved.
constexpr double ornament_share = 0.02;
constexpr double semitone_share = 0.056;
constexpr double max_width_per_lowest_hz = 1.9;

// The width, times the interval between two notes, that keeps them apart.
double sharpness(Shape shape) {
  if (shape == Shape::beat) return 2;
  return shape == Shape::smooth ? 5 : 8;
}

// Includes the interval across the seam.
void append_intervals(std::vector<double> onsets, double seconds, std::vector<double>& intervals) {
  std::ranges::sort(onsets);
  onsets.push_back(onsets.front() + seconds);
  for (std::size_t i = 1; i < onsets.size(); ++i) {
    if (onsets[i] - onsets[i - 1] >= fused_s) intervals.push_back(onsets[i] - onsets[i - 1]);
  }
}

// Never the very shortest of several, which may be a single grace note.
double quantile(std::vector<double> intervals, double share) {
  if (intervals.empty()) return fused_s;
  std::ranges::sort(intervals);
  const auto rank = static_cast<std::size_t>(share * static_cast<double>(intervals.size()));
  return intervals[intervals.size() > 2 ? std::max<std::size_t>(rank, 1) : 0];
}

}  // namespace

std::int64_t choose_cosines(const Score& score, const TableOptions& options) {
  const double seconds = make_timing(options.seconds, options.rate_hz).seconds();
  if (score.notes.empty() || !(score.length_s > 0)) return 1;
  std::map<double, std::vector<double>> onsets_by_key;
  std::vector<double> onsets;
  for (const Note& note : score.notes) {
    onsets.push_back(note.onset_s / score.length_s * seconds);
    // These could not be sorted. build_table names the note.
    if (!std::isfinite(onsets.back()) || !std::isfinite(note.key)) return 1;
    onsets_by_key[folded_key(options.timbre, note.key)].push_back(onsets.back());
  }
  std::vector<double> repeats;
  for (const auto& [key, same] : onsets_by_key) append_intervals(same, seconds, repeats);
  std::vector<double> steps;
  append_intervals(onsets, seconds, steps);

  const double for_repeats_hz = sharpness(options.shape) / quantile(repeats, ornament_share);
  const double for_pace_hz = sharpness(options.shape) / quantile(steps, 0.5);
  const double lowest_hz = key_to_hz(onsets_by_key.begin()->first, options.a4_hz);
  // Within a factor of two of the pace, stay inside a semitone.
  const double for_melody_hz =
      std::clamp(semitone_share * lowest_hz, for_pace_hz / 2, for_pace_hz * 2);
  const double width_hz =
      std::min(std::max(for_repeats_hz, for_melody_hz), max_width_per_lowest_hz * lowest_hz);
  return std::clamp<std::int64_t>(std::llround(width_hz * seconds), 1, limits::max_table_rows);
}

}  // namespace beatsynth

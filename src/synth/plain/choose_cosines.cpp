// Chooses a cluster's width from the music. A width of W Hz makes notes about 1 / W seconds long.
#include "synth/plain/choose_cosines.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "music/pitch.hpp"
#include "synth/timbre.hpp"

namespace beatsynth {
namespace {

// Closer onsets are heard as one.
constexpr double fused_s = 0.03;
// The quickest repeats are ornaments, and need not be resolved.
constexpr double ornament_share = 0.02;
constexpr double semitone_share = 0.056;
// A half step to either side.
constexpr double two_semitones_share = 0.1156;
constexpr double max_width_per_lowest_hz = 1.9;
// A strike with partials that decay by themselves, as a bell's, takes about a hundredth of a
// second.
constexpr double strike_width_hz = 200;

// The width, times the interval between two notes, that keeps them apart.
double sharpness(Shape shape) {
  if (shape == Shape::beat) return 2;
  return shape == Shape::smooth ? 5 : 8;
}

// The width that a timbre's own decays need, as far as its lowest partial leaves room.
double width_for_strike_hz(const SynthesisOptions& options, double lowest_hz) {
  if (!is_sustained(shape_of(options)) || options.timbre.longest_decay_s() == 0) return 0;
  double ratio = 1;
  for (const Partial& partial : options.timbre.partials) ratio = std::min(ratio, partial.ratio);
  return std::min(strike_width_hz, max_width_per_lowest_hz * ratio * lowest_hz);
}

// The onsets rise. Includes the interval across the seam.
void append_intervals(std::vector<double> onsets, double seconds, std::vector<double>& intervals) {
  onsets.push_back(onsets.front() + seconds);
  for (std::size_t i = 1; i < onsets.size(); ++i) {
    if (onsets[i] - onsets[i - 1] >= fused_s) intervals.push_back(onsets[i] - onsets[i - 1]);
  }
}

// The interval at that quantile, but never the shortest of several, which may be a grace note.
double quantile(std::vector<double> intervals, double share) {
  if (intervals.empty()) return fused_s;

  const auto rank = static_cast<std::ptrdiff_t>(share * static_cast<double>(intervals.size()));
  const auto chosen =
      intervals.begin() + (intervals.size() > 2 ? std::max<std::ptrdiff_t>(rank, 1) : 0);
  std::nth_element(intervals.begin(), chosen, intervals.end());
  return *chosen;
}

// The key at or below which a quarter of the notes lie.
double bass_key(const std::map<double, std::vector<double>>& onsets_by_key, std::size_t notes) {
  auto row = onsets_by_key.begin();
  for (std::size_t below = row->second.size(); 4 * below < notes; below += row->second.size())
    ++row;
  return row->first;
}

// The sorted centres of all clusters, in cycles. It is empty if there are too many to build.
std::vector<double> cluster_centres(std::span<const LoopNote> notes,
                                    const SynthesisOptions& options) {
  std::set<double> keys;
  for (const LoopNote& note : notes) keys.insert(folded_key(options.timbre, note.key));
  std::vector<double> centres;
  if (keys.size() * options.timbre.partials.size() > limits::max_clusters) return centres;
  for (const double key : keys) {
    const double hz = key_to_hz(key, options.a4_hz);
    for (const Partial& partial : partials_at(options.timbre, hz)) {
      if (partial.amplitude != 0) centres.push_back(hz * partial.ratio * options.seconds);
    }
  }
  std::ranges::sort(centres);
  return centres;
}

// Whether the table fits the limits. Each cluster counts a bin more at both ends, for rounding.
bool fit_within(const std::vector<double>& centres, const SynthesisOptions& options, double cosines,
                double max_rows) {
  const double top = options.seconds * options.rate_hz / 2 + 1;
  double bins = 0;
  double rows = 0;
  double covered = 0;
  for (const double centre : centres) {
    const double low = std::clamp(centre - cosines / 2 - 1, 0.0, top);
    const double high = std::clamp(centre + cosines / 2 + 1, 0.0, top);
    bins += high - low;
    rows += high - (options.exact_pitch ? low : std::max(low, covered));
    covered = high;
  }
  return rows <= max_rows && bins <= limits::max_cluster_bins;
}

}  // namespace

CosineRange cosine_range(std::span<const LoopNote> notes, const SynthesisOptions& options) {
  const double seconds = make_timing(options.seconds, options.rate_hz).seconds();
  if (notes.empty()) return {};
  std::map<double, std::vector<double>> onsets_by_key;
  std::vector<double> onsets;
  for (const LoopNote& note : notes) {
    onsets.push_back(note.onset * seconds);
    // These could not be sorted. Building the table names the note.
    if (!std::isfinite(onsets.back()) || !std::isfinite(note.key)) return {};
    onsets_by_key[folded_key(options.timbre, note.key)].push_back(onsets.back());
  }
  std::vector<double> repeats;
  const double bass_hz = key_to_hz(bass_key(onsets_by_key, notes.size()), options.a4_hz);
  for (auto& [key, same] : onsets_by_key) append_intervals(std::move(same), seconds, repeats);
  std::vector<double> steps;
  append_intervals(std::move(onsets), seconds, steps);

  const Shape shape = shape_of(options);
  const double for_repeats_hz = sharpness(shape) / quantile(std::move(repeats), ornament_share);
  const double for_pace_hz = sharpness(shape) / quantile(std::move(steps), 0.5);
  const double lowest_hz = key_to_hz(onsets_by_key.begin()->first, options.a4_hz);
  // Within a factor of two of the pace, stay inside a semitone.
  const double for_melody_hz =
      std::clamp(semitone_share * lowest_hz, for_pace_hz / 2, for_pace_hz * 2);
  const double width_hz =
      std::min(std::max({for_repeats_hz, for_melody_hz, width_for_attack_hz(shape, lowest_hz),
                         width_for_strike_hz(options, lowest_hz)}),
               max_width_per_lowest_hz * lowest_hz);

  const double pure_hz = is_sustained(shape) ? HUGE_VAL
                                             : two_semitones_share * bass_hz * sharpness(shape) /
                                                   sharpness(Shape::beat);

  const auto count = [&](double hz) {
    return std::llround(std::clamp(hz * seconds, 1.0, double{limits::max_table_rows}));
  };
  return {count(std::min(std::max(for_repeats_hz, for_pace_hz) / 2, width_hz)), count(width_hz),
          count(pure_hz)};
}

std::int64_t affordable_cosines(std::span<const LoopNote> notes, const SynthesisOptions& options,
                                std::int64_t wanted, std::int64_t rows) {
  if (wanted == 1) return wanted;
  const std::vector<double> centres = cluster_centres(notes, options);
  const auto fits = [&](std::int64_t cosines) {
    return fit_within(centres, options, static_cast<double>(cosines), static_cast<double>(rows));
  };
  if (fits(wanted)) return wanted;
  std::int64_t low = 1;
  for (std::int64_t high = wanted; high - low > 1;) {
    const std::int64_t middle = (low + high) / 2;
    (fits(middle) ? low : high) = middle;
  }
  return low;
}

std::int64_t automatic_cosines(std::span<const LoopNote> notes, const SynthesisOptions& options,
                               std::int64_t rows) {
  return affordable_cosines(notes, options, cosine_range(notes, options).best, rows);
}

}  // namespace beatsynth

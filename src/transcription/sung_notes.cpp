#include "transcription/sung_notes.hpp"

#include <algorithm>
#include <cmath>

#include "transcription/pitch_curve.hpp"

namespace beatsynth {
namespace {

constexpr double max_aperiodicity = 0.3;
constexpr double clear_aperiodicity = 0.1;
constexpr double min_sung_level = 0.04;
constexpr int shortest_note = 6;
// In half steps times steps: what a new note must save in distance from the pitch curve.
constexpr double note_cost = 5;
constexpr double max_distance = 1.5;
constexpr double key_grid = 0.25;
// A syllable ends where the level falls to this share of that on both sides.
constexpr double dip_depth = 0.6;
constexpr int dip_reach = 10;
constexpr double min_clear_share = 0.6;
// Half steps in 30 ms, which a fifth of a singer's steps pass and hardly any of a keyed
// instrument's.
constexpr double min_wander = 0.15;
constexpr double min_wandering_share = 0.2;
constexpr int longest_scoop = 8;
constexpr int wander_steps = 3;

using Curve = std::span<const PitchPoint>;

double median_key(Curve curve) {
  std::vector<double> keys(curve.size());
  std::ranges::transform(curve, keys.begin(), &PitchPoint::key);
  std::ranges::sort(keys);
  return keys[keys.size() / 2];
}

bool is_singing(const Passage& passage, Curve curve) {
  double sounding = 0;
  double clear = 0;
  double wandering = 0;
  for (int step = wander_steps; step < passage.steps(); ++step) {
    if (passage.levels[step] < 0.1 * passage.surrounding_levels[step]) continue;
    ++sounding;
    if (curve[step].aperiodicity > clear_aperiodicity) continue;
    ++clear;
    const double change = std::abs(curve[step].key - curve[step - wander_steps].key);
    if (change > min_wander && change < 0.8) ++wandering;
  }

  return clear > min_clear_share * sounding && wandering > min_wandering_share * clear;
}

bool is_dip(Curve curve, int step) {
  const auto loudest = [&](int first, int end) {
    double amplitude = 0;
    for (int i = std::max(first, 0); i < std::min<std::ptrdiff_t>(end, std::ssize(curve)); ++i)
      amplitude = std::max(amplitude, curve[i].amplitude);
    return amplitude;
  };
  const double here = curve[step].amplitude;
  return here <= curve[step - 1].amplitude && here < curve[step + 1].amplitude &&
         here <
             dip_depth * std::min(loudest(step - dip_reach, step), loudest(step, step + dip_reach));
}

// The cheapest staircase through the curve, by dynamic programming. Returns where its stairs start.
std::vector<int> staircase(Curve curve) {
  const auto [lowest, highest] = std::ranges::minmax(curve, {}, &PitchPoint::key);
  const auto keys = static_cast<std::size_t>((highest.key - lowest.key) / key_grid) + 2;
  std::vector<double> costs(keys);
  std::vector<int> starts(keys);
  std::vector<int> best_starts;
  double best = 0;
  for (int step = 0; step < std::ssize(curve); ++step) {
    for (std::size_t k = 0; k < keys; ++k) {
      if (best + note_cost < costs[k]) {
        costs[k] = best + note_cost;
        starts[k] = step;
      }
      costs[k] += std::min(
          max_distance, std::abs(curve[step].key - lowest.key - static_cast<double>(k) * key_grid));
    }
    const auto cheapest = std::ranges::min_element(costs);
    best = *cheapest;
    best_starts.push_back(starts[cheapest - costs.begin()]);
  }
  std::vector<int> stairs;
  for (auto end = static_cast<int>(curve.size()); end > 0; end = stairs.back())
    stairs.push_back(best_starts[end - 1]);
  std::ranges::reverse(stairs);
  return stairs;
}

void append_syllable(Curve curve, int first, int end, std::vector<HeardNote>& notes) {
  if (end - first < shortest_note) return;
  std::vector<int> stairs = staircase(curve.subspan(first, end - first));
  stairs.push_back(end - first);
  int onset = first;
  for (std::size_t i = 0; i + 1 < stairs.size(); ++i) {
    const Curve stair = curve.subspan(first + stairs[i], stairs[i + 1] - stairs[i]);
    // A short stair is the scoop into the next note.
    if (std::ssize(stair) < longest_scoop && stairs.size() > 2) continue;
    const HeardNote note{onset, first + stairs[i + 1], median_key(stair),
                         std::ranges::max(stair, {}, &PitchPoint::amplitude).amplitude};
    if (onset > first && std::abs(notes.back().key - note.key) < 0.6) {
      notes.back().end = note.end;
    } else {
      notes.push_back(note);
    }
    onset = note.end;
  }
}

}  // namespace

std::optional<std::vector<HeardNote>> find_sung_notes(const Passage& passage) {
  const std::vector<PitchPoint> curve = pitch_curve(passage);
  if (!is_singing(passage, curve)) return std::nullopt;
  std::vector<HeardNote> notes;
  int first = 0;
  for (int step = 1; step < passage.steps(); ++step) {
    const bool is_voiced =
        step + 1 < passage.steps() && curve[step].aperiodicity < max_aperiodicity &&
        curve[step].amplitude > min_sung_level * passage.surrounding_levels[step];
    if (is_voiced && !is_dip(curve, step)) continue;
    append_syllable(curve, first + 1, step, notes);
    first = step;
  }
  return notes;
}

}  // namespace beatsynth

#include "formats/interpretation/voicing.hpp"

#include <algorithm>
#include <cmath>

namespace beatsynth::interpretation {
namespace {

/// The octaves from C2 and from C3, as in abc2midi.
constexpr double lowest_bass_key = 36;
constexpr int lowest_chord_key = 48;
constexpr int highest_bottom_key = 64;
constexpr int perfect_fifth = 7;
/// What a half step away from the centre costs, and a clash, beside a half step that a voice moves.
constexpr double stray_cost = 0.7;
constexpr double clash_cost = 4;

double in_octave_from(double key, double lowest) {
  return key - 12 * std::floor((key - lowest) / 12);
}

// A rich chord leaves its root to the bass, and then does without its fifth.
std::vector<double> played_tones(const sheet::Chord& chord) {
  constexpr std::size_t hand = 4;
  std::vector<double> tones;
  for (int step = 0; step < 12; ++step) {
    if (chord.tones.has(step) || chord.tones.has(step + 12)) tones.push_back(step);
  }
  if (tones.size() > hand && chord.bass == chord.root) std::erase(tones, 0);
  if (tones.size() > hand + 1) std::erase(tones, perfect_fifth);
  return tones;
}

// The half steps from each key of one chord to the nearest of another.
double distance(const std::vector<double>& one, const std::vector<double>& others) {
  double sum = 0;
  for (const double key : one) {
    double nearest = others.empty() ? 0 : HUGE_VAL;
    for (const double other : others) nearest = std::min(nearest, std::abs(key - other));
    sum += nearest;
  }
  return sum;
}

double cost_of(const std::vector<double>& keys, const std::vector<double>& previous,
               double centre) {
  double cost = (distance(keys, previous) + distance(previous, keys)) / 2 +
                stray_cost * std::abs((keys.front() + keys.back()) / 2 - centre);
  if (keys.size() < 3) return cost;
  // A half step is harsh at the top, and any second is muddy at a low bottom.
  if (keys.back() - keys[keys.size() - 2] < 2) cost += clash_cost;
  if (keys[1] - keys[0] < 3 && keys[0] < lowest_chord_key + 5) cost += clash_cost;
  return cost;
}

}  // namespace

Voicing voice_chord(const sheet::Chord& chord, const std::vector<double>& previous, double centre) {
  const double bass = in_octave_from(chord.bass.value_or(chord.root), lowest_bass_key);
  Voicing best{bass, bass};
  const std::vector<double> tones = played_tones(chord);
  if (tones.empty()) return best;

  double least_cost = HUGE_VAL;
  for (int bottom = lowest_chord_key; bottom <= highest_bottom_key; ++bottom) {
    std::vector<double> keys;
    keys.reserve(tones.size());
    for (const double tone : tones) keys.push_back(in_octave_from(chord.root + tone, bottom));
    std::sort(keys.begin(), keys.end());
    if (const double cost = cost_of(keys, previous, centre); cost < least_cost) {
      least_cost = cost;
      best.keys = keys;
    }
  }
  const bool has_room = bass + perfect_fifth < best.keys.front();
  if (has_room && chord.bass == chord.root && chord.tones.has(perfect_fifth))
    best.second_bass = bass + perfect_fifth;
  return best;
}

std::vector<double> stacked_keys(const sheet::Chord& chord) {
  const double root = in_octave_from(chord.root, lowest_chord_key);
  std::vector<double> keys;
  for (int step = 0; step < sheet::Intervals::span; ++step) {
    if (chord.tones.has(step)) keys.push_back(root + step);
  }
  // An inversion raises the tones below its bass.
  const double bass = in_octave_from(chord.bass.value_or(root), root);
  if (std::find(keys.begin(), keys.end(), bass) == keys.end()) return keys;
  for (double& key : keys) key += key < bass ? 12 : 0;
  std::sort(keys.begin(), keys.end());
  return keys;
}

}  // namespace beatsynth::interpretation

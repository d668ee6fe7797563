#include "music/peaks.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

#include "base/limits.hpp"
#include "base/median.hpp"
#include "music/pitch.hpp"

namespace beatsynth {
namespace {

// Blackman-tapered beats that are this wide, times their spacing, add up to a constant.
constexpr double peak_sharpness = 2;
// The same for the distance in frequency at which a peak still continues another.
constexpr double peak_reach = 1.5;

// A duration that is an end less an onset has their rounding.
constexpr double same_step_s = 1e-6;
// No player strikes so many notes, all between the keys.
constexpr double least_peaks_per_s = 15;
constexpr std::size_t fewest_likely_peaks = 50;

// The median duration.
double peak_length_s(const Score& score) {
  std::vector<double> lengths(score.notes.size());
  std::ranges::transform(score.notes, lengths.begin(), &Note::duration_s);
  const double length_s = median(lengths);
  return length_s > 0 ? length_s : peak_step_s;
}

}  // namespace

bool is_peak_list(const Score& score, bool expected) {
  const auto most = [&](auto is_so) {
    return 2 * std::ranges::count_if(score.notes, is_so) > std::ssize(score.notes);
  };
  const bool are_steps =
      most([](const Note& note) { return std::abs(note.duration_s - peak_step_s) < same_step_s; });
  if (are_steps == expected) return expected;
  return most([](const Note& note) { return note.key != std::floor(note.key); });
}

bool may_be_peak_list(const Score& score) {
  const std::size_t count = score.notes.size();
  return count >= fewest_likely_peaks &&
         static_cast<double>(count) > least_peaks_per_s * score.length_s &&
         is_peak_list(score, true);
}

std::int64_t cosines_for_peaks(const Score& score) {
  const double cosines = peak_sharpness * score.length_s / peak_length_s(score);
  return std::llround(std::clamp(cosines, 1.0, double{limits::max_table_rows}));
}

void keep_loudest_peaks(SeatedScore& list, int count) {
  const std::vector<Note>& notes = list.score.notes;
  const double step_s = peak_length_s(list.score);
  const auto step_of = [&](std::size_t i) { return std::floor(notes[i].onset_s / step_s + 0.01); };
  std::vector<std::size_t> order(notes.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {},
                           [&](std::size_t i) { return std::pair(step_of(i), -notes[i].gain); });

  SeatedScore kept{{{}, list.score.length_s}};
  for (std::ptrdiff_t rank = 0; rank < std::ssize(order); ++rank) {
    if (rank >= count && step_of(order[rank - count]) == step_of(order[rank])) continue;
    kept.score.notes.push_back(notes[order[rank]]);
    if (!list.seats.empty()) kept.seats.push_back(list.seats[order[rank]]);
  }
  list = std::move(kept);
}

void join_peaks(Score& score, double seconds, double a4_hz) {
  const double step_s = peak_length_s(score);
  const std::vector<Note> listed = score.notes;
  // In cycles for each second of the score.
  const auto frequency_of = [&](std::size_t i) {
    return key_to_hz(listed[i].key, a4_hz) * seconds / score.length_s;
  };
  // The peaks about one step before the present one, by frequency.
  std::set<std::pair<double, std::size_t>> before;
  std::size_t oldest = 0;
  std::size_t newest = 0;
  for (std::size_t i = 0; i < listed.size(); ++i) {
    const double onset_s = listed[i].onset_s;
    for (; newest < i && listed[newest].onset_s < onset_s - 0.5 * step_s; ++newest)
      before.emplace(frequency_of(newest), newest);
    for (; oldest < newest && listed[oldest].onset_s < onset_s - 1.5 * step_s; ++oldest)
      before.erase({frequency_of(oldest), oldest});
    if (before.empty()) continue;

    const double frequency = frequency_of(i);
    auto nearest = before.lower_bound({frequency, 0});
    if (nearest == before.end() ||
        (nearest != before.begin() &&
         frequency - std::prev(nearest)->first < nearest->first - frequency))
      --nearest;
    const double mean = (frequency + nearest->first) / 2;
    if (std::abs(frequency - nearest->first) * step_s > peak_reach || mean * step_s < 1) continue;
    const double crest_s = score.notes[nearest->second].onset_s;
    score.notes[i].onset_s = crest_s + std::round((onset_s - crest_s) * mean) / mean;
  }
}

}  // namespace beatsynth

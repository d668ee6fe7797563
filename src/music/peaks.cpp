#include "music/peaks.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <tuple>

#include "base/limits.hpp"
#include "base/numbers.hpp"
#include "music/notes.hpp"
#include "music/pitch.hpp"

namespace beatsynth {
namespace {

// A row of smooth beats has a constant level if their width in Hz times their spacing is this.
constexpr double peak_sharpness = 2;
// A peak continues another if their distance in Hz times their spacing is at most this.
constexpr double peak_reach = 1.5;

// A duration that was computed as end minus onset has this much rounding error.
constexpr double same_step_s = 1e-6;
// No performer plays so many notes that all lie between the keys.
constexpr double least_peaks_per_s = 15;
constexpr std::size_t fewest_likely_peaks = 50;

// The median duration.
double peak_length_s(const Piece& piece) {
  std::vector<double> lengths;
  for (const Part& part : piece.parts) {
    for (const PlayedNote& played : part.notes) lengths.push_back(played.note.duration_s);
  }
  const double length_s = lengths.empty() ? 0 : median(lengths);
  return length_s > 0 ? length_s : peak_step_s;
}

}  // namespace

bool is_peak_list(const Piece& piece, bool expected) {
  const auto most = [&](auto is_so) {
    std::size_t count = 0;
    for (const Part& part : piece.parts)
      count += std::ranges::count_if(part.notes, is_so, &PlayedNote::note);
    return 2 * count > count_notes(piece);
  };
  const bool are_steps =
      most([](const Note& note) { return std::abs(note.duration_s - peak_step_s) < same_step_s; });
  if (are_steps == expected) return expected;
  return most([](const Note& note) { return note.key != std::floor(note.key); });
}

bool may_be_peaks(const Piece& piece) {
  const std::size_t count = count_notes(piece);
  return count >= fewest_likely_peaks &&
         static_cast<double>(count) > least_peaks_per_s * piece.length_s &&
         is_peak_list(piece, true);
}

std::int64_t cosines_for_peaks(const Piece& piece) {
  const double cosines = peak_sharpness * piece.length_s / peak_length_s(piece);
  return std::llround(std::clamp(cosines, 1.0, double{limits::max_table_rows}));
}

void keep_loudest_peaks(Piece& piece, int count) {
  const double step_s = peak_length_s(piece);
  const auto step_of = [&](const PlayedNote* peak) {
    return std::floor(peak->note.onset_s / step_s + 0.01);
  };
  std::vector<PlayedNote*> peaks = notes_by_onset(piece);
  std::ranges::sort(peaks, {}, [&](const PlayedNote* peak) {
    return std::tuple(step_of(peak), -peak->note.gain, peak->order);
  });

  constexpr std::size_t left_out = SIZE_MAX;
  for (std::ptrdiff_t rank = 0; rank < std::ssize(peaks); ++rank) {
    const bool is_surplus = rank >= count && step_of(peaks[rank - count]) == step_of(peaks[rank]);
    peaks[rank]->order = is_surplus ? left_out : rank;
  }
  keep_notes(piece,
             [](const Part& /*part*/, const PlayedNote& peak) { return peak.order != left_out; });
}

void join_peaks(Piece& piece, double seconds, double a4_hz) {
  const double step_s = peak_length_s(piece);
  const std::vector<PlayedNote*> joined = notes_by_onset(piece);
  std::vector<Note> listed(joined.size());
  std::ranges::transform(joined, listed.begin(), &PlayedNote::note);
  // In cycles for each second of the score.
  const auto frequency_of = [&](std::size_t i) {
    return key_to_hz(listed[i].key, a4_hz) * seconds / piece.length_s;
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
    const double crest_s = joined[nearest->second]->note.onset_s;
    joined[i]->note.onset_s = crest_s + std::round((onset_s - crest_s) * mean) / mean;
  }
}

}  // namespace beatsynth

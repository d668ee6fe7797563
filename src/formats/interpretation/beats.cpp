#include "formats/interpretation/beats.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "formats/sheet/page.hpp"

namespace beatsynth::interpretation {

using sheet::same_place;

Beats::Bar Beats::bar_at(double place) const {
  const std::vector<BarRun>& bars = played_.bars;
  const BarRun& bar = sheet::holding_at(bars, &BarRun::start, place);
  const auto index = static_cast<std::size_t>(&bar - bars.data());
  const bool is_last = index + 1 == bars.size();
  const double end = is_last ? played_.end : bars[index + 1].start;
  const double full = bar.metre.quarters();
  // Later on, a short bar is a pickup if it is less than half a bar.
  const bool is_pickup =
      !is_last && sheet::is_short(bar) && (index == 0 || 2 * bar.bar_length < full);
  return {index, is_pickup ? end - full : bar.start, end, bar.metre, played_.groupings[index]};
}

std::optional<Beats::Pair> Beats::pair_at(double place) const {
  const sheet::Direction& swing = sheet::holding_at(played_.swings, &sheet::Direction::at, place);
  if (swing.value == sheet::no_swing) return std::nullopt;
  const Bar bar = bar_at(place);
  // Eighths in threes have their lilt already.
  if (swing.length == 1 && bar.metre.beat_type >= 8 && std::fmod(bar.metre.beats, 3) == 0)
    return std::nullopt;
  const double pairs = std::floor((place - bar.downbeat + same_place) / swing.length);
  const double start = sheet::on_grid(bar.downbeat + pairs * swing.length);
  // The last eighth of a bar of 7/8 has no second one.
  if (start + swing.length > bar.end + same_place) return std::nullopt;
  return Pair{start, swing.length, swing.value};
}

void Beats::swing(sheet::PlayedVoice& voice) const {
  if (played_.swings.size() == 1 && played_.swings.front().value == sheet::no_swing) return;
  const auto is_middle = [](double place, const Pair& pair) {
    return std::abs(place - pair.start - pair.length / 2) < same_place;
  };

  // For each line, the starts of the pairs that have another rhythm.
  std::map<int, std::vector<double>> uneven;
  for (const sheet::StruckNote& note : voice.notes) {
    const std::optional<Pair> pair = pair_at(note.start);
    if (pair && note.start > pair->start + same_place && !is_middle(note.start, *pair))
      uneven[note.signs.line].push_back(pair->start);
  }

  const auto delay_at = [&](double place, int line) {
    const std::optional<Pair> pair = pair_at(place);
    if (!pair || !is_middle(place, *pair)) return 0.0;
    const std::vector<double>& starts = uneven[line];
    if (std::binary_search(starts.begin(), starts.end(), pair->start)) return 0.0;
    return (pair->share - sheet::no_swing) * pair->length;
  };
  for (sheet::StruckNote& note : voice.notes) {
    const double delay = delay_at(note.start, note.signs.line);
    note.sounding_start = std::max(0.0, note.sounding_start + delay);
    // A short note that stands alone after the beat moves as a whole.
    const double end_delay = delay_at(note.end, note.signs.line);
    const bool is_crushed = note.sounding_end + end_delay - note.sounding_start < delay;
    note.sounding_end += is_crushed ? delay : end_delay;
  }
  for (sheet::GraceNote& grace : voice.graces)
    grace.swing_delay = std::max(-grace.note.at, delay_at(grace.note.at, grace.note.signs.line));
}

}  // namespace beatsynth::interpretation

#include "formats/interpretation/clock.hpp"

#include <algorithm>
#include <cmath>

namespace beatsynth::interpretation {
namespace {

using sheet::Direction;
using sheet::same_place;

/// A fermata doubles its note, as in abc2midi, but adds neither less nor more than this.
constexpr double shortest_wait_s = 0.5;
constexpr double longest_wait_s = 3;
/// The silence of a pause takes this many quarter notes from the notes before it.
constexpr double pause_length = 0.125;
/// No MIDI file can state a much slower tempo.
constexpr double longest_quarter_s = 16;

// The last of the sorted places that lies before the limit, or else 0.
double last_before(const std::vector<double>& places, double limit) {
  const auto next = std::lower_bound(places.begin(), places.end(), limit - same_place);
  return next == places.begin() ? 0 : next[-1];
}

// The directions of that kind in all voices, in order, each with the place of its end.
std::vector<Direction> by_their_ends(const sheet::PlayedSheet& played, Direction::Kind wanted) {
  std::vector<Direction> found;
  for (const sheet::PlayedVoice& voice : played.voices) {
    for (const auto& [kind, at, factor, length] : voice.directions) {
      if (kind == wanted)
        found.push_back({kind, std::min(at + length, played.end), factor, length});
    }
  }
  sheet::sort_directions(found);
  return found;
}

// The wait that the music is in just before that place.
const Wait* wait_before(const std::vector<Wait>& waits, double place) {
  const auto found = std::partition_point(
      waits.begin(), waits.end(), [&](const Wait& wait) { return wait.end < place - same_place; });
  return found != waits.end() && found->start < place - same_place ? &*found : nullptr;
}

}  // namespace

Clock::Clock(const sheet::PlayedSheet& played, std::optional<double> seam) {
  std::vector<double> onsets;
  for (const sheet::PlayedVoice& voice : played.voices) {
    for (const sheet::StruckNote& note : voice.notes) onsets.push_back(note.sounding_start);
    for (const sheet::ChordSymbol& symbol : voice.chords) onsets.push_back(symbol.at);
  }
  std::sort(onsets.begin(), onsets.end());

  std::vector<sheet::Tempo> tempos = played.tempos;
  const double last_onset = seam ? last_before(onsets, *seam) : 0;
  if (seam) keep_time(tempos, last_onset, *seam);
  pace_ = sheet::tempo_map(tempos);
  find_holds(played, onsets);
  find_pauses(played, onsets);
  if (seam) {
    drop_waits(holds_, last_onset, *seam);
    drop_waits(pauses_, last_onset, *seam);
  }
  add_waits(tempos);
}

double Clock::usual_wait_s(double start, double end) const {
  return std::clamp(paced_seconds(std::max(0.0, start), end), shortest_wait_s, longest_wait_s);
}

// The fermatas of several voices are one wait if they overlap. It comes after the last note that
// any voice plays under the one that ends first.
void Clock::find_holds(const sheet::PlayedSheet& played, const std::vector<double>& onsets) {
  double shortest = 0;
  for (const auto& [kind, end, factor, length] : by_their_ends(played, Direction::Kind::fermata)) {
    const double from = std::max(0.0, end - length);
    const double start = std::max(from, last_before(onsets, end));
    if (end - start < 2 * same_place) continue;
    // Of those that end together, the shortest note sets the wait.
    if (!holds_.empty() && end < holds_.back().end + same_place && length < shortest)
      holds_.pop_back();
    if (!holds_.empty() && from < holds_.back().end - same_place) continue;
    shortest = length;
    holds_.push_back({start, end, factor * usual_wait_s(from, end)});
  }
}

void Clock::find_pauses(const sheet::PlayedSheet& played, const std::vector<double>& onsets) {
  for (const auto& [kind, end, factor, length] : by_their_ends(played, Direction::Kind::pause)) {
    const double start = std::max(end - pause_length, (last_before(onsets, end) + end) / 2);
    const bool is_new = pauses_.empty() || start > pauses_.back().end - same_place;
    if (is_new && end - start > 2 * same_place)
      pauses_.push_back({start, end, factor * usual_wait_s(end - 1, end)});
  }
}

void Clock::keep_time(std::vector<sheet::Tempo>& tempos, double last_onset, double seam) {
  const auto is_slowed = [](const sheet::Tempo& tempo) { return tempo.bpm < tempo.steady_bpm; };
  const std::span closing = sheet::holding_within(tempos, &sheet::Tempo::at, last_onset, seam);
  auto first = static_cast<std::size_t>(closing.data() - tempos.data());
  const std::size_t end = first + closing.size();
  while (first > 0 && is_slowed(tempos[first]) && is_slowed(tempos[first - 1])) --first;
  for (std::size_t i = first; i < end; ++i) {
    ends_in_time_ = ends_in_time_ || is_slowed(tempos[i]);
    tempos[i].bpm = std::max(tempos[i].bpm, tempos[i].steady_bpm);
  }
}

void Clock::drop_waits(std::vector<Wait>& waits, double last_onset, double seam) {
  const auto leads_to_seam = [&](const Wait& wait) {
    return wait.end > last_onset + same_place && wait.start < seam - same_place;
  };
  if (std::erase_if(waits, leads_to_seam) > 0) ends_in_time_ = true;
}

void Clock::add_waits(const std::vector<sheet::Tempo>& tempos) {
  std::vector<double> places;
  places.reserve(tempos.size());
  for (const sheet::Tempo& tempo : tempos) places.push_back(tempo.at);
  for (const std::vector<Wait>* waits : {&holds_, &pauses_}) {
    for (const Wait& wait : *waits) {
      places.push_back(wait.start);
      places.push_back(wait.end);
    }
  }
  std::sort(places.begin(), places.end());

  for (const double place : places) {
    const double paced_s = 60 / sheet::holding_at(tempos, &sheet::Tempo::at, place).bpm;
    double quarter_s = paced_s;
    for (const std::vector<Wait>* waits : {&holds_, &pauses_}) {
      if (const Wait* wait = wait_before(*waits, place + 2 * same_place))
        quarter_s += wait->extra_s / (wait->end - wait->start);
    }
    quarter_s = std::min(quarter_s, std::max(paced_s, longest_quarter_s));
    if (quarter_s != tempo_.tempos().back().unit_s) tempo_.change(place, quarter_s);
  }
}

double Clock::release_s(double end) const {
  const Wait* const pause = wait_before(pauses_, end);
  return seconds_at(pause != nullptr ? pause->start : end);
}

}  // namespace beatsynth::interpretation

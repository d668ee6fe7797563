// Makes the parts of a score agree on their measures.
#include "formats/musicxml/part.hpp"

#include <algorithm>

namespace beatsynth::musicxml {
namespace {

void share_measures(PartReader& part, std::vector<SharedMeasure>& shared) {
  const sheet::Voice& measures = part.measures();
  for (std::size_t i = 0; i < measures.size(); ++i) {
    if (i == shared.size())
      shared.push_back({measures[i].place, part.empty_lengths()[i], measures[i].metre});
    shared[i].length = std::max(shared[i].length, measures[i].length);
    shared[i].signs.add({measures[i].opening, measures[i].closing});
    for (const sheet::WrittenNote& note : measures[i].notes)
      shared[i].last_onset = std::max(shared[i].last_onset, note.at);
  }
  for (const InnerSigns& inner : part.inner_signs()) {
    shared[inner.measure].bar_lines.push_back(inner.at);
    if (inner.signs) shared[inner.measure].inner[inner.at].add(*inner.signs);
  }
}

std::vector<SharedMeasure> shared_measures(std::vector<PartReader>& parts) {
  std::vector<SharedMeasure> shared;
  std::vector<PlacedSign> signs;
  for (PartReader& part : parts) {
    share_measures(part, shared);
    signs.insert(signs.end(), part.placed_signs().begin(), part.placed_signs().end());
  }
  for (SharedMeasure& measure : shared) {
    if (measure.length == 0) measure.length = measure.empty_length;
  }
  place_signs(std::move(signs), shared);
  return shared;
}

void append_pieces(sheet::Measure whole, const SharedMeasure& shared, sheet::Voice& voice) {
  const std::size_t first = voice.size();
  std::vector<double> starts{0};
  voice.push_back({.place = whole.place, .opening = shared.signs.opening});
  for (const auto& [at, signs] : shared.inner) {
    voice.back().length = at - starts.back();
    voice.back().closing = signs.closing;
    starts.push_back(at);
    voice.push_back({.place = whole.place, .opening = signs.opening, .is_continuation = true});
  }
  voice.back().length = std::max(0.0, shared.length - starts.back());
  voice.back().closing = shared.signs.closing;
  for (std::size_t i = first; i < voice.size(); ++i) {
    voice[i].metre = shared.metre;
    voice[i].grouping = whole.grouping;
  }

  // Finds the piece of the measure that holds a place, and makes the place relative to it.
  const auto piece_at = [&](double& at) -> sheet::Measure& {
    const auto start = std::upper_bound(starts.begin(), starts.end(), at + sheet::same_place) - 1;
    at = std::max(0.0, at - *start);
    return voice[first + (start - starts.begin())];
  };
  for (sheet::WrittenNote& note : whole.notes) piece_at(note.at).notes.push_back(note);
  for (sheet::Mark& mark : whole.marks) piece_at(mark.at).marks.push_back(mark);
  for (sheet::GraceNote& grace : whole.graces) piece_at(grace.note.at).graces.push_back(grace);
  for (sheet::Direction& direction : whole.directions) {
    direction.at = std::min(direction.at, shared.length);
    piece_at(direction.at).directions.push_back(direction);
  }
  for (sheet::ChordSymbol& symbol : whole.chords) {
    symbol.at = std::min(symbol.at, shared.length);
    piece_at(symbol.at).chords.push_back(symbol);
  }
}

}  // namespace

sheet::Passage align(std::vector<PartReader> parts, sheet::Budget& budget) {
  const std::vector<SharedMeasure> shared = shared_measures(parts);
  sheet::Passage passage;
  for (PartReader& part : parts) {
    sheet::Voice& measures = part.measures();
    if (measures.empty()) continue;
    sheet::Voice& voice = passage.emplace_back();
    for (std::size_t i = 0; i < shared.size(); ++i) {
      const bool is_own = i < measures.size();
      sheet::Measure whole = is_own ? std::move(measures[i]) : sheet::Measure{shared[i].place};
      budget.spend(whole, shared[i].inner.size() + (is_own ? 0 : 1));
      append_pieces(std::move(whole), shared[i], voice);
    }
  }
  return passage;
}

}  // namespace beatsynth::musicxml

// Counts the marks in a score that a musician would play but we leave out, for one warning.
#include "formats/sheet/sheet.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/text.hpp"

namespace beatsynth::sheet {
namespace {

constexpr std::array performable_kinds{
    Omission::grace_note, Omission::ornament,      Omission::articulation, Omission::fermata,
    Omission::pedal,      Omission::let_ring,      Omission::swing,        Omission::chord_symbol,
    Omission::slash,      Omission::tempo_in_words};

}  // namespace

bool Omissions::has_performable() const {
  return std::any_of(performable_kinds.begin(), performable_kinds.end(),
                     [&](Omission kind) { return counts_[static_cast<std::size_t>(kind)] > 0; });
}

void Omissions::forget_performable() {
  for (const Omission kind : performable_kinds) forget(kind);
}

void Omissions::add_words(const std::vector<Direction>& directions, bool has_number) {
  bool names_tempo = false;
  for (const Direction& direction : directions) {
    names_tempo = names_tempo ||
                  (direction.is_about_tempo() && direction.kind != Direction::Kind::opening_pace);
    if (direction.kind == Direction::Kind::swing && direction.value != no_swing)
      add(Omission::swing);
  }
  if (names_tempo && !has_number) add(Omission::tempo_in_words);
}

std::string Omissions::list() const {
  struct Name {
    std::string_view thing;
    std::string_view detail{};
  };
  static constexpr std::array<Name, std::tuple_size_v<decltype(counts_)>> names{{
      {"grace note"},
      {"cue note"},
      {"ornament"},
      {"articulation"},
      {"fermata"},
      {"pedal mark"},
      {"let-ring tie"},
      {"octave line"},
      {"beat repeat"},
      {"call", " for swing"},
      {"chord symbol"},
      {"drum or drone pattern"},
      {"spoken note"},
      {"slash note", " without a pitch"},
      {"harmonic", " whose pitch is unclear"},
      {"tempo mark", " in words"},
      {"jump", " in free text"},
      {"jump", " to a missing segno"},
      {"measure", " that no repeat, jump or part leads to"},
      {"%%transpose directive", " for the print alone"},
      {"symbol line"},
      {"included file"},
      {"tempo mark", " of unknown meaning"},
      {"chord symbol", " of an unknown kind"},
      {"ornament", " of an unknown kind"},
      {"chord symbol", " beside a written accompaniment"},
      {"slash note", " with no chord to play"},
  }};
  std::vector<std::string> items;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (counts_[i] > 0)
      items.push_back(counted(counts_[i], names[i].thing).append(names[i].detail));
  }
  return join(items, ", ");
}

}  // namespace beatsynth::sheet

// Counts the marks in a score that a musician would play but we leave out, for one warning.
#include "formats/sheet/sheet.hpp"

#include "base/format.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::sheet {

void Omissions::add_words(std::string_view text, bool counts_jumps, bool counts_tempo) {
  constexpr std::string_view tempo_words =
      "rit ritard ritardando riten ritenuto rall rallentando accel accelerando allargando "
      "stringendo mosso tempo grave largo larghetto lento adagio andante andantino moderato "
      "allegretto allegro vivace presto prestissimo langsam langsamer schnell schneller lebhaft "
      "lent vite slow slowly slower fast faster lively";
  if (counts_jumps && mentions_jump(text)) add(Omission::jump_in_words);
  bool names_tempo = false;
  for (std::string_view word : split(text, ' ')) {
    word = word.substr(0, word.find_first_of(".,"));
    names_tempo = names_tempo || (counts_tempo && is_one_of(word, tempo_words));
    if (is_one_of(word, "swing")) add(Omission::swing);
  }
  if (names_tempo) add(Omission::tempo_in_words);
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
  }};
  std::vector<std::string> items;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (counts_[i] > 0)
      items.push_back(counted(counts_[i], names[i].thing).append(names[i].detail));
  }
  return join(items, ", ");
}

}  // namespace beatsynth::sheet

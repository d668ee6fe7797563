#include "score/sheet/omissions.hpp"

#include <vector>

#include "core/format.hpp"
#include "text/words.hpp"

namespace beatsynth::sheet {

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
      {"call", " for swing"},
      {"chord symbol"},
      {"drum or drone pattern"},
      {"spoken note"},
      {"tempo mark", " without a number"},
      {"jump", " in free text"},
      {"jump", " to a missing segno"},
      {"measure", " that no repeat, jump or part leads to"},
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

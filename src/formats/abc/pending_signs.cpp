#include "formats/abc/pending_signs.hpp"

#include "base/text.hpp"

namespace beatsynth::abc {

bool PendingSigns::add(std::string_view name) {
  if (is_one_of(name, "fermata invertedfermata")) {
    fermata = 1;
  } else if (is_one_of(name, "trill( trill)")) {
    is_in_trill = name.back() == '(';
    signs.ornament = sheet::Ornament::trill;
  } else if (is_one_of(name, "/ // ///")) {
    signs.ornament = sheet::Ornament::tremolo;
    beams = static_cast<int>(name.size());
  } else if (is_one_of(name, "trem1 trem2 trem3 trem4")) {
    signs.ornament = sheet::Ornament::tremolo_with_previous;
    beams = name.back() - '0';
  } else {
    // ABC's slide leads into its note, and not to the next.
    return signs.add(name == "slide" ? "scoop" : name);
  }
  return true;
}

}  // namespace beatsynth::abc

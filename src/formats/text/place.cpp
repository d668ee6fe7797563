#include "formats/text/place.hpp"

#include "base/format.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {

std::string Place::locate(std::string_view name, std::string_view message) const {
  std::string text = column > 0 ? formatted("{}:{}:{}: {}", name, line, column, message)
                                : located(name, line, message);
  for (const Call* from = call.get(); from != nullptr; from = from->place.call.get()) {
    text += formatted("{}in the pattern {}, played at {}:{}:{}", from == call.get() ? " (" : ", ",
                      quote(from->pattern), name, from->place.line, from->place.column);
  }
  return call ? text + ")" : text;
}

}  // namespace beatsynth

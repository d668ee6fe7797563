// The instruments of one part, as the list of parts and later changes describe them.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "formats/musicxml/xml.hpp"
#include "formats/sheet/sheet.hpp"

namespace beatsynth::musicxml {

struct Cast {
  sheet::Player player{};
  std::optional<int> drum{};
};

class Players {
 public:
  /// Reads a score-part element. If the score `has_singers`, a part called Bass is one of them.
  Players(const Element& score_part, bool has_singers);
  Players() = default;

  /// Takes "pizz." and "arco".
  void read_words(std::string_view text);
  /// Takes the changes in a sound element.
  void change(const Element& sound);
  /// Who plays a note element.
  [[nodiscard]] Cast cast_of(const Element& note) const;

 private:
  void take_midi(const Element& midi);
  Cast& cast_with(std::string_view id);

  std::map<std::string, Cast, std::less<>> casts_{{"", {}}};
  /// The id of the instrument for notes that name none.
  std::string usual_;
  bool is_plucked_ = false;
};

}  // namespace beatsynth::musicxml

// The instruments of one part, as the list of parts and later changes describe them.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "formats/musicxml/xml.hpp"
#include "formats/sheet/sheet.hpp"

namespace beatsynth::musicxml {

/// One instrument of a part.
struct Cast {
  sheet::Player player{};
  /// What its unpitched notes play.
  std::optional<int> drum{};
  /// Whether its sound's id is that of a drum, even of one that can play a tune.
  bool is_percussion = false;

  [[nodiscard]] bool is_pitched() const {
    return !is_percussion && player.instrument != Instrument::plain &&
           player.instrument != Instrument::drums;
  }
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
  /// How the instrument with this id plays a note element. An empty id is the usual instrument's.
  [[nodiscard]] Cast cast_of(const Element& note, std::string_view id) const;

 private:
  void take_midi(const Element& midi);
  Cast& cast_with(std::string_view id);

  std::map<std::string, Cast, std::less<>> casts_{{"", {}}};
  /// The id of the instrument for notes that name none.
  std::string usual_;
  bool is_plucked_ = false;
};

}  // namespace beatsynth::musicxml

// The options that choose a score's parts, and set how each is heard.
#pragma once

#include <algorithm>

#include "beatsynth/mixer.hpp"
#include "cli/options/parameter.hpp"

namespace beatsynth::cli {

struct PartChange {
  std::string names;
  PartSettings settings;
};

std::string part_names(std::string_view name, std::string_view text);
/// Reads "NAME:gain=-6dB,pan=0.5".
PartChange part_change(std::string_view name, std::string_view text);

struct MixerParameters {
  Parameters& list;
  GroupStart group{list, Group::mixer};
  Values<std::string> solos{
      list,
      {"--solo", "PARTS",
       "Play only these numbers or names, such as 1,3 or bass; beatsynth parts lists them"},
      part_names};
  Values<std::string> mutes{list, {"--mute", "PARTS", "Play all but these"}, part_names};
  Values<PartChange> changes{
      list,
      {"--part", "NAME:SETTINGS",
       "Set a part, as in bass:gain=-6dB,pan=0.5,instrument=oboe,room=0; "
       "room scales its share of the room. May be given again, and gains add up"},
      part_change};

  /// Whether any change has that setting.
  template <class T>
  [[nodiscard]] bool sets(std::optional<T> PartSettings::*setting) const {
    return std::ranges::any_of(changes.values(), [&](const PartChange& change) {
      return (change.settings.*setting).has_value();
    });
  }
  [[nodiscard]] bool arranges() const {
    return sets(&PartSettings::instrument) || sets(&PartSettings::pan);
  }

  [[nodiscard]] Piece mix(Piece piece) const;
};

}  // namespace beatsynth::cli

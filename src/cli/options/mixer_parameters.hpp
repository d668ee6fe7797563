// The options that choose a score's parts, and set how each is heard.
#pragma once

#include <algorithm>

#include "beatsynth/mixer.hpp"
#include "cli/options/parameter.hpp"

namespace beatsynth::cli {

struct PartChange {
  std::string names;
  PartSettings settings;
  /// The name of its instrument, which is looked up later, since it may be a preset or a sample.
  std::string instrument{};
  /// The file of its timbre, if that has one.
  std::string timbre{};
};

std::string part_names(std::string_view name, std::string_view text);
/// Reads "NAME:gain=-6dB,pan=0.5".
PartChange part_change(std::string_view name, std::string_view text);

class PartOption final : public Values<PartChange> {
 public:
  using Values::Values;
  /// The samples and the timbres' files that it names.
  [[nodiscard]] std::vector<std::string> further_inputs() const override;
};

struct MixerParameters {
  Parameters& list;
  GroupStart group{list, Group::mixer};
  Values<std::string> solos{
      list,
      {"--solo", "PARTS",
       "Play only these numbers or names, such as 1,3 or bass; beatsynth parts lists them"},
      part_names};
  Values<std::string> mutes{list, {"--mute", "PARTS", "Play all but these"}, part_names};
  PartOption changes{list,
                     {"--part", "NAME:SETTINGS",
                      "Set a part, as in bass:gain=-6dB,pan=0.5,instrument=oboe,room=0 or "
                      "pad:cosines=5,shape=smooth,timbre=saw; "
                      "the instrument may be a kit or a sample, and room scales its share of the "
                      "room. May be given again, and gains add up"},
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

  [[nodiscard]] bool sets_styles() const {
    return sets(&PartSettings::cosines_per_note) || sets(&PartSettings::shape) ||
           sets(&PartSettings::timbre);
  }

  /// Throws OptionError for an instrument that is neither built in nor a sample.
  void check_names() const;
  /// The changes with their instruments and timbres looked up. The font may be null.
  [[nodiscard]] std::vector<PartChange> read_changes(const SoundFont* font) const;
  [[nodiscard]] Piece mix(Piece piece, std::span<const PartChange> read) const;
};

}  // namespace beatsynth::cli

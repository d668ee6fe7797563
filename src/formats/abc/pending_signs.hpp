// The decorations that wait for the next note or chord of a voice.
#pragma once

#include <optional>
#include <string_view>

#include "formats/sheet/note_signs.hpp"

namespace beatsynth::abc {

struct PendingSigns {
  sheet::NoteSigns signs{};
  /// The beams of a tremolo, or 0.
  int beams = 0;
  /// The factor on a fermata's wait, or 0.
  double fermata = 0;
  /// The accidentals of an ornament's neighbours.
  std::optional<double> alteration_above{};
  std::optional<double> alteration_below{};
  /// Whether a trill's line goes on over the next notes. This alone outlasts a chord.
  bool is_in_trill = false;

  /// Returns whether the decoration is one of these.
  bool add(std::string_view name);
};

}  // namespace beatsynth::abc

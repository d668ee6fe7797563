// A channel's controllers as plain numbers, for a sound font, whose presets may answer to any.
#pragma once

#include <map>

#include "formats/midi/controls.hpp"

namespace beatsynth::midi {

class FontControllers {
 public:
  /// Takes a control change, or the channel pressure as pressure_controller.
  void set(int number, int value);
  /// As after a reset of the whole module.
  void reset() { values_.clear(); }

  /// Adds the present values to a Part's controllers.
  void record(double time_s, const Controls& controls, std::map<int, Curve>& curves);

 private:
  /// Those that are missing have their first value.
  std::map<int, int> values_;
};

}  // namespace beatsynth::midi

#include "music/midi_values.hpp"

#include <algorithm>
#include <cmath>

#include "music/general_midi.hpp"
#include "music/pitch.hpp"

namespace beatsynth {
namespace {

// The controller's value from 0 to 1, or `otherwise` if the part does not have it.
double controller_share(const Part& part, int number, double time_s, double otherwise) {
  const auto found = part.controllers.find(number);
  return found == part.controllers.end() ? otherwise : found->second.at(time_s) / full_velocity;
}

double next_step_s(const Curve& curve, double time_s) {
  const auto next = std::ranges::upper_bound(curve.steps(), time_s, {}, &Curve::Step::time_s);
  return next == curve.steps().end() ? HUGE_VAL : next->time_s;
}

}  // namespace

NoteOn note_on_of(const Note& note, bool is_drum) {
  const double key = std::clamp(std::round(note.key), 0.0, highest_midi_key);
  const double velocity =
      std::clamp(std::round(full_velocity * std::sqrt(note.gain)), 1.0, full_velocity);
  const double share = velocity / full_velocity;
  return {static_cast<int>(key), static_cast<int>(velocity), is_drum ? 0 : note.key - key,
          note.gain / (share * share)};
}

double loudness_beyond_controllers(const Part& part, double time_s) {
  const double level = controller_share(part, volume_controller, time_s, 1) *
                       controller_share(part, expression_controller, time_s, 1);
  return level > 0 ? part.loudness.at(time_s) / (level * level) : 1;
}

double vibrato_beyond_controllers(const Part& part, double time_s) {
  // The wheel's own vibrato is the font's affair, also where the part has none, as drums do.
  const double vibrato = part.vibrato.at(time_s);
  if (vibrato == 0) return 0;
  return vibrato -
         usual_modulation_range * controller_share(part, modulation_controller, time_s, 0);
}

double next_change_s(const Part& part, const PlayedNote& played, double time_s) {
  double next_s = HUGE_VAL;
  for (const Curve* curve : {&part.pan, &part.bend, &part.loudness, &part.vibrato, &played.glide})
    next_s = std::min(next_s, next_step_s(*curve, time_s));
  for (const auto& [number, values] : part.controllers)
    next_s = std::min(next_s, next_step_s(values, time_s));
  return next_s;
}

}  // namespace beatsynth

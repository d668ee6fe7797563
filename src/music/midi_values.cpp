#include "music/midi_values.hpp"

#include <algorithm>
#include <cmath>

#include "music/general_midi.hpp"
#include "music/pitch.hpp"

namespace beatsynth {
namespace {

// The controller's value from 0 to 1, or `otherwise` if the part does not have it.
double controller_share(const MidiState& state, int number, double otherwise) {
  for (const auto& [own, value] : state.controllers) {
    if (own == number) return value / full_velocity;
  }
  return otherwise;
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
  return {static_cast<int>(key), static_cast<int>(velocity), is_drum ? 0 : note.key - key,
          note.gain / gain_of_velocity(velocity)};
}

MidiState midi_state_at(const Part& part, const PlayedNote& played, double time_s) {
  MidiState state{part.bend.at(time_s) + played.glide.at(time_s), part.pan.at(time_s),
                  part.loudness.at(time_s), part.vibrato.at(time_s)};
  for (const auto& [number, values] : part.controllers)
    state.controllers.emplace_back(number, std::lround(values.at(time_s)));
  return state;
}

double MidiState::loudness_beyond_controllers() const {
  const double level = controller_share(*this, volume_controller, 1) *
                       controller_share(*this, expression_controller, 1);
  return level > 0 ? loudness / (level * level) : 1;
}

double MidiState::vibrato_beyond_controllers() const {
  // The wheel's own vibrato is the font's affair, also where the part has none, as drums do.
  if (vibrato == 0) return 0;
  return vibrato - usual_modulation_range * controller_share(*this, modulation_controller, 0);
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

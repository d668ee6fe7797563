// What a measure says beside its notes: tempo, dynamics, repeats and jumps.
#pragma once

#include "score/musicxml/measure_draft.hpp"

namespace beatsynth::musicxml {

/// What a direction's sound element says comes before what it shows.
void read_direction(const Element& direction, MeasureDraft& draft);
/// One that stands alone.
void read_sound(const Element& sound, MeasureDraft& draft);
void read_dynamics(const Element& dynamics, double at, MeasureDraft& draft);
/// `last_ending` is the highest number of the ending that was opened last, for one that has none.
void read_barline(const Element& barline, int& last_ending, MeasureDraft& draft);

/// Of the percentage in a dynamics attribute.
std::optional<double> read_velocity(const Element& element);

}  // namespace beatsynth::musicxml

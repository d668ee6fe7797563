// What a measure says beside its notes: tempo, dynamics and jumps.
#pragma once

#include "score/musicxml/measure_draft.hpp"

namespace beatsynth::musicxml {

/// What a direction's sound element says comes before what it shows.
void read_direction(const Element& direction, MeasureDraft& draft);
/// One that stands alone.
void read_sound(const Element& sound, MeasureDraft& draft);
void read_dynamics(const Element& dynamics, double at, MeasureDraft& draft);

/// Of the percentage in a dynamics attribute.
std::optional<double> read_velocity(const Element& element);

}  // namespace beatsynth::musicxml

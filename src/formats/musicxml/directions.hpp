// What a measure says beside its notes: tempo, dynamics and jumps.
#pragma once

#include "formats/musicxml/measure_builder.hpp"

namespace beatsynth::musicxml {

/// What a direction's sound element says comes before what it shows.
void read_direction(const Element& direction, MeasureBuilder& builder);
/// One that stands alone.
void read_sound(const Element& sound, MeasureBuilder& builder);
void read_dynamics(const Element& dynamics, double at, MeasureBuilder& builder);

/// Of the percentage in a dynamics attribute.
std::optional<double> read_velocity(const Element& element);

}  // namespace beatsynth::musicxml

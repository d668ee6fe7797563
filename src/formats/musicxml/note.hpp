// The values in a note element.
#pragma once

#include <optional>

#include "formats/musicxml/measure_builder.hpp"

namespace beatsynth::musicxml {

/// In quarter notes: by its duration, or else by its type, dots and tuplet. Those also tell the
/// divisions, where the part has not.
std::optional<double> read_length(const Element& note, MeasureBuilder& builder);
/// As it is written. If it also sounds so, the sheet learns its spelling.
double read_key(const Element& note, bool sounds_as_written, MeasureBuilder& builder);
/// By its place on the staff and its head.
int read_drum(const Element& note, const MeasureBuilder& builder);
/// Takes its ties, its times through a repeat and its dynamics, and counts what is not played.
void read_notations(const Element& note, sheet::WrittenNote& written, MeasureBuilder& builder);

}  // namespace beatsynth::musicxml

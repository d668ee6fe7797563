// The options for timbre and tuning, which scores and steady tones share.
#pragma once

#include "beatsynth/timbre.hpp"
#include "cli/command.hpp"

namespace beatsynth::cli {

Parameters timbre_parameters();

/// The file that --timbre names, or nothing. A timbre's name wins over a file of that name.
std::string timbre_file_of(const Arguments& arguments);
Timbre timbre_of(const Arguments& arguments);
double a4_of(const Arguments& arguments);
/// PITCH in Hz: numbers or note names, with commas between.
std::vector<double> pitches_of(const Arguments& arguments);

}  // namespace beatsynth::cli

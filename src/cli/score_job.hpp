// From the arguments SCORE SECONDS COSINES and their options to a table.
#pragma once

#include "beatsynth/table.hpp"
#include "cli/command.hpp"

namespace beatsynth::cli {

Parameters score_job_parameters();

PhasorTable run_score_job(const Arguments& arguments);

}  // namespace beatsynth::cli

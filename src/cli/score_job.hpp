// From the arguments SCORE SECONDS COSINES and their options to a score and a table.
#pragma once

#include <optional>
#include <string>

#include "beatsynth/table.hpp"
#include "cli/command.hpp"

namespace beatsynth::cli {

/// SCORE and the options for reading it.
Parameters score_parameters();
/// Those, SECONDS, COSINES and the options of a table.
Parameters score_job_parameters();

Score score_of(const Arguments& arguments);
/// Nothing if SECONDS is `auto` or absent.
std::optional<double> seconds_of(const Arguments& arguments);

struct ScoreJob {
  Score score;
  TableOptions options;
  PhasorTable table;
  /// For the summary.
  std::string detail;
};

ScoreJob run_score_job(const Arguments& arguments);

}  // namespace beatsynth::cli

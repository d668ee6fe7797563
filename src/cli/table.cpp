// beatsynth table SCORE SECONDS COSINES
#include "cli/output.hpp"
#include "cli/score_job.hpp"

namespace beatsynth::cli {
namespace {

void run(const Arguments& arguments) {
  const Output output(arguments);
  output.print(run_score_job(arguments).table);
}

}  // namespace

Command table_command() {
  return {"table", "Print a score's table of cosines",
          join({score_job_parameters(), table_parameters(), common_parameters()}),
          "beatsynth table scores/arpeggio.txt 10 100 --table csv > arpeggio.csv", run};
}

}  // namespace beatsynth::cli

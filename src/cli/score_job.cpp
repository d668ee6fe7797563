#include "cli/score_job.hpp"

#include "cli/console.hpp"
#include "cli/output.hpp"
#include "core/limits.hpp"

namespace beatsynth::cli {

Parameters score_job_parameters() {
  return {{"SCORE", "", "A text score; - is stdin"},
          {"SECONDS", "", "The length of the loop"},
          {"COSINES", "", "Cosines per note: more make the notes sharper"},
          {"--exact-pitch", "", "Centre each note on its exact pitch; the sound will not loop"}};
}

PhasorTable run_score_job(const Arguments& arguments) {
  const TableOptions options{
      .seconds = arguments.number("SECONDS"),
      .cosines_per_note = arguments.whole("COSINES", 1, limits::max_table_rows),
      .rate_hz = rate_of(arguments),
      .exact_pitch = arguments.has("--exact-pitch"),
      .threads = threads_of(arguments)};
  make_timing(options.seconds, options.rate_hz);
  return build_table(read_score(arguments.text("SCORE"), print_warning), options, print_warning);
}

}  // namespace beatsynth::cli

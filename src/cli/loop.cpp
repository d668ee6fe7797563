// beatsynth SCORE SECONDS COSINES OUT
#include "cli/output.hpp"
#include "cli/score_job.hpp"
#include "plot/plots.hpp"

namespace beatsynth::cli {
namespace {

void run(const Arguments& arguments) {
  const Output output(arguments);
  const ScoreJob job = run_score_job(arguments);
  const auto picture = [&] {
    return plot_score(title_of(arguments.text("SCORE")), job.score, job.options, job.table);
  };
  output.deliver(job.table, {picture, job.detail});
}

}  // namespace

Command loop_command() {
  return {
      "",
      "Turns a score into one fixed sum of cosines, and writes it as a seamless loop.\n"
      "The table of cosines goes to stdout, unless that is a terminal.",
      join({score_job_parameters(), audio_parameters(), table_parameters(), common_parameters()}),
      "beatsynth scores/arpeggio.txt 10 100 out.wav\n"
      "beatsynth scores/lanterns.txt 66.6 500 out.flac > out.freq\n"
      "beatsynth song.mid auto auto out.wav --shape pluck --timbre string\n"
      "beatsynth scores/birthday.txt 12 100 - --repeat 100 | play -",
      run};
}

}  // namespace beatsynth::cli

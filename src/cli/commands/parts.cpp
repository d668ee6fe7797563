// beatsynth parts SCORE
#include "beatsynth/mixer.hpp"
#include "cli/commands/command.hpp"
#include "cli/options/output_parameters.hpp"
#include "cli/options/score_parameters.hpp"
#include "cli/terminal/console.hpp"

namespace beatsynth::cli {
namespace {

struct PartsJob final : Job {
  ScoreParameters source{list};
  GroupStart general{list, Group::general};
  ThreadsOption threads{list};
  Flag quiet{list, "-q,--quiet", "No progress bar; warnings stay"};

  void check() const override { source.check(); }

  void run() const override {
    print_data(format_parts(source.read(
        {.quiet = quiet.given(), .threads = threads.value_or(0), .lists_parts = true})));
  }
};

}  // namespace

Command parts_command() {
  return {"parts", "List a score's parts as CSV, with the numbers and names for --solo and --part",
          "beatsynth parts song.mid", make_job<PartsJob>};
}

}  // namespace beatsynth::cli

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

  // The list shows only who plays how many notes.
  void warn_of_unused() const {
    const ExcerptParameters& excerpt = source.excerpt;
    std::vector<const Parameter*> unused{&source.stereo, &excerpt.once, &excerpt.trim};
    if (!source.keymap.given()) unused.insert(unused.end(), {&source.transpose, &source.tuning});
    if (!excerpt.from_s.given() && !excerpt.to_s.given() && !excerpt.bars.given()) {
      unused.push_back(&source.tempo);
      if (!excerpt.marked_loop.given()) unused.push_back(&excerpt.intro);
    }
    if (!source.mixer.sets(&PartSettings::instrument)) unused.push_back(&source.mixer.changes);
    for (const Parameter* option : unused) warn_of_no_effect(*option, "in a list of parts");
  }

  void run() const override {
    warn_of_unused();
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

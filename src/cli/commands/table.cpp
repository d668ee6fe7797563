// beatsynth table SCORE [SECONDS [COSINES]]
#include "base/format.hpp"
#include "cli/commands/command.hpp"
#include "cli/options/piece_parameters.hpp"
#include "cli/terminal/console.hpp"

namespace beatsynth::cli {
namespace {

struct TableJob final : Job {
  PieceParameters music{list};
  TableParameters table{list};
  CommonParameters common{list};

  void check() const override { music.check(); }

  void run() const override {
    const bool quiet = common.quiet.given();
    const TableFormat format = table.format.value_or(TableFormat::text);
    check_printable(format);
    const Synthesis score = music.read(common);
    if (music.score.excerpt.intro.given())
      print_warning(formatted("{} changes nothing, since the table is the loop's",
                              music.score.excerpt.intro.name()));
    const Table cosines =
        synthesize(score.piece, score.shown_in(Stage("Building the table", quiet)), print_warning);
    music.melt.warn_of_unused(cosines);
    print_data(cosines, format, quiet, common.threads.value_or(0));
  }
};

}  // namespace

Command table_command() {
  return {"table", "Print a score's table of cosines",
          "beatsynth table scores/arpeggio.txt 10 100 --table csv > arpeggio.csv",
          make_job<TableJob>};
}

}  // namespace beatsynth::cli

// beatsynth table SCORE [SECONDS [COSINES]]
#include "cli/commands/command.hpp"
#include "cli/options/piece_parameters.hpp"
#include "cli/terminal/console.hpp"

namespace beatsynth::cli {
namespace {

struct TableJob final : Job {
  PieceParameters music{list};
  TableParameters table{list};
  CommonParameters common{list};

  void check() const override { music.score.check(); }

  void run() const override {
    print_data(music.build(common).table, table.format.value_or(TableFormat::text),
               common.quiet.given());
  }
};

}  // namespace

Command table_command() {
  return {"table", "Print a score's table of cosines",
          "beatsynth table scores/arpeggio.txt 10 100 --table csv > arpeggio.csv",
          make_job<TableJob>};
}

}  // namespace beatsynth::cli

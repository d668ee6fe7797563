// beatsynth instruments
#include "beatsynth/piece.hpp"
#include "cli/commands/command.hpp"
#include "cli/terminal/console.hpp"

namespace beatsynth::cli {
namespace {

struct InstrumentsJob final : Job {
  void run() const override { print_data(list_instruments()); }
};

}  // namespace

Command instruments_command() {
  return {"instruments", "List the instruments and the drums",
          "beatsynth instruments | grep -i guitar", make_job<InstrumentsJob>};
}

}  // namespace beatsynth::cli

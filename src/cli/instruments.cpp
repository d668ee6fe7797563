// beatsynth instruments
#include "cli/command.hpp"
#include "cli/console.hpp"
#include "instrument/names.hpp"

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

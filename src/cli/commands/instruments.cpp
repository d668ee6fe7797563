// beatsynth instruments
#include "beatsynth/piece.hpp"
#include "cli/commands/command.hpp"
#include "cli/options/own_sounds.hpp"
#include "cli/terminal/console.hpp"

namespace beatsynth::cli {
namespace {

struct InstrumentsJob final : Job {
  SoundFontOption soundfont{list, "List the presets of this SF2 or SF3 font instead"};

  void run() const override {
    print_data(soundfont.given() ? list_presets(*soundfont.read()) : list_instruments());
  }
};

}  // namespace

Command instruments_command() {
  return {"instruments", "List the instruments, kits and drums, or a sound font's presets",
          "beatsynth instruments | grep -i guitar\n"
          "beatsynth instruments --soundfont game.sf2",
          make_job<InstrumentsJob>};
}

}  // namespace beatsynth::cli

// beatsynth freeze RECORDING SECONDS OUT
#include "cli/commands/delivery.hpp"
#include "cli/terminal/console.hpp"
#include "cli/terminal/stage.hpp"

namespace beatsynth::cli {
namespace {

struct FreezeJob final : SoundJob {
  InputPath path{list,
                 {"RECORDING", "", "A sound file, such as rain, an engine or a chord; - is stdin"}};
  Value<double> seconds{list, {"SECONDS", "", "The length of the loop"}, in_seconds};
  Value<double> from_s{
      list, {"--from", "TIME", "Freeze the recording from here on: 8 or 1:04"}, in_seconds};
  Value<double> to_s{list, {"--to", "TIME", "And up to here"}, in_seconds};
  SeedOption seed{list, "Picks the random phases (1)"};
  SoundParameters sound{list};
  TableParameters table{list};
  CommonParameters common{list, &sound.out};

  void run() const override { Delivery(sound, common, table.format.value()).run(*this); }

  [[nodiscard]] Table frozen() const {
    const Stage stage("Freezing the sound", common.quiet.given(),
                      terminal_while_reading(path.text()));
    return freeze(path.text(),
                  {common.timing(seconds), from_s.value_or(0), to_s.value(), seed.value_or(1),
                   stage.progress()},
                  print_warning);
  }

  void make(const Delivery& delivery) const override {
    delivery.check_length(seconds.value_or(0));
    delivery.deliver(frozen(), {.title = title_of(path.text()), .text = ""});
  }
};

}  // namespace

Command freeze_command() {
  return {"freeze", "Turn any recording into a steady, endless sound",
          "beatsynth freeze rain.wav 60 loop.ogg\nbeatsynth freeze song.wav 10 --from 1.5 --to 2 "
          "--play",
          make_job<FreezeJob>};
}

}  // namespace beatsynth::cli

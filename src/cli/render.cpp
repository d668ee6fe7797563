// beatsynth render TABLE SECONDS OUT
#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/output.hpp"
#include "cli/stage.hpp"
#include "plot/plots.hpp"
#include "table/read_table.hpp"

namespace beatsynth::cli {
namespace {

struct RenderJob final : Job {
  InputPath path{list, {"TABLE", "", "A table as text, CSV or JSON; - is stdin"}};
  Value<double> seconds{list, {"SECONDS", "", "The length of the sound"}, any_number};
  SoundParameters sound{list};
  TableParameters table{list};
  CommonParameters common{list};

  [[nodiscard]] PhasorTable read(Timing timing) const {
    const Stage stage("Reading the table", common.quiet.given(),
                      terminal_while_reading(path.text()));
    InputFile file(path.text());
    file.report_to(stage.progress());
    return read_table(file, timing, print_warning);
  }

  void run() const override {
    const Timing timing = common.timing(seconds);
    const Output output(sound, common, table.format.value());
    const PhasorTable cosines = read(timing);
    const auto picture = [&](const Progress& progress) {
      return plot_sound(title_of(path.text()), CosineBank(cosines), &cosines, progress);
    };
    output.deliver(cosines, {.picture = picture, .text = ""});
  }
};

}  // namespace

Command render_command() {
  return {"render", "Make sound from a table of cosines",
          "beatsynth render out.freq 66.6 again.wav\n"
          "beatsynth table scores/arpeggio.txt 10 100 | awk 'NR < 3 || $1+0 < 400' | beatsynth "
          "render - 10 low.wav",
          make_job<RenderJob>};
}

}  // namespace beatsynth::cli

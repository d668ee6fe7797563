// beatsynth render TABLE SECONDS OUT
#include "cli/console.hpp"
#include "cli/output.hpp"
#include "plot/plots.hpp"
#include "table/read_table.hpp"

namespace beatsynth::cli {
namespace {

void run(const Arguments& arguments) {
  const Timing timing = timing_of(arguments);
  const Output output(arguments);
  InputFile file(arguments.text("TABLE"));
  const PhasorTable table = read_table(file, timing, print_warning);
  const auto picture = [&] {
    return plot_sound(title_of(arguments.text("TABLE")), CosineBank(table), &table);
  };
  output.deliver(table, {.picture = picture, .text = ""});
}

}  // namespace

Command render_command() {
  return {"render", "Make sound from a table of cosines",
          join({{{"TABLE", "", "A table as text, CSV or JSON; - is stdin"},
                 {"SECONDS", "", "The length of the sound"}},
                audio_parameters(),
                table_parameters(),
                common_parameters()}),
          "beatsynth render out.freq 66.6 again.wav\n"
          "beatsynth table scores/arpeggio.txt 10 100 | awk 'NR < 3 || $1+0 < 400' | beatsynth "
          "render - 10 low.wav",
          run};
}

}  // namespace beatsynth::cli

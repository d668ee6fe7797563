// beatsynth render TABLE [SECONDS] OUT
#include "cli/commands/delivery.hpp"
#include "cli/options/room_option.hpp"
#include "cli/terminal/console.hpp"
#include "cli/terminal/stage.hpp"

namespace beatsynth::cli {
namespace {

struct RenderJob final : SoundJob {
  InputPath path{list, {"TABLE", "", "A table as text, CSV, JSON or npy; - is stdin"}};
  Value<double> seconds{
      list,
      {"[SECONDS]", "", "The length of the sound; auto or nothing finds the table's own"},
      auto_or<double>(in_seconds)};
  Flag snap{list, "--snap", "Move every cosine to its nearest bin, so that any table loops"};
  MeltParameters melt{list};
  PlaceParameters place{list};
  SoundParameters sound{list};
  TableParameters table{list};
  CommonParameters common{list, &sound.out};

  [[nodiscard]] Table read() const {
    const Stage stage("Reading the table", common.quiet.given(),
                      terminal_while_reading(path.text()));
    return read_table(path.text(),
                      {seconds.value_or(0), common.wanted_rate_hz(), stage.progress(),
                       common.threads.value_or(0), snap.given()},
                      print_warning);
  }

  void run() const override { Delivery(sound, common, table.format.value()).run(*this); }

  void make(const Delivery& delivery) const override {
    if (const auto length_s = seconds.value()) delivery.check_length(*length_s);
    const std::optional<Room> room = place.room.read(common.quiet.given());
    Table cosines = place.placed(read(), room, common);
    blur(cosines, melt.blur_s.value_or(0), common.threads.value_or(0));
    if (const auto count = melt.kept.value()) keep_strongest(cosines, *count);
    melt.warn_of_unused(cosines);
    delivery.deliver(std::move(cosines), {.title = title_of(path.text()), .text = ""});
  }
};

}  // namespace

Command render_command() {
  return {"render", "Make sound from a table of cosines",
          "beatsynth render out.freq again.wav\n"
          "beatsynth table scores/arpeggio.txt 10 100 |\n"
          "  awk 'NR < 3 || $1+0 < 400' | beatsynth render - 10 --play",
          make_job<RenderJob>};
}

}  // namespace beatsynth::cli

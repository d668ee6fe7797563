// beatsynth render TABLE [SECONDS] OUT
#include <numbers>

#include "cli/commands/command.hpp"
#include "cli/commands/delivery.hpp"
#include "cli/options/room_option.hpp"
#include "cli/terminal/console.hpp"
#include "cli/terminal/stage.hpp"
#include "formats/tables/read_table.hpp"
#include "plot/plots.hpp"

namespace beatsynth::cli {
namespace {

StereoTable in_the_middle(const PhasorTable& mono) {
  StereoTable stereo{mono.timing, mono.loops, {}};
  stereo.cosines.reserve(mono.cosines.size());
  for (const auto& [cycles, phasor] : mono.cosines) {
    const std::complex<float> half(phasor / std::numbers::sqrt2);
    stereo.cosines.push_back({cycles, half, half});
  }
  return stereo;
}

std::string plot_table(const std::string& title, const AnyTable& table, const Progress& progress) {
  if (const auto* stereo = std::get_if<StereoTable>(&table))
    return plot_sound(title, StereoBank(*stereo), views_of(table), progress);
  return plot_sound(title, CosineBank(std::get<PhasorTable>(table)), views_of(table), progress);
}

struct RenderJob final : Job {
  InputPath path{list, {"TABLE", "", "A table as text, CSV or JSON; - is stdin"}};
  Value<double> seconds{
      list,
      {"[SECONDS]", "", "The length of the sound; auto or nothing finds the table's own"},
      auto_or<double>(in_seconds)};
  Flag stereo{list, "--stereo", "Put a mono table in the middle of two channels"};
  RoomOption room{list};
  SoundParameters sound{list};
  TableParameters table{list};
  CommonParameters common{list, &sound.out};

  [[nodiscard]] AnyTable read() const {
    const Stage stage("Reading the table", common.quiet.given(),
                      terminal_while_reading(path.text()));
    InputFile file(path.text());
    file.report_to(stage.progress());
    return seconds.value() ? read_table(file, common.timing(seconds), print_warning)
                           : read_timed_table(file, common.wanted_rate_hz(), print_warning);
  }

  void run() const override {
    Delivery(sound, common, table.format.value()).run([this](const Delivery& delivery) {
      make(delivery);
    });
  }

  void make(const Delivery& delivery) const {
    if (seconds.value())
      make_timing(seconds.value_or(0), common.rate_hz());  // Refuses a wrong one.
    const std::optional<Room> place = room.read(common.quiet.given());
    AnyTable cosines = read();
    if (stereo.given() && std::holds_alternative<PhasorTable>(cosines))
      cosines = in_the_middle(std::get<PhasorTable>(cosines));
    put_in_room(cosines, place, common);
    const auto picture = [&](const Progress& progress) {
      return plot_table(title_of(path.text()), cosines, progress);
    };
    std::visit(
        [&](const auto& known) { delivery.deliver(known, {.picture = picture, .text = ""}); },
        cosines);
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

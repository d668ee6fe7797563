// beatsynth shepard SECONDS OUT
#include "effects/formula_sound.hpp"

#include "cli/commands/delivery.hpp"
#include "cli/options/room_option.hpp"
#include "cli/options/timbre_parameters.hpp"
#include "cli/terminal/console.hpp"
#include "plot/plots.hpp"

namespace beatsynth::cli {
namespace {

struct ShepardJob final : SoundJob {
  Value<double> seconds{
      list, {"SECONDS", "", "The length of the loop, which rises by one octave"}, in_seconds};
  Flag down{list, "--down", "Fall instead"};
  Value<std::int64_t> steps{
      list,
      {"--steps", "N", "A scale of N steps instead of a glissando; 1 is a steady tone"},
      whole_between<std::int64_t>(1, limits::max_notes)};
  Value<double> ratio{list,
                      {"--ratio", "R", "The spacing of the partials, and the rise in one loop (2)"},
                      any_number};
  TimbreOption timbre{list};
  PlaceParameters place{list};
  SoundParameters sound{list};
  TableParameters table{list};
  CommonParameters common{list, &sound.out};

  void check() const override {
    if (table.format.given() && steps.value() != 1)
      throw OptionError("only --steps 1 is a sum of constant cosines, with a --table");
    if (steps.value_or(3) < 3) warn_of_no_effect(down, "since so few steps have no direction");
  }

  void run() const override { Delivery(sound, common, table.format.value()).run(*this); }

  void make(const Delivery& delivery) const override {
    const Shepard shepard{.timing = common.timing(seconds),
                          .ratio = ratio.value_or(Shepard{}.ratio),
                          .steps = steps.value_or(0),
                          .down = down.given(),
                          .timbre = timbre.read(common.quiet.given())};
    const std::optional<Room> room = place.room.read(common.quiet.given());
    Extras extras{[&](const Progress&) {
      return plot_glides(shepard.steps == 0 ? "Endless glissando" : "Shepard tones",
                         shepard_glides(shepard), shepard.timing);
    }};
    if (shepard.steps == 1)
      return delivery.deliver(place.placed(shepard_table(shepard, print_warning), room, common),
                              extras);
    extras.text = "";
    const auto formula = std::make_shared<FormulaSound>(shepard_sound(shepard, print_warning));
    delivery.deliver(place.placed(formula, room, common), extras);
  }
};

}  // namespace

Command shepard_command() {
  return {
      "shepard", "A glissando or scale that rises for ever",
      "beatsynth shepard 12 rise.wav --repeat 5\nbeatsynth shepard 6 stairs.wav --steps 12 --down",
      make_job<ShepardJob>};
}

}  // namespace beatsynth::cli

// beatsynth shepard SECONDS OUT
#include "effects/shepard.hpp"

#include "cli/output.hpp"
#include "core/limits.hpp"
#include "plot/plots.hpp"

namespace beatsynth::cli {
namespace {

void run(const Arguments& arguments) {
  const Output output(arguments);
  const Shepard shepard{.timing = timing_of(arguments),
                        .ratio = arguments.number("--ratio", 2),
                        .steps = arguments.whole("--steps", 1, limits::max_notes),
                        .down = arguments.has("--down")};
  const Extras extras{[&] {
    return plot_tracks(shepard.steps == 0 ? "Endless glissando" : "Shepard tones",
                       shepard_tracks(shepard), shepard.timing);
  }};
  if (shepard.steps == 1) return output.deliver(shepard_table(shepard), extras);
  if (arguments.has("--table"))
    throw OptionError("only --steps 1 is a sum of constant cosines, with a --table");
  output.deliver(shepard_sound(shepard), extras);
}

}  // namespace

Command shepard_command() {
  return {
      "shepard", "A glissando or scale that rises for ever",
      join({{{"SECONDS", "", "The length of the loop, which rises by one octave"},
             {"--down", "", "Fall instead"},
             {"--steps", "N", "A scale of N steps instead of a glissando; 1 is a steady tone"},
             {"--ratio", "R", "The spacing of the partials, and the rise in one loop (2)"}},
            audio_parameters(),
            table_parameters(),
            common_parameters()}),
      "beatsynth shepard 12 rise.wav --repeat 5\nbeatsynth shepard 6 stairs.wav --steps 12 --down",
      run};
}

}  // namespace beatsynth::cli

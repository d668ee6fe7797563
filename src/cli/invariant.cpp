// beatsynth invariant SECONDS OUT
#include "effects/invariant.hpp"

#include "cli/output.hpp"
#include "plot/plots.hpp"

namespace beatsynth::cli {
namespace {

constexpr double default_hz = 100;

void run(const Arguments& arguments) {
  const Output output(arguments);
  const Timing timing = timing_of(arguments);
  const double hz = arguments.number("--frequency", default_hz);
  const auto picture = [&] {
    return plot_tracks("Pitch-invariant sound", {invariant_track(timing, hz)}, timing);
  };
  output.deliver(invariant_sound(timing, hz), {picture});
}

}  // namespace

Command invariant_command() {
  return {"invariant", "The sound that is the same at any speed",
          join({{{"SECONDS", "", "The length of the sound, which does not loop"},
                 {"--frequency", "HZ", "The frequency at one second (100)"}},
                audio_parameters(),
                common_parameters()}),
          "beatsynth invariant 4 fall.wav --frequency 400", run};
}

}  // namespace beatsynth::cli

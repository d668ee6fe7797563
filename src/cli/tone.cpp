// beatsynth tone PITCH SECONDS OUT
#include <fmt/core.h>

#include "cli/console.hpp"
#include "cli/output.hpp"
#include "cli/timbre_options.hpp"
#include "effects/grating.hpp"

namespace beatsynth::cli {
namespace {

void run(const Arguments& arguments) {
  const Output output(arguments);
  Timbre timbre = timbre_of(arguments);
  const std::vector<double> phases = arguments.numbers("--phases");
  if (timbre.shepard && !phases.empty())
    throw OptionError("--phases needs a timbre with fixed partials, which shepard lacks");
  if (phases.size() > timbre.partials.size()) {
    throw OptionError(fmt::format("--phases has {} values for {} partials", phases.size(),
                                  timbre.partials.size()));
  }
  for (std::size_t i = 0; i < phases.size(); ++i) timbre.partials[i].phase_rad = phases[i];
  output.deliver(tone_table(pitches_of(arguments), timbre, timing_of(arguments),
                            arguments.has("--exact-pitch"), print_warning));
}

}  // namespace

Command tone_command() {
  return {"tone", "A steady tone, or several at once",
          join({{{"PITCH", "", "Hz or a note name; several with commas between"},
                 {"SECONDS", "", "The length of the loop"},
                 {"--phases", "RAD,...", "The phase of each partial, from the first"},
                 {"--exact-pitch", "", "Keep the pitches off the bins; the sound will not loop"}},
                timbre_parameters(),
                audio_parameters(),
                table_parameters(),
                common_parameters()}),
          "beatsynth tone Bb3 2 vowel.wav --timbre ah\nbeatsynth tone 440,443 2 beats.wav", run};
}

}  // namespace beatsynth::cli

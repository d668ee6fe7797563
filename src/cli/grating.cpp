// beatsynth grating PITCH SECONDS OUT
#include "effects/grating.hpp"

#include "cli/console.hpp"
#include "cli/output.hpp"
#include "cli/timbre_options.hpp"
#include "core/format.hpp"
#include "core/limits.hpp"
#include "plot/plots.hpp"

namespace beatsynth::cli {
namespace {

constexpr int default_harmonics = 7;

Timbre tone_of(const Arguments& arguments) {
  arguments.refuse_together("--timbre", "--harmonics");
  if (arguments.has("--timbre")) return timbre_of(arguments);
  Timbre timbre{.partials = {}};
  const std::int64_t harmonics =
      arguments.whole("--harmonics", 1, limits::max_partials, default_harmonics);
  for (int h = 1; h <= harmonics; ++h) timbre.partials.push_back({static_cast<double>(h), 1});
  return timbre;
}

std::string format_melody(const Grating& grating) {
  if (grating.random_phases || grating.mistuning > 0) {
    print_warning("the melody is that of the grating without its random phases and mistuning");
  }
  std::string text = "time_s,harmonic\n";
  for (const Peak& peak : grating_melody(grating))
    text += formatted("{:.6f},{}\n", peak.time_s, peak.harmonic);
  return text;
}

void run(const Arguments& arguments) {
  arguments.refuse_together("--melody", "--table");
  const Output output(arguments);
  const std::vector<double> pitches = pitches_of(arguments);
  if (pitches.size() != 1) throw OptionError("a grating has one PITCH");
  Grating grating{
      .timing = timing_of(arguments), .pitch_hz = pitches[0], .timbre = tone_of(arguments)};
  grating.tones = arguments.whole("--tones", 1, limits::max_table_rows, grating.tones);
  grating.spacing = arguments.whole("--spacing", 1, limits::max_table_rows, grating.spacing);
  grating.amplitude_ratio = arguments.number("--amplitude-ratio", 1);
  if (arguments.has("--phase-step")) grating.phase_steps_rad = arguments.numbers("--phase-step");
  grating.random_amplitudes = arguments.has("--random-amplitudes");
  grating.random_phases = arguments.has("--random-phases");
  grating.mistuning = arguments.whole("--mistuning", 0, limits::max_table_rows);
  grating.seed = arguments.whole("--seed", 0, limits::max_seed, 1);
  const PhasorTable table = grating_table(grating, print_warning);
  Extras extras{[&] { return plot_grating(grating, table); }};
  if (arguments.has("--melody")) extras.text = format_melody(grating);
  output.deliver(table, extras);
}

}  // namespace

Command grating_command() {
  return {"grating", "Risset's harmonic arpeggio",
          join({{{"PITCH", "", "The mean fundamental: Hz or a note name"},
                 {"SECONDS", "", "The length of the loop"},
                 {"--tones", "N", "Copies of the tone (7)"},
                 {"--harmonics", "M", "Equal harmonics in each tone (7), instead of --timbre"},
                 {"--spacing", "CYCLES", "Whole cycles per loop between fundamentals (1)"},
                 {"--amplitude-ratio", "R", "Amplitude of each tone over the one before (1)"},
                 {"--phase-step", "RAD,...",
                  "Phase from one tone to the next; one value, or one per harmonic"},
                 {"--random-amplitudes", "", "Scale every cosine by a random 0 to 1"},
                 {"--random-phases", "", "Give every cosine a random phase"},
                 {"--mistuning", "CYCLES",
                  "Move each fundamental by up to this many whole cycles, at random"},
                 {"--seed", "N", "Seed of the random choices (1)"},
                 {"--melody", "", "Print the peaks as time_s,harmonic instead of the table"}},
                timbre_parameters(),
                audio_parameters(),
                table_parameters(),
                common_parameters()}),
          "beatsynth grating C3 10 grating.wav --melody\n"
          "beatsynth grating 55 20 sweep.wav --tones 2 --harmonics 24",
          run};
}

}  // namespace beatsynth::cli

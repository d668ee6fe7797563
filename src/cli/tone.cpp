// beatsynth tone PITCH SECONDS OUT

#include "cli/console.hpp"
#include "cli/output.hpp"
#include "cli/timbre_options.hpp"
#include "core/format.hpp"
#include "core/limits.hpp"
#include "effects/grating.hpp"
#include "effects/jitter.hpp"
#include "effects/vibrato.hpp"
#include "plot/plots.hpp"

namespace beatsynth::cli {
namespace {

void check_modulation(const Arguments& arguments) {
  for (const char* other : {"--vibrato", "--body", "--exact-pitch", "--table"})
    arguments.refuse_together("--jitter", other);
  const auto needs = [&](std::string_view option, std::string_view other) {
    if (arguments.has(option) && !arguments.has(other))
      throw OptionError(formatted("{} needs {}", option, other));
  };
  needs("--jitter-depth", "--jitter");
  needs("--jitter-rate", "--jitter");
  needs("--vibrato-rate", "--vibrato");
}

std::uint64_t seed_of(const Arguments& arguments) {
  return arguments.whole("--seed", 0, limits::max_seed, 1);
}

Jitter jitter_of(const Arguments& arguments) {
  return {.synchronous = arguments.choice("--jitter", {"sync", "async"}) == 0,
          .depth_rad = arguments.number("--jitter-depth", Jitter{}.depth_rad),
          .rate_hz = arguments.number("--jitter-rate", Jitter{}.rate_hz),
          .seed = seed_of(arguments)};
}

void run(const Arguments& arguments) {
  const Output output(arguments);
  check_modulation(arguments);
  Timbre timbre = timbre_of(arguments);
  const std::vector<double> phases = arguments.numbers("--phases");
  if (timbre.shepard && !phases.empty())
    throw OptionError("--phases needs a timbre with fixed partials, which shepard lacks");
  if (phases.size() > timbre.partials.size()) {
    throw OptionError(
        formatted("--phases has {} values for {} partials", phases.size(), timbre.partials.size()));
  }
  for (std::size_t i = 0; i < phases.size(); ++i) timbre.partials[i].phase_rad = phases[i];
  const std::string title = "Tone " + arguments.text("PITCH");
  if (arguments.has("--jitter")) {
    const auto sound = jittered_tone(pitches_of(arguments), timbre, timing_of(arguments),
                                     jitter_of(arguments), print_warning);
    output.deliver(sound, {[&] { return plot_sound(title, sound, nullptr); }});
    return;
  }
  PhasorTable table = tone_table(pitches_of(arguments), timbre, timing_of(arguments),
                                 arguments.has("--exact-pitch"), print_warning);
  if (arguments.has("--vibrato")) {
    table = with_vibrato(table, {arguments.number("--vibrato"),
                                 arguments.number("--vibrato-rate", Vibrato{}.rate_hz)});
  }
  if (arguments.has("--body")) table = through_body(std::move(table), seed_of(arguments));
  output.deliver(table, {[&] { return plot_sound(title, CosineBank(table), &table); }});
}

}  // namespace

Command tone_command() {
  return {
      "tone", "A steady tone, or several at once",
      join({{{"PITCH", "", "Hz or a note name; several with commas between"},
             {"SECONDS", "", "The length of the loop"},
             {"--phases", "RAD,...", "The phase of each partial, from the first"},
             {"--exact-pitch", "", "Keep the pitches off the bins; the sound will not loop"},
             {"--jitter", "sync|async", "Random phases: one noise for all partials, or one each"},
             {"--jitter-depth", "RAD", "Standard deviation of the fundamental's phase (0.6)"},
             {"--jitter-rate", "HZ", "Random values per second (160)"},
             {"--vibrato", "CENTS", "Swing the pitch this far either way"},
             {"--vibrato-rate", "HZ", "Swings per second (5.5)"},
             {"--body", "", "Play through narrow resonances, like a cello's"},
             {"--seed", "N", "Picks the jitter's noise or the body's resonances (1)"}},
            timbre_parameters(),
            audio_parameters(),
            table_parameters(),
            common_parameters()}),
      "beatsynth tone Bb3 2 vowel.wav --timbre ah\nbeatsynth tone 440,443 2 beats.wav", run};
}

}  // namespace beatsynth::cli

// beatsynth tone PITCH SECONDS OUT
#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/output.hpp"
#include "cli/stage.hpp"
#include "cli/timbre_parameters.hpp"
#include "core/format.hpp"
#include "effects/grating.hpp"
#include "effects/jitter.hpp"
#include "effects/vibrato.hpp"
#include "plot/plots.hpp"

namespace beatsynth::cli {
namespace {

struct ToneJob final : Job {
  Parameter pitch{list, {"PITCH", "", "Hz or a note name; several with commas between"}};
  Value<double> seconds{list, {"SECONDS", "", "The length of the loop"}, any_number};
  Value<std::vector<double>> phases{
      list, {"--phases", "RAD,...", "The phase of each partial, from the first"}, number_list};
  Flag exact_pitch{list, "--exact-pitch", "Keep the pitches off the bins; the sound will not loop"};
  Choice<bool> jitter_sync{list,
                           "--jitter",
                           {{"sync", true}, {"async", false}},
                           "Random phases: one noise for all partials, or one each"};
  Value<double> jitter_depth{
      list,
      {"--jitter-depth", "RAD", "Standard deviation of the fundamental's phase (0.6)"},
      any_number};
  Value<double> jitter_rate{
      list, {"--jitter-rate", "HZ", "Random values per second (160)"}, any_number};
  Value<double> vibrato{
      list, {"--vibrato", "CENTS", "Swing the pitch this far either way"}, any_number};
  Value<double> vibrato_rate{list, {"--vibrato-rate", "HZ", "Swings per second (5.5)"}, any_number};
  Flag body{list, "--body", "Play through narrow resonances, like a cello's"};
  Value<std::uint64_t> seed{
      list,
      {"--seed", "N", "Picks the jitter's noise or the body's resonances (1)"},
      whole_between<std::uint64_t>(0, limits::max_seed)};
  TimbreParameters voicing{list};
  SoundParameters sound{list};
  TableParameters table{list};
  CommonParameters common{list};

  void check_modulation() const {
    refuse_together(jitter_sync, vibrato);
    refuse_together(jitter_sync, body);
    refuse_together(jitter_sync, exact_pitch);
    refuse_together(jitter_sync, table.format);
    refuse_without(jitter_depth, jitter_sync);
    refuse_without(jitter_rate, jitter_sync);
    refuse_without(vibrato_rate, vibrato);
  }

  [[nodiscard]] Timbre phased_timbre() const {
    Timbre timbre = voicing.timbre.read(common.quiet.given());
    const std::vector<double> phases_rad = phases.value_or({});
    if (timbre.shepard && phases.given())
      throw OptionError("--phases needs a timbre with fixed partials, which shepard lacks");
    if (phases_rad.size() > timbre.partials.size()) {
      throw OptionError(formatted("--phases has {} values for {} partials", phases_rad.size(),
                                  timbre.partials.size()));
    }
    for (std::size_t i = 0; i < phases_rad.size(); ++i)
      timbre.partials[i].phase_rad = phases_rad[i];
    return timbre;
  }

  [[nodiscard]] Jitter jitter() const {
    const Jitter usual;
    return {.synchronous = jitter_sync.value_or(usual.synchronous),
            .depth_rad = jitter_depth.value_or(usual.depth_rad),
            .rate_hz = jitter_rate.value_or(usual.rate_hz),
            .seed = seed.value_or(1)};
  }

  void run() const override {
    const Output output(sound, common, table.format.value());
    check_modulation();
    const Timbre timbre = phased_timbre();
    const std::vector<double> pitches_hz = voicing.pitches_hz(pitch);
    const Timing timing = common.timing(seconds);
    const std::string title = "Tone " + pitch.text();
    const bool quiet = common.quiet.given();
    if (jitter_sync.given()) {
      const JitteredTone tone(pitches_hz, timbre, timing, jitter(), print_warning,
                              Stage("Making the jitter", quiet).progress());
      return output.deliver(tone, {[&](const Progress& progress) {
                              return plot_sound(title, tone, nullptr, progress);
                            }});
    }

    PhasorTable tone = tone_table(pitches_hz, timbre, timing, exact_pitch.given(), print_warning);
    if (const auto cents = vibrato.value())
      tone = with_vibrato(tone, {*cents, vibrato_rate.value_or(Vibrato{}.rate_hz)},
                          Stage("Adding the vibrato", quiet).progress());
    if (body.given())
      tone = through_body(std::move(tone), seed.value_or(1),
                          Stage("Adding the body", quiet).progress());
    output.deliver(tone, {[&](const Progress& progress) {
                     return plot_sound(title, CosineBank(tone), &tone, progress);
                   }});
  }
};

}  // namespace

Command tone_command() {
  return {"tone", "A steady tone, or several at once",
          "beatsynth tone Bb3 2 vowel.wav --timbre ah\nbeatsynth tone 440,443 2 beats.wav",
          make_job<ToneJob>};
}

}  // namespace beatsynth::cli

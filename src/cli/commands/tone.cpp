// beatsynth tone PITCH SECONDS OUT
#include "effects/tone.hpp"
#include "base/format.hpp"
#include "cli/commands/delivery.hpp"
#include "cli/options/room_option.hpp"
#include "cli/options/timbre_parameters.hpp"
#include "cli/terminal/console.hpp"
#include "cli/terminal/stage.hpp"
#include "effects/modulation.hpp"

namespace beatsynth::cli {
namespace {

struct ToneJob final : SoundJob {
  Parameter pitch{list, {"PITCH", "", "Hz or a note name; several with commas between"}};
  Value<double> seconds{list, {"SECONDS", "", "The length of the loop"}, in_seconds};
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
      list, {"--jitter-rate", "HZ", "Random values per second (160)"}, in_hertz};
  Value<double> vibrato{
      list, {"--vibrato", "CENTS", "Vary the pitch this far either way"}, in_cents};
  Value<double> vibrato_rate{list, {"--vibrato-rate", "HZ", "Cycles per second (5.5)"}, in_hertz};
  Flag body{list, "--body", "Play through narrow resonances, like a cello's"};
  SeedOption seed{list, "Picks the jitter's noise or the body's resonances (1)"};
  PlaceParameters place{list};
  TimbreParameters voicing{list};
  SoundParameters sound{list};
  TableParameters table{list};
  CommonParameters common{list, &sound.out};

  void check() const override {
    refuse_together(jitter_sync, vibrato);
    refuse_together(jitter_sync, body);
    refuse_together(jitter_sync, exact_pitch);
    refuse_together(jitter_sync, table.format);
    refuse_without(jitter_depth, jitter_sync);
    refuse_without(jitter_rate, jitter_sync);
    refuse_without(vibrato_rate, vibrato);
    if (!jitter_sync.given() && !body.given())
      warn_of_no_effect(seed, "without --jitter or --body");
    voicing.warn_of_unused(pitch);
  }

  [[nodiscard]] Timbre phased_timbre() const {
    Timbre timbre = voicing.timbre.read(common.quiet.given());
    const std::vector<double> phases_rad = phases.value_or({});
    if (timbre.shepard && phases.given())
      throw OptionError("--phases needs a timbre with fixed partials, which shepard lacks");
    if (phases_rad.size() > timbre.partials.size()) {
      throw OptionError(formatted("--phases has {} values for {}", phases_rad.size(),
                                  counted(timbre.partials.size(), "partial")));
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

  void run() const override { Delivery(sound, common, table.format.value()).run(*this); }

  void make(const Delivery& delivery) const override {
    const Timbre timbre = phased_timbre();
    const std::vector<double> pitches_hz = voicing.pitches_hz(pitch);
    const Timing timing = common.timing(seconds);

    const bool quiet = common.quiet.given();
    const std::optional<Room> room = place.room.read(quiet);
    Extras extras{.title = "Tone " + pitch.text(),
                  .root_key = nearest_midi_key(pitches_hz.front(), voicing.a4_hz())};
    if (jitter_sync.given()) {
      const auto tone =
          std::make_shared<const JitteredTone>(pitches_hz, timbre, timing, jitter(), print_warning,
                                               Stage("Making the jitter", quiet).progress());
      extras.text = "";
      return delivery.deliver(place.placed(tone, room, common), extras);
    }

    Table tone = tone_table(pitches_hz, timbre, timing, exact_pitch.given(), print_warning);
    if (const auto cents = vibrato.value())
      tone = with_vibrato(tone, {*cents, vibrato_rate.value_or(Vibrato{}.rate_hz)},
                          Stage("Adding the vibrato", quiet).progress());
    if (body.given())
      tone = through_body(std::move(tone), seed.value_or(1),
                          Stage("Adding the body", quiet).progress());

    delivery.deliver(place.placed(std::move(tone), room, common), extras);
  }
};

}  // namespace

Command tone_command() {
  return {"tone", "A steady tone, or several at once",
          "beatsynth tone Bb3 2 vowel.wav --timbre ah\nbeatsynth tone 440,443 2 --play",
          make_job<ToneJob>};
}

}  // namespace beatsynth::cli

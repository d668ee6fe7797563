// beatsynth invariant SECONDS OUT
#include "effects/formula_sound.hpp"

#include "cli/commands/delivery.hpp"
#include "plot/plots.hpp"

namespace beatsynth::cli {
namespace {

constexpr double default_invariant_hz = 100;

struct InvariantJob final : SoundJob {
  Value<double> seconds{
      list, {"SECONDS", "", "The length of the sound, which does not loop"}, in_seconds};
  Value<double> frequency_hz{
      list, {"--frequency", "HZ", "The frequency at one second (100)"}, in_hertz};
  SoundParameters sound{list};
  CommonParameters common{list, &sound.out};

  void run() const override { Delivery(sound, common).run(*this); }

  void make(const Delivery& delivery) const override {
    const Timing timing = common.timing(seconds);
    const double hz = frequency_hz.value_or(default_invariant_hz);
    const auto picture = [&](const Progress&) {
      return plot_glides("Pitch-invariant sound", {invariant_glide(timing, hz)}, timing);
    };
    delivery.deliver(std::make_shared<FormulaSound>(invariant_sound(timing, hz)), {picture});
  }
};

}  // namespace

Command invariant_command() {
  return {"invariant", "The sound that is the same at any speed",
          "beatsynth invariant 4 fall.wav --frequency 400", make_job<InvariantJob>};
}

}  // namespace beatsynth::cli

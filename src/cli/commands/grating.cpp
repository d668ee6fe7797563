// beatsynth grating PITCH SECONDS OUT
#include "effects/grating.hpp"

#include <array>

#include "base/format.hpp"
#include "cli/commands/delivery.hpp"
#include "cli/options/room_option.hpp"
#include "cli/options/timbre_parameters.hpp"
#include "cli/terminal/console.hpp"
#include "cli/terminal/stage.hpp"
#include "formats/text/amounts.hpp"
#include "plot/plots.hpp"

namespace beatsynth::cli {
namespace {

constexpr int default_harmonics = 7;

// "0,7" is one number with a decimal comma.
std::vector<double> number_or_list(std::string_view name, std::string_view text) {
  const std::optional<double> one = parse_amount(as_typed(text));
  return one ? std::vector{*one} : number_list(name, text);
}

struct GratingJob final : SoundJob {
  Parameter pitch{list, {"PITCH", "", "The mean fundamental: Hz or a note name"}};
  Value<double> seconds{list, {"SECONDS", "", "The length of the loop"}, in_seconds};
  Value<std::int64_t> tones{list,
                            {"--tones", "N", "Copies of the tone (7)"},
                            whole_between<std::int64_t>(1, limits::max_table_rows)};
  Value<int> harmonics{
      list,
      {"--harmonics", "M", "Equal harmonics in each tone (7), instead of --timbre"},
      whole_between(1, limits::max_partials)};
  Value<std::int64_t> spacing{
      list,
      {"--spacing", "CYCLES", "Whole cycles per loop between fundamentals (1)"},
      whole_between<std::int64_t>(1, limits::max_table_rows)};
  Value<std::vector<double>> amplitude_ratios{
      list,
      {"--amplitude-ratio", "R,...",
       "Amplitude of each tone over the one before (1); one value, or one per harmonic"},
      number_or_list};
  Value<std::vector<double>> phase_steps{
      list,
      {"--phase-step", "RAD,...",
       "Phase from one tone to the next; one value, or one per harmonic"},
      number_list};
  Flag random_amplitudes{list, "--random-amplitudes", "Scale every cosine by a random 0 to 1"};
  Flag random_phases{list, "--random-phases", "Give every cosine a random phase"};
  Value<std::int64_t> mistuning{
      list,
      {"--mistuning", "CYCLES", "Move each fundamental by up to this many whole cycles, at random"},
      whole_between<std::int64_t>(0, limits::max_table_rows)};
  SeedOption seed{list, "Seed of the random choices (1)"};
  Flag melody{list, "--melody", "Print the peaks as time_s,harmonic instead of the table"};
  PlaceParameters place{list};
  TimbreParameters voicing{list, true};
  SoundParameters sound{list};
  TableParameters table{list};
  CommonParameters common{list, &sound.out};

  [[nodiscard]] Timbre timbre() const {
    if (voicing.timbre.is_noise()) return {};
    if (voicing.timbre.given()) return voicing.timbre.read(common.quiet.given());
    Timbre equal{.partials = {}};
    for (int h = 1; h <= harmonics.value_or(default_harmonics); ++h)
      equal.partials.push_back({static_cast<double>(h), 1});
    return equal;
  }

  [[nodiscard]] double one_pitch_hz() const {
    const std::string text = as_typed(pitch.text());
    if (text.find(',') != std::string::npos && !is_one_number_with_comma(text))
      throw OptionError("a grating has one PITCH");
    return voicing.pitch_hz(pitch.name(), text);
  }

  [[nodiscard]] Grating described() const {
    const Grating usual;
    return {.timing = common.timing(seconds),
            .pitch_hz = one_pitch_hz(),
            .timbre = timbre(),
            .tones = tones.value_or(usual.tones),
            .spacing = spacing.value_or(usual.spacing),
            .amplitude_ratios = amplitude_ratios.value_or(usual.amplitude_ratios),
            .phase_steps_rad = phase_steps.value_or(usual.phase_steps_rad),
            .random_amplitudes = random_amplitudes.given(),
            .random_phases = random_phases.given(),
            .mistuning = mistuning.value_or(usual.mistuning),
            .seed = seed.value_or(usual.seed),
            .is_noise = voicing.timbre.is_noise()};
  }

  void check() const override {
    refuse_together(melody, table.format);
    refuse_together(voicing.timbre, harmonics);
    const bool is_noise = voicing.timbre.is_noise();
    if (is_noise && melody.given())
      throw OptionError(
          formatted("noise has no harmonics whose peaks {} could list", melody.name()));
    if (!random_amplitudes.given() && !random_phases.given() && !mistuning.given() && !is_noise)
      warn_of_no_effect(seed, "without a random choice");
    if (tones.value() == 1) {
      for (const Parameter* option :
           std::array<const Parameter*, 3>{&spacing, &amplitude_ratios, &phase_steps})
        warn_of_no_effect(*option, "since there is only one tone");
    }
    voicing.warn_of_unused(pitch);
  }

  void run() const override { Delivery(sound, common, table.format.value()).run(*this); }

  void make(const Delivery& delivery) const override {
    const Grating grating = described();
    const std::optional<Room> room = place.room.read(common.quiet.given());
    Table cosines = grating_table(grating, print_warning,
                                  Stage("Building the table", common.quiet.given()).progress());
    const auto bank = std::make_shared<Bank>(place.placed(std::move(cosines), room, common));
    Extras extras{
        [&](const Progress& progress) { return plot_grating(grating, bank->table(), progress); }};
    if (melody.given())
      extras.text = format_melody(grating, print_warning,
                                  Stage("Listing the melody", common.quiet.given()).progress());
    delivery.deliver(bank, extras);
  }
};

}  // namespace

Command grating_command() {
  return {"grating", "Risset's harmonic arpeggio",
          "beatsynth grating C3 10 grating.wav --melody\n"
          "beatsynth grating 55 20 sweep.wav --tones 2 --harmonics 24\n"
          "beatsynth grating 100 20 whoosh.wav --timbre noise --tones 15",
          make_job<GratingJob>};
}

}  // namespace beatsynth::cli

// One step towards the beats that leave the least of a passage.
#include "transcription/beats.hpp"

#include <cmath>
#include <numeric>

#include "base/numbers.hpp"

namespace beatsynth {
namespace {

// A clear beat has no neighbour of this share of its own amplitude, lies this many lobes inside the
// passage, and is not faint beside the strongest.
constexpr double clear_level = 0.3;
constexpr Nearness clear_space{2.5, 1};
constexpr double clear_lobes = 1.5;
constexpr double faintest_clear = 0.12;
constexpr int most_width_fits = 31;
// Beats have the same pitch within this many lobes, and within less than half a half step.
constexpr double pitch_reach_lobes = 0.65;
constexpr double pitch_reach_share = 0.024;

bool stands_alone(const Beats& beats, const Beat& beat) {
  return !beats.has_neighbour(beat, clear_space, [&](const Beat& other) {
    return other.amplitude() > clear_level * beat.amplitude();
  });
}

// The beats whose own fit can be trusted, in order of frequency.
std::vector<Beat> clear_beats(const Beats& beats, double level) {
  std::vector<Beat> clear;
  for (const Beat& beat : beats.all) {
    if (beat.amplitude() > level && beats.lobes_inside(beat.time_s) > clear_lobes &&
        stands_alone(beats, beat))
      clear.push_back(beat);
  }
  std::ranges::stable_sort(clear, {}, &Beat::hz);
  return clear;
}

// Two quick repeats look much like other beats beside their pitch. So a beat that has neighbours
// takes the pitch of the nearest clear one.
std::optional<double> known_pitch(const Beat& beat, std::span<const Beat> clear, double lobe_hz) {
  const double reach_hz = std::min(pitch_reach_lobes * lobe_hz, pitch_reach_share * beat.hz);
  const std::span near(std::ranges::lower_bound(clear, beat.hz - reach_hz, {}, &Beat::hz),
                       std::ranges::lower_bound(clear, beat.hz + reach_hz, {}, &Beat::hz));
  if (near.empty()) return std::nullopt;
  return std::ranges::min(near, {}, [&](const Beat& other) { return std::abs(other.hz - beat.hz); })
      .hz;
}

}  // namespace

void refit(Residual& residual, Beats& beats) {
  const BeatForm form = beats.form;
  const double strongest = beats.strongest();
  const std::vector<Beat> clear = clear_beats(beats, faintest_clear * strongest);
  std::vector<Beat> strong = clear;
  std::erase_if(strong,
                [&](const Beat& beat) { return beat.amplitude() <= clear_level * strongest; });
  const std::ptrdiff_t stride = std::ssize(strong) / most_width_fits + 1;
  const auto tells_width = [&](const Beat& beat) {
    const auto found = std::ranges::lower_bound(strong, beat.hz, {}, &Beat::hz);
    return found != strong.end() && found->hz == beat.hz && (found - strong.begin()) % stride == 0;
  };

  std::vector<const Beat*> by_pitch(beats.all.size());
  std::iota(by_pitch.begin(), by_pitch.end(), beats.all.data());
  std::ranges::stable_sort(by_pitch, {}, &Beat::hz);
  std::vector<Beat> fitted;
  fitted.reserve(by_pitch.size());
  std::vector<double> widths;
  Baseband band;
  for (const Beat* beat : by_pitch) {
    if (band.samples.empty() || beat->hz - band.carrier_hz > form.lobe_hz() * 0.75)
      band = residual.band(beat->hz + form.lobe_hz() / 2, form);
    BeatFit fit(band, form, *beat);
    const auto hz =
        stands_alone(beats, *beat) ? std::nullopt : known_pitch(*beat, clear, form.lobe_hz());
    if (hz) fit.move_to(*hz);
    fit.improve(hz ? BeatFit::Free::time : BeatFit::Free::pitch);
    replace_beat(band, form, *beat, fit.beat());
    fitted.push_back(fit.beat());
    if (tells_width(*beat)) {
      fit.improve(BeatFit::Free::width);
      widths.push_back(fit.form().width_hz);
    }
  }
  beats.all = std::move(fitted);
  if (!widths.empty()) beats.form.width_hz = median(widths);
  beats.merge(same_beat);
}

}  // namespace beatsynth

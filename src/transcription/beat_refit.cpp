// One step towards the beats that leave the least of a passage.
#include "transcription/beats.hpp"

#include <cmath>
#include <utility>

#include "base/numbers.hpp"
#include "transcription/beat_run.hpp"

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

// Notes are even if this share of the clear ones lie within a tolerance of one amplitude.
constexpr double even_tolerance = 0.08;
constexpr double least_even_share = 0.6;
// The repeats of a run are at most this many lobes apart.
constexpr double run_gap_lobes = 2;

bool is_even(const Beat& beat, double amplitude) {
  return std::abs(beat.amplitude() / amplitude - 1) < even_tolerance;
}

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

double pitch_reach_hz(double hz, double lobe_hz) {
  return std::min(pitch_reach_lobes * lobe_hz, pitch_reach_share * hz);
}

// Two quick repeats look much like other beats beside their pitch. So a beat that has neighbours
// takes the pitch of the nearest clear one.
std::optional<double> nearest_pitch(const Beat& beat, std::span<const Beat> clear, double lobe_hz) {
  const double reach_hz = pitch_reach_hz(beat.hz, lobe_hz);
  const std::span near(std::ranges::lower_bound(clear, beat.hz - reach_hz, {}, &Beat::hz),
                       std::ranges::lower_bound(clear, beat.hz + reach_hz, {}, &Beat::hz));
  if (near.empty()) return std::nullopt;
  return std::ranges::min(near, {}, [&](const Beat& other) { return std::abs(other.hz - beat.hz); })
      .hz;
}

std::optional<double> known_pitch(const Beat& beat, const Beats& beats,
                                  std::span<const Beat> clear) {
  const auto hz = nearest_pitch(beat, beats.clusters, beats.form.lobe_hz());
  return hz ? hz : nearest_pitch(beat, clear, beats.form.lobe_hz());
}

// Removes and returns the beats near `hz` that follow each other closely around `time_s`.
std::vector<Beat> take_run(std::vector<Beat>& beats, double time_s, double hz, double lobe_hz) {
  const auto is_off_pitch = [&](const Beat& beat) {
    return std::abs(beat.hz - hz) > pitch_reach_hz(beat.hz, lobe_hz);
  };
  double from_s = 0;
  double to_s = -HUGE_VAL;
  for (const Beat& beat : beats) {
    if (is_off_pitch(beat)) continue;
    if ((beat.time_s - to_s) * lobe_hz > run_gap_lobes) {
      if (to_s >= time_s) break;
      from_s = beat.time_s;
    }
    to_s = beat.time_s;
  }
  std::vector<Beat> run;
  std::erase_if(beats, [&](const Beat& beat) {
    if (is_off_pitch(beat) || beat.time_s < from_s || beat.time_s > to_s) return false;
    run.push_back(beat);
    return true;
  });
  return run;
}

}  // namespace

double even_amplitude(const Beats& beats) {
  const std::vector<Beat> clear = clear_beats(beats, faintest_clear * beats.strongest());
  std::vector<double> amplitudes;
  amplitudes.reserve(clear.size());
  for (const Beat& beat : clear) amplitudes.push_back(beat.amplitude());
  if (amplitudes.empty()) return 0;
  const double amplitude = median(amplitudes);
  double even = 0;
  for (const Beat& beat : clear) even += is_even(beat, amplitude);
  return even >= least_even_share * static_cast<double>(clear.size()) ? amplitude : 0;
}

bool part_repeats(Residual& residual, Beats& beats) {
  const BeatForm& form = beats.form;
  const std::vector<Beat> clear = clear_beats(beats, faintest_clear * beats.strongest());
  const double amplitude = even_amplitude(beats);
  if (amplitude == 0) return false;

  bool has_changed = false;
  std::vector<Beat> open = std::exchange(beats.all, {});
  while (!open.empty()) {
    const Beat seed = std::ranges::max(open, {}, &Beat::amplitude);
    if (seed.amplitude() < clear_level * amplitude) break;
    const double hz = known_pitch(seed, beats, clear).value_or(seed.hz);
    std::vector<Beat> run = take_run(open, seed.time_s, hz, form.lobe_hz());
    if (run.empty()) break;
    const auto is_odd = [&](const Beat& beat) { return !is_even(beat, amplitude); };
    if (std::ranges::any_of(run, is_odd)) {
      if (auto even = fit_even_run(residual.band(hz, form), form, run, hz, amplitude)) {
        run = std::move(*even);
        has_changed = true;
      }
    }
    beats.all.insert(beats.all.end(), run.begin(), run.end());
  }
  beats.all.insert(beats.all.end(), open.begin(), open.end());
  std::ranges::stable_sort(beats.all, {}, &Beat::time_s);
  return has_changed;
}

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

  std::vector<Beat> fitted;
  fitted.reserve(beats.all.size());
  std::vector<double> widths;
  Baseband band;
  for (const Beat* beat : beats.by_pitch()) {
    if (band.samples.empty() || beat->hz - band.carrier_hz > form.lobe_hz() * 0.75)
      band = residual.band(beat->hz + form.lobe_hz() / 2, form);
    BeatFit fit(band, form, *beat);
    const auto hz = stands_alone(beats, *beat) ? std::nullopt : known_pitch(*beat, beats, clear);
    if (hz) fit.move_to(*hz);
    fit.improve(hz ? BeatFit::Free::time : BeatFit::Free::pitch);
    replace_beat(band, form, *beat, fit.beat());
    fitted.push_back(fit.beat());
    if (beats.clusters.empty() && tells_width(*beat)) {
      fit.improve(BeatFit::Free::width);
      widths.push_back(fit.form().width_hz);
    }
  }
  beats.all = std::move(fitted);
  if (!widths.empty()) beats.form.width_hz = median(widths);
  beats.merge(same_beat);
}

}  // namespace beatsynth

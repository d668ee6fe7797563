// Tells soft notes from the faint beats that only patch up the side lobes of strong ones.
#include "transcription/beats.hpp"

#include <cmath>
#include <numbers>

namespace beatsynth {
namespace {

// A note's amplitude is this many times the residual's RMS within so many lobes of it.
constexpr double least_contrast = 3;
constexpr double surrounding_lobes = 4;
// Faint beats in a row, or beside a strong one, can patch up an error together and leave little. In
// a strong note's cluster they need more contrast, and most of all off its pitch, since a cluster
// that is fitted badly leaves steady tones at its edges.
constexpr double row_level = 0.15;
constexpr Nearness row_reach{3.2, 0.6};
constexpr double on_pitch_lobes = 0.1;
constexpr double least_contrast_on_pitch = 8;
constexpr double least_contrast_off_pitch = 60;
// Beats this many lobes apart in pitch are measured in the same band.
constexpr double same_band_lobes = 0.2;
// A beat that is fitted to side lobes can exceed their envelope by this factor.
constexpr double side_lobe_slack = 1.5;

double rms_around(const Baseband& band, const BeatForm& form, const Beat& beat) {
  const auto [first, end] = samples_around(band, form, beat.time_s, surrounding_lobes);
  double power = 0;
  for (std::ptrdiff_t i = first; i < end; ++i) power += std::norm(band.samples[i]);
  return std::sqrt(power / std::max(1.0, static_cast<double>(end - first)));
}

// In a loop, the side lobes of the last beats go on at the start, and those of the first at the
// end. The fit knows nothing of that. Their envelope is 1 / (pi * lobes).
double side_lobes_across_seam(const Beats& beats, const Beat& beat) {
  double sum = 0;
  for (const Beat& source : beats.all) {
    const double apart_s = std::abs(source.time_s - beat.time_s);
    if (apart_s < beats.length_s / 2 || std::abs(source.hz - beat.hz) > beats.form.width_hz ||
        beat.amplitude() > loudest_leftover * source.amplitude())
      continue;
    const double lobes = (beats.length_s - apart_s) * beats.form.width_hz;
    sum += source.amplitude() / (std::numbers::pi * std::max(lobes, 1.0));
  }
  return sum;
}

bool may_be_patch(const Beats& beats, const Beat& beat, double strongest) {
  const auto is_faint = [&](const Beat& other) {
    return other.amplitude() < row_level * strongest;
  };
  const auto is_tone = [&](const Beat& other) {
    return other.amplitude() < loudest_leftover * strongest && beats.is_steady(other);
  };
  return beats.mends(beat) || is_tone(beat) || beats.has_neighbour(beat, row_reach, is_tone) ||
         (is_faint(beat) && beats.has_neighbour(beat, row_reach, is_faint));
}

double needed_contrast(const Beats& beats, const Beat& beat, double strongest) {
  if (!may_be_patch(beats, beat, strongest)) return least_contrast;
  double nearest_hz = HUGE_VAL;
  for (const Beat& other : beats.all) {
    if (std::abs(other.hz - beat.hz) < nearest_hz &&
        beat.amplitude() < loudest_leftover * other.amplitude())
      nearest_hz = std::abs(other.hz - beat.hz);
  }
  if (nearest_hz > beats.form.width_hz) return least_contrast;
  return nearest_hz < on_pitch_lobes * beats.form.width_hz ? least_contrast_on_pitch
                                                           : least_contrast_off_pitch;
}

}  // namespace

void mark_leftovers(Residual& residual, Beats& beats) {
  const BeatForm& form = beats.form;
  const double strongest = beats.strongest();
  Baseband band;
  for (Beat* const beat : beats.by_pitch()) {
    if (beat->amplitude() > loudest_leftover * strongest) continue;
    if (band.samples.empty() || beat->hz - band.carrier_hz > same_band_lobes * form.lobe_hz())
      band = residual.matches(beat->hz, form);
    const double floor = needed_contrast(beats, *beat, strongest) * rms_around(band, form, *beat);
    beat->is_leftover =
        beat->amplitude() < std::max(floor, side_lobe_slack * side_lobes_across_seam(beats, *beat));
  }
}

}  // namespace beatsynth

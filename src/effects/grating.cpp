#include "effects/grating.hpp"

#include <algorithm>
#include <cmath>

#include "base/callbacks.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/random.hpp"
#include "dsp/phase.hpp"
#include "effects/looped_partial.hpp"
#include "effects/tone.hpp"
#include "synth/timbre.hpp"
#include "synth/tuning.hpp"
#include "table/rows.hpp"

namespace beatsynth {
namespace {

void require_one_or_each(const std::vector<double>& values, std::string_view what,
                         std::size_t partials) {
  if (values.size() == 1 || values.size() == partials) return;
  throw OptionError(formatted("there are {} for {}; give one, or one for each",
                              counted(values.size(), what), counted(partials, "harmonic")));
}

double value_for(const std::vector<double>& values, std::size_t partial) {
  return values[values.size() == 1 ? 0 : partial];
}

// With the silent ones, so that ratios and steps count partials as the user wrote them.
std::vector<Partial> checked_partials(const Grating& grating) {
  require_pitch(grating.pitch_hz, grating.timing);
  if (grating.is_noise && grating.amplitude_ratios.size() + grating.phase_steps_rad.size() != 2)
    throw OptionError("noise has no harmonics, and takes one amplitude ratio and one phase step");
  std::vector<Partial> partials = partials_at(grating.timbre, grating.pitch_hz);
  require_one_or_each(grating.phase_steps_rad, "phase step", partials.size());
  require_one_or_each(grating.amplitude_ratios, "amplitude ratio", partials.size());
  for (const double step : grating.phase_steps_rad)
    require_between("a phase step", step, -limits::max_ratio, limits::max_ratio);
  const double steps = std::max(1.0, static_cast<double>(grating.tones) - 1);
  for (const double ratio : grating.amplitude_ratios)
    require_between("the amplitude ratio", ratio, 0, std::pow(limits::max_ratio, 1 / steps));
  return partials;
}

PeakTimes peak_times(const Grating& grating, double ratio, std::size_t partial) {
  return {ratio * static_cast<double>(grating.spacing),
          -value_for(grating.phase_steps_rad, partial) / two_pi, grating.tones};
}

/// Draws the tones' fundamentals, and what sets each of their cosines apart.
class ToneRow {
 public:
  ToneRow(const Grating& grating, const Warn& warn) : grating_(grating), random_(grating.seed) {
    const double seconds = grating.timing.seconds();
    const double half_span =
        static_cast<double>(grating.spacing) * (static_cast<double>(grating.tones) - 1) / 2;
    first_bin_ = std::ceil(grating.pitch_hz * seconds - half_span - 0.5 - bin_slack);
    mean_bin_ = first_bin_ + half_span;
    if (!grating.is_noise) warn_of_mistuning(grating.pitch_hz, mean_bin_ / seconds, seconds, warn);
  }

  /// These two are without any mistuning.
  [[nodiscard]] double first_bin() const { return first_bin_; }
  [[nodiscard]] double mean_bin() const { return mean_bin_; }

  double draw_bin(double tone) {
    const auto reach = static_cast<double>(grating_.mistuning);
    const double bin = first_bin_ + tone * static_cast<double>(grating_.spacing) +
                       std::floor(random_() * (2 * reach + 1)) - reach;
    if (bin <= 0 || 2 * bin >= static_cast<double>(grating_.timing.frames)) ++lost_tones_;
    return bin;
  }

  /// Both are always drawn, so that one kind of randomness does not change with another.
  std::complex<double> draw_scatter() {
    const double amplitude = random_();
    const double turns = random_();
    return (grating_.random_amplitudes ? amplitude : 1) *
           (grating_.random_phases ? unit_phasor(turns) : 1);
  }

  /// Eqs. 20a and 20b.
  [[nodiscard]] std::complex<double> factor(double tone, std::size_t partial) const {
    return std::polar(std::pow(value_for(grating_.amplitude_ratios, partial), tone),
                      tone * value_for(grating_.phase_steps_rad, partial));
  }

  void warn_of_lost_tones(const Warn& warn) const {
    if (lost_tones_ == 0) return;
    warn(formatted("{} of {} {} not between 0 Hz and half the sample rate", lost_tones_,
                   counted(grating_.tones, "fundamental"), lost_tones_ == 1 ? "is" : "are"));
  }

 private:
  const Grating& grating_;
  UniformRandom random_;
  double first_bin_;
  double mean_bin_;
  std::int64_t lost_tones_ = 0;
};

// Each cosine of the noise goes to its nearest bin. The tones then keep their phases near the seam
// on both sides, so the bands that fall in the loop's first half rise again in its second.
Table noise_table(const Grating& grating, ToneRow& row, const Progress& progress) {
  Table table(grating.timing);
  const std::int64_t end_bin = (grating.timing.frames + 1) / 2;
  const std::int64_t first_bin =
      std::llround(std::ceil(lowest_audible_hz * grating.timing.seconds()));
  if (first_bin >= end_bin || row.mean_bin() <= 0) throw NothingPlayable(grating.timing);
  require_between("the number of cosines", static_cast<double>(end_bin - 1), 0,
                  limits::max_table_rows);
  const auto components = static_cast<double>(end_bin - first_bin);
  require_between("the number of the noise's cosines in all tones",
                  components * static_cast<double>(grating.tones), 0, limits::max_noise_components);
  table.cycles.append_bins(1, end_bin);
  fit_phasors(table);
  // One tone then has the power of a cosine at full scale.
  table.full_scale = std::sqrt(components);

  std::complex<double>* const sums = table.channels[0].doubles();
  const bool scatters = grating.random_amplitudes || grating.random_phases;
  for (std::int64_t index = 0; index < grating.tones; ++index) {
    const auto tone = static_cast<double>(index);
    if (progress) progress(tone / static_cast<double>(grating.tones));
    const double speed = row.draw_bin(tone) / row.mean_bin();
    const std::complex<double> factor = row.factor(tone, 0);
    for (std::int64_t bin = first_bin; bin < end_bin; ++bin) {
      const double moved = nearest_whole(speed * static_cast<double>(bin));
      if (moved < 1 || moved >= static_cast<double>(end_bin)) continue;
      const auto phasor = times(factor, unit_phasor(random_at(grating.seed * end_bin + bin)));
      sums[static_cast<std::int64_t>(moved) - 1] +=
          scatters ? times(phasor, row.draw_scatter()) : phasor;
    }
  }
  return table;
}

Table partials_table(const Grating& grating, std::span<const Partial> partials, ToneRow& row,
                     const Progress& progress) {
  require_rows(static_cast<double>(grating.tones) * static_cast<double>(partials.size()));
  Table table(grating.timing);
  table.reserve(grating.tones * partials.size());
  std::vector<std::vector<OffBinCosine>> off_bins(partials.size());
  // Sorting the rows takes about as long as making them.
  const Progress making = part_of(progress, 0, 0.5);
  for (std::int64_t index = 0; index < grating.tones; ++index) {
    report_step(making, index, grating.tones);
    const auto tone = static_cast<double>(index);
    const double above_first = row.draw_bin(tone) - row.first_bin();
    for (std::size_t i = 0; i < partials.size(); ++i) {
      const std::complex<double> scatter = row.draw_scatter();
      const Partial& partial = partials[i];
      if (partial.amplitude == 0) continue;
      const std::complex<double> phasor = phasor_of(partial) * row.factor(tone, i) * scatter;
      const double cycles =
          std::rint(row.first_bin() * partial.ratio) + above_first * partial.ratio;
      if (is_nearly_whole(cycles)) {
        table.append(std::rint(cycles), {phasor});
      } else if (cycles > 0 && 2 * cycles < static_cast<double>(grating.timing.frames)) {
        off_bins[i].push_back({cycles, phasor});
      }
    }
  }

  double sidebands = 0;
  for (std::size_t i = 0; i < partials.size(); ++i) {
    if (off_bins[i].empty()) continue;
    const PeakTimes peaks = peak_times(grating, partials[i].ratio, i);
    sidebands += 2 * peaks.sideband_bins() * static_cast<double>(off_bins[i].size());
    require_between("the number of the inharmonic partials' sidebands", sidebands, 0,
                    limits::max_sidebands);
    append_looped(off_bins[i], peaks, table);
  }
  return finished(std::move(table));
}

}  // namespace

Table grating_table(const Grating& grating, const Warn& warn, const Progress& progress) {
  const std::vector<Partial> partials = checked_partials(grating);
  warn_of_steady_partials(grating.timbre, warn);
  ToneRow row(grating, warn);
  Table table = grating.is_noise ? noise_table(grating, row, progress)
                                 : partials_table(grating, partials, row, progress);
  row.warn_of_lost_tones(warn);
  return table;
}

std::vector<Maximum> grating_melody(const Grating& grating) {
  if (grating.is_noise) throw OptionError("noise has no harmonics whose peaks could be listed");
  const std::vector<Partial> partials = checked_partials(grating);
  std::vector<Maximum> maxima;
  for (std::size_t i = 0; i < partials.size() && grating.tones > 1; ++i) {
    const double ratio = partials[i].ratio;
    if (partials[i].amplitude == 0 || 2 * ratio * grating.pitch_hz >= grating.timing.rate_hz)
      continue;
    const PeakTimes peaks = peak_times(grating, ratio, i);
    require_between("the number of peaks", peaks.count() + static_cast<double>(maxima.size()), 0,
                    limits::max_notes);
    for (int order = 0; order < peaks.count(); ++order)
      maxima.push_back({std::fmod(peaks.time(order), 1) * grating.timing.seconds(), ratio});
  }
  std::ranges::stable_sort(maxima, {}, &Maximum::time_s);
  return maxima;
}

std::string format_melody(const Grating& grating, const Warn& warn, const Progress& progress) {
  if (grating.random_phases || grating.mistuning > 0) {
    warn("the melody is that of the grating without its random phases and mistuning");
  }
  std::string text = "time_s,harmonic\n";
  const std::vector<Maximum> melody = grating_melody(grating);
  for (std::size_t i = 0; i < melody.size(); ++i) {
    report_step(progress, i, melody.size());
    text += formatted("{:.6f},{}\n", melody[i].time_s, melody[i].harmonic);
  }
  return text;
}

}  // namespace beatsynth

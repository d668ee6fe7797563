#include "effects/grating.hpp"

#include <algorithm>
#include <cmath>

#include "base/callbacks.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/random.hpp"
#include "dsp/phase.hpp"
#include "synth/timbre.hpp"
#include "synth/tuning.hpp"
#include "table/rows.hpp"

namespace beatsynth {
namespace {

void require_pitch(double hz, Timing timing) {
  if (hz > 0 && hz < timing.rate_hz / 2.0) return;
  throw OptionError(
      formatted("the pitch must lie between 0 and {:g} Hz, half the sample rate, not at {:g}",
                timing.rate_hz / 2.0, hz));
}

void require_rows(double rows) {
  require_between("the number of cosines", rows, 0, limits::max_tone_rows);
}

// With the silent ones, so that phase steps count partials as the user wrote them.
std::vector<Partial> checked_partials(const Grating& grating) {
  require_pitch(grating.pitch_hz, grating.timing);
  std::vector<Partial> partials = partials_at(grating.timbre, grating.pitch_hz);
  const std::size_t steps = grating.phase_steps_rad.size();
  if (steps != 1 && steps != partials.size()) {
    throw OptionError(formatted("there are {} phase steps for {}; give one, or one for each", steps,
                                counted(partials.size(), "harmonic")));
  }
  for (const double step : grating.phase_steps_rad)
    require_between("a phase step", step, -limits::max_ratio, limits::max_ratio);
  return partials;
}

double phase_step(const Grating& grating, std::size_t partial) {
  return grating.phase_steps_rad[grating.phase_steps_rad.size() == 1 ? 0 : partial];
}

}  // namespace

Table tone_table(const std::vector<double>& pitches_hz, const Timbre& timbre, Timing timing,
                 bool exact_pitch, const Warn& warn) {
  Table table(timing, 1, !exact_pitch);
  const auto place = [&](double cycles) { return exact_pitch ? cycles : std::rint(cycles); };
  for (const double hz : pitches_hz) {
    require_pitch(hz, timing);
    const double cycles = place(hz * timing.seconds());
    warn_of_mistuning(hz, cycles / timing.seconds(), timing.seconds(), warn);
    for (const Partial& partial : partials_at(timbre, hz)) {
      if (partial.amplitude != 0) table.append(place(cycles * partial.ratio), {phasor_of(partial)});
    }
    require_rows(static_cast<double>(table.size()));
  }
  for (const double hz : pitches_hz) {
    const auto shares_bin = [&](double other) {
      return other > hz && place(other * timing.seconds()) == place(hz * timing.seconds());
    };
    if (std::ranges::any_of(pitches_hz, shares_bin)) {
      warn({formatted("a loop of {:g} s cannot part {:g} Hz from its neighbour; a longer loop can",
                      timing.seconds(), hz),
            {Remedy::use_exact_pitch}});
    }
  }
  return finished(std::move(table));
}

Table grating_table(const Grating& grating, const Warn& warn, const Progress& progress) {
  const std::vector<Partial> partials = checked_partials(grating);
  const auto tones = static_cast<double>(grating.tones);
  const auto spacing = static_cast<double>(grating.spacing);
  require_rows(tones * static_cast<double>(partials.size()));
  require_between("the amplitude ratio", grating.amplitude_ratio, 0,
                  std::pow(limits::max_ratio, 1 / std::max(1.0, tones - 1)));
  const double seconds = grating.timing.seconds();
  const double half_span = spacing * (tones - 1) / 2;
  const double first_bin = std::ceil(grating.pitch_hz * seconds - half_span - 0.5 - 1e-9);
  warn_of_mistuning(grating.pitch_hz, (first_bin + half_span) / seconds, seconds, warn);

  Table table(grating.timing);
  table.reserve(grating.tones * partials.size());
  UniformRandom random(grating.seed);
  std::int64_t lost_tones = 0;
  // Sorting the rows takes about as long as making them.
  const Progress making = part_of(progress, 0, 0.5);
  for (std::int64_t index = 0; index < grating.tones; ++index) {
    report_step(making, index, grating.tones);
    const auto tone = static_cast<double>(index);
    const auto reach = static_cast<double>(grating.mistuning);
    const double bin = first_bin + tone * spacing + std::floor(random() * (2 * reach + 1)) - reach;
    if (bin <= 0 || 2 * bin >= static_cast<double>(grating.timing.frames)) ++lost_tones;
    for (std::size_t i = 0; i < partials.size(); ++i) {
      // Always drawn, so that one kind of randomness does not change with another.
      const double amplitude = random();
      const double phase_rad = two_pi * random();
      Partial partial = partials[i];
      if (partial.amplitude == 0) continue;
      partial.amplitude *=
          std::pow(grating.amplitude_ratio, tone) * (grating.random_amplitudes ? amplitude : 1);
      partial.phase_rad += tone * phase_step(grating, i) + (grating.random_phases ? phase_rad : 0);
      table.append(std::rint(bin * partial.ratio), {phasor_of(partial)});
    }
  }
  if (lost_tones > 0) {
    warn(formatted("{} of {} {} not between 0 Hz and half the sample rate", lost_tones,
                   counted(grating.tones, "fundamental"), lost_tones == 1 ? "is" : "are"));
  }
  return finished(std::move(table));
}

std::vector<Maximum> grating_melody(const Grating& grating) {
  const std::vector<Partial> partials = checked_partials(grating);
  std::vector<Maximum> maxima;
  for (std::size_t i = 0; i < partials.size() && grating.tones > 1; ++i) {
    const double ratio = partials[i].ratio;
    if (partials[i].amplitude == 0 || 2 * ratio * grating.pitch_hz >= grating.timing.rate_hz)
      continue;
    const double per_loop = ratio * static_cast<double>(grating.spacing);
    require_between("the number of peaks", per_loop + static_cast<double>(maxima.size()), 0,
                    limits::max_notes);
    const double delay = -phase_step(grating, i) / two_pi;
    const double first = delay - std::floor(delay);
    for (int order = 0; first + order < per_loop; ++order) {
      maxima.push_back({(first + order) / per_loop * grating.timing.seconds(), ratio});
    }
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

int nearest_midi_key(double hz, double a4_hz) {
  const double key = hz > 0 ? hz_to_key(hz * standard_a4_hz / a4_hz) : 0;
  return static_cast<int>(std::lround(std::clamp(key, 0.0, highest_midi_key)));
}

}  // namespace beatsynth

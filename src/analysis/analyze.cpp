#include "analysis/analyze.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "analysis/steps.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "dsp/phase.hpp"

namespace beatsynth {
namespace {

// Four periods put a null halfway between harmonics too, where the noise is measured.
constexpr int measuring_periods = 4;
constexpr double measuring_hop_periods = 1;
constexpr int min_periods = 8;
// The clock follows the lowest harmonic within 15 dB of the strongest.
constexpr double guide_power = 0.03;
// A weak partial must stand 3 dB above the noise beside it. A strong one need not: jitter may
// have spread it that wide.
constexpr double min_power_over_noise = 2;
constexpr double strong_db = -12;
constexpr double absent_db = -70;
// Under vibrato the error of the clock leaks into a neighbour, at under -47 dB.
constexpr double leaked_power = 2e-5;
// A partial has a frequency of its own if its phase advances this evenly.
constexpr double min_coherence = 0.9;
constexpr int waveform_periods = 4;
constexpr int spectrum_periods = 16;

struct TrackedPartial {
  double ratio = 0;
  double noise_power = 0;
  /// The ratio at which it was tracked.
  double sought = 0;
  /// The partial over time, with its phase relative to the exact harmonic.
  Track track;
};

int guide_harmonic(const Excerpt& excerpt, const Clock& clock, int harmonics) {
  const Demodulator demodulator(excerpt.samples, clock, measuring_periods, measuring_hop_periods);
  std::vector<double> powers;
  for (int number = 1; number <= std::min(harmonics, coupled_partials); ++number)
    powers.push_back(mean_power(demodulator.track(number)));
  const double least = guide_power * std::ranges::max(powers);
  const auto guide = std::ranges::find_if(powers, [&](double power) { return power >= least; });
  return static_cast<int>(guide - powers.begin()) + 1;
}

// Makes the phases of a track that lies so far above its harmonic relative to that.
void refer_to_harmonic(Track& track, double above) {
  for (std::size_t i = 0; i < track.size(); ++i)
    track[i] *= unit_phasor(above * measuring_hop_periods * static_cast<double>(i));
}

// Each partial is sought one fundamental above the last, to follow a stiff string's sharp series.
std::vector<TrackedPartial> measure(const Excerpt& excerpt, const Clock& clock,
                                    double nyquist_ratio) {
  const Demodulator demodulator(excerpt.samples, clock, measuring_periods, measuring_hop_periods);
  std::vector<TrackedPartial> found;
  double sought = 1;
  double noise_below = mean_power(demodulator.track(0.5));
  for (int number = 1; number <= limits::max_analyzed_partials && sought < nyquist_ratio;
       ++number) {
    Track track = demodulator.track(sought);
    std::complex<double> advance;
    for (std::size_t i = 1; i < track.size(); ++i) advance += track[i] * std::conj(track[i - 1]);
    const double ratio = sought + std::arg(advance) / (two_pi * measuring_hop_periods);
    const double power = mean_power(track);
    const double noise_above = mean_power(demodulator.track(sought + 0.5));
    const double noise = std::sqrt(noise_below * noise_above);
    if (power > min_power_over_noise * noise &&
        std::abs(advance) > min_coherence * power * static_cast<double>(track.size() - 1)) {
      sought = ratio;
      track = demodulator.track(sought);
    }
    refer_to_harmonic(track, sought - number);
    found.push_back({ratio, noise, sought, std::move(track)});
    noise_below = noise_above;
    sought += 1;
  }
  return found;
}

void add_partials(Analysis& analysis, const std::vector<TrackedPartial>& found, double peak_power) {
  for (std::size_t i = 0; i < found.size(); ++i) {
    const TrackedPartial& partial = found[i];
    const double power = mean_power(partial.track);
    const double neighbour_power =
        std::max(i > 0 ? mean_power(found[i - 1].track) : 0,
                 i + 1 < found.size() ? mean_power(found[i + 1].track) : 0);
    const double level_db = 10 * std::log10(std::max(floor_power, power / peak_power));
    const bool stands_out = power > std::max(min_power_over_noise * partial.noise_power,
                                             leaked_power * neighbour_power);
    const bool present = level_db > (stands_out ? absent_db : strong_db);
    const int number = static_cast<int>(i) + 1;
    analysis.partials.push_back(
        {number, (present ? partial.ratio : number) * analysis.f0_hz, level_db, present});
  }
}

void add_phase_statistics(Analysis& analysis, const std::vector<TrackedPartial>& found) {
  const auto count = static_cast<int>(found.size());
  const int size = std::min(count, coupled_partials);
  const auto has = [&](int n) { return n <= count && analysis.partials[n - 1].present; };
  const auto track = [&](int n) -> const Track& { return found[n - 1].track; };
  analysis.coupling.assign(size, PartialMatrix::value_type(size));
  analysis.correlation = analysis.coupling;
  double sum = 0;
  int triples = 0;
  for (int j = 1; j <= size; ++j) {
    for (int k = j; k <= size; ++k) {
      if (!has(j) || !has(k)) continue;
      analysis.correlation[j - 1][k - 1] = analysis.correlation[k - 1][j - 1] =
          phase_correlation(track(j), track(k));
      if (!has(j + k)) continue;
      const double coupling = running_coupling(track(j), track(k), track(j + k)).back();
      analysis.coupling[j - 1][k - 1] = analysis.coupling[k - 1][j - 1] = coupling;
      if (j + k > coupled_partials) continue;
      sum += coupling;
      ++triples;
    }
  }
  if (triples > 0) analysis.qpc = sum / triples;
}

void add_bispectrum(Analysis& analysis, const std::vector<TrackedPartial>& found,
                    const Excerpt& excerpt, const Clock& clock) {
  const std::vector<float> residual = prediction_residual(excerpt, analysis.f0_hz);
  const Demodulator demodulator(residual, clock, measuring_periods, measuring_hop_periods);
  const int count = std::min(static_cast<int>(found.size()), 2 * coupled_partials);
  std::vector<Track> tracks(count);
  double power = 0;
  double present = 0;
  for (int i = 0; i < count; ++i) {
    tracks[i] = demodulator.track(found[i].sought);
    refer_to_harmonic(tracks[i], found[i].sought - (i + 1));
    if (!analysis.partials[i].present) continue;
    power += mean_power(tracks[i]);
    ++present;
  }

  analysis.bispectrum.assign(coupled_partials, PartialMatrix::value_type(coupled_partials));
  for (int j = 1; j <= coupled_partials && power > 0; ++j) {
    for (int k = 1; k <= coupled_partials && j + k <= count; ++k) {
      analysis.bispectrum[j - 1][k - 1] =
          bispectrum_at(tracks[j - 1], tracks[k - 1], tracks[j + k - 1]) /
          std::pow(power / present, 1.5);
    }
  }
}

/// The middle of each frame, and the periods by which the clock is then ahead of a steady one.
struct Wander {
  std::vector<double> samples;
  std::vector<double> leads;
};

Wander wander_of(const Clock& clock, std::size_t frames, double period_samples) {
  Wander wander{std::vector<double>(frames), std::vector<double>(frames)};
  for (std::size_t frame = 0; frame < frames; ++frame) {
    const double centre = clock.front() + measuring_periods / 2.0 +
                          measuring_hop_periods * static_cast<double>(frame);
    const auto at = std::ranges::lower_bound(clock, centre);
    wander.samples[frame] = static_cast<double>(at - clock.begin());
    wander.leads[frame] = *at - wander.samples[frame] / period_samples;
  }
  return wander;
}

// The clock follows the guide harmonic, which removes the phase variation that all partials share.
// This adds it back, since the correlation is meant to measure it.
void restore_wander(std::vector<TrackedPartial>& found, const Wander& wander) {
  for (std::size_t frame = 0; frame < wander.leads.size(); ++frame) {
    for (std::size_t i = 0; i < found.size(); ++i)
      found[i].track[frame] *= unit_phasor(static_cast<double>(i + 1) * wander.leads[frame]);
  }
}

// The tracks still follow the clock, against which their phases move slowly enough to be unwrapped.
Triplet follow_triplet(std::array<int, 2> pair, const Analysis& analysis,
                       const std::vector<TrackedPartial>& found, const Wander& wander,
                       const Warn& warn) {
  Triplet triplet{{pair[0], pair[1], pair[0] + pair[1]}};
  if (triplet.partials[2] > std::ssize(found))
    throw Error(formatted("{}: partial {} of the triplet lies above half the sample rate",
                          analysis.name, triplet.partials[2]));
  const auto track = [&](int i) -> const Track& { return found[triplet.partials[i] - 1].track; };
  for (int i = 0; i < 3; ++i) {
    const int number = triplet.partials[i];
    if (!analysis.partials[number - 1].present && (i != 1 || pair[0] != pair[1]))
      warn(formatted("{}: partial {} is absent, so the triplet follows the noise in its place",
                     analysis.name, number));
    triplet.phases_rad[i] = unwrapped_phases(track(i));
    for (std::size_t frame = 0; frame < wander.leads.size(); ++frame)
      triplet.phases_rad[i][frame] += two_pi * number * (wander.leads[frame] - wander.leads[0]);
  }

  const auto& [first, second, sum] = triplet.phases_rad;
  for (std::size_t frame = 0; frame < wander.samples.size(); ++frame) {
    triplet.times_s.push_back(analysis.from_s + wander.samples[frame] / analysis.rate_hz);
    triplet.difference_rad.push_back(first[frame] + second[frame] - sum[frame]);
  }
  triplet.coupling = running_coupling(track(0), track(1), track(2));
  return triplet;
}

void add_views(Analysis& analysis, const Excerpt& excerpt) {
  const double period = excerpt.rate_hz / analysis.f0_hz;
  const std::size_t length = excerpt.samples.size();
  const std::size_t shown = std::min(length, static_cast<std::size_t>(waveform_periods * period));
  const auto middle = std::span(excerpt.samples).subspan((length - shown) / 2, shown);
  analysis.waveform.assign(middle.begin(), middle.end());
  const auto window = static_cast<int>(std::min(
      std::bit_floor(length), std::bit_ceil(static_cast<std::size_t>(spectrum_periods * period))));
  analysis.spectrum_db = power_spectrum_db(excerpt, window);
  analysis.spectrum_bin_hz = 1.0 * excerpt.rate_hz / window;
}

void check(const AnalysisOptions& options, int rate_hz) {
  require_between("the start of the sustain", options.from_s.value_or(0), 0, limits::max_seconds);
  require_between("the end of the sustain", options.to_s.value_or(0), 0, limits::max_seconds);
  if (options.to_s && *options.to_s <= options.from_s.value_or(0))
    throw OptionError("the end of the sustain must come after its start");
  if (options.f0_hz)
    require_between("the fundamental", *options.f0_hz, limits::min_f0_hz, rate_hz / 2.0);
  const auto [j, k] = options.triplet.value_or(std::array{1, 1});
  if (j < 1 || k < 1 || j > limits::max_analyzed_partials - k)
    throw OptionError(formatted("a triplet's two partials count from 1, and add up to at most {}",
                                limits::max_analyzed_partials));
}

}  // namespace

Analysis analyze(Recording& recording, const AnalysisOptions& options, const Warn& warn) {
  check(options, recording.rate_hz());
  const Excerpt excerpt =
      read_sustain(recording, options.from_s, options.to_s, warn, options.progress);
  const auto no_pitch = [&](std::string_view cause, Remedy remedy = Remedy::none) {
    return Error(formatted("{}: no pitch found: {}", recording.name(), cause), {remedy});
  };
  if (std::ranges::all_of(excerpt.samples, [](float sample) { return sample == 0; }))
    throw no_pitch("there is only silence");
  std::optional<double> rough_hz = options.f0_hz ? options.f0_hz : estimate_f0_hz(excerpt);
  if (!rough_hz) rough_hz = lowest_line_hz(excerpt);
  if (!rough_hz) throw no_pitch("this is not one steady note", Remedy::choose_sustain);
  const double nyquist_hz = excerpt.rate_hz / 2.0;
  const double seconds = static_cast<double>(excerpt.samples.size()) / excerpt.rate_hz;
  if (*rough_hz * seconds < min_periods) throw no_pitch("the note is too short");
  if (*rough_hz >= nyquist_hz) throw no_pitch("the sample rate is too low");

  Clock clock = steady_clock(excerpt.samples.size(), *rough_hz / excerpt.rate_hz);
  lock_clock(clock, excerpt.samples,
             guide_harmonic(excerpt, clock, static_cast<int>(nyquist_hz / *rough_hz)));
  // The clock is not locked at its very ends.
  const auto edge = static_cast<std::size_t>(measuring_periods / 2.0 * excerpt.rate_hz / *rough_hz);
  const std::size_t last = clock.size() - 1 - edge;
  const double period = static_cast<double>(last - edge) / (clock[last] - clock[edge]);

  Analysis analysis;
  analysis.name = recording.name();
  analysis.rate_hz = excerpt.rate_hz;
  analysis.from_s = excerpt.from_s;
  analysis.to_s = excerpt.from_s + seconds;
  analysis.f0_hz = excerpt.rate_hz / period;
  std::vector<TrackedPartial> found = measure(excerpt, clock, nyquist_hz / analysis.f0_hz);
  double peak_power = 0;
  for (const TrackedPartial& partial : found)
    peak_power = std::max(peak_power, mean_power(partial.track));
  if (peak_power == 0) throw no_pitch("no partial can be measured");
  add_partials(analysis, found, peak_power);
  if (options.measures_bispectrum) add_bispectrum(analysis, found, excerpt, clock);
  const Wander wander = wander_of(clock, found.front().track.size(), period);
  if (options.triplet)
    analysis.triplet = follow_triplet(*options.triplet, analysis, found, wander, warn);
  restore_wander(found, wander);
  add_phase_statistics(analysis, found);
  add_views(analysis, excerpt);
  return analysis;
}

}  // namespace beatsynth

// Takes a passage apart into Risset beats, the strongest first, until little is left.
#include "transcription/beats.hpp"

#include <cmath>
#include <numbers>
#include <utility>

#include "music/pitch.hpp"

namespace beatsynth {
namespace {

// Each round takes the beats above half the strongest that is left, which no side lobe reaches.
constexpr double round_share = 0.5;
constexpr int most_rounds = 10;
constexpr int passes_per_round = 3;
constexpr double faintest_beat = 0.025;
// The share of its amplitude that a beat shows if it is cut in half and lies between two bands.
constexpr double least_match = 0.4;
// A beat between two bands shows in both.
constexpr Nearness same_top{0.8, 1.25};
constexpr Nearness faint_row{1.5, 0.7};
constexpr double faint_row_level = 0.1;
// In lobes: a beat further outside the passage shows too little of itself to be fitted.
constexpr double furthest_outside = 0.3;
constexpr double most_beats_per_s = 400;

// The most of a passage's energy that beats may leave unexplained. Many a short note is nearly a
// smooth beat, but only a true plain beat has side lobes, which show even through a room.
constexpr double most_left_by_smooth = 0.015;
constexpr double most_left_by_plain = 0.08;
// Beats in a room leave more than this. Its echoes would pass for close repeats.
constexpr double most_left_when_dry = 0.045;
// If a form leaves less than this, no other is tried.
constexpr double little_left = 0.015;
// The most that the beats above half the strongest may leave, even if they are a sawtooth's.
constexpr double most_left_at_first = 0.6;
constexpr double most_crowded = 0.4;
// The share of the mending that is not expected to vanish once close repeats are parted.
constexpr double lasting_mending = 0.5;
// The excerpt that is tried first may leave more, since its ends cut off a larger share of beats.
constexpr std::ptrdiff_t probe_samples = std::ptrdiff_t{12} * passage_rate_hz;
constexpr double probe_slack = 0.04;
// Fewer beats may leave this much more: as a factor, and as a share.
constexpr double thinning_slack = 1.5;
constexpr double least_slack = 0.001;
// A second part's least energy and greatest width, relative to the first.
constexpr double least_second_part = 0.005;
constexpr double widest_second_part = 0.7;

// The least amplitude of a beat, relative to the strongest. Near the passage's ends, it must exceed
// the side lobes of beats outside.
double least_level(const Beats& beats, double time_s) {
  const double lobes = std::max(beats.lobes_inside(time_s), 0.0);
  return std::max(faintest_beat,
                  (beats.form.tapers ? std::exp(-lobes) : 1) / (std::numbers::pi * (lobes + 2.5)));
}

// Finds candidates: the maxima over time in each frequency band, where no beat is known yet.
std::vector<Beat> find_tops(Residual& residual, const Beats& known) {
  const BeatForm& form = known.form;
  const double strongest = known.strongest();
  Beats tops{form};
  double least = faintest_beat * strongest;
  for (int band = 0; band < 2 * (top_beat_hz - lowest_audible_hz) / form.lobe_hz(); ++band) {
    const double hz = lowest_audible_hz + band * form.lobe_hz() / 2;
    if (residual.amplitude_bound(hz, form) < least) continue;
    const Baseband matches = residual.matches(hz, form);
    const auto power = [&](std::ptrdiff_t i) {
      const bool is_inside = i >= 0 && i < std::ssize(matches.samples);
      return is_inside ? std::norm(std::complex<double>(matches.samples[i])) : 0;
    };
    for (int i = 0; i < std::ssize(matches.samples); ++i) {
      if (power(i) <= std::max(least * least, power(i - 1)) || power(i) < power(i + 1)) continue;
      const Beat top{i / matches.rate_hz, hz, std::sqrt(power(i))};
      if (top.amplitude() < least_match * least_level(known, top.time_s) * strongest ||
          known.has_neighbour(top, same_beat, [](const Beat&) { return true; }))
        continue;
      tops.all.push_back(top);
      least = std::max(least, round_share * top.amplitude());
    }
  }
  std::erase_if(tops.all, [&](const Beat& top) { return top.amplitude() < least; });
  tops.merge(same_top);
  return tops.all;
}

// A width that is slightly off leaves a tone at a cluster's edge, which is a row of faint beats.
void drop_doubtful(Beats& beats) {
  const double strongest = beats.strongest();
  std::vector<Beat> kept;
  for (const Beat& beat : beats.all) {
    const bool is_in_row = beat.amplitude() < faint_row_level * strongest &&
                           beats.has_neighbour(beat, faint_row, [](const Beat&) { return true; });
    if (!is_in_row && beat.hz > lowest_audible_hz &&
        beats.lobes_inside(beat.time_s) > -furthest_outside &&
        beat.amplitude() > least_level(beats, beat.time_s) * strongest)
      kept.push_back(beat);
  }
  beats.all = std::move(kept);
}

// A steady tone is the top of one long beat, and a note at the very start the second half of one.
bool shows_a_rise(const Beats& beats) {
  return std::ranges::any_of(
      beats.all, [&](const Beat& beat) { return beat.time_s * beats.form.lobe_hz() > 1; });
}

struct Pursuit {
  std::optional<Beats> best{};
  double left = 1;
};

// Returns the share of the energy that true beats leave, or 1 for a hopeless case.
double settle(Residual& residual, Beats& beats) {
  double left = 1;
  for (int pass = 0; pass < passes_per_round; ++pass) {
    refit(residual, beats);
    drop_doubtful(beats);
    left = residual.take_out(beats.form, beats.all);
    if (!shows_a_rise(beats) || left > most_left_at_first) return 1;
  }
  const auto [crowded, mending] = beats.crowding();
  // Close repeats crowd each other too. Clusters and even notes show that they are no mesh.
  if (!beats.clusters.empty() && even_amplitude(beats) > 0) return left + lasting_mending * mending;
  return crowded > most_crowded ? 1 : left + mending;
}

// Adds beats to those given, which the residual must already lack. Records the best result that
// leaves at most `slack` more than the usual share.
void pursue(Residual& residual, Beats beats, double slack, Pursuit& pursuit) {
  const double most_left = slack + (beats.form.tapers ? most_left_by_smooth : most_left_by_plain);
  for (int round = 0; round < most_rounds; ++round) {
    const std::size_t known = beats.all.size();
    for (const Beat& top : find_tops(residual, beats)) beats.all.push_back({top.time_s, top.hz});
    if (static_cast<double>(beats.all.size()) > most_beats_per_s * (beats.length_s + 1)) return;
    std::ranges::stable_sort(beats.all, {}, &Beat::time_s);
    const double left = settle(residual, beats);
    if (left < std::min(most_left, pursuit.left)) pursuit = {beats, left};
    if (left >= 1 || beats.all.size() <= known) return;
  }
}

// Two quick repeats in step look like one beat between them, which is taken first, and two more
// then make up the rest. So this tries without the middles; a true one comes back.
Beats without_middles(Residual& residual, const Beats& best, double left) {
  Beats thinned = best;
  thinned.drop_middles();
  if (thinned.all.size() == best.all.size()) return best;
  residual.take_out(thinned.form, thinned.all);
  for (int round = 0; round < 2; ++round) settle(residual, thinned);
  Pursuit again{best, thinning_slack * left + least_slack};
  pursue(residual, thinned, 0, again);
  return again.best.value_or(best);
}

Pursuit pursue_clusters(Residual& residual, const Beats& clusters, double slack) {
  Pursuit pursuit{{}, slack + most_left_when_dry};
  pursue(residual, clusters, slack, pursuit);
  return pursuit;
}

Pursuit try_forms(Passage passage, Residual& residual, double slack) {
  Pursuit pursuit;
  bool is_whole = true;
  for (const BeatForm& form : guess_beat_forms(passage, residual)) {
    if (!std::exchange(is_whole, false)) residual.restore();
    pursue(residual, {form, seconds_of(passage)}, slack, pursuit);
    if (pursuit.left < little_left) return pursuit;
  }
  if (const std::optional<Beats> clusters = find_clusters(passage)) {
    if (!is_whole) residual.restore();
    Pursuit other = pursue_clusters(residual, *clusters, slack);
    // A wrong width can leave less, by fitting close repeats with too many beats.
    if (other.best && (!pursuit.best || even_amplitude(*other.best) > 0)) return other;
  }
  return pursuit;
}

// Most recordings are not made of beats. The seconds around the loudest sample show that quickly.
bool may_be_beats(Passage passage) {
  if (std::ssize(passage) <= probe_samples) return true;
  const auto first = std::ranges::max_element(passage) - passage.begin() - probe_samples / 2;
  const Passage probe = passage.subspan(
      std::clamp<std::ptrdiff_t>(first, 0, std::ssize(passage) - probe_samples), probe_samples);
  Residual residual(probe);
  return try_forms(probe, residual, probe_slack).best.has_value();
}

// Tells repeats and leftovers apart in the beats that a pursuit has found, if any.
std::optional<Beats> finish(Residual& residual, const Pursuit& pursuit) {
  if (!pursuit.best) return std::nullopt;
  Beats beats = without_middles(residual, *pursuit.best, pursuit.left);
  if (beats.form.tapers) return beats;

  residual.take_out(beats.form, beats.all);
  const int passes = pursuit.left < most_left_when_dry ? passes_per_round : 0;
  for (int pass = 0; pass < passes && part_repeats(residual, beats); ++pass)
    residual.take_out(beats.form, beats.all);
  mark_leftovers(residual, beats);
  return beats;
}

}  // namespace

std::optional<Beats> pursue_beats(Passage passage) {
  if (!may_be_beats(passage)) return std::nullopt;
  Residual residual(passage);
  return finish(residual, try_forms(passage, residual, 0));
}

std::optional<Beats> pursue_second_part(Passage passage, Beats& first) {
  const double faint = loudest_leftover * first.strongest();
  std::vector<Beat> strong;
  double energy = 0;
  double doubtful_energy = 0;
  for (const Beat& beat : first.all) {
    if (beat.amplitude() > faint) {
      strong.push_back(beat);
      energy += std::norm(beat.phasor);
    } else if (beat.is_leftover || first.is_steady(beat)) {
      doubtful_energy += std::norm(beat.phasor);
    }
  }
  if (doubtful_energy < least_second_part * energy) return std::nullopt;

  Residual whole(passage);
  const Passage rest = whole.without_clusters(first.form, strong);
  const std::optional<Beats> clusters = find_clusters(rest);
  // Clusters of about the same width are the first part's faint overtones.
  if (!clusters || clusters->form.width_hz > widest_second_part * first.form.width_hz)
    return std::nullopt;
  Residual residual(rest);
  std::optional<Beats> second = finish(residual, pursue_clusters(residual, *clusters, 0));
  if (!second) return std::nullopt;

  for (Beat& beat : first.all) {
    const auto is_near = [&](const Beat& other) {
      return std::abs(other.hz - beat.hz) < first.form.width_hz / 2;
    };
    if (beat.amplitude() <= faint && std::ranges::any_of(second->all, is_near))
      beat.is_leftover = true;
  }
  return second;
}

}  // namespace beatsynth

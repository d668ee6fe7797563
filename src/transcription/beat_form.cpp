// A first guess at the shape and the width of a passage's beats.
#include "transcription/beats.hpp"

#include <cmath>
#include <iterator>

#include "base/numbers.hpp"
#include "music/pitch.hpp"
#include "transcription/spectral_peaks.hpp"

namespace beatsynth {
namespace {

constexpr int swell_window = 1024;
constexpr int swell_hop = swell_window / 2;
constexpr std::size_t most_swells = 9;
constexpr double faintest_swell = 0.3;
// The lobes that are tried, each twice as wide as the last.
constexpr double narrowest_lobe_hz = 0.4;
constexpr int lobes_tried = 9;
constexpr int first_climbs = 4;
// A fit has settled, and two widths are the same, within these shares of the width.
constexpr double settled_change = 0.02;
constexpr double same_width = 0.12;
// The share of the swells that must vote for a form.
constexpr double least_support = 0.4;
constexpr std::size_t most_forms = 3;

struct Vote {
  BeatForm form;
  /// The energy that the form explains, relative to the best form of about the same length.
  double weight;
};

bool are_alike(const BeatForm& a, const BeatForm& b) {
  return a.tapers == b.tapers && std::abs(std::log(a.width_hz / b.width_hz)) < same_width;
}

// A swell is a time at which the strongest partial is stronger than just before and after.
std::vector<Beat> strongest_swells(Passage passage) {
  PeakMeter meter(swell_window, passage_rate_hz, lowest_audible_hz, passage_rate_hz / 2.0);
  std::vector<Beat> tops{{}};
  for (int middle = 0; middle < std::ssize(passage); middle += swell_hop) {
    const auto peaks = meter.strongest(passage, middle - swell_window / 2, swell_window, 1);
    const SpectralPeak peak = peaks.empty() ? SpectralPeak{} : peaks[0];
    tops.push_back({1.0 * middle / passage_rate_hz, peak.hz, peak.amplitude});
  }
  tops.emplace_back();
  std::vector<Beat> swells;
  for (std::size_t i = 1; i + 1 < tops.size(); ++i) {
    const double amplitude = tops[i].amplitude();
    if (amplitude > tops[i - 1].amplitude() && amplitude >= tops[i + 1].amplitude())
      swells.push_back(tops[i]);
  }
  std::ranges::stable_sort(swells, std::greater{}, &Beat::amplitude);
  swells.resize(std::min(swells.size(), most_swells));
  while (!swells.empty() && swells.back().amplitude() < faintest_swell * swells[0].amplitude())
    swells.pop_back();
  return swells;
}

// The forms on which the fits of one swell settle.
std::vector<Vote> votes_of(const Beat& swell, Residual& residual) {
  std::vector<Vote> settled;
  for (int octave = 0; octave < lobes_tried; ++octave) {
    const BeatForm plain{false, std::ldexp(narrowest_lobe_hz, octave)};
    const Baseband band = residual.band(swell.hz, plain);
    BeatForm smooth{true, plain.width_hz};
    smooth.width_hz *= plain.lobe_hz() / smooth.lobe_hz();
    for (const BeatForm& form : {plain, smooth}) {
      BeatFit fit(band, form, {swell.time_s, swell.hz});
      double before_hz = 0;
      for (int climb = 0; climb < first_climbs; ++climb) {
        before_hz = fit.form().width_hz;
        fit.improve(BeatFit::Free::width);
      }
      const auto is_known = [&](const Vote& vote) { return are_alike(vote.form, fit.form()); };
      if (std::abs(fit.form().width_hz / before_hz - 1) < settled_change &&
          std::abs(std::log2(fit.form().width_hz / form.width_hz)) < 1 && fit.energy() > 0 &&
          std::ranges::none_of(settled, is_known))
        settled.push_back({fit.form(), fit.energy()});
    }
  }
  std::vector<Vote> votes;
  for (const Vote& vote : settled) {
    double best = 0;
    for (const Vote& rival : settled) {
      if (std::abs(std::log2(rival.form.lobe_hz() / vote.form.lobe_hz())) < 1)
        best = std::max(best, rival.weight);
    }
    votes.push_back({vote.form, vote.weight / best});
  }
  return votes;
}

}  // namespace

std::vector<BeatForm> guess_beat_forms(Passage passage, Residual& residual) {
  const std::vector<Beat> swells = strongest_swells(passage);
  std::vector<Vote> votes;
  for (const Beat& swell : swells)
    std::ranges::copy(votes_of(swell, residual), std::back_inserter(votes));

  std::vector<BeatForm> forms;
  while (!votes.empty() && forms.size() < most_forms) {
    const auto support = [&](const Vote& vote) {
      double sum = 0;
      for (const Vote& other : votes) sum += are_alike(other.form, vote.form) ? other.weight : 0;
      return sum;
    };
    const Vote best = std::ranges::max(votes, {}, support);
    if (support(best) < least_support * static_cast<double>(swells.size())) break;
    std::vector<double> widths;
    for (const Vote& vote : votes) {
      if (are_alike(vote.form, best.form)) widths.push_back(vote.form.width_hz);
    }
    forms.push_back({best.form.tapers, median(widths)});
    std::erase_if(votes, [&](const Vote& vote) { return are_alike(vote.form, best.form); });
  }
  return forms;
}

}  // namespace beatsynth

// Beats that overlap cannot be fitted one at a time, since each makes up for the error of the next.
// So all their times and phases move together, by the method of Levenberg and Marquardt.
#include "transcription/beat_run.hpp"

#include <algorithm>
#include <cmath>

#include "dsp/phase.hpp"

namespace beatsynth {
namespace {

using Complex = std::complex<double>;

// In lobes: how far the fit reaches beyond the run, and the least distance of two repeats.
constexpr double run_margin = 4;
constexpr double closest_repeat = 0.3;
// A further beat must explain this share of a beat's energy. One whose amplitude is free can fit
// more by chance, and must explain more.
constexpr double even_beat_price = 0.015;
constexpr double free_beat_price = 0.04;
// The run lasts while the sound is above this share of a beat's amplitude.
constexpr double run_level = 0.7;
// The search ends when so many further beats have not helped.
constexpr int most_idle_counts = 2;
// The time of a search grows with the fourth power of its beats.
constexpr int most_repeats = 24;
constexpr int most_steps = 25;
constexpr double first_damping = 0.1;
constexpr double damping_factor = 4;
// A fit has settled when a step gains less than this share of the misfit.
constexpr double least_gain = 0.003;
constexpr double slope_step = 1e-4;

// Solves matrix * x = right by elimination, for a positive definite matrix of which only the upper
// half is given. Leaves x in `right`.
void solve_in_place(std::vector<double>& matrix, std::vector<double>& right) {
  const auto size = std::ssize(right);
  for (int i = 0; i < size; ++i) {
    for (int row = i + 1; row < size; ++row) {
      const double factor = matrix[i * size + row] / matrix[i * size + i];
      for (int j = row; j < size; ++j) matrix[row * size + j] -= factor * matrix[i * size + j];
      right[row] -= factor * right[i];
    }
  }
  for (auto i = size - 1; i >= 0; --i) {
    for (auto j = i + 1; j < size; ++j) right[i] -= matrix[i * size + j] * right[j];
    right[i] /= matrix[i * size + i];
  }
}

// With x in lobes from the middle of the samples, the model is the sum over its beats of
// envelope(x - time) * exp(2 pi i * (phase + pitch * x)).
struct RunModel {
  /// The pitch, and then the time and the phase of each beat.
  std::vector<double> values;
  /// The energy that is left, where a beat has the energy 1.
  double misfit = 0;
  /// The left samples, turned back by the pitch.
  std::vector<Complex> rest{};
  /// The normal equations of a step.
  std::vector<double> curvature{};
  std::vector<double> slope{};
};

struct RunSamples {
  /// Relative to the amplitude of a beat.
  std::vector<Complex> values;
  double per_lobe;

  [[nodiscard]] double place(std::ptrdiff_t i) const {
    const std::ptrdiff_t middle = std::ssize(values) / 2;
    return static_cast<double>(i - middle) / per_lobe;
  }
};

RunModel model_of(const RunSamples& samples, const std::vector<double>& values) {
  constexpr BeatForm unit{false, 1};
  const auto size = std::ssize(values);
  RunModel model{values, 0, samples.values, std::vector<double>(size * size),
                 std::vector<double>(size)};
  std::vector<Complex> change(size);
  for (int i = 0; i < std::ssize(model.rest); ++i) {
    const double x = samples.place(i);
    Complex sum;
    for (int k = 1; k < size; k += 2) {
      const Complex turn = unit_phasor(values[k + 1]);
      const double envelope = unit.envelope(x - values[k]);
      sum += turn * envelope;
      change[k] = turn * ((unit.envelope(x - values[k] - slope_step) - envelope) / slope_step);
      change[k + 1] = times(turn, {0, two_pi * envelope});
    }
    change[0] = times(sum, {0, two_pi * x});
    const Complex rest = model.rest[i] = times(model.rest[i], unit_phasor(-values[0] * x)) - sum;
    model.misfit += std::norm(rest) / samples.per_lobe;
    for (int row = 0; row < size; ++row) {
      const Complex back = std::conj(change[row]);
      model.slope[row] += times(back, rest).real();
      for (int j = row; j < size; ++j)
        model.curvature[row * size + j] += times(back, change[j]).real();
    }
  }
  return model;
}

RunModel settled_model(const RunSamples& samples, const std::vector<double>& start) {
  RunModel model = model_of(samples, start);
  double damping = first_damping;
  const auto size = std::ssize(start);
  for (int step = 0; step < most_steps; ++step) {
    std::vector<double> matrix = model.curvature;
    std::vector<double> values = model.slope;
    for (int i = 0; i < size; ++i) matrix[i * size + i] += damping * (1 + matrix[i * size + i]);
    solve_in_place(matrix, values);
    for (int i = 0; i < size; ++i) values[i] += model.values[i];
    RunModel next = model_of(samples, values);
    const double gain = 1 - next.misfit / model.misfit;
    if (gain > 0) model = std::move(next);
    if (std::abs(gain) < least_gain) break;
    damping *= gain > 0 ? 1 / damping_factor : damping_factor;
  }
  return model;
}

bool are_apart(const RunModel& model) {
  for (std::size_t k = 1; k < model.values.size(); k += 2) {
    for (std::size_t other = 1; other < k; other += 2) {
      if (std::abs(model.values[k] - model.values[other]) < closest_repeat) return false;
    }
  }
  return true;
}

// Tries ever more beats, each time from two starts: the last fit with a beat where most is left,
// and beats at equal distances. Returns no values unless they beat `cost`.
std::vector<double> best_run(const RunSamples& samples, double pitch, double cost) {
  const RunModel none = model_of(samples, {pitch});
  const auto is_loud = [](Complex value) { return std::abs(value) > run_level; };
  const auto first = std::ranges::find_if(none.rest, is_loud) - none.rest.begin();
  const auto end =
      std::find_if(none.rest.rbegin(), none.rest.rend(), is_loud).base() - none.rest.begin();
  const auto add_beat = [&](std::vector<double>& values, const RunModel& from, std::ptrdiff_t i) {
    values.push_back(samples.place(i));
    values.push_back(std::arg(from.rest[i]) / two_pi);
  };

  std::vector<double> best;
  RunModel model = none;
  for (int count = 1, idle = 0; first < end && idle < most_idle_counts && count <= most_repeats;
       ++count) {
    const auto most_left =
        std::ranges::max_element(model.rest, {}, [](Complex value) { return std::norm(value); });
    std::vector<double> grown = model.values;
    add_beat(grown, model, most_left - model.rest.begin());
    std::vector<double> spread{pitch};
    for (int k = 0; k < count; ++k)
      add_beat(spread, none, first + (2 * k + 1) * (end - first) / (2 * count));

    const double before = model.misfit;
    model = settled_model(samples, grown);
    if (RunModel other = settled_model(samples, spread);
        other.misfit < model.misfit || !are_apart(model))
      model = std::move(other);
    idle += model.misfit > before - even_beat_price;
    if (model.misfit + count * even_beat_price < cost && are_apart(model)) {
      cost = model.misfit + count * even_beat_price;
      best = model.values;
    }
    if ((count + 1) * even_beat_price > cost) break;
  }
  return best;
}

}  // namespace

std::optional<std::vector<Beat>> fit_even_run(Baseband band, const BeatForm& form,
                                              std::span<const Beat> run, double hz,
                                              double amplitude) {
  if (std::ssize(run) > most_repeats) return std::nullopt;
  const auto first = samples_around(band, form, run.front().time_s, run_margin).first;
  const auto end = samples_around(band, form, run.back().time_s, run_margin).second;
  RunSamples samples{{}, band.rate_hz / form.width_hz};
  double cost = free_beat_price * static_cast<double>(run.size());
  for (auto i = first; i < end; ++i)
    cost += std::norm(Complex(band.samples[i]) / amplitude) / samples.per_lobe;
  for (const Beat& beat : run) replace_beat(band, form, beat, {beat.time_s, beat.hz});
  for (auto i = first; i < end; ++i) samples.values.push_back(Complex(band.samples[i]) / amplitude);

  const std::vector<double> values =
      best_run(samples, (hz - band.carrier_hz) / form.width_hz, cost);
  if (values.empty()) return std::nullopt;
  const auto middle_sample = first + (end - first) / 2;
  const double middle_s = static_cast<double>(middle_sample) / band.rate_hz;
  std::vector<Beat> beats;
  for (std::size_t k = 1; k < values.size(); k += 2) {
    const double time_s = middle_s + values[k] / form.width_hz;
    const double turns = values[k + 1] + values[0] * values[k] + band.carrier_hz * time_s;
    beats.push_back(
        {time_s, band.carrier_hz + values[0] * form.width_hz, amplitude * unit_phasor(turns)});
  }
  return beats;
}

}  // namespace beatsynth

#include "synth/plain/shape.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "base/buffer.hpp"
#include "dsp/phase.hpp"
#include "dsp/spectral.hpp"
#include "music/general_midi.hpp"
#include "music/notes.hpp"
#include "music/pitch.hpp"
#include "synth/timbre.hpp"
#include "synth/tuning.hpp"

namespace beatsynth {
namespace {

// Times in units of 1 / cosines. The taper blurs an edge much as a Gaussian of this deviation
// would.
constexpr double blur_deviation = 0.96;
constexpr double shortest_note = 0.5;
constexpr double restrike_gap = 3;
constexpr double same_onset = 0.5;

// Inaudible, but keeps the weight of a cosine on the exact pitch finite.
constexpr double hold_decay = 1e-3;
constexpr double pluck_decay_per_s_at_a4 = 1.4;
// A note must not die away before its blurred attack is over.
constexpr double max_decay_per_blur = 0.2;
// In loops. Even the slowest decay has ended by then.
constexpr double endless_note = 1e5;

double pluck_decay_per_s(double hz) {
  return pluck_decay_per_s_at_a4 * std::sqrt(hz / standard_a4_hz);
}

// When a blurred pluck peaks. That time and the `rate` of its decay count in the blur's deviations.
double time_of_peak(double rate) { return std::sqrt(-std::log(two_pi * rate * rate)) + rate; }

}  // namespace

std::vector<LoopNote> loop_notes(const Piece& piece, std::optional<Instrument> only) {
  std::vector<LoopNote> notes;
  if (!only || !has_instruments(piece)) reserve_pages(notes, count_notes(piece));
  double pan = 0;
  std::array<double, 2> gains = pan_gains(pan);
  visit_notes(piece, only, [&](const ListedNote& listed) {
    const Note& note = listed.note;
    if (std::exchange(pan, listed.pan) != listed.pan) gains = pan_gains(pan);
    notes.push_back({note.key, note.onset_s / piece.length_s, note.duration_s / piece.length_s,
                     note.gain, gains, listed.part, listed.is_tied_over_seam});
  });
  return notes;
}

double NoteShape::decay(double centre, double own_s) const {
  if (shape_ != Shape::pluck && own_s == 0) return hold_decay;
  const double per_s = own_s > 0 ? decay_per_s(own_s) : pluck_decay_per_s(centre / seconds_);
  return std::clamp(per_s * seconds_, hold_decay, max_decay_per_blur * cosines_ / blur_deviation);
}

// The envelope at a time after the onset, as the sum of the cluster's weights.
double NoteShape::summed_level(double centre, double decay, double duration, double time) const {
  const double first_distance = first_bin_of(centre, cosines_) - centre;
  std::complex<double> sum;
  for (int bin = 0; bin < cosines_; ++bin) {
    const double distance = first_distance + bin;
    std::complex<double> weight = blackman(unit_phasor(distance / (cosines_ + 1)).real());
    if (sustains()) {
      weight *= (1.0 - std::exp(-decay * duration) * unit_phasor(-distance * duration)) /
                std::complex(decay, two_pi * distance);
    }
    sum += weight * unit_phasor(distance * time);
  }
  return std::abs(sum);
}

// The blurred envelope near its top, which for a short note is its middle.
double NoteShape::peak_level(double centre, double decay, double duration) const {
  const double sigma = blur_deviation / cosines_;
  const double rate = decay * sigma;
  const double length = duration / sigma;
  const double top = std::min(length / 2, time_of_peak(rate));
  if (levelling_ == Levelling::summed) {
    double peak = 0;
    for (const double share : {0.5, 0.7, 0.85, 1.0, 1.2})
      peak = std::max(peak, summed_level(centre, decay, duration, share * top * sigma));
    return peak;
  }
  const auto step = [](double x) { return std::erf(x / std::numbers::sqrt2) / 2; };
  return std::exp(rate * (rate / 2 - top)) * (step(top - rate) - step(top - length - rate));
}

double NoteShape::free_level(double centre, double decay) const {
  if (sustains()) return peak_level(centre, decay, endless_note);
  if (shape_ == Shape::beat || levelling_ == Levelling::modelled) return 1;
  return summed_level(centre, 0, 0, 0) / (blackman_mean * cosines_);
}

void NoteShape::articulate(std::span<LoopNote> notes, double centre) const {
  if (!sustains()) return;
  const double unit = 1 / cosines_;
  double held_until = -1;
  for (std::span<LoopNote> rest = notes; !rest.empty();) {
    // Voices in unison strike together, and add up.
    const double onset = rest.front().onset;
    const auto next =
        std::ranges::upper_bound(rest, onset + same_onset * unit, {}, &LoopNote::onset);
    const std::span strike(rest.begin(), next);
    rest = rest.subspan(strike.size());
    const double interval = (rest.empty() ? notes.front().onset + 1 : rest.front().onset) - onset;
    const double room = std::max(interval - restrike_gap * unit, interval / 2);

    // A new strike takes over a note that still sounds; one without length leaves it alone.
    LoopNote& longest = *std::ranges::max_element(strike, {}, &LoopNote::duration);
    const bool is_silent = longest.duration == 0;
    longest.duration = std::max(longest.duration, held_until - longest.onset);
    held_until = longest.onset + longest.duration;
    for (LoopNote& note : strike) {
      if (note.duration == 0 && !is_silent) note.gain = 0;
      note.duration = std::max(std::min(note.duration, room), shortest_note * unit);
      note.gain /= peak_level(centre, decay(centre), note.duration);
    }
  }
}

BinWeights NoteShape::weights(double decay, double first_distance) const {
  // The taper reaches 0 just outside the cluster.
  const std::complex<double> angle = unit_phasor(first_distance / (cosines_ + 1));
  const std::complex<double> turn = unit_phasor(1 / (cosines_ + 1));
  return {.taper = {angle.real(), angle.imag(), turn.real(), turn.imag()},
          .tapers = shape_ != Shape::beat,
          .steps = sustains(),
          .scale = cosines_,
          .decay = decay,
          .first_distance = first_distance};
}

// The Blackman taper is 0.42 + 0.5 cos(x) + 0.08 cos(2x), and each cosine is two turning phasors.
void NoteShape::fold_in_taper(std::vector<Impulse>& impulses, std::size_t first,
                              double centre) const {
  if (shape_ != Shape::smooth) return;
  const Phase step = phase_of_turns(1 / (cosines_ + 1));
  const Phase phase = phase_of_turns(-centre / (cosines_ + 1));
  for (const std::size_t end = impulses.size(); first < end; ++first) {
    const Impulse plain = impulses[first];
    impulses[first].weight *= blackman_mean;
    for (const int turns : {-2, -1, 1, 2}) {
      impulses.push_back({plain.step + turns * step, plain.phase + turns * phase,
                          plain.weight * (std::abs(turns) == 1 ? 0.25 : 0.04)});
    }
  }
}

double plain_peak(const SynthesisOptions& options) {
  return static_cast<double>(options.cosines_per_note) *
         (shape_of(options) == Shape::smooth ? blackman_mean : 1);
}

double width_for_attack_hz(Shape shape, double pitch_hz) {
  constexpr double attack_s = 0.19;  // The blur is only nearly a Gaussian.
  constexpr double deviations_to_90_percent = 1.28;
  if (!is_sustained(shape)) return 0;
  double sigma_s = attack_s / deviations_to_90_percent;
  for (int step = 0; shape == Shape::pluck && step < 8; ++step) {
    const double rate = std::min(max_decay_per_blur, pluck_decay_per_s(pitch_hz) * sigma_s);
    sigma_s = attack_s / time_of_peak(rate);
  }
  return blur_deviation / sigma_s;
}

}  // namespace beatsynth

// The beats of a passage, and the steps that find them and tell their notes from their partials.
#pragma once

#include <algorithm>
#include <complex>
#include <map>
#include <optional>
#include <span>
#include <vector>

#include "base/buffer.hpp"
#include "dsp/fft.hpp"
#include "transcription/beat.hpp"
#include "transcription/passage.hpp"

namespace beatsynth {

/// What is left of a passage once some beats are taken out, as one long spectrum. The spectrum of a
/// loop is its table, and the inverse transform of a cluster shows that pitch's onsets.
class Residual {
 public:
  /// Starts as the whole passage, which must outlive it.
  explicit Residual(Passage passage);

  /// Becomes all of the passage again.
  void restore();
  /// Becomes the passage without these beats. Returns the share of its energy that is left.
  double take_out(const BeatForm& form, std::span<const Beat> beats);
  /// Becomes the passage without the clusters of these beats, and returns that sound.
  Passage without_clusters(const BeatForm& form, std::span<const Beat> beats);

  /// A band that is wide enough to fit the beats within half a lobe of `hz`.
  Baseband band(double hz, const BeatForm& form);
  /// At each time, the phasor of the best beat at exactly `hz`.
  Baseband matches(double hz, const BeatForm& form);
  /// No beat within a quarter of a lobe of `hz` can have a larger amplitude.
  [[nodiscard]] double amplitude_bound(double hz, const BeatForm& form) const;

 private:
  template <class Weight>
  Baseband transform(double hz, double rate_hz, Weight weight);
  /// The half-open range of bins in a band of `width_hz` around `hz`.
  [[nodiscard]] std::pair<int, int> bins_around(double hz, double width_hz) const;

  Passage passage_;
  int size_;
  double bin_hz_;
  RealFft fft_;
  Buffer<float> signal_;
  Buffer<std::complex<float>> spectrum_;
  double energy_;
  std::map<int, Fft> band_ffts_;
};

/// A distance in time and in frequency, both in lobes.
struct Nearness {
  double time;
  double pitch;
};

/// Two beats that are closer than this count as one.
inline constexpr Nearness same_beat{0.45, 0.5};

/// No side lobe reaches this share of its beat, even if it is fitted with its neighbours.
inline constexpr double loudest_leftover = 0.35;

struct Beats {
  BeatForm form;
  double length_s = 0;
  /// In order of time. Those at the passage's ends may peak outside it.
  std::vector<Beat> all{};
  /// The pitches of the clusters that the spectrum shows, if any, from the lowest.
  std::vector<Beat> clusters{};

  [[nodiscard]] double strongest() const;
  /// The distance from the nearer end of the passage, which is negative outside it.
  [[nodiscard]] double lobes_inside(double time_s) const;

  /// Whether another beat near this one passes the test.
  template <class Test>
  [[nodiscard]] bool has_neighbour(const Beat& beat, Nearness near, Test test) const {
    const double lobe_hz = form.lobe_hz();
    const auto at = [&](double lobes) {
      return std::ranges::lower_bound(all, beat.time_s + lobes / lobe_hz, {}, &Beat::time_s);
    };
    return std::any_of(at(-near.time), at(near.time), [&](const Beat& other) {
      return &other != &beat && std::abs(other.hz - beat.hz) < near.pitch * lobe_hz && test(other);
    });
  }

  /// All the beats, from the lowest, so that neighbours can share a band.
  std::vector<Beat*> by_pitch();

  /// Sorts by time. Of beats that are this near, the strongest stays.
  void merge(Nearness near);

  /// Removes each beat that lies close between two of its own pitch, but never two in a row.
  void drop_middles();

  /// Whether the beat lies in a row of its pitch that is close enough to be a steady tone.
  [[nodiscard]] bool is_steady(const Beat& beat) const;
  /// Whether the beat may only correct the shape of a far stronger neighbour.
  [[nodiscard]] bool mends(const Beat& beat) const;

  /// Any sound can be fitted by a mesh of beats about one lobe apart. These shares of the beats'
  /// energy tell such a mesh from real notes.
  struct Crowding {
    /// The share in beats with such close neighbours, other than a few repeats of their pitch.
    double crowded = 0;
    /// The share in beats that only correct the shape of a far stronger neighbour.
    double mending = 0;
  };
  [[nodiscard]] Crowding crowding() const;
};

/// Fits beats of every form to the strongest swells, and returns the few forms on which many of
/// them agree, the likeliest first. Quick repeats of a pitch also fit a longer beat.
std::vector<BeatForm> guess_beat_forms(Passage passage, Residual& residual);

/// If most of the strongest bands of the spectrum are clusters of one width, returns their form and
/// their pitches, as yet without any beats.
std::optional<Beats> find_clusters(Passage passage);

/// Fits each beat anew to what the others leave, and the width to the clearest. The residual lacks
/// the beats as they were, and is not changed.
void refit(Residual& residual, Beats& beats);

/// The amplitude that most of the beats that stand alone share, or else 0.
double even_amplitude(const Beats& beats);

/// If the beats that stand alone are equally strong, fits the runs of close repeats as such beats
/// too. The residual lacks the beats as they were. Returns whether any have changed.
bool part_repeats(Residual& residual, Beats& beats);

/// Marks the faint beats that do not rise above the residual, which must lack all the beats, or
/// above the side lobes that come across a loop's seam.
void mark_leftovers(Residual& residual, Beats& beats);

/// Finds the beats, if the passage is made of beats of one form that mostly stand apart.
std::optional<Beats> pursue_beats(Passage passage);

/// A softer part of longer beats, at pitches of its own, is fitted as rows of faint ones. Finds its
/// own beats, and marks those of `first` that stood for them.
std::optional<Beats> pursue_second_part(Passage passage, Beats& first);

/// Beats that start together, from the lowest.
using Chord = std::vector<Beat>;

/// Removes the partials that lie above nearly every chord's lowest note, since they are its timbre.
/// What is left of a beat has a real phasor. The chords must be in order of time, and not empty.
void take_out_overtones(std::span<Chord> chords, const BeatForm& form);

/// If the chords are played with `bell` or `shepard`, leaves only their notes and returns true.
/// Shepard tones have no octave, and get the one from middle C up.
bool take_out_undertones(std::span<Chord> chords, const BeatForm& form);

}  // namespace beatsynth

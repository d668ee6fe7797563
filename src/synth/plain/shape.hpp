// A note's envelope as weights on its cluster. Times are shares of the loop, and rates per loop.
//
// A held note is a step up and a step down. The Fourier series of each is an impulse's times a
// weight that all notes of the cluster share, so every shape is a weighted sum of impulses.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "beatsynth/synthesis.hpp"
#include "dsp/kernels/kernels.hpp"
#include "synth/plain/impulse_series.hpp"

namespace beatsynth {

/// A note in the loop's own time, where the whole loop is 1.
struct LoopNote {
  double key = 0;
  double onset = 0;
  double duration = 0;
  double gain = 0;
  /// For each channel of a stereo table.
  std::array<double, 2> pan_gains{1, 1};
  /// Its part's index in the piece.
  std::uint32_t part = 0;
  /// It sounds all round the loop. Only a piece whose ties over the seam are joined can tell.
  bool is_drone = false;
};

/// The steady notes of all parts, or of `only` one instrument's, by onset.
std::vector<LoopNote> loop_notes(const Piece& piece, std::optional<Instrument> only = {});

inline Shape shape_of(const SynthesisOptions& options) {
  return options.shape.value_or(options.timbre.longest_decay_s() > 0 ? Shape::pluck : Shape::beat);
}

/// Whether notes sound for their length, and so have a step down. The others are beats.
constexpr bool is_sustained(Shape shape) { return shape == Shape::hold || shape == Shape::pluck; }

/// How a note of gain 1 comes to its height.
enum class Levelling : std::uint8_t {
  /// By a model that holds for many cosines. The printed amplitudes of released tables need it.
  modelled,
  /// By adding up its cosines, which must be few.
  summed,
};

class NoteShape {
 public:
  NoteShape(Shape shape, std::int64_t cosines, double seconds, Levelling levelling)
      : shape_(shape),
        cosines_(static_cast<double>(cosines)),
        seconds_(seconds),
        levelling_(levelling) {}

  [[nodiscard]] bool sustains() const { return is_sustained(shape_); }
  /// Whether a partial with a decay of that many seconds, or of 0, outlasts its note.
  [[nodiscard]] bool lets_ring(double decay_s) const {
    return shape_ == Shape::pluck && decay_s > 0;
  }

  /// Leaves gaps between the notes of one pitch, which are sorted by onset, and makes short ones as
  /// loud as long ones. `centre` is the pitch in cycles per loop.
  void articulate(std::span<LoopNote> notes, double centre) const;
  /// The height of a partial that is not articulated: a beat, or one that rings on.
  [[nodiscard]] double free_level(double centre, double decay) const;

  /// The rate at which a partial of `centre` cycles dies away. `own_s` is its own decay, or 0.
  [[nodiscard]] double decay(double centre, double own_s = 0) const;
  /// For successive cosines, the first of which lies `first_distance` cycles above their partial.
  [[nodiscard]] BinWeights weights(double decay, double first_distance) const;

  /// Replaces each impulse from `first` on by five whose sum has the smooth shape's taper built in,
  /// so that clusters with different centres can share one series.
  void fold_in_taper(std::vector<Impulse>& impulses, std::size_t first, double centre) const;

 private:
  [[nodiscard]] double peak_level(double centre, double decay, double duration) const;
  [[nodiscard]] double summed_level(double centre, double decay, double duration,
                                    double time) const;

  Shape shape_;
  double cosines_;
  double seconds_;
  Levelling levelling_;
};

/// About the height to which the cosines of a note of gain 1 add up.
double plain_peak(const SynthesisOptions& options);

/// The narrowest cluster in Hz with which a note of that pitch is at its peak, or under `hold` at
/// 90% of its level, within 0.2 s of its onset. Beats have no attack, and give 0.
double width_for_attack_hz(Shape shape, double pitch_hz);

}  // namespace beatsynth

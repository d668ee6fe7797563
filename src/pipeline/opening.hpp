// A piece with an intro is the intro, and then its body again and again. It repeats exactly only
// once the intro's tails have died away, and the tails that its first lap lacks have too. The sound
// until then is its opening, which is made apart from the loop, as a piece that is played once.
#pragma once

#include "pipeline/staging.hpp"

namespace beatsynth {

class Opening {
 public:
  /// `body` is the piece without its intro. `wanted` are the options as they were given, and
  /// `chosen` those for the body. All must outlive the opening.
  Opening(const Piece& piece, const Piece& body, const SynthesisOptions& wanted,
          const SynthesisOptions& chosen);
  Opening(const Opening&) = delete;
  Opening& operator=(const Opening&) = delete;

  /// The frames at which the first lap starts, and from which on the sound is the loop's.
  [[nodiscard]] std::int64_t body_start() const { return body_start_; }
  [[nodiscard]] std::int64_t loop_start() const { return loop_start_; }
  /// The frames before the loop's start over which the opening gives way to it.
  [[nodiscard]] std::int64_t crossfade_frames() const;

  /// The notes as they are played up to that frame, in the seconds of the sound. There may be none.
  [[nodiscard]] Piece played_until(std::int64_t frame) const;
  /// Removes the drones from such a piece, and returns them as loops, by the time at which they
  /// enter. Played as notes, they would meet the loop's own in another phase.
  std::map<double, Piece> take_drones(Piece& played) const;
  /// Such a piece with room for its tails, and a lead of whole frames.
  [[nodiscard]] Staging stage(const Piece& played, const Progress& progress) const;

 private:
  /// The options for a piece in the seconds of the sound, with the body's width of clusters. The
  /// parts' own counts are scaled alike.
  [[nodiscard]] Choices choices_for(Piece& piece) const;
  /// The time from the start of a piece in the score's seconds until its last tail has died away.
  [[nodiscard]] double end_of_sound_s(Piece piece) const;
  [[nodiscard]] Piece notes_of_intro() const;

  /// The piece and the body with their ties over the seam joined, if they have any.
  std::optional<std::pair<Piece, Piece>> tied_;
  const Piece& piece_;
  const Piece& body_;
  /// With the loop's exact seconds, and the count of cosines for instruments.
  Choices loop_;
  /// The sound's seconds for each of the score's.
  double time_scale_;
  std::int64_t body_start_ = 0;
  std::int64_t loop_start_ = 0;
};

}  // namespace beatsynth

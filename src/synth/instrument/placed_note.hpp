// The notes that instruments play, placed in the loop, with their pitch and amplitude over time.
// Times are the loop's own seconds, and a note's age is the time since its onset.
#pragma once

#include <cstdint>
#include <vector>

#include "beatsynth/synthesis.hpp"
#include "synth/instrument/voice.hpp"

namespace beatsynth {

/// About as fast as a fade can be without a click.
inline constexpr double cut_db_per_s = 2000;

/// A note or a drum hit that is ready to be synthesized. It points into its piece and a VoiceCache.
struct PlacedNote {
  const Voice* voice = nullptr;
  const Part* part = nullptr;
  const PlayedNote* played = nullptr;
  /// The loop's seconds for each of the score's.
  double time_scale = 1;

  /// From 0 to the loop's length.
  double onset_s = 0;
  /// The age at which it is released or choked.
  double held_s = 0;
  double release_db_per_s = 0;
  /// The age at which its part is cut off, after which it falls at cut_db_per_s as well.
  double cut_s = HUGE_VAL;
  /// The age at which it has died away.
  double end_s = 0;

  /// The frequency before any bend or vibrato.
  double hz = 0;
  /// The range of frequencies that bends and vibrato take it over.
  double lowest_hz = 0;
  double highest_hz = 0;
  /// The number of cosines in each of its clusters.
  std::int64_t cosines = 0;
  /// The factor that gives it back the peak that its part's own few cosines would smooth away.
  float boost = 1;
  /// Its clusters are too narrow for vibrato, flutter or noise, so it has only its partials.
  bool is_blurred = false;
  /// Chooses its piece of the noise and its flutter. Equal keys of an instrument share a seed.
  std::uint32_t seed = 0;
  /// The mixer's factor. At 0 the note still shapes the table's rows and chokes other drums.
  float fader = 1;

  [[nodiscard]] double score_time_s(double age_s) const {
    return played->note.onset_s + age_s / time_scale;
  }
  [[nodiscard]] bool moves() const { return lowest_hz < highest_hz; }
};

/// The note's frequency at that age, with its bends and its vibrato.
double pitch_hz(const PlacedNote& placed, double age_s);

/// When the last of the built-in instruments' notes has died away, if none wraps around or is
/// choked. The score's times are multiplied by `time_scale`.
double end_of_tails_s(const Piece& piece, double time_scale);

/// Places the notes of the built-in instruments. Leaves out what cannot sound, and warns of it.
std::vector<PlacedNote> place_notes(const Piece& piece, const SynthesisOptions& options,
                                    VoiceCache& voices, const Warn& warn);

/// A note's amplitude over time: the measured level, its release, and its part's loudness.
struct Envelope {
  /// Counted from the start of the loop.
  std::int64_t first_sample = 0;
  /// Each is a mean over the time to its neighbours, so an onset may lie between two.
  std::vector<float> levels;
  double first_age_s = 0;
  double sample_s = 0;

  [[nodiscard]] double age_s(double index) const { return first_age_s + index * sample_s; }
};

Envelope sample_envelope(const PlacedNote& placed, double rate_hz);

}  // namespace beatsynth

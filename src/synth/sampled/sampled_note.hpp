// The notes that samplers play, placed in the loop, and how each changes while it sounds.
#pragma once

#include <vector>

#include "beatsynth/synthesis.hpp"
#include "synth/sampled/sampler.hpp"

namespace beatsynth {

/// It points into its piece.
struct SampledNote {
  static constexpr std::int64_t never = INT64_MAX;

  const Part* part = nullptr;
  const PlayedNote* played = nullptr;
  /// Null if the part's sample plays it.
  const Preset* preset = nullptr;
  Strike strike{};
  /// What the key and the velocity leave of its pitch and its gain.
  double half_steps = 0;
  double gain = 1;
  /// It may lie past the loop's end.
  std::int64_t onset_frame = 0;
  /// The blocks after its onset at which these happen.
  std::int64_t release_block = never;
  std::int64_t choke_block = never;
  std::int64_t cut_block = never;
  /// For how long it surely needs its sampler: while it is held, or while a drum's sample lasts.
  double busy_s = 0;
};

struct SampledNotes {
  const SoundFont* font = nullptr;
  /// The loop's length at the samplers' rate, which for a font may differ from the sound's.
  std::int64_t frames = 0;
  double rate_hz = 0;
  /// The loop's seconds for each of the score's.
  double time_scale = 1;
  std::vector<SampledNote> notes{};
};

/// Delays each note of the piece's font to the next of FluidSynth's blocks, counted from
/// `origin_s`. That is where FluidSynth starts it, so notes that sound together then meet in the
/// same phases. The score's times are multiplied by `time_scale`.
void align_font_notes(Piece& piece, double origin_s, double time_scale, int rate_hz);

/// Places the notes of all sampled parts, also of muted ones. It leaves out what cannot
/// sound, and warns of it. If the piece `loops`, drums are choked across its seam.
SampledNotes place_sampled_notes(const Piece& piece, const SynthesisOptions& options, bool loops,
                                 const Warn& warn);

struct NoteChange {
  std::int64_t block = 0;
  NoteState state{};

  bool operator==(const NoteChange&) const = default;
};

/// The note's state from that block on.
NoteChange state_at(const SampledNotes& all, const SampledNote& note, std::int64_t block);
/// The first state that differs from the given one. Its block is `never` if none does.
NoteChange change_after(const SampledNotes& all, const SampledNote& note, const NoteChange& last);

}  // namespace beatsynth

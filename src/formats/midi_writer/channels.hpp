// Gives a piece's notes to MIDI's channels. All notes on a channel share its program, its bend and
// its controllers, so a part needs several if it has microtones or slides.
#pragma once

#include <cstdint>
#include <vector>

#include "beatsynth/midi.hpp"
#include "formats/midi_writer/tempo_track.hpp"
#include "music/midi_values.hpp"

namespace beatsynth::midi {

/// How a part is set up on its channels.
struct Setup {
  const Part* part = nullptr;
  /// Parts of one pool take turns on its channels. The drums are pool 0.
  int pool = 0;
  /// Parts with the same number here set a channel alike, and may sound on it together.
  std::size_t likeness = 0;
  /// Its gains are divided by this to fit the velocities, and its loudness is multiplied by that.
  double headroom = 1;
  double loudness_factor = 1;
  int volume = 0;

  [[nodiscard]] bool is_drums() const { return pool == 0; }
};

/// One for each part. The piece has only parts that are heard, and must outlive them.
std::vector<Setup> set_up_parts(const Piece& piece);

struct SentNote {
  const Setup* setup = nullptr;
  const PlayedNote* played = nullptr;
  NoteOn on{};
  std::int64_t on_tick = 0;
  std::int64_t off_tick = 0;
};

/// In order of time. Leaves out the notes that have no key or no gain, and warns of the former.
std::vector<SentNote> notes_to_send(std::span<const Setup> setups, const Ticks& ticks, double a4_hz,
                                    const Warn& warn);

struct FilledChannel {
  int port = 0;
  /// From 0.
  int number = 0;
  /// Whether its pool has other channels too.
  bool has_siblings = false;
  std::vector<SentNote> notes{};
};

/// Throws Refusal past the limits.
std::vector<FilledChannel> fill_channels(std::span<const SentNote> notes);

}  // namespace beatsynth::midi

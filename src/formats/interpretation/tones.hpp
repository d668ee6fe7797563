// The notes of one voice as they sound: with their articulation, their ornaments and the pedal.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "formats/interpretation/beats.hpp"
#include "formats/interpretation/clock.hpp"

namespace beatsynth::interpretation {

/// What all voices of a performance share.
struct Setting {
  const Beats& beats;
  const Clock& clock;
  sheet::Budget& budget;
  /// What will play every pitched part, if that is not its written instrument.
  std::optional<Instrument> instrument{};
};

struct Tone {
  TimeRange time{};
  double key = 0;
  double velocity = 0;
  sheet::Player player{};
  /// A place at which its key is down, so that the pedal holds it if that is down too.
  double pedal_place = 0;
  /// It rings until then, unless its key is struck again.
  double held_s = 0;
  /// The half steps from its key at its start and at its end, and when it sets out for the end.
  double slides_from = 0;
  double slides_to = 0;
  double slide_start_s = 0;
};

/// The time of a short grace note, and of each note of a mordent, a turn or an arpeggio. MuseScore
/// and abc2midi take about as long at 120 quarter notes a minute.
inline constexpr double quick_note_s = 0.065;

/// One voice while its signs are played.
struct Playing {
  const sheet::PlayedVoice& voice;
  const Setting& setting;
  /// First one for each of the voice's notes, and then those that the signs add.
  std::vector<Tone> tones{};

  /// The indices of the notes of a line that start at the place, from the lowest up.
  [[nodiscard]] std::vector<std::size_t> chord_at(double place, int line) const;
  /// The same for the line's last chord before the place.
  [[nodiscard]] std::vector<std::size_t> chord_before(double place, int line) const;
};

/// Whether a length is that of a dotted note.
bool is_dotted(double quarters);

/// Grace notes take their time from the start of the next note, or from the end of the one before.
void play_grace_notes(Playing& playing);
/// Replaces each note that has an ornament, a tremolo or a glissando by its figure. `level` is the
/// velocity that the dynamics ask for, which a long figure follows.
void play_ornaments(Playing& playing, const Curve& level);
/// Lengthens the tones that the pedal holds or that are left to ring, and sorts all by onset.
void hold_tones(Playing& playing);

/// All of that, after accents, arpeggios and staccato. Each tone has a length.
std::vector<Tone> play_voice(const sheet::PlayedVoice& voice, const Curve& level,
                             const Setting& setting);

}  // namespace beatsynth::interpretation

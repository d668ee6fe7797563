// A sheet in the order in which it is played: its repeats and jumps are followed, and its ties are
// joined. Places count quarter notes from the start of the performance.
#pragma once

#include <cstddef>
#include <map>
#include <vector>

#include "formats/sheet/dynamics.hpp"
#include "formats/sheet/sheet.hpp"
#include "formats/sheet/tempo_plan.hpp"

namespace beatsynth::sheet {

struct StruckNote {
  double start = 0;
  double end = 0;
  /// The same two after its attack and release.
  double sounding_start = 0;
  double sounding_end = 0;
  double key = 0;
  double velocity = 0;
  Player player{};
  int staff = 1;
  NoteSigns signs{};
  /// Among its tied notes, the start of the one that has its ornament, and of the last.
  double ornament_start = 0;
  double last_start = 0;
};

/// All lists but the notes are empty unless the sheet is interpreted.
struct PlayedVoice {
  std::vector<StruckNote> notes{};
  /// Each has its velocity.
  std::vector<GraceNote> graces{};
  /// Its fermatas, pauses, pedal marks and slashes.
  std::vector<Direction> directions{};
  std::vector<ChordSymbol> chords{};
  /// The level of its top staff, if it has any dynamics.
  std::vector<Dynamics::Ramp> levels{};
};

struct PlayedSheet {
  std::vector<PlayedVoice> voices{};
  std::vector<Tempo> tempos{};
  std::vector<Direction> swings{};
  /// A run for each bar, or for each rest of several bars. They have no numbers yet.
  std::vector<BarRun> bars{};
  /// One for each of the bars.
  std::vector<Grouping> groupings{};
  double end = 0;

  /// A piece without parts, which has these bars at that tempo.
  [[nodiscard]] Piece empty_piece(TempoMap tempo) const;
};

/// Whether a bar is shorter than its metre, as a pickup is.
bool is_short(const BarRun& bar);

/// Uses up the sheet's passages, and counts the jumps that lead nowhere and the measures that are
/// never reached as omissions. A given tempo replaces the marks, unless the sheet is interpreted.
PlayedSheet play_through(Sheet& sheet, std::optional<double> tempo_bpm);

/// Adds the notes of one voice to a piece, in a part for each of its players.
class VoiceParts {
 public:
  /// `voice` counts from 0. Its first part gets room for so many `notes`.
  VoiceParts(Piece& piece, std::size_t voice, std::string name, std::size_t notes);

  /// The reference holds until the next call.
  PlayedNote& add(const Player& player, TimeRange time, double key, double velocity);

 private:
  Piece& piece_;
  Part model_;
  std::map<Player, std::size_t> parts_;
  std::size_t order_;
  std::size_t room_;
};

}  // namespace beatsynth::sheet

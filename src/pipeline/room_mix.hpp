// How a piece's notes reach a room, each with its own share of it.
//
// A note with the share s sounds s times in the room, and d(s) times dry. So one table holds the
// notes times s, and goes into the room. Most notes have the same share, and get their dry sound
// from that table too. A second table holds what is then still missing from the others.
#pragma once

#include <map>

#include "beatsynth/synthesis.hpp"
#include "synth/fader.hpp"

namespace beatsynth {

class RoomMix {
 public:
  /// The room must outlive it.
  RoomMix(const Piece& piece, const Room& room);

  /// One for each table. They refer to the mix.
  [[nodiscard]] std::vector<Fader> faders() const;
  [[nodiscard]] Table combine(std::vector<Table> tables, int threads) const;

 private:
  [[nodiscard]] double share_of(const Part& part, double onset_s) const;

  const Room& room_;
  /// The factor by which the first table is also heard dry.
  double common_dry_ = 0;
  /// For each share that a note has, its factor in the second table.
  std::map<double, double> missing_dry_;
};

}  // namespace beatsynth

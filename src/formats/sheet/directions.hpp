// What a score tells its player about time and the pedal, by signs or in words.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "beatsynth/piece.hpp"

namespace beatsynth::sheet {

struct Direction {
  /// Directions in one place count in this order.
  enum class Kind : std::uint8_t {
    a_tempo,
    first_tempo,
    /// The quarter notes a minute that a word such as "Allegro" stands for.
    pace,
    /// The same for a mood or a dance, which sets a tempo only where there is none yet.
    opening_pace,
    /// A factor on the tempo, for "più mosso".
    step,
    /// A factor that is reached gradually, or at once, and holds only for a while.
    gradual,
    held_back,
    /// The dashes after a gradual change stop here.
    change_end,
    /// A repeat or a jump, which no such change outlasts.
    section_end,
    /// The first note's share of a pair. `length` is that of the pair.
    swing,
    /// The note or rest of this `length` is held. The value is a factor on the usual wait.
    fermata,
    /// A silence before this place. The value is a factor as well.
    pause,
    pedal_up,
    pedal_down,
    /// The pedal that holds only the keys that are down.
    sostenuto,
    /// The accompaniment strikes its chord here for `length`, with a factor on its velocity.
    /// With the factor 0, it holds the chord on.
    slash,
  };

  Kind kind = Kind::a_tempo;
  double at = 0;
  double value = 0;
  double length = 0;

  [[nodiscard]] bool is_about_tempo() const { return kind <= Kind::change_end; }
};

/// Sorts by place and kind.
void sort_directions(std::vector<Direction>& directions);

/// The first note's share in a lilt of triplets, and without any lilt.
inline constexpr double triplet_swing = 2.0 / 3;
inline constexpr double no_swing = 0.5;

/// What "Allegro molto", "poco rit.", "Tempo I", "Swing" or "Ped." asks for, in Italian, German,
/// French or English. A text as long as a sentence asks for nothing.
std::vector<Direction> directions_in(std::string_view text, double at);

/// The usual pace and lilt of the dance that a text such as "slip jig" names, in that metre.
std::vector<Direction> directions_of_dance(std::string_view text, const Metre& metre);

/// Whether the beats come in threes, as in 6/8.
bool is_compound(const Metre& metre);

}  // namespace beatsynth::sheet

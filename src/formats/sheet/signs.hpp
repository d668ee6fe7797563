// The signs that lead through a piece: repeats, endings, jumps and metres.
#pragma once

#include <bit>
#include <cstdint>
#include <optional>
#include <string_view>

#include "beatsynth/piece.hpp"

namespace beatsynth::sheet {

/// A set of passes, which are the times through a repeat. Bit 0 is the first pass.
using Passes = std::uint64_t;

bool has_pass(Passes passes, int pass);
inline int highest_pass(Passes passes) { return 64 - std::countl_zero(passes); }
/// The numbers in "1", "1, 2" or "1.-3.". Nothing if one is past limits::max_ending.
std::optional<Passes> read_passes(std::string_view text);

/// The metre in "6/8" or "(2+2+3)/8". Nothing unless both of its numbers are above 0.
std::optional<Metre> metre_in(std::string_view text);

/// The beats of a bar on which a group starts, where bit 0 is the first. 0 leaves them open.
using Grouping = std::uint32_t;

/// The groups of an additive metre, such as "3+2+2" or "(3+2+2)/8".
Grouping grouping_in(std::string_view text);

/// Tells one segno or coda from another.
enum class Label : std::uint64_t { none, unnamed };

Label label_of(std::string_view name);

/// Where the repeated music ends after a jump: "al Fine", "al Coda", or whichever comes first.
enum class Goal : std::uint8_t { any, fine, coda };

/// The signs at the start of a measure.
struct Opening {
  bool starts_repeat = false;
  /// The passes on which the ending that opens here is played, or 0.
  Passes ending = 0;
  Label segno = Label::none;
  Label coda = Label::none;

  /// Whether a jump may lead here.
  [[nodiscard]] bool is_target() const { return segno != Label::none || coda != Label::none; }
  /// Takes the signs that another voice has in the same place.
  void add(const Opening& other);
};

/// The signs at the end of a measure.
struct Closing {
  /// How often the repeat that ends here is played in all, or 0.
  int times = 0;
  bool repeats_after_jump = false;
  bool closes_ending = false;
  bool fine = false;
  bool da_capo = false;
  Label dal_segno = Label::none;
  Label to_coda = Label::none;
  Goal goal = Goal::any;

  [[nodiscard]] bool jumps() const { return da_capo || dal_segno != Label::none; }
  void add(const Closing& other);
};

struct Signs {
  Opening opening;
  Closing closing;

  void add(const Signs& other) {
    opening.add(other.opening);
    closing.add(other.closing);
  }
};

/// The signs of a text that is nothing but "Fine", "To Coda", "D.S. al Coda" or the like, in any
/// case and with any stops and spaces.
std::optional<Signs> signs_in_words(std::string_view text);
/// Whether a text has a D.C. or a D.S. anywhere.
bool mentions_jump(std::string_view text);

}  // namespace beatsynth::sheet

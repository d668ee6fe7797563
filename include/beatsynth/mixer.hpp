// The parts of a piece: listing them, finding them by name, and setting how each is heard.
//
//     piece = mute(piece, find_parts(piece, "drums"));
//     piece = set_parts(piece, find_parts(piece, "bass"), {.gain_db = -6, .room = 0});
#pragma once

#include "beatsynth/samples.hpp"

namespace beatsynth {

/// All Parts with one number.
struct ListedPart {
  int number = 0;
  std::string name{};
  PartSource source{};
  /// The one that plays it, or for plain notes the one that the file names.
  Instrument instrument = Instrument::plain;
  Instrument written_instrument = Instrument::plain;
  std::size_t notes = 0;
  bool is_muted = false;
  bool is_left_out = false;
  Patch patch{};
};

/// The parts by number, with those that are left out. A Part whose number is 0 has that of its
/// place in the piece.
std::vector<ListedPart> list_parts(const Piece& piece);
/// The parts as CSV, without those that were muted or are on other channels.
std::string format_parts(const Piece& piece);

/// The numbers of the parts with that number, name or instrument, in any case. The text may list
/// several with commas, and ranges such as 2-4. Throws an Error that lists the parts.
std::vector<int> find_parts(const Piece& piece, std::string_view names);

/// What is not set stays as it is.
struct PartSettings {
  /// Is added to the part's gain. Unlike a softer note, it leaves the tone as it is.
  std::optional<double> gain_db{};
  std::optional<double> pan{};
  std::optional<Instrument> instrument{};
  std::optional<double> room{};
  /// Goes with `instrument`.
  Patch patch{};
  /// For its NoteStyle. 0 cosines are those of the whole synthesis.
  std::optional<std::int64_t> cosines_per_note{};
  std::optional<Shape> shape{};
  std::optional<Timbre> timbre{};
};

/// Reads "gain=-6dB,pan=0.5,instrument=oboe,room=0,cosines=5,shape=smooth,timbre=saw", or some of
/// that. Throws OptionError. The instrument's name goes to `choose`, which may call
/// choose_instrument, and the timbre's to `choose_timbre`, which may call read_timbre. Without
/// those functions, neither can be a file.
PartSettings parse_part_settings(
    std::string_view text,
    const std::function<InstrumentChoice(std::string_view name)>& choose = {},
    const std::function<Timbre(std::string_view name)>& choose_timbre = {});

/// These throw Error if they would leave no part to be heard. A part that is left out cannot be a
/// solo.
Piece solo(Piece piece, std::span<const int> numbers);
Piece mute(Piece piece, std::span<const int> numbers);
Piece set_parts(Piece piece, std::span<const int> numbers, const PartSettings& settings);

/// The piece without the parts that are muted or left out, and with each gain as a factor on the
/// part's loudness.
Piece as_heard(Piece piece);

}  // namespace beatsynth

// The parameters that choose a score, and say how to read it.
#pragma once

#include <string>

#include "base/limits.hpp"
#include "beatsynth/piece.hpp"
#include "cli/options/excerpt_parameters.hpp"
#include "cli/options/mixer_parameters.hpp"
#include "cli/options/values.hpp"

namespace beatsynth::cli {

inline constexpr std::string_view how_drums_play =
    "--ensemble plays the drums of MIDI and sheet music, and a text score takes the line "
    "\"instrument drums\"";

inline constexpr std::string_view only_drums_play = "since only drums play";
bool has_only_drums(const Piece& piece);

/// The name of each of General MIDI's instruments, as one word.
std::vector<std::string_view> program_names();

MidiChannels channel_list(std::string_view name, std::string_view text);

class InstrumentOption final : public Value<Instrument> {
 public:
  explicit InstrumentOption(Parameters& list);

  [[nodiscard]] std::vector<std::string_view> words() const override { return program_names(); }
};

struct Reading {
  bool quiet = false;
  int threads = 0;
  /// Turns off the warning of a recording's tuning.
  bool has_a4 = false;
  /// The job lists the drums too, so their being left out needs no warning.
  bool lists_parts = false;
};

/// Every command that reads a score has these.
struct ScoreParameters {
  Parameters& list;
  InputPath path{
      list,
      {"SCORE", "", "A text score, a note list, MIDI, MusicXML, ABC or a recording; - is stdin"}};
  GroupStart score{list, Group::score};
  Value<double> transpose{
      list, {"--transpose", "STEPS", "Shift every note by this many half steps"}, in_half_steps};
  Value<double> tempo{
      list,
      {"--tempo", "BPM", "Quarter notes a minute, in the place of the score's own tempo marks"},
      between(in_bpm, limits::min_bpm, limits::max_bpm)};
  Parameter tune{list,
                 {"--tune", "X", "Of an ABC book, the tune with this number or title (the first)"}};
  InputPath tuning{list, {"--tuning", "FILE", "Retune all but the drums to a Scala scale (.scl)"}};
  InputPath keymap{
      list,
      {"--keymap", "FILE", "The tuning's keyboard map (.kbm); without it, degree 0 is middle C"}};
  Value<MidiChannels> channels{
      list,
      {"--channels", "LIST", "MIDI channels, such as 1,3-5 or all (all but the drums)"},
      channel_list};
  Value<int> voices{list,
                    {"--voices", "N", "Of a recording, the most notes that start together (5)"},
                    whole_between(1, limits::max_voices)};
  Value<int> peaks{
      list,
      {"--peaks", "N",
       "Play any recording, even speech, from its N strongest partials in each 25 ms; try 5"},
      whole_between(1, limits::max_peaks)};
  ExcerptParameters excerpt{list};
  GroupStart ensemble_group{list, Group::ensemble};
  Flag ensemble{list, "--ensemble", "Play each part with its own instrument, and the drums"};
  InstrumentOption instrument{list};
  Flag stereo{list, "--stereo", "Two channels, with each part where its pan puts it"};
  MixerParameters mixer{list};

  /// Throws OptionError for options that do not go together.
  void check() const;
  /// Reads the score, mixes its parts and cuts the excerpt.
  [[nodiscard]] Piece read(const Reading& reading) const;

  /// Call it if the piece is scaled to a length, which undoes most of a tempo.
  void warn_of_scaled_tempo(const Piece& piece, const Parameter& length) const;

  void check_notation(Notation notation) const;
  void warn_of_unused(const Piece& piece) const;
};

}  // namespace beatsynth::cli

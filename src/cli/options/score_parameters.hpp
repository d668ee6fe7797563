// The parameters that choose a score, and say how to read it.
#pragma once

#include <string>

#include "base/limits.hpp"
#include "beatsynth/reading.hpp"
#include "cli/options/excerpt_parameters.hpp"
#include "cli/options/mixer_parameters.hpp"
#include "cli/options/own_sounds.hpp"
#include "cli/options/values.hpp"

namespace beatsynth::cli {

inline constexpr std::string_view only_drums_play = "since only drums play";
bool has_only_drums(const Piece& piece);

MidiChannels channel_list(std::string_view name, std::string_view text);

/// The score, and the samples that it named when it was last read.
class ScorePath final : public Parameter {
 public:
  using Parameter::Parameter;
  [[nodiscard]] std::string input_path() const override { return text(); }
  [[nodiscard]] std::vector<std::string> further_inputs() const override { return samples; }

  mutable std::vector<std::string> samples;
};

struct Reading {
  bool quiet = false;
  int threads = 0;
  /// Turns off the warning of a recording's tuning.
  bool has_a4 = false;
  /// The job lists the drums too, so their being left out needs no warning.
  bool lists_parts = false;
  /// The job writes a MIDI file, which has the instruments, the drums and the pans in any case.
  bool keeps_all = false;
  /// The length that the job gives the loop, or 0.
  double seconds = 0;
};

/// Every command that reads a score has these.
struct ScoreParameters {
  Parameters& list;
  ScorePath path{
      list,
      {"SCORE", "", "A text score, a note list, MIDI, MusicXML, ABC or a recording; - is stdin"}};
  GroupStart score{list, Group::score};
  Value<double> transpose{
      list, {"--transpose", "STEPS", "Shift every note by this many half steps"}, in_half_steps};
  Value<double> tempo{
      list,
      {"--tempo", "BPM", "Quarter notes a minute, in the place of the score's own tempo marks"},
      between(in_bpm, limits::min_bpm, limits::max_bpm)};
  Flag perform{list, "--perform",
               "Play sheet music as a musician would: articulation, ornaments, tempo words and "
               "chord symbols. --tempo then sets the first tempo"};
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
  SoundFontOption soundfont{list,
                            "Play the ensemble with this SF2 or SF3 font; implies --ensemble"};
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

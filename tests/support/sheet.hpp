// Scores in any notation, read from a file called "s", and pieces of MusicXML to make them from.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "beatsynth/reading.hpp"

namespace beatsynth::test {

/// One entry for each note, by onset.
struct Played {
  /// By default a quarter note lasts a second.
  explicit Played(const std::string& bytes, ReadOptions options = {.tempo_bpm = 60},
                  bool ensemble = true);

  Piece piece{};
  /// The letters of the keys, or a # for any other than a white one.
  std::string letters;
  std::vector<double> onsets;
  std::vector<double> keys;
  std::vector<double> durations;
  std::vector<double> velocities;
  std::vector<double> instruments;
  std::vector<double> pans;
  double length_s = 0;
  /// One on each line.
  std::string warnings;
  /// If it is refused.
  std::string error;
};

/// A tune in C with the unit of a quarter note. Its body starts on line 4 if the header is empty.
std::string abc_tune(const std::string& body, const std::string& header = "");

/// The score as a musician plays it once. Unless a tempo is given, the score's own holds.
Played performed(const std::string& bytes, std::optional<double> first_bpm = 60);

namespace xml {

std::string tag(const std::string& name, const std::string& inside = "",
                const std::string& attributes = "");
std::string tag(const std::string& name, double number);
/// "C4" with an alteration, for so many divisions.
std::string note(std::string_view pitch, double duration = 1, const std::string& more = "",
                 double alter = 0);
std::string direction(const std::string& shown, const std::string& more = "");
/// For a note: "<staccato/>" in an element such as "articulations", or by itself.
std::string notation(const std::string& sign, const std::string& group = "");
std::string words(const std::string& text, const std::string& more = "");

struct Part {
  std::vector<std::string> measures;
  /// What its score-part holds.
  std::string description{};
};

/// A quarter note has one division, until a measure says otherwise.
std::string partwise(const std::vector<Part>& parts);
std::string timewise(const std::vector<Part>& parts);

}  // namespace xml
}  // namespace beatsynth::test

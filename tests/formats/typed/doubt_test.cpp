// Text with two readings keeps the plain one, and says so once with the line and the right form.
#include <algorithm>
#include <filesystem>

#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/near.hpp"
#include "support/oracle.hpp"
#include "support/sheet.hpp"
#include "support/text.hpp"

namespace beatsynth::test {

TEST_CASE("Doubt is spoken, and the plain reading kept", "[score]") {
  struct Case {
    std::string text;
    std::string place;
    std::string advice;
    /// Of the first note.
    double key;
    double duration_s;
  };
  const Case given = GENERATE(values<Case>({
      {"C4 4.\nD4 2.\n", "s:1: ", "dotted note as 6", 60, 0.5},
      {"C4 1 1/2\nD4 1 1/2\n", "s:1: ", "one length as 1.5", 60, 0.125},
      {"C4 4\nD4,2 ¾\n", "s:2: ", "one length as 2.75", 60, 0.5},
      {"60 4\n64 4\n", "s:1: ", "\"key,length\"", 129, 0.5},
      {"note,length\n36,4\n43,4\n", "s:2: ", "MIDI keys", 105, 0.5},
      {"[60 64] 4\n0 4\n67 4\n", "s:1: ", "MIDI keys", 129, 0.5},
      {"131 4\n165 4\n", "s:1: ", "heading Hz", 200, 0.5},
      {"onset,key,duration\n0,262,1\n", "s:2: ", "heading Hz", 262, 1},
      {"tempo 80 3/4\nC4 1\n", "s:1: ", "as 0.75", 60, 1},
      {"voice a\nC4 4\nvoice b\nC3 4\nVoice: A\nE4 4\nvoice b\n", "s:5: ", "line 1", 60, 0.5},
      {"0 0.5 261.6\n0.5 1 329.6\n", "s:1: ", "\"onset,offset,Hz\"", 69, 0.0625},
      {"0 1 60\n1 2 64\n", "s:1: ", "\"onset,offset,key\"", 69, 0.125},
      {"0 440 1\n0.5 880 1\n", "s:1: ", "\"onset,Hz,duration\"", 69, 55},
      {"start,end,note\n0,22050,60\n22050,44100,64\n", "s:2: ", "samples", 60, 22050},
      {"time,note\n0,C4\n480,E4\n", "s:2: ", "onset_ms", 60, 480},
      {"note,time\nC4,4\nE4,4\nG4,8\n", "s:1: ", "counts as lengths", 60, 0.5},
      {"time,note\n4,C4\n4,D4\n4,E4\n8,F4\n", "s:1: ", "counts as lengths", 60, 0.5},
      {"ms,Hz\n100,440\n600,494\n1100,523\n1600,440\n", "s:1: ", "looks like onsets", 69, 0.1},
      {"Hz,duration\n440,500\n494,250\n", "s:1: ", "heading ms", 69, 62.5},
      {"key,length\n-9,4\n3,4\n", "s:1: ", "counts as half steps", 60, 0.5},
      {"onset,pitch,duration\n0,110,1\n", "s:1: ", "counts as MIDI keys", 110, 1},
      {"0 60 1\n1 62 1\n2 64 1\n", "s:1: ", "\"onset,key,duration\"", 69, 7.5},
      {"voice 1: C4 4 | G4 8\n", "s:1: ", "on the next line", 67, 1},
      {"tempo 4/4 120\nC4 4\n", "s:1: ", "counts as the tempo", 60, 2},
      {"seconds,note\n0,C4\n1,E4\n2,G4\n", "s:1: ", "looks like onsets", 60, 1},
      {"note,length (ticks)\nC4,96\n", "s:1: ", "counts as sixteenths", 60, 12},
      {"onset,offset,pitch\n0,1,440\n", "s:1: ", "counts as Hz", 69, 1},
      {"onset,pitch,duration\n0,-9,1\n", "s:1: ", "counts as half steps", 60, 1},
      {"start,note,beats\n0,C4,1\n", "s:1: ", "takes that of \"beats\"", 60, 0.5},
  }));
  CAPTURE(given.text);
  const Reading reading(given.text);
  CHECK_THAT(reading.warnings, StartsWith(given.place) && mentions(given.advice));
  CHECK(std::ranges::count(reading.warnings, '\n') == 1);
  CHECK(std::vector{reading.notes.at(1), reading.notes.at(2)} == Near{given.key, given.duration_s});
}

TEST_CASE("Ordinary scores get no warning", "[score]") {
  const std::string text =
      GENERATE("-2. 4.\n3. 4.\n", "C4 4 0.5\nD4 3/2 1/2\n", "C4,4,1/2\n",
               "note length gain\nC4 4 1/2\n", "24 4\n31 4\n36 4\n", "0 4\n12 4\n40 1\n",
               "tempo 90 1/4\nC4 1/4\n", "voice\nC4 4\nvoice\nE4 4\n", "0 1\n2 2\n4 4\n5 8\n",
               "0 4 100\n2 4 100\n4 4 90\n", "0 1\n0.5 1\n1 1\n", "24.0 4.0 1.0\n26.0 4.0 1.0\n",
               "onset_s,key,duration_s,gain\n0,60,600,1\n");
  CAPTURE(text);
  CHECK(Reading(text).warnings.empty());
}

TEST_CASE("The bundled scores get no warning", "[score]") {
  const std::filesystem::path folder = std::filesystem::path(BEATSYNTH_ROOT) / "scores";
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    if (entry.path().extension() == ".scl") continue;
    const bool shows_performing = entry.path().filename() == "tideline.abc";
    const Played played(read_bytes(entry.path()), {.perform = shows_performing});
    CHECK((played.warnings + played.error).empty());
  }
}

TEST_CASE("A table given as a score points to render", "[score]") {
  const std::string text = GENERATE(
      "There are 1 cosines:\nFrequency (hz), Amplitude, Phase (radians)\n191.0, 1.0, 0.0\n",
      "frequency_hz,amplitude,phase_rad\n200,1,0\n", "# freq amp\n200 1\n", "440 1 0\n",
      "{\n \"version\": 1,\n \"cosines\": [\n", "[{\"frequency_hz\": 2, \"amplitude\": 1}]\n");
  CAPTURE(text);
  CHECK_THROWS_WITH(Reading(text), StartsWith("s:"));
  CHECK(remedy_of([&] { return Reading(text); }) == Remedy::read_as_table);
}

}  // namespace beatsynth::test

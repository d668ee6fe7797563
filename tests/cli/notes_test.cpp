// The notes command on chords, voices and its own lists, against worked examples.
#include "support/catch.hpp"
#include "support/files.hpp"

namespace beatsynth::test {
namespace {

std::string notes_of(const std::string& score, const std::string& options = "") {
  const TempFolder folder;
  folder.write("s", score);
  const Outcome outcome = run(folder, "beatsynth notes s " + options);
  return outcome.status == 0 ? outcome.out.substr(outcome.out.find('\n') + 1) : outcome.err;
}

}  // namespace

TEST_CASE("Voices start together and share a tempo change", "[cli]") {
  CHECK(notes_of("tempo 60 1\n[C4, E4] 1 0.5\ntempo 120\nG4 2\nvoice bass\nC3 3\n") ==
        "0,60,1,0.5\n0,64,1,0.5\n0,48,2,1\n1,67,1,1\n");
  CHECK(notes_of("A4 4\n", "--transpose -12.5") == "0,56.5,0.5,1\n");
  CHECK_THAT(notes_of("[C4 H4] 1\n"), mentions("s:1"));
  CHECK_THAT(notes_of("tempo 0\nC4 1\n"), mentions("s:1"));
}

TEST_CASE("A note list reads back after a spreadsheet has rearranged it", "[cli]") {
  CHECK(notes_of("Key;Gain;Onset_s;Duration_s\r\n62;1;1,5;0,5\r\n60;0,25;0;1\r\n") ==
        "0,60,1,0.25\n1.5,62,0.5,1\n");
}

}  // namespace beatsynth::test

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

TEST_CASE("The options for sheet music and tunings reach the reader", "[cli]") {
  const TempFolder folder;
  folder.write("book", "X:1\nK:C\nC\nX:2\nK:C\n!ffff!E2\n");
  folder.write("t.scl", "quarter tones\n1\n50.\n");
  folder.write("m.kbm", "0\n0\n127\n60\n60\n440\n0\n");
  CHECK(run(folder, "beatsynth notes - --tune 2 --tempo 30bpm --tuning t.scl --keymap m.kbm <book")
            .out == "onset_s,key,duration_s,gain\n0,71,2,1\n");
  for (const auto& [options, advice] : {std::pair{"--keymap m.kbm", "--tuning"},
                                        {"--tuning 432", "--a4"},
                                        {"--bpm 90", "--tempo"},
                                        {"--tempo 0", "0.01"},
                                        {"--tuning - --keymap -", "standard input"}}) {
    const Outcome outcome = run(folder, std::string("beatsynth notes book ") + options);
    CHECK(outcome.status == 2);
    CHECK_THAT(outcome.err, mentions(advice));
  }
  CHECK_THAT(run(folder, "cp t.scl t.wav; beatsynth book t.wav --tuning t.wav").err,
             mentions("would replace the input"));
}

}  // namespace beatsynth::test

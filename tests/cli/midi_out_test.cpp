// An OUT that is a MIDI file.
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/midi.hpp"
#include "support/sequencer.hpp"

namespace beatsynth::test {
namespace {

constexpr std::string_view marked_duet =
    "meter 2/4\nvoice lead\nC4:4 D4 | loop E4 F4 |\nvoice low\ninstrument cello\nC3:8 | G2 |";

}  // namespace

TEST_CASE("The excerpt, the mixer and the length apply to a MIDI file", "[cli]") {
  const TempFolder folder;
  folder.write("s.txt", marked_duet);
  const Outcome outcome = run(folder,
                              "beatsynth s.txt 3 o.MID --marked-loop --mute lead --transpose 2 "
                              "--part low:pan=1,room=0,instrument=tuba --tag title=Low");
  CHECK(outcome.out.empty());
  CHECK(outcome.err.empty());
  const Sequencer file(read_bytes(folder / "o.MID"));
  REQUIRE(file.notes.size() == 1);
  const Sequencer::Struck& note = file.notes[0];
  CHECK(std::vector{note.key, note.program, note.controllers[10], note.controllers[91]} ==
        std::vector{45, 58, 127, 0});
  CHECK(note.end_s == 3);
  CHECK(file.list(3) == "0:Low 0:low");
}

TEST_CASE("A MIDI file keeps the drums without being asked", "[cli]") {
  const TempFolder folder;
  folder.write("in", smf::song({smf::note(0, 60) + smf::note(0.5, 38, 0.5, 10)}));
  CHECK(run(folder, "beatsynth in o.mid").err.empty());
  CHECK(Sequencer(read_bytes(folder / "o.mid")).notes.at(1).channel == 10);
}

TEST_CASE("A MIDI file goes with stems, a plot, a report and a table", "[cli]") {
  const TempFolder folder;
  folder.write("s.txt", marked_duet);
  const Outcome outcome = run(folder,
                              "beatsynth s.txt o.mid --stems parts --plot o.svg --report o.json "
                              "--table csv -r 8k --no-loop-marker -q");
  CHECK(outcome.err.empty());
  CHECK_THAT(outcome.out, StartsWith("frequency_hz"));
  CHECK(folder.names() == std::vector<std::string>{"o.json", "o.mid", "o.svg", "parts", "s.txt"});
  CHECK(Sequencer(read_bytes(folder / "o.mid")).list(6).empty());
  CHECK(Sequencer(read_bytes(folder / "parts/02-low.mid")).notes.size() == 2);
}

TEST_CASE("MIDI stems keep their balance, and a silent part has none", "[cli]") {
  const TempFolder folder;
  folder.write("s.txt", "voice a\nC4 4 4\nvoice b\nD4 4\nvoice c\nE4 4 0");
  CHECK(run(folder, "beatsynth s.txt o.mid --stems .").status == 0);
  CHECK(folder.names() == std::vector<std::string>{"01-a.mid", "02-b.mid", "o.mid", "s.txt"});
  CHECK_THAT(Sequencer(read_bytes(folder / "02-b.mid")).notes.at(0).gain(), WithinAbs(0.25, 0.005));
}

TEST_CASE("What a MIDI file cannot use is said, and its input is never replaced", "[cli]") {
  const TempFolder folder;
  folder.write("s.txt", marked_duet);
  CHECK_THAT(run(folder, "beatsynth s.txt o.mid --room 1 --bits 24").err,
             mentions("--room changes nothing in a MIDI file") && mentions("--bits changes"));
  CHECK_THAT(run(folder, "beatsynth o.mid o.mid").err, mentions("would replace the input"));
  const Outcome tone = run(folder, "beatsynth tone A4 1 t.mid");
  CHECK(tone.status == 2);
  CHECK_THAT(tone.err, mentions("only a score can be written as MIDI"));
}

}  // namespace beatsynth::test

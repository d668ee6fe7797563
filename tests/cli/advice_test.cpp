// The library names no flag, and the program adds the one that helps.
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/midi.hpp"

namespace beatsynth::test {

TEST_CASE("The program follows a message with the flag or command that helps", "[cli]") {
  const TempFolder folder;
  folder.write("tune", "C4 4\nE4 4\n");
  folder.write("table", "frequency,amplitude\n440,1\n");
  folder.write("list", "onset_s,key,duration_s,instrument,remark\n0,60,1,oboe,x\n");
  folder.write("book", "X:1\nK:C\nC|\n\nX:2\nK:C\nD|\n");
  folder.write("typo", "C4 1\ninstrument trumpit\n");
  folder.write("band", smf::song({smf::note(0, 60) + smf::note(0, 36, 0.5, 10)}));

  const auto [job, advice] = GENERATE(table<std::string, std::string>({
      {"render tune o.wav", "not a table; beatsynth SCORE OUT plays"},
      {"./table o.wav", "not a score; beatsynth render TABLE OUT plays"},
      {"notes list", "is not used without --ensemble"},
      {"notes list --tempo 90", "not in beats; give SECONDS in the place of --tempo"},
      {"notes book", "of 2 tunes; --tune X picks"},
      {"notes tune --tune 2", "leave out --tune"},
      {"notes typo", "; beatsynth instruments lists them"},
      {"notes band", "on channel 10; --ensemble plays"},
      {"tone 440,440.1 1 o.wav", "and so can --exact-pitch"},
  }));
  CAPTURE(job);
  CHECK_THAT(run(folder, "beatsynth " + job).err, mentions(advice));
}

}  // namespace beatsynth::test

// Tempo and dynamics, against times and velocities that are worked out by hand.
#include "support/catch.hpp"
#include "support/midi.hpp"
#include "support/near.hpp"
#include "support/sheet.hpp"

namespace beatsynth::test {

TEST_CASE("A tempo mark holds for all voices, from its place on the page", "[sheet]") {
  CHECK(Played(abc_tune("V:1\nA4\nV:2\nC[Q:1/4=60]DE"), {}).durations == Near{3.5, 0.5, 1, 1});
  CHECK(Played(abc_tune("V:1\n[Q:1/4=60]A\nV:2\n[Q:1/4=90]C"), {}).durations == Near{1, 1});
  CHECK(Played(abc_tune("|:A[Q:1/2=15]B:|C"), {}).onsets == Near{0, 0.5, 2.5, 3, 5});
  CHECK(Played(abc_tune("P:A\nA\nP:B\nQ:1/4=30\nB", "P:BAB\n"), {}).onsets == Near{0, 2, 2.5});
}

TEST_CASE("Dynamics set velocities, and an accent only that of its note", "[sheet]") {
  CHECK(Played(abc_tune("A !ppp!A !pp!A !p!A !mp!A !f!A !ff!A !ffff!A")).velocities ==
        Near{90, 30, 45, 60, 75, 105, 120, 127});
  CHECK(Played(abc_tune("!p!A !sfz!A A !ff!A !fp!A A")).velocities ==
        Near{60, 105, 60, 120, 105, 60});
  CHECK(Played(abc_tune("|:A !p!B:|")).velocities == Near{90, 60, 90, 60});
}

TEST_CASE("A hairpin leads to the next mark, or else one step", "[sheet]") {
  CHECK(Played(abc_tune("!p!!<(!AAA!<)!!f!A")).velocities == Near{60, 75, 90, 105});
  CHECK(Played(abc_tune("!>(!AAA!>)!AAAA!pp!A")).velocities ==
        Near{90, 85, 80, 75, 75, 75, 75, 45});
  CHECK(Played(abc_tune("!p!!<(!A!<(!A!<(!A!<(!A!<)!A")).velocities == Near{60, 75, 90, 90, 90});
}

TEST_CASE("A given tempo replaces the marks of every score that has beats", "[sheet]") {
  const ReadOptions slow{.tempo_bpm = 30};
  const std::string midi =
      smf::song({smf::note(0, 60) + smf::raw(0.25, "FF 51 03 01 00 00") + smf::note(0.5, 62)});
  for (const std::string& score :
       {abc_tune("A[Q:1/4=200]B", "Q:3/8=50\n"),
        xml::partwise({{{"<sound tempo='200'/>" + xml::note("A4") + xml::note("B4")}}}), midi,
        std::string("A4 4\ntempo 200\nB4 4\n"), std::string("tempo 90 1\nA4 1\nB4 1\n"),
        std::string("tempo 90\nonset (beats),key,length\n0,69,1\n1,71,1\n")}) {
    CAPTURE(score);
    const Played played(score, slow);
    CHECK(played.onsets == Near{0, 2});
    CHECK(played.durations == Near{2, 2});
    CHECK(played.warnings.empty());
  }
  for (const std::string& score :
       {std::string("onset_s,key,duration_s\n0,69,1\n"), std::string("A4 1s\n"),
        smf::song({smf::note(0, 60, 1)}, 1, 0xE728)}) {
    const Played played(score, slow);
    CHECK(played.durations == Near{1});
    CHECK_THAT(played.warnings, mentions("tempo changes nothing"));
  }
  CHECK_THAT(Played("A4 4\n", {.tempo_bpm = 0}).error, mentions("the tempo"));
}

}  // namespace beatsynth::test

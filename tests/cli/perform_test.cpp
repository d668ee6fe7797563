// --perform with the other commands and options.
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/near.hpp"
#include "support/sheet.hpp"

namespace beatsynth::test {
namespace {

std::string song_with_fermatas() { return abc_tune(R"("C"A HB c2|"G"{e}d2 HG2|)", "Q:1/4=60\n"); }

}  // namespace

TEST_CASE("The warning names --perform where that would play more", "[cli]") {
  const TempFolder folder;
  folder.write("s.abc", song_with_fermatas());
  CHECK_THAT(run(folder, "beatsynth notes s.abc").err,
             mentions("1 grace note, 2 fermatas, 2 chord symbols; --perform plays"));
  CHECK(run(folder, "beatsynth notes s.abc --perform --once").err.empty());

  folder.write("drums.abc", abc_tune("V:1\n.A\nV:2 clef=perc\nA"));
  CHECK_THAT(run(folder, "beatsynth notes drums.abc").err, mentions("and --ensemble the drums"));
  folder.write("s.txt", "C4 4\n");
  CHECK_THAT(run(folder, "beatsynth notes s.txt --perform").err, mentions("leave out --perform"));
}

TEST_CASE("A performed loop has whole bars, and --once has the closing fermata", "[cli]") {
  const TempFolder folder;
  folder.write("s.abc", song_with_fermatas());
  const auto length_s = [&](const std::string& options) {
    run(folder, "beatsynth s.abc o.mid --perform " + options);
    return Played(read_bytes(folder / "o.mid"), {}).length_s;
  };
  // A MIDI file's tempos are whole microseconds.
  CHECK(std::vector{length_s(""), length_s("--bars 2"), length_s("--once"),
                    length_s("--tempo 120")} == Near{9, 4, 11, 4.5}.within(1e-5));
  CHECK_THAT(run(folder, "beatsynth table s.abc --perform").err, mentions("--once plays its last"));
  CHECK(run(folder, "beatsynth table s.abc --perform -q").err.empty());
}

TEST_CASE("The chords are a part like any other", "[cli]") {
  const TempFolder folder;
  folder.write("s.abc", song_with_fermatas());
  CHECK_THAT(run(folder, "beatsynth parts s.abc --perform --part chords:instrument=guitar").out,
             mentions("2,chords,voice 2,nylon-guitar"));
  CHECK(Played(run(folder, "beatsynth notes s.abc --perform --mute chords").out, {}).letters ==
        "ABCEDG");
}

}  // namespace beatsynth::test

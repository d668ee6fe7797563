// What may be left out of a command line, and what a typo is answered with.
#include <algorithm>

#include "formats/text/words.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/terminal.hpp"

namespace beatsynth::test {
namespace {

constexpr std::string_view two_notes = "C4 4\nG4 4\n";

}  // namespace

TEST_CASE("A short command makes the same file as the long one", "[cli]") {
  const auto [brief, full] = GENERATE(table<std::string, std::string>(
      {{"s o.wav", "s auto auto o.wav"},
       {"s 1,5 o.wav", "s 1.5 auto o.wav"},
       {"-q s 0:02 1k -r 8k o.wav --room 500ms", "s 2 1000 o.wav -r 8000 --room 0.5"},
       {"s 2.wav && mv 2.wav o.wav", "s 1 auto o.wav"},
       {"tone 440Hz,1k 500ms o.wav --peak -3dB --timbre sawtooth",
        "tone 440,1000 0.5 o.wav --peak=-3 --timbre saw"},
       {"tone 261,63Hz 1 o.wav", "tone 261.63 1 o.wav"},
       {"tone 1,000Hz 1 o.wav", "tone 1000 1 o.wav"},
       {"grating 1,000Hz 1 o.wav", "grating 1000 1 o.wav"},
       {"grating 55,5 2s o.wav", "grating 55.5 2 o.wav"}}));
  const TempFolder folder;
  folder.write("s", two_notes);
  REQUIRE(run(folder, "beatsynth " + full + " && mv o.wav full && beatsynth " + brief).status == 0);
  CHECK((read_bytes(folder / "o.wav") == read_bytes(folder / "full")));
}

TEST_CASE("A table in any format tells its own length", "[cli]") {
  const std::string format = GENERATE("text", "csv", "json");
  const TempFolder folder;
  folder.write("s", two_notes);
  REQUIRE(run(folder, "beatsynth table s 2.34567 --table " + format + " | beatsynth render - o.wav")
              .status == 0);
  CHECK(read_audio(folder / "o.wav").samples.size() == 103'444);
  const Outcome inexact = run(folder, "beatsynth table s 2 --exact-pitch -r 8k --table " + format +
                                          " | beatsynth render - auto o.wav");
  if (format == "json") {
    CHECK(read_audio(folder / "o.wav").samples.size() == 16'000);
  } else {
    CHECK_THAT(inexact.err, mentions("give SECONDS"));
  }
}

TEST_CASE("A typo is answered with the right word", "[cli]") {
  const auto [line, message] = GENERATE(
      table<std::string, std::string>({{"tabel s", "(perhaps table)"},
                                       {"analyse x.wav --json", "(perhaps analyze)"},
                                       {"play s", "(perhaps --play)"},
                                       {"s o.wav --timber saw", "(perhaps --timbre)"},
                                       {"s o.wav --reverb=2", "(perhaps --room)"},
                                       {"s o.wav -repeat 2", "--repeat"},
                                       {"s -o o.wav", "OUT is an argument"},
                                       {"table s --play", "not an option here"},
                                       {"s o.wav --shape plcuk", "(perhaps pluck)"},
                                       {"s o.wav --timbre sqare", "(perhaps square)"},
                                       {"s o.wav --timbre piano", "--instrument piano"},
                                       {"s o.wav --timbre drums", "--ensemble plays"},
                                       {"s o.wav --instrument drums", "--ensemble plays"},
                                       {"grating 440,443 1 o.wav", "one PITCH"},
                                       {"s o.wav --instrument sine", "--timbre sine"},
                                       {"s o.wav --instrument trumpit", "(perhaps trumpet)"},
                                       {"s o.wav --timbre pianno", "--instrument piano"},
                                       {"s o.wav --shape saw", "--timbre saw"},
                                       {"s o.wav -r 44.1", "(perhaps 44.1k)"},
                                       {"s o.wav --room", "--room needs a value"},
                                       {"s o.wav 4", "OUT comes last"},
                                       {"notes s s.csv", "add >"},
                                       {"s play", "--play"},
                                       {"s", "OUT is missing"},
                                       {"s 10s auto", "OUT is missing"},
                                       {"tone A4 o.wav", "SECONDS is missing"},
                                       {"s 1 2 o.wav p.wav", "\"p.wav\" is one argument too many"},
                                       {"s 1,500 o.wav", "thousands or decimals"}}));
  const TempFolder folder;
  folder.write("s", two_notes);
  const Outcome outcome = run(folder, "beatsynth " + line);
  CHECK(outcome.status == 2);
  CHECK_THAT(outcome.err, mentions(message));
}

TEST_CASE("Two pitches that may be one with decimals get a warning", "[cli]") {
  CHECK_THAT(run(TempFolder(), "beatsynth tone 261,63 1 o.wav").err, mentions("write 261,63Hz"));
  CHECK(run(TempFolder(), "beatsynth tone 440,443 1 o.wav").err.empty());
}

TEST_CASE("A score whose name is near a command's is still a score", "[cli]") {
  const TempFolder folder;
  folder.write("tune", two_notes);
  CHECK(run(folder, "beatsynth tune o.wav").status == 0);
}

TEST_CASE("A count that spoils the music gets a choice that does not", "[cli]") {
  const TempFolder folder;
  folder.write("s", "A3 4\nB3 4\nA3 4\nB3 4\n");
  const auto advice = [&](const std::string& words) {
    return run(folder, "beatsynth table s " + words).err;
  };
  // Twice the pace of 2 notes a second, and twice that again stays within a half step: 8 Hz.
  CHECK_THAT(
      advice("2 1"),
      mentions("with 1 cosine the notes run together; the automatic count, which is 16 here"));
  // A half step either side of 220 Hz spans 25.4 Hz.
  CHECK_THAT(advice("2 102"), mentions("4.0 half steps wide") && mentions("at most 51 cosines"));
  CHECK_THAT(advice("0.5 9 --transpose -24"), mentions("2 seconds with 9 cosines"));
  for (const std::string fine :
       {"2", "2 9 --transpose -24", "2 16", "2 51", "2 102 --shape pluck", "2 102 --ensemble"})
    CHECK(advice(fine).empty());
}

TEST_CASE("Every help fits 80 columns, and the main one shows a score that plays", "[cli]") {
  const TempFolder folder;
  const std::string help = run(folder,
                               "for c in '' table notes render instruments tone grating shepard "
                               "invariant analyze; do beatsynth $c --help; done")
                               .out;
  for (std::size_t at = 0; at < help.size(); at = help.find('\n', at) + 1)
    REQUIRE(help.find('\n', at) - at < 80);
  CHECK_THAT(help, mentions("\nHearing it:\n  --play"));
  CHECK_THAT(
      run(folder, "beatsynth --help | sed -n '/sixteenths:$/,/^$/p' | sed 1d | beatsynth notes -")
          .out,
      mentions("\n6,53,0.75,1,acoustic-bass,0\n"));
}

TEST_CASE("On a terminal, one of a thing is singular and an analysis fits the screen", "[cli]") {
  const auto shown = [](const std::string& command) {
    const TempFolder folder;
    folder.write("s", "A4 8\n");
    RecordingTerminal terminal;
    run(folder, "beatsynth tone A3 1 a.wav --timbre saw && beatsynth " + command + " >" +
                    terminal.path() + " 2>&1");
    return left_on_screen(terminal.hang_up());
  };
  CHECK_THAT(shown("s 1 1 o.wav"), mentions("1 cosine (1 note, 1 cosine each)"));
  const std::string summary = shown("analyze a.wav");
  CHECK(std::ranges::count(summary, '\n') < 24);
  CHECK_THAT(summary,
             mentions("32 present; the strongest is number 1") && mentions("no. 2    -6 dB"));
  CHECK_THAT(shown("analyze a.wav --full"), mentions("Phase correlation of partials"));
}

}  // namespace beatsynth::test

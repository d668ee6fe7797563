// The program as a shell sees it: streams, files and exit status.
#include <algorithm>

#include "support/catch.hpp"
#include "support/files.hpp"

namespace beatsynth::test {
namespace {

/// Holds tune.txt: A4 and then A5.
struct Desk : TempFolder {
  Desk() { write("tune.txt", "0 1\n12 3\n"); }
};

}  // namespace

TEST_CASE("A render writes the sound and prints the table", "[cli]") {
  const Desk desk;
  const Outcome outcome = run(desk, "beatsynth tune.txt 1 3 out.wav");
  CHECK(outcome.status == 0);
  CHECK_THAT(outcome.err, mentions("with 3 cosines the notes run together"));
  // A5 starts a quarter of the way in, so bin k turns by -k/4.
  CHECK(outcome.out ==
        "There are 6 cosines:\n"
        "Frequency (hz), Amplitude, Phase (radians)\n"
        "439.000000, 1.000000, 0.000000\n"
        "440.000000, 1.000000, 0.000000\n"
        "441.000000, 1.000000, 0.000000\n"
        "879.000000, 1.000000, 1.570796\n"
        "880.000000, 1.000000, 0.000000\n"
        "881.000000, 1.000000, -1.570796\n");
  CHECK(read_audio(desk / "out.wav").samples.size() == 44'100);
  CHECK(run(desk, "beatsynth table - 1 3 < tune.txt").out == outcome.out);
  CHECK(run(desk, "beatsynth tune.txt 1 3 out.wav -q").out.empty());
}

TEST_CASE("CSV and JSON tables carry full precision", "[cli]") {
  const Desk desk;
  // Bins 1319 and 2639 of a 3 s loop lie at 439.666... and 879.666... Hz.
  const std::string csv = run(desk, "beatsynth table tune.txt 3 3 --table csv").out;
  CHECK_THAT(csv, StartsWith("frequency_hz,amplitude,phase_rad\n439.666666666666"));
  CHECK(std::ranges::count(csv, '\n') == 7);
  const std::string json = run(desk, "beatsynth table tune.txt 3 3 --table json").out;
  CHECK_THAT(json, StartsWith("{"));
  for (const char* part :
       {"\"cosines\"", "\"frequency_hz\"", "\"amplitude\"", "\"phase_rad\"", "879.666666666666"}) {
    CHECK_THAT(json, mentions(part));
  }
}

TEST_CASE("Help and version go to standard output", "[cli]") {
  const Outcome outcome = run(Desk(), GENERATE("beatsynth --help", "beatsynth --version"));
  CHECK(outcome.status == 0);
  CHECK_THAT(outcome.out, mentions("beatsynth"));
}

TEST_CASE("A wrong command line exits with 2 and writes nothing", "[cli]") {
  const std::string arguments = GENERATE(
      "1 3", "nan 3 a.wav", "0 3 a.wav", "1 2.5 a.wav", "1 '' a.wav", "1 3 a.xyz",
      "1 3 a.wav -b 12", "1 3 a.wav --table xml", "1 3 a.wav --repeat 0", "1 3 a.wav --unknown");
  CAPTURE(arguments);
  const Desk desk;
  const Outcome outcome = run(desk, "beatsynth tune.txt " + arguments);
  CHECK(outcome.status == 2);
  CHECK(outcome.out.empty());
  CHECK_FALSE(outcome.err.empty());
  CHECK(desk.names() == std::vector<std::string>{"tune.txt"});
}

TEST_CASE("A failed job exits with 1 and names the cause", "[cli]") {
  const Desk desk;
  desk.write("typo.txt", "0 1\n2 x\n");
  const Outcome typo = run(desk, "beatsynth typo.txt 1 3 out.wav");
  CHECK(typo.status == 1);
  CHECK_THAT(typo.err, mentions("typo.txt:2:3: \"x\" is not a length"));
  const Outcome nowhere = run(desk, "beatsynth tune.txt 1 3 absent/out.wav");
  CHECK(nowhere.status == 1);
  CHECK_THAT(nowhere.err, mentions("absent/out.wav"));
}

TEST_CASE("A WAV on a pipe has the bytes of a WAV in a file", "[cli]") {
  const Desk desk;
  REQUIRE(run(desk, "beatsynth tune.txt 1 30 out.wav --repeat 3").status == 0);
  const Outcome piped = run(desk, "beatsynth tune.txt 1 30 - --repeat 3 | cat");
  CHECK((piped.out == read_bytes(desk / "out.wav")));
}

TEST_CASE("A reader that leaves early costs neither the sound nor the status", "[cli]") {
  const Desk desk;
  // The table takes 600 kB, far more than a pipe holds.
  const Outcome outcome = run(
      desk, "{ beatsynth tune.txt 30 10000 out.wav --shape hold; echo $? > status; } | head -n 1");
  CHECK(outcome.out == "There are 20000 cosines:\n");
  CHECK(outcome.err.empty());
  CHECK(read_bytes(desk / "status") == "0\n");
  CHECK(read_audio(desk / "out.wav").samples.size() == 30 * 44'100);
}

}  // namespace beatsynth::test

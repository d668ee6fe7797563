// Tables that go back into the program, and many runs in one folder.
#include <cmath>
#include <numbers>

#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/terminal.hpp"

namespace beatsynth::test {

TEST_CASE("A printed table renders the same loop in every format", "[cli]") {
  const std::string format = GENERATE("text", "csv", "json", "npy");
  const TempFolder folder;
  folder.write("s", "C4 1\nE4 2\nG4 4\n");
  const Outcome outcome =
      run(folder, "beatsynth s 1.3 31 a.wav --table " + format + " | beatsynth render - 1.3 b.wav");
  CHECK(outcome.err.empty());
  CHECK(read_wav_loop(folder / "b.wav"));
  const auto first = read_audio(folder / "a.wav").samples;
  const auto second = read_audio(folder / "b.wav").samples;
  REQUIRE(first.size() == second.size());
  double worst = 0;
  for (std::size_t n = 0; n < first.size(); ++n)
    worst = std::max<double>(worst, std::abs(first[n] - second[n]));
  CHECK(worst <= 1.0 / 32768);  // Six decimals can tip a rounding.
}

TEST_CASE("A band's array renders the band's own bytes, and is no score", "[cli]") {
  const TempFolder folder;
  folder.write(
      "s", "voice a\ninstrument piano\npan -0.5\nC4 8\nE4 8\nvoice b\ninstrument flute\nG5 16\n");
  const Outcome outcome = run(folder,
                              "beatsynth s a.wav --stereo --room 0.5 --table npy >t.npy && "
                              "beatsynth render t.npy b.wav");
  CHECK(outcome.err.empty());
  CHECK((read_bytes(folder / "a.wav") == read_bytes(folder / "b.wav")));
  CHECK_THAT(run(folder, "beatsynth t.npy c.wav").err, mentions("NumPy") && mentions("render"));
  CHECK_THAT(run(folder, "head -c 9000 t.npy | beatsynth render - c.wav").err, mentions("cut off"));
}

TEST_CASE("An array is refused on a terminal before any work", "[cli]") {
  const std::string job = GENERATE("table s", "s a.wav", "tone 440 1 a.wav");
  const TempFolder folder;
  folder.write("s", "C4 1\n");
  RecordingTerminal terminal;
  const Outcome outcome = run(folder, "beatsynth " + job + " --table npy >" + terminal.path());
  CHECK(outcome.status == 2);
  CHECK_THAT(outcome.err, mentions("is a terminal"));
  CHECK(terminal.hang_up().empty());
  CHECK(folder.names() == std::vector<std::string>{"s"});
}

TEST_CASE("A frequency off the bins is played as given, with a warning", "[cli]") {
  const TempFolder folder;
  folder.write("t", "100.5 -1 0\n100.5 3 0\n");
  CHECK_THAT(run(folder, "beatsynth render t 1 a.wav --peak 0 -b float").err,
             mentions("will not loop"));
  CHECK(!read_wav_loop(folder / "a.wav"));
  const auto samples = read_audio(folder / "a.wav").samples;
  for (const int n : {0, 1000, 44099}) {
    // -110 dB
    CHECK_THAT(samples.at(n),
               WithinAbs(std::cos(2 * std::numbers::pi * 100.5 * n / 44100), 3.2e-6));
  }
}

TEST_CASE("A damaged table is an error that names the line", "[cli]") {
  const std::string table =
      GENERATE(std::string("100, 1, 0\n200, x, 0\n"), "{\"cosines\": [\n{\"amplitude\": 1}]}",
               "[\n{\"amp", "{\n\"version\": 3}");
  const TempFolder folder;
  folder.write("t", table);
  const Outcome outcome = run(folder, "beatsynth render t 1 a.wav");
  CHECK(outcome.status == 1);
  CHECK_THAT(outcome.err, mentions("t:2: "));
}

TEST_CASE("In a batch of 200 a bad score fails alone, in a loop or in parallel", "[cli]") {
  const TempFolder folder;
  for (int i = 0; i < 200; ++i)
    folder.write(std::to_string(i) + ".txt",
                 std::to_string(i / 10.0) + (i == 77 ? " x\n" : " 1\n"));
  const Outcome loop =
      run(folder, R"(for s in *.txt; do beatsynth "$s" 1 9 "${s%.txt}.wav" -q || echo "$s"; done)");
  CHECK(loop.out == "77.txt\n");
  const Outcome parallel =
      run(folder, "printf '%s\\0' *.txt | xargs -0 -P 4 -I{} '" BEATSYNTH_PROGRAM
                  "' {} 1 9 {}.wav -q -j 1");
  CHECK(parallel.err == loop.err);
  CHECK(folder.names().size() == 200 + 2 * 199);
  for (int i = 0; i < 200; ++i) {
    const std::string name = std::to_string(i);
    if (i != 77)
      CHECK(read_bytes(folder / (name + ".wav")) == read_bytes(folder / (name + ".txt.wav")));
  }
}

}  // namespace beatsynth::test

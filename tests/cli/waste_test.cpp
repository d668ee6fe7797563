// What cannot work is refused before the work, and an option that changes nothing says so.
#include <sndfile.h>

#include <map>

#include "beatsynth/reading.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/recordings.hpp"

namespace beatsynth::test {

TEST_CASE("An option that changes nothing says so", "[cli]") {
  const TempFolder folder;
  folder.write("s", "C4 1\n");
  folder.write("a", "X:1\nK:C\nC\n");
  folder.write("d", "instrument drums\nrim 1\n");
  folder.write("t", "100 1 0 1 0\n");
  for (const std::string line :
       {"s o.wav --channels 10", "notes a --channels 1", "table s --voices 5", "s o.ogg --bits 24",
        "s o.aiff --no-loop-marker", "s o.wav --once --no-loop-marker", "notes d --transpose 2",
        "d o.wav --a4 415", "notes d --instrument oboe", "render t 0.1 o.wav --stereo",
        "tone 440 0.1 o.wav --a4 415", "tone A4 0.1 o.wav --seed 2", "grating A2 1 o.wav --seed 2",
        "grating A2 1 o.wav --tones 1 --spacing 2", "shepard 0.1 o.wav --steps 1 --down",
        "parts s --transpose 2", "s 1 o.wav --tempo 90", "notes s --once", "parts s --stereo"}) {
    CAPTURE(line);
    const std::string last = line.substr(line.rfind("--"));
    const Outcome outcome = run(folder, "beatsynth " + line + " -q");
    CHECK(outcome.status == 0);
    CHECK_THAT(outcome.err, mentions(last.substr(0, last.find(' ')) + " changes nothing"));
  }
}

// Reading this recording would end with another error.
TEST_CASE("What cannot work is refused before the score is read", "[cli]") {
  const TempFolder folder;
  folder.write("r", wav_header(16'000) + std::string(16'000, '\0'));
  std::filesystem::create_directory(folder / "d.wav");
  const std::map<std::string, std::string> causes{{"none/o.wav", "none/o.wav"},
                                                  {"d.wav", "directory"},
                                                  {"o.wav --plot none/p.svg", "none/p.svg"},
                                                  {"o.wav --report none/r.json", "none/r.json"},
                                                  {"o.wav --stems r/stems", "folder"},
                                                  {"new/o.wav --stems new", "no notes"},
                                                  {"o.opus -r 44100", "44100"},
                                                  {"100000 o.aiff", "4 GiB"},
                                                  {"o.wav --from 9:00", "ends at 1 s"},
                                                  {"o.wav --from 9:00 --intro", "ends at 1 s"},
                                                  {"o.wav --bars 2", "no bars"},
                                                  {"o.wav --marked-loop", "marks no loop"}};
  for (const auto& [line, cause] : causes)
    CHECK_THAT(run(folder, "beatsynth r " + line).err, mentions(cause));
  CHECK(folder.names() == std::vector<std::string>{"d.wav", "r"});
}

TEST_CASE("Only the excerpt of a recording is heard, and counts for the limits", "[cli]") {
  // Five hours, of which the file system stores only a tone at 4:30:10.
  constexpr std::int64_t second_bytes = 16'000;
  const TempFolder folder;
  const std::string tone = encode(sine(440, 1), SF_FORMAT_WAV | SF_FORMAT_PCM_16);
  folder.write("tone", tone.substr(tone.size() - second_bytes));
  const std::string header = wav_header(18'000 * second_bytes);
  folder.write("r", header);
  std::filesystem::resize_file(folder / "r", header.size() + 16'210 * second_bytes);
  REQUIRE(run(folder, "cat tone >>r").status == 0);
  std::filesystem::resize_file(folder / "r", header.size() + 18'000 * second_bytes);

  CHECK_THAT(run(folder, "beatsynth notes r").err, mentions("limit"));
  const Piece peaks =
      read_piece(folder / "r", {.peaks = 100, .listening_range = TimeRange{16'208, 16'212}});
  CHECK_THAT(sounding_range(peaks).start_s, WithinAbs(16'210, 0.03));
  const std::string listed = run(folder, "beatsynth notes r --bars 4053 --tempo 60").out;
  CHECK_THAT(std::stod(listed.substr(listed.find('\n'))), WithinAbs(2, 0.05));
  CHECK_THAT(listed, mentions(",69,"));
  CHECK(run(folder, "beatsynth analyze r --from 4:30:10 --to 4:30:11").status == 0);
}

#ifndef __SANITIZE_ADDRESS__
TEST_CASE("A lack of memory is named, and never crashes an encoder", "[cli]") {
  const TempFolder folder;
  folder.write("s", "C4 1\n");
  int shortages = 0;
  for (int kib = 8000; kib < 60'000; kib += 200) {
    const Outcome outcome =
        run(folder, "ulimit -v " + std::to_string(kib) + "; beatsynth s o.ogg -q -j1");
    if (outcome.status == 0) break;
    const bool is_named = outcome.err.find("not enough memory") != std::string::npos;
    shortages += is_named ? 1 : 0;
    // With still less, the program cannot even be loaded.
    CAPTURE(kib, outcome.err);
    CHECK((is_named || shortages == 0));
  }
  CHECK(shortages > 0);
}
#endif

}  // namespace beatsynth::test

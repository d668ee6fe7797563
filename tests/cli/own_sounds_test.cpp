// What the program says about fonts, samples and kits.
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/font.hpp"
#include "support/midi.hpp"

namespace beatsynth::test {

TEST_CASE("Fonts, samples and kits get their hints, warnings and errors", "[cli]") {
  const auto [line, status, message] = GENERATE(table<std::string, int, std::string>(
      {{"m o.wav --ensemble", 0, "; --soundfont FILE plays"},
       {"m 1 9 o.wav --soundfont f.sf2", 0, "COSINES changes nothing"},
       {"t o.wav --soundfont f.sf2 --part 1:instrument=8-1", 0, ""},
       {"t o.wav --soundfont f.sf2 --instrument sien", 2, "perhaps Sine"},
       {"t o.wav --instrument f.sf2", 2, "--soundfont"},
       {"t o.wav --instrument brush", 2, "--part drums:instrument="},
       {"t o.wav --instrument p.aiff", 0, "p.aiff sounds like A3 +0 cents"},
       {"s p.aiff", 1, "would replace the input"},
       {"t p.aiff --part 1:instrument=p.aiff", 1, "would replace the input"}}));
  const TempFolder folder;
  folder.write("f.sf2", sf2::font({{"Sine", 8, 0}}));
  folder.write("m", smf::song({smf::control(0, 0, 8) + smf::program(0, 0) + smf::note(0, 60, 2)}));
  folder.write("t", "A4 2\n");
  folder.write("s", "instrument p.aiff A3\nA4 2\n");
  const Outcome outcome =
      run(folder, "beatsynth tone A3 0.5 p.aiff -q && beatsynth " + line + " >/dev/null");
  CAPTURE(line);
  CHECK(outcome.status == status);
  CHECK_THAT(outcome.err, mentions(message));
  CHECK(outcome.err.empty() == message.empty());
  CHECK(outcome.err.find('\n') + 1 == outcome.err.size());
}

}  // namespace beatsynth::test

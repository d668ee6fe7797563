// The band, stereo and rooms, from the command line.
#include <algorithm>

#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/midi.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

constexpr std::string_view duet =
    "instrument flute\npan -1\nC5 4\nvoice\ninstrument drums\nsnare 4\n";

}  // namespace

TEST_CASE("A stereo table in any format plays its sound again", "[cli]") {
  const std::string format = GENERATE("text", "csv", "json");
  const TempFolder folder;
  folder.write("s", duet);
  REQUIRE(run(folder, "beatsynth s 0.5 auto a.wav --stereo --room 0.3 -r 8000 -b float --table " +
                          format + " >t && beatsynth render t 0.5 b.wav -r 8000 -b float")
              .status == 0);
  const Audio again = read_audio(folder / "b.wav");
  CHECK(again.channels == 2);
  const std::vector<float> samples(again.samples.begin(), again.samples.end());
  CHECK(error_db(samples, read_audio(folder / "a.wav").samples) < max_error_db);
  CHECK(read_wav_loop(folder / "b.wav").value_or(WavLoop{}).last_frame == 3999);
}

TEST_CASE("One factor scales both channels, in every container and in a pipe", "[cli]") {
  const std::string out = GENERATE("o.wav", "o.flac", "o.aiff", "- >o.wav");
  const TempFolder folder;
  folder.write("t", "100 1 0 0.5 1.5707963\n");
  REQUIRE(run(folder, "beatsynth render t 1 -r 8000 --repeat 2 " + out).status == 0);
  const Audio audio = read_audio(folder / out.substr(out.find('o')));
  REQUIRE(audio.samples.size() == 32'000);
  for (std::size_t n = 0; n < 16'000; n += 7) {
    const double angle = 2 * pi * static_cast<double>(n) / 80;
    REQUIRE_THAT(32768 * audio.samples[2 * n], WithinAbs(30000 * std::cos(angle), 0.6));
    REQUIRE_THAT(32768 * audio.samples[2 * n + 1], WithinAbs(-15000 * std::sin(angle), 0.6));
  }
}

TEST_CASE("A table that is half stereo is refused", "[cli]") {
  const TempFolder folder;
  folder.write(
      "t", GENERATE("100 1 0\n200 1 0 1 0\n", "[\n{\"frequency_hz\": 9, \"left_amplitude\": 1}]"));
  CHECK_THAT(run(folder, "beatsynth render t 1 o.wav").err,
             mentions("t:2: ") && mentions("stereo"));
}

TEST_CASE("A room can be added to a dry table later", "[cli]") {
  const TempFolder folder;
  folder.write("s", "C4 1\nG4 1\n");
  REQUIRE(run(folder,
              "beatsynth s 1 50 a.wav --stereo --room 1 -q -b float && beatsynth table s 1 50 "
              "--table csv | beatsynth render - 1 b.wav --stereo --room 1 -b float")
              .status == 0);
  const std::vector<double> later = read_audio(folder / "b.wav").samples;
  CHECK(error_db(std::vector<float>(later.begin(), later.end()),
                 read_audio(folder / "a.wav").samples) < max_error_db);
  CHECK_THAT(run(folder, "beatsynth s 1 50 a.wav --room a.wav").err, mentions("replace the input"));
  CHECK(run(folder, "beatsynth s 1 50 a.wav --room hall").status == 2);
}

TEST_CASE("A MIDI file with programs or drums gets one hint", "[cli]") {
  using namespace smf;
  const auto hints_for = [](const Events& track, const std::string& options) {
    const TempFolder folder;
    folder.write("m", song({track + control(2, 1, 0)}));
    const std::string messages = run(folder, "beatsynth m 1 9 o.wav -r 8000 " + options).err;
    CHECK((messages.empty() || messages.find("--ensemble") != std::string::npos));
    return std::ranges::count(messages, '\n');
  };
  CHECK(hints_for(note(0, 60), "") == 0);
  CHECK(hints_for(program(0, 56) + note(0, 60), "") == 1);
  CHECK(hints_for(program(0, 56) + note(0, 60) + note(0, 36, 1, 10), "") == 1);
  CHECK(hints_for(program(0, 56) + note(0, 60) + note(0, 36, 1, 10), "--ensemble") == 0);
}

TEST_CASE("Notes have instruments and pans only if the score or a flag asks for them", "[cli]") {
  using namespace smf;
  const TempFolder folder;
  folder.write("m",
               song({program(0, 56) + control(0, 10, 127) + note(0, 60) + note(0, 36, 0.5, 10)}));
  CHECK_THAT(run(folder, "beatsynth notes m").out, StartsWith("onset_s,key,duration_s,gain\n"));
  CHECK_THAT(run(folder, "beatsynth notes m --stereo").out,
             mentions(",plain,1\n") && !mentions("drums"));
  CHECK_THAT(run(folder, "beatsynth notes m --ensemble").out,
             mentions(",trumpet,1\n") && mentions(",drums,0\n"));
  CHECK_THAT(run(folder, "beatsynth notes m --instrument 43").out,
             mentions(",cello,1\n") && mentions(",drums,0\n"));
}

TEST_CASE("An option that instruments ignore gets a warning", "[cli]") {
  const TempFolder folder;
  folder.write("s", duet);
  CHECK_THAT(run(folder, "beatsynth s 1 auto o.wav -q -r 8000 --timbre saw").err,
             mentions("--timbre changes nothing"));
}

TEST_CASE("The list of instruments leaves a score of that name playable", "[cli]") {
  const TempFolder folder;
  folder.write("instruments", "A4 1\n");
  CHECK_THAT(run(folder, "beatsynth instruments").out,
             mentions(" 57  trumpet") && mentions(" 36  kick"));
  CHECK_THAT(run(folder, "beatsynth instruments 1 3 o.wav").out, StartsWith("There are 3 cosines"));
}

}  // namespace beatsynth::test

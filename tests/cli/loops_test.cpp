// Excerpts, marks for games and samplers, and sounds to play once.
#include <algorithm>
#include <cmath>

#include "base/bytes.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/midi.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

// Eight notes a second apart from 2 s on, in a file of 14 s.
smf::Events late_scale() {
  smf::Events events = smf::control(14, 1, 0);
  for (int i = 0; i < 8; ++i) events = events + smf::note(2 + i, 60 + i);
  return events;
}

double loudest_db(const Audio& audio, double from_s, double to_s) {
  const auto at = [&](double time_s) {
    const auto frame = std::llround(time_s * audio.rate_hz) * audio.channels;
    return audio.samples.begin() +
           (std::signbit(time_s) ? std::ssize(audio.samples) + frame : frame);
  };
  return 20 * std::log10(peak_of({at(from_s), at(to_s)}) + 1e-20);
}

}  // namespace

TEST_CASE("Each way to name an excerpt gives its notes and its length", "[cli]") {
  using namespace smf;
  const Events both = marker(4, "Loop Start") + marker(8, "loop_end") + control(1, 111, 0);
  const auto [marks, options, first_row, seconds] =
      GENERATE_COPY(table<Events, std::string, std::string, double>(
          {{{}, "--from 3 --to 0:05", "0,61,", 2},
           {{}, "--from 3.75 --to 20 --trim", "0,62,", 5.5},
           {{}, "--trim --ensemble", "0,60,", 7.5},
           {both, "--marked-loop", "0,62,", 4},
           {control(6, 111, 0), "--marked-loop --stereo", "0,64,", 8},
           {marker(5, "loopEnd"), "--marked-loop", "2,60,", 5}}));
  const TempFolder folder;
  folder.write("m", song({late_scale(), marks}));
  const std::string list = run(folder, "beatsynth notes m " + options).out;
  CHECK_THAT(list.substr(list.find('\n') + 1), StartsWith(first_row));
  CHECK_THAT(run(folder, "beatsynth m o.wav -r 8k " + options).err,
             !mentions("--trim cuts") && !mentions("marks"));
  const Audio audio = read_audio(folder / "o.wav");
  CHECK(std::ssize(audio.samples) == std::llround(8000 * seconds) * audio.channels);
}

TEST_CASE("An excerpt that cannot be had says why", "[cli]") {
  const auto [options, status, message] = GENERATE(
      table<std::string, int, std::string>({{"--from 5 --to 5", 2, "--to must lie after --from"},
                                            {"--from 5 --marked-loop", 2, "not both"},
                                            {"--from 14", 1, "m: it ends at 14 s"},
                                            {"--from 10", 1, "no note from 10 to 14 s"},
                                            {"--marked-loop", 1, "marks no loop"}}));
  const TempFolder folder;
  folder.write("m", smf::song({late_scale()}));
  const Outcome outcome = run(folder, "beatsynth table m " + options);
  CHECK(outcome.status == status);
  CHECK_THAT(outcome.err, mentions(message));
}

TEST_CASE("A hint names the option that would make a better loop", "[cli]") {
  const auto hint = [](const std::string& score, const std::string& options = "") {
    const TempFolder folder;
    folder.write("m", score);
    return run(folder, "beatsynth m o.wav -r 8k " + options).err;
  };
  CHECK_THAT(hint(smf::song({late_scale()})), mentions("6.5 s of silence at its ends; --trim"));
  CHECK_THAT(hint(smf::song({late_scale() + smf::marker(4, "loopStart")})),
             mentions("from 4 to 14 s; --marked-loop"));
  CHECK(hint(smf::song({late_scale()}), "-q").empty());
  CHECK(hint(smf::song({smf::note(0, 60, 2) + smf::marker(0, "loopStart")})).empty());
  CHECK_THAT(hint(smf::song({smf::note(0, 60, 2.5)})), mentions("off the bar line; --bars auto"));
  CHECK_THAT(hint(smf::song({late_scale()}), "--trim"), mentions("after --trim; --bars auto"));
  CHECK(hint(smf::song({smf::note(0, 60, 2.5)}), "--once").empty());
  CHECK(hint(smf::song({smf::note(0.5, 60, 2)}), "--trim").empty());
  CHECK(hint("C4 5\n").empty());
  CHECK(hint("C4 4\nrest 32\n").empty());
}

TEST_CASE("Played once, a sound has silent ends and is still its table", "[cli]") {
  const std::string options =
      GENERATE("", "--exact-pitch", "--shape smooth", "--shape hold --room 0.5", "--shape pluck",
               "--stereo --room 1", "--instrument bell --stereo");
  CAPTURE(options);
  const TempFolder folder;
  folder.write("s", "A4 4\nrest 4\nE5 1\n");
  REQUIRE(run(folder, "beatsynth s o.wav --once -r 8k -b float --table json " + options +
                          " >t && beatsynth render t again.wav -b float")
              .status == 0);
  const Audio audio = read_audio(folder / "o.wav");
  CHECK(!read_wav_loop(folder / "o.wav"));
  CHECK(!read_wav_loop(folder / "again.wav"));
  CHECK(loudest_db(audio, 0, 0.01) < -70);
  CHECK(loudest_db(audio, -0.01, -0.0) < -70);
  const std::vector<double> again = read_audio(folder / "again.wav").samples;
  CHECK(error_db(std::vector<float>(again.begin(), again.end()), audio.samples) < max_error_db);
}

TEST_CASE("Played once, beats die away with their room", "[cli]") {
  const TempFolder folder;
  folder.write("s", "A4 4\nE5 4\n");
  REQUIRE(run(folder, "beatsynth s 1 10 o.wav --once -r 8k -b float --room 2").status == 0);
  // The dry sound ends 2 s before the file does, and the room falls by 30 dB a second.
  const Audio audio = read_audio(folder / "o.wav");
  CHECK(loudest_db(audio, -2, -1.5) > -50);
  CHECK(loudest_db(audio, -1, -0.5) < -35);
  CHECK(loudest_db(audio, -0.5, -0.0) < -50);
}

TEST_CASE("Played once, the notes keep their tempo and their width", "[cli]") {
  const TempFolder folder;
  folder.write("s", "A4 4\nA5 4\n");
  REQUIRE(run(folder, "beatsynth s 2 40 o.wav --once -r 8k --shape smooth").status == 0);
  // 20 Hz wide, so the first peak is 5 / 20 s in, and the second a second later.
  const Audio audio = read_audio(folder / "o.wav");
  CHECK(audio.samples.size() == 18'000);
  CHECK(loudest_db(audio, 0.245, 0.255) > -0.9);
  CHECK(loudest_db(audio, 1.245, 1.255) > -0.9);
  CHECK(loudest_db(audio, 0.45, 1.05) < -55);
}

TEST_CASE("FLAC and Ogg carry the loop in comments, and still decode", "[cli]") {
  const auto [out, frames] = GENERATE(table<std::string, std::string>(
      {{"o.flac", "88200"}, {"o.ogg", "88200"}, {"o.opus", "96000"}, {"o.opus -r 8k", "96000"}}));
  const TempFolder folder;
  const auto file = folder / out.substr(0, out.find(' '));
  REQUIRE(run(folder, "beatsynth tone A4 1 --repeat 2 " + out).status == 0);
  // Each comment follows its length.
  const std::string zeros(3, '\0');
  CHECK_THAT(read_bytes(file), mentions("\x0B" + zeros + "LOOPSTART=0") &&
                                   mentions("\x10" + zeros + "LOOPLENGTH=" + frames));
  const Audio audio = read_audio(file);  // libogg drops a page whose checksum is wrong.
  CHECK(std::ssize(audio.samples) == std::int64_t{2} * audio.rate_hz);
  for (const std::string option : {" --no-loop-marker", " --exact-pitch"}) {
    run(folder, std::string("beatsynth tone C4 1 ").append(out).append(option));
    CHECK(read_bytes(file).find("LOOP") == std::string::npos);
  }
}

TEST_CASE("A tone names its root key", "[cli]") {
  const auto [pitch, key] = GENERATE(table<std::string, int>({{"A3", 57},
                                                              {"435", 69},
                                                              {"Db5,A2 --jitter sync", 73},
                                                              {"A4 --a4 415", 69},
                                                              {"20000", 127}}));
  const TempFolder folder;
  REQUIRE(run(folder, "beatsynth tone " + pitch + " 1 o.wav").status == 0);
  const std::string bytes = read_bytes(folder / "o.wav");
  CHECK(little_endian(bytes, bytes.find("smpl") + 20, 4) == key);
}

TEST_CASE("A plot spells its keys as the score does", "[cli]") {
  const auto plot = [](const std::string& score, const std::string& options = "") {
    const TempFolder folder;
    folder.write("s", score);
    run(folder, "beatsynth s o.wav -r 8k --plot p.svg " + options);
    return read_bytes(folder / "p.svg");
  };
  CHECK_THAT(plot("Db4 4\nD#4 4\n"), mentions("D♭4") && mentions("D♯4"));
  CHECK_THAT(plot("onset,note\n0,A#3\n", "--ensemble"), mentions("A♯3"));
  CHECK_THAT(plot(smf::song({smf::raw(0, "FF 59 02 FB 00") + smf::note(0, 66)})), mentions("G♭4"));
}

}  // namespace beatsynth::test

// --watch and --play. The tests of the loudspeaker are hidden, and run by with_sound_server.sh.
#include <algorithm>
#include <cmath>
#include <cstring>

#include "cli/terminal/stage.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/terminal.hpp"

namespace beatsynth::test {
namespace {

// `soon` waits for a condition. The jobs in the background end with the script.
std::string with_jobs(const std::string& script) {
  return "soon() { n=0; until eval \"$1\"; do n=$((n + 1)); [ $n -lt 400 ] || exit 9; sleep 0.05; "
         "done; }; "
         "program='" BEATSYNTH_PROGRAM "'; jobs=; trap 'kill $jobs; wait' EXIT; " +
         script;
}

// The last noise of the test before may still be on its way, so the recording starts after it.
const std::string start_recording =
    "sleep 0.3; parec -d null.monitor --channels=1 --latency-msec=20 >heard & jobs=$!; soon '[ -s "
    "heard ]'; ";

std::vector<std::int16_t> heard_in(const TempFolder& folder) {
  const std::string bytes = read_bytes(folder / "heard");
  std::vector<std::int16_t> samples(bytes.size() / 2);
  std::memcpy(samples.data(), bytes.data(), 2 * samples.size());
  return samples;
}

}  // namespace

TEST_CASE("A watch follows every kind of save, and a typo leaves the last sound", "[cli]") {
  const TempFolder folder;
  const Outcome outcome = run(folder, with_jobs(R"(
      for n in 3 4 5; do echo "A$n 8" >$n; beatsynth $n $n.wav -q; done
      echo 'A4 x' >s; "$program" s o.wav --watch -q 2>log & jobs=$!
      soon 'grep -q s:1: log'
      cat 3 >s; soon 'cmp -s o.wav 3.wav'
      printf 'A4 8\nH 8\n' >s; soon 'grep -q s:2: log'; cmp o.wav 3.wav || exit 8
      mv 4 s; soon 'cmp -s o.wav 4.wav'
      rm s; soon 'grep -q "s: it is gone" log'; ln -s 5 s; soon 'cmp -s o.wav 5.wav'
      cat 3 >5; soon 'cmp -s o.wav 3.wav')"));
  CHECK(outcome.status == 0);
  CHECK(std::ranges::count(read_bytes(folder / "log"), '\n') == 3);
}

TEST_CASE("A watch follows a score's samples, also one that is still missing", "[cli]") {
  const TempFolder folder;
  const Outcome outcome = run(folder, with_jobs(R"(
      printf 'instrument p.wav A4\nA4 2\n' >s
      for n in 3 4; do beatsynth tone A$n 0.1 p.wav -q; beatsynth s want$n.wav -q; mv p.wav $n; done
      "$program" s o.wav --watch -q 2>log & jobs=$!
      soon 'grep -q "p.wav: cannot open" log'; sleep 0.2
      cp 3 p.wav; soon 'cmp -s o.wav want3.wav'
      mv 4 p.wav; soon 'cmp -s o.wav want4.wav')"));
  CHECK(outcome.status == 0);
}

TEST_CASE("A watch that no save could serve is refused", "[cli]") {
  const auto [line, message] =
      GENERATE(table<std::string, std::string>({{"- o.wav", "SCORE to be a file"},
                                                {"s -", "OUT to be a file"},
                                                {"shepard 1 o.wav", "reads none"},
                                                {"gone.txt o.wav", "gone.txt: cannot open"},
                                                {"s o.flac -b float", "FLAC cannot hold"}}));
  const TempFolder folder;
  folder.write("s", "A4 8\n");
  CHECK_THAT(run(folder, "beatsynth " + line + " --watch").err, mentions(message));
}

TEST_CASE("The playing line tells the place and the lap", "[progress]") {
  CHECK(cli::playing_line(33.3, 66.6, 1, 4) ==
        "Playing 0:33.3 of 1:06.6 [##########          ] lap 2 of 4; Ctrl-C stops");
}

TEST_CASE("The loudspeaker gets the file's samples, lap after lap", "[.speaker]") {
  // Without the variable's server, it falls back on ALSA, whose own settings name one.
  const std::string way = GENERATE("", "PULSE_SERVER=unix:$PWD/none ");
  const TempFolder folder;
  REQUIRE(run(folder, with_jobs(start_recording + way +
                                "beatsynth shepard 0.5 o.wav --play --repeat 3 && sleep 0.5"))
              .status == 0);
  std::vector<std::int16_t> wanted;
  for (const double sample : read_audio(folder / "o.wav").samples)
    wanted.push_back(static_cast<std::int16_t>(32768 * sample));
  const std::vector<std::int16_t> heard = heard_in(folder);
  // The player scales in single precision.
  const auto are_close = [](int one, int other) { return std::abs(one - other) <= 1; };
  // A monitor may miss the first moments of a stream.
  const bool has_all = std::search(heard.begin(), heard.end(), wanted.begin() + 11'025,
                                   wanted.end(), are_close) != heard.end();
  CHECK(has_all);
}

TEST_CASE("A save changes the playing sound without a click", "[.speaker]") {
  const TempFolder folder;
  RecordingTerminal terminal;
  REQUIRE(run(folder, with_jobs(start_recording + R"(echo 50,1 >t
      "$program" render t 1 o.wav --play --watch 2>)" +
                                terminal.path() + R"( & jobs="$jobs $!"
      soon '[ -s o.wav ]'; rm o.wav; sleep 1; echo 70,1,2 >t; soon '[ -s o.wav ]'; sleep 1.2; cp heard kept)"))
              .status == 0);
  CHECK_THAT(terminal.hang_up(), mentions(" of 0:01.0 [") && mentions("lap 2; Ctrl-C stops"));
  std::filesystem::rename(folder / "kept", folder / "heard");
  const std::vector<std::int16_t> heard = heard_in(folder);
  const auto first = std::ranges::find_if(heard, [](int sample) { return sample != 0; });
  int largest_step = 0;
  for (auto sample = first + 11'025; sample < heard.end(); ++sample)
    largest_step = std::max(largest_step, std::abs(sample[0] - sample[-1]));
  // 70 Hz moves by up to 299 in a frame, 50 Hz by 214, and the crossfade by 86.
  CHECK(largest_step >= 298);
  CHECK(largest_step < 386);
}

TEST_CASE("Without a device there is one line and no file", "[.speaker]") {
  const TempFolder folder;
  folder.write(".asoundrc", "pcm.!default { type pulse }\n");
  // JACK's library and libout123 lose a few bytes while they search in vain.
  const std::string lenient = "ASAN_OPTIONS=detect_leaks=0 ";
  const Outcome outcome = run(
      folder, lenient + "HOME=$PWD PULSE_SERVER=unix:$PWD/none beatsynth tone A4 1 o.wav --play");
  CHECK(outcome.status == 1);
  CHECK(outcome.err ==
        "beatsynth: cannot play: found no sound device; name an OUT instead of --play\n");
  CHECK(!std::filesystem::exists(folder / "o.wav"));
  CHECK_THAT(run(folder, lenient + "MPG123_MODDIR=$PWD beatsynth tone A4 1 --play").err,
             mentions("package mpg123"));
}

TEST_CASE("Options that do not go together are named before a missing device", "[cli]") {
  const std::string line =
      GENERATE("tone A4 1 --vibrato-rate 5", "grating A2 1 --melody --table csv",
               "shepard 1 --table csv", "s --from 2 --to 1");
  CHECK(run(TempFolder(), "MPG123_MODDIR=$PWD beatsynth " + line + " --play").status == 2);
}

TEST_CASE("A save stops a job that would take hours", "[cli]") {
  const TempFolder folder;
  CHECK(run(folder, with_jobs(R"(
      echo 'A4 200000 s' >s; "$program" s /dev/null --watch -q --loudness -9 -r 768k 2>log & jobs=$!
      sleep 0.3; echo 'A4 x' >s; soon 'grep -q s:1: log')"))
            .status == 0);
}

}  // namespace beatsynth::test

// The program on libout123's own drivers. These tests are hidden, and run by with_sound_server.sh.
#include <algorithm>
#include <cmath>
#include <csignal>
#include <span>

#include "support/catch.hpp"
#include "support/files.hpp"

namespace beatsynth::test {
namespace {

// No sound server answers, and ALSA has only what the test puts into the file "alsa". `soon` waits
// for a condition.
const std::string without_servers =
    "touch alsa; export PULSE_SERVER=unix:$PWD/none ALSA_CONFIG_PATH=$PWD/alsa "
    "ASAN_OPTIONS=detect_leaks=0; program='" BEATSYNTH_PROGRAM
    "'; "
    "soon() { n=0; until eval \"$1\"; do [ $((n += 1)) -lt 400 ] || exit 9; sleep 0.05; done; }; ";

// The device is a pipe, which `reader` reads from descriptor 3. It finds the program's number in
// the file "id". The program stays in the foreground, since a shell's other jobs ignore Ctrl-C.
Outcome play_into_pipe(const TempFolder& folder, const std::string& reader) {
  folder.write("alsa", "pcm.!default { type file; file pipe; slave.pcm { type null } }\n");
  folder.write("t", "50,1\n");
  return run(folder, without_servers + "mkfifo pipe; { " + reader + R"(; } 3<pipe &
      sh -c 'echo $$ >id; exec "$0" render t 1 --play' "$program"; status=$?
      touch over; wait; exit $status)");
}

// The 16-bit samples of a file, after a header of so many bytes.
std::vector<std::int16_t> raw_samples(const std::filesystem::path& path, std::size_t header = 0) {
  const std::string bytes = read_bytes(path).substr(header);
  std::vector<std::int16_t> samples(bytes.size() / 2);
  std::copy_n(bytes.data(), 2 * samples.size(), reinterpret_cast<char*>(samples.data()));
  return samples;
}

}  // namespace

TEST_CASE("Ctrl-C fades the sound out, and still ends the program by its signal", "[.speaker]") {
  const TempFolder folder;
  const Outcome outcome =
      play_into_pipe(folder, "head -c 40000 <&3 >/dev/null; kill -INT $(cat id); cat <&3 >heard");
  CHECK(outcome.status == 128 + SIGINT);
  const std::vector<std::int16_t> heard = raw_samples(folder / "heard");
  REQUIRE(heard.size() > 2 * 1102);
  // 50 Hz moves by up to 214 in a frame, and the fade by 43.
  for (std::size_t at = 2; at < heard.size(); ++at)
    REQUIRE(std::abs(heard[at] - heard[at - 2]) < 258);
  // A raised cosine's last hundredth is 72 dB down.
  for (const int sample : std::span(heard).last(2 * 11)) CHECK(std::abs(sample) <= 8);
}

TEST_CASE("A stuck device does not keep Ctrl-C from ending the program", "[.speaker]") {
  const std::string again = GENERATE("", "sleep 0.1; kill -INT $(cat id); ");
  const TempFolder folder;
  const Outcome outcome =
      play_into_pipe(folder, "head -c 4 <&3; sleep 0.2; kill -INT $(cat id); " + again +
                                 "soon '[ -e over ]'; touch still-stuck");
  CHECK(outcome.status == 128 + SIGINT);
  CHECK(std::filesystem::exists(folder / "still-stuck"));
}

TEST_CASE("JACK gets the whole sound in tune, at its server's rate", "[.speaker]") {
  const TempFolder folder;
  if (run(folder, "command -v jackd && command -v jack_rec").status != 0) {
    WARN("skipped: this needs jackd2");
    return;
  }
  // The server waits for its clients, so a busy machine loses no frames. Its dummy driver
  // gives back what it is sent on its monitor ports.
  REQUIRE(run(folder, without_servers + R"(
      export JACK_DEFAULT_SERVER=test$$ JACK_NO_AUDIO_RESERVATION=1 JACK_NO_START_SERVER=1
      jackd -r -S -d dummy -r 50000 -m & jobs=$!
      trap 'for job in $jobs; do kill $job; wait $job || :; done' EXIT
      soon jack_lsp
      jack_rec -f heard -d 60 -B 1000000 system:monitor_1 & jobs="$! $jobs"
      grown() { [ -s heard ] && [ $(wc -c <heard) -gt $1 ]; }
      soon 'grown 100'
      beatsynth tone A4 0.25 --play --repeat 2 || exit
      size=$(wc -c <heard); soon 'grown $((size + 10000))')")
              .status == 0);
  const std::vector<std::int16_t> heard = raw_samples(folder / "heard", 44);
  const auto is_loud = [](int sample) { return std::abs(sample) > 15'000; };
  const auto first = std::ranges::find_if(heard, is_loud);
  const auto last = std::find_if(heard.rbegin(), heard.rend(), is_loud).base();
  // Half of each fade of 25 ms is that loud, give or take half a cycle.
  CHECK_THAT(static_cast<double>(last - first) / 50'000.0, WithinAbs(0.525, 1 / 440.0));
  int rises = 0;
  for (auto sample = first; sample + 1 < last; ++sample)
    rises += sample[0] < 0 && sample[1] >= 0 ? 1 : 0;
  CHECK_THAT(rises, WithinAbs(0.525 * 440, 1.5));
}

}  // namespace beatsynth::test

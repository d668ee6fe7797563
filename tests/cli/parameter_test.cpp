// Options as they are typed: each word reaches its meaning, and a wrong one is named.
#include <sndfile.h>

#include "support/catch.hpp"
#include "support/files.hpp"

namespace beatsynth::test {

TEST_CASE("Each choice has its own meaning, in any letter case", "[cli]") {
  const auto [word, encoding] = GENERATE(table<std::string, int>(
      {{"16", SF_FORMAT_PCM_16}, {"24", SF_FORMAT_PCM_24}, {"FLOAT", SF_FORMAT_FLOAT}}));
  const TempFolder folder;
  REQUIRE(run(folder, "beatsynth tone A4 0.1 o.wav -b " + word).status == 0);
  CHECK(read_audio(folder / "o.wav").format == (SF_FORMAT_WAV | encoding));
}

TEST_CASE("An option's last value counts, and a leading zero is not octal", "[cli]") {
  const TempFolder folder;
  REQUIRE(run(folder, "beatsynth tone A4 1 o.wav -r 44100 --rate 010000").status == 0);
  CHECK(read_audio(folder / "o.wav").rate_hz == 10'000);
}

TEST_CASE("A wrong value is refused with its option's name", "[cli]") {
  const auto [options, message] = GENERATE(table<std::string, std::string>(
      {{"-b 12", "--bits must be one of 16, 24, float, not \"12\""},
       {"-r 8000.5", "--rate must be a whole number, not \"8000.5\""},
       {"--repeat 0", "--repeat must be from 1 to"},
       {"--peak nan", "--peak must be a number"},
       {"--phases 1,x", "--phases takes numbers with commas between"},
       {"--jitter sync --body", "give --jitter or --body, not both"},
       {"--vibrato-rate 3", "--vibrato-rate needs --vibrato"}}));
  const Outcome outcome = run(TempFolder(), "beatsynth tone A4 1 o.wav " + options);
  CHECK(outcome.status == 2);
  CHECK_THAT(outcome.err, mentions(message));
}

}  // namespace beatsynth::test

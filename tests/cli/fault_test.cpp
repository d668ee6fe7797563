// Full disks, signals, odd outputs and oversized jobs cost nothing.
#include "support/catch.hpp"
#include "support/files.hpp"

namespace beatsynth::test {
namespace {

/// Holds a score, and an older `name` that must survive.
struct DeskWithOldFile : TempFolder {
  explicit DeskWithOldFile(std::string file_name = "o.wav") : name(std::move(file_name)) {
    write("s", "0 1\n7 2\n");
    write(name, "precious");
  }
  void check_untouched() const {
    CHECK(read_bytes(*this / name) == "precious");
    CHECK(names().size() == 2);
  }
  std::string name;
};

}  // namespace

TEST_CASE("A size limit in the last block keeps the old file, in every format", "[cli]") {
  const DeskWithOldFile desk(std::string("o.") +
                             GENERATE("wav", "flac", "aiff", "ogg", "opus", "mp3"));
  const std::string job = "beatsynth s 3 50 -q -r 48000 ";
  const TempFolder other;
  const auto whole = other / desk.name;
  const Outcome trial = run(desk, job + "'" + whole.string() + "'");
  if (desk.name == "o.mp3" && trial.status != 0) return;  // libsndfile may be built without it.
  // POSIX counts the limit in blocks of 512 bytes.
  const auto blocks = (read_bytes(whole).size() - 1) / 512;
  const Outcome outcome = run(
      desk, "sh -c 'ulimit -f " + std::to_string(blocks) +
                "; exec \"$0\" \"$@\"' '" BEATSYNTH_PROGRAM "' s 3 50 -q -r 48000 " + desk.name);
  CHECK(outcome.status == 1);
  CHECK_THAT(outcome.err, mentions(desk.name + ": cannot write"));
  desk.check_untouched();
}

TEST_CASE("A signal ends a render with its status and no litter", "[cli]") {
  const DeskWithOldFile desk;
  const Outcome outcome = run(
      desk,
      "'" BEATSYNTH_PROGRAM
      "' s 100000 9 o.wav -q --plot p.svg & "
      "until [ $(ls -A | wc -l) -eq 4 ] || ! kill -0 $!; do sleep 0.01; done; kill $!; wait $!");
  CHECK(outcome.status == 128 + 15);
  desk.check_untouched();
}

TEST_CASE("A job that cannot be done says why and keeps the old file", "[cli]") {
  const auto [job, cause] = GENERATE(
      table<std::string, std::string>({{"s 1 9 o.wav > /dev/full", "standard output"},
                                       {"s 1 9 o.wav --table csv >&-", "standard output"},
                                       {"- 1 9 o.wav <&-", "standard input"},
                                       {"s 1 9 /dev/fd/3 --plot p.svg 3>&-", "not open"},
                                       {"s 1 9 o.wav --plot /dev/full", "/dev/full"},
                                       {"s 1 9 o.wav --plot p.png", ".svg"},
                                       {"s 1 9 o.wav --timbre 1:1,1:-1", "silent"},
                                       {"o.wav 1 9 ./o.wav", "replace the input"},
                                       {"/dev/zero 1 9 o.wav", "not text"},
                                       {"s 1e9 9 o.wav", "seconds"},
                                       {"s 100000 40000000 o.wav --timbre saw", "limit"},
                                       {"s 1 9 o.wav --repeat 1e9", "--repeat"},
                                       {"grating 100 1 o.wav --tones 40000000", "cosines"}}));
  const DeskWithOldFile desk;
  const Outcome outcome = run(desk, "beatsynth " + job);
  CHECK(outcome.status != 0);
  CHECK_THAT(outcome.err, mentions(cause));
  desk.check_untouched();
}

TEST_CASE("Links and named pipes are written through, and permissions stay", "[cli]") {
  const DeskWithOldFile desk;
  const Outcome outcome =
      run(desk,
          "chmod 640 o.wav && ln -s o.wav l.wav && mkfifo p.wav && beatsynth s 1 9 l.wav -q && "
          "{ beatsynth s 1 9 p.wav -q & cmp p.wav o.wav; } && test -L l.wav && test -p p.wav && "
          "stat -c %a o.wav");
  CHECK(outcome.out == "640\n");
}

TEST_CASE("A bad option is named before any output is opened", "[cli]") {
  const std::string out = GENERATE("pipe.flac", "missing/o.flac");
  const Outcome outcome =
      run(DeskWithOldFile(),
          "mkfifo pipe.flac; timeout 60 '" BEATSYNTH_PROGRAM "' s 1 9 -q --bits float " + out);
  CHECK(outcome.status == 2);
}

TEST_CASE("A closed audio pipe ends a render of months", "[cli]") {
  CHECK(run(DeskWithOldFile(), "beatsynth s 9 9 - --repeat 1000000 | head -c 4").out == "RF64");
}

TEST_CASE("No closed standard stream spoils the sound or the picture", "[cli]") {
  const std::string closing = GENERATE("<&-", ">&-", "2>&-", "<&- >&- 2>&-");
  const DeskWithOldFile desk;
  // This job prints both a table and a warning.
  const std::string job = "beatsynth s 1 2000 ";
  REQUIRE_THAT(run(desk, job + "want.wav --plot want.svg").err, mentions("warning"));
  CHECK(run(desk, job + "o.wav --plot o.svg " + closing).status == 0);
  CHECK(run(desk, "cmp o.wav want.wav && cmp o.svg want.svg").status == 0);
}

TEST_CASE("Standard output by any name adds to a log", "[cli]") {
  const std::string name = GENERATE("-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1");
  const DeskWithOldFile desk("log");
  REQUIRE(run(desk, "beatsynth s 1 9 o.wav && beatsynth s 1 9 " + name + " >>log").status == 0);
  CHECK((read_bytes(desk / "log") == "precious" + read_bytes(desk / "o.wav")));
}

}  // namespace beatsynth::test

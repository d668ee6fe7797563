// The formats that ffmpeg decodes: with the real one, with a stand-in, and without any.
#include <sndfile.h>

#include "audio/read/decoder.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/recordings.hpp"

namespace beatsynth::test {
namespace {

constexpr std::string_view mp4_start{"\0\0\0\20ftypM4A \0\0\0\0", 16};

/// Runs the program with a script in the place of ffmpeg.
Outcome run_with_stand_in(const TempFolder& folder, const std::string& script,
                          const std::string& arguments) {
  std::filesystem::permissions(folder.write("ffmpeg", "#!/bin/sh\n" + script + "\n"),
                               std::filesystem::perms::owner_all);
  folder.write("tone.au", encode(sine(440, 1), SF_FORMAT_AU | SF_FORMAT_FLOAT));
  return run(folder, "PATH=$PWD:$PATH; beatsynth " + arguments);
}

}  // namespace

TEST_CASE("M4A, MP4 and WebM are read through ffmpeg, also from a pipe and cut off", "[audio]") {
  const std::string options = GENERATE("-f ipod", "-movflags +faststart -f mp4", "-f webm",
                                       "-c:a flac -page_duration 100000 -f ogg");
  const TempFolder folder;
  folder.write("s", "C4 4\nE4 4\nG4 4\nC5 4\n");
  if (run(folder, "command -v ffmpeg").status != 0) {
    WARN("ffmpeg is not installed, so only its stand-in is tested");
    return;
  }
  REQUIRE(run(folder,
              "beatsynth s 4 300 a.wav -q --shape pluck --timbre string && "
              "ffmpeg -v error -i a.wav " +
                  options + " memo")
              .status == 0);
  for (const std::string command : {"beatsynth notes memo", "cat memo | beatsynth notes -"}) {
    const Outcome outcome = run(folder, command + " -q | cut -d, -f2");
    CHECK(outcome.out == "key\n60\n64\n67\n72\n");
    CHECK(outcome.err.empty());
  }

  const std::string whole = read_bytes(folder / "memo");
  folder.write("cut", whole.substr(0, whole.size() * 2 / 3));
  const Outcome cut = run(folder, "beatsynth notes cut | cut -d, -f2");
  CHECK_THAT(cut.err, mentions("cut: the recording is cut off"));
  CHECK(cut.out.starts_with("key\n60\n64\n") == (options != "-f ipod"));  // Its index comes last.
}

TEST_CASE("ffmpeg gets a forced format and the file's bytes, but never its name", "[audio]") {
  const TempFolder folder;
  folder.write("http:$(touch x) -y.m3u8", mp4_start);
  const Outcome outcome = run_with_stand_in(
      folder, "echo \"$*\" >arguments; cat >input; cat tone.au", "notes ./http* | cut -d, -f2");
  CHECK(outcome.out == "key\n69\n");
  CHECK(read_bytes(folder / "input") == mp4_start);
  CHECK_THAT(read_bytes(folder / "arguments"),
             mentions("-protocol_whitelist file -f mov -i file:/dev/stdin ") && !mentions("http"));
}

TEST_CASE("What goes wrong in ffmpeg is told in our words", "[audio]") {
  const auto [script, message] = GENERATE(table<std::string, std::string>(
      {{"cat tone.au; echo '[error] Broken' >&2; exit 1",
        "warning: memo: the recording is cut off or damaged; 1.00 s"},
       {"echo '[error] Broken' >&2; exit 1", "memo: the recording is cut off, damaged or of an"},
       {"echo \"[fatal] Stream map '0:a:0' matches no streams.\" >&2",
        "memo: the file has no sound"},
       {"exec yes", "memo: ffmpeg has failed"},
       {"echo '[info]   Duration: 05:00:00.00, start' >&2; cat tone.au; exec sleep 600",
        "memo: the recording is past the limit"}}));
  const TempFolder folder;
  folder.write("memo", mp4_start);
  CHECK_THAT(run_with_stand_in(folder, script, "notes memo").err, mentions(message));
}

TEST_CASE("Without ffmpeg the message says to install it", "[audio]") {
  const TempFolder folder;
  folder.write("memo", mp4_start);
  const Outcome outcome = run(folder, "PATH=/nowhere " BEATSYNTH_PROGRAM " notes memo");
  CHECK(outcome.status == 1);
  CHECK_THAT(outcome.err, mentions("memo: ") && mentions("ffmpeg; install it"));
}

TEST_CASE("A file's tags do not pass for ffmpeg's errors, nor a guess for its length", "[audio]") {
  const FfmpegLog log =
      parse_ffmpeg_log("[info]     title : [error] x\n[info]   Duration: 01:02:03.50, start: 0\n");
  CHECK_FALSE(log.has_error);
  CHECK(log.seconds == 3723.5);
  CHECK(parse_ffmpeg_log("[mov,mp4 @ 0x1] [error] partial file\n").has_error);
  CHECK_FALSE(parse_ffmpeg_log("[aac @ 0x1] [warning] Estimating duration from bitrate\n"
                               "[info]   Duration: 09:00:00.00, bitrate\n")
                  .seconds);
}

TEST_CASE("An ffmpeg that is stopped fails the job, and the old file stays", "[audio]") {
  const std::string script = GENERATE(
      "cat tone.au; kill -9 $$", "cat tone.au; echo '[error] Broken' >&2; exit 137", "kill -9 $$",
      "cat tone.au; exit 255", "cat tone.au; echo '[error] Cannot allocate memory' >&2; exit 1");
  const TempFolder folder;
  folder.write("memo", mp4_start);
  folder.write("o.wav", "precious");
  const Outcome outcome = run_with_stand_in(folder, script, "memo o.wav -q");
  CHECK(outcome.status == 1);
  CHECK_THAT(outcome.err, mentions("memo: ffmpeg was stopped"));
  CHECK(read_bytes(folder / "o.wav") == "precious");
}

TEST_CASE("AMR keeps its pauses, at its ends too, and they are no damage", "[audio]") {
  const TempFolder folder;
  if (run(folder, "command -v ffmpeg").status != 0) return;
  // Each frame is 20 ms: one of speech at 12.2 kbit/s, a description of noise, or no data.
  std::string speech;
  for (int frame = 0; frame < 10; ++frame) speech += '\x3C' + std::string(31, '\x55');
  const std::string pause = std::string("\x44\0\0\0\0\0", 6) + std::string(49, '\x7C');
  const std::string memo = "#!AMR\n" + pause + speech + pause + speech + pause;
  folder.write("m.amr", memo);
  REQUIRE(run(folder, "ffmpeg -v quiet -i m.amr -c copy m.3gp").status == 0);
  for (const std::string& bytes : {memo, read_bytes(folder / "m.3gp")}) {
    const Heard heard(bytes);
    CHECK(heard.warnings.empty());
    REQUIRE(heard.samples.size() == 170 * 160);
    for (int frame = 0; frame < 170; ++frame)
      CHECK((heard.samples[160 * frame + 80] != 0) == (frame % 60 >= 50));
  }
  CHECK_THAT(Heard("#!AMR\n" + speech + "\x3C\x55").warnings, mentions("cut off"));
}

}  // namespace beatsynth::test

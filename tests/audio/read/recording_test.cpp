// Recordings at their limit, and damaged ones.
#include "audio/read/recording.hpp"

#include "audio/read/containers.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/recordings.hpp"

namespace beatsynth::test {
namespace {

std::size_t frames_in(const std::filesystem::path& path, std::optional<double> wanted_s = {}) {
  InputFile file(path);
  return static_cast<std::size_t>(Recording(file, ignore_warning, wanted_s).stated_frames());
}

}  // namespace

TEST_CASE("A recording past four hours is refused on opening, unless less is wanted", "[audio]") {
  constexpr std::uint64_t limit_frames = 4 * 3600 * 8000;
  const TempFolder folder;
  const auto sparse_wav = [&](std::uint64_t frames) {
    auto path = folder.write("long.wav", wav_header(2 * frames));
    std::filesystem::resize_file(path, 44 + 2 * frames);
    return path;
  };
  CHECK(frames_in(sparse_wav(limit_frames)) == limit_frames);
  CHECK_THROWS_WITH(frames_in(sparse_wav(limit_frames + 1)), mentions("limit of 14400 s"));
  CHECK(frames_in(sparse_wav(limit_frames + 1), 2.0) == limit_frames + 1);
}

TEST_CASE("A pipe is refused from its header, but not for a placeholder size", "[audio]") {
  const TempFolder folder;
  folder.write("head", wav_header(5 * 3600 * 16'000));
  CHECK_THAT(run(folder, "cat head /dev/zero | beatsynth notes -").err, mentions("14400 s"));
  for (const std::uint64_t size : {0U, 0x7FFF0000U, 0x7FFFF000U, 0x80000000U, 0xFFFFFFFFU})
    CHECK_FALSE(stated_seconds(wav_header(size)));
}

TEST_CASE("A header states the length that was written", "[audio]") {
  const std::string name = GENERATE("a.wav", "a.flac");
  const TempFolder folder;
  REQUIRE(run(folder, "beatsynth tone A4 1.25 -b 24 -r 96000 " + name).status == 0);
  CHECK(stated_seconds(read_bytes(folder / name)) == 1.25);
}

TEST_CASE("An MP3 is not refused for a length guessed from its first frame", "[audio]") {
  // At the first frame's rate, these bytes would last 4.8 hours.
  const TempFolder folder;
  const auto path = folder.write("a.mp3", silent_mp3(3, 8) + silent_mp3(30'000, 64));
  CHECK(frames_in(path) == 30'003 * 576);
  CHECK_THROWS_WITH(frames_in(folder.write("b.mp3", silent_mp3(200'100, 8))), mentions("limit"));
}

TEST_CASE("A damaged MP3 gets our warning and no word from its decoder", "[audio]") {
  const std::string tag = GENERATE(std::string(), std::string("ID3\3\0\0\0\0\0\2\0\0", 12));
  const TempFolder folder;
  folder.write("a.mp3", tag + silent_mp3(50, 8) + std::string(5000, '\1') + silent_mp3(50, 8));
  CHECK(run(folder, "beatsynth notes a.mp3").err ==
        "beatsynth: warning: a.mp3: the recording is cut off or damaged; 7.20 s of it are read\n"
        "beatsynth: a.mp3: no notes found in the recording\n");
}

}  // namespace beatsynth::test

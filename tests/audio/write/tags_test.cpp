// Tags, read back by libsndfile, libmpg123 and from the bytes.
#include <mpg123.h>
#include <sndfile.h>

#include <cmath>

#include "support/catch.hpp"
#include "support/loops.hpp"

namespace beatsynth::test {
namespace {

SampledSound soft_tone() {
  return {{2000, 16'000}, 1, 0, [](std::int64_t frame, int /*channel*/) {
            return std::sin(static_cast<double>(frame) * 0.0314159265);
          }};
}

std::string title_in(const std::filesystem::path& path) {
  if (path.extension() == ".mp3") {
    const std::unique_ptr<mpg123_handle, void (*)(mpg123_handle*)> handle(
        mpg123_new(nullptr, nullptr), mpg123_delete);
    mpg123_id3v2* tag = nullptr;
    mpg123_open(handle.get(), path.c_str());
    mpg123_scan(handle.get());
    mpg123_id3(handle.get(), nullptr, &tag);
    return tag != nullptr && tag->title != nullptr ? tag->title->p : "";
  }
  SF_INFO info{};
  const std::unique_ptr<SNDFILE, int (*)(SNDFILE*)> file(sf_open(path.c_str(), SFM_READ, &info),
                                                         sf_close);
  const char* const title = sf_get_string(file.get(), SF_STR_TITLE);
  return title != nullptr ? title : "";
}

}  // namespace

TEST_CASE("Every format holds any tag, and its sound is whole", "[audio]") {
  const std::string name = GENERATE("a.wav", "a.flac", "a.aiff", "a.ogg", "a.opus", "a.mp3");
  CAPTURE(name);
  const std::string title = name == "a.aiff" ? R"(R&B "1"=2)" : R"(R&B "Süd"=2)";
  const std::string lyrics(9000, 'a');
  const TempFolder folder;
  write_audio(
      folder / name, soft_tone(),
      {.tags = {{"title", "old"}, {"Lyrics", lyrics}, {"TITLE", title}, {"mood", "caf\xE9"}}});
  CHECK(title_in(folder / name) == title);
  CHECK(decode(folder / name).samples.size() == 2000);

  // A key without a field of its own is a comment, or a frame of ID3. Latin-1 becomes UTF-8.
  const std::string bytes = read_bytes(folder / name);
  CHECK((bytes.find("MOOD=café") != std::string::npos ||
         bytes.find(std::string("MOOD") + '\0' + "café") != std::string::npos));
  CHECK(bytes.find("old") == std::string::npos);
}

TEST_CASE("A tag that no file could hold is refused", "[audio]") {
  const auto check = [](const std::string& name, const Tag& tag, bool loop_marker = true) {
    check_audio(name, soft_tone(), {.loop_marker = loop_marker, .tags = {tag}});
  };
  CHECK_THROWS_AS(check("a.ogg", {"", "x"}), OptionError);
  CHECK_THROWS_AS(check("a.ogg", {"a=b", "x"}), OptionError);
  CHECK_THROWS_AS(check("a.wav", {"títle", "x"}), OptionError);
  CHECK_THROWS_AS(check("a.wav", {"title", std::string(20'000, 'x')}), OptionError);
  CHECK_THROWS_WITH(check("a.flac", {"loopstart", "5"}), mentions("the loop's own"));
  CHECK_NOTHROW(check("a.flac", {"loopstart", "5"}, false));
}

}  // namespace beatsynth::test

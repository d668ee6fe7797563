// Where a sample's pitch and loop come from, and which files a score may name.
#include <sndfile.h>

#include <cmath>

#include "beatsynth/synthesis.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/oracle.hpp"
#include "support/recordings.hpp"

namespace beatsynth::test {
namespace {

constexpr int wav16 = SF_FORMAT_WAV | SF_FORMAT_PCM_16;

std::string with_chunk(std::string wav, const std::string& name, const std::string& body) {
  wav += name + low_byte_first(body.size(), 4) + body;
  return wav.replace(4, 4, low_byte_first(wav.size() - 8, 4));
}

std::string smpl_body(std::initializer_list<std::uint32_t> from_key_on) {
  std::string body(12, '\0');
  for (const std::uint32_t number : from_key_on) body += low_byte_first(number, 4);
  return body;
}

InstrumentSample sample_in(const std::string& wav, const std::string& pitch = "") {
  const TempFolder folder;
  return *choose_instrument(folder.write("s.wav", wav).string() + pitch).patch.sample;
}

}  // namespace

TEST_CASE("A sample's key is the one that is given, or marked, or heard", "[sample]") {
  const std::string wav = encode(sine(220 * std::exp2(0.3 / 12), 0.5), wav16);
  const std::string marked = with_chunk(wav, "smpl", smpl_body({50, 1U << 31, 0, 0, 0, 0}));
  CHECK_THAT(sample_in(wav).root_key.value_or(0), WithinAbs(57.3, 0.02));
  CHECK(sample_in(marked).root_key == 50.5);
  CHECK(sample_in(with_chunk(wav, "inst", {40, -25, 0, 0, 127, 0, 127, 0})).root_key == 40.25);
  CHECK(sample_in(marked, " C#4").root_key == 61);
  CHECK(sample_in(marked, " 880 Hz").root_key == 81);
  CHECK_FALSE(sample_in(marked, " drum").root_key);
  CHECK_THROWS_AS(sample_in(wav, " 69"), OptionError);

  const TempFolder folder;
  std::vector<std::string> warnings;
  const auto path = folder.write("c.wav", with_chunk(wav, "smpl", smpl_body({60, 0, 0, 0, 0, 0})));
  CHECK(choose_instrument(path.string(), nullptr, collect(warnings)).patch.sample->root_key == 60);
  CHECK_THAT(warnings.at(0), mentions("root key C4, but sounds like A3"));

  const auto loop =
      sample_in(with_chunk(wav, "smpl", smpl_body({60, 0, 0, 0, 1, 0, 0, 0, 100, 299, 0, 0}))).loop;
  CHECK(loop.value_or(InstrumentSample::Loop{}).end == 300);
  CHECK_FALSE(
      sample_in(with_chunk(wav, "smpl", smpl_body({60, 0, 0, 0, 1, 0, 0, 0, 100, 99'999, 0, 0})))
          .loop);
}

TEST_CASE("Noise and a gliding thump have no pitch", "[sample]") {
  Random random(1);
  std::vector<float> noise(4000);
  std::vector<float> tom(4000);
  for (std::size_t i = 0; i < noise.size(); ++i) {
    const double t = static_cast<double>(i) / 8000;
    noise[i] = static_cast<float>(random.between(-1, 1) * std::exp(-10 * t));
    tom[i] = static_cast<float>(0.9 * std::exp(-9 * t) *
                                std::sin(2 * pi * (100 * t - 4 * std::expm1(-15 * t))));
  }
  CHECK_FALSE(sample_in(encode(noise, wav16)).root_key);
  CHECK_FALSE(sample_in(encode(tom, wav16)).root_key);
}

TEST_CASE("A score names samples only in its own folder and below", "[sample]") {
  const TempFolder folder;
  std::filesystem::create_directories(folder / "song/kit");
  const std::string wav = encode(sine(440, 0.1), wav16);
  const std::filesystem::path outside = folder.write("secret.wav", wav);
  folder.write("song/kit/my ping.wav", wav);
  std::filesystem::create_symlink(outside, folder / "song/link.wav");
  const auto read = [&](const std::string& name) {
    return read_piece(folder.write("song/s.txt", "instrument " + name + "\nA4 1\n"));
  };

  const std::string list = format_notes(read("\"kit/my ping.wav\" A4"));
  CHECK_THAT(list, mentions(",kit/my ping.wav A4,"));
  CHECK(format_notes(read_piece(folder.write("song/n.csv", list))) == list);
  for (const std::string& name : {outside.string(), std::string("../secret.wav"),
                                  std::string("kit/../../secret.wav"), std::string("link.wav")})
    CHECK_THROWS_WITH(read(name),
                      mentions("s.txt:1:1: ") && mentions("outside the score's folder"));
  CHECK_THROWS_WITH(read("gone.wav A4"),
                    mentions("s.txt:1:1: ") && mentions("gone.wav: cannot open"));
  CHECK_THROWS_WITH(read_piece({"s", "instrument secret.wav\nA4 1\n"}), mentions("no folder"));
}

}  // namespace beatsynth::test

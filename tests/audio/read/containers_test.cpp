// Recordings that are cut off, never finished, padded or joined.
#include <sndfile.h>

#include <algorithm>
#include <cmath>

#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/oracle.hpp"
#include "support/recordings.hpp"

namespace beatsynth::test {
namespace {

constexpr int wav_format = SF_FORMAT_WAV | SF_FORMAT_PCM_16;
constexpr int ogg_format = SF_FORMAT_OGG | SF_FORMAT_VORBIS;
constexpr int flac_format = SF_FORMAT_FLAC | SF_FORMAT_PCM_16;
constexpr std::size_t mp3_frame = 576;

/// No codec can pack it into a page or two.
std::vector<float> hiss(std::size_t frames) {
  Random random(5);
  std::vector<float> samples(frames);
  for (float& sample : samples) sample = static_cast<float>(random.between(-0.5, 0.5));
  return samples;
}

/// A frame that says how many follow.
std::string xing_frame(int frames) {
  std::string count = low_byte_first(frames, 4);
  std::ranges::reverse(count);
  return silent_mp3(1, 32).replace(13, 12, std::string("Xing\0\0\0\1", 8) + count);
}

}  // namespace

TEST_CASE("A cut-off recording is read as far as it goes, and only it gets a warning", "[audio]") {
  const int format =
      GENERATE(values<int>({wav_format, ogg_format, flac_format, wav_format | SF_ENDIAN_BIG,
                            SF_FORMAT_RF64 | SF_FORMAT_PCM_24, SF_FORMAT_W64 | SF_FORMAT_FLOAT,
                            SF_FORMAT_AIFF | SF_FORMAT_PCM_16, SF_FORMAT_CAF | SF_FORMAT_PCM_16,
                            SF_FORMAT_AU | SF_FORMAT_ULAW, SF_FORMAT_SVX | SF_FORMAT_PCM_S8,
                            SF_FORMAT_NIST | SF_FORMAT_PCM_16, SF_FORMAT_MAT5 | SF_FORMAT_PCM_16,
                            SF_FORMAT_VOC | SF_FORMAT_PCM_16, SF_FORMAT_AVR | SF_FORMAT_PCM_16}));
  CAPTURE(format);
  constexpr std::size_t frames = 120'000;
  const std::string bytes = encode(hiss(frames), format);
  const Heard whole(bytes);
  CHECK(whole.samples.size() == frames);
  CHECK(whole.warnings.empty());

  const Heard cut(bytes.substr(0, bytes.size() * 2 / 3));
  CHECK_THAT(cut.warnings, mentions("take: the recording is cut off"));
  REQUIRE(cut.samples.size() > frames / 2);
  CHECK(std::equal(cut.samples.begin(), cut.samples.end(), whole.samples.begin()));
}

TEST_CASE("A FLAC that states no length still shows a cut", "[audio]") {
  std::string bytes = encode(hiss(120'000), flac_format);
  bytes.replace(22, 4, 4, '\0');
  CHECK(Heard(bytes).warnings.empty());
  CHECK_THAT(Heard(bytes.substr(0, bytes.size() / 2)).warnings, mentions("cut off"));
}

TEST_CASE("A WAV whose sizes were never filled in is read to its end", "[audio]") {
  const std::uint64_t riff_size = GENERATE(0U, 8U, 36U, 16'036U, 0xFFFFFFFFU);
  const std::uint64_t data_size = GENERATE(0U, 0x7FFFFFFFU, 0xFFFFFFFFU);
  const std::string whole = encode(sine(440, 1), wav_format);
  std::string open = whole;
  open.replace(4, 4, low_byte_first(riff_size, 4)).replace(40, 4, low_byte_first(data_size, 4));
  const Heard heard(open);
  CHECK(heard.samples == Heard(whole).samples);
  CHECK(heard.warnings.empty());
}

TEST_CASE("Samples past a WAV's stale size are read, but chunks and tags are not", "[audio]") {
  const std::string samples = encode(sine(440, 1), wav_format).substr(44);
  const Heard stale(wav_header(4000) + samples);
  CHECK(stale.samples.size() == 8000);
  CHECK_THAT(stale.warnings, mentions("damaged"));

  const std::string list = "LIST" + low_byte_first(5000, 4) + std::string(5000, 'x');
  CHECK(Heard(wav_header(0) + list).samples.empty());
  for (const std::string& tail : {list, "ID3" + std::string(5000, 'x'), std::string(100, '\1')}) {
    const Heard heard(wav_header(16'000).append(samples).append(tail));
    CHECK(heard.samples.size() == 8000);
    CHECK(heard.warnings.empty());
  }
}

TEST_CASE("Joined files play one after the other", "[audio]") {
  const int format = GENERATE(wav_format, ogg_format, flac_format);
  const std::string first = encode(sine(440, 1), format);
  const std::string second = encode(sine(660, 0.5), format);
  std::vector<float> wanted;
  for (const std::string& part : {first, second, first}) {
    const Heard alone(part);
    wanted.insert(wanted.end(), alone.samples.begin(), alone.samples.end());
  }
  const Heard joined(first + second + first);
  CHECK(joined.samples == wanted);
  CHECK(joined.warnings.empty());
}

TEST_CASE("A joined file at another rate keeps its pitch and its length", "[audio]") {
  const Heard heard(encode(sine(440, 1), wav_format) +
                    encode(sine(1000, 1, 22'050), wav_format, 22'050));
  REQUIRE(heard.samples.size() == 16'000);
  const std::vector<float> wanted = sine(1000, 1);
  double worst = 0;
  for (std::size_t i = 100; i < 7900; ++i)
    worst = std::max<double>(worst, std::abs(heard.samples[8000 + i] - wanted[i]));
  CHECK(worst < 0.01);  // The filter against offsets turns 1 kHz by 0.01 radians.
}

TEST_CASE("An Ogg that is cut off and then joined loses only its own end", "[audio]") {
  const std::string first = encode(hiss(120'000), ogg_format);
  const std::string cut = first.substr(0, first.size() / 2);
  const Heard heard(cut + encode(sine(440, 1), ogg_format));
  CHECK(heard.samples.size() == Heard(cut).samples.size() + 8000);
  CHECK_THAT(heard.warnings, mentions("cut off"));
}

TEST_CASE("An MP3 is read whole after padding, between tags and when joined", "[audio]") {
  const std::string tag("ID3\3\0\0\0\0\0\2\0\0", 12);
  const std::string end_tag = std::string("TAG").append(125, ' ');
  const std::string padding = GENERATE_COPY(std::string(), std::string(70'000, '\0'),
                                            std::string(9, '\xFF'), tag + std::string(700, '\0'));
  const std::string mixed_rates = silent_mp3(5, 64) + silent_mp3(45, 8);
  const Heard heard(padding + mixed_rates + end_tag + tag + silent_mp3(30, 16) + end_tag);
  CHECK(heard.samples.size() == 80 * mp3_frame);
  CHECK(heard.warnings.empty());

  const TempFolder folder;
  folder.write("a", padding + mixed_rates);
  CHECK_THAT(run(folder, "cat a | beatsynth notes -").err, mentions("no notes found"));
}

TEST_CASE("An MP3's count of frames ends one of several, and shows a cut", "[audio]") {
  const std::string counted = xing_frame(40) + silent_mp3(40, 8);
  const std::size_t frames = Heard(counted).samples.size();
  CHECK(frames > 39 * mp3_frame);  // Less the decoder's delay.
  CHECK(Heard(counted + counted).samples.size() == 2 * frames);
  CHECK(Heard(counted + silent_mp3(10, 8)).samples.size() == frames + 10 * mp3_frame);
  CHECK(Heard(counted + counted).warnings.empty());
  CHECK_THAT(Heard(xing_frame(40) + silent_mp3(30, 8)).warnings, mentions("cut off"));
  CHECK_THAT(Heard(silent_mp3(30, 8).substr(0, 2000)).warnings, mentions("cut off"));
}

}  // namespace beatsynth::test

// write_audio, judged by the files that it leaves.
#include <sndfile.h>
#include <sys/socket.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "base/bytes.hpp"
#include "os/descriptor.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/loops.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

constexpr double default_peak = 30000.0 / 32768;

/// A sine wave that owes nothing to the renderer.
class Sine final : public Sound {
 public:
  explicit Sine(std::int64_t frames, bool loops = true) : frames_(frames), loops_(loops) {}

  [[nodiscard]] Timing timing() const override { return {frames_, 48'000}; }
  [[nodiscard]] bool loops() const override { return loops_; }
  [[nodiscard]] Reader reader() const override {
    return [](std::int64_t frame, std::span<float> samples) {
      // The offset makes the largest sample a negative one.
      for (float& sample : samples) {
        sample = static_cast<float>(3 * std::sin(0.01 * static_cast<double>(frame++)) - 1);
      }
    };
  }

 private:
  std::int64_t frames_;
  bool loops_;
};

double worst_difference(const Audio& audio, const Sound& sound, double peak) {
  const std::vector<float> samples = render(sound);
  std::vector<double> errors(samples.begin(), samples.end());
  const double scale = peak / peak_of(errors);
  REQUIRE(audio.samples.size() == errors.size());
  for (std::size_t i = 0; i < errors.size(); ++i) errors[i] = audio.samples[i] - scale * errors[i];
  return peak_of(errors);
}

/// The bytes of each write to a stream, which this kind of socket keeps apart.
std::vector<std::string> streamed_writes(const Sound& sound, const AudioOptions& options) {
  std::array<int, 2> ends{};
  REQUIRE(::socketpair(AF_UNIX, SOCK_SEQPACKET, 0, ends.data()) == 0);
  const Descriptor reader(ends[0]);
  Descriptor writer(ends[1]);
  write_audio("/dev/fd/" + std::to_string(writer.number()), sound, options);
  REQUIRE(writer.close() == 0);

  std::vector<std::string> writes;
  std::vector<char> block(1 << 16);
  for (ssize_t count = 0; (count = read_some(reader.number(), block)) > 0;)
    writes.emplace_back(block.begin(), block.begin() + count);
  return writes;
}

}  // namespace

TEST_CASE("A length is rounded to the nearest frame", "[audio]") {
  CHECK(make_timing(66.6).frames == 2'937'060);
  CHECK(make_timing(1.0004, 1000).frames == 1000);
  CHECK(make_timing(1.0006, 1000).frames == 1001);
}

TEST_CASE("Lossless formats hold every frame rounded to nearest", "[audio]") {
  struct Case {
    const char* name;
    SampleFormat samples;
    int format;
    double step;
  };
  const std::vector<Case> cases{
      {"a.wav", SampleFormat::pcm16, SF_FORMAT_WAV | SF_FORMAT_PCM_16, 0x1p-15},
      {"b.WAV", SampleFormat::pcm24, SF_FORMAT_WAV | SF_FORMAT_PCM_24, 0x1p-23},
      {"c.wav", SampleFormat::float32, SF_FORMAT_WAV | SF_FORMAT_FLOAT, 0},
      {"d.flac", SampleFormat::pcm16, SF_FORMAT_FLAC | SF_FORMAT_PCM_16, 0x1p-15},
      {"e.aiff", SampleFormat::pcm24, SF_FORMAT_AIFF | SF_FORMAT_PCM_24, 0x1p-23}};
  const TempFolder folder;
  const Sine sound(100'003);
  for (const Case& tried : cases) {
    CAPTURE(tried.name);
    write_audio(folder / tried.name, sound, {.sample_format = tried.samples});
    const Audio audio = read_audio(folder / tried.name);
    CHECK(audio.format == tried.format);
    CHECK(audio.rate_hz == 48'000);
    CHECK(audio.channels == 1);
    // Half a step, and two single-precision roundings in the scaling.
    CHECK(worst_difference(audio, sound, default_peak) <= tried.step / 2 + 0x1p-23);
  }
}

TEST_CASE("The peak has the level asked for and never wraps", "[audio]") {
  const double peak_dbfs = GENERATE(0.0, -20.0);
  const TempFolder folder;
  const Sine sound(1000);
  write_audio(folder / "a.wav", sound, {.peak_dbfs = peak_dbfs});
  // Full scale may be 32767 or 32768: one step, and half of one for rounding.
  CHECK(worst_difference(read_audio(folder / "a.wav"), sound, std::pow(10, peak_dbfs / 20)) <=
        1.5 / 32768);
}

TEST_CASE("Only a looping WAV is marked and its loop spans the file", "[audio]") {
  const TempFolder folder;
  write_audio(folder / "loop.wav", Sine(1001));
  const std::optional<WavLoop> loop = read_wav_loop(folder / "loop.wav");
  REQUIRE(loop.has_value());
  CHECK(loop->first_frame == 0);
  CHECK(loop->last_frame == 1000);

  write_audio(folder / "once.wav", Sine(1001, false));
  CHECK_FALSE(read_wav_loop(folder / "once.wav").has_value());
  write_audio(folder / "plain.wav", Sine(1001), {.loop_marker = false});
  CHECK_FALSE(read_wav_loop(folder / "plain.wav").has_value());
}

TEST_CASE("Repeats are exact copies", "[audio]") {
  const std::int64_t frames = GENERATE(101, 300'007);
  const TempFolder folder;
  write_audio(folder / "a.wav", Sine(frames), {.repeats = 3});
  const std::vector<double> samples = read_audio(folder / "a.wav").samples;
  REQUIRE(std::ssize(samples) == 3 * frames);
  CHECK(std::equal(samples.begin() + frames, samples.end(), samples.begin()));
}

TEST_CASE("Repeats are exact copies also of a sound too long to keep", "[audio]") {
  constexpr std::int64_t frames = 17'000'001;
  class Ramp final : public Sound {
    [[nodiscard]] Timing timing() const override { return {frames, 48'000}; }
    [[nodiscard]] bool loops() const override { return true; }
    [[nodiscard]] Reader reader() const override {
      return [](std::int64_t frame, std::span<float> samples) {
        for (float& sample : samples) sample = static_cast<float>(frame++ % 1'000'003);
      };
    }
  };
  const TempFolder folder;
  write_audio(folder / "a.wav", Ramp(), {.sample_format = SampleFormat::float32, .repeats = 2});
  const std::string file = read_bytes(folder / "a.wav");
  const std::string_view both = std::string_view(file).substr(file.size() - 8 * frames);
  CHECK((both.substr(0, 4 * frames) == both.substr(4 * frames)));
}

TEST_CASE("A stream has a file's bytes, and its first write is long enough for SoX", "[audio]") {
  const SampleFormat format =
      GENERATE(SampleFormat::pcm16, SampleFormat::pcm24, SampleFormat::float32);
  const int frames = GENERATE(3, 101, 1001, 3001);
  const int repeats = GENERATE(1, 5);
  const AudioOptions options{.sample_format = format, .repeats = repeats};
  const TempFolder folder;
  write_audio(folder / "a.wav", Sine(frames), options);
  const std::string file = read_bytes(folder / "a.wav");

  const std::vector<std::string> writes = streamed_writes(Sine(frames), options);
  std::string stream;
  for (const std::string& bytes : writes) stream += bytes;
  REQUIRE((stream == file));
  constexpr std::size_t sniffed_by_sox = 256;
  CHECK(writes.front().size() >= std::min(sniffed_by_sox, file.size()));
}

TEST_CASE("A float WAV's format chunk states that it has no extension", "[audio]") {
  const TempFolder folder;
  write_audio(folder / "a.wav", Sine(1001), {.sample_format = SampleFormat::float32}, Warn{});
  const std::string bytes = read_bytes(folder / "a.wav");
  CHECK(little_endian(bytes, 4, 4) + 8 == std::ssize(bytes));
  CHECK(bytes.substr(12, 4) == "fmt ");
  CHECK(little_endian(bytes, 16, 4) == 18);
  CHECK(little_endian(bytes, 20, 2) == 3);  // IEEE floats.
  CHECK(little_endian(bytes, 36, 2) == 0);
  CHECK(bytes.substr(38, 4) == "fact");
}

TEST_CASE("A file has the same bytes on any number of threads", "[audio]") {
  const SampleFormat format = GENERATE(SampleFormat::pcm16, SampleFormat::float32);
  const TempFolder folder;
  const PhasorTable table = random_table(1, make_timing(30), 40);
  const auto bytes_on = [&](int threads) {
    write_audio(folder / "a.wav", CosineBank{table}, {.sample_format = format, .threads = threads});
    return read_bytes(folder / "a.wav");
  };
  const std::string expected = bytes_on(1);
  for (const int threads : {0, 2, 7}) {
    CAPTURE(threads);
    CHECK((bytes_on(threads) == expected));
  }
}

TEST_CASE("A failed run leaves the old file and no litter", "[audio]") {
  const double fails_at = GENERATE(0.1, 0.9);
  const int threads = GENERATE(1, 4);
  const TempFolder folder;
  const auto path = folder.write("a.wav", "old");
  const Progress cancel = [&](double done) {
    if (done >= fails_at) throw Error("cancelled");
  };
  CHECK_THROWS_WITH(write_audio(path, Sine(2'000'000), {.threads = threads, .progress = cancel}),
                    "cancelled");
  CHECK((read_bytes(path) == "old"));
  CHECK(folder.names() == std::vector<std::string>{"a.wav"});
}

TEST_CASE("An impossible format is refused before a file is made", "[audio]") {
  const TempFolder folder;
  CHECK_THROWS_AS(write_audio(folder / "a.xyz", Sine(100)), OptionError);
  CHECK_THROWS_AS(write_audio(folder / "a.flac", Sine(100), {SampleFormat::float32}), OptionError);
  for (const char* name : {"a.wav", "a.ogg"})
    CHECK_THROWS_AS(write_audio(folder / name, Sine(100), {SampleFormat{3}}), OptionError);
  CHECK(folder.names().empty());
}

TEST_CASE("Every format either holds a rate or names it", "[audio]") {
  const std::string name = GENERATE("a.wav", "a.flac", "a.aiff", "a.ogg", "a.opus", "a.mp3");
  const TempFolder folder;
  for (const int rate_hz : {100, 7999, 8000, 44'100, 48'000, 65'535, 65'537, 70'001, 96'000,
                            200'000, 200'001, 655'350, 655'360, 768'000}) {
    CAPTURE(name, rate_hz);
    try {
      write_audio(folder / name, CosineBank(PhasorTable{{5000, rate_hz}, true, {{50, 1}}}));
      CHECK(decode(folder / name).rate_hz == rate_hz);
    } catch (const OptionError& error) {
      CHECK_THAT(error.what(), mentions("sample rate") && mentions(std::to_string(rate_hz)));
    }
  }
}

}  // namespace beatsynth::test

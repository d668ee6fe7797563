// Lossy loops, decoded by libsndfile and libmpg123 and compared with their true samples.
#include <atomic>
#include <cmath>
#include <numeric>

#include "audio/write/sound_filter.hpp"
#include "support/catch.hpp"
#include "support/loops.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

// A chord that peaks at the seam, with a burst of noise on its first beat if `noise` is above 0.
SampledSound chord_loop(Timing lap, int channels, std::int64_t intro = 0, double noise = 0) {
  Random random(5);
  return {{intro + lap.frames, lap.rate_hz}, channels, intro, [&](std::int64_t frame, int channel) {
            const auto age = static_cast<double>(frame - intro);
            const double turn = 2 * pi * age / static_cast<double>(lap.frames);
            double sum = age < 0 ? 0 : noise * random.between(-1, 1) * std::exp(-age / 2000);
            for (const double hz : {131.0, 330.0 + 62 * channel, 1047.0})
              sum += 0.2 * std::cos(std::ceil(hz * lap.seconds()) * turn);
            return sum;
          }};
}

struct Decoded {
  Decoded(const std::string& name, const SampledSound& sound, AudioOptions options = {})
      : channels(sound.channels()), loop_start(sound.intro_frames()) {
    const TempFolder folder;
    options.level = Gain{};
    write_audio(folder / name, sound, options, collect(warnings));
    bytes = read_bytes(folder / name).size();
    error = decode(folder / name).samples;
    const std::int64_t first = loop_start * channels;
    const std::int64_t lap = std::ssize(sound.samples) - first;
    REQUIRE(std::ssize(error) == first + options.repeats * lap);
    for (std::int64_t i = 0; i < std::ssize(error); ++i)
      error[i] -= sound.samples[i < first ? i : first + (i - first) % lap];
  }

  /// The error's largest second difference among these frames. The end leads to the loop's start.
  [[nodiscard]] double corner_db(std::int64_t first, std::int64_t end) const {
    double largest = 0;
    const auto at = [&](std::int64_t i) {
      return error[i < std::ssize(error) ? i : i - std::ssize(error) + loop_start * channels];
    };
    for (std::int64_t i = first * channels; i < (end - 2) * channels; ++i)
      largest = std::max(largest, std::abs(at(i) - 2 * at(i + channels) + at(i + 2 * channels)));
    return 20 * std::log10(largest);
  }
  [[nodiscard]] std::int64_t frames() const { return std::ssize(error) / channels; }
  [[nodiscard]] double click_db() const { return corner_db(frames() - 4, frames() + 4); }

  int channels;
  std::int64_t loop_start;
  std::vector<double> error;
  std::vector<std::string> warnings;
  std::size_t bytes = 0;
};

}  // namespace

TEST_CASE("A lossy loop keeps its length and does not click", "[audio]") {
  const std::string name = GENERATE("a.ogg", "a.opus", "a.mp3");
  const auto [channels, intro, noise, repeats] = GENERATE(table<int, int, double, int>(
      {{2, 0, 0, 1}, {1, 0, 0.1, 1}, {2, 15'001, 0, 1}, {1, 700, 0, 2}}));
  CAPTURE(name, channels, intro, noise);
  const Decoded file(name, chord_loop({24'000, 48'000}, channels, intro, noise),
                     {.repeats = repeats});
  // The limits are those of the manual. No codec keeps the top of white noise, so there the error
  // is rough throughout, and the seam must not stand out of it.
  const double roughness_db = file.corner_db(file.frames() + 4, file.frames() + 256);
  CHECK(file.click_db() < (noise > 0 ? roughness_db - 6 : name == "a.ogg" ? -45 : -50));
  // The codecs' usual error is under a tenth of these sounds; a wrong splice or end is far above.
  // An intro starts with a step here, at which a codec rings.
  CHECK(peak_of(std::span(file.error).subspan(intro > 0 ? 16 : 0)) < 0.1 + noise);
  if (noise == 0 && intro == 0) CHECK(file.corner_db(0, file.frames()) < -45);
  for (const std::string& warning : file.warnings) CHECK_THAT(warning, !mentions("click"));
}

TEST_CASE("A lossy file of any length and rate decodes to exactly that length", "[audio]") {
  const auto [name, rate_hz] = GENERATE(table<std::string, int>({{"a.ogg", 8000},
                                                                 {"a.ogg", 96'000},
                                                                 {"a.opus", 12'000},
                                                                 {"a.mp3", 11'025},
                                                                 {"a.mp3", 32'000}}));
  Random random(rate_hz);
  for (int trial = 0; trial < 3; ++trial) {
    const auto frames = std::llround(std::exp2(random.between(7 + 2.5 * trial, 9.5 + 2.5 * trial)));
    CAPTURE(name, rate_hz, frames);
    const Decoded file(name, chord_loop({frames, rate_hz}, 1 + trial % 2));
    CHECK(peak_of(file.error) < 0.15);
  }
}

TEST_CASE("A long lossy file has no click where one encoder takes over from another", "[audio]") {
  const auto [name, rate_hz] = GENERATE(table<std::string, int>(
      {{"a.ogg", 44'100}, {"a.opus", 48'000}, {"a.opus", 16'000}, {"a.mp3", 44'100}}));
  CAPTURE(name, rate_hz);
  // It has two sections, which meet a little after its middle.
  constexpr std::int64_t frames = 300'001;
  const Decoded file(name, chord_loop({frames, rate_hz}, 2));
  const auto error_between = [&](std::int64_t first, std::int64_t end) {
    return peak_of(std::span(file.error).subspan(2 * first, 2 * (end - first)));
  };
  // Elsewhere in the file, the largest errors of such ranges differ by up to 5 dB.
  CHECK(file.corner_db(140'000, 200'000) < file.corner_db(30'000, 130'000) + 6);
  CHECK(error_between(140'000, 200'000) < 2 * error_between(30'000, 130'000));
  CHECK(file.click_db() < -45);
}

TEST_CASE("Opus keeps a bright tone as true where its encoders change over", "[audio]") {
  const SampledSound saw({300'000, 48'000}, 1, 0, [](std::int64_t frame, int) {
    const double turn = 2 * pi * 110.08 * static_cast<double>(frame) / 48'000;
    double sum = 0;
    for (int harmonic = 1; harmonic <= 60; ++harmonic) sum += std::sin(harmonic * turn) / harmonic;
    return 0.25 * sum;
  });
  const Decoded file("a.opus", saw);
  const auto worst_packet_db = [&](std::size_t first, std::size_t end) {
    double worst = 0;
    for (; first < end; first += 960) {
      const auto packet = std::span(file.error).subspan(first, 960);
      worst =
          std::max(worst, std::inner_product(packet.begin(), packet.end(), packet.begin(), 0.0));
    }
    return 10 * std::log10(worst);
  };
  // Packets that are held to the bit rate there stand out by 8 dB.
  CHECK(worst_packet_db(140'000, 200'000) < worst_packet_db(30'000, 130'000) + 4);
}

TEST_CASE("The repeats of a lossy file are rendered once", "[audio]") {
  class Counted final : public SoundFilter {
   public:
    using SoundFilter::SoundFilter;
    [[nodiscard]] Reader reader() const override {
      return [this, read = source().reader()](std::int64_t first, std::span<float> samples) {
        read(first, samples);
        samples_read += std::ssize(samples);
      };
    }
    mutable std::atomic<std::int64_t> samples_read = 0;
  };
  const SampledSound chord = chord_loop({20'000, 8000}, 1);
  const Counted counted(chord);
  Output output = Output::in_memory("a.mp3");
  write_audio(output, counted, {.repeats = 20});
  // The other pass finds the peak.
  CHECK(counted.samples_read == 2 * 20'000);
}

TEST_CASE("A higher quality makes a larger and truer file", "[audio]") {
  const std::string name = GENERATE("a.ogg", "a.opus", "a.mp3");
  const SampledSound sound = chord_loop({48'000, 24'000}, 1);
  const Decoded low(name, sound, {.quality = 0});
  const Decoded high(name, sound, {.quality = 1});
  CHECK(high.bytes > low.bytes);
  CHECK(peak_of(high.error) < peak_of(low.error));
  CHECK_THROWS_AS(check_audio(name, sound, {.quality = 1.1}), OptionError);
}

TEST_CASE("A warning tells what a format cannot do for a loop, and nothing else", "[audio]") {
  const SampledSound plain = chord_loop({4000, 16'000}, 1);
  const SampledSound with_intro = chord_loop({4000, 16'000}, 1, 300);
  CHECK(Decoded("a.opus", with_intro).warnings.empty());
  CHECK_THAT(Decoded("a.mp3", plain).warnings.at(0), mentions("LAME tag"));
  CHECK_THAT(Decoded("a.mp3", with_intro).warnings.at(0), mentions("starts at frame 300"));
  CHECK_THAT(Decoded("a.aiff", with_intro).warnings.at(0), mentions("starts at frame 300"));
  CHECK_THAT(Decoded("a.flac", plain, {.quality = 1}).warnings.at(0), mentions("changes nothing"));
}

TEST_CASE("A lossy file has the same bytes on any number of threads", "[audio]") {
  const std::string name = GENERATE("a.ogg", "a.opus", "a.mp3");
  // The first has two sections, and the second four, with attacks at which Vorbis changes blocks.
  const auto [lap, repeats, noise] =
      GENERATE(table<int, int, double>({{140'000, 2, 0}, {30'000, 36, 0.3}}));
  const SampledSound sound = chord_loop({lap, 8000}, 1, 0, noise);
  const auto bytes_on = [&, laps = repeats](int threads) {
    Output output = Output::in_memory(name);
    write_audio(output, sound, {.repeats = laps, .threads = threads, .quality = 0});
    return output.bytes();
  };
  CHECK((bytes_on(1) == bytes_on(3)));
}

}  // namespace beatsynth::test

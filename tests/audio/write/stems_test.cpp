// A mix and its stems, from sounds of known samples.
#include <cmath>

#include "support/catch.hpp"
#include "support/loops.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

struct StemSet {
  /// Each stem is a sine of its own plus `common` times a wave that they share.
  StemSet(const TempFolder& folder, const std::vector<std::pair<double, double>>& own_and_common)
      : mix(sound_of(own_and_common, 0, own_and_common.size())) {
    for (std::size_t i = 0; i < own_and_common.size(); ++i) {
      const SampledSound sound = sound_of(own_and_common, i, i + 1);
      stems.push_back({static_cast<int>(i) + 1, "a \"part\"",
                       folder / "new/stems" / (std::to_string(i) + ".wav"),
                       [sound](const Progress& /*progress*/) {
                         return std::make_shared<SampledSound>(sound);
                       }});
    }
  }

  static SampledSound sound_of(const std::vector<std::pair<double, double>>& weights,
                               std::size_t first, std::size_t end) {
    return {{5000, 8000}, 2, 1000, [&](std::int64_t frame, int channel) {
              const auto time = static_cast<double>(frame + 17 * channel);
              double sum = 0;
              for (std::size_t i = first; i < end; ++i)
                sum += weights[i].first * std::sin(time / static_cast<double>(3 + i)) +
                       weights[i].second * std::sin(time / 20);
              return sum;
            }};
  }

  AudioReport write(const TempFolder& folder, const AudioOptions& options = {}) {
    OutputSet files;
    AudioReport report =
        write_audio(files, folder / "mix.wav", mix, stems, options, collect(warnings));
    files.commit();
    return report;
  }

  [[nodiscard]] std::vector<double> sum() const {
    std::vector<double> total;
    for (const Stem& stem : stems) {
      const std::vector<double> samples = read_audio(stem.path).samples;
      total.resize(samples.size());
      std::ranges::transform(total, samples, total.begin(), std::plus());
    }
    return total;
  }

  SampledSound mix;
  std::vector<Stem> stems;
  std::vector<std::string> warnings;
};

}  // namespace

TEST_CASE("Stems of 16 bits add up to their mix to the last bit, on any thread", "[audio]") {
  const TempFolder folder;
  StemSet set(folder, {{1, 0}, {0.3, 0}, {0, 0}, {0.7, 0}, {0.01, 0}, {0.5, 0}, {0, 0}});
  const AudioReport report = set.write(folder, {.repeats = 2, .threads = 2});
  CHECK((set.sum() == read_audio(folder / "mix.wav").samples));
  CHECK(report.timing.frames == 9000);
  CHECK(set.warnings.empty());

  // A silent stem stays silent, and has the loop of the mix.
  CHECK(peak_of(read_audio(set.stems[2].path).samples) == 0);
  CHECK(!report.stems.at(2).peak_dbfs);
  const WavLoop loop = read_wav_loop(set.stems[2].path).value_or(WavLoop{});
  CHECK(loop.first_frame == 1000);
  CHECK(loop.last_frame == 8999);
}

TEST_CASE("A stem that is louder than its mix lowers all files, or refuses a gain", "[audio]") {
  const TempFolder folder;
  StemSet set(folder, {{1, 0}, {0, 2}, {0, -4}, {0, 2}});
  CHECK_THROWS_WITH(set.write(folder, {.level = Gain{-7}}),
                    mentions("would clip in ") && mentions("2.wav; -12.05 dB fits"));
  CHECK(folder.names().empty());

  const AudioReport report = set.write(folder, {.sample_format = SampleFormat::pcm24});
  CHECK_THAT(report.gain.db, WithinAbs(20 * std::log10(0.25), 0.001));
  CHECK_THAT(peak_of(read_audio(folder / "mix.wav").samples), WithinAbs(0.25, 1e-4));
  CHECK_THAT(peak_of(set.sum()), WithinAbs(0.25, 1e-4));
  CHECK_THAT(set.warnings.at(0), mentions("11.3 dB softer") && mentions("2.wav does not clip"));
}

TEST_CASE("Stems that lower the level still add up, with the same bytes on any threads",
          "[audio]") {
  const auto bytes_on = [](int threads) {
    const TempFolder folder;
    StemSet set(folder, {{1, 0}, {0, 2}, {0, -400}, {0, 398}, {0.2, 0}});
    set.write(folder, {.threads = threads});
    CHECK((set.sum() == read_audio(folder / "mix.wav").samples));
    CHECK_THAT(peak_of(read_audio(set.stems[2].path).samples), WithinAbs(1, 1e-3));
    std::string bytes = read_bytes(folder / "mix.wav");
    for (const Stem& stem : set.stems) bytes += read_bytes(stem.path);
    return bytes;
  };
  CHECK((bytes_on(1) == bytes_on(3)));
}

TEST_CASE("Stems leave their mix as it is without them", "[audio]") {
  const TempFolder folder;
  StemSet set(folder, {{1, 0}, {0.3, 0}});
  const AudioOptions options{.sample_format = GENERATE(SampleFormat::pcm16, SampleFormat::pcm24)};
  set.write(folder, options);
  write_audio(folder / "alone.wav", set.mix, options);
  CHECK((read_bytes(folder / "mix.wav") == read_bytes(folder / "alone.wav")));
}

TEST_CASE("If one stem fails, no file is replaced", "[audio]") {
  const TempFolder folder;
  StemSet set(folder, {{1, 0}, {1, 0}});
  set.write(folder);
  const std::string old = read_bytes(set.stems[0].path) + read_bytes(folder / "mix.wav");

  SECTION("A stem that cannot be made") {
    set.stems[1].make = [](const Progress&) -> std::shared_ptr<const Sound> { throw Error("no"); };
  }
  SECTION("Two stems with one file") { set.stems[1].path = folder / "new/../new/stems/0.wav"; }
  CHECK_THROWS_AS(set.write(folder, {.level = Peak{-20}}), Error);
  CHECK((read_bytes(set.stems[0].path) + read_bytes(folder / "mix.wav") == old));
  CHECK(std::distance(std::filesystem::directory_iterator(folder / "new/stems"), {}) == 2);
}

TEST_CASE("A lossy stem or a fixed gain does not clip once it is decoded", "[audio]") {
  // A codec takes away a square wave's highest harmonics, and so raises its peak.
  const SampledSound square({9600, 48'000}, 1, 0, [](std::int64_t frame, int /*channel*/) {
    return std::tanh(20 * std::sin(2 * pi * static_cast<double>(frame) / 480));
  });
  const TempFolder folder;
  CHECK_THROWS_WITH(write_audio(folder / "a.opus", square, {.level = Gain{-0.01}, .quality = 0}),
                    mentions("would clip"));

  const Stem stem{1, "", folder / "d/01.opus", [&](const Progress& /*progress*/) {
                    return std::make_shared<SampledSound>(square);
                  }};
  OutputSet files;
  const AudioReport report =
      write_audio(files, folder / "a.opus", square, {&stem, 1}, {.level = Peak{0}, .quality = 0});
  files.commit();
  const double peak_db = 20 * std::log10(peak_of(decode(stem.path).samples));
  CHECK(peak_db < 0);
  CHECK(report.gain.db < -0.1);
  CHECK_THAT(report.stems.at(0).peak_dbfs.value_or(1), WithinAbs(peak_db, 0.01));
}

TEST_CASE("A report is JSON with a version, and its names stay text", "[audio]") {
  const AudioReport report{.path = "a\\b.ogg",
                           .timing = {900, 8000},
                           .loop = LoopRegion{100, 800},
                           .first_lap = 60,
                           .gain = {-1.25},
                           .lufs = -16,
                           .stems = {{2, "\"x\"\n", "2.ogg", std::nullopt}}};
  CHECK(format_report(report) == R"({
  "format": "beatsynth-report",
  "version": 1,
  "file": "a\\b.ogg",
  "frames": 900,
  "rate_hz": 8000,
  "channels": 1,
  "loop_start": 100,
  "loop_length": 800,
  "first_downbeat": null,
  "first_lap": 60,
  "gain_db": -1.25,
  "lufs": -16.00,
  "true_peak_dbtp": null,
  "stems": [
    {"part": 2, "name": "\"x\"\u000a", "file": "2.ogg", "peak_dbfs": null}
  ]
}
)");
}

}  // namespace beatsynth::test

// The level and the loop region of a sound file, as values of their own.
#include "beatsynth/cosines.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

// A cosine that peaks at half its table's full scale.
Bank half_scale_tone() {
  Table table({8000, 8000});
  table.full_scale = 6;
  table.append(100, {3});
  return Bank(std::move(table));
}

}  // namespace

TEST_CASE("A gain sets the level from the sound's full scale, and a peak tells its gain",
          "[audio]") {
  const TempFolder folder;
  write_audio(folder / "o.wav", half_scale_tone(), {.level = Gain{-20}});
  CHECK_THAT(peak_of(read_audio(folder / "o.wav").samples), WithinAbs(0.05, 1.0 / 32768));
  CHECK_THAT(measure_audio(half_scale_tone(), {.level = Peak{0}}).gain.db,
             WithinAbs(20 * std::log10(2), 1e-4));
}

TEST_CASE("A gain that would clip names the one that fits, but floats may pass 1", "[audio]") {
  const TempFolder folder;
  const auto path = folder.write("o.wav", "precious");
  CHECK_THROWS_WITH(write_audio(path, half_scale_tone(), {.level = Gain{20}}),
                    mentions("6.02 dB fits"));
  CHECK(read_bytes(path) == "precious");

  write_audio(path, half_scale_tone(), {.sample_format = SampleFormat::float32, .level = Gain{20}});
  CHECK_THAT(peak_of(read_audio(path).samples), WithinAbs(5, 1e-4));
}

TEST_CASE("A loop region is marked in each format, and must lie in the file", "[audio]") {
  const TempFolder folder;
  const AudioOptions options{.repeats = 2, .loop = LoopRegion{1234, 8000}};
  write_audio(folder / "o.wav", half_scale_tone(), options);
  const WavLoop loop = read_wav_loop(folder / "o.wav").value_or(WavLoop{});
  CHECK(loop.first_frame == 1234);
  CHECK(loop.last_frame == 9233);

  // Opus counts at 48 kHz.
  const auto [name, start, length] = GENERATE(table<std::string, std::string, std::string>(
      {{"o.flac", "1234", "8000"}, {"o.ogg", "1234", "8000"}, {"o.opus", "7404", "48000"}}));
  Output memory = Output::in_memory(name);
  write_audio(memory, half_scale_tone(), options);
  CHECK(memory.bytes().find("LOOPSTART=" + start) != std::string::npos);
  CHECK(memory.bytes().find("LOOPLENGTH=" + length) != std::string::npos);
  CHECK(read_audio(folder.write(name, memory.bytes())).samples.size() == 16'000);

  CHECK_THROWS_AS(write_audio(memory, half_scale_tone(), {.loop = LoopRegion{1, 8000}}),
                  OptionError);
}

}  // namespace beatsynth::test

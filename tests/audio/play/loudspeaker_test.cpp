// A loudspeaker on a model of a device, whose driver misleads as libout123's do.
#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>

#include "audio/play/sound_device.hpp"
#include "support/catch.hpp"
#include "support/loops.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

using EncodingKind = SampleEncoding::Kind;

struct Hardware {
  /// Ranges of rates, with their ends.
  std::vector<std::pair<int, int>> rates_hz;
  int channels = 2;
  DriverQuirks quirks{.rate_tolerance_percent = 3};

  int playing_hz = 0;
  std::vector<float> heard{};

  [[nodiscard]] int nearest_hz(int rate_hz) const {
    int nearest = -rate_hz;
    for (const auto& [low, high] : rates_hz) {
      const int candidate = std::clamp(rate_hz, low, high);
      if (std::abs(candidate - rate_hz) < std::abs(nearest - rate_hz)) nearest = candidate;
    }
    return nearest;
  }
};

// It takes floats. Like ALSA's driver, it starts at the nearest rate, whichever it is asked for.
class ModelDevice final : public SoundDevice {
 public:
  explicit ModelDevice(Hardware& hardware) : hardware_(&hardware) {}

  [[nodiscard]] DriverQuirks quirks() const override { return hardware_->quirks; }
  std::vector<DeviceFormat> offers(std::span<const int> rates_hz, int channels) override {
    std::vector<DeviceFormat> formats;
    for (const int rate_hz : rates_hz) {
      const int miss_hz = std::abs(hardware_->nearest_hz(rate_hz) - rate_hz);
      if (channels == hardware_->channels &&
          (miss_hz == 0 || 100 * miss_hz < quirks().rate_tolerance_percent * rate_hz))
        formats.push_back({rate_hz, channels, {EncodingKind::floating, 4}});
    }
    return formats;
  }
  bool start(const DeviceFormat& format) override {
    hardware_->playing_hz = hardware_->nearest_hz(format.rate_hz);
    return true;
  }
  void write(std::span<const std::byte> bytes) override {
    for (std::size_t at = 0; at < bytes.size(); at += sizeof(float))
      std::memcpy(&hardware_->heard.emplace_back(), &bytes[at], sizeof(float));
  }
  void drain() override {}

 private:
  Hardware* hardware_;
};

double two_tones(double turns, int channel) {
  return 0.5 * std::sin(2 * pi * (channel + 1) * turns);
}

// The loop has 1001 frames, which is no whole number of them at any of the devices' other rates.
void play_two_tones(Hardware& hardware, int rate_hz, int channels, int laps) {
  Player player(make_loudspeaker([&] { return std::make_unique<ModelDevice>(hardware); }), laps);
  player.play(std::make_shared<SampledSound>(Timing{1001, rate_hz}, channels, 0,
                                             [](std::int64_t frame, int channel) {
                                               return two_tones(
                                                   static_cast<double>(frame) * 10 / 1001, channel);
                                             }),
              Gain{});
  while (player.listen(std::chrono::seconds(1))) {
  }
}

// Compares the laps with `wanted`, a function of the turns of the lower tone and of the channel.
void check_laps(const Hardware& hardware, int rate_hz, int laps,
                const std::function<double(double, int)>& wanted) {
  const int roll = rate_hz / 40;
  const double step = 1.0 * rate_hz / hardware.playing_hz;
  const int frames = static_cast<int>(hardware.heard.size()) / hardware.channels;
  CHECK_THAT(frames, WithinAbs((laps * 1001 + 2 * roll) / step, 1));
  double worst = 0;
  for (int at = 0; at < std::ssize(hardware.heard); ++at) {
    const int frame = at / hardware.channels;
    const double place = frame * step - roll;
    if (place < 0 || place > laps * 1001.0 - 1) continue;
    const double sample = wanted(place * 10 / 1001, at % hardware.channels);
    worst = std::max(worst, std::abs(hardware.heard[at] - sample));
  }
  // The corners of the fades ring by a few steps of 16 bits. A rate that is 1 Hz off gives 100.
  CHECK(worst * 32768 < 10);
}

}  // namespace

TEST_CASE("A device gets every lap in tune and without a seam, at a rate that it has", "[play]") {
  using Rates = std::vector<std::pair<int, int>>;
  const Rates two{{44'100, 44'100}, {48'000, 48'000}};
  const auto [rates_hz, rate_hz, playing_hz] = GENERATE_COPY(table<Rates, int, int>({
      {{{48'000, 48'000}}, 44'100, 48'000},
      {{{46'875, 46'875}}, 48'000, 46'875},  // The driver claims 48,000 Hz.
      {two, 44'100, 44'100},
      {two, 45'000, 44'100},
      {two, 46'000, 48'000},
      {two, 96'000, 48'000},
      {{{8000, 48'000}}, 12'345, 12'345},
      {{{8000, 48'000}}, 7900, 8000},
      {{{8000, 48'000}}, 49'000, 48'000},
  }));
  CAPTURE(rate_hz);
  Hardware hardware{rates_hz};
  play_two_tones(hardware, rate_hz, 2, 7);
  REQUIRE(hardware.playing_hz == playing_hz);
  check_laps(hardware, rate_hz, 7, two_tones);
}

TEST_CASE("The player's thread fits mono and stereo to the channels of a device", "[play]") {
  const int own = GENERATE(1, 2);
  Hardware hardware{{{48'000, 48'000}}, GENERATE(1, 2, 6)};
  play_two_tones(hardware, 44'100, own, 2);
  check_laps(hardware, 44'100, 2, [&](double turns, int channel) {
    const std::array<double, 6> sides{two_tones(turns, 0), two_tones(turns, own - 1)};
    return hardware.channels == 1 ? (sides[0] + sides[1]) / 2 : sides.at(channel);
  });
}

TEST_CASE("A driver that drops the end of a sound drops only silence", "[play]") {
  Hardware hardware{{{44'100, 44'100}}, 1, {.drops_the_end = true}};
  play_two_tones(hardware, 44'100, 1, 1);
  // Core Audio's driver may wait for more than the 0.3 s of its buffer before it starts.
  const auto last = std::find_if(hardware.heard.rbegin(), hardware.heard.rend(),
                                 [](float sample) { return sample != 0; });
  CHECK(last - hardware.heard.rbegin() > 44'100 * 3 / 10);
  // The fade's last sample rounds to 0.
  CHECK(hardware.heard.rend() - last == 1001 + 2 * (44'100 / 40) - 1);
}

TEST_CASE("The thread fades out before a sound of another rate, and when it ends", "[play]") {
  Hardware hardware{{{8000, 9000}}, 1};
  {
    Player player(make_loudspeaker([&] { return std::make_unique<ModelDevice>(hardware); }), {});
    for (const int rate_hz : {8000, 9000}) {
      player.play(std::make_shared<SampledSound>(Timing{9000, rate_hz}, 1, 0,
                                                 [](std::int64_t, int) { return 0.5; }),
                  Gain{});
    }
  }
  CHECK(hardware.playing_hz == 9000);
  hardware.heard.push_back(0);
  // A raised cosine over 200 frames is at its steepest pi / 400 of the level.
  CHECK(std::ranges::adjacent_find(hardware.heard, [](float one, float next) {
          return std::abs(next - one) > 0.5 * pi / 400 + 1e-4;
        }) == hardware.heard.end());
}

TEST_CASE("A device that takes nothing is an error", "[play]") {
  Hardware hardware{{{50, 50}}};
  CHECK_THROWS_WITH(play_two_tones(hardware, 44'100, 1, 1), mentions("no usual rate"));
}

TEST_CASE("Each encoding has its own bytes for silence, a half, and both limits", "[play]") {
  const auto [encoding, wanted] = GENERATE(table<SampleEncoding, std::vector<std::uint64_t>>({
      {{EncodingKind::unsigned_integer, 1}, {0x80, 0xC0, 0, 0xFF}},
      {{EncodingKind::signed_integer, 2}, {0, 0x4000, 0x8000, 0x7FFF}},
      {{EncodingKind::signed_integer, 3}, {0, 0x40'0000, 0x80'0000, 0x7F'FFFF}},
      {{EncodingKind::unsigned_integer, 4}, {0x8000'0000, 0xC000'0000, 0, 0xFFFF'FFFF}},
      {{EncodingKind::floating, 8}, {0, 0x3FEULL << 52, 0xC00ULL << 52, 0x400ULL << 52}},
  }));
  std::vector<std::byte> bytes;
  encode_frames(std::array{0.0f, 0.5f, -2.0f, 2.0f}, {8000, 2, encoding}, bytes);
  std::vector<std::uint64_t> words(4);
  REQUIRE(std::ssize(bytes) == 4 * encoding.bytes);
  // Every machine that runs these tests stores the lowest byte first.
  for (int i = 0; i < 4; ++i) std::memcpy(&words[i], &bytes[i * encoding.bytes], encoding.bytes);
  CHECK(words == wanted);
}

}  // namespace beatsynth::test

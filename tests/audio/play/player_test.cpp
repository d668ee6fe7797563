// A player whose speaker keeps what it is given, and takes it only as far as the test allows.
#include "beatsynth/player.hpp"

#include <cmath>

#include "beatsynth/ensemble.hpp"
#include "effects/formula_sound.hpp"
#include "support/catch.hpp"
#include "support/loops.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

constexpr int slow_rate_hz = 8000;

class HeldSpeaker final : public Speaker {
 public:
  void start(int /*rate_hz*/) override { ++starts; }
  void write(std::span<const std::int16_t> samples) override {
    std::unique_lock lock(mutex_);
    for (std::size_t at = 0; at < samples.size(); at += 2) {
      left.push_back(samples[at]);
      right.push_back(samples[at + 1]);
    }
    changed_.notify_all();
    changed_.wait(lock, [this] { return left.size() < allowed_; });
    if (left.size() > breaks_at) throw Error("unplugged");
  }
  void finish() override {}
  [[nodiscard]] double delay_s() const override { return 0.25; }

  /// Waits until so many frames are written, unless that is all of them.
  void allow(std::size_t frames = SIZE_MAX) {
    std::unique_lock lock(mutex_);
    allowed_ = frames;
    changed_.notify_all();
    if (frames != SIZE_MAX) changed_.wait(lock, [&] { return left.size() >= frames; });
  }

  std::vector<double> left;
  std::vector<double> right;
  std::size_t breaks_at = SIZE_MAX;
  int starts = 0;

 private:
  std::mutex mutex_;
  std::condition_variable changed_;
  std::size_t allowed_ = 0;
};

struct Rig {
  explicit Rig(std::optional<std::int64_t> laps) : Rig(std::make_unique<HeldSpeaker>(), laps) {}
  Rig(std::unique_ptr<HeldSpeaker> owned, std::optional<std::int64_t> laps)
      : speaker(*owned), player(std::move(owned), laps) {}

  void play_out() {
    speaker.allow();
    while (player.listen(std::chrono::seconds(1))) {
    }
  }

  HeldSpeaker& speaker;
  Player player;
};

// Its samples, in 16-bit steps, are `first` plus the frame's number.
std::shared_ptr<const Sound> ramp_from(double first, std::int64_t frames, bool loops = false) {
  return std::make_shared<FormulaSound>(
      Timing{frames, slow_rate_hz}, loops,
      [=](std::int64_t frame) { return (first + static_cast<double>(frame)) / 32768; });
}

}  // namespace

TEST_CASE("The player's thread plays each lap whole and without a gap", "[play]") {
  const std::int64_t frames = GENERATE(1, 199, 8192, 20'001);
  Rig rig(3);
  rig.player.play(ramp_from(1, frames), Gain{});
  rig.play_out();
  REQUIRE(std::ssize(rig.speaker.left) == 3 * frames);
  for (std::int64_t n = 0; n < 3 * frames; ++n)
    REQUIRE(rig.speaker.left[n] == static_cast<double>(1 + n % frames));
  CHECK(rig.speaker.right == rig.speaker.left);
}

TEST_CASE("The player's thread plays an intro once, and then the loop", "[play]") {
  constexpr std::int64_t intro = 700;
  const std::int64_t lap = GENERATE(50, 9000);
  Rig rig(3);
  rig.player.play(std::make_shared<SampledSound>(Timing{intro + lap, slow_rate_hz}, 1, intro,
                                                 [](std::int64_t frame, int /*channel*/) {
                                                   return (1.0 + static_cast<double>(frame)) /
                                                          32768;
                                                 }),
                  Gain{});
  rig.play_out();
  // The last lap fades out over 25 ms more.
  REQUIRE(std::ssize(rig.speaker.left) == intro + 3 * lap + slow_rate_hz / 40);
  for (std::int64_t n = 0; n < intro + 3 * lap; ++n)
    REQUIRE(rig.speaker.left[n] ==
            static_cast<double>(1 + (n < intro ? n : intro + (n - intro) % lap)));
}

TEST_CASE("The player's thread keeps the channels of a stereo sound apart", "[play]") {
  Rig rig(1);
  rig.player.play(std::make_shared<StereoBank>(
                      StereoTable{{9000, slow_rate_hz}, false, {{90, {1, 0}, {0, 0.5}}}}),
                  Gain{20 * std::log10(0.5)});
  rig.play_out();
  for (std::size_t n = 0; n < 9000; n += 7) {
    const double angle = 2 * pi * static_cast<double>(n) / 100;
    REQUIRE_THAT(rig.speaker.left.at(n), WithinAbs(16384 * std::cos(angle), 0.6));
    REQUIRE_THAT(rig.speaker.right.at(n), WithinAbs(-8192 * std::sin(angle), 0.6));
  }
}

TEST_CASE("A new sound takes over the thread at the same place, without a step", "[play]") {
  const std::int64_t new_frames = GENERATE(10'000, 14'000);
  Rig rig(2);
  rig.player.play(ramp_from(0, 10'000), Gain{});
  rig.speaker.allow(14'000);
  const Player::Place place = rig.player.listen({}).value_or(Player::Place{});
  CHECK(place.lap == 1);
  CHECK(place.time_s == 0.25);
  rig.player.play(ramp_from(-20'000, new_frames), Gain{});
  rig.play_out();

  const std::vector<double>& heard = rig.speaker.left;
  REQUIRE(std::ssize(heard) == 10'000 + new_frames);
  CHECK(heard[13'999] == 3999);
  CHECK(heard[14'200] == 4200 - 20'000);
  // A raised cosine over 200 frames is at its steepest pi / 400 of the difference.
  for (std::size_t n = 10'001; n < heard.size(); ++n)
    REQUIRE(std::abs(heard[n] - heard[n - 1]) < 20'000 * pi / 400 + 2);
  CHECK(rig.speaker.starts == 1);
}

TEST_CASE("The thread leads into a loop and out of it without a step", "[play]") {
  Rig rig(2);
  rig.player.play(ramp_from(2010, 1, true), Gain{});
  rig.play_out();
  REQUIRE(rig.speaker.left.size() == 200 + 2 + 200);
  for (std::size_t n = 0; n <= 200; ++n) {
    REQUIRE(rig.speaker.left[n] == 10.0 * static_cast<double>(n + 1));
    REQUIRE(rig.speaker.left[401 - n] == rig.speaker.left[n]);
  }
}

TEST_CASE("After its last lap the thread starts a new sound from the top", "[play]") {
  Rig rig(1);
  for (const double first : {10, 20}) {
    rig.player.play(ramp_from(first, 2), Gain{});
    rig.play_out();
  }
  CHECK(rig.speaker.left == std::vector<double>{10, 11, 20, 21});
}

TEST_CASE("Without laps the thread plays until the device fails, and says so", "[play]") {
  Rig rig(std::nullopt);
  rig.speaker.breaks_at = 100'000;
  rig.player.play(ramp_from(0, 100), Gain{});
  CHECK_THROWS_WITH(rig.play_out(), "unplugged");
}

}  // namespace beatsynth::test

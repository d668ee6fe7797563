// Rooms, against the direct transform of their responses and the decay that they promise.
#include <sndfile.h>

#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/listener.hpp"
#include "support/oracle.hpp"
#include "support/recordings.hpp"

namespace beatsynth::test {
namespace {

Room recorded_room(const std::vector<float>& samples, int rate_hz, int channels) {
  const TempFolder folder;
  return Room::recorded(
      folder.write("r.wav", encode(samples, SF_FORMAT_WAV | SF_FORMAT_FLOAT, rate_hz, channels)));
}

// A click on the left, at the start of the loop.
StereoTable click(double seconds) {
  StereoTable table{make_timing(seconds, 8000), true, {}};
  for (int bin = 1; bin < table.timing.frames / 2; ++bin)
    table.cosines.push_back({1.0 * bin, 1, 0});
  return table;
}

}  // namespace

TEST_CASE("A recorded room multiplies each channel by the transform of its response", "[room]") {
  const auto [frames, rate_hz, channels] =
      GENERATE(table<int, int, int>({{1, 8000, 1}, {777, 48'000, 2}, {4096, 6000, 2}}));
  Random random(frames);
  std::vector<float> response(static_cast<std::size_t>(frames) * channels);
  for (float& sample : response) sample = static_cast<float>(random.between(-1, 1));

  StereoTable stereo{make_timing(1, 8000), false, {}};
  for (int i = 0; i < 100; ++i)
    stereo.cosines.push_back({40 * i + random.between(0, 40), 1, {0, 2}});
  PhasorTable mono = left_of(stereo);
  const Room room = recorded_room(response, rate_hz, channels);
  room.apply(stereo);
  room.apply(mono);

  // Beside the spectrum's root mean square.
  const double tolerance = std::pow(10, max_error_db / 20) * std::sqrt(frames) * 2;
  for (std::size_t i = 0; i < stereo.cosines.size(); ++i) {
    const double hz = stereo.cosines[i].cycles;
    std::complex<double> left = 0;
    std::complex<double> right = 0;
    for (std::ptrdiff_t n = 0; n < frames && hz < rate_hz / 2.0; ++n) {
      const auto turn = std::polar(1.0, -2 * pi * hz * static_cast<double>(n) / rate_hz);
      left += turn * double{response[n * channels]};
      right += turn * double{response[n * channels + channels - 1]};
    }
    REQUIRE(std::abs(std::complex<double>(stereo.cosines[i].left) - left) < tolerance);
    REQUIRE(std::abs(std::complex<double>(stereo.cosines[i].right) / std::complex(0.0, 2.0) -
                     right) < tolerance);
    REQUIRE(std::abs(mono.cosines[i].phasor - (left + right) / 2.0) < tolerance);
  }
}

TEST_CASE("A synthetic room falls by 60 dB in its time, in both channels", "[room]") {
  const double decay_s = GENERATE(0.4, 3.0);
  StereoTable table = click(2 * decay_s);
  Room::synthetic(decay_s).apply(table);
  const Listener right(right_of(table));
  const auto level_db = [&](double share) {
    return right.level_db(share * decay_s, (share + 0.2) * decay_s);
  };
  // The noise of such time ranges differs by some tenths of a decibel.
  CHECK_THAT(level_db(0.1) - level_db(0.6), WithinAbs(30, 1));

  double likeness = 0;
  double energy = 0;
  for (const StereoCosine& cosine : table.cosines) {
    likeness += ((cosine.left - 1.0F) * std::conj(cosine.right)).real();
    energy += std::norm(cosine.right);
  }
  CHECK(std::abs(likeness) < 0.15 * energy);
}

TEST_CASE("A dry part keeps the level of a recorded room", "[room]") {
  // One late click has the same gain at every frequency.
  const Room room = recorded_room({0, 0, 0, 0.25}, 48'000, 1);
  CHECK_THAT(room.dry_factor(0), WithinAbs(0.25, 1e-4));
  CHECK_THAT(room.dry_factor(0.6), WithinAbs(0.1, 1e-4));
  CHECK(room.dry_factor(2) == 0);
}

TEST_CASE("A room that cannot be used is refused with the reason", "[room]") {
  CHECK_THROWS_AS(Room::synthetic(GENERATE(0.0, 101.0, std::nan(""))), OptionError);
  CHECK_THROWS_WITH(recorded_room({0, 0}, 8000, 1), mentions("silent"));
  CHECK_THROWS_WITH(recorded_room({1, 1, 1}, 8000, 3), mentions("3 channels"));
  CHECK_THROWS_WITH(recorded_room(std::vector<float>(10'001, 1), 100, 1),
                    mentions("limit of 100 s"));
}

}  // namespace beatsynth::test

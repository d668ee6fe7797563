// A jittered tone against its definition, one frame and one partial at a time.
#include "effects/modulation.hpp"

#include <algorithm>

#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

constexpr Timing jitter_timing{20'000, 8000};
constexpr double jitter_pitch_hz = 200;

std::vector<double> normal_values(Random& random, std::int64_t count) {
  std::vector<double> values(count);
  for (double& value : values) {
    const double radius = std::sqrt(-2 * std::log(1 - random.between(0, 1)));
    value = static_cast<float>(radius * std::cos(random.between(0, 2 * pi)));
  }
  return values;
}

// A sinc under a Hann window of 16 values, whose middle is 7 values on.
double joined(const std::vector<double>& values, double position) {
  double sum = 0;
  for (int tap = 0; tap < 16; ++tap) {
    const auto index = static_cast<std::size_t>(position) + tap;
    const double x = pi * (static_cast<double>(index) - 7 - position);
    sum +=
        values[index % values.size()] * (x == 0 ? 1 : std::sin(x) / x * (1 + std::cos(x / 8)) / 2);
  }
  return sum;
}

std::vector<double> direct_tone(const Timbre& timbre, const Jitter& jitter) {
  const std::int64_t knots =
      std::max<std::int64_t>(1, std::llround(jitter.rate_hz * jitter_timing.seconds()));
  Random random(jitter.seed);
  std::vector<double> noise;
  std::vector<double> samples(jitter_timing.frames);
  for (const Partial& partial : timbre.partials) {
    if (noise.empty() || !jitter.synchronous) noise = normal_values(random, knots);
    for (std::int64_t frame = 0; frame < jitter_timing.frames; ++frame) {
      const double position = static_cast<double>(frame * knots) / jitter_timing.frames;
      const double steady =
          2 * pi * jitter_pitch_hz * static_cast<double>(frame) / jitter_timing.rate_hz;
      const double angle = partial.ratio * (steady + jitter.depth_rad * joined(noise, position));
      samples[frame] += partial.amplitude * std::cos(angle + partial.phase_rad);
    }
  }
  return samples;
}

}  // namespace

TEST_CASE("A jittered tone is its partials with wandering phases, at any depth and rate",
          "[effects]") {
  const Timbre timbre{{{1, 1, 0.3}, {2, 0.5, -2}, {5, 0.7, 1}}};
  for (const Jitter jitter : {Jitter{}, Jitter{false, 0.6, 160, 5}, Jitter{false, 100, 1.3},
                              Jitter{true, 3, 0.01}, Jitter{false, 0.001, 2900}}) {
    CAPTURE(jitter.depth_rad, jitter.rate_hz);
    const JitteredTone tone({jitter_pitch_hz}, timbre, jitter_timing, jitter, ignore_warning);
    CHECK(error_db(render(tone), direct_tone(timbre, jitter)) < max_error_db);
  }
}

TEST_CASE("A jittered frame has the same bits wherever a read starts", "[effects]") {
  const JitteredTone tone({jitter_pitch_hz}, parse_timbre("organ"), jitter_timing,
                          {.synchronous = false, .rate_hz = GENERATE(1.0, 160.0)}, ignore_warning);
  const std::vector<float> whole = render(tone);
  for (const std::int64_t first : {1, 49, 50, 7777, 19'001}) {
    const std::vector<float> part = render(tone, first, 999);
    CHECK(std::equal(part.begin(), part.end(), whole.begin() + first));
  }
  CHECK(render(tone, jitter_timing.frames, 99) == render(tone, 0, 99));
}

}  // namespace beatsynth::test

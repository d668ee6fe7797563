// The grating against Hartmann's equations and table, and against closed forms.
#include <algorithm>
#include <cmath>

#include "effects/grating.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

constexpr int frames = 8000;

/// Hartmann's example, with these harmonics.
Grating example(const std::string& timbre) {
  return {.timing = {frames, 800}, .pitch_hz = 50.1, .timbre = parse_timbre(timbre)};
}

double envelope(const PhasorTable& table, double frame) {
  std::complex<double> sum;
  for (const Cosine& cosine : table.cosines)
    sum += cosine.phasor * std::polar(1.0, 2 * pi * cosine.cycles * frame / frames);
  return std::abs(sum);
}

/// The envelope's local maxima (sign 1) or minima (sign -1), the highest first.
std::vector<double> extrema(const PhasorTable& table, int sign) {
  constexpr int points = 280;
  std::vector<double> level(points + 2);
  for (int i = 0; i < points + 2; ++i) level[i] = sign * envelope(table, 1.0 * i * frames / points);
  std::vector<double> found;
  for (int i = 1; i <= points; ++i) {
    if (level[i] > level[i - 1] && level[i] > level[i + 1]) found.push_back(std::abs(level[i]));
  }
  std::ranges::sort(found, std::greater{});
  return found;
}

}  // namespace

TEST_CASE("The grating is equation 12, sample for sample", "[effects]") {
  const PhasorTable table = channel_of(grating_table(example("1,1,1,1,1,1,1"), ignore_warning));
  std::vector<double> expected(frames);
  for (int i = 0; i < frames; ++i) {
    for (int h = 1; h <= 7; ++h) {
      for (int l = 1; l <= 7; ++l) expected[i] += std::cos(2 * pi * h * (497 + l) * i / frames);
    }
  }
  CHECK(error_db(render(CosineBank(table)), expected) < -110);
}

TEST_CASE("A harmonic has the envelope of equations 8, 13 and 22, and peaks as listed",
          "[effects]") {
  Grating grating = example("0,0,0.5");
  const double step = GENERATE(0.0, 0.9);
  grating.phase_steps_rad = {step};
  const PhasorTable table = channel_of(grating_table(grating, ignore_warning));
  for (int i = 1; i < frames; i += 97) {
    const double gamma = 3 * pi * i / frames + step / 2;
    CHECK_THAT(envelope(table, i),
               WithinAbs(0.5 * std::abs(std::sin(7 * gamma) / std::sin(gamma)), 1e-9));
  }
  const auto melody = grating_melody(grating);
  CHECK(melody.size() == 3);
  for (const Maximum& peak : melody)
    CHECK_THAT(envelope(table, peak.time_s * 800), WithinAbs(3.5, 1e-9));
}

TEST_CASE("N tones leave N - 1 zeros and N - 2 secondary maxima", "[effects]") {
  Grating grating = example("1");
  grating.tones = GENERATE(2, 4, 5, 7, 10);
  const PhasorTable table = channel_of(grating_table(grating, ignore_warning));
  const auto zeros = extrema(table, -1);
  CHECK(std::ssize(zeros) == grating.tones - 1);
  CHECK(zeros.at(0) < 1e-9);
  CHECK(std::ssize(extrema(table, 1)) == 1 + grating.tones - 2);
}

TEST_CASE("Two tones start with a falling glissando", "[effects]") {
  Grating grating = example("1,1,1,1,1,1,1,1,1,1,1,1");
  grating.tones = 2;
  grating.pitch_hz = 20;
  const auto melody = grating_melody(grating);
  for (int i = 0; i < 6; ++i) CHECK(melody.at(12 + i).harmonic == 12 - i);  // All 12 peak at 0.
}

TEST_CASE("Peak ratios match Table II", "[effects]") {
  Grating grating = example("1");
  const auto perfect = extrema(channel_of(grating_table(grating, ignore_warning)), 1);
  const std::vector<double> perfect_db{0, -13, -13, -16, -16, -17};
  const std::vector<double> mean_db{0, -2, -3, -5, -8, -9};
  std::vector<double> sums(6);
  std::vector<double> counts(6);
  grating.random_phases = true;
  // Few draws have a sixth peak, so its mean needs many more than the paper's 512.
  for (grating.seed = 0; grating.seed < 16384; ++grating.seed) {
    const auto peaks = extrema(channel_of(grating_table(grating, ignore_warning)), 1);
    for (std::size_t i = 0; i < peaks.size(); ++i) {
      sums.at(i) += std::pow(peaks[i] / peaks[0], 2);
      ++counts.at(i);
    }
  }
  // The paper rounds to whole decibels, and its means are one draw of 512.
  for (int i = 0; i < 6; ++i) {
    CHECK_THAT(20 * std::log10(perfect.at(i) / perfect[0]), WithinAbs(perfect_db[i], 0.5));
    CHECK_THAT(10 * std::log10(sums[i] / counts[i]), WithinAbs(mean_db[i], 2));
  }
}

TEST_CASE("Each harmonic has its own amplitude ratio of equation 20a", "[effects]") {
  Grating grating = example("1,1,1");
  grating.amplitude_ratios = {0.5, 1, 1.2};
  const Table table = grating_table(grating, ignore_warning);
  for (int row = 0; row < 21; ++row)
    CHECK_THAT(table.channels[0][row].real(),
               WithinAbs(std::pow(grating.amplitude_ratios[row / 7], row % 7), 1e-12));
  grating.amplitude_ratios = {0.5, 1};
  CHECK_THROWS_WITH(grating_table(grating, ignore_warning), mentions("2 amplitude ratios for 3"));
}

TEST_CASE("An inharmonic partial has its full peaks at the times of equation 22, as listed",
          "[effects]") {
  Random random(4);
  for (int trial = 0; trial < 60; ++trial) {
    Grating grating = example("1");
    const double ratio = grating.timbre.partials[0].ratio = random.between(0.3, 6);
    grating.spacing = 1 + trial % 2;
    grating.phase_steps_rad = {trial % 3 == 0 ? 0 : random.between(-3, 3)};
    CAPTURE(ratio, trial);
    const PhasorTable table = channel_of(grating_table(grating, ignore_warning));
    REQUIRE(CosineBank(table).loops());

    const std::vector<Maximum> melody = grating_melody(grating);
    const double per_loop = ratio * static_cast<double>(grating.spacing);
    CHECK(std::abs(static_cast<double>(melody.size()) - per_loop) < 1.15);
    for (const Maximum& peak : melody) {
      CHECK_THAT(envelope(table, peak.time_s * 800), WithinAbs(7, 0.02));
      const double order = peak.time_s / 10 * per_loop + grating.phase_steps_rad[0] / (2 * pi);
      if (per_loop > 1) CHECK_THAT(std::remainder(order, 1), WithinAbs(0, 1e-9));
    }
    // No peak that is not listed comes near their height.
    CHECK(std::ranges::count_if(extrema(table, 1), [](double level) { return level > 6; }) ==
          std::ssize(melody));
  }
}

TEST_CASE("A grating on noise has the power of equation 10 at each time and frequency",
          "[effects]") {
  const Table table = grating_table(
      {.timing = {400'000, 8000}, .pitch_hz = 50, .tones = 9, .is_noise = true}, ignore_warning);
  const std::vector<float> samples = render(Bank(table));
  // The mean over 100 Hz, in a Hann window of 40 ms.
  const auto power_at = [&](double time_s, double hz) {
    double power = 0;
    for (int step = -2; step <= 2; ++step) {
      std::complex<double> sum;
      for (int n = 0; n < 320; ++n) {
        sum += samples[std::lround(8000 * time_s) - 160 + n] * std::pow(std::sin(pi * n / 320), 2) *
               std::polar(1.0, -2 * pi * (hz + 25 * step) * n / 8000);
      }
      power += std::norm(sum);
    }
    return power;
  };
  double bands = 0;
  double between = 0;
  for (int step = 0; step < 40; ++step) {
    const double time_s = 1 + step / 40.0;
    for (const double at_s : {time_s, 50 - time_s}) {
      bands += power_at(at_s, 2500 / time_s);
      between += power_at(at_s, 3750 / time_s);
    }
  }
  // Equation 10 gives 81 to at most 1, of which the window smears some away.
  CHECK(bands > 40 * between);
  CHECK_THROWS_AS(grating_melody({.is_noise = true}), OptionError);
}

}  // namespace beatsynth::test

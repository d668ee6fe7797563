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

}  // namespace beatsynth::test

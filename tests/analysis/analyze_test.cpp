// The analysis of one note against sounds whose answer is known, and the two models of a note.
#include <cmath>

#include "analysis/analyze.hpp"
#include "effects/formula_sound.hpp"
#include "effects/modulation.hpp"
#include "effects/tone.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

constexpr Timing paper_timing{16000, 8000};

Timbre eight_harmonics() { return parse_timbre("1,1,1,1,1,1,1,1"); }

Analysis analysis_of(const Sound& sound, const AnalysisOptions& options = {}) {
  const TempFolder folder;
  write_audio(folder / "a.wav", sound);
  InputFile file(folder / "a.wav");
  Recording recording(file, ignore_warning);
  return analyze(recording, options, ignore_warning);
}

JitteredTone jittered(const Jitter& jitter) {
  return JitteredTone({220}, eight_harmonics(), paper_timing, jitter, ignore_warning);
}

/// Eq. 6 at harmonics j and k of 220 Hz, with every bin made white as the lemma requires.
double bispectrum(const std::vector<float>& samples, int j, int k) {
  constexpr int window = 145;
  std::complex<double> sum;
  int frames = 0;
  for (std::size_t start = 0; start + window <= samples.size(); start += window / 4, ++frames) {
    const auto bin = [&](int harmonic) {
      std::complex<double> value;
      for (int i = 0; i < window; ++i) {
        value += samples[start + i] * (1 - std::cos(2 * pi * i / window)) *
                 std::polar(1.0, -2 * pi * 220 * harmonic * i / paper_timing.rate_hz);
      }
      return value / std::abs(value);
    };
    sum += bin(j) * bin(k) * std::conj(bin(j + k));
  }
  return std::abs(sum) / frames;
}

TEST_CASE("Pitch and levels are found at any pitch, also without a fundamental", "[analysis]") {
  const double hz = GENERATE(30, 110, 1234, 4000);
  const std::string timbre = GENERATE("1,0.5,0.25,0.1", "0.1,1,0.25,0.1", "0,1,0.25,0.5");
  CAPTURE(hz, timbre);
  const Timbre wanted = parse_timbre(timbre);
  const Analysis found =
      analysis_of(Bank(tone_table({hz}, wanted, {44100}, false, ignore_warning)));
  // A tenth of a cent, and a tenth of a decibel, are far below what can be heard.
  CHECK(std::abs(1200 * std::log2(found.f0_hz / hz)) < 0.1);
  for (std::size_t i = 0; i < found.partials.size(); ++i) {
    const double amplitude = i < wanted.partials.size() ? wanted.partials[i].amplitude : 0;
    REQUIRE(found.partials[i].present == (amplitude > 0));
    if (amplitude > 0)
      CHECK(std::abs(found.partials[i].level_db - 20 * std::log10(amplitude)) < 0.1);
  }
}

TEST_CASE("A stiff string is followed through its decay, past silence and DC", "[analysis]") {
  const auto partial_hz = [](int n) { return 110 * n * std::sqrt(1 + 4e-4 * n * n); };
  const Analysis found = analysis_of(FormulaSound({32000, 8000}, false, [&](std::int64_t frame) {
    const double t = static_cast<double>(frame) / 8000 - 1;
    double sum = 1;
    for (int n = 1; n <= 16 && t > 0; ++n)
      sum += std::exp(-3 * t) * std::sin(2 * pi * partial_hz(n) * t) / n;
    return sum;
  }));
  CHECK(found.from_s >= 1);
  // The sixteenth is 88 Hz sharp.
  for (int n = 1; n <= 16; ++n)
    CHECK(std::abs(found.partials[n - 1].frequency_hz - partial_hz(n)) < 0.5);
}

TEST_CASE("Silence and noise have no pitch", "[analysis]") {
  const TempFolder folder;
  Random random(1);
  std::vector<double> noise(paper_timing.frames);
  for (double& sample : noise) sample = random.between(-1, 1);
  CHECK_THROWS_WITH(
      analysis_of(FormulaSound(paper_timing, false, [&](std::int64_t i) { return noise[i]; })),
      Catch::Matchers::Predicate<std::string>(
          [](const std::string& text) { return text.find("no pitch found") != text.npos; }));
  write_audio(folder / "dc.wav", FormulaSound(paper_timing, false, [](std::int64_t) { return 1; }));
  const Outcome outcome = run(folder, "beatsynth analyze dc.wav");
  CHECK(outcome.status == 1);
  CHECK(outcome.err.find("no pitch found") != std::string::npos);
}

TEST_CASE("Synchronous jitter is coupled and asynchronous jitter is not", "[analysis]") {
  const std::uint64_t seed = GENERATE(1, 2, 3);
  CHECK(analysis_of(jittered({.seed = seed}), {.f0_hz = 220}).qpc.value_or(0) > 0.8);
  CHECK(
      analysis_of(jittered({.synchronous = false, .seed = seed}), {.f0_hz = 220}).qpc.value_or(1) <
      0.15);
}

TEST_CASE("Jitter makes the fundamental's phase wander by its depth, and joins up at the seam",
          "[analysis]") {
  const JitteredTone sound({220}, {}, {160000, 8000}, {}, ignore_warning);
  const std::vector<float> samples = render(sound);
  double carrier = 0;
  for (int i = 0; i < 160000; ++i)
    carrier += samples[i] * std::cos(2 * pi * 220 * i / 8000) / 80000;
  // The mean of exp(i noise) is exp(-depth^2 / 2); 3200 values estimate it to about 0.005.
  CHECK(std::abs(carrier - std::exp(-0.18)) < 0.02);
  // No steeper than a cosine of twice the pitch.
  CHECK(std::abs(samples.front() - samples.back()) < 2 * pi * 440 / 8000);
}

TEST_CASE("Vibrato stays coupled until it passes through the body", "[analysis]") {
  const Table table = with_vibrato(
      tone_table({262}, parse_timbre("saw"), paper_timing, false, ignore_warning), {30});
  CHECK(analysis_of(Bank(table)).qpc.value_or(0) > 0.99);
  CHECK(analysis_of(Bank(through_body(table, 1))).qpc.value_or(1) < 0.6);
}

TEST_CASE("Vibrato makes no false partials above the last one", "[analysis]") {
  const Analysis found = analysis_of(Bank(with_vibrato(
      tone_table({220}, eight_harmonics(), paper_timing, false, ignore_warning), {30})));
  for (const MeasuredPartial& partial : found.partials)
    CHECK(partial.present == (partial.number <= 8));
}

TEST_CASE("The bispectrum agrees with d3", "[analysis]") {
  // Slow enough for the bispectrum's fixed bins to hold the partials.
  const JitteredTone sound =
      jittered({.synchronous = GENERATE(true, false), .depth_rad = 0.2, .rate_hz = 20});
  const Analysis found = analysis_of(sound, {.from_s = 0, .to_s = 2, .f0_hz = 220});
  const std::vector<float> samples = render(sound);
  for (int j = 1; j <= 4; ++j) {
    // The two use different frames of the same 40 random values.
    for (int k = j; j + k <= 8; ++k)
      CHECK(std::abs(bispectrum(samples, j, k) - found.coupling[j - 1][k - 1].value_or(-1)) < 0.05);
  }
}

}  // namespace
TEST_CASE("The paper's eight harmonics need no fundamental, and a chord still has none",
          "[analysis]") {
  const Jitter jitter{.synchronous = GENERATE(true, false), .seed = GENERATE(1U, 2U, 3U)};
  CHECK_THAT(analysis_of(jittered(jitter)).f0_hz, WithinAbs(220, 0.5));
  const JitteredTone chord({220, 311}, eight_harmonics(), paper_timing, jitter, ignore_warning);
  CHECK_THROWS_WITH(analysis_of(chord), mentions("no pitch found"));
}

TEST_CASE("The bispectrum of the residual is the coupling, whatever the spectral envelope",
          "[analysis]") {
  // The partials fill the spectrum, and fall by 24 dB, which would leave 1/2000 of eq. 6 at 8
  // and 9.
  Timbre timbre{.partials = {}};
  for (int n = 1; n <= 17; ++n) timbre.partials.push_back({1.0 * n, std::pow(0.84, n)});
  const Jitter jitter{.synchronous = GENERATE(true, false), .depth_rad = 0.3, .rate_hz = 20};
  const Analysis found =
      analysis_of(JitteredTone({225}, timbre, {80'000, 8000}, jitter, ignore_warning));
  REQUIRE(found.bispectrum.size() == 12);
  for (const auto& [j, k] : {std::pair(1, 2), {2, 2}, {3, 5}, {8, 8}}) {
    CAPTURE(j, k);
    // The lemma of their eq. 7. Prediction leaves the partials within about 1 dB of each other.
    CHECK_THAT(found.bispectrum[j - 1][k - 1].value_or(-1),
               WithinAbs(found.coupling[j - 1][k - 1].value_or(9), 0.3));
  }
  CHECK(!found.bispectrum[8][8]);
}

TEST_CASE("A triplet has the phases that its partials were given, and their running coupling",
          "[analysis]") {
  const auto shared = [](double time_s) { return 2 * std::sin(2 * pi * 3 * time_s); };
  const auto own = [](double time_s) { return 1.5 * std::sin(2 * pi * 2 * time_s); };
  const FormulaSound note({48'000, 16'000}, false, [&](std::int64_t frame) {
    const double time_s = static_cast<double>(frame) / 16'000;
    double sum = 0;
    for (int n = 1; n <= 6; ++n)
      sum += std::cos(n * (2 * pi * 400 * time_s + shared(time_s)) + (n == 5 ? own(time_s) : 0));
    return sum;
  });
  const Analysis found = analysis_of(note, {.from_s = 0.495, .to_s = 2.505, .triplet = {{2, 3}}});
  const Triplet triplet = found.triplet.value_or(Triplet{});
  REQUIRE(triplet.partials == std::array{2, 3, 5});

  const double start_s = triplet.times_s.front();
  std::complex<double> total;
  for (std::size_t frame = 0; frame < triplet.times_s.size(); ++frame) {
    const double time_s = triplet.times_s[frame];
    // A window of four periods smooths the phases a little.
    REQUIRE_THAT(triplet.phases_rad[1][frame],
                 WithinAbs(3 * (shared(time_s) - shared(start_s)), 0.15));
    REQUIRE_THAT(triplet.difference_rad[frame], WithinAbs(own(start_s) - own(time_s), 0.02));
    total += std::polar(1.0, own(time_s));
    REQUIRE_THAT(triplet.coupling[frame],
                 WithinAbs(std::abs(total) / static_cast<double>(frame + 1), 0.01));
  }
  CHECK_THAT(triplet.coupling.back(), WithinAbs(0.5118, 0.01));  // The Bessel function J0(1.5).
  CHECK_THAT(analysis_json(found), mentions(R"("partials": [2, 3, 5])"));
  CHECK_THROWS_WITH(analysis_of(note, {.triplet = {{12, 12}}}), mentions("half the sample rate"));
}

}  // namespace beatsynth::test

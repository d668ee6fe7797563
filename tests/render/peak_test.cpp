// The search for the peak by the envelopes, against a look at every sample.
#include <algorithm>

#include "dsp/kernels/dispatch.hpp"
#include "render/band_bank.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

float largest_of(std::span<const float> samples) {
  float largest = 0;
  for (const float sample : samples) largest = std::max(largest, std::abs(sample));
  return largest;
}

// One sharp peak, which the envelopes bound as tightly as they ever do.
PhasorTable click(int first_bin, int bins, double at_frame, double amplitude) {
  PhasorTable table{{.frames = 8192}, true, {}};
  for (int bin = first_bin; bin < first_bin + bins; ++bin)
    table.cosines.push_back(
        {static_cast<double>(bin), std::polar(amplitude, -2 * pi * bin * at_frame / 8192)});
  return table;
}

// The hardest case: what is known lies just below what is there.
void check_finds_peak(const PhasorTable& table, Plan plan, std::int64_t first, std::int64_t count) {
  const Table mono = mono_table(table);
  for (const Kernels* kernels : runnable_kernels()) {
    const BandBank bank(mono, mono.channels[0], plan, *kernels);
    const float peak = largest_of(render(bank, first, count));
    const Sound::PeakFinder find = bank.peak_finder();
    CAPTURE(kernels->name, plan.hop, first, count);
    CHECK(find(first, count, std::nextafter(peak, 0.0F)) == peak);
    CHECK(find(first, count, 0) == peak);
    CHECK(find(first, count, 2 * peak) == 2 * peak);
  }
}

}  // namespace

TEST_CASE("A click's peak is found wherever it lies between the probes", "[render]") {
  // With a hop of 64, the band around bin 640 runs from 608 to 672.
  for (int frame = 1024; frame < 1024 + 512; frame += 7) {
    CAPTURE(frame);
    check_finds_peak(click(608, 64, frame, 1), {64, 2}, 0, 8192);
    PhasorTable edges = click(608, 64, frame, 1);
    edges.cosines.erase(edges.cosines.begin() + 2, edges.cosines.end() - 2);
    check_finds_peak(edges, {64, 2}, frame - 20, 40);
  }
}

TEST_CASE("The peak of any time range of a random table is found", "[render]") {
  Random random(2);
  for (int trial = 0; trial < 30; ++trial) {
    const PhasorTable table =
        random_table(trial, {.frames = 20'011}, 1 + trial * trial, trial % 2 == 0);
    const auto first = static_cast<std::int64_t>(random.between(0, 10'000));
    const auto count = static_cast<std::int64_t>(random.between(1, 10'000));
    check_finds_peak(table, trial % 3 == 0 ? Plan{128, 3, Method::fft} : Plan{32, 9}, first, count);
  }
}

TEST_CASE("The peak is found where an envelope's square leaves the floats", "[render]") {
  for (const double amplitude : {1e-26, 1e-21, 1e18})
    check_finds_peak(click(500, 300, 4000, amplitude), {64, 5}, 0, 8192);
}

TEST_CASE("A file reaches its level exactly once the search has skipped most of it, on any threads",
          "[render]") {
  Random random(3);
  Score score{.notes = {}, .length_s = 60};
  for (int i = 0; i < 200; ++i)
    score.notes.push_back(
        {i * 0.3, std::floor(random.between(50, 80)), 0.2, random.between(0.8, 1)});
  const PhasorTable table = build_table(score, {.seconds = 60, .cosines_per_note = 900});
  const TempFolder folder;
  write_audio(folder / "one.wav", CosineBank(table), {.threads = 1});
  write_audio(folder / "five.wav", CosineBank(table), {.threads = 5});
  CHECK(peak_of(read_audio(folder / "one.wav").samples) == 30000.0 / 32768);
  CHECK((read_bytes(folder / "one.wav") == read_bytes(folder / "five.wav")));
}

}  // namespace beatsynth::test

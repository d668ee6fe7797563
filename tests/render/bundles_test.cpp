// Tables whose rows fill runs of bins, rendered by bundles on every kernel, against the direct sum.
#include <algorithm>

#include "dsp/kernels/dispatch.hpp"
#include "render/band_bank.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

using BinRanges = std::vector<std::pair<std::int64_t, std::int64_t>>;

// A mono table has double precision, and a stereo one single.
Table noise_on(const BinRanges& ranges, std::int64_t frames, int channels) {
  Table table({.frames = frames}, channels);
  for (const auto& [first, end] : ranges) table.cycles.append_bins(first, end);
  Random random(frames);
  for (Phasors& channel : table.channels) {
    for (std::size_t row = 0; row < table.size(); ++row)
      channel.append(std::polar(random.between(0.5, 1), random.between(-pi, pi)));
  }
  return table;
}

BandBank bundled(const Table& table, Plan plan, const Kernels& kernels) {
  return {table, table.channels[0], plan, kernels, table.cycles.runs()};
}

// The whole direct sum would take minutes. These frames span both ends and the ends of segments.
void check_bundles(const Table& table, Plan plan) {
  const std::int64_t frames = table.timing.frames;
  const std::int64_t segment = std::int64_t{plan.segment_groups} * group_hops * plan.hop;
  const PhasorTable rows = channel_of(table);
  for (const std::int64_t first :
       {std::int64_t{0}, std::min(segment, frames / 2) - 50, frames * 2 / 3, frames - 100}) {
    const std::vector<double> expected = direct_sum(rows, first, 100);
    for (const Kernels* kernels : runnable_kernels()) {
      CAPTURE(kernels->name, frames, plan.hop, plan.segment_groups, first);
      CHECK(error_db(render(bundled(table, plan, *kernels), first, 100), expected) < max_error_db);
    }
  }
}

}  // namespace

TEST_CASE("Bundles render runs of bins with gaps, in either precision", "[render]") {
  const auto [frames, hop, groups] = GENERATE(table<std::int64_t, int, int>(
      {{65'536, 128, 1}, {70'001, 128, 31}, {150'011, 256, 74}, {400'003, 128, 100}}));
  Random random(frames);
  BinRanges ranges;
  // Runs and gaps go from one bin to several bands.
  for (std::int64_t bin = 1; bin < frames / 2;) {
    const auto end =
        std::min<std::int64_t>(frames / 2, bin + std::llround(std::exp2(random.between(0, 10))));
    ranges.emplace_back(bin, end);
    bin = end + std::llround(std::exp2(random.between(0, 14)));
  }
  check_bundles(noise_on(ranges, frames, GENERATE(1, 2)), {hop, groups, Method::bundles});
}

// There a band meets its mirror image.
TEST_CASE("Bundles render the bins beside 0 Hz and half the rate", "[render]") {
  const std::int64_t frames = GENERATE(65'536, 80'001);
  const std::int64_t end = (frames + 1) / 2;
  for (const BinRanges& ranges : {BinRanges{{1, 400}}, BinRanges{{end - 400, end}}})
    check_bundles(noise_on(ranges, frames, 2), {128, 7, Method::bundles});
}

// With the narrowest bands, a band's shift changes its boosts most.
TEST_CASE("Bundles render single tones at the edges of bands", "[render]") {
  constexpr int frames = 2 * min_bundle_hop * min_bundle_band_bins + 77;
  for (const double edge : {0.5, 3.5, 15.5, 16.5, 100.5}) {
    const auto above = std::llround(std::ceil(edge * frames / (2 * min_bundle_hop)));
    for (const std::int64_t bin : {above - 1, above}) {
      CAPTURE(bin);
      check_bundles(noise_on({{bin, bin + 1}}, frames, 2), {min_bundle_hop, 15, Method::bundles});
    }
  }
}

TEST_CASE("Bundles give a frame the same bits in any order of reading, and find the peak",
          "[render]") {
  const Table table = noise_on({{20, 9000}, {30'000, 31'000}}, 70'001, 2);
  for (const Kernels* kernels : runnable_kernels()) {
    const BandBank bank = bundled(table, {128, 6, Method::bundles}, *kernels);
    const std::vector<float> whole = render(bank);
    const Sound::Reader read = bank.reader();
    Random random(6);
    for (int jump = 0; jump < 20; ++jump) {
      const auto first = static_cast<std::int64_t>(random.between(0, 60'000));
      std::vector<float> part(static_cast<std::size_t>(random.between(1, 10'000)));
      read(first, part);
      CAPTURE(kernels->name, first, part.size());
      CHECK(std::equal(part.begin(), part.end(), whole.begin() + first));
      const auto [least, most] = std::ranges::minmax(part);
      CHECK(bank.peak_finder()(first, std::ssize(part), 0) == std::max(-least, most));
    }
  }
}

TEST_CASE("A dense loop gets bundles, and the same bytes on any number of threads", "[render]") {
  const Table table = noise_on({{100, 150'000}}, 441'001, 2);
  REQUIRE(choose_plan(table, true, best_kernels()).method == Method::bundles);
  Table listed = table;
  listed.cycles.list();

  const auto bytes_of = [](const Table& rows, int threads) {
    Output output = Output::in_memory("a.wav");
    write_audio(output, Bank(rows), {.sample_format = SampleFormat::float32, .threads = threads});
    return output.bytes();
  };
  const std::string bytes = bytes_of(table, 1);
  CHECK((bytes_of(table, 3) == bytes));
  CHECK((bytes_of(listed, 2) == bytes));
}

}  // namespace beatsynth::test

// The cosine bank, on every kernel that this CPU can run, against the direct sum.
#include <algorithm>

#include "dsp/kernels/dispatch.hpp"
#include "render/band_bank.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

// From many short segments to a lone one, with lengths that are no powers of two.
const std::vector<Plan> plans{{32, 1},
                              {32, 127},
                              {64, 2},
                              {256, 3},
                              {2048, 8},
                              {64, 64},
                              {32, 2, Method::fft},
                              {128, 2, Method::fft},
                              {1024, 8, Method::fft}};

void check_every_kernel(const PhasorTable& table, const std::vector<Plan>& tried = plans) {
  const std::vector<double> expected = direct_sum(table);
  const Table mono = mono_table(table);
  for (const Kernels* kernels : runnable_kernels()) {
    for (const Plan plan : tried) {
      CAPTURE(kernels->name, plan.hop, plan.segment_groups);
      CHECK(error_db(render(BandBank(mono, mono.channels[0], plan, *kernels)), expected) <
            max_error_db);
    }
  }
}

}  // namespace

TEST_CASE("Every kernel and plan renders random tables on and between bins", "[render]") {
  const std::uint64_t seed = GENERATE(1U, 2U, 3U);
  const bool loops = GENERATE(true, false);
  CAPTURE(seed, loops);
  check_every_kernel(random_table(seed, {.frames = 10'007}, 100, loops));
}

TEST_CASE("Every kernel and plan renders sounds of awkward lengths", "[render]") {
  const std::int64_t frames = GENERATE(3, 31, 33, 1023, 1025);
  CAPTURE(frames);
  check_every_kernel(random_table(4, {.frames = frames}, 20));
}

TEST_CASE("Every kernel and plan renders a cluster whose cosines line up", "[render]") {
  PhasorTable table{{.frames = 10'007}, true, {}};
  for (int bin = 700; bin < 1000; ++bin) table.cosines.push_back({static_cast<double>(bin), 1});
  check_every_kernel(table);
}

// A lone tone has no peak to hide behind, and the window's aliases are worst at a band's edge.
TEST_CASE("Every kernel renders single tones at the edges of bands", "[render]") {
  constexpr int frames = 16'384;
  const Plan plan = GENERATE(from_range(plans));
  const double band_cycles = frames / (2.0 * plan.hop);
  for (const double edge : {0.5, 1.5, 10.5, plan.hop - 0.5}) {
    for (const double offset : {-1.0, -1e-6, 0.0, 0.37}) {
      const double cycles = edge * band_cycles + offset;
      CAPTURE(cycles);
      check_every_kernel({{.frames = frames}, false, {{cycles, {0.6, -0.8}}}}, {plan});
    }
  }
}

TEST_CASE("Every kernel and plan renders the lowest and the highest bin", "[render]") {
  const double bin = GENERATE(1.0, 4999.0);
  CAPTURE(bin);
  check_every_kernel({{.frames = 10'000}, true, {{bin, {0.6, 0.8}}}});
}

TEST_CASE("A frame has the same bits whatever was read before it", "[render]") {
  const Table table = mono_table(random_table(5, {.frames = 20'011}, 50));
  for (const Kernels* kernels : runnable_kernels()) {
    const BandBank bank(table, table.channels[0], {64, 2}, *kernels);
    const std::vector<float> whole = render(bank);
    const Sound::Reader read = bank.reader();
    Random random(6);
    for (int jump = 0; jump < 50; ++jump) {
      const auto first = static_cast<std::int64_t>(random.between(0, 18'000));
      std::vector<float> part(static_cast<std::size_t>(random.between(1, 2000)));
      read(first, part);
      CAPTURE(kernels->name, first, part.size());
      CHECK(std::equal(part.begin(), part.end(), whole.begin() + first));
    }
  }
}

}  // namespace beatsynth::test

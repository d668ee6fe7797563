// The kernel that adds a note's grains to a grid, on every vector unit, against their definition.
#include <array>

#include "base/buffer.hpp"
#include "dsp/kernels/dispatch.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

using Samples = std::vector<std::complex<double>>;

constexpr int note_blocks = 5;
constexpr int note_grains = note_blocks * block_grains;
constexpr int grid_samples = 512;
constexpr int noise_samples = 256;

/// A note of random levels with two partials and a band of noise. It is longer than the grid, and
/// starts before it. If it moves, its partials cross the subband's edges and its gains change.
class RandomNote {
 public:
  RandomNote(std::uint64_t seed, bool moves) : random_(seed), moves_(moves) {
    for (int grain = 0; grain < note_grains; ++grain) {
      // The fourth block is too faint, so that all components stop and start again.
      blocks_[grain / block_grains].faintest[grain % block_grains] =
          grain / block_grains == 3 ? 2 : draw(0, 0.3);
      blocks_[grain / block_grains].knot_positions[grain % block_grains] = draw(0, 7.99);
      PitchBlock& pitch = pitches_[grain / block_grains];
      pitch.steps[grain % block_grains] = moves ? draw(1.3, 1.6) : static_cast<float>(step);
      pitch.turns[grain % block_grains] =
          moves ? random_.between(0, 1e4) : first_turns + step * grain_hop * grain;
    }
    for (int n = 0; n < note_blocks * block_samples; ++n) {
      levels_.push_back(static_cast<std::uint32_t>(random_.between(0, 65'536)));
      blocks_[n / block_samples].levels[n % (block_samples / 2)] |=
          static_cast<std::int32_t>(levels_[n] << (n % block_samples < block_samples / 2 ? 0 : 16));
    }
    for (float& unit : units_) unit = draw(1e-5, 2e-5);
    for (std::vector<float>& gains : gains_) {
      gains.assign(note_grains + block_grains, draw(0.5, 1));
      for (float& gain : gains) gain = moves ? draw(0, 1) : gain;
    }
    for (float& value : flutter_) value = draw(-1, 1);
    for (std::vector<float>& part : noise_) {
      for (int n = 0; n < noise_samples + block_samples; ++n)
        part.push_back(n < noise_samples ? draw(-1, 1) : part[n - noise_samples]);
    }

    for (PartialGrains& partial : partials_) {
      partial.start_turns = draw(-0.25, 0.25);
      partial.ratio = random_.between(2, 2.2);
      partial.shares = random_shares();
    }
    partials_[1].flutter = {flutter_.data(), 0xF000'0000, 0x0123'4567, 0.9F, 0.3F, 0.1F};
    band_ = {{}, random_shares(), 0.7F, {noise_[0].data(), noise_[1].data()}, noise_samples, 21};
  }

  [[nodiscard]] std::array<Samples, 2> added_by(const Kernels& kernels) const {
    constexpr int room = grid_samples + block_samples;
    const std::array cells{Buffer<float>(std::size_t{2} * room),
                           Buffer<float>(std::size_t{2} * room)};
    for (const Buffer<float>& grid : cells) std::ranges::fill(grid.span(), 0);
    std::array partials = partials_;
    NoiseGrains band = band_;
    REQUIRE(kernels.add_grains(
        {blocks_.data(),
         units_.data(),
         blocks_.data(),
         moves_ ? pitches_.data() : nullptr,
         first_turns,
         step,
         first_hop,
         note_grains,
         {gains_[0].data(), gains_[1].data()},
         moves_,
         2,
         1,
         partials.data(),
         &band},
        {{cells[0].data(), cells[1].data()}, 2, grid_samples, carrier_step, low, high}));

    std::array grids{Samples(grid_samples), Samples(grid_samples)};
    const int lanes = kernels.float_lanes;
    for (int channel = 0; channel < 2; ++channel) {
      for (int n = 0; n < room; ++n) {
        const int at = n / lanes * 2 * lanes + n % lanes;
        grids[channel][n % grid_samples] +=
            std::complex(cells[channel][at + lanes], cells[channel][at]);
      }
    }
    return grids;
  }

  [[nodiscard]] Samples expected(int channel) const {
    Samples grid(grid_samples);
    for (int n = 0; n < note_grains * grain_hop; ++n) {
      std::complex<double> sum;
      double gain = 0;
      for (const int grain : {n / grain_hop - 1, n / grain_hop}) {
        const int lag = n - (grain + 1) * grain_hop;
        const double window = std::pow(std::cos(pi * lag / (2 * grain_hop)), 2);
        gain += window * gains_[channel][grain + 1];
        if (grain < 0) continue;
        for (const PartialGrains& partial : partials_)
          sum += window * grain_of(partial, grain, lag);
        const auto at = (band_.start * grain_hop + n) % noise_samples;
        sum += window * amplitude_of(band_.shares, grain) * band_.scale *
               std::complex<double>(noise_[0][at], noise_[1][at]);
      }
      grid[(grid_samples + first_hop * grain_hop + n) % grid_samples] +=
          sum * gain * (1.0 * levels_[n] * units_[n / block_samples]);
    }
    return grid;
  }

 private:
  static constexpr int first_hop = -6;
  static constexpr double first_turns = 1234.56;
  static constexpr double step = 1.4567;
  static constexpr double carrier_step = 3.003;
  static constexpr float low = 2.75;
  static constexpr float high = 3.25;

  float draw(double least, double most) { return static_cast<float>(random_.between(least, most)); }

  GrainShares random_shares() {
    GrainShares shares{{}, note_grains};
    for (float& share : shares.at_knots) share = draw(0, 1);
    return shares;
  }

  [[nodiscard]] double amplitude_of(const GrainShares& shares, int grain) const {
    const ControlBlock& block = blocks_[grain / block_grains];
    const double position = block.knot_positions[grain % block_grains];
    const auto knot = static_cast<int>(position);
    const double share = std::lerp(double{shares.at_knots[knot]}, double{shares.at_knots[knot + 1]},
                                   position - knot);
    return share > block.faintest[grain % block_grains] ? share : 0;
  }

  [[nodiscard]] std::complex<double> grain_of(const PartialGrains& partial, int grain,
                                              int lag) const {
    const PitchBlock& pitch = pitches_[grain / block_grains];
    const double own_step = partial.ratio * pitch.steps[grain % block_grains];
    if (own_step < low || own_step >= high) return 0;
    double amplitude = amplitude_of(partial.shares, grain);
    double turns = partial.start_turns + partial.ratio * pitch.turns[grain % block_grains] +
                   own_step * lag - carrier_step * ((first_hop + grain + 1) * grain_hop + lag);
    if (const FlutterPath& flutter = partial.flutter; flutter.path != nullptr) {
      const std::size_t at = (flutter.start + grain * flutter.speed) >> (32 - flutter_path_bits);
      amplitude *= flutter.steady + flutter.depth * flutter_[2 * at];
      turns += flutter.turns * flutter_[2 * at + 1];
    }
    return std::polar(amplitude, 2 * pi * turns);
  }

  std::array<PartialGrains, 2> partials_{};
  NoiseGrains band_{};
  // The kernel fetches one block ahead.
  std::array<ControlBlock, note_blocks> blocks_{};
  std::array<PitchBlock, note_blocks + 1> pitches_{};
  std::array<float, note_blocks> units_{};
  std::vector<std::uint32_t> levels_;
  std::array<std::vector<float>, 2> gains_;
  std::vector<float> flutter_ = std::vector<float>(2 << flutter_path_bits);
  std::array<std::vector<float>, 2> noise_;
  Random random_;
  bool moves_;
};

}  // namespace

TEST_CASE("Every kernel adds the grains of partials and noise under Hann windows", "[simd]") {
  const std::uint64_t seed = GENERATE(1U, 2U, 3U);
  const bool moves = GENERATE(false, true);
  const RandomNote note(seed, moves);
  for (const Kernels* kernels : runnable_kernels()) {
    const std::array<Samples, 2> grids = note.added_by(*kernels);
    for (const int channel : {0, 1}) {
      const Samples expected = note.expected(channel);
      double worst = 0;
      for (int n = 0; n < grid_samples; ++n)
        worst = std::max(worst, std::abs(grids[channel][n] - expected[n]));
      CAPTURE(kernels->name, seed, moves, channel);
      // The samples are about 1. A step of 3 turns is rounded by 2e-7, which is 1e-5 rad by the
      // end of a grain.
      CHECK(worst < 3e-5);
    }
  }
}

}  // namespace beatsynth::test

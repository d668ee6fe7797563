// Makes the envelopes of any cosines, band by band.
#include <algorithm>
#include <array>
#include <memory>

#include "base/numbers.hpp"
#include "dsp/fft.hpp"
#include "render/envelopes.hpp"

namespace beatsynth {
namespace {

/// What all threads read.
struct BandTransform {
  const Table& table;
  const Phasors& phasors;
  Plan plan;
  std::span<const Band> bands;
  const Window& window;
  const Kernels& kernels;
  Fft fft{grid_points(plan.segment_groups), kernels};
  std::vector<float> boosts = window.row_boosts(group_hops * (plan.segment_groups + 1), fft.size());
};

class BandFiller {
 public:
  explicit BandFiller(const BandTransform& shared)
      : shared_(shared), grid_(shared.fft.size()), work_(std::size_t{2} * shared.fft.size()) {}

  void fill(std::int64_t segment, int band, EnvelopeBlock* blocks) {
    const int points = shared_.fft.size();
    const auto rows = static_cast<int>(shared_.boosts.size());
    grid_.clear(points);
    spread(shared_.bands[band], segment);
    // Times before the centre come out at the end of the transform.
    const int whole_vectors = (rows + max_float_lanes - 1) / max_float_lanes * max_float_lanes;
    shared_.fft.inverse(grid_.view(), work_.data(), points / 4 * 3, whole_vectors, grid_.planes());

    const auto [real, imag] = grid_.view();
    const float* boosts = shared_.boosts.data();
    blocks += band;
    for (std::ptrdiff_t first = 0; first < rows; first += group_hops) {
      EnvelopeBlock block{};
      for (int row = 0; row < group_hops; ++row) {
        block.real[row] = real[first + row] * boosts[first + row];
        block.imag[row] = imag[first + row] * boosts[first + row];
      }
      *blocks = block;
      blocks += shared_.bands.size();
    }
  }

 private:
  void spread(const Band& band, std::int64_t segment) {
    const Phasors& phasors = shared_.phasors;
    BandSpread part = spread_of(band, segment);
    for (std::ptrdiff_t done = 0; done < band.count; done += part.count) {
      const std::ptrdiff_t row = band.first_row + done;
      part.count = std::min(band.count - done, std::ssize(cycles_));
      part.cycles = shared_.table.cycles.read(row, std::span(cycles_).first(part.count)).data();
      if (phasors.is_single()) {
        part.singles = reinterpret_cast<const float*>(phasors.singles() + row);
      } else {
        part.doubles = reinterpret_cast<const double*>(phasors.doubles() + row);
      }
      shared_.kernels.spread_cosines(part, shared_.window.polynomials(), grid_.planes());
    }
  }

  // All but the cosines themselves.
  [[nodiscard]] BandSpread spread_of(const Band& band, std::int64_t segment) const {
    const std::int64_t centre_frame = centre_frame_of(segment, shared_.plan);
    const std::int64_t lap_frames = shared_.table.timing.frames;
    const std::int64_t laps = floor_divide(centre_frame, lap_frames);
    const auto frames = static_cast<double>(lap_frames);
    const std::int64_t period = std::int64_t{2} * shared_.plan.hop;
    const std::int64_t past_period = floor_modulo(laps * lap_frames, period);
    BandSpread spread{};
    spread.carrier_cycles = band.number * frames / static_cast<double>(period);
    spread.share_per_hop = shared_.plan.hop / frames;
    spread.laps = static_cast<double>(laps);
    spread.share = static_cast<double>(centre_frame - laps * lap_frames) / frames;
    spread.carrier_turns =
        static_cast<double>(band.number * past_period % period) / static_cast<double>(period);
    spread.grid_points = shared_.fft.size();
    return spread;
  }

  const BandTransform& shared_;
  PlaneBuffer<float> grid_;
  Buffer<float> work_;
  std::array<double, 2048> cycles_{};
};

}  // namespace

Envelopes band_envelopes(const Table& table, const Phasors& phasors, Plan plan,
                         std::span<const Band> bands, const Window& window,
                         const Kernels& kernels) {
  const auto shared = std::make_shared<const BandTransform>(
      BandTransform{table, phasors, plan, bands, window, kernels});
  const auto count = static_cast<int>(bands.size());
  return {count, count, [shared]() -> SegmentFiller {
            return std::bind_front(&BandFiller::fill, std::make_shared<BandFiller>(*shared));
          }};
}

}  // namespace beatsynth

// Makes the envelopes of cosines that lie on bins, a bundle of bands at a time.
//
// All bands are equally wide, so their bins fall on the same places of a grid, but for a shift of
// up to half a bin. Each band therefore takes a lane of a vector, and all share the window's
// weights. The shift is made up for afterwards, as a slow turn of the band's envelope.
#include <algorithm>
#include <array>
#include <cmath>
#include <memory>

#include "dsp/fft.hpp"
#include "dsp/phase.hpp"
#include "render/envelopes.hpp"
#include "table/rows.hpp"

namespace beatsynth {
namespace {

/// What all threads read.
struct BundleTransform {
  BundleTransform(Timing timing, std::span<const BinRun> table_runs, const Phasors& table_phasors,
                  Plan chosen, const Window& window, const Kernels& unit)
      : frames(timing.frames),
        runs(table_runs),
        phasors(table_phasors),
        plan(chosen),
        kernels(unit),
        band_bins(static_cast<double>(frames) / (2 * plan.hop)),
        points(grid_points(plan.segment_groups)),
        fft(points),
        boosts(window.row_boosts(group_hops * (plan.segment_groups + 1), points)),
        places((static_cast<int>(std::ceil(band_bins)) + bundle_bin_step - 1) / bundle_bin_step *
               bundle_bin_step) {
    for (std::size_t bin = 0; bin < places.size(); ++bin) place(bin, window);
  }

  /// Of a band without a shift: how far its bin of that number lies above its carrier.
  [[nodiscard]] double distance_of(std::size_t bin) const {
    return static_cast<double>(bin) + 0.5 - band_bins / 2;
  }

  [[nodiscard]] std::int64_t first_bin_of(std::int64_t band) const {
    const std::int64_t quarters = std::int64_t{4} * plan.hop;
    return floor_divide((2 * band - 1) * frames + quarters - 1, quarters);
  }

  // The boost is for the interpolation between hops that comes later.
  void place(std::size_t bin, const Window& window) {
    const auto cycles_per_hop = [&](double shift) {
      return (distance_of(bin) + shift) / (2 * band_bins);
    };
    const double position = (0.5 + cycles_per_hop(0)) * points;
    BinPlace& own = places[bin];
    own.first_point = static_cast<int>(position) - Window::taps_before;
    for (int tap = 0; tap < window_taps; ++tap)
      own.weights[tap] = window.weight(tap, position - std::floor(position));

    const double low = window.boost(cycles_per_hop(-0.5));
    const double middle = window.boost(cycles_per_hop(0));
    const double high = window.boost(cycles_per_hop(0.5));
    own.boost[0] = static_cast<float>(middle);
    own.boost[1] = static_cast<float>(high - low);
    own.boost[2] = static_cast<float>(2 * (high + low - 2 * middle));
  }

  std::int64_t frames;
  std::span<const BinRun> runs;
  const Phasors& phasors;
  Plan plan;
  const Kernels& kernels;
  double band_bins;
  int points;
  CellFftTables<float> fft;
  std::vector<float> boosts;
  std::vector<BinPlace> places;
};

class BundleFiller {
 public:
  BundleFiller(const BundleTransform& shared, int bundles)
      : shared_(shared),
        lanes_(shared.kernels.float_lanes),
        bundles_(bundles),
        cells_(std::size_t{2} * lanes_ * shared.points),
        copies_(std::size_t{bundle_batch_bins} * lanes_),
        turns_(shared.places.size()) {}

  void fill(std::int64_t segment, int bundle, EnvelopeBlock* blocks) {
    if (segment_ != segment) turn_to(segment);
    blocks += std::ptrdiff_t{bundle} * lanes_;
    const std::ptrdiff_t stride = std::ptrdiff_t{bundles_} * lanes_;
    const int groups = shared_.plan.segment_groups + 1;
    if (!find_bands(bundle)) {
      for (int group = 0; group < groups; ++group)
        std::fill_n(blocks + group * stride, lanes_, EnvelopeBlock{});
      return;
    }

    spread();
    const auto frames = static_cast<double>(shared_.frames);
    const std::int64_t first_frame = centre_frame_of(segment, shared_.plan) -
                                     std::int64_t{shared_.points} / 4 * shared_.plan.hop;
    shared_.kernels.transform_bundle({.fft = shared_.fft.view(),
                                      .boosts = shared_.boosts.data(),
                                      .groups = groups,
                                      .shifts = shifts_.data(),
                                      .first_share = static_cast<double>(first_frame) / frames,
                                      .share_per_hop = shared_.plan.hop / frames},
                                     cells_.data(), blocks, stride);
  }

 private:
  void turn_to(std::int64_t segment) {
    segment_ = segment;
    const double share = static_cast<double>(centre_frame_of(segment, shared_.plan)) /
                         static_cast<double>(shared_.frames);
    const std::complex<double> step = unit_phasor(share);
    std::complex<double> turn = unit_phasor(shared_.distance_of(0) * share);
    for (std::complex<float>& one : turns_) one = std::exchange(turn, times(turn, step));
  }

  // Returns whether any of the bundle's bands holds a row.
  bool find_bands(int bundle) {
    for (int lane = 0; lane <= lanes_; ++lane)
      first_bins_[lane] = shared_.first_bin_of(std::int64_t{bundle} * lanes_ + lane);
    for (int lane = 0; lane < lanes_; ++lane) {
      const double carrier = (bundle * lanes_ + lane) * shared_.band_bins;
      shifts_[lane] = static_cast<float>(static_cast<double>(first_bins_[lane]) - carrier -
                                         shared_.distance_of(0));
      next_runs_[lane] = std::to_address(
          std::ranges::upper_bound(shared_.runs, first_bins_[lane], {}, &BinRun::end_bin));
    }
    return next_runs_[0] != end_of_runs() && next_runs_[0]->first_bin < first_bins_[lanes_];
  }

  void spread() {
    const std::ptrdiff_t width = std::ptrdiff_t{2} * lanes_;
    const std::span<const BinPlace> places = shared_.places;
    // The kernel adds to the cells under its first bin, and replaces those after them.
    std::fill_n(cells_.data(), (places.front().first_point + window_taps) * width, 0);
    std::ranges::fill(cells_.span().subspan((places.back().first_point + window_taps) * width), 0);

    for (std::ptrdiff_t first = 0; first < std::ssize(places); first += bundle_batch_bins) {
      const auto count =
          static_cast<int>(std::min<std::ptrdiff_t>(bundle_batch_bins, std::ssize(places) - first));
      std::array<const float*, max_float_lanes> parts{};
      for (int lane = 0; lane < lanes_; ++lane)
        parts[lane] = reinterpret_cast<const float*>(phasors_of(lane, first, count));
      shared_.kernels.spread_bins({.parts = parts.data(),
                                   .shifts = shifts_.data(),
                                   .places = &places[first],
                                   .turns = reinterpret_cast<const float*>(&turns_[first]),
                                   .count = count,
                                   .first_point = places[first > 0 ? first - 1 : 0].first_point},
                                  cells_.data());
    }
  }

  // Those of `count` bins of a band, in the table itself if they stand there as they are needed.
  const std::complex<float>* phasors_of(int lane, std::int64_t offset, int count) {
    const std::int64_t first = first_bins_[lane] + offset;
    const std::int64_t end = std::min(first + count, first_bins_[lane + 1]);
    const BinRun*& next = next_runs_[lane];
    while (next != end_of_runs() && next->end_bin <= first) ++next;
    if (next == end_of_runs() || next->first_bin >= end) return silence_.data();
    const bool is_whole = next->first_bin <= first && first + count <= std::min(end, next->end_bin);
    if (is_whole && shared_.phasors.is_single())
      return shared_.phasors.singles() + next->first_row + (first - next->first_bin);

    std::complex<float>* const copy = &copies_[std::size_t{bundle_batch_bins} * lane];
    if (!is_whole) std::fill_n(copy, count, 0);
    for (const BinRun* run = next; run != end_of_runs() && run->first_bin < end; ++run) {
      const std::int64_t start = std::max(first, run->first_bin);
      with_array(shared_.phasors, [&](const auto* phasors) {
        std::copy_n(phasors + run->first_row + (start - run->first_bin),
                    std::min(end, run->end_bin) - start, copy + (start - first));
      });
    }
    return copy;
  }

  [[nodiscard]] const BinRun* end_of_runs() const { return std::to_address(shared_.runs.end()); }

  const BundleTransform& shared_;
  int lanes_;
  int bundles_;
  Buffer<float> cells_;
  Buffer<std::complex<float>> copies_;
  const std::array<std::complex<float>, bundle_batch_bins> silence_{};

  /// What each bin turns until the segment's centre.
  std::optional<std::int64_t> segment_;
  std::vector<std::complex<float>> turns_;

  // Of the present bundle's bands.
  std::array<std::int64_t, max_float_lanes + 1> first_bins_{};
  std::array<float, max_float_lanes> shifts_{};
  std::array<const BinRun*, max_float_lanes> next_runs_{};
};

}  // namespace

Envelopes bundle_envelopes(Timing timing, std::span<const BinRun> runs, const Phasors& phasors,
                           Plan plan, const Window& window, const Kernels& kernels) {
  const auto shared =
      std::make_shared<const BundleTransform>(timing, runs, phasors, plan, window, kernels);
  const int bundles = bundles_up_to(runs.back().end_bin - 1, timing, plan.hop, kernels);
  return {bundles * kernels.float_lanes, bundles, [shared, bundles]() -> SegmentFiller {
            return std::bind_front(&BundleFiller::fill,
                                   std::make_shared<BundleFiller>(*shared, bundles));
          }};
}

}  // namespace beatsynth

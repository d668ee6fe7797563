// The bins that the notes' clusters cover, which become the rows of their table.
#include "synth/instrument/sum_notes.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <tuple>

#include "base/limits.hpp"
#include "synth/instrument/control_track.hpp"
#include "synth/tuning.hpp"

namespace beatsynth {
namespace {

class BinCollector {
 public:
  BinCollector(Timing timing, std::optional<std::int64_t> kept_rows)
      : seconds_(timing.seconds()),
        end_bin_(std::ceil(static_cast<double>(timing.frames) / 2)),
        kept_rows_(kept_rows) {}

  void add(const PlacedNote& placed) {
    const auto width = static_cast<double>(placed.cosines);
    // A moving pitch may jump, and then spreads over the whole bandwidth of a grain.
    const double spread =
        placed.moves() ? static_cast<double>(grid_for(placed, seconds_).size) / grain_hop : 0;
    for (const Component& partial : placed.voice->partials)
      add(partial.ratio * placed.lowest_hz, partial.ratio * placed.highest_hz, width + 2 * spread);
    for (int band = 0; band < noise_bands && !placed.is_blurred; ++band) {
      if (placed.voice->bands[band].strongest > 0)
        add(band_edge_hz(band), band_edge_hz(band + 1), width);
    }
    if (runs_.size() > 2 * merged_ + runs_between_merges) merge();
  }

  Cycles finish() {
    merge();
    Cycles bins;
    for (const BinRun& run : runs_) bins.append_bins(run.first_bin, run.end_bin);
    return bins;
  }

 private:
  static constexpr std::size_t runs_between_merges = 1 << 6;

  void add(double low_hz, double high_hz, double width) {
    const auto clamped = [&](double bin) {
      return static_cast<std::int64_t>(std::clamp(bin, 1.0, end_bin_));
    };
    const BinRun run{clamped(first_bin_of(low_hz * seconds_, width)),
                     clamped(first_bin_of(high_hz * seconds_, width) + width)};
    if (run.first_bin >= run.end_bin) return;
    // In a band, nearly all runs lie within one that is known.
    const auto known = std::span(runs_).first(merged_);
    const auto around = std::ranges::lower_bound(known, run.end_bin, {}, &BinRun::end_bin);
    if (around == known.end() || around->first_bin > run.first_bin) runs_.push_back(run);
  }

  void merge() {
    std::ranges::sort(runs_, {}, &BinRun::first_bin);
    merged_ = 0;
    for (const BinRun run : runs_) {
      if (merged_ > 0 && run.first_bin <= runs_[merged_ - 1].end_bin) {
        runs_[merged_ - 1].end_bin = std::max(runs_[merged_ - 1].end_bin, run.end_bin);
      } else {
        const std::int64_t row = merged_ > 0 ? runs_[merged_ - 1].end_row() : 0;
        runs_[merged_++] = {run.first_bin, run.end_bin, row};
      }
    }
    runs_.resize(merged_);
    if (kept_rows_) keep_lowest(*kept_rows_);
    if (merged_ > 0 && runs_.back().end_row() > limits::max_table_rows)
      throw Error(too_many_cosines() + "; a shorter loop or a lower sample rate needs fewer");
  }

  void keep_lowest(std::int64_t rows) {
    if (runs_.empty() || runs_.back().end_row() <= rows) return;
    std::erase_if(runs_, [&](const BinRun& run) { return run.first_row >= rows; });
    merged_ = runs_.size();
    runs_.back().end_bin -= std::max<std::int64_t>(0, runs_.back().end_row() - rows);
  }

  double seconds_;
  double end_bin_;
  std::optional<std::int64_t> kept_rows_;
  std::vector<BinRun> runs_;
  std::size_t merged_ = 0;
};

}  // namespace

Cycles covered_bins(std::span<const PlacedNote> notes, Timing timing,
                    std::optional<std::int64_t> kept_rows) {
  BinCollector collector(timing, kept_rows);
  std::set<std::tuple<const Voice*, double, double, std::int64_t>> seen;
  for (const PlacedNote& placed : notes) {
    if (seen.emplace(placed.voice, placed.lowest_hz, placed.highest_hz, placed.cosines).second)
      collector.add(placed);
  }
  return collector.finish();
}

}  // namespace beatsynth

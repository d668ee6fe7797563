// The length of a table's loop, where only its frequencies tell it.
#include "formats/tables/table_rows.hpp"

#include <algorithm>
#include <cmath>

#include "base/limits.hpp"

namespace beatsynth {
namespace {

// The search stops after testing this many rows, which takes some tenths of a second.
constexpr std::int64_t max_row_trials = 50'000'000;
// A note's cosines lie a few bins apart at most, but lone tones such as 440 and 443 Hz far more.
constexpr int near_bins = 4;
constexpr double far_bins = 100'000;
// Wide gaps are tried only while rounding hides fewer cycles than this, or one would fit by chance.
constexpr double far_error_cycles = 1e-4;
// This share of rows may miss the bins, so that a few added by hand do not lengthen the loop.
constexpr double stray_share = 0.1;

struct Spacing {
  double hz = 0;
  double error_hz = 0;
};

class LengthSearch {
 public:
  /// The frequencies must be in ascending order.
  LengthSearch(const std::vector<double>& hz, double error_hz, int rate_hz)
      : hz_(hz), error_hz_(error_hz), rate_hz_(rate_hz) {}

  /// The mean of the longest run of equal gaps, or else the smallest gap.
  [[nodiscard]] Spacing commonest_gap() const {
    Spacing best{hz_.front(), 2 * error_hz_};
    std::size_t longest = 0;
    for (std::size_t first = 0, i = 1; i < hz_.size(); ++i) {
      const double gap_hz = hz_[i] - hz_[i - 1];
      if (std::abs(gap_hz - (hz_[first + 1] - hz_[first])) > 4 * error_hz_) first = i - 1;
      if (i - first < longest || (i - first == longest && gap_hz >= best.hz)) continue;
      longest = i - first;
      best = {(hz_[i] - hz_[first]) / static_cast<double>(longest),
              2 * error_hz_ / static_cast<double>(longest)};
    }
    return best;
  }

  /// Tries the lengths in which the gap is 1 to `most_bins` bins wide.
  std::optional<Timing> find(Spacing gap, int most_bins, double stray_rows) {
    const auto frames_at = [&](double spacing_hz) {
      return rate_hz_ / std::max(spacing_hz, 1 / limits::max_seconds);
    };
    for (int bins = 1; bins <= most_bins && bins <= limits::max_seconds * (gap.hz + gap.error_hz);
         ++bins) {
      const std::int64_t last = std::llround(std::floor(frames_at((gap.hz - gap.error_hz) / bins)));
      for (std::int64_t frames = std::llround(std::ceil(frames_at((gap.hz + gap.error_hz) / bins)));
           frames <= last && trials_ < max_row_trials; ++frames) {
        const Timing timing{frames, rate_hz_};
        if (fits(timing.seconds(), stray_rows)) return timing;
      }
    }
    return std::nullopt;
  }

 private:
  // Starts at the highest frequency, where a wrong length shows soonest.
  bool fits(double seconds, double stray_rows) {
    return std::all_of(hz_.rbegin(), hz_.rend(), [&](double one) {
      ++trials_;
      return std::abs(one * seconds - std::rint(one * seconds)) <= error_hz_ * seconds ||
             --stray_rows >= 0;
    });
  }

  const std::vector<double>& hz_;
  double error_hz_;
  int rate_hz_;
  std::int64_t trials_ = 0;
};

}  // namespace

std::optional<Timing> find_loop_length(std::vector<double> hz, double error_hz, int rate_hz) {
  std::erase_if(hz, [&](double one) { return one <= 0 || 2 * one >= rate_hz; });
  std::ranges::sort(hz);
  hz.erase(std::unique(hz.begin(), hz.end()), hz.end());
  if (hz.empty()) return std::nullopt;

  LengthSearch search(hz, error_hz, rate_hz);
  const Spacing gap = search.commonest_gap();
  if (const auto timing = search.find(gap, near_bins, 0)) return timing;
  if (const auto timing = search.find(gap, 1, stray_share * static_cast<double>(hz.size())))
    return timing;
  return search.find(gap,
                     static_cast<int>(std::min(far_bins, far_error_cycles / error_hz * gap.hz)), 0);
}

}  // namespace beatsynth

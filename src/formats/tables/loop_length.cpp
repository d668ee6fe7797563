// The length of a table's loop, where only its frequencies tell it.
#include "formats/tables/table_rows.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <functional>

#include "base/limits.hpp"
#include "base/numbers.hpp"
#include "formats/text/words.hpp"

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
  /// `hz` rises, and `rows` has the frequencies as they stand in the table.
  LengthSearch(std::span<const double> hz, std::span<const double> rows, Rounding rounding,
               int rate_hz)
      : hz_(hz), rows_(rows), rounding_(rounding), rate_hz_(rate_hz) {}

  /// The mean of the longest run of equal gaps, or else the smallest gap, up to that frequency.
  [[nodiscard]] Spacing commonest_gap(double top_hz = HUGE_VAL) const {
    const std::size_t end = std::ranges::upper_bound(hz_, top_hz) - hz_.begin();
    Spacing best{hz_.front(), 2 * rounding_.at(hz_.front())};
    std::size_t longest = 0;
    for (std::size_t first = 0, last = 1; last < end; first = last++) {
      const double gap_hz = hz_[last] - hz_[first];
      while (last + 1 < end &&
             std::abs(hz_[last + 1] - hz_[last] - gap_hz) <= 4 * rounding_.at(hz_[last + 1]))
        ++last;
      if (last - first < longest || (last - first == longest && gap_hz >= best.hz)) continue;
      longest = last - first;
      best = {(hz_[last] - hz_[first]) / static_cast<double>(longest),
              2 * rounding_.at(hz_[last]) / static_cast<double>(longest)};
    }
    return best;
  }

  /// Tries the lengths in which the gap is 1 to `most_bins` bins wide.
  std::optional<Timing> find(Spacing gap, int most_bins, double stray_rows) {
    const auto frames_at = [&](double spacing_hz) {
      return rate_hz_ / std::max(spacing_hz, 1 / limits::max_seconds);
    };
    std::optional<Timing> best;
    std::size_t fewest_runs = SIZE_MAX;
    for (int bins = 1; bins <= most_bins && bins <= limits::max_seconds * (gap.hz + gap.error_hz);
         ++bins) {
      const std::int64_t last = std::llround(std::floor(frames_at((gap.hz - gap.error_hz) / bins)));
      for (std::int64_t frames = std::llround(std::ceil(frames_at((gap.hz + gap.error_hz) / bins)));
           frames <= last && trials_ < max_row_trials; ++frames) {
        const Timing timing{frames, rate_hz_};
        if (!fits(timing.seconds(), stray_rows)) continue;
        if (tells(hz_.back(), timing.seconds())) return timing;
        // Of the lengths that the coarse rows allow, the right one leaves their clusters whole.
        if (const std::size_t runs = count_runs(timing.seconds()); runs < fewest_runs) {
          fewest_runs = runs;
          best = timing;
        }
      }
      if (best) return best;
    }
    return std::nullopt;
  }

 private:
  // A frequency with too few digits for the length would fit any.
  [[nodiscard]] bool tells(double hz, double seconds) const {
    return std::isinf(rounding_.coarser_from_hz) || rounding_.at(hz) * seconds < 0.5;
  }

  std::size_t count_runs(double seconds) {
    std::size_t runs = 0;
    for (auto rest = rows_; !rest.empty(); ++runs)
      rest = rest.subspan(first_run_of(rest, rounding_, seconds).rows);
    trials_ += std::ssize(rows_);
    return runs;
  }

  // Starts at the highest frequency that tells, where a wrong length shows soonest.
  bool fits(double seconds, double stray_rows) {
    std::span<const double> telling = hz_;
    if (!tells(hz_.back(), seconds)) {
      telling = {hz_.begin(), std::ranges::partition_point(
                                  hz_, [&](double one) { return tells(one, seconds); })};
      stray_rows *= static_cast<double>(telling.size()) / static_cast<double>(hz_.size());
    }
    const auto misfit =
        std::find_if(telling.rbegin(), telling.rend(), [&, rounding = rounding_](double one) {
          return std::abs(one * seconds - nearest_whole(one * seconds)) >
                     rounding.at(one) * seconds &&
                 --stray_rows < 0;
        });
    trials_ += misfit - telling.rbegin() + 1;
    return misfit == telling.rend() && !telling.empty();
  }

  std::span<const double> hz_;
  std::span<const double> rows_;
  Rounding rounding_;
  int rate_hz_;
  std::int64_t trials_ = 0;
};

// The shortest decimals that round to the same floats, such as 261.63 for 261.6300049.
std::vector<double> as_typed(std::span<const double> singles) {
  std::vector<double> typed;
  for (const double single : singles) {
    std::array<char, 32> text{};
    char* const end =
        std::to_chars(text.data(), text.data() + text.size(), static_cast<float>(single)).ptr;
    typed.push_back(parse_number({text.data(), end}).value_or(single));
  }
  return typed;
}

// The playable frequencies in rising order, each once. They are put into `tidy` unless they are so.
std::span<const double> rising(std::span<const double> hz, int rate_hz, std::vector<double>& tidy) {
  const auto is_outside = [&](double one) { return one <= 0 || 2 * one >= rate_hz; };
  if (!hz.empty() && (is_outside(hz.front()) || is_outside(hz.back()) ||
                      std::ranges::adjacent_find(hz, std::greater_equal()) != hz.end())) {
    tidy.assign(hz.begin(), hz.end());
    std::erase_if(tidy, is_outside);
    std::ranges::sort(tidy);
    tidy.erase(std::unique(tidy.begin(), tidy.end()), tidy.end());
    return tidy;
  }
  return hz;
}

std::optional<Timing> search_lengths(std::span<const double> rows, Rounding rounding, int rate_hz) {
  std::vector<double> tidy;
  const std::span<const double> hz = rising(rows, rate_hz, tidy);
  if (hz.empty()) return std::nullopt;

  LengthSearch search(hz, rows, rounding, rate_hz);
  // With a fixed number of digits, the gaps are truest at low frequencies.
  // NOLINTNEXTLINE(clang-analyzer-security.FloatLoopCounter): powers of ten are exact.
  for (double top_hz = rounding.coarser_from_hz; top_hz < hz.back(); top_hz *= 10) {
    const Spacing gap = search.commonest_gap(top_hz);
    if (top_hz < hz.front() || gap.hz < 2 * gap.error_hz) continue;
    if (const auto timing = search.find(gap, near_bins, 0)) return timing;
  }
  const Spacing gap = search.commonest_gap();
  if (const auto timing = search.find(gap, near_bins, 0)) return timing;
  if (const auto timing = search.find(gap, 1, stray_share * static_cast<double>(hz.size())))
    return timing;
  const double most_bins = far_error_cycles / rounding.at(hz.back()) * gap.hz;
  return search.find(gap, static_cast<int>(std::min(far_bins, most_bins)), 0);
}

}  // namespace

std::optional<Timing> find_loop_length(std::span<const double> hz, Rounding rounding, int rate_hz) {
  const std::optional<Timing> timing = search_lengths(hz, rounding, rate_hz);
  if (timing || rounding.share == 0) return timing;
  // Floats are too coarse for the wide gaps between lone tones, unless those were round numbers.
  return search_lengths(as_typed(hz), {rounding.hz}, rate_hz);
}

std::optional<Timing> length_of_spacing(std::span<const double> rows, Rounding rounding,
                                        int rate_hz) {
  // Half a bin is then ten cents.
  constexpr double least_middle_cycles = 87;
  std::vector<double> tidy;
  const std::span<const double> hz = rising(rows, rate_hz, tidy);
  if (hz.empty()) return std::nullopt;
  const double seconds = 1 / LengthSearch(hz, rows, rounding, rate_hz).commonest_gap().hz;
  if (seconds > limits::max_seconds || seconds * hz[hz.size() / 2] < least_middle_cycles)
    return std::nullopt;
  return make_timing(seconds, rate_hz);
}

}  // namespace beatsynth

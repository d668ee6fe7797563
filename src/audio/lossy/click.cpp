#include "audio/lossy/click.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace beatsynth {
namespace {

constexpr std::int64_t first_click_frame = seam_error_frames - click_frames;
constexpr std::int64_t end_click_frame = seam_error_frames + click_frames;
constexpr std::array<double, 3> second_difference{1, -2, 1};
// A guess fits its line to so many frames, and levels off over so many.
constexpr int fitted_frames = 8;
constexpr double straight_frames = 24;
// A smooth error could cancel a sharp corner only by growing without bounds. So the change may have
// this much white noise, and be at most this many times the error.
constexpr double white_share = 0.01;
constexpr double largest_change = 2;
constexpr int relaxation_sweeps = 8;

double second_difference_at(std::span<const float> samples, std::int64_t first) {
  return double{samples[first]} - 2.0 * samples[first + 1] + samples[first + 2];
}

// For each lag from 0 on. It fades out toward the last one.
std::vector<double> autocorrelation(std::span<const float> samples) {
  // Without a taper, the cut ends would put power at every frequency.
  std::vector<double> tapered(samples.size());
  for (std::size_t i = 0; i < samples.size(); ++i) {
    const double x = (static_cast<double>(i) + 0.5) / static_cast<double>(samples.size());
    tapered[i] = samples[i] * x * (1 - x);
  }
  std::vector<double> sums(samples.size());
  for (std::size_t lag = 0; lag < sums.size(); ++lag) {
    for (std::size_t i = lag; i < sums.size(); ++i) sums[lag] += tapered[i] * tapered[i - lag];
  }
  sums[0] *= 1 + white_share;
  return sums;
}

}  // namespace

Click click_of(std::span<const float> error) {
  Click click;
  for (std::int64_t first = 0; first + 2 < std::ssize(error); ++first) {
    const bool is_at_seam = first >= first_click_frame && first + 2 < end_click_frame;
    double& largest = is_at_seam ? click.at_seam : click.beside_seam;
    largest = std::max(largest, std::abs(second_difference_at(error, first)));
    click.error = std::max<double>(click.error, std::abs(error[first]));
  }
  return click;
}

void guess_end(std::span<float> error) {
  const double middle = (fitted_frames - 1) / 2.0;
  double mean = 0;
  double slope = 0;
  double spread = 0;
  for (int i = 0; i < fitted_frames; ++i) {
    mean += double{error[seam_error_frames + i]} / fitted_frames;
    slope += (i - middle) * error[seam_error_frames + i];
    spread += (i - middle) * (i - middle);
  }
  for (std::int64_t i = -seam_error_frames; i < 0; ++i) {
    const double distance =
        straight_frames * std::tanh((static_cast<double>(i) - middle) / straight_frames);
    error[seam_error_frames + i] = static_cast<float>(mean + distance * slope / spread);
  }
}

// Kaczmarz's method: each second difference in turn is brought to 0 by the change that is likeliest
// for noise with the error's autocorrelation.
std::vector<float> counter_click(std::span<const float> error, bool is_at_start) {
  const std::vector<double> correlation =
      autocorrelation(error.subspan(is_at_start ? seam_error_frames : 0, seam_error_frames));
  // A second difference that starts at `first` takes this much of a change on our side of the seam.
  const auto weight = [&](std::int64_t first, std::int64_t tap) {
    return (first + tap >= seam_error_frames) == is_at_start ? second_difference[tap] : 0;
  };
  // The likeliest change at `frame`, for a change of the second difference from `first` on.
  const auto response = [&](std::int64_t first, std::int64_t frame) {
    double sum = 0;
    for (std::int64_t tap = 0; tap < 3; ++tap) {
      const std::int64_t lag = std::abs(first + tap - frame);
      if (lag < seam_error_frames) sum += weight(first, tap) * correlation[lag];
    }
    return sum;
  };

  std::vector<float> change(error.size());
  for (int sweep = 0; sweep < relaxation_sweeps; ++sweep) {
    for (std::int64_t first = first_click_frame; first + 2 < end_click_frame; ++first) {
      double left = second_difference_at(error, first);
      double effect = 0;
      for (std::int64_t tap = 0; tap < 3; ++tap) {
        left += weight(first, tap) * change[first + tap];
        effect += weight(first, tap) * response(first, first + tap);
      }
      if (!(effect > 0)) continue;
      for (std::int64_t frame = 0; frame < std::ssize(change); ++frame)
        change[frame] -= static_cast<float>(left / effect * response(first, frame));
    }
  }

  const double excess = click_of(change).error / click_of(error).error / largest_change;
  for (float& sample : change) sample = excess > 1 ? static_cast<float>(sample / excess) : sample;
  return change;
}

}  // namespace beatsynth

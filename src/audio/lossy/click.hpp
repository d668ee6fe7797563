// The click of a loop, and the change of a codec's input that would cancel it.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace beatsynth {

/// The frames on each side of the seam whose error is looked at.
inline constexpr std::int64_t seam_error_frames = 256;
/// Of those, the ones that count as the click.
inline constexpr std::int64_t click_frames = 4;

/// Second differences of the codec's error, as shares of full scale.
struct Click {
  /// The largest within click_frames of the seam.
  double at_seam = 0;
  /// The largest in the other frames, which is the codec's usual noise.
  double beside_seam = 0;
  /// The largest error itself, in all of those frames.
  double error = 0;
};

// `error` is the decoded minus the true samples of one channel, as they are played across the seam:
// seam_error_frames of the loop's end, and as many of its start.

Click click_of(std::span<const float> error);

/// Fills in the error of the loop's end while that is not known. The slow part of a codec's error
/// is much the same on both sides, so the guess is the line on which the start's error begins.
void guess_end(std::span<float> error);

/// What to add to the frames around the loop's start or around its end, so that the error runs on
/// smoothly. It has the spectrum of that side's error, since a codec can express little else there.
std::vector<float> counter_click(std::span<const float> error, bool is_at_start);

}  // namespace beatsynth

// A cluster of N cosines smooths its note's envelope with a window, whose spectrum is N bins wide.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace beatsynth {

/// A narrower cluster would fall on the ends of the window's main lobe, so it is cut from the
/// middle of this many.
inline constexpr std::int64_t fewest_blur_cosines = 8;

/// The window's length, where the loop has that many samples.
double blur_samples(std::int64_t cosines, std::int64_t loop_samples);
/// An odd number of weights that add up to 1.
std::vector<float> blur_window(double samples);
/// The level with which so many cosines spread one sample to its neighbours, which is the window
/// unless they are too few to hold its spectrum. It is empty if they are too many to matter.
std::vector<float> blur_levels(std::int64_t cosines, std::int64_t loop_samples);

/// The convolution of two signals, padded with a 0 at either end.
std::vector<float> convolved(std::span<const float> longer, std::span<const float> shorter);
/// The same for a note's levels under such a blur. What passes the loop's length comes round.
std::vector<float> blurred_round_loop(std::span<const float> levels, std::span<const float> blur,
                                      std::size_t loop_samples);

}  // namespace beatsynth

// The slow, random changes of a partial's level and phase that tell a section or a bow from an
// organ. They are fixed for each key, as a recording's would be.
#pragma once

#include <complex>
#include <cstdint>
#include <span>

#include "synth/instrument/control_track.hpp"

namespace beatsynth {

class Flutter {
 public:
  struct Change {
    float factor = 1;
    float turns = 0;
  };

  Flutter(const PlacedNote& placed, const Component& partial, LoopGrid grid, std::uint32_t seed);

  /// For the placed note's grain of that number. The factors' mean square is 1.
  [[nodiscard]] Change at(std::int64_t grain) const {
    if (path_.empty()) return {};
    const std::complex<float> value =
        path_[(start_ + grain * speed_) >> fraction_bits & (size - 1)];
    return {steady_ + depth_ * value.real(), turns_ * value.imag()};
  }

 private:
  static constexpr int size = 1 << 12;
  static constexpr int fraction_bits = 16;

  std::span<const std::complex<float>> path_;
  std::int64_t start_ = 0;
  std::int64_t speed_ = 0;
  float steady_ = 1;
  float depth_ = 0;
  float turns_ = 0;
};

}  // namespace beatsynth

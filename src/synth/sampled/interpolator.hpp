// Reads a sample at any position and speed through a windowed sinc. The filter ends at half the
// sample's rate or half the sound's, whichever is lower, so that neither images nor aliases pass
// it.
#pragma once

#include <array>
#include <map>

#include "beatsynth/samples.hpp"

namespace beatsynth {

using StereoFrame = std::array<float, 2>;

/// The sample as a band-limited signal, with its loop repeated for ever. Serves one thread.
class Interpolator {
 public:
  /// The sample must outlive it.
  explicit Interpolator(const InstrumentSample& sample);

  /// The frames of the sample that pass in one frame of the sound. Call it before at().
  void set_speed(double speed);
  StereoFrame at(double position);
  [[nodiscard]] bool has_ended(double position, double speed) const;

 private:
  /// The weights for evenly spaced positions from one frame to the next, both included.
  struct Filter {
    std::int64_t taps = 0;
    std::int64_t phases = 0;
    std::vector<float> rows{};
  };

  static Filter filter_of(double width);
  [[nodiscard]] float filtered(const std::vector<float>& channel, std::int64_t first) const;

  const InstrumentSample& sample_;
  bool loops_;
  /// Without a loop, it is the whole sample.
  InstrumentSample::Loop loop_;
  double speed_ = 1;
  /// By the steps that their width lies above 1.
  std::map<int, Filter> filters_;
  const Filter* filter_ = nullptr;
  std::vector<float> weights_;
};

}  // namespace beatsynth

// Version 1.1's stereo table. New code calls synthesize instead.
#pragma once

#include "beatsynth/arrangement.hpp"
#include "beatsynth/table.hpp"

namespace beatsynth {

/// A Cosine for each channel. Single precision keeps it as small as one.
struct StereoCosine {
  double cycles = 0;
  std::complex<float> left;
  std::complex<float> right;
};

struct StereoTable {
  Timing timing;
  bool loops = true;
  /// In rising order, above 0 Hz and below half the sample rate.
  std::vector<StereoCosine> cosines;

  [[nodiscard]] double frequency_hz(const StereoCosine& cosine) const {
    return cosine.cycles * timing.rate_hz / static_cast<double>(timing.frames);
  }
};

/// Like build_table, which is the case of one plain part. Here 0 seconds keep the arrangement's
/// own length, and 0 cosines per note give each part what its attack needs. The shape, the timbre
/// and the exact pitch are for the plain parts.
PhasorTable build_mono_table(const Arrangement& arrangement, const TableOptions& options = {},
                             const Warn& warn = ignore_warning);
/// The same with each part at its place, panned with equal power.
StereoTable build_stereo_table(const Arrangement& arrangement, const TableOptions& options = {},
                               const Warn& warn = ignore_warning);

class StereoBank final : public Bank {
 public:
  explicit StereoBank(const StereoTable& table);
};

}  // namespace beatsynth

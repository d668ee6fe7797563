// Rounding ten stems to 16 bits, each by itself, would leave their sum five steps from the mix. So
// each stem hands what it has rounded away to the next, and the sum is the mix to the last bit.
#pragma once

#include <cstdint>
#include <memory>

#include "base/buffer.hpp"
#include "beatsynth/sound.hpp"

namespace beatsynth {

class StemRounding {
 public:
  /// It takes two bytes for each sample, so it is only for mixes of a usual length.
  static bool suits(const Sound& mix);

  /// The mix is going to be written times `factor`. It must outlive this object.
  StemRounding(const Sound& mix, double factor);

  /// The mix as it is, which notes how it will be rounded. It must be read to its end before the
  /// first stem, and must not outlive this object.
  std::unique_ptr<Sound> first();
  /// The next stem times that factor, on the steps of 16 bits. It must be read to its end before
  /// the next call, and must not outlive the stem or this object.
  std::unique_ptr<Sound> next(const Sound& stem);

 private:
  const Sound& mix_;
  double factor_;
  /// For each sample, in 256ths of a step: what the present stem takes over, and what it hands on.
  Buffer<std::int8_t> taken_;
  Buffer<std::int8_t> handed_;
};

}  // namespace beatsynth

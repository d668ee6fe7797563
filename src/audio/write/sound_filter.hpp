// A sound that has the form of another, and reads its samples from that.
#pragma once

#include "beatsynth/sound.hpp"

namespace beatsynth {

class SoundFilter : public Sound {
 public:
  /// The source must outlive it.
  explicit SoundFilter(const Sound& source) : source_(source) {}

  [[nodiscard]] Timing timing() const override { return source_.timing(); }
  [[nodiscard]] bool loops() const override { return source_.loops(); }
  [[nodiscard]] int channels() const override { return source_.channels(); }
  [[nodiscard]] std::int64_t intro_frames() const override { return source_.intro_frames(); }
  [[nodiscard]] std::int64_t seek_cost_frames() const override {
    return source_.seek_cost_frames();
  }

 protected:
  [[nodiscard]] const Sound& source() const { return source_; }

 private:
  const Sound& source_;
};

}  // namespace beatsynth

// The factor that brings a sound to its level, and the reasons for which it may end up lower.
#pragma once

#include <string>

#include "audio/write/loudness.hpp"
#include "os/output.hpp"

namespace beatsynth {

class Leveller {
 public:
  /// Finds the sound's peak, and for a Loudness measures it. The sound and the options must outlive
  /// it. `clips` tells whether the format has a full scale; `file` is as for find_peak.
  Leveller(const Sound& sound, const AudioOptions& options, bool clips, const Output::Target* file,
           const Progress& progress);

  [[nodiscard]] double factor() const { return factor_; }

  /// Lowers the factor if a stem of that peak would clip.
  void make_room_for(float peak, const std::string& name);
  /// Does so for a lossy file whose decoded peak, at the present factor, passes full scale.
  void make_room_for_decoded(float peak, const std::string& name);
  /// Throws Error if a Gain had to be lowered, and names the one that fits.
  void require_gain() const;

  /// Whether the report or the level needs a measurement.
  [[nodiscard]] bool measures() const;
  /// Takes what a lossy file measures at the present factor. Under a Loudness, it lowers the factor
  /// if the codec has raised the true peak too far, and returns whether it did.
  bool take_decoded(const Measurement& measured);

  /// Fills in the gain and the measurements, and warns if the level is lower than was asked.
  void report(AudioReport& report, const Warn& warn);

 private:
  void measure(const Progress& progress);
  /// Changes the factor, and the measurement with it.
  void scale(double ratio);

  const Sound& sound_;
  const AudioOptions& options_;
  bool clips_;
  float peak_ = 0;
  double factor_ = 1;
  /// Before any lowering.
  double wanted_factor_ = 1;
  /// The file whose peak has lowered the factor last. It is empty for the sound itself.
  std::string loudest_stem_;
  std::optional<Measurement> measured_;
};

}  // namespace beatsynth

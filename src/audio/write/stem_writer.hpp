// Writes the stems of a mix at the level of the moment, one after another. Only in the rare case
// that one of them lowers that level are they all made again.
#pragma once

#include <list>
#include <memory>
#include <optional>

#include "audio/write/audio_file.hpp"
#include "audio/write/level.hpp"
#include "audio/write/stem_rounding.hpp"

namespace beatsynth {

class StemWriter {
 public:
  /// The arguments, here and in add(), must outlive it.
  StemWriter(const Sound& mix, const AudioFormat& format, const AudioOptions& options)
      : mix_(mix), format_(format), options_(options) {}

  void add(const Stem& stem, Output& output) {
    files_.push_back({stem, AudioFile(output, format_, options_, true)});
  }

  /// Null, or the mix in a form that saves the stems a pass over it. That must then be written
  /// whole at this factor.
  std::unique_ptr<Sound> noted_mix(double factor);
  /// Writes them all, unless they already have the level's factor.
  void write(Leveller& level, const Progress& progress);
  void finish(AudioReport& report, const Warn& warn);

 private:
  struct File {
    const Stem& stem;
    AudioFile file;
    float peak = 0;
  };

  void write_all(Leveller& level, const Progress& progress);
  void write_one(File& target, const Sound& sound, Leveller& level, const Progress& progress);
  void check_form(const Stem& stem, const Sound& sound) const;

  const Sound& mix_;
  const AudioFormat& format_;
  const AudioOptions& options_;
  std::list<File> files_;
  double written_factor_ = 0;
  /// It serves one writing of all stems.
  std::optional<StemRounding> rounding_;
};

}  // namespace beatsynth

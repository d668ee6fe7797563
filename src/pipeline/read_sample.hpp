// Reads the samples and the timbres that a text score names.
#pragma once

#include "beatsynth/reading.hpp"
#include "formats/names/choices.hpp"

namespace beatsynth {

/// A score may come from anyone, so it can name only files in its own folder and below.
class ScoreSamples {
 public:
  /// All three must outlive it.
  ScoreSamples(const Input& score, const ReadOptions& options, const Warn& warn)
      : score_(score), options_(options), warn_(warn) {}

  InstrumentChoice read(const SampleName& name);
  Timbre timbre(std::string_view name);

 private:
  [[nodiscard]] std::filesystem::path path_of(std::string_view name) const;
  /// The path of one more file, which may be read.
  std::filesystem::path admit(std::string_view name);

  const Input& score_;
  const ReadOptions& options_;
  const Warn& warn_;
  std::size_t count_ = 0;
  std::int64_t frames_ = 0;
};

}  // namespace beatsynth

// One of libfluidsynth's synthesizers, without a driver or effects.
#pragma once

#include <filesystem>
#include <memory>

#include "audio/font/fluidsynth.hpp"

namespace beatsynth::fluid {

/// Enough for one note, and for the one that chokes it.
inline constexpr int most_voices = 128;

/// Owns a synthesizer and its settings.
class OwnedSynth {
 public:
  /// A font that it loads `by_preset` has only the samples of pinned presets in memory.
  explicit OwnedSynth(double rate_hz, bool by_preset = false);

  [[nodiscard]] Synth* get() const { return synth_.get(); }
  /// Returns the font's id, or `failed`.
  int load_font(const std::filesystem::path& path);

 private:
  std::unique_ptr<Settings, void (*)(Settings*)> settings_;
  std::unique_ptr<Synth, void (*)(Synth*)> synth_;
};

}  // namespace beatsynth::fluid

// One of libfluidsynth's synthesizers as a sampler of single notes.
#pragma once

#include <mutex>

#include "audio/font/owned_synth.hpp"
#include "synth/sampled/sampler.hpp"

namespace beatsynth::fluid {

/// A font that many synthesizers borrow. They count their uses of it and of its samples without a
/// lock, so all their calls hold this mutex, except those that only compute sound.
struct SharedFont {
  Font* font = nullptr;
  std::mutex mutex;
};

class FontSampler final : public Sampler {
 public:
  /// The font must outlive it.
  FontSampler(SharedFont& shared, double rate_hz);
  ~FontSampler() override;

  /// The preset's samples must be loaded.
  void select(const Preset& preset);

  void strike(const Strike& strike, const NoteState& state) override;
  void change(const NoteState& before, const NoteState& state) override;
  bool render(std::span<float> left, std::span<float> right) override;

  /// Of the note that has just been struck.
  SoundFont::Engine::KeyFacts facts();

 private:
  void stop();
  void send_state(const NoteState* before, const NoteState& state);
  void choke();
  [[nodiscard]] std::vector<Voice*> voices() const;

  const Library& fluid_ = library();
  SharedFont& shared_;
  std::optional<OwnedSynth> owned_;
  Synth* synth_ = nullptr;
  int font_id_ = 0;
  Strike strike_;
};

}  // namespace beatsynth::fluid

// A sampler plays one note at a time: from a sample, or from a preset of a sound font.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "beatsynth/samples.hpp"

namespace beatsynth {

/// A note changes only between blocks of this many frames, as it does in FluidSynth. The blocks
/// count from its onset.
inline constexpr std::int64_t sampler_block_frames = 64;

struct Strike {
  int key = 0;
  int velocity = 1;
  /// The key from which a portamento leads to it.
  std::optional<int> from_key{};

  bool operator==(const Strike&) const = default;
};

/// All that may change while a note sounds.
struct NoteState {
  /// Are added to the key.
  double half_steps = 0;
  double pan = 0;
  /// Half steps to either side, beyond what the controllers cause.
  double vibrato = 0;
  /// The numbers and the values of all the part's controllers.
  std::vector<std::pair<std::uint8_t, std::uint8_t>> controllers{};
  bool is_released = false;
  /// A later note of its exclusive class has been struck.
  bool is_choked = false;
  /// These two are applied to what the sampler gives: a factor on the amplitude, and the end.
  float gain = 1;
  bool is_cut = false;

  bool operator==(const NoteState&) const = default;
};

/// Serves one thread. A note may depend a little on those that it played before.
class Sampler {
 public:
  Sampler() = default;
  Sampler(const Sampler&) = delete;
  Sampler& operator=(const Sampler&) = delete;
  virtual ~Sampler() = default;

  /// Starts a note, and ends any earlier one at once.
  virtual void strike(const Strike& strike, const NoteState& state) = 0;
  virtual void change(const NoteState& before, const NoteState& state) = 0;
  /// Writes whole blocks, and returns whether the note still sounds. A plain note of gain 1 would
  /// have the amplitude 1, shared between the channels with equal power.
  virtual bool render(std::span<float> left, std::span<float> right) = 0;
};

/// The sample must outlive it.
std::unique_ptr<Sampler> sampler_of(const InstrumentSample& sample, double rate_hz);
/// The frames of the sample that pass in one frame of the sound. A drum has no key of its own.
double speed_of(const InstrumentSample& sample, int key, double half_steps, double rate_hz);

/// What the builders need of a font's player. Any number of threads may call it.
class SoundFont::Engine {
 public:
  struct KeyFacts {
    bool sounds = false;
    /// Notes of one class cut each other off, as a hi-hat's do. 0 is none.
    int exclusive_class = 0;
  };

  /// The rates at which FluidSynth plays well. At a lower one it aliases.
  static constexpr int lowest_rate_hz = 44'100;
  static constexpr int highest_rate_hz = 96'000;

  Engine() = default;
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;
  virtual ~Engine() = default;

  /// These two throw Error if the preset's samples cannot be read.
  [[nodiscard]] virtual std::unique_ptr<Sampler> sampler(const Preset& preset,
                                                         double rate_hz) const = 0;
  [[nodiscard]] virtual KeyFacts examine(const Preset& preset, int key, int velocity) const = 0;
};

}  // namespace beatsynth

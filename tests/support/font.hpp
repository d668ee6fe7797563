// Small sound fonts, put together byte by byte from the specification.
#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace beatsynth::test::sf2 {

/// The sample of every preset is a looped sine, which has this frequency on key 69.
inline constexpr double sine_hz = 441;

/// SoundFont 2's numbers for these generators.
enum Generator : std::uint8_t {
  release_timecents = 38,
  key_range = 43,
  coarse_tune = 51,
  exclusive_class = 57,
};

struct Sound {
  std::string name;
  int bank = 0;
  /// From 0.
  int program = 0;
  std::vector<std::pair<Generator, int>> generators{};
  /// Unless it is 0, this controller at 64 raises the pitch by an octave.
  int octave_controller = 0;
};

std::string font(const std::vector<Sound>& presets);

}  // namespace beatsynth::test::sf2

// Equal temperament: keys, frequencies and cents. And decibels.
#pragma once

#include <cmath>

namespace beatsynth {

inline constexpr double a4_key = 69;
inline constexpr int middle_c = 60;
inline constexpr double lowest_piano_key = 21;
inline constexpr double highest_piano_key = 108;
inline constexpr double highest_midi_key = 127;
inline constexpr double lowest_audible_hz = 20;
inline constexpr double standard_a4_hz = 440;

/// The half steps of a key above the C at or below it.
constexpr int pitch_class(int key) { return (key % 12 + 12) % 12; }

inline double key_to_hz(double key, double a4_hz = standard_a4_hz) {
  return a4_hz * std::exp2((key - a4_key) / 12);
}

inline double hz_to_key(double hz) { return a4_key + 12 * std::log2(hz / standard_a4_hz); }

inline double cents_of_ratio(double ratio) { return 1200 * std::log2(ratio); }

inline double amplitude_of_db(double decibels) { return std::pow(10.0, decibels / 20); }
inline double db_of_amplitude(double amplitude) { return 20 * std::log10(amplitude); }

}  // namespace beatsynth

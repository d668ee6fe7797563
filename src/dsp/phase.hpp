// Phase as an integer that wraps exactly, so that hour 24 is as precise as second 1.
#pragma once

#include <array>
#include <complex>
#include <cstdint>
#include <numbers>

#include "base/numbers.hpp"

namespace beatsynth {

inline constexpr double two_pi = 2 * std::numbers::pi;

/// An angle in units of 2^-64 turn. Sums and whole multiples wrap without error.
enum class Phase : std::uint64_t {};

constexpr Phase operator+(Phase a, Phase b) {
  return Phase{static_cast<std::uint64_t>(a) + static_cast<std::uint64_t>(b)};
}

constexpr Phase operator*(std::int64_t count, Phase phase) {
  return Phase{static_cast<std::uint64_t>(count) * static_cast<std::uint64_t>(phase)};
}

/// Valid for |turns| < 2^63.
inline Phase phase_of_turns(double turns) {
  const double fraction = turns - static_cast<double>(static_cast<std::int64_t>(turns));
  return 2 * Phase{static_cast<std::uint64_t>(static_cast<std::int64_t>(fraction * 0x1p63))};
}

/// From -1/2 to 1/2.
inline double turns_of(Phase phase) {
  return static_cast<double>(static_cast<std::int64_t>(phase)) * 0x1p-64;
}

/// numerator / denominator turns, to the last bit. Valid for 0 < denominator < 2^47.
inline Phase phase_of_ratio(std::int64_t numerator, std::int64_t denominator) {
  std::int64_t remainder = floor_modulo(numerator, denominator);
  std::uint64_t quotient = 0;
  for (int digit = 0; digit < 4; ++digit) {
    remainder <<= 16;
    quotient = (quotient << 16) | static_cast<std::uint64_t>(remainder / denominator);
    remainder %= denominator;
  }
  return Phase{quotient};
}

/// The product without the standard operator's slow care for infinities.
inline std::complex<double> times(std::complex<double> a, std::complex<double> b) {
  return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
}

/// exp(i * phase) within 1e-15: the nearest of 256 spokes, turned on by a Taylor series.
inline std::complex<double> unit_phasor(Phase phase) {
  static const auto spokes = [] {
    std::array<std::complex<double>, 256> table;
    for (int i = 0; i < 256; ++i) table[i] = std::polar(1.0, two_pi * i / 256);
    return table;
  }();
  const auto bits = static_cast<std::uint64_t>(phase);
  const std::uint64_t spoke = (bits + (std::uint64_t{1} << 55)) >> 56;
  const auto rest = static_cast<std::int64_t>(bits - (spoke << 56));
  const double x = static_cast<double>(rest) * (two_pi * 0x1p-64);
  const double xx = x * x;
  return times(spokes[spoke], {1 + xx * (-1.0 / 2 + xx * (1.0 / 24 - xx * (1.0 / 720))),
                               x * (1 + xx * (-1.0 / 6 + xx * (1.0 / 120)))});
}

/// exp(2 pi i * turns)
inline std::complex<double> unit_phasor(double turns) { return unit_phasor(phase_of_turns(turns)); }

}  // namespace beatsynth

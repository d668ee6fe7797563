// The echoes of a synthetic room, without the direct sound: dark noise that dies away.
#pragma once

#include <cstdint>
#include <vector>

namespace beatsynth {

inline constexpr int echo_rate_hz = 32'000;

/// Every frequency falls by 60 dB in `decay_s`. The same seed gives the same echoes.
std::vector<float> make_echoes(double decay_s, std::uint64_t seed);

}  // namespace beatsynth

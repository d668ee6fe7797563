// The notes that the library hears in a sound.
#pragma once

#include <functional>
#include <vector>

#include "beatsynth/score.hpp"
#include "beatsynth/sound.hpp"

namespace beatsynth::test {

double hz_of(double key);

/// Through a file.
Score listen(const Sound& sound, const ScoreOptions& options = {});
/// To a function of the time in seconds.
Score listen(double seconds, const std::function<double(double)>& signal,
             const ScoreOptions& options = {});

/// Requires these keys at these onsets, and no others. 50 ms is the usual tolerance.
void check_notes(const Score& score, const std::vector<Note>& wanted, double tolerance_s = 0.05);

}  // namespace beatsynth::test

#include "support/hearing.hpp"

#include <algorithm>
#include <cmath>

#include "effects/formula_sound.hpp"
#include "music/notes.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

namespace beatsynth::test {

double hz_of(double key) { return 440 * std::exp2((key - 69) / 12); }

Score listen(const Sound& sound, const ScoreOptions& options) {
  const TempFolder folder;
  write_audio(folder / "r.wav", sound);
  return read_score(folder / "r.wav", options, ignore_warning);
}

Score listen(double seconds, const std::function<double(double)>& signal,
             const ScoreOptions& options) {
  constexpr int rate_hz = 22050;
  const Timing timing = make_timing(seconds, rate_hz);
  std::vector<double> samples(timing.frames);
  for (int frame = 0; frame < timing.frames; ++frame)
    samples[frame] = signal(1.0 * frame / rate_hz);
  return listen(FormulaSound(timing, false, [&](std::int64_t frame) { return samples[frame]; }),
                options);
}

void check_notes(const Score& score, const std::vector<Note>& wanted, double tolerance_s) {
  INFO(format_notes(plain_piece(score.notes, score.length_s)));
  REQUIRE(score.notes.size() == wanted.size());
  for (const Note& note : wanted) {
    CAPTURE(note.onset_s, note.key);
    CHECK(std::ranges::count_if(score.notes, [&](const Note& found) {
            return found.key == note.key && std::abs(found.onset_s - note.onset_s) <= tolerance_s;
          }) == 1);
  }
}

}  // namespace beatsynth::test

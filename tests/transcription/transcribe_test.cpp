// Recordings made from closed forms, whose notes are therefore known.
#include <cmath>
#include <numbers>

#include "beatsynth/score.hpp"
#include "effects/formula_sound.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

namespace beatsynth::test {
namespace {

constexpr double two_pi = 2 * std::numbers::pi;

double hz_of(double key) { return 440 * std::exp2((key - 69) / 12); }

double harmonics(double turns) {
  double sum = 0;
  for (int h = 1; h <= 5; ++h) sum += std::sin(two_pi * h * turns) / h;
  return sum;
}

Score listen(double seconds, const std::function<double(double)>& signal,
             const ScoreOptions& options = {}) {
  constexpr int rate_hz = 22050;
  const TempFolder folder;
  write_audio(folder / "r.flac",
              FormulaSound(make_timing(seconds, rate_hz), false, [&](std::int64_t frame) {
                return signal(static_cast<double>(frame) / rate_hz);
              }));
  return read_score(folder / "r.flac", options, ignore_warning);
}

/// Decaying notes, 30 cents sharp and on a DC offset.
std::function<double(double)> plucked(const std::vector<Note>& notes) {
  return [=](double time_s) {
    double sum = 0.3;
    for (const Note& note : notes) {
      const double age_s = time_s - note.onset_s;
      if (age_s < 0 || age_s > note.duration_s) continue;
      sum += std::exp(-age_s / note.duration_s) * fade((note.duration_s - age_s) / 0.03) *
             harmonics(hz_of(note.key + 0.3) * age_s);
    }
    return sum;
  };
}

void check_notes(const Score& score, const std::vector<Note>& wanted) {
  REQUIRE(score.notes.size() == wanted.size());
  for (const Note& note : wanted) {
    // The usual tolerance for onsets.
    CHECK(std::ranges::count_if(score.notes, [&](const Note& found) {
            return found.key == note.key && std::abs(found.onset_s - note.onset_s) <= 0.05;
          }) == 1);
  }
}

}  // namespace

TEST_CASE("Chords are found, harmonics are not, and a held note is struck once",
          "[transcription]") {
  const std::vector<Note> notes{
      {0.5, 48, 2}, {0.5, 64, 0.6}, {0.5, 69, 0.6}, {1.2, 62, 0.5}, {1.8, 62, 0.5}};
  check_notes(listen(3, plucked(notes)), notes);
  CHECK(listen(1.15, plucked(notes), {.voices = 2}).notes.size() == 2);
}

TEST_CASE("Notes keep their place and length across the blocks of a long recording",
          "[transcription]") {
  const std::vector<Note> notes{{35, 50, 7}, {37.99, 67, 0.4}, {39, 72, 0.5}};
  const Score score = listen(43, plucked(notes));
  check_notes(score, notes);
  CHECK_THAT(score.notes[0].duration_s, WithinAbs(7, 0.1));  // The length of a window.
}

TEST_CASE("A legato voice with vibrato is parted by its changes of pitch", "[transcription]") {
  const std::vector<Note> notes{{0.2, 57}, {0.8, 59}, {1.4, 62}};
  const auto voice = [&](double time_s) {
    double turns = 0.02 * 230 * std::sin(two_pi * 5.5 * time_s) / (two_pi * 5.5);
    for (const Note& note : notes)
      turns += hz_of(note.key) * std::clamp(time_s - note.onset_s, 0.0, 0.6);
    return fade((time_s - 0.2) / 0.03) * fade((2 - time_s) / 0.03) * harmonics(turns);
  };
  check_notes(listen(2.2, voice), notes);
}

TEST_CASE("A beat rendering gives back its tune, not its side lobes", "[transcription]") {
  const TempFolder folder;
  folder.write("s", "C4 1\nE4 1\nE4 2\nG4 1\nC5 1\n");
  REQUIRE(run(folder, "beatsynth s 6 60 r.wav -q").status == 0);
  check_notes(read_score(folder / "r.wav"), {{0, 60}, {1, 64}, {2, 64}, {4, 67}, {5, 72}});
}

}  // namespace beatsynth::test

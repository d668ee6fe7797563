// Recordings made from closed forms, whose notes are therefore known.
#include <cmath>

#include "beatsynth/ensemble.hpp"
#include "effects/formula_sound.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/hearing.hpp"
#include "support/oracle.hpp"
#include "support/recordings.hpp"

namespace beatsynth::test {
namespace {

double harmonics(double turns) {
  double sum = 0;
  for (int h = 1; h <= 5; ++h) sum += std::sin(2 * pi * h * turns) / h;
  return sum;
}

using Signal = std::function<double(double)>;

/// The sum of the notes that sound, each as `wave` has it at its age.
Signal sum_of(const std::vector<Note>& notes,
              const std::function<double(const Note&, double)>& wave) {
  return [=](double time_s) {
    double sum = 0;
    for (const Note& note : notes) {
      const double age_s = time_s - note.onset_s;
      if (age_s >= 0 && age_s <= note.duration_s) sum += note.gain * wave(note, age_s);
    }
    return sum;
  };
}

/// Decaying notes, 30 cents sharp and on a DC offset.
Signal plucked(const std::vector<Note>& notes) {
  const Signal strings = sum_of(notes, [](const Note& note, double age_s) {
    return std::exp(-age_s / note.duration_s) * fade((note.duration_s - age_s) / 0.03) *
           harmonics(hz_of(note.key + 0.3) * age_s);
  });
  return [=](double time_s) { return 0.3 + strings(time_s); };
}

/// Steady notes, which rise and fall in these times.
Signal held(const std::vector<Note>& notes, double rise_s, double fall_s,
            const std::vector<Partial>& partials = {{}}) {
  return sum_of(notes, [=](const Note& note, double age_s) {
    double sum = 0;
    for (const Partial& partial : partials)
      sum += partial.amplitude * std::sin(2 * pi * partial.ratio * hz_of(note.key) * age_s);
    return fade(age_s / rise_s) * fade((note.duration_s - age_s) / fall_s) * sum;
  });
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
    double turns = 0.02 * 230 * std::sin(2 * pi * 5.5 * time_s) / (2 * pi * 5.5);
    for (const Note& note : notes)
      turns += hz_of(note.key) * std::clamp(time_s - note.onset_s, 0.0, 0.6);
    return fade((time_s - 0.2) / 0.03) * fade((2 - time_s) / 0.03) * harmonics(turns);
  };
  check_notes(listen(2.2, voice), notes);
}

TEST_CASE("A note's gain is its amplitude beside the loudest", "[transcription]") {
  const Score score =
      listen(2.2, plucked({{0.2, 60, 0.5, 0.25}, {0.8, 64, 0.5}, {1.4, 67, 0.5, 0.5}}));
  REQUIRE(score.notes.size() == 3);
  // An onset that is found a few milliseconds late meets the note a little lower.
  CHECK_THAT(score.notes[0].gain, WithinAbs(0.25, 0.02));
  CHECK_THAT(score.notes[2].gain, WithinAbs(0.5, 0.04));
}

TEST_CASE("A recording that is tuned between the keys keeps its intervals", "[transcription]") {
  // With the 30 cents of `plucked`, these lie 45 cents flat or sharp.
  const double shift = GENERATE(-0.75, 0.15);
  const std::vector<Note> notes{{0.2, 60, 0.5}, {0.8, 61, 0.5}, {1.4, 55, 0.5}, {2, 67, 0.5}};
  std::vector<Note> played = notes;
  for (Note& note : played) note.key += shift;
  check_notes(listen(2.8, plucked(played)), notes);
}

TEST_CASE("An organ with a rank below the note is heard at its written pitch", "[transcription]") {
  const std::vector<Note> notes{{0.2, 62, 0.45}, {0.7, 65, 0.45}, {1.2, 69, 0.45}, {1.7, 67, 0.45}};
  const std::vector<Partial> pipes{{0.5, 0.4}, {1, 0.7}, {1.5, 0.04}, {2, 1},
                                   {3, 0.2},   {4, 0.6}, {6, 0.2},    {8, 0.3}};
  check_notes(listen(2.4, held(notes, 0.03, 0.05, pipes)), notes);
  // The registration 88 8800 000, in which the 16-foot bar is as loud as any.
  const std::vector<Partial> drawbars{{0.5, 1}, {1.5, 1}, {1, 1}, {2, 1}};
  check_notes(listen(2.4, held(notes, 0.005, 0.005, drawbars)), notes);
}

TEST_CASE("Short notes of one length begin at their edge, and are no beats", "[transcription]") {
  const double edge_s = GENERATE(0.01, 0.04);
  const std::vector<Note> notes{{0.2, 72, 0.25}, {0.7, 76, 0.25}, {1.2, 79, 0.25}, {1.7, 74, 0.25}};
  check_notes(listen(2.4, held(notes, edge_s, edge_s)), notes);
}

TEST_CASE("Pure tones are heard over the whole keyboard", "[transcription]") {
  std::vector<Note> notes;
  for (int i = 0, key = 24; key <= 108; ++i, key += 7)
    notes.push_back({0.2 + 0.5 * i, static_cast<double>(key), i % 2 == 0 ? 0.4 : 0.3});
  check_notes(listen(7, held(notes, 0.005, 0.005)), notes);
}

TEST_CASE("A recording's own A4 is named, unless one is given", "[transcription][cli]") {
  const TempFolder folder;
  folder.write("s", "C4 4\nE4 4\nG4 4\nD4 4\n");
  REQUIRE(run(folder, "beatsynth s 8 100 a.wav --a4 430 -q").status == 0);
  // The loop's bins lie an eighth of a hertz apart, and an even cluster half a bin low.
  CHECK_THAT(run(folder, "beatsynth a.wav o.wav -q").err,
             mentions("--a4 430.") || mentions("--a4 429.9"));
  CHECK(run(folder, "beatsynth a.wav o.wav --a4 430 -q").err.empty());
}

TEST_CASE("A tone that fills its file is one note, and no row of beats", "[transcription]") {
  const double seconds = GENERATE(0.2, 0.5, 1.0, 1.3);
  const double key = GENERATE(57.0, 69.0, 76.0, 90.0, 95.0, 107.0);
  check_notes(
      listen(seconds, [&](double time_s) { return std::sin(2 * pi * hz_of(key) * time_s); }),
      {{0, key}});
}

TEST_CASE("A piano's octaves and fifths are notes of their own", "[transcription]") {
  const std::vector<Note> notes{{0.2, 48, 0.6, 0.6},
                                {0.2, 60, 0.6, 0.6},
                                {1, 43, 0.6, 0.6},
                                {1, 62, 0.6, 0.6},
                                {1.8, 48, 0.6, 0.6}};
  Arrangement piece{.parts = {{.instrument = parse_instrument("piano")}}, .length_s = 3};
  for (const Note& note : notes) piece.parts[0].notes.push_back({.note = note});
  check_notes(listen(CosineBank(build_mono_table(piece))), notes);
}

TEST_CASE("Silence and noise have no notes", "[transcription]") {
  Random random(1);
  CHECK(remedy_of([&] { listen(2, [&](double) { return random.between(-1, 1); }); }) ==
        Remedy::read_as_peaks);
  const TempFolder folder;
  folder.write("silence.wav", wav_header(16'000) + std::string(16'000, '\0'));
  CHECK_THROWS_WITH(read_score(folder / "silence.wav"), mentions("no notes"));
  CHECK_THROWS_WITH(read_score(folder / "silence.wav", {.peaks = 5}, {}), mentions("silent"));
}

}  // namespace beatsynth::test

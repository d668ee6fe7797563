// Risset beats from other programs: cosines off the loop's bins, few of them, and some mistakes.
#include <algorithm>
#include <cmath>

#include "support/catch.hpp"
#include "support/hearing.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

// A tune in which each note is `cosines` cosines, 1 / `seconds` Hz apart, around its exact pitch.
struct Render {
  std::vector<Note> notes;
  double seconds;
  int cosines;
  /// The phase of all cosines at the onset. With -pi / 2, they are sines.
  double phase = 0;

  // The sum of the cosines is a Dirichlet kernel on a carrier.
  double operator()(double time_s) const {
    double sum = 0;
    for (const Note& note : notes) {
      const double after_s = time_s - note.onset_s + 1e-9;  // Off the kernel's 0 / 0.
      const double angle = pi * after_s / seconds;
      sum += note.gain * std::sin(cosines * angle) / (cosines * std::sin(angle)) *
             std::cos(2 * pi * hz_of(note.key) * after_s + phase);
    }
    return sum / 4;
  }
};

// One key for each step, where 0 is a rest.
std::vector<Note> tune(double step_s, const std::vector<double>& keys) {
  std::vector<Note> notes;
  for (int step = 0; step < std::ssize(keys); ++step) {
    if (keys[step] > 0) notes.push_back({step * step_s, keys[step]});
  }
  return notes;
}

}  // namespace

TEST_CASE("Steady tones at the edges of clusters are no notes", "[transcription]") {
  const Render render{tune(0.25, {0, 69, 65, 69, 71, 73, 71, 69, 65, 64}), 2.5, 120};
  // Cosines that were added too often beat with each other, as a row of faint pulses.
  const auto with_tones = [&](double time_s) {
    return render(time_s) + 0.01 * (std::cos(2 * pi * (hz_of(64) - 24) * time_s) +
                                    std::cos(2 * pi * (hz_of(65) - 24) * time_s));
  };
  check_notes(listen(render.seconds, with_tones), render.notes);
}

TEST_CASE("Side lobes that come across the seam are no notes", "[transcription]") {
  Render render{tune(10.0 / 17, {73, 74, 73, 74, 0, 72, 0, 73, 0, 72, 0, 73, 0, 77, 77, 73, 77}),
                10, 25};
  render.phase = GENERATE(0.0, -pi / 2);
  check_notes(listen(render.seconds, render), render.notes);
}

TEST_CASE("Even repeats are parted, though they run together", "[transcription]") {
  // They are 0.7 lobes apart, and each pitch makes another part of a cycle between them.
  Render render{tune(0.14, {0,  0,  0, 60, 0,  0, 0, 64, 64, 0,  0, 0, 67, 0,  0, 0, 69,
                            69, 69, 0, 0,  72, 0, 0, 0,  74, 74, 0, 0, 0,  62, 0, 0, 65,
                            65, 0,  0, 0,  71, 0, 0, 0,  76, 76, 0, 0, 57, 0,  0, 0}),
                7, 35};
  render.phase = GENERATE(0.0, -pi / 2);
  check_notes(listen(render.seconds, render), render.notes);
}

TEST_CASE("Beats are read where long rows of repeats hide their form", "[transcription]") {
  Render render{{}, 15, 75};
  int step = 5;
  for (const double key : {67, 65, 60, 62, 67, 65}) {
    render.notes.push_back({0.2 * step++, key == 67 ? 70.0 : 63.0});
    for (int repeat = 0; repeat < 7; ++repeat) render.notes.push_back({0.2 * step++, key});
    step += 3;
  }
  check_notes(listen(render.seconds, render), render.notes);
}

TEST_CASE("A softer part of longer beats gives its own notes", "[transcription]") {
  const Render melody{
      tune(0.5, {0, 72, 74, 76, 0, 79, 77, 76, 74, 0, 72, 76, 79, 0, 81, 79, 77, 74, 72}), 10, 200};
  Render bass{{{1.25, 48}, {3.25, 53}, {5.25, 55}, {6.75, 50}, {8.25, 45}}, 10, 25};
  for (Note& note : bass.notes) note.gain = 0.12;
  std::vector<Note> notes = melody.notes;
  for (const Note& note : bass.notes)
    notes.insert(std::ranges::lower_bound(notes, note.onset_s, {}, &Note::onset_s), note);
  check_notes(listen(10, [&](double time_s) { return melody(time_s) + bass(time_s); }), notes);
}

TEST_CASE("Soft notes between loud ones are no leftovers", "[transcription]") {
  Render render{tune(0.4, {0, 60, 64, 64, 67, 65, 65, 62, 72, 71, 69, 67}), 5, 80};
  for (const int soft : {1, 2, 4, 5, 8}) render.notes[soft].gain = 0.1;
  check_notes(listen(render.seconds, render), render.notes);
}

}  // namespace beatsynth::test

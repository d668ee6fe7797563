// The peaks of sounds whose partials are known, and what the program plays from them.
#include <sndfile.h>

#include <algorithm>
#include <cmath>
#include <complex>

#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/hearing.hpp"
#include "support/oracle.hpp"
#include "support/recordings.hpp"

namespace beatsynth::test {
namespace {

// The share of a sound's power that is a steady sine of this frequency.
double share_at(const Audio& audio, double hz) {
  std::complex<double> sum;
  double energy = 0;
  for (int i = 0; i < std::ssize(audio.samples); ++i) {
    sum += audio.samples[i] * std::polar(1.0, -2 * pi * hz * i / audio.rate_hz);
    energy += audio.samples[i] * audio.samples[i];
  }
  return 2 * std::norm(sum) / static_cast<double>(audio.samples.size()) / energy;
}

}  // namespace

TEST_CASE("Every step keeps the strongest partials, and no side lobes", "[transcription]") {
  const std::vector<Partial> partials{{311.7, 1}, {5432.1, 0.5}, {523.4, 0.1}};
  const auto signal = [&](double time_s) {
    double sum = 0;
    for (const Partial& partial : partials)
      sum += partial.amplitude * std::sin(2 * pi * partial.ratio * time_s);
    return sum;
  };
  const int count = GENERATE(2, 8);
  // Longer than a passage.
  Score score = listen(21, signal, {.peaks = count});
  CHECK(score.length_s == 21);
  // The windows of the first and the last steps hold the sound's edges.
  std::erase_if(score.notes, [](const Note& n) { return n.onset_s < 0.11 || n.onset_s > 20.91; });
  const int kept = std::min(count, 3);
  CHECK(std::ssize(score.notes) == kept * 832);
  const double loudest = std::ranges::max(score.notes, {}, &Note::gain).gain;
  for (const Partial& partial : std::span(partials).first(kept)) {
    // The promise of PeakMeter, for a window of 50 ms.
    CHECK(std::ranges::count_if(score.notes, [&](const Note& note) {
            return std::abs(hz_of(note.key) - partial.ratio) < 0.2 &&
                   std::abs(20 * std::log10(note.gain / loudest / partial.amplitude)) < 0.1;
          }) == 832);
  }
}

TEST_CASE("A steady tone comes back from its peaks at its own pitch, also after an edit",
          "[transcription][cli]") {
  const auto [command, hz] = GENERATE(table<std::string, double>(
      {{"beatsynth a.wav o.wav --peaks 5", 460},
       {"beatsynth a.wav 4 o.wav --peaks 5", 460},
       {"beatsynth a.wav o.wav --peaks 5 --transpose 7", 460 * std::exp2(7 / 12.0)},
       {"beatsynth list.csv o.wav", 460},
       {"awk -F, -v OFS=, '{ $3 = NR > 1 ? $1 + $3 : \"end\" } 1' list.csv | beatsynth - o.wav",
        460},
       {"awk -F, -v OFS=, 'NR > 1 { $2 -= 12 } 1' list.csv | beatsynth - o.wav", 230},
       {"awk -F, -v OFS=, 'NR > 1 { $1 *= 2; $3 *= 2 } 1' list.csv | beatsynth - o.wav --peaks 1",
        460}}));
  CAPTURE(command);
  const TempFolder folder;
  // Halfway between two multiples of 40 Hz, into which beats that are not joined would split it.
  folder.write("a.wav", encode(sine(460, 2), SF_FORMAT_WAV | SF_FORMAT_PCM_16));
  const Outcome outcome =
      run(folder, "beatsynth notes a.wav --peaks 5 >list.csv && " + command + " -q -r 16000");
  CHECK(outcome.err.empty());
  // The rest is the splash of the tone's two edges.
  CHECK(share_at(read_audio(folder / "o.wav"), hz) > 0.95);
}

TEST_CASE("Peaks that cannot be had are refused, or said to change nothing",
          "[transcription][cli]") {
  const TempFolder folder;
  folder.write("s", "C4 1\n");
  std::filesystem::resize_file(folder.write("long.wav", wav_header(16'000'000)), 16'000'044);
  CHECK_THAT(run(folder, "beatsynth notes s --peaks 5").err, mentions("changes nothing"));
  CHECK_THAT(run(folder, "beatsynth notes long.wav --peaks 100").err, mentions("allows 500 s"));
  CHECK_THAT(run(folder, "beatsynth s o.wav --peak 5").err, mentions("--peaks 5"));
  CHECK_THAT(run(folder, "beatsynth notes s --peak 5").err, mentions("--peaks"));
  CHECK_THAT(
      run(folder, "(echo onset,key; seq -f %g,60.5 0 0.02 2) | beatsynth - o.wav >/dev/null").err,
      mentions("looks like a list of peaks"));
  for (const std::string options : {"--peaks 0", "--peaks 101", "--peaks 5 --voices 2"})
    CHECK(run(folder, "beatsynth notes long.wav " + options).status == 2);
}

}  // namespace beatsynth::test

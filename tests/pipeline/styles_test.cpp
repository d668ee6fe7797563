// Voices with cosines, shapes and timbres of their own, partials that decay, and a score's blur.
#include <algorithm>
#include <cmath>

#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/measures.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

Piece typed_piece(const std::string& text) { return read_piece({"s", text}); }

double peak_db_of(const Signal& signal) { return 20 * std::log10(peak_of(signal.samples)); }

// The time in which the middle nine tenths of the energy pass.
double spread_s(const Signal& signal) {
  std::vector<double> passed{0};
  for (const double sample : signal.samples) passed.push_back(passed.back() + sample * sample);
  const auto frame_of = [&](double share) {
    return std::ranges::lower_bound(passed, share * passed.back());
  };
  return static_cast<double>(frame_of(0.95) - frame_of(0.05)) / signal.rate_hz;
}

}  // namespace

TEST_CASE("Each note is the sum of its own count of cosines, divided by that count", "[pipeline]") {
  const Signal heard(typed_piece("r:8 | cosines 3 | A4:8 | cosines 41 | A4 | cosines auto | A5\n"),
                     {.cosines_per_note = 101, .rate_hz = 4000});
  std::vector<double> expected(16'000);
  for (const auto& [count, centre, onset_s] :
       {std::tuple(3, 1760, 1), {41, 1760, 2}, {101, 3520, 3}}) {
    for (int bin = centre - count / 2; bin <= centre + count / 2; ++bin) {
      for (int n = 0; n < 16'000; ++n)
        expected[n] += std::cos(2 * pi * bin * (n / 4000.0 - onset_s) / 4) / count;
    }
  }
  CHECK(difference_db(heard.samples, expected) < max_error_db);
}

TEST_CASE("A plain note's peak does not depend on its cosines", "[pipeline]") {
  const std::string line =
      GENERATE("shape beat", "shape smooth", "shape hold", "shape pluck", "timbre 1:1:3");
  const std::string cosines = GENERATE("1", "2", "5", "20", "64", "65", "900");
  CAPTURE(line, cosines);
  const Signal heard(typed_piece(line + "\ncosines " + cosines + "\nr:16 C5:3 r:45\n"));
  // The model of many cosines takes the blur for a Gaussian.
  CHECK_THAT(peak_db_of(heard), WithinAbs(0, 0.3));
}

TEST_CASE("Instruments and drums melt, and keep their peak", "[pipeline]") {
  const std::string player = GENERATE("marimba\nr:32 C5:2", "piano\nr:32 C5:2",
                                      "drums\nr:32 hihat:2", "drums\nr:32 kick:2");
  CAPTURE(player);
  const Signal sharp(typed_piece("instrument " + player + " r:30\n"));
  const Signal melted(typed_piece("cosines 10\ninstrument " + player + " r:30\n"));
  // Nine tenths of a Blackman window's energy pass in 0.39 of its length, which is 6/10 of 8 s.
  CHECK_THAT(spread_s(melted), WithinAbs(1.88, 0.15));
  // Noise that lasts longer reaches higher peaks.
  CHECK_THAT(peak_db_of(melted) - peak_db_of(sharp), WithinAbs(1, 3));
}

TEST_CASE("A sample melts as far as an instrument, and keeps its level", "[pipeline]") {
  Random random(1);
  std::vector<float> burst(2205);
  for (float& sample : burst) sample = static_cast<float>(random.between(-0.3, 0.3));
  Part part{.instrument = Instrument::drums, .notes = {{{4, 36, 1}}}};
  part.patch.sample =
      std::make_shared<InstrumentSample>(InstrumentSample{"burst", 44'100, {burst}});
  const Signal sharp(Piece{{part}, 8});
  part.style.cosines_per_note = 10;
  const Signal melted(Piece{{part}, 8});
  CHECK_THAT(spread_s(melted), WithinAbs(1.88, 0.15));
  CHECK_THAT(melted.level_db(3.9, 4.1), WithinAbs(sharp.level_db(4, 4.05), 1.5));
}

TEST_CASE("A line, the mixer and the option give a voice the same shape and timbre", "[pipeline]") {
  const std::string tune = "C4:2 E4 G4:1 G4 G4 G4 r:24\n";
  const Signal by_option(typed_piece(tune),
                         {.shape = Shape::pluck, .timbre = parse_timbre("1:1,2.5:0.5")});
  const Signal by_line(typed_piece("shape pluck\ntimbre 1:1, 2.5:0.5\n" + tune));
  const Signal by_mixer(set_parts(typed_piece(tune), std::array{1},
                                  parse_part_settings("timbre=1:1,2.5:0.5,shape=pluck")));
  CHECK((by_line.samples == by_mixer.samples));
  CHECK((by_line.samples == by_option.samples));
}

TEST_CASE("A partial falls by 60 dB in its own seconds, at its ratio plus its offset",
          "[pipeline]") {
  const Piece piece = typed_piece("r:4 A4:4 r:56\n");
  const Signal rung(piece, {.timbre = parse_timbre("2-7Hz:1:3")});
  CHECK_THAT(rung.level_db(1.1, 1.3) - rung.level_db(2.1, 2.3), WithinAbs(20, 0.05));
  CHECK_THAT(rung.pitch_hz(0.6, 2), WithinAbs(873, 0.01));

  const Signal held(piece, {.shape = Shape::hold, .timbre = parse_timbre("1:1:3s")});
  CHECK_THAT(held.level_db(0.6, 0.7) - held.level_db(0.8, 0.9), WithinAbs(4, 0.05));
  CHECK(held.level_db(1.1, 1.3) < -70);
}

TEST_CASE("Risset's bell is the sum of his eleven decaying cosines", "[pipeline]") {
  const Signal heard(typed_piece("r:8 A4:8 r:304\n"),
                     {.rate_hz = 8000, .timbre = parse_timbre("risset-bell")});
  const std::array hz{246.4, 247.4,  404.8,  406.5,  523.6, 748.0,
                      880.0, 1205.6, 1320.0, 1654.4, 1790.8};
  const std::array amplitudes{1.0, 0.67, 1.0, 1.8, 2.67, 1.67, 1.46, 1.33, 1.33, 1.0, 1.33};
  const std::array durations{1.0, 0.9, 0.65, 0.55, 0.325, 0.35, 0.25, 0.2, 0.15, 0.1, 0.075};
  std::vector<double> expected(80'000);
  for (std::size_t n = 0; n < expected.size(); ++n) {
    const double age_s = 0.5 + static_cast<double>(n) / 8000;
    for (std::size_t i = 0; i < hz.size(); ++i)
      expected[n] += amplitudes[i] * std::pow(1e-3, age_s / (20 * durations[i])) *
                     std::cos(2 * pi * hz[i] * age_s);
  }
  // Each partial is raised by the little that it falls during its attack.
  CHECK(difference_db(heard.between(1.5, 11.5), expected) < -35);
}

TEST_CASE("Melted, ringing and blurred notes that play once start and end in silence",
          "[pipeline]") {
  const auto [lines, blur_s] = GENERATE(
      std::pair("cosines 6\n", 0.0), std::pair("timbre 1:1:2\n", 0.0),
      std::pair("instrument piano\ncosines 9\n", 0.0), std::pair("instrument marimba\n", 0.7));
  CAPTURE(lines);
  const Signal heard(
      typed_piece(std::string("voice\ncosines 201\nA5:4\nvoice\n") + lines + "r:12 C4:4\n"),
      {.rate_hz = 8000, .once = true, .blur_s = blur_s});
  const std::span<const double> samples = heard.samples;
  CHECK(std::max(peak_of(samples.first(20)), peak_of(samples.last(20))) < 1e-3 * peak_of(samples));
  if (blur_s == 0) CHECK(peak_db_of(heard) > -0.2);
}

TEST_CASE("An intro with a blur and melted voices is the start of the piece played on",
          "[pipeline]") {
  const auto score = [](int cosines, int laps) {
    return typed_piece("shape smooth\ncosines " + std::to_string(cosines) +
                       "\nr:16 G4:16\n|: C5:8 E5 :| x" + std::to_string(laps) + "\n");
  };
  const SynthesisOptions options{.rate_hz = 8000, .blur_s = 0.4};
  const Performance with_loop(with_intro(score(40, 2), {4, 6}), options);
  // Twelve laps take 28 s, in which 560 cosines are as wide as 40 in one lap.
  const Signal played_on(score(560, 12), options);
  const Signal heard(with_loop);
  // The taper is one bin wider than its cluster, which in the short loop is 2.5%.
  CHECK(difference_db(heard.between(1, 6.25), played_on.between(1, 6.25)) < -28);
}

TEST_CASE("Stems add up to a mix that is blurred and keeps few cosines", "[pipeline]") {
  const Piece piece =
      typed_piece("voice\ncosines 30\nC4:4 E4\nvoice\ninstrument flute\nE4:2 G4 C5:4\n");
  const SynthesisOptions options{.rate_hz = 8000, .blur_s = 0.2, .kept_cosines = 60};
  const Performance mix(piece, options);
  REQUIRE(mix.table().size() == 60);
  std::vector<double> sum(8000);
  for (const Stem& stem : stems_of(piece, options, "", ".wav"))
    std::ranges::transform(sum, Signal(*stem.make({})).samples, sum.begin(), std::plus{});
  CHECK(difference_db(sum, Signal(mix).samples) < -100);
  CHECK_THROWS_AS(synthesize(piece, {.once = true, .kept_cosines = 60}), OptionError);
}

TEST_CASE("Wrong cosines, shapes and timbres name their line, and titles stay titles",
          "[pipeline]") {
  CHECK_THROWS_WITH(typed_piece("C4:4\ncosines 2.5\n"),
                    mentions("s:2") && mentions("whole number"));
  CHECK_THROWS_WITH(typed_piece("C4:4\nshape smoth\n"), mentions("s:2") && mentions("smooth"));
  CHECK_THROWS_WITH(typed_piece("C4:4\ntimbre 1:1:2:3\n"), mentions("not a timbre"));
  CHECK_THROWS_WITH(typed_piece("C4:4\ncosnes 5\n"), mentions("cosines"));
  CHECK(typed_piece("Shape of my heart\nC4 4\n").title == "Shape of my heart");

  std::string many;
  for (int count = 1; count <= 1001; ++count)
    many += "cosines " + std::to_string(count) + "\nC4:1\n";
  CHECK_THROWS_WITH(synthesize(typed_piece(many)), mentions("limit of 1000"));
}

TEST_CASE("A score's timbre may be a file in its folder, and a part's may have colons",
          "[pipeline]") {
  const TempFolder folder;
  folder.write("odd.json", R"({"partials": [{"number": 3, "level_db": 0}]})");
  folder.write("own.txt", "timbre odd.json\nA3:8\n");
  folder.write("outside.txt", "A3:8\ntimbre ../odd.json\nA3\n");
  CHECK_THAT(run(folder, "beatsynth table own.txt 1 1").out, mentions("660.000000"));
  CHECK_THAT(run(folder, "beatsynth table own.txt 1 --part 1:timbre=2:1,5+1Hz:1,cosines=1").out,
             mentions("There are 2 ") && mentions("440.000000") && mentions("1101.000000"));
  CHECK_THAT(run(folder, "beatsynth table outside.txt").err,
             mentions("outside the score's folder"));
  CHECK_THAT(run(folder, "beatsynth own.txt o.wav --report odd.json").err,
             mentions("replace the input"));
  CHECK_THAT(run(folder, "beatsynth table own.txt --timbre saw").err, mentions("changes nothing"));
}

}  // namespace beatsynth::test

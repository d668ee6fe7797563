// Pictures show the real envelope, keep text as text, and stay small.
#include <cmath>
#include <numbers>

#include "music/notes.hpp"
#include "plot/plots.hpp"
#include "plot/table_panels.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {

TEST_CASE("The plotted envelope of a beat is the Dirichlet kernel", "[plot]") {
  const auto envelope =
      envelope_of(synthesize({{{.notes = {{{1, 69, 1, 1}}}}}, 4}, {.cosines_per_note = 5}), 1000);
  for (int column = 1; column < 1000; column += 7) {
    const double angle = std::numbers::pi * (column / 1000.0 - 0.25);
    // A column shows its largest value, and the kernel changes by up to 0.0172 in half a column.
    CHECK_THAT(envelope[column], WithinAbs(std::abs(std::sin(5 * angle) / std::sin(angle)), 0.018));
  }
}

TEST_CASE("A title stays text, whatever its bytes", "[plot]") {
  CHECK_THAT(Svg(100, "R&B <b>\x01\xE9", "").finish(),
             mentions(">R&#38;B &#60;b&#62;\uFFFD\u00E9<"));
}

TEST_CASE("A symphony's picture stays under 2 MB", "[plot]") {
  Random random(1);
  Score score{{}, 100};
  for (int i = 0; i < 100'000; ++i)
    score.notes.push_back({random.between(0, 100), std::round(random.between(21, 108)), 1, 1});
  const Piece piece = plain_piece(score.notes, score.length_s);
  const SynthesisOptions options{.seconds = 100, .cosines_per_note = 20};
  CHECK(plot_piece("", piece, options, synthesize(piece, options)).size() < 2'000'000);
}

TEST_CASE("A band's picture names its parts and drums, and stays under 2 MB", "[plot]") {
  Random random(1);
  Piece band{{}, 100};
  for (const char* name : {"plain", "drums", "oboe", "harp", "tuba"}) {
    Part& part = band.parts.emplace_back();
    part.instrument = parse_instrument(name);
    for (int i = 0; i < 3000; ++i)
      part.notes.push_back(
          {.note = {random.between(0, 100), std::round(random.between(30, 87)), 0.1}});
  }
  const std::string picture = plot_piece("", band, {.seconds = 100, .cosines_per_note = 2000},
                                         mono_table(random_table(1, make_timing(100), 9)));
  CHECK(picture.size() < 2'000'000);
  CHECK_THAT(picture, mentions(">oboe<") && mentions(">cowbell<") && !mentions("nan"));
  for (std::size_t part = 1; part <= band.parts.size(); ++part)
    CHECK_THAT(picture, mentions("<path fill=\"" + std::string(palette[part])));
}

TEST_CASE("Every command with a picture labels its axes with units", "[plot]") {
  const TempFolder folder;
  folder.write("t", "100 1 0\n");
  folder.write("s", "A4 1\n");
  REQUIRE(run(folder, "beatsynth tone 220 0.5 r.wav -q --timbre saw").status == 0);
  for (const std::string job :
       {"s 1 9 o.wav", "s 1 9 o.wav --stereo", "s 1 auto o.wav --ensemble --stereo",
        "render t 1 o.wav --stereo", "render t 1 o.wav", "tone A4 0.1 o.wav --jitter sync",
        "grating 99 1 o.wav", "shepard 0.1 o.wav", "invariant 1 o.wav", "analyze r.wav"}) {
    CAPTURE(job);
    CHECK(run(folder, "rm -f p.svg; beatsynth " + job + " --plot p.svg").status == 0);
    const std::string picture = read_bytes(folder / "p.svg");
    CHECK_THAT(picture, (mentions("Time (s)") || mentions("Time (ms)")) && !mentions("nan"));
  }
}

TEST_CASE("The close-up is centred on the peak, however short that is", "[plot]") {
  // These cosines line up only at 1,001.5 s, late in a column, and there for under a second.
  Table table(make_timing(2000, 8000), 1);
  for (int bin = 2'000'000; bin < 2'004'000; ++bin)
    table.append(bin, {std::polar(1.0, -2 * std::numbers::pi * bin * 1001.5 / 2000)});
  CHECK_THAT(plot_sound("", Bank(table)), mentions("Time after 1001.48"));
}

TEST_CASE("A band's lanes are as blurred as its sound", "[plot]") {
  const Piece piece{{{.instrument = parse_instrument("marimba"), .notes = {{{1, 69, 0.1}}}}}, 4};
  for (const std::int64_t cosines : {1, 4, 12, 40}) {
    const SynthesisOptions options{.seconds = 4, .cosines_per_note = cosines, .rate_hz = 1200};
    const std::vector<double> heard = envelope_of(synthesize(piece, options), 400);
    const std::vector<LanePoint> lane = lanes_of(piece, options, 400, {}).points.begin()->second;
    double worst = 0;
    for (int column = 0; column < 400; ++column)
      worst =
          std::max(worst, std::abs(lane[column].level - heard[column] / std::ranges::max(heard)));
    CAPTURE(cosines);
    CHECK(worst < 0.1);  // The lane follows the level of all partials, and only one is heard.
  }
}

}  // namespace beatsynth::test

// Ranges of bars that make a steady loop. A quarter note lasts a second in ABC, and half of one in
// MIDI.
#include "beatsynth/reading.hpp"
#include "support/catch.hpp"
#include "support/midi.hpp"
#include "support/near.hpp"
#include "support/oracle.hpp"
#include "support/sheet.hpp"

namespace beatsynth::test {
namespace {

std::vector<double> ends_of(TimeRange range) { return {range.start_s, range.end_s}; }

Piece tune_in_two(const std::string& body) { return Played(abc_tune(body, "M:2/4\n")).piece; }

Piece song_of(const smf::Events& track, const ReadOptions& options = {}) {
  const std::string bytes = smf::song({track + smf::control(12, 1, 0)});
  return read_piece({"s", bytes}, options);
}

}  // namespace

TEST_CASE("The bars that sound are whole, and a slight overhang adds none", "[bars]") {
  using namespace smf;
  CHECK(ends_of(sounding_bars(song_of(note(2.5, 60) + note(5, 62, 0.75)))) == Near{2, 6});
  CHECK(ends_of(sounding_bars(song_of(note(1.98, 60, 4.04)))) == Near{2, 6});
  CHECK(ends_of(sounding_bars(song_of(note(1.9, 60, 4.2)))) == Near{0, 8});
  // A stroke on the bar line starts a bar, however short it is.
  CHECK(ends_of(sounding_bars(song_of(note(2, 60) + note(6, 60, 0.001)))) == Near{2, 8});
  CHECK(ends_of(sounding_bars(song_of(note(2, 60) + note(5.99, 60, 0.1)))) == Near{2, 8});
  CHECK(ends_of(sounding_bars(song_of(note(4, 60, 0)))) == Near{4, 6});
}

TEST_CASE("An excerpt of the bars that sound loses no note", "[bars]") {
  Random random(3);
  for (int trial = 0; trial < 200; ++trial) {
    Piece piece{{Part{}}, 20};
    piece.tempo.emplace(0.5);
    for (int i = 0; i < 2; ++i) {
      const double onset_s = 2 * std::round(random.between(1, 6)) + random.between(-0.05, 0.05);
      piece.parts[0].notes.push_back({{onset_s, 60, std::exp2(random.between(-9, 1))}});
    }
    const Piece loop = excerpt(piece, sounding_bars(piece));
    REQUIRE(count_notes(loop) == 2);
    REQUIRE(!stumbles(loop));
  }
}

TEST_CASE("A loop with a pickup keeps its metre", "[bars]") {
  CHECK(ends_of(sounding_bars(tune_in_two("G|c d|e f|g\n"))) == Near{0, 6});
  CHECK(ends_of(sounding_bars(tune_in_two("G|c d|e f|g z|\n"))) == Near{0, 6});
  CHECK(ends_of(sounding_bars(tune_in_two("G|c d|e f|g2|\n"))) == Near{0, 8});
  CHECK(!stumbles(tune_in_two("G|c d|e f|g\n")));
  CHECK(stumbles(tune_in_two("G|c d|e f|g2|\n")));

  // A short last bar is filled up, unless the pickup does that.
  const Piece tune = tune_in_two("G|c d|e f|g\n");
  CHECK(ends_of(tune.bars(0, 3)) == Near{0, 6});
  CHECK(ends_of(tune.bars(1, 3)) == Near{1, 7});
  CHECK(tune.last_bar() == 3);
}

TEST_CASE("Bars count as they are played", "[bars]") {
  const Piece tune = tune_in_two("|:c d|e f:|[M:3/4][Q:1/4=120]g a b|c'3|\n");
  CHECK(tune.last_bar() == 6);
  const Piece own_tempo =
      Played(abc_tune("|:c d|e f:|[M:3/4][Q:1/4=120]g a b|c'3|\n", "M:2/4\nQ:1/4=60\n"), {}).piece;
  CHECK(ends_of(own_tempo.bars(4, 5)) == Near{6, 9.5});
}

TEST_CASE("The first downbeat follows a pickup or a cut", "[bars]") {
  const Piece tune = tune_in_two("G|c d|e f|g\n");
  CHECK(first_downbeat_s(tune) == 1);
  CHECK(first_downbeat_s(excerpt(tune, tune.bars(2, 3))) == 0);
  CHECK(first_downbeat_s(excerpt(tune, {1.5, 5})) == 1.5);
  CHECK(!first_downbeat_s(excerpt(tune, {1.5, 2.5})));
}

TEST_CASE("Times in seconds have bars only at a given tempo", "[bars]") {
  const Input list("s", "onset_s,key,duration_s\n0,60,1\n5,62,1\n");
  CHECK(remedy_of([&] { return sounding_bars(read_piece(list)); }) == Remedy::count_bars);
  const Piece counted = read_piece(list, {.tempo_bpm = 60, .counts_bars = true});
  CHECK(ends_of(sounding_bars(counted)) == Near{0, 8});
}

TEST_CASE("No length depends on the choice of channels", "[bars]") {
  using namespace smf;
  const Events band =
      note(3, 60) + note(0.5, 36, 0.1, 10) + note(6.5, 38, 0.1, 10) + control(30, 1, 0);
  const auto channels =
      GENERATE(std::optional<MidiChannels>(), MidiChannels(1), MidiChannels(1 << 9));
  const Piece piece = song_of(band, {.channels = channels});
  CHECK_THAT(piece.length_s, WithinAbs(6.6, 1e-9));
  CHECK(ends_of(sounding_bars(piece)) == Near{0, 8});
  if (channels) CHECK(ends_of(trimmed_range(piece)) == Near{0.5, 6.6});
}

}  // namespace beatsynth::test

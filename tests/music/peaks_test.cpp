// Lists of spectral peaks, against worked examples.
#include "music/peaks.hpp"

#include "music/notes.hpp"
#include "support/catch.hpp"

namespace beatsynth::test {

TEST_CASE("Only short notes between the keys are peaks, unless peaks are expected", "[music]") {
  const auto list = [](double key, double duration_s) {
    return plain_piece(std::array{Note{0, key, duration_s}}, 1);
  };
  CHECK(is_peak_list(list(60.3, 0.025), false));
  CHECK(is_peak_list(list(60.3, 0.025), true));
  for (const bool expected : {false, true}) {
    CHECK(is_peak_list(list(60, 0.025), expected) == expected);
    CHECK(is_peak_list(list(60.3, 0.05), expected) == expected);
    CHECK_FALSE(is_peak_list(list(60, 0.05), expected));
  }
}

TEST_CASE("The loudest peaks of each step stay, in their parts", "[music]") {
  Piece piece{{{.notes = {{{0.05, 60, 0.025, 0.2}}, {{0.075, 62, 0.025, 0.1}}}, .pan = Curve(0.3)},
               {.notes = {{{0.05, 61, 0.025, 0.9}}}}},
              1};
  keep_loudest_peaks(piece, 1);
  const std::vector<ListedNote> list = list_notes(piece);
  REQUIRE(list.size() == 2);
  CHECK(list[0].note.key == 61);
  CHECK(list[1].pan == 0.3);
  CHECK(cosines_for_peaks(piece) == 80);
}

TEST_CASE("A peak starts whole cycles after the one that it continues", "[music]") {
  // At 110 Hz a step is 2.75 cycles. The octave continues nothing.
  Piece piece = plain_piece(
      std::vector<Note>{{0, 45, 0.025}, {0.025, 45, 0.025}, {0.025, 57, 0.025}, {0.05, 45, 0.025}},
      1);
  join_peaks(piece, 1, 440);
  const std::vector<PlayedNote>& notes = piece.parts[0].notes;
  CHECK_THAT(notes[1].note.onset_s, WithinAbs(3 / 110.0, 1e-12));
  CHECK(notes[2].note.onset_s == 0.025);
  CHECK_THAT(std::abs(notes[3].note.onset_s - 0.05), WithinAbs(0.5 / 110, 1e-12));
}

}  // namespace beatsynth::test

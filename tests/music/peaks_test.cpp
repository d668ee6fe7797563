// Lists of spectral peaks, against worked examples.
#include "music/peaks.hpp"

#include "support/catch.hpp"

namespace beatsynth::test {

TEST_CASE("Only short notes between the keys are peaks, unless peaks are expected", "[music]") {
  const auto list = [](double key, double duration_s) { return Score{{{0, key, duration_s}}, 1}; };
  CHECK(is_peak_list(list(60.3, 0.025), false));
  CHECK(is_peak_list(list(60.3, 0.025), true));
  for (const bool expected : {false, true}) {
    CHECK(is_peak_list(list(60, 0.025), expected) == expected);
    CHECK(is_peak_list(list(60.3, 0.05), expected) == expected);
    CHECK_FALSE(is_peak_list(list(60, 0.05), expected));
  }
}

TEST_CASE("The loudest peaks of each step stay, with their seats", "[music]") {
  SeatedScore list{{{{0.05, 60, 0.025, 0.2}, {0.05, 61, 0.025, 0.9}, {0.075, 62, 0.025, 0.1}}, 1},
                   {{.pan = 0.1}, {.pan = 0.2}, {.pan = 0.3}}};
  keep_loudest_peaks(list, 1);
  REQUIRE(list.score.notes.size() == 2);
  CHECK(list.score.notes[0].key == 61);
  CHECK(list.seats[1].pan == 0.3);
  CHECK(cosines_for_peaks(list.score) == 80);
}

TEST_CASE("A peak starts whole cycles after the one that it continues", "[music]") {
  // At 110 Hz a step is 2.75 cycles. The octave continues nothing.
  Score score{{{0, 45, 0.025}, {0.025, 45, 0.025}, {0.025, 57, 0.025}, {0.05, 45, 0.025}}, 1};
  join_peaks(score, 1, 440);
  CHECK_THAT(score.notes[1].onset_s, WithinAbs(3 / 110.0, 1e-12));
  CHECK(score.notes[2].onset_s == 0.025);
  CHECK_THAT(std::abs(score.notes[3].onset_s - 0.05), WithinAbs(0.5 / 110, 1e-12));
}

}  // namespace beatsynth::test

// Scala files, against the frequencies that their ratios and cents give.
#include <cmath>

#include "base/format.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/midi.hpp"
#include "support/near.hpp"
#include "support/sheet.hpp"

namespace beatsynth::test {
namespace {

const std::string just_scale = "! just.scl\n\n 7\n9/8\n5/4 E\n4 / 3\n3/2!fifth\n5/3\n15/8\n2\n";
// Keys 24 to 96, with A4 at 440 Hz. The last of the twelve, B, is left out.
const std::string white_keys_map = "12\n24\n96\n60\n69\n440.\n7\n!\n0\nx\n1\nX\n2\n3\nx\n4\nx\n5\n";

Played retuned(const std::string& score, const std::string& scale, const std::string& map = "",
               double transpose = 0) {
  const TempFolder folder;
  ReadOptions options{.transpose = transpose, .tuning = folder.write("t.scl", scale)};
  if (!map.empty()) options.keymap = folder.write("m.kbm", map);
  return Played(score, options);
}

std::string score_of_keys(const std::vector<double>& keys) {
  std::string score = "key,length\n";
  for (const double key : keys) score += formatted("{},1\n", key);
  return score;
}

std::vector<double> ratios_to(double hz, const Played& played) {
  std::vector<double> ratios = played.keys;
  for (double& key : ratios) key = 440 * std::exp2((key - 69) / 12) / hz;
  return ratios;
}

}  // namespace

TEST_CASE("Without a map each key is a degree, from middle C", "[score]") {
  // The frequency has four decimals.
  CHECK(ratios_to(261.6256, retuned(score_of_keys({52, 59, 60, 61, 63, 67, 71}), just_scale)) ==
        Near{15.0 / 32, 15.0 / 16, 1, 9.0 / 8, 4.0 / 3, 2, 3}.within(1e-6));
  CHECK(retuned(score_of_keys({57, 59, 61, 62, 61.25}), "odd\r\n2\r\n-30. cents\r\n1900.0\r\n")
            .keys == Near{21.7, 40.7, 59.7, 79, 59.95});
}

TEST_CASE("A map places the degrees, and unmapped keys are left out with a warning", "[score]") {
  const Played played =
      retuned(score_of_keys({48, 60, 61, 64, 69, 71, 79}), just_scale, white_keys_map);
  CHECK(ratios_to(264, played) == Near{0.5, 1, 1.25, 5.0 / 3, 3});
  CHECK_THAT(played.warnings, mentions("left out 2 notes on keys that the keyboard map leaves"));
  CHECK(retuned(score_of_keys({23, 97}), just_scale, white_keys_map).keys == Near{23, 97});

  const std::string linear = "0\n0\n127\n60\n62\n500\n0\n";
  CHECK(ratios_to(400, retuned(score_of_keys({60, 67}), just_scale, linear)) == Near{1, 2});
  const std::string wide = "2\n0\n127\n60\n60\n100\n14\n0\n-3\n";
  CHECK(ratios_to(100, retuned(score_of_keys({61, 62}), just_scale, wide)) == Near{0.75, 4});
}

TEST_CASE("A tuning follows the transposition, and spares drums and bends", "[score]") {
  const std::string quarter_tones = "\n1\n50.\n";
  CHECK(retuned("C4 1\ninstrument drums\nsnare 1\n", quarter_tones, "", 4).keys == Near{62, 38});
  CHECK(retuned(smf::song({smf::bend(0, -1) + smf::note(0, 64)}), quarter_tones).keys == Near{60});
  const TempFolder folder;
  const ReadOptions all_channels{
      .transpose = 1, .tuning = folder.write("t", quarter_tones), .channels = MidiChannels().set()};
  const Played plain(smf::song({smf::note(0, 63) + smf::note(1, 38, 1, 10)}), all_channels, false);
  CHECK(plain.keys == Near{62, 39});
  CHECK(plain.instruments == Near{0, 0});
  CHECK(retuned(abc_tune("E"), quarter_tones).keys == Near{62});
  CHECK_THAT(retuned(score_of_keys({60, 90}), "\n1\n2\n").warnings, mentions("past the limit"));
}

TEST_CASE("A broken scale or map is refused with its line", "[score]") {
  for (const char* scale :
       {"a\n2\n3/2\n", "a\n1\n-3/2\n", "a\n1\n3/0\n", "a\n1\n701,955\n", "a\n1\nfifth\n",
        "a\n1\n7\\12\n", "a\n1\n1.2e3\n", "a\n1\n3/2.5\n", "!\na\n0\n", "!\na\n999999999\n"})
    CHECK_THAT(retuned("C4 1\n", scale).error, mentions("t.scl:3: "));
  CHECK_THAT(retuned("C4 1\n", "a\n0\n").error, mentions("no pitches beside its 1/1"));
  CHECK_THAT(retuned("C4 1\n", "a\n1\n3/2\n2/1\n").warnings, mentions("t.scl:4: the count says 1"));
  CHECK_THAT(retuned("C4 1\n", just_scale, "2\n0\n127\n60\n61\n440\n7\n0\nx\n").error,
             mentions("m.kbm:5: the reference key 61 is unmapped"));
  CHECK_THAT(retuned("C4 1\n", just_scale, "0\n0\n127\n60\n60\n").error,
             mentions("ends before the reference frequency"));
  CHECK_THAT(Played("C4 1\n", {.keymap = "m.kbm"}).error, mentions("needs a tuning"));
}

TEST_CASE("The bundled meantone has pure major thirds", "[score]") {
  const std::string scale = read_bytes(BEATSYNTH_ROOT "/scores/meantone.scl");
  for (const double root : {60, 62, 63, 64, 65, 67, 69, 70}) {
    const std::vector<double> pair = ratios_to(1, retuned(score_of_keys({root, root + 4}), scale));
    CHECK_THAT(pair.at(1) / pair.at(0), WithinAbs(1.25, 1e-7));  // Its cents have five decimals.
  }
}

}  // namespace beatsynth::test

// Tempo words, fermatas, swing and the seam, against times that are worked out by hand.
#include <cmath>

#include "support/catch.hpp"
#include "support/near.hpp"
#include "support/sheet.hpp"

namespace beatsynth::test {
namespace {

// The tempo of each whole note, in quarter notes a minute.
std::vector<double> bar_tempos(const std::string& body, std::optional<double> first_bpm = {}) {
  std::vector<double> tempos = performed(abc_tune(body), first_bpm).durations;
  for (double& tempo : tempos) tempo = 240 / tempo;
  return tempos;
}

double tempo_of(const std::string& words) {
  return 60 / performed(xml::partwise({{{xml::words(words) + xml::note("C4")}}}), {}).length_s;
}

double dance_bar_s(const std::string& dance, const std::string& metre) {
  return performed(abc_tune("\"C\"Z|", "R:" + dance + "\nM:" + metre + "\n"), {}).length_s;
}

Played looped(const std::string& body, std::optional<std::int64_t> last_bar = {}) {
  return Played(abc_tune(body), {.tempo_bpm = 60, .last_bar = last_bar, .perform = true});
}

/// A beat's length grows evenly to 4/3, so its mean is 7/6.
constexpr double ritardando_factor = 7.0 / 6;

}  // namespace

TEST_CASE("Words set the tempo in four languages", "[perform]") {
  const auto [words, bpm] = GENERATE(table<std::string, double>({
      {"Grave", 35},
      {"ADAGIO.", 71},
      {"Allegro con brio", 144},
      {"Langsam", 52.5},
      {"Mäßig", 84},
      {"Modéré", 104},
      {"Lively", 132},
      {"Tempo di Valse", 144},
      {"Maestoso", 76},
      // The geometric mean, and 104 * (bpm / 104) ^ power, to half a beat.
      {"Allegro moderato", 128},
      {"Sehr langsam", 47.5},
      {"Assez lent", 69},
      {"Nicht zu schnell", 114.5},
      {"Allegro ma non troppo", 126.5},
      {"Nicht schnell", 94.5},
      {"Largo, poco rubato", 50},
      {"In langsamer Bewegung", 52.5},
      {"Lebhaftes Tempo", 132},
      {"Leise und ziemlich langsam", 69},
      // These say nothing about the tempo.
      {"dolce", 120},
      {"slow bow", 120},
      {"ne ralentissez pas", 120},
      {"fast zu ernst", 120},
      {"on the G string.", 120},
      {"senza rit.", 120},
      {"This song is slow only in the second edition, which has other words too", 120},
  }));
  INFO(words);
  CHECK(tempo_of(words) == Near{bpm});
}

TEST_CASE("A number wins over its word, and comes back with it", "[perform]") {
  CHECK(bar_tempos("[Q:\"Andante\" 1/4=60]A4|\"^Presto\"A4|\"^Andante\"A4|") == Near{60, 187, 60});
  CHECK(bar_tempos("A4|\"^Presto\"A4|[Q:\"Tr\\`es lent\"]A4|") == Near{120, 187, 47.5});
  CHECK(bar_tempos("[Q:1/4=80]A4|\"^maestoso\"A4|") == Near{80, 80});
  CHECK(performed(abc_tune("A2|[Q:1/4=60]A2|", "M:2/4\nQ:\"Largo\"\n"), {}).durations ==
        Near{2.4, 2});
  CHECK(performed(abc_tune("A|\"^Largo\"A4|"), {}).durations == Near{1.2, 4.8});
}

TEST_CASE("A given tempo is the first, and the others keep their ratios", "[perform]") {
  CHECK(performed(abc_tune("A", "Q:\"Dreamily\"\n")).warnings.empty());
  CHECK(bar_tempos("[Q:1/4=80]A4|[Q:1/4=120]A4|\"^Largo\"A4|\"^Tempo I\"A4|", 40) ==
        Near{40, 60, 25, 40});
  CHECK(performed(abc_tune("P:A\nQ:1/4=60\nA\nP:B\nQ:1/4=30\nB", "P:BA\n"), 60).durations ==
        Near{1, 0.5});
}

TEST_CASE("A tempo returns from a ritardando, or else from a step", "[perform]") {
  const double slowed = 60 / ritardando_factor;
  CHECK(bar_tempos("A4|\"^rit.\"A4|\"^a tempo\"A4|", 60) == Near{60, slowed, 60});
  CHECK(bar_tempos("A4|\"^pi\\`u mosso\"A4|\"^rall.\"A4|\"^a tempo\"A4|\"^a tempo\"A4|", 60) ==
        Near{60, 69, 69 / ritardando_factor, 69, 60});
  CHECK(bar_tempos("A4|\"^ritenuto\"A4|\"^langsamer\"A4|\"^1er Mouvement\"A4|", 60) ==
        Near{60, 51, 60 / 1.15, 60});
  CHECK(bar_tempos("\"^accel.\"A4|\"^im Tempo\"A4|", 60) == Near{120 / (1 + 1 / 1.33), 60});
}

TEST_CASE("A change of tempo is found in phrases, and its degree beside it", "[perform]") {
  const auto second_bar = [](const std::string& words) {
    return bar_tempos("[Q:1/4=60]A4|\"^" + words + R"("A4|"^a tempo"A4|)")[1];
  };
  for (const char* words :
       {"slow down", "ri - tar - dan - do", "langsamer werdend", "molto cresc. e rit."})
    CHECK(second_bar(words) == Near{60 / ritardando_factor});
  CHECK(second_bar("cresc. molto e poco rit.") == Near{120 / (1 + std::pow(0.75, -0.5))});
  CHECK(second_bar("rit. molto") == Near{120 / (1 + std::pow(0.75, -1.75))});
  CHECK(second_bar("doppelt so schnell") == Near{120});
  CHECK(second_bar("Meno") == Near{60 / 1.15});
  CHECK(second_bar("la main gauche lentement") == Near{60});
  CHECK(bar_tempos("A4|\"^Adagio\"A4|\"^Im ersten Zeitmass\"A4|") == Near{120, 71, 120});
  CHECK(bar_tempos("[Q:1/4=60]\"^rit.\"A4|") == Near{60 / ritardando_factor});
  CHECK(bar_tempos("|:A4|1\"^rit.\"A4:|2A4|", 60) == Near{60, 60 / ritardando_factor, 60, 60});
}

TEST_CASE("A ritardando that no mark ends lasts two bars, or as long as its dashes", "[perform]") {
  CHECK(performed(abc_tune("\"^rit.\"A4|A4|A4|A4|A4|")).durations == Near{13.0 / 3, 5, 4, 4, 4});
  const std::string bar = xml::note("C4", 4);
  const std::string start = xml::direction("<words>rit.</words><dashes type='start'/>");
  const std::string stop = xml::direction("<dashes type='stop'/>");
  CHECK(performed(xml::partwise({{{start + bar + stop, bar, bar, bar}}})).durations ==
        Near{4 * ritardando_factor, 4, 4, 4});
}

TEST_CASE("The same word in two voices counts once, and again in a repeat", "[perform]") {
  const Played two =
      performed(abc_tune("V:1\n\"^rit.\"A4|\"^a tempo\"A4|\nV:2\nz \"^rit.\"z3|z4|"));
  CHECK(two.durations == Near{4 * ritardando_factor, 4});
  CHECK(bar_tempos("|:A4|\"^rit.\"A4:|", 60) ==
        Near{60, 60 / ritardando_factor, 60, 60 / ritardando_factor});
}

TEST_CASE("A dance has its usual pace in any of its metres", "[perform]") {
  CHECK(dance_bar_s("reel", "C|") == Near{2 * 60.0 / 105});
  CHECK(dance_bar_s("Reel", "2/4") == Near{2 * 60.0 / 105});
  CHECK(dance_bar_s("double jig", "6/8") == Near{2 * 60.0 / 115});
  CHECK(dance_bar_s("slip jig", "9/8") == Near{3 * 60.0 / 115});
  CHECK(dance_bar_s("waltz", "3/4") == Near{3 * 60.0 / 144});
  CHECK(dance_bar_s("march", "4/4") == Near{4 * 60.0 / 112});
  CHECK(dance_bar_s("song", "4/4") == Near{2});
  CHECK(performed(abc_tune("A", "R:reel\nQ:1/4=30\n"), {}).length_s == Near{2});
  CHECK(performed(abc_tune("A", "R:reel\nQ:\"Largo\"\n"), {}).length_s == Near{1.2});
}

TEST_CASE("Swing delays even pairs, from the bar line, and no other rhythm", "[perform]") {
  const std::string hornpipe = "R:hornpipe\nM:4/4\n";
  CHECK(performed(abc_tune("A/|B/c/ d/>e/ (3f/g/a/ b/4a/4g/|A4|", hornpipe)).onsets ==
        Near{1.0 / 6, 0.5, 7.0 / 6, 1.5, 2.25, 2.5, 17.0 / 6, 19.0 / 6, 3.5, 3.75, 4, 4.5});
  CHECK(performed(abc_tune("A/4B/4c/|", "R:hornpipe\nM:2/4\n")).onsets == Near{0, 1.0 / 3, 0.5});
  const Played words = performed(abc_tune(R"("^Swing"A/B/ z3|"^straight"A/B/)"));
  CHECK(words.onsets == Near{0, 0.6, 4, 4.5});
  CHECK(words.durations == Near{0.6, 0.4, 0.5, 0.5});

  const std::string swing =
      xml::tag("sound", xml::tag("swing", xml::tag("first", 3) + xml::tag("second", 1)));
  CHECK(
      performed(xml::partwise({{{swing + xml::note("C4", 0.5) + xml::note("D4", 0.5)}}})).onsets ==
      Near{0, 0.75});
  // No pickup is played before the start.
  const std::string rush =
      xml::tag("sound", xml::tag("swing", xml::tag("first", 1) + xml::tag("second", 3)));
  CHECK(performed(xml::partwise({{{rush + xml::note("C4", 0.5), xml::note("D4", 4)}}})).onsets ==
        Near{0, 0.5});
}

TEST_CASE("At a fermata all voices wait together, after the last note under it", "[perform]") {
  const Played played = performed(abc_tune("V:1\nHA2 B|\nV:2\nC/D/E/F/ G|"));
  CHECK(played.onsets == Near{0, 0, 0.5, 1, 1.5, 4, 4});
  // The shorter of two that end together sets the wait.
  CHECK(performed(abc_tune("V:1\nHA2 B|\nV:2\nC HD E|")).length_s == Near{4});
  CHECK(performed(abc_tune("HA/8 HA8 Hz B")).onsets == Near{0, 0.625, 13.625});
  const std::string square = xml::notation(xml::tag("fermata", "square"));
  CHECK(performed(xml::partwise({{{xml::note("C4", 1, square)}}})).length_s == Near{3});
}

TEST_CASE("A fermata on a bar line and a caesura are silences", "[perform]") {
  const Played bar = performed(abc_tune("A2 H|B"));
  CHECK(bar.onsets == Near{0, 3});
  CHECK(bar.durations == Near{1.875, 1});
  const std::string cut = xml::note("C4", 1, xml::notation("<caesura/>", "articulations"));
  CHECK(performed(xml::partwise({{{cut + xml::note("D4") + xml::tag("barline", "<fermata/>"),
                                   xml::note("E4")}}}))
            .onsets == Near{0, 1.5, 3.5});
}

TEST_CASE("Bars follow the performed time", "[perform]") {
  const Piece piece = performed(abc_tune(R"(A HB c2|"^rit."A4|"^a tempo"A4|)")).piece;
  CHECK(piece.bars(2, 2).start_s == Near{5});
  CHECK(piece.bars(3, 3).start_s == Near{5 + 4 * ritardando_factor});
  CHECK(piece.last_bar() == 3);
}

TEST_CASE("A loop keeps its beat at the seam, and waits everywhere else", "[perform]") {
  const std::string body = R"(A2 HB2|"^rit."A4|"^a tempo"A4|"^rit."A2 HB z|)";
  CHECK(looped(body).length_s == Near{6 + 4 * ritardando_factor + 8});
  CHECK(looped(body).piece.ends_in_time);
  CHECK(looped(body, 1).piece.bars(1, 1).end_s == Near{4});
  CHECK(looped(body, 2).piece.bars(1, 2).end_s == Near{10});
  CHECK(!looped(body, 3).piece.ends_in_time);
  CHECK(looped(body, 99).length_s == looped(body).length_s);
  CHECK(performed(abc_tune(body)).length_s > looped(body).length_s + 1);
  CHECK(looped("A4 H|").length_s == Near{4});
}

TEST_CASE("A loop also leaves out a closing ritardando that has numbers", "[perform]") {
  const std::string half = xml::note("C4", 2);
  const std::string score = xml::partwise(
      {{{"<sound tempo='60'/>" + half + half,
         xml::words("rit.", "<sound tempo='48'/>") + half + "<sound tempo='30'/>" + half}}});
  CHECK(performed(score, {}).durations == Near{2, 2, 2.5, 4});
  CHECK(Played(score, {.perform = true}).durations == Near{2, 2, 2, 2});
  CHECK(looped("[Q:1/4=60]A2 [Q:1/4=50]B [Q:1/4=40]c|").length_s == Near{4});
  // A number that stands for a fermata is not played on top of it.
  CHECK(looped("[Q:1/4=60]A3 [Q:1/4=20]HB|").length_s == Near{4});
  CHECK(performed(abc_tune("[Q:1/4=60]A3 [Q:1/4=20]HB|")).length_s == Near{5});
}

}  // namespace beatsynth::test

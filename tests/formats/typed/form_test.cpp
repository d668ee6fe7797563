// Repeats, patterns, grids and bars in text scores.
#include "beatsynth/reading.hpp"
#include "support/catch.hpp"
#include "support/near.hpp"
#include "support/oracle.hpp"
#include "support/text.hpp"

namespace beatsynth::test {
namespace {

/// Music in the short notation, and its pitches and lengths written out. A pitch of 99 is a rest.
struct Made {
  std::string text;
  std::vector<std::pair<int, int>> notes;

  void append(const Made& more, int times, int half_steps) {
    for (int time = 0; time < times; ++time) {
      for (const auto& [pitch, length] : more.notes)
        notes.emplace_back(pitch == 99 ? pitch : pitch + half_steps, length);
    }
  }
};

int whole_below(Random& random, int end) { return static_cast<int>(random.between(0, end)); }

Made random_passage(Random& random, const std::vector<Made>& patterns) {
  Made made;
  const int kind = whole_below(random, patterns.empty() ? 3 : 5);
  const int length = 1 + whole_below(random, 8);
  const int pitch = whole_below(random, 20) - 10;
  if (kind < 3) {
    const std::string name = kind == 0 ? "r" : std::to_string(pitch);
    made.text = name + (kind == 1 ? " " : ":") + std::to_string(length) + "\n";
    made.notes = {{kind == 0 ? 99 : pitch, length}};
    return made;
  }
  const int index = whole_below(random, static_cast<int>(patterns.size()));
  const int times = 1 + whole_below(random, 3);
  made.text = "play p" + std::to_string(index) + " x" + std::to_string(times) +
              (pitch < 0 ? " " : " +") + std::to_string(pitch) + "\n";
  made.append(patterns[index], times, pitch);
  return made;
}

Made random_phrase(Random& random, const std::vector<Made>& patterns) {
  Made made;
  for (int section = 0; section < 2; ++section) {
    const Made body = random_passage(random, patterns);
    const int form = whole_below(random, 3);
    const int times = form == 1 ? 2 + whole_below(random, 2) : 1;
    made.append(body, times, 0);
    if (form == 0) made.text += body.text;
    if (form == 1) made.text += "|:\n" + body.text + ":| x" + std::to_string(times) + "\n";
    if (form < 2) continue;
    const Made first = random_passage(random, patterns);
    const Made second = random_passage(random, patterns);
    made.text += "|:\n" + body.text + "|1\n" + first.text + ":|2\n" + second.text + "||\n";
    for (const Made* part : {&first, &body, &second}) made.append(*part, 1, 0);
  }
  return made;
}

void check_same_notes(const std::string& text, const std::string& written_out) {
  CAPTURE(text);
  const Reading reading(text);
  const Reading expected(written_out);
  CHECK(reading.warnings.empty());
  CHECK(reading.notes == expected.notes);
  // The two multiply the same factors in another order.
  CHECK_THAT(reading.gains, Catch::Matchers::Approx(expected.gains).margin(1e-12));
}

}  // namespace

TEST_CASE("Any nest of patterns and repeats plays like the music written out", "[form]") {
  Random random(GENERATE(range(0, 60)));
  std::vector<Made> patterns;
  std::string text;
  for (int index = 0; index < 4; ++index) {
    patterns.push_back(random_phrase(random, patterns));
    text += "pattern p" + std::to_string(index) + "\n" + patterns.back().text + "end\n";
  }
  const Made voice = random_phrase(random, patterns);

  std::string rows;
  for (const auto& [pitch, length] : voice.notes)
    rows += (pitch == 99 ? "r" : std::to_string(pitch)) + " " + std::to_string(length) + "\n";
  CAPTURE(text, voice.text);
  CHECK(Reading(text + voice.text).notes == Reading(rows).notes);
}

TEST_CASE("Repeats play among rows and runs, each time as at first", "[form]") {
  const auto [text, written_out] = GENERATE(table<std::string, std::string>({
      {"|: C4 4 | E4 4 :|\nG4 8", "C4:4 E4 C4 E4 G4:8"},
      {"C4,4\n:|\nD4,4\n:| ×3", "C4:4 C4 D4 D4 D4"},
      {"|: C4:4 :|: D4 :|", "C4:4 C4 D4 D4"},
      {"C4:4 |: D4 E4:8 :| F4", "C4:4 D4 E4:8 D4:4 E4:8 F4"},
      {"|: C4:4 |1,3 D4 :|\n| 2. E4 :|4 F4", "C4:4 D4 C4 E4 C4 D4 C4 F4"},
      {"|1 4|2 4|", "1 4\n2 4"},
      {"|: C4:4 D4 C4~ :| C4", "C4:4 D4 C4:8 D4:4 C4:8"},
      {"f |: C4:4 p D4 :| E4", "f C4:4 p D4 f C4 p D4 E4"},
      {"p |: cresc C4:16 D4 :|", "p cresc C4:16 D4 p cresc C4 D4"},
      {"|: C4:4\ntempo 30\nD4 :|\nvoice\ntempo 60", "C4:8 D4:16 C4:8 D4:16"},
      {"tempo 60\n|: C4:4\ntempo 120\nD4 :|", "C4:8 D4:4 C4:8 D4:4"},
      {"|: C4:4 :|\ntempo 60\nD4\nvoice\nr:8 C3:1s", "C4:4 C4 [D4 C3]:8"},
      {"| C4 | 4 |\n|:--|--:|\n| D4 | 4 |", "C4:4 D4"},
  }));
  check_same_notes(text, written_out);
}

TEST_CASE("A pattern is read as if its lines stood in the place of its play line", "[form]") {
  const auto [text, written_out] = GENERATE(table<std::string, std::string>({
      {"pattern A\nC4 D4:2\nend\nE4:8\nplay a x2\nF4", "E4:8 C4 D4:2 C4:8 D4:2 F4"},
      {"pattern a\nC4:4\nend\npattern b\nD4:4\nend\n|: play a +1 b x2 -2 :|",
       "C#4:4 C4 C4 C#4 C4 C4"},
      {"pattern a\n36:4\nend\nvoice\nplay a -36\nvoice\ninstrument drums\nr:4\nplay a +2",
       "A4:4 C2"},
      {"pattern a\nC4:4~\nend\nplay a x2\nC4", "C4:12"},
      {"pattern a\nC4:4\nend\np cresc\nplay a x2\nmf C4", "p C4:4 mp C4 mf C4"},
      {"pattern a\nplay b\nend\npattern b\nC4:4\nend\nplay a", "C4:4"},
  }));
  check_same_notes(text, written_out);
}

TEST_CASE("A grid's rows sound together until a drum is named again", "[form]") {
  const auto [text, written_out] = GENERATE(table<std::string, std::string>({
      {"kick x...\nsnare ..x.\nkick x.", "kick:1 r snare r kick"},
      {"kick x.\n|\nsnare x.", "kick:1 r snare"},
      {"kick |x-|-x|\nopen hat |--|x-|", "kick:1 r open-hihat kick"},
      {"kick x.|]\nsnare .x ||", "kick:1 snare"},
      {"kick x . x .\nsnare … x", "kick:1 r kick snare"},
      {"|: kick x.\nsnare .X :|\ncrash:4", "kick:1 snare! kick snare! crash:4"},
      {"kick xo", "kick 1\nkick 1 0.49"},
      {"f\nkick x.\nsnare pp .x\nkick x.", "f kick:1 pp snare f kick"},
      {"kick x.\nsnare f .x", "mf kick:1 f snare"},
      {"kick x\ncrash x", "[kick crash]:1"},
      {"tempo 120 1\n[kick crash] .x", "r:1 [kick crash]"},
  }));
  check_same_notes("instrument drums\n" + text, "instrument drums\n" + written_out);
  CHECK_THAT(Reading("C2 x...\nG2 .x").warnings, StartsWith("s:2:1: this row has 2 steps"));
  CHECK_THAT(Reading("C2 x.\n\nG2 .x\nC2 x.").warnings, StartsWith("s:3:1: this row sounds with"));
  CHECK(Reading("C2 x.\n\nG2 .x\n\nC2 x.").warnings.empty());
  CHECK_THAT(Reading("meter 2/4\nC2 x...x..").warnings, StartsWith("s:2:1: this grid has 7"));
}

TEST_CASE("A mistake in a pattern or a grid says where it is, and where it was played", "[form]") {
  const auto [text, message] = GENERATE(table<std::string, std::string>({
      {"pattern a\nC4:4 H4\nend\npattern b\n  play a\nend\nplay b x2",
       "s:2:6: \"H4\" is not a pitch (in the pattern \"a\", played at s:5:8, in the pattern "
       "\"b\", played at s:7:6)"},
      {"pattern a\nC4:4\nplay a", "s:1:9: the pattern \"a\" lacks its line \"end\""},
      {"pattern a\nend\npattern A\nend", "s:3:9: the pattern \"A\" is already on line 1"},
      {"pattern riff\nend\nplay rif", "s:3:6: no pattern \"rif\" stands above"},
      {"pattern a\nend\nplay a 5", "s:3:8: \"5\" does not belong here"},
      {"pattern a\nplay b\nend\npattern b\nplay a\nend\nplay a",
       "s:5:6: the pattern \"a\" plays itself"},
      {"C4:4\nend", "s:2:1: this end follows no pattern"},
      {"|: C4:4 :| x1001", "s:1:12: \"x1001\" is not a count"},
      {"pattern riff\nend\nriff x2", "s:3:1: \"riff\" is not a pitch"},
      {"instrument drums\nkick x___x___", "s:2:7: a grid's steps are"},
      {"kick x...", "s:1:1: \"kick\" is not a pitch; drums need"},
      {"instrument drums\nkik x...x...", "s:2:1: \"kik\" is not a drum (perhaps kick)"},
      {"instrument drums\nkick x..y.x..", "s:2:9: a grid's steps are"},
  }));
  CHECK_THROWS_WITH(Reading(text), StartsWith(message));
}

TEST_CASE("Patterns that would grow past the limits are refused", "[form]") {
  const auto tower = [](int levels, const std::string& before, const std::string& after) {
    std::string text = "pattern p0\nr:1\nend\n";
    for (int level = 0; level < levels; ++level) {
      const std::string below = "p" + std::to_string(level);
      text += "pattern p" + std::to_string(level + 1) + "\n";
      text += before + below;
      text += (after.empty() ? " " + below : after) + "\nend\n";
    }
    return text + "play p" + std::to_string(levels);
  };
  CHECK_THROWS_WITH(Reading(tower(9, "play ", " x999")), mentions("limit of 8000000"));
  CHECK_THROWS_WITH(Reading(tower(9, "|: play ", " :| x999")), mentions("limit of 8000000"));
  CHECK_THROWS_WITH(Reading(tower(60, "play ", "")), mentions("written out"));
  CHECK_THROWS_WITH(Reading(tower(70, "play ", " x1")), mentions("deeper than the limit of 64"));
}

TEST_CASE("Below a metre, a bar of another length gets one warning", "[form]") {
  const auto [text, warning] = GENERATE(table<std::string, std::string>({
      {"C4:4 D4 E4 |\nF4 G4 |\nA4 B4 C5 |",
       "s:3:7: the bar that ends here has 8 sixteenths, but a bar of 3/4 has 12\n"},
      {"C4:12 |: D4:13 | E4:12 :|",
       "s:2:16: the bar that ends here has 13 sixteenths, but a bar of 3/4 has 12\n"},
      {"|: C4:12 | D4:8 :| E4:12 |",
       "s:2:17: the bar that ends here has 8 sixteenths, but a bar of 3/4 has 12\n"},
      {"C4:12 | D4:8\nmeter 4/4\nE4:16 |",
       "s:3:1: the bar that ends here has 8 sixteenths, but a bar of 3/4 has 12\n"},
      {"C4:12 D4 |", "s:2:10: the bar that ends here has 24 sixteenths, but a bar of 3/4 has 12\n"},
      {"C4:12 | D4:4 E4 F4 G4",
       "s:2:7: the bar that starts here has 16 sixteenths, but a bar of 3/4 has 12\n"},
      {"C4:8 | D4:12 |\nvoice\nC3:12 | D3 |",
       "s:2:6: the bar that ends here has 8 sixteenths, but a bar of 3/4 has 12\n"},
      {"C4:4 | D4:12 | E4:8 |]\nvoice\nr:16 | C3:8 |", ""},
      {"|: C4:4 | D4:12 | E4:8 :|", ""},
      {"r:36 C4:12 | D4:24 |", ""},
      {"C4:12 |\nmeter 2+3/8\nD4:10 |", ""},
      {"|: C4:8 |1 D4:4 :|2 E4:4 | F4:12 |", ""},
  }));
  CHECK(Reading("meter 3/4\n" + text).warnings == warning);
  CHECK(Reading(text.substr(0, text.find("meter"))).warnings.empty());
}

TEST_CASE("A metre gives the bars, and a loop line the marked loop", "[form]") {
  const Piece piece =
      read_piece({"s", "tempo 60\nmeter 3/4\nG4:4 | C5:12 |\nloop\n|: D5 |\nmeter 2/4\nE5:8 :|"});
  const auto start_of = [&](int bar) { return piece.bars(bar, bar).start_s; };
  CHECK(std::vector{start_of(0), start_of(1), start_of(2), start_of(3), start_of(4), start_of(5)} ==
        Near{0, 1, 4, 7, 9, 12});
  const TimeRange loop = piece.marked_loop.value_or(TimeRange{});
  CHECK(std::vector{loop.start_s, loop.end_s} == Near{4, 14});

  CHECK_THAT(Reading("C4:4 loop D4\nvoice\nloop C3:8").warnings,
             StartsWith("s:3:1: the loop already starts elsewhere"));
  CHECK_THAT(Reading("C4:4\nloop").warnings, StartsWith("s:2:1: no music follows"));
  CHECK_THAT(Reading("|: C4:4 |: D4 :|").warnings, StartsWith("s:1:1: this repeat has no :|"));
  for (const char* text : {"|: C4:4 |1 D4 |2 E4 :|", "|: C4:4 |1 D4 :| x3 |2 E4"})
    CHECK_THAT(Reading(text).warnings, StartsWith("s:1:9: these endings are not played"));
}

}  // namespace beatsynth::test

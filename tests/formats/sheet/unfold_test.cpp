// Repeats, endings and jumps, against pieces that are written out by hand or by construction.
#include <random>

#include "base/format.hpp"
#include "support/catch.hpp"
#include "support/near.hpp"
#include "support/sheet.hpp"

namespace beatsynth::test {
namespace {

std::string route(const std::string& body, const std::string& header = "") {
  const Played played(abc_tune(body, header));
  return played.letters + played.error;
}

/// A piece of one-note measures in both notations, and the letters that it should give.
struct Form {
  std::string abc;
  std::vector<std::string> measures;
  std::string with_repeats;
  std::string straight;

  std::string add_measures(int count, std::mt19937& random) {
    std::string letters;
    for (int i = 0; i < count; ++i) {
      letters += static_cast<char>('A' + random() % 7);
      abc += formatted("{}{}", i == 0 ? "" : "|", letters.back());
      measures.push_back(xml::note(formatted("{}4", letters.back())));
    }
    return letters;
  }

  void add_section(std::mt19937& random) {
    const auto pick = [&](int most) { return 1 + static_cast<int>(random() % most); };
    const int passes = 1 + pick(3);
    const std::size_t first = measures.size();
    const bool marks_start = pick(2) == 1;
    abc += marks_start ? " |:" : " ";
    const std::string body = add_measures(pick(3), random);
    if (marks_start) open(first, "<repeat direction='forward'/>");
    straight += body;
    if (pick(2) == 1) {
      abc += std::string(passes - 1, ':') + "|";
      close(formatted("<repeat direction='backward' times='{}'/>", passes));
      for (int pass = 0; pass < passes; ++pass) with_repeats += body;
      return;
    }
    for (int pass = 1; pass <= passes; ++pass) {
      const std::size_t start = measures.size();
      abc += formatted("{}{} ", pass == 1 ? "|" : "", pass);
      const std::string ending = add_measures(pick(2), random);
      open(start, formatted("<ending number='{}' type='start'/>", pass));
      abc += pass < passes ? ":|" : "||";
      close(formatted("<ending number='{}' type='stop'/>{}", pass,
                      pass < passes ? "<repeat direction='backward'/>" : ""));
      with_repeats += body + ending;
      if (pass == passes) straight += ending;
    }
  }

  void open(std::size_t measure, const std::string& signs) {
    measures[measure].insert(0, xml::tag("barline", signs, "location='left'"));
  }
  void close(const std::string& signs) { measures.back() += xml::tag("barline", signs); }
};

}  // namespace

TEST_CASE("Random forms unfold alike in ABC and in both kinds of MusicXML", "[sheet]") {
  std::mt19937 random(15);
  for (int trial = 0; trial < 200; ++trial) {
    Form form;
    std::string up_to_fine;
    for (int section = 0; section < 4; ++section) {
      form.add_section(random);
      if (section != trial % 5) continue;
      up_to_fine = form.straight;
      form.abc += "!fine!|";
      form.measures.back() += "<sound fine='yes'/>";
    }
    form.abc += "!D.C.!|";
    form.measures.back() += "<sound dacapo='yes'/>";
    const std::string wanted = form.with_repeats + (trial % 5 < 4 ? up_to_fine : form.straight);
    CAPTURE(form.abc);
    CHECK(route(form.abc) == wanted);
    CHECK(Played(xml::partwise({{form.measures}})).letters == wanted);
    CHECK(Played(xml::timewise({{form.measures}})).letters == wanted);
  }
}

TEST_CASE("A repeat without a start goes back to the last repeat, or the start", "[sheet]") {
  CHECK(route("A||B:|C||D:|E") == "ABABCDCDE");
  CHECK(route("A|:B::C:|") == "ABBCC");
  CHECK(route("A|1B:|2C||D:|") == "ABACDD");
  CHECK(route("A|1B:|2C|D|E|F:|") == "ABACDEFDEF");
  CHECK(route("|:A|:B:|") == "ABB");
}

TEST_CASE("Endings take lists and ranges, and may be missing or loosely drawn", "[sheet]") {
  CHECK(route("|:A[1,3B:|[2,4C:|D") == "ABACABACD");
  CHECK(route("|:A[1-3B:|[4C|]") == "ABABABAC");
  CHECK(route("|:A|1B:|C") == "ABAC");
  CHECK(route("|:A|1,2B:|C") == "ABABAC");
  CHECK(route("|:A:|2B") == "AAB");
  CHECK(route("|:A|1B||C:|2D") == "ABCAD");
  CHECK(route("|:A|1B:|2C:|D") == "ABACD");
  CHECK(route("A|1B::2C||D:|") == "ABACDD");
  CHECK(route("A|1B||[2C||") == "ABC");
}

TEST_CASE("A pass that no ending names takes the ending of the pass before", "[sheet]") {
  CHECK(route("|:A[1B:|[3C|]") == "ABABAC");
  CHECK(route("|:A[1B:|[2C:|[5D|]") == "ABACACACAD");
  CHECK(route("|:A[2B:|[3C|]") == "ABABAC");
  CHECK(route("|::A[1B::|C") == "ABABAC");
  CHECK(route("|:A[1B:|[2C|:D[3E:|[4F|]") == "ABACDEDF");
}

TEST_CASE("A jump is taken once, and leads to Fine or the coda", "[sheet]") {
  CHECK(route("A|!segno!B|!fine!C|D!D.S.!|") == "ABCDBC");
  CHECK(route("A||!fine!\nB|!D.C.!\nC") == "ABA");
  CHECK(route("A SB|C!D.S.!|D") == "ABCBCD");
  CHECK(route("A!dacoda!|B!D.C.alcoda!|OC") == "ABAC");
  CHECK(route("A O|B!D.C.!|O|:C:|") == "ABACC");
  CHECK(route("A!fine!|B!dacoda!|C!D.C.alcoda!|OD") == "ABCABD");
  CHECK(route("|:A!D.C.!|B:|") == "ABAAB");
  CHECK(route("A[1B!D.C.!||[2C") == "ABAC");

  CHECK_THAT(Played(abc_tune("A!D.S.!|B")).warnings, mentions("1 jump to a missing segno"));
  CHECK_THAT(Played(abc_tune("A!fine!|B!D.C.!|C|D")).warnings, mentions("2 measures that no"));
}

TEST_CASE("A tie follows the music as it is played", "[sheet]") {
  const Played endings(abc_tune("|:^C-|1CD:|2CE|"));
  CHECK(endings.keys == Near{61, 62, 61, 64});
  CHECK(endings.durations == Near{2, 1, 2, 1});
  CHECK(Played(abc_tune("|:CDC-:|C")).durations == Near{1, 1, 1, 1, 1, 2});
  CHECK(Played(abc_tune("C-DC-zC")).durations == Near{1, 1, 1, 1});
}

TEST_CASE("Repeats and parts without end are refused with their place", "[sheet]") {
  const std::string often = std::string(999, ':') + "|";
  CHECK(Played(abc_tune("A" + often)).keys.size() == 1000);
  CHECK_THAT(route("A:" + often), mentions("s:4: a repeat is played more than the limit of 1000"));
  CHECK_THAT(route("A[65B"), mentions("s:4: an ending's number is past the limit of 64"));
  CHECK_THAT(route("P:A\nA", "P:((A99)99)99\n"), mentions("s:3: the order plays more than"));
  CHECK_THAT(route("P:A\nAz|z" + often, "P:A999\n"), mentions("1000000 measures"));
  CHECK_THAT(route(std::string(2001, 'A') + often), mentions("2000000"));
  CHECK_THAT(route("A99999999"), mentions("s:4: the music lasts longer"));
  CHECK_THAT(route("A9999999:|"), mentions("s:4: the music lasts longer"));
}

}  // namespace beatsynth::test

// Columns of free text may hold any sign, and comments still are comments.
#include "base/format.hpp"
#include "beatsynth/cosines.hpp"
#include "support/catch.hpp"
#include "support/near.hpp"
#include "support/text.hpp"

namespace beatsynth::test {
namespace {

std::string row_with(std::vector<std::string> cells, const std::string& label, std::ptrdiff_t place,
                     const std::string& separator) {
  cells.insert(cells.begin() + place, label);
  std::string row;
  for (const std::string& cell : cells) row += (row.empty() ? "" : separator) + cell;
  return row + "\n";
}

}  // namespace

TEST_CASE("A label may hold any sign but its own separator, in any column", "[score]") {
  for (const std::string separator : {",", ", ", ";", "\t", " | "}) {
    for (const std::string label :
         {"Violin #2", "take # 2", "a #1 #2", "la; la", "la,", "a\tb", "a;b;c;d;e;f", "\"#1, #2\"",
          "\"two\nlines\"", "Voice 1", "Tempo primo"}) {
      if (label.front() != '"' && label.find(separator[separator == " | " ? 1 : 0]) < label.size())
        continue;
      for (const int place : {0, 3, 4}) {
        const std::string text =
            row_with({"onset", "key", "duration", "gain"}, "track", place, separator) +
            row_with({"0", "60", "0.5", "0.1"}, label, place, separator) +
            row_with({"1", "62", "0.5", "0.2"}, label, place, separator);
        CAPTURE(text);
        const Reading reading(text);
        CHECK(reading.notes == Near{0, 60, 0.5, 1, 62, 0.5});
        CHECK(reading.gains == Near{0.1, 0.2});
      }
    }
  }
}

TEST_CASE("A heading may hold such signs too", "[score]") {
  for (const std::string name :
       {"track #", "part #1", "lyric; verse", "track # (1-16)", " # of it"}) {
    for (const std::string end : {"\n", ",\n\n# A comment\n", ",remark\n"})
      CHECK(Reading(formatted("onset,key,duration,{},gain{}0,60,1,a,0.1\n", name, end)).gains ==
            Near{0.1});
  }
  CHECK(Reading("# onset,key,duration,track,gain\n0,60,1,a #2,0.1\n").gains == Near{0.1});
}

TEST_CASE("Comments and other separators still count beside labels", "[score]") {
  const std::string heading = "onset,key,duration,track,gain\n";
  CHECK(Reading(heading + "0,60,1 # soft, 2, 3\n").gains == Near{1});
  CHECK(Reading(heading + "0,60,1,oboe # first, soft\n").gains == Near{1});
  CHECK(Reading(heading + "0,60,1,oboe #2,0.1 # soft, 2\n").gains == Near{0.1});
  CHECK(Reading(heading + "0,60,1,#2,0.1\n# 1,62,1,a,1\n").gains == Near{0.1});
  CHECK(Reading(heading + "0;60;0,5;oboe;0,1\n").gains == Near{0.1});
  CHECK(Reading(heading + "0,60,1,\"Hello,0.1\n1,60,1,world\",0.2\n").gains == Near{0.1, 0.2});
  CHECK(Reading(heading + "0,60,1,oboe # was 0,5\n1,60,1,oboe #todo, fix\n").gains == Near{1, 1});
  CHECK(
      Reading("lyric,pitch,length\nla,C4,4\ntempo 60 # 5,6,7\ntempo 60 #a,b,c\nlu,D4,4\n").notes ==
      Near{0, 60, 0.5, 0.5, 62, 1});
  CHECK_THROWS_WITH(Reading(heading + "0,60,1,oboe #2,loud\n"), mentions("loud"));

  const Reading hidden("track,onset,key,duration\n#1,0,60,1\nb,1,62,1\n");
  CHECK(hidden.notes == Near{1, 62, 1});
  CHECK_THAT(hidden.warnings, mentions("s:2: a row that starts with #"));
}

TEST_CASE("A table's labels may hold any sign", "[table]") {
  const Table table =
      read_table({"t", "frequency,name,amplitude,phase\n100,mode #1,0.5,0\n200,a; b,0.25,0\n"});
  CHECK(std::vector{table.channels[0][0].real(), table.channels[0][1].real()} == Near{0.5, 0.25});
}

}  // namespace beatsynth::test

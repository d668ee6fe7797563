// Headings give columns their meaning and unit, in typed scores and in other programs' lists.
#include <cctype>

#include "support/catch.hpp"
#include "support/near.hpp"
#include "support/oracle.hpp"
#include "support/text.hpp"

namespace beatsynth::test {
namespace {

/// A3 for half a second, then A4 for a second.
Near octave_leap() { return {0, 57, 0.5, 0.5, 69, 1}; }

struct Spelling {
  std::string heading;
  std::string first;
  std::string second;
};

std::vector<Spelling> random_columns(Random& random) {
  const auto one_of = [&](const std::vector<Spelling>& choices) {
    return choices[static_cast<std::size_t>(
        random.between(0, static_cast<double>(choices.size())))];
  };
  std::vector columns{one_of({{"key", "57", "69"},
                              {"MIDI", "57", "69"},
                              {"midi_note", "57", "69"},
                              {"MidiPitch", "57.0", "69.0"},
                              {"note", "A3", "A4"},
                              {"semitones", "-12", "0"},
                              {"Hz", "220", "440"},
                              {"frequency", "220", "440"},
                              {"pitch (kHz)", "0.22", "0.44"},
                              {"pitch", "220Hz", "440 Hz"}})};
  if (random.between(0, 2) < 1) {
    columns.push_back(one_of({{"length", "4", "8"},
                              {"beats", "1", "2"},
                              {"seconds", "0.5", "1"},
                              {"milliseconds", "500", "1000"},
                              {"duration (s)", "0.5", "1"},
                              {"length in beats", "1", "2"},
                              {"quarterLength", "1", "2"},
                              {"dur", "500 ms", "2 beats"}}));
  } else {
    columns.push_back(one_of({{"onset", "0", "0.5"},
                              {"time", "0", "0.5"},
                              {"start_s", "0", "0.5"},
                              {"OnsetTime", "0", "0.5"},
                              {"note_on", "0:00", "0:00.5"}}));
    columns.push_back(one_of({{"end", "0.5", "1.5"},
                              {"offset", "0.5", "1.5"},
                              {"end_time_s", "0.5", "1.5"},
                              {"duration", "0.5", "1"},
                              {"note length [s]", "0.5", "1"},
                              {"seconds", "0.5 s", "1000 ms"}}));
  }
  columns.push_back(one_of({{"gain", "1", "0.25"},
                            {"velocity", "127", "63.5"},
                            {"vel", "1", "0.5"},
                            {"volume (%)", "100", "25"},
                            {"level_db", "0", "-12.0411998265592"}}));
  for (std::size_t i = 1; i < columns.size(); ++i)
    std::swap(columns[i],
              columns[static_cast<std::size_t>(random.between(0, static_cast<double>(i + 1)))]);
  return columns;
}

}  // namespace

TEST_CASE("Headings mean what they say, in any order, case and separator", "[score]") {
  Random random(11);
  for (int round = 0; round < 2000; ++round) {
    const std::string gap = std::vector{",", ";", "\t", ", ", " | "}[round % 5];
    Spelling rows;
    for (const Spelling& column : random_columns(random)) {
      const std::string before = rows.heading.empty() ? "" : gap;
      rows = {rows.heading + before + column.heading, rows.first + before + column.first,
              rows.second + before + column.second};
    }
    if (round % 3 == 0) {
      for (char& c : rows.heading) c = static_cast<char>(std::toupper(c));
    }
    const std::string text =
        (round % 7 == 0 ? "# " : "") + rows.heading + "\n" + rows.first + "\n" + rows.second + "\n";
    CAPTURE(text);
    const Reading reading(text);
    REQUIRE(reading.notes == octave_leap());
    REQUIRE(reading.gains == Near{1, 0.25});
    REQUIRE(reading.warnings.empty());
  }
}

TEST_CASE("The lists of other programs are scores", "[score]") {
  const std::string text = GENERATE(
      "OnsetTime\tOffsetTime\tMidiPitch\n0.000\t0.500\t57\n0.500\t1.500\t69\n",
      ",onset,pitch,duration\n0,0.0,57,0.5\n1,0.5,69,1.0\n",
      "Unnamed: 0,start,end,note\n0,0.0,0.5,57\n1,0.5,1.5,69\n",
      "   onset  key  duration\n0    0.0   57       0.5\n1    0.5   69       1.0\n",
      "# made by numpy\n# onset offset note\n0.0e+00 5.0e-01 5.7e+01\n5.0e-01 1.5e+00 6.9e+01\n",
      "# start end pitch\n# ms ms Hz\n0 500 220\n500 1500 440\n",
      "onset,pitch,duration\n[ms],[Hz],[s]\n0,220,0.5\n500,440,1\n",
      "onset,key,duration\n-,-,-\n0,57,0.5\n0.5,69,1\n",
      "onset pitch duration\n0 s 220 Hz 500 ms\n0.5 s 440 Hz 1 s\n",
      "start time end time key\n0 0.5 57\n0.5 1.5 69\n",
      "onset_ms,key,duration\n0,57,500\n500,69,1000\n",
      "tempo 60\nbeat,note,length\n0,A3,0.5\n0.5,A4,1\n",
      "seconds,note,length\n0,A3,0.5\n0.5,A4,1\n", "time,note\n0,A3\n0.5,A4\n1.5,rest\n",
      "time,Hz\n0,220\n0.5,440\n1.5,0\n",
      "```\n| note | beats |\n|---|--:|\n| A3 | 1 |\n| A4 | 2 |\n```\n",
      "key,length\n57,4\nkey,length\n69,8\n", "   key  length\n5   57       4\n7   69       8\n",
      "MIDI note length ms\n57 500\n69 1000\n",
      "Start (s) End (s) MIDI note\n0 0.5 57\n0.5 1.5 69\n",
      "onset key offset\n(ms)     (ms)\n0 57 500\n500 69 1500\n",
      "note_number,duration\n57,4\n69,8\n",
      "onset,duration (1/16),key\nsixteenths,,\n0,4,57\n4,8,69\n",
      "key,duration_millisecs\n57,500\n69,1000\n");
  CAPTURE(text);
  const Reading reading(text);
  CHECK(reading.notes == octave_leap());
  CHECK(reading.warnings.empty());
}

TEST_CASE("Columns that are not used are named, and the best of several counts", "[score]") {
  const std::string text = GENERATE(
      "start_time_s,end_time_s,pitch_midi,velocity,pitch_bend\n0.5,1.5,69,9,1,1,0\n0,0.5,57,9\n",
      "onset_tick,onset_beat,onset_sec,duration_sec,pitch\n0,0,0,0.5,57\n9,4,0.5,1,69\n",
      "key,note,length\nG,A3,4\nG,A4,8\n", "note,length,lyric\nA3,4,la|la\nA4,8,di\n",
      "onset part key duration\n0 S 57 0.5\n0.5 S 69 1\n",
      "start,end,note,MIDI channel\n0,0.5,A3,1\n0.5,1.5,A4,1\n",
      "key_fifths,midi_file,pitch,length\n2,7,A3,4\n2,7,A4,8\n",
      "voice,start,end,note\n1,0,0.5,A3\n1,0.5,1.5,A4\n",
      "bar,beat,note,beats\n1,4,A3,1\n2,1,A4,2\n", "bar,note,length\n1,A3,4\n1,A4,8\n",
      "note,length,time\nA3,4,0.5\nA4,8,0.5\n", "delta time,note,length\n0,A3,4\n4,A4,8\n",
      "note,pitch_class,midi,beats\n1,9,57,1\n2,9,69,2\n");
  CAPTURE(text);
  const Reading reading(text);
  CHECK(reading.notes == octave_leap());
  CHECK_THAT(reading.warnings, StartsWith("s:1: the column") && mentions("is not used"));
}

TEST_CASE("aubio's rows are known without a heading", "[score]") {
  const std::string first = GENERATE("", "0.000000\n", "0.034830\n");
  const Reading reading(first +
                        "57.000000\t0.000000\t0.500000\n69.000000\t0.500000\t1.500000\n2.0\n");
  CHECK(reading.notes == octave_leap());
  CHECK_THAT(reading.warnings, mentions("aubio"));
}

TEST_CASE("Without durations a note lasts to the next onset, and the last as long", "[score]") {
  CHECK(Reading("onset,key\n1,60\n0,64\n0,67\n1.25,72\n").notes ==
        Near{0, 64, 1, 0, 67, 1, 1, 60, 0.25, 1.25, 72, 0.25});
  CHECK(Reading("onset,key\n2,60\n").notes == Near{2, 60, 0.5});
}

TEST_CASE("Seconds keep their length under a tempo, and beats follow it", "[score]") {
  CHECK(Reading("tempo 30\nnote,seconds\nA3,0.5\ntempo 200\nA4,1\n").notes == octave_leap());
  CHECK(Reading("tempo 240 1\nnote,beats\nA3,2\ntempo 60\nA4,1\n").notes == octave_leap());
}

TEST_CASE("A title or a comment that has the words of a heading is none", "[score]") {
  const std::string line =
      GENERATE("Key: G, Time: 3/4", "Key of time", "Start note", "Swing time key change",
               "# Key: G, Time: 3/4", "# length in sixteenths comes after the pitch",
               "# first note, start", "# pitch length", "# start note", "Opus one | 2024");
  CAPTURE(line);
  const Reading reading(line + "\nA3 4\n0 8\n");
  CHECK(reading.notes == octave_leap());
  CHECK(reading.warnings.empty() == line.starts_with('#'));
}

TEST_CASE("A list that cannot be read says why", "[score]") {
  const auto [text, cause] = GENERATE(table<std::string, std::string>(
      {{"onset_ticks,key\n0,60\n", "s:1: the column \"onset_ticks\" must be in seconds"},
       {"pitch (cents),length\n0,4\n", "s:1: the column \"pitch (cents)\" must be"},
       {"onset,offset,label\n0,1,a\n", "s:1: \"onset,offset,label\" names no column of pitches"},
       {"key,velocity\n60,100\n", "names no column of lengths or onsets"},
       {"start,end,key\n2,1,60\n", "s:2: \"2,1,60\" ends before it starts"},
       {"start,key,velocity\n0,60,200\n", "\"200\" is not a velocity from 0 to 127"},
       {"start,key,label\n0,5,60,a\n", "has 4 values for 3 columns"},
       {"start,end,key\n0,,60\n", "has no end"},
       {"start,key\n0:75,60\n", "\"0:75\" is not an onset"},
       {"note,length\nC4,4 Hz\n", "\"4 Hz\" is not a length"},
       {"note,length\nC4,96 ticks\n", "a unit of unknown length"},
       {"key,ms\n60,about 500\n61,5\n", "\"about\" is not a length"},
       {"key,ms,vel\n60,about 500,100\n", "\"about 500\" is not a number"},
       {"note;ms\nC4;1 250\n", "\"1 250\" is not a length"},
       {"note;ms\nC4;1.250\n", "may mark thousands"},
       {"0 0.5 60 100\n", "or other columns a heading"}}));
  CAPTURE(text);
  CHECK_THROWS_WITH(Reading(text), mentions(cause));
}

}  // namespace beatsynth::test

// Instruments, drums and pans in text.
#include "formats/note_columns/part_builder.hpp"

#include <map>
#include <sstream>

#include "formats/note_list/note_list.hpp"
#include "formats/typed/text_score.hpp"
#include "music/notes.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/oracle.hpp"
#include "support/text.hpp"

namespace beatsynth::test {
namespace {

// "key instrument pan;" for each note.
std::string players_in(const std::string& text, WantedColumns wanted = {}) {
  InputFile file("s", text);
  const Piece piece = read_text_score(file, wanted, ignore_warning);
  std::ostringstream out;
  for (const auto& [note, instrument, is_tied, part, pan, order] : list_notes(piece))
    if (piece.is_arranged)
      out << note.key << ' ' << instrument_name(instrument) << ' ' << pan << ';';
  return out.str();
}

}  // namespace

TEST_CASE("An instrument and a pan hold to the end of their voice", "[score]") {
  CHECK(players_in("C4 1\ninstrument cello\npan 1\nD4 1\nvoice\nE4 1\n") ==
        "60 plain 0;64 plain 0;62 cello 1;");
  CHECK(players_in("instrument 57\nvoice\npan left\nC4 1\nvoice\nD4 1\n") ==
        "60 trumpet -1;62 trumpet 0;");
  CHECK(players_in("C4 1\n").empty());
}

TEST_CASE("These lines read as people and spreadsheets write them", "[score]") {
  const std::string lines =
      GENERATE("instrument french horn\npan -0.5\n", "Instrument: Horn\r\nPAN = -1/2\r\n",
               "instrument;61;\npan;-0,5;\n", "\"instrument\",\"horn\"\npan\t−0.5 # left\n");
  CHECK(players_in(lines + "C4 1\n") == "60 horn -0.5;");
}

TEST_CASE("Drums have names and keys, alone, in chords and in bars", "[score]") {
  CHECK(players_in("instrument drums\nsnare 1\n[kick hh] 1\n49 1\nopen hat 1 ride 1 | rest 1\n") ==
        "38 drums 0;36 drums 0;42 drums 0;49 drums 0;46 drums 0;51 drums 0;");
  CHECK(players_in("instrument drums\n[bass drum open hat] 1\n[tom high-tom] 1\n") ==
        "36 drums 0;46 drums 0;47 drums 0;50 drums 0;");
  CHECK_THROWS_WITH(players_in("instrument drums\nsnair 1\n"),
                    mentions("s:2") && mentions("perhaps snare"));
  CHECK_THROWS_WITH(players_in("C4 1\nsnare 1\n"), mentions("instrument drums"));
}

TEST_CASE("A wrong instrument or pan is an error, unless it may be a title", "[score]") {
  CHECK_THROWS_WITH(players_in("C4 1\ninstrument celo\n"),
                    mentions("s:2") && mentions("perhaps cello"));
  CHECK_THROWS_WITH(players_in("pan 2\nC4 1\n"), mentions("from -1"));
  for (const std::string title :
       {"Pan and Syrinx", "Pan pipes", "pan flute", "Pan Dance", "Pan Night", "pan flute melody",
        "Voce mia", "Instrument of peace", "Vice versa", "Instrumental piano", "Instrument Study",
        "Voices", "Tempi 3", "tempo 90\nPan Dance"})
    CHECK_THAT(Reading(title + "\nC4 1\n").warnings, mentions("as a title"));
}

TEST_CASE("A mistyped direction is an error with a suggestion, also above the notes", "[score]") {
  const std::map<std::string, std::string> advice{{"instrument celo", "perhaps cello"},
                                                  {"Instrument Trumpit", "perhaps trumpet"},
                                                  {"instrument theremin", "an instrument"},
                                                  {"Instrument: Kazoo", "an instrument"},
                                                  {"instrument 200", "1 to 128"},
                                                  {"pan sideways", "not a pan"},
                                                  {"Pan rigth", "perhaps right"},
                                                  {"pan hard left", "perhaps left"},
                                                  {"Pan L30", "not a pan"},
                                                  {"voice\nPan sideways", "not a pan"},
                                                  {"instrumnet cello", "perhaps instrument"},
                                                  {"Instr 57", "perhaps instrument"},
                                                  {"insturment trumpit", "perhaps instrument"},
                                                  {"pna left", "perhaps pan"},
                                                  {"panning -0.5", "perhaps pan"},
                                                  {"Tmepo: 90", "perhaps tempo"},
                                                  {"instrument horn in F", "an instrument"},
                                                  {"pan at 30", "not a pan"},
                                                  {"pan-0.5", "perhaps pan"},
                                                  {"tempo90", "perhaps tempo"},
                                                  {"pna lfet", "perhaps pan"},
                                                  {"instrument_cello", "perhaps instrument"},
                                                  {"bmp 90", "perhaps tempo"},
                                                  {"Vioce bass", "perhaps voice"}};
  for (const auto& [line, words] : advice) {
    CHECK_THROWS_WITH(players_in(line + "\nC4 1\n"), mentions(words));
    CHECK_THROWS_WITH(players_in("C4 1\n" + line + "\n"), mentions(words));
  }
}

TEST_CASE("A list from MIDI gives its notes their velocities again", "[score]") {
  Piece played{{}, 4};
  for (const double volume : {40, 100}) {
    Part& part = played.parts.emplace_back(Part{.instrument = parse_instrument("piano")});
    part.loudness = Curve(std::pow(volume / 127, 2));
    for (const double velocity : {61.0, 83.0, 109.0 + volume / 10})
      part.notes.push_back({.note = {volume / 100, velocity, 1, std::pow(velocity / 127, 2)}});
  }
  const std::string list = format_notes(played) + "3,127,1,1,piano,0\n";
  const Piece again = read_piece({"list", list});
  CHECK(format_notes(again) == list);
  for (const Part& part : again.parts) {
    CHECK(part.number == 1);
    for (const PlayedNote& one : part.notes)
      CHECK_THAT(127 * std::sqrt(one.note.gain), WithinAbs(one.note.key, 1e-9));
  }
}

TEST_CASE("Another program's column of instruments counts only on request", "[score]") {
  const std::string list = "instrument,pitch,length\npan flute,C4,1\n";
  CHECK(players_in(list).empty());
  CHECK(players_in("onset_s,key,duration_s,gain,instrument\n0,60,1,1,piano\n").empty());
  CHECK(players_in("onset_s,key,duration_s,gain,instrument,pan\n0,60,1,1,melody,64\n").empty());
  CHECK_THAT(Reading(list).warnings, mentions("is not used"));
  CHECK(players_in(list, {.instruments = true}) == "60 pan-flute 0;");
}

TEST_CASE("A printed list of any instruments and pans reads back", "[score]") {
  Random random(1);
  Piece wanted{{}, 200};
  for (std::uint8_t number = 0; Instrument{number} <= Instrument::drums; ++number) {
    wanted.parts.push_back({Instrument{number},
                            {{{1.0 * number, 40, 1}}},
                            Curve(std::round(random.between(-64, 64)) / 64)});
  }
  const auto player = [](const Part& part) { return std::pair(part.instrument, part.pan.start()); };
  CHECK(std::ranges::equal(read_piece({"s", format_notes(wanted)}).parts, wanted.parts, {}, player,
                           player));
}

TEST_CASE("A score leaves out the drums that its arrangement keeps untransposed", "[score]") {
  const TempFolder folder;
  const auto path = folder.write("s", "C4 1\nvoice\ninstrument drums\nkick 1\n");
  std::vector<std::string> warnings;
  CHECK(read_score(path, collect(warnings)).notes.size() == 1);
  CHECK_THAT(warnings.at(0), mentions("1 drum note"));

  const Arrangement band = read_arrangement(path, {.score = {.transpose = 2}});
  CHECK(band.parts.at(0).instrument == Instrument{1});
  CHECK(band.parts.at(0).notes.at(0).note.key == 62);
  CHECK(band.parts.at(1).notes.at(0).note.key == 36);
}

}  // namespace beatsynth::test

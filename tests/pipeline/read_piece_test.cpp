// What every reader keeps beside the notes: names, sources, the title, the tempo and the bars.
#include "beatsynth/reading.hpp"
#include "support/catch.hpp"
#include "support/midi.hpp"
#include "support/near.hpp"
#include "support/sheet.hpp"

namespace beatsynth::test {
namespace {

Piece piece_from(const std::string& bytes, const ReadOptions& options = {.ensemble = true}) {
  return read_piece({"s", bytes}, options);
}

// "name track/channel/voice notes;" for each part.
std::string parts_in(const Piece& piece) {
  std::string text;
  for (const Part& part : piece.parts) {
    const auto [track, channel, voice] = part.source;
    text += part.name + ' ' + std::to_string(track) + '/' + std::to_string(channel) + '/' +
            std::to_string(voice) + ' ' + std::to_string(part.notes.size()) + ';';
  }
  return text;
}

std::vector<double> times_of(const Piece& piece, int first_bar, int last_bar) {
  const auto [start_s, end_s] = piece.bars(first_bar, last_bar);
  return {start_s, end_s};
}

}  // namespace

TEST_CASE("A text score's voices stay apart although they share an instrument", "[piece]") {
  const Piece piece = piece_from(
      "Evening air\ninstrument oboe\nvoice First Oboe\nC5 4\nD5 4\nvoice\nE4 8\nvoice third\nC4 "
      "8\n");
  CHECK(piece.title == "Evening air");
  CHECK(parts_in(piece) == "First Oboe 0/0/1 2; 0/0/2 1;third 0/0/3 1;");
}

TEST_CASE("A text score's bars are four of its beats, at each tempo", "[piece]") {
  const Piece piece = piece_from("tempo 60\nC4 16\ntempo 120 1\nC4 8\n");
  CHECK(times_of(piece, 2, 3) == Near{4, 8});
  CHECK_THROWS_WITH(piece.bars(4, 4), "s: it has no bar 4, only the bars 1 to 3");
  CHECK_THROWS_WITH(piece_from("onset_s,key\n0,60\n").bars(1, 1), mentions("has no bars"));
}

TEST_CASE("MIDI tracks on one channel stay apart, with their names", "[piece]") {
  using namespace smf;
  // The title is "Air", and one name is in Latin-1.
  const std::string file =
      song({raw(0, "FF 03 03 41 69 72"), raw(0, "FF 03 02 52 E9") + note(0, 60) + note(1, 62),
            raw(0, "FF 04 02 4C 48") + note(0, 48) + note(0, 50, 0.5, 3)});
  const Piece piece = piece_from(file, {.ensemble = GENERATE(false, true)});
  CHECK(piece.title == "Air");
  CHECK(parts_in(piece) == "Ré 2/1/0 2;LH 3/1/0 1;LH 3/3/0 1;");
}

TEST_CASE("An instrument's name in a MIDI file's only track is no title", "[piece]") {
  std::string file = smf::song({smf::raw(0, "FF 04 02 4C 48") + smf::note(0, 48)});
  file.at(9) = 0;  // The format.
  CHECK(piece_from(file).title.empty());
  CHECK(parts_in(piece_from(file)) == "LH 1/1/0 1;");
}

TEST_CASE("Past their limit, a channel's tracks share a part and lose no note", "[piece]") {
  const Piece piece = piece_from(smf::song(std::vector(40, smf::note(0, 60))));
  CHECK(piece.parts.size() == 32);
  CHECK(count_notes(piece) == 40);
}

TEST_CASE("A MIDI file's bars follow its metres and tempos, after a pickup", "[piece]") {
  using namespace smf;
  // One beat of 1/4, then 3/4. From the seventh beat on, a beat lasts 1 s in the place of 0.5 s.
  const Piece piece =
      piece_from(song({raw(0, "FF 58 04 01 02 18 08") + raw(0.5, "FF 58 04 03 02 18 08") +
                       raw(3, "FF 51 03 0F 42 40") + note(0, 60, 5)}));
  CHECK(times_of(piece, 0, 0) == Near{0, 0.5});
  CHECK(times_of(piece, 2, 3) == Near{2, 7});
  CHECK(piece.bar_runs.back().metre == Metre{3, 4});
}

TEST_CASE("An ABC tune's bars count as played, and a repeat sign cuts none in two", "[piece]") {
  const Piece piece =
      piece_from(abc_tune("V:1 name=\"Fiddle\"\nG|c d|e:|[M:3/4]f|Z2|]\nV:low\nC|C2|C:|",
                          "T:Reel\nT:Other name\nM:2/4\nQ:1/4=60\n"));
  CHECK(piece.title == "Reel");
  CHECK(parts_in(piece) == "Fiddle 0/0/1 9;low 0/0/2 6;");
  CHECK(times_of(piece, 0, 0) == Near{0, 1});
  CHECK(times_of(piece, 2, 3) == Near{3, 7});
  CHECK(times_of(piece, 5, 6) == Near{9, 15});
}

TEST_CASE("MusicXML keeps its title, its parts' names and its metre", "[piece]") {
  using namespace xml;
  const std::string metre = tag("attributes", tag("time", tag("beats", 6) + tag("beat-type", 8)));
  std::string file =
      partwise({{{metre + note("C4"), note("D4", 3)}, tag("part-name", "Violin I")},
                {{metre + note("C4"), note("E4", 3)}, tag("part-name", "Violin II")}});
  file.insert(file.find("<part-list>"),
              GENERATE(tag("movement-title", "Jig"), tag("work", tag("work-title", "Jig"))));

  const Piece piece = piece_from(file);
  CHECK(piece.title == "Jig");
  CHECK(parts_in(piece) == "Violin I 0/0/1 2;Violin II 0/0/2 2;");
  CHECK(piece.bar_runs.back().metre == Metre{6, 8});
  CHECK(times_of(piece, 1, 1) == Near{0.5, 2});
}

TEST_CASE("Bars keep their numbers through an excerpt and a change of length", "[piece]") {
  const Piece whole = piece_from("C4 16\nD4 16\nE4 16\nF4 16\n");
  const Piece piece = scaled_to(excerpt(whole, whole.bars(2, 3)), 8);
  CHECK(times_of(piece, 3, 3) == Near{4, 8});
  CHECK(piece.parts[0].notes.at(1).note.key == 64);
  CHECK_THROWS_WITH(piece.bars(1, 2), mentions("no bar 1"));
}

TEST_CASE("A long name is cut off between two characters", "[piece]") {
  std::string name = "x";
  for (int i = 0; i < 200; ++i) name += "é";
  CHECK(piece_from("voice " + name + "\nC4 1\n").parts[0].name == name.substr(0, 255));
}

}  // namespace beatsynth::test

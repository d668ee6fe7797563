// MIDI files that we write, as another player hears them, and as we read them back.
#include "music/notes.hpp"
#include "support/catch.hpp"
#include "support/measures.hpp"
#include "support/midi.hpp"
#include "support/near.hpp"
#include "support/oracle.hpp"
#include "support/sequencer.hpp"

namespace beatsynth::test {
namespace {

constexpr int name_event = 0x03;
constexpr int marker_event = 0x06;
constexpr int tempo_event = 0x51;
constexpr int metre_event = 0x58;

Piece piece_of(const std::string& score) { return read_piece({"s", score}, {.ensemble = true}); }
Sequencer exported(const std::string& score) { return Sequencer(format_midi(piece_of(score))); }

// Each note has an onset of its own, which tells it from the others.
Piece random_band(Random& random) {
  const auto between_notes_s = [&] { return 0.05 * std::floor(random.between(0, 200)) + 0.02; };
  Piece piece{{}, 12};
  piece.tempo.emplace(random.between(0.2, 3));
  piece.tempo->change(2, random.between(0.2, 3));
  piece.parts.resize(static_cast<std::size_t>(random.between(1, 24)));
  for (Part& part : piece.parts) {
    const bool is_drums = random.between(0, 1) < 0.15;
    part.instrument =
        is_drums ? Instrument::drums : static_cast<Instrument>(random.between(1, 129));
    part.pan = Curve(random.between(-1, 1));
    part.gain = random.between(0.3, 1);
    part.bend.set(between_notes_s(), random.between(-5, 5));
    part.loudness.set(between_notes_s(), random.between(0.5, 1));
  }
  for (int i = 0; i < 200; ++i) {
    Part& part = piece.parts[static_cast<std::size_t>(random.between(0, 1) *
                                                      static_cast<double>(piece.parts.size()))];
    const double cents = part.instrument == Instrument::drums ? 0 : 30 * (i % 3);
    part.notes.push_back({{0.05 * i, std::floor(random.between(30, 90)) + cents / 100,
                           random.between(0.01, 0.04), random.between(0.2, 1)}});
  }
  return piece;
}

}  // namespace

TEST_CASE("Another player hears each note of any band as it was meant", "[midi out]") {
  Random random(GENERATE(range(0, 20)));
  const Piece piece = random_band(random);
  const Sequencer file(format_midi(piece));
  const std::vector<ListedNote> notes = list_notes(piece);
  REQUIRE(file.notes.size() == notes.size());
  for (std::size_t i = 0; i < notes.size(); ++i) {
    const Part& part = piece.parts[notes[i].part];
    const Note& note = std::ranges::find(part.notes, notes[i].note.onset_s, [](const auto& one) {
                         return one.note.onset_s;
                       })->note;
    const Sequencer::Struck& heard = file.notes[i];
    const bool is_drum = part.instrument == Instrument::drums;
    // Half a tick, a step of the bend, and half a step of the pan and of each of three levels.
    REQUIRE_THAT(heard.onset_s, WithinAbs(note.onset_s, 0.001));
    REQUIRE_THAT(heard.end_s, WithinAbs(note.onset_s + note.duration_s, 0.001));
    REQUIRE_THAT(heard.key + heard.bend, WithinAbs(note.key + part.bend.at(note.onset_s), 0.001));
    REQUIRE_THAT((heard.controllers[10] - 64) / 63.0, WithinAbs(part.pan.start(), 0.008));
    REQUIRE_THAT(heard.gain() / (note.gain * part.gain * part.loudness.at(note.onset_s)),
                 WithinAbs(1, 0.03));
    REQUIRE((heard.channel == 10) == is_drum);
    REQUIRE(heard.program == (is_drum ? 0 : static_cast<int>(part.instrument) - 1));
  }
  CHECK_THAT(file.end_s, WithinAbs(12, 0.001));
}

TEST_CASE("A file has the title, the names, the tempos, the metres and the loop", "[midi out]") {
  const Sequencer file = exported(
      "Harbour MTrk\ntempo 60\nmeter 3/4\nvoice lead\nG4:2 | C5:12 |\nloop\ntempo 120\n"
      "meter 6/8\nD5:12 |\nvoice\ninstrument cello\nr:2 | C3:24 |");
  CHECK(file.list(name_event) == "0:Harbour MTrk 0:lead 0:cello");
  CHECK(file.list(tempo_event) == "0:1000000 3360:500000");
  CHECK(file.list(metre_event) == "0:1/8 480:3/4 3360:6/8");
  CHECK(file.list(marker_event) == "3360:loopStart 6240:loopEnd");
}

TEST_CASE("An excerpt keeps its place in the bar, and a new length its beats", "[midi out]") {
  const Piece piece = piece_of("tempo 60\nmeter 3/4\nC4:4 D4 E4 |\ntempo 120\nF4 G4 A4 |");
  const Sequencer late(format_midi(excerpt(piece, {2, 4.5})));
  CHECK(late.list(metre_event) == "0:1/4 960:3/4");
  CHECK(late.list(tempo_event) == "0:1000000 960:500000");

  const Sequencer slow(format_midi(scaled_to(with_intro(piece, {3, 4.5}), 3)));
  CHECK(slow.list(tempo_event) == "0:2000000 5760:1000000");
  CHECK(slow.list(marker_event) == "5760:loopStart 11520:loopEnd");
  CHECK(slow.notes.at(1).tick == slow.ticks_per_quarter);
}

TEST_CASE("A slide or a microtone bends no other note", "[midi out]") {
  const Sequencer file = exported("instrument oboe\n[C4 -4.75]:4 A4> A5");
  std::vector<double> pitches;
  for (const Sequencer::Struck& note : file.notes)
    pitches.insert(pitches.end(), {note.key + note.bend, note.key + note.last_bend});
  CHECK(pitches == Near{60, 60, 64.25, 64.25, 69, 81, 81, 81}.within(0.002));
  CHECK(file.list(name_event) == "0:oboe");

  const Sequencer baroque(format_midi(piece_of("A4:4"), {.a4_hz = 415}));
  CHECK_THAT(baroque.notes[0].bend, WithinAbs(12 * std::log2(415.0 / 440), 0.001));
}

TEST_CASE("Parts past 15 get ports, and drums that are set alike share a channel", "[midi out]") {
  std::string score;
  for (int voice = 0; voice < 17; ++voice) score += "voice\nC4:4\n";
  score += "voice\ninstrument drums\nkick:4\nvoice\ninstrument drums\ngain 0.25\nsnare:4\n";
  score += "voice\ninstrument tr808-kit\nkick:4\n";
  std::vector<double> places;
  for (const Sequencer::Struck& note : exported(score).notes)
    places.push_back(100 * note.port + note.channel);
  CHECK(places == Near{1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 13, 14, 15, 16, 101, 102, 10, 10, 110});
  CHECK_THAT(exported(score).notes.at(18).gain(), WithinAbs(0.25, 0.005));
}

TEST_CASE("Gains that no velocity holds keep their balance", "[midi out]") {
  const double scale = GENERATE(1e-5, 1.0, 50.0);
  Piece piece = piece_of("voice\nC4 4 2\nD4 4 0.5\nvoice\nr 8\nE4 4 1");
  for (Part& part : piece.parts) {
    for (PlayedNote& played : part.notes) played.note.gain *= scale;
  }
  const Sequencer file(format_midi(piece));
  CHECK(std::vector{file.notes[0].gain(), file.notes[1].gain(), file.notes[2].gain()} ==
        Near{1, 0.25, 0.5}.within(0.006));
}

TEST_CASE("Read back, a file sounds like its score, with its drones and its rests", "[midi out]") {
  // Every value here is one that MIDI holds exactly.
  const Piece piece = piece_of(
      "voice\ninstrument cello\npan -1\n[C3 G3]:128~\nvoice MTrk\ninstrument brush-kit\n"
      "room 0.5\nf snare:4 kick\nvoice MTrk 2\ninstrument oboe\nvibrato 50\np E5:4 r:120 E5:4~");
  const SynthesisOptions options{.rate_hz = 8000, .channels = 2, .room = Room::synthetic(0.3)};
  CHECK(difference_db(Signal(piece_of(format_midi(piece)), options).samples,
                      Signal(piece, options).samples) < -80);
  CHECK(piece_of(format_midi(piece_of("C4:4 r:156"))).length_s == 20);
}

TEST_CASE("A MIDI file's banks, swells, sends and cuts are written again", "[midi out]") {
  using namespace smf;
  const Piece piece = piece_of(
      song({control(0, 0, 8) + program(0, 40) + control(0, 91, 80) + note(0, 60, 1) +
            control(0.25, 11, 64) + bend(0.5, 0.5) + control(0.75, 120, 0) + note(1, 62)}));
  const Piece again = piece_of(format_midi(piece));
  CHECK(again.parts.at(0).patch.bank == 8);
  const SynthesisOptions options{.rate_hz = 8000, .room = Room::synthetic(0.3)};
  CHECK(difference_db(Signal(again, options).samples, Signal(piece, options).samples) < -80);
}

TEST_CASE("What MIDI cannot hold gets a warning or an error", "[midi out]") {
  std::vector<std::string> warnings;
  const Sequencer slow(format_midi(piece_of("tempo 1\nC4:4 100:4 D4"), {}, collect(warnings)));
  CHECK_THAT(slow.notes.at(1).onset_s, WithinAbs(120, 1e-9));
  REQUIRE(warnings.size() == 2);
  CHECK_THAT(warnings[0], mentions("a tempo of 1 "));
  CHECK_THAT(warnings[1], mentions("left out 1 note outside"));
  CHECK_THROWS_WITH(format_midi(piece_of("100:4")), mentions("none of its notes"));

  std::string cluster = "[";
  for (int i = 0; i < 121; ++i) cluster += std::to_string(i / 200.0) + " ";
  CHECK_THROWS_WITH(format_midi(piece_of(cluster + "]:4")), mentions("limit of 120 channels"));
}

TEST_CASE("A pause of more ticks than four bytes count keeps its length", "[midi out]") {
  const Sequencer file = exported("tempo 600\nC4:4 r:1200000 D4:4");
  CHECK(file.notes.at(1).tick == 300'001L * 960);
}

}  // namespace beatsynth::test

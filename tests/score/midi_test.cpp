// MIDI files put together byte by byte from the specification.
#include "score/midi_score.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

using Track = std::vector<int>;

/// At the default tempo, 100 ticks are half a second.
std::string midi(const std::vector<Track>& tracks, int format = 1, int division = 100) {
  std::string bytes = "MThd";
  const auto put = [&](const Track& values) {
    for (const int value : values) bytes += static_cast<char>(value);
  };
  put({0, 0, 0, 6, 0, format, 0, static_cast<int>(tracks.size()), division >> 8, division});
  for (const Track& track : tracks) {
    put({'M', 'T', 'r', 'k', 0, 0, 0, static_cast<int>(track.size()) + 4});
    put(track);
    put({0, 0xFF, 0x2F, 0});
  }
  return bytes;
}

Score read(const std::string& bytes, const Warn& warn = ignore_warning) {
  return read_midi_score("m.mid", bytes, {}, warn);
}

Track middle_c() { return {0, 0x90, 60, 127, 100, 0x80, 60, 0}; }

// Times and keys here are exact but for rounding.
auto near(double value) { return WithinAbs(value, 1e-12); }

}  // namespace

TEST_CASE("A tempo in a later track applies, except under SMPTE timing", "[score]") {
  const Track slow{0, 0xFF, 0x51, 3, 0x0F, 0x42, 0x40};
  CHECK_THAT(read(midi({middle_c(), slow})).length_s, near(1));
  CHECK_THAT(read(midi({middle_c(), slow}, 1, 0xE728)).length_s, near(0.1));
  CHECK_THAT(read(midi({middle_c(), middle_c()}, 2)).notes.at(1).onset_s, near(0.5));
}

TEST_CASE("Pedal, volume and bend belong to the channel, whichever track sets them", "[score]") {
  const Track controls{0, 0xB0, 64, 127, 0,    7, 127,  0,    101,  0,    0,  100, 0,
                       0, 6,    12, 0,   0xE0, 0, 0x60, 0x81, 0x48, 0xB0, 64, 0};
  const Note note = read(midi({controls, middle_c()})).notes.at(0);
  CHECK_THAT(note.duration_s, near(1));
  CHECK_THAT(note.gain, near(1));
  CHECK_THAT(note.key, near(66));
}

TEST_CASE("Running status survives a meta event, and a note-off ends the oldest note", "[score]") {
  const Score score =
      read(midi({{0, 0x90, 60, 9, 0, 0xFF, 1, 1, 'x', 50, 60, 9, 50, 60, 0, 100, 60, 0}}));
  REQUIRE(score.notes.size() == 2);
  CHECK_THAT(score.notes[0].duration_s, near(0.5));
  CHECK_THAT(score.notes[1].duration_s, near(0.75));
}

TEST_CASE("A file cut at any byte gives a warning or an error", "[score]") {
  const std::string whole = midi({middle_c(), middle_c()});
  for (std::size_t size = 0; size < whole.size(); ++size) {
    std::vector<std::string> messages;
    try {
      read(whole.substr(0, size), collect(messages));
    } catch (const Error& error) {
      messages.emplace_back(error.what());
    }
    REQUIRE(!messages.empty());
    CHECK_THAT(messages[0], mentions("cut off"));
  }
}

}  // namespace beatsynth::test

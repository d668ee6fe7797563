// The chunks, events and timing of MIDI files, whole and damaged.
#include "support/catch.hpp"
#include "support/midi.hpp"
#include "support/near.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test::smf {

TEST_CASE("A tempo in a later track applies, except under SMPTE timing", "[score]") {
  const Events slow = raw(0, "FF 51 03 0F 42 40");
  const std::vector<double> seconds{read(song({note(0, 60), slow})).length_s,
                                    read(song({note(0, 60), slow}, 1, 0xE728)).length_s,
                                    read(song({note(0, 60), note(0, 60)}, 2)).notes.at(1).onset_s};
  CHECK(seconds == Near{1, 500 / (25.0 * 40), 0.5});
}

TEST_CASE("Running status survives a meta event, and a note-off ends the oldest note", "[score]") {
  const Events track = raw(0, "90 3C 09") + raw(0, "FF 01 01 78") + raw(0.25, "3C 09") +
                       raw(0.5, "3C 00") + raw(1, "3C 00");
  CHECK(column({track}, &Note::duration_s) == Near{0.5, 0.75});
}

TEST_CASE("A file cut at any byte gives a warning or an error", "[score]") {
  const std::string whole = song({gs(0, "40 00 7F 00") + note(0, 60), note(0, 60)});
  for (std::size_t size = 0; size < whole.size(); ++size) {
    std::vector<std::string> messages;
    try {
      read(whole.substr(0, size), collect(messages));
    } catch (const Error& error) {
      messages.emplace_back(error.what());
    }
    REQUIRE(!messages.empty());
    CHECK_THAT(messages[0], StartsWith("m.mid: ") && mentions("cut off"));
  }
}

TEST_CASE("A data byte above 127 costs at most its own message", "[score]") {
  const Events track = control(0, 7, 200) + raw(0, "90 3C 8C") + raw(0.5, "80 3C FF") +
                       raw(1, "90 C8 40") + raw(1, "B0 FB 00") + program(1, 200) + note(1, 64);
  CHECK(column({track}, &Note::key) == Near{60, 64});
  CHECK(column({track}, &Note::gain) == Near{1, 1});
  CHECK(column({track}, &Note::duration_s) == Near{0.5, 0.5});
  std::vector<std::string> warnings;
  read(song({track}), collect(warnings));
  REQUIRE(warnings.size() == 1);
  CHECK_THAT(warnings[0], mentions("above 127 in 6 "));
}

TEST_CASE("A track that falls out of step at a high byte ends there", "[score]") {
  Events track = note(0, 60) + raw(1, "90 3E 90");
  for (int minute = 1; minute < 60; ++minute) track = track + note(60 * minute, 3);
  std::vector<std::string> warnings;
  CHECK(read(song({track}), collect(warnings)).notes.size() == 1);
  CHECK_THAT(warnings.at(0), mentions("track 1 has a note byte above 127"));
}

TEST_CASE("A system-exclusive message is read however it is packed", "[score]") {
  const Events up = GENERATE(raw(0, "F0 03 7F 7F 04") + raw(0.1, "F7 04 04 00 42 F7"),
                             raw(0, "F7 08 F0 7F 7F 04 04 00 42 F7"),
                             raw(0, "F0 0D 7E 7F 09 01 F7 F0 7F 7F 04 04 00 42 F7"),
                             raw(0, "F0 06 7F 7F 04 04 00 42"));
  CHECK(column({up + note(1, 60)}, &Note::key) == Near{62});
}

TEST_CASE("Each port has its own channels, by number or by name", "[score]") {
  const Events plain = note(0.5, 60);
  const Events bent = bend(0, -1) + note(1, 72);
  CHECK(column({port(0) + plain, port(1) + bent}, &Note::key) == Near{60, 70});
  CHECK(column({plain, bent + port(1)}, &Note::key) == Near{60, 70});
  CHECK(column({raw(0, "FF 09 01 41") + plain, raw(0, "FF 09 01 42") + bent}, &Note::key) ==
        Near{60, 70});
  CHECK(column({port(3) + plain, port(3) + bent}, &Note::key) == Near{58, 70});
}

TEST_CASE("Setup reaches the port that it means", "[score]") {
  const Events both = port(1) + note(1, 60);
  CHECK(column({gs(0, "40 11 16 42"), both}, &Note::key) == Near{62});
  CHECK(column({gs(0, "40 11 16 42") + note(0, 60), both}, &Note::key) == Near{62, 60});
  CHECK(column({gs(0, "50 11 16 42") + note(0, 60), both}, &Note::key) == Near{60, 62});
  CHECK(column({exclusive(0, "43 10 4C 08 10 08 42") + note(0, 60), both}, &Note::key) ==
        Near{60, 62});
}

TEST_CASE("A file that names too many devices is refused", "[score]") {
  Events track;
  for (char first = 'a'; first <= 'z'; ++first) {
    for (char second = 'a'; second <= 'z'; ++second)
      track.list.push_back({0, from_hex("FF 09 02") + first + second});
  }
  CHECK_THROWS_WITH(read(song({track})), StartsWith("m.mid: ") && mentions("limit of 256"));
}

}  // namespace beatsynth::test::smf

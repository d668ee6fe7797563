// The built-in kits, bent drums, and the reverb sends of a MIDI file.
#include <array>
#include <cmath>

#include "support/catch.hpp"
#include "support/measures.hpp"
#include "support/midi.hpp"
#include "synth/instrument/sound_model.hpp"

namespace beatsynth::test::smf {
namespace {

Piece band_of(const Events& events, double length_s = 2) {
  return read_piece({"m", song({events + control(length_s, 3, 0)})}, {.ensemble = true});
}

}  // namespace

TEST_CASE("Every kit has all drums, and shares those that do not differ", "[instrument]") {
  const std::vector<Zone> standard = kit_zones(0);
  for (std::size_t kit = 1; kit < 8; ++kit) {
    const std::vector<Zone> zones = kit_zones(kit);
    REQUIRE(zones.size() == (kit == 7 ? 62 : 61));
    for (std::size_t i = 0; i < zones.size(); ++i)
      CHECK(zones[i].measured_key == static_cast<double>(27 + i));
    CHECK(zones[36 - 27].levels_db != standard[36 - 27].levels_db);
    CHECK(zones[80 - 27].levels_db == standard[80 - 27].levels_db);
    CHECK(zones[55 - 27].peak_db > standard[55 - 27].peak_db + 2);
  }
}

TEST_CASE("A kit is chosen by its program or its name, and falls back within its group",
          "[instrument]") {
  const auto kick = [](int number) {
    return Signal(band_of(program(0, number, 10) + note(0, 36, 0.1, 10), 0.5), {.rate_hz = 8000})
        .samples;
  };
  CHECK(kick(25) != kick(0));
  CHECK(kick(18) == kick(16));
  CHECK(kick(56) == kick(0));
  for (const char* name : {"TR-808", "808", "tr808-kit", "808 drums"})
    CHECK(choose_instrument(name) == InstrumentChoice{Instrument::drums, {.kit = 26}});
  CHECK(choose_instrument("jazz").instrument == parse_instrument("jazz guitar"));
  CHECK(parse_part_settings("instrument=Jazz kit").patch.kit == 33);
  CHECK_THAT(format_notes(read_piece({"s", "instrument brush\nsnare 1\n"})),
             mentions(",38,0.125,1,brush-kit,"));
}

TEST_CASE("The Orchestra kit's timpani are dark, and do not choke each other", "[instrument]") {
  const Events kit = program(0, 48, 10);
  const Signal alone(band_of(kit + note(0, 46, 0.1, 10)));
  const Signal followed(band_of(kit + note(0, 46, 0.1, 10) + raw(0.1, "99 2A 01")));
  CHECK_THAT(followed.level_db(0.5, 0.7), WithinAbs(alone.level_db(0.5, 0.7), 0.1));
  CHECK(alone.brightness_hz(0.2, 0.7) < 500);
}

TEST_CASE("A bend moves a drum's partials and its noise, also while it rings", "[instrument]") {
  const int key = GENERATE(75, 39, 49);
  const Events down = registered(0, 0, 12, 10) + bend(0, -1, 10);
  const Signal plain(band_of(note(0, key, 0.1, 10), 8));
  const Signal low(band_of(down + note(0, key, 0.1, 10), 8));
  CAPTURE(key);
  // An octave down, it takes twice the time. The noise is known only to a third of an octave.
  CHECK_THAT(low.brightness_hz(0, 0.2) / plain.brightness_hz(0, 0.1), WithinAbs(0.5, 0.1));
  CHECK_THAT(low.level_db(0, 0.2), WithinAbs(plain.level_db(0, 0.1), 1.5));
  if (key != 49) return;
  const Signal late(
      band_of(registered(0, 0, 12, 10) + note(0, key, 0.1, 10) + bend(0.2, -1, 10), 8));
  CHECK_THAT(late.brightness_hz(0, 0.1) / plain.brightness_hz(0, 0.1), WithinAbs(1, 0.1));
  CHECK_THAT(late.brightness_hz(0.8, 1) / plain.brightness_hz(0.8, 1), WithinAbs(0.5, 0.1));
}

TEST_CASE("A send scales the echoes of the notes that start under it, and not their direct sound",
          "[instrument]") {
  const SynthesisOptions dry{.rate_hz = 8000};
  const SynthesisOptions wet{.rate_hz = 8000, .room = Room::synthetic(1)};
  const std::array notes{note(0, 75, 0.1, 10), note(0.5, 76, 0.1, 10), note(1, 60, 0.2),
                         note(1.5, 64, 0.2, 2)};
  const std::array shares{100 / 40.0, 0.0, 100 / 40.0, 1.0};
  std::vector<double> expected(16'000);
  Events all = control(0, 91, 100, 10) + control(0.4, 91, 0, 10) + control(0, 91, 100);
  for (std::size_t n = 0; n < notes.size(); ++n) {
    const Signal direct(band_of(notes.at(n)), dry);
    const Signal usual(band_of(notes.at(n)), wet);
    for (std::size_t i = 0; i < expected.size(); ++i)
      expected[i] += direct.samples[i] + shares.at(n) * (usual.samples[i] - direct.samples[i]);
    all = all + notes.at(n);
  }
  // A note alone has fewer rows, and so loses its faintest sidebands.
  CHECK(difference_db(Signal(band_of(all), wet).samples, expected) < -70);

  const std::string plain = song({control(0, 91, 0) + note(0, 60)});
  CHECK(Signal(read_piece({"m", plain}), wet).samples ==
        Signal(read_piece({"m", song({note(0, 60)})}), wet).samples);
}

TEST_CASE("Only a variation or a kit of effects needs a font", "[instrument]") {
  const Events xg = exclusive(0, "43 10 4C 00 00 7E 00");
  const Events both = note(0, 60) + note(0, 38, 1, 10);
  CHECK(needs_soundfont(band_of(control(0, 0, 8) + program(0, 4) + both)));
  CHECK(needs_soundfont(band_of(program(0, 56, 10) + both)));
  CHECK(needs_soundfont(band_of(xg + control(0, 0, 126, 10) + program(0, 0, 10) + both)));
  CHECK_FALSE(needs_soundfont(band_of(xg + control(0, 0, 127, 10) + program(0, 25, 10) + both)));
  CHECK_FALSE(
      needs_soundfont(band_of(control(0, 0, 121) + control(0, 32, 0) + program(0, 4) + both)));
  CHECK_FALSE(needs_soundfont(band_of(control(0, 0, 8, 2) + program(0, 4, 2) + both)));
}

}  // namespace beatsynth::test::smf

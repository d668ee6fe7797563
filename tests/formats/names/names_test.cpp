// Names against General MIDI's sound set.
#include "formats/names/instruments.hpp"

#include "support/catch.hpp"

namespace beatsynth::test {

TEST_CASE("An instrument answers to its number, its name and a part of that", "[instrument]") {
  const auto [name, number] = GENERATE(table<std::string, int>({{"piano", 1},
                                                                {"Acoustic Grand Piano", 1},
                                                                {"harpsi", 7},
                                                                {"Electric Bass (pick)", 35},
                                                                {"CELLO", 43},
                                                                {"violins", 41},
                                                                {"57", 57},
                                                                {"muted_trumpet", 60},
                                                                {"FrenchHorn", 61},
                                                                {"Lead 2 (sawtooth)", 82},
                                                                {"128", 128}}));
  CHECK(static_cast<int>(parse_instrument(name)) == number);
}

TEST_CASE("Every printed name reads back", "[instrument]") {
  for (std::uint8_t number = 0; number <= program_count + 1; ++number)
    CHECK(parse_instrument(instrument_name(Instrument{number})) == Instrument{number});
  for (int key = lowest_drum_key; key <= highest_drum_key; ++key)
    CHECK(parse_drum(drum_name(key)) == key);
  CHECK(std::vector{parse_drum("kick"), parse_drum("Closed Hi-Hat"), parse_drum("cowbell")} ==
        std::vector{36, 42, 56});
}

TEST_CASE("A wrong name is refused with the nearest right one", "[instrument]") {
  CHECK_THROWS_WITH(parse_instrument("trumpit"), mentions("perhaps trumpet"));
  CHECK_THROWS_WITH(parse_drum("snair"), mentions("perhaps snare"));
  CHECK_THROWS_WITH(parse_instrument("kazoo"), !mentions("perhaps"));
  for (const char* wrong : {"0", "129", "1.5", "", "-", "é"})
    CHECK_THROWS_AS(parse_instrument(wrong), OptionError);
}

}  // namespace beatsynth::test

#include "beatsynth/piece.hpp"

#include "support/catch.hpp"

namespace beatsynth::test {
namespace {

std::string names_of(const Spelling& spelling, std::initializer_list<int> keys) {
  std::string names;
  for (const int key : keys) names += spelling.name_of(key) + ' ';
  return names;
}

}  // namespace

TEST_CASE("A key is spelt as the score spells it most often", "[spelling]") {
  Spelling spelling;
  CHECK(names_of(spelling, {61, 63, 69, -1}) == "C♯4 E♭4 A4 B-2 ");
  for (const auto& [key, sharps] : {std::pair{68, 1}, {68, 1}, {80, -1}, {61, -1}, {59, -1}})
    spelling.add_name(key, sharps);
  CHECK(names_of(spelling, {56, 73, 59, 66}) == "G♯3 D♭5 C♭4 G♭4 ");
  spelling.transpose(-12);
  CHECK(spelling.name_of(56) == "G♯3");
  spelling.transpose(2);
  CHECK(names_of(spelling, {56, 59}) == "A♭3 B3 ");
}

TEST_CASE("A spelling refuses more sharps than it can count", "[spelling]") {
  CHECK_THROWS_AS(Spelling().add_name(60, 3), Error);
  CHECK_THROWS_AS(Spelling().add_signature(15), Error);
}

TEST_CASE("A key signature spells its scale", "[spelling]") {
  const auto scale = [](int sharps, int tonic) {
    Spelling spelling;
    spelling.add_signature(sharps);
    return names_of(spelling,
                    {tonic, tonic + 2, tonic + 4, tonic + 5, tonic + 7, tonic + 9, tonic + 11});
  };
  CHECK(scale(0, 60) == "C4 D4 E4 F4 G4 A4 B4 ");
  CHECK(scale(4, 64) == "E4 F♯4 G♯4 A4 B4 C♯5 D♯5 ");
  CHECK(scale(7, 61) == "C♯4 D♯4 E♯4 F♯4 G♯4 A♯4 B♯4 ");
  CHECK(scale(-7, 59) == "C♭4 D♭4 E♭4 F♭4 G♭4 A♭4 B♭4 ");
}

}  // namespace beatsynth::test

// The measured figures, against what is known of such instruments.
#include "instrument/sound_model.hpp"

#include <algorithm>
#include <filesystem>

#include "instrument/voice.hpp"
#include "support/catch.hpp"

namespace beatsynth::test {

TEST_CASE("The measurements take less than 1 MB", "[instrument]") {
  CHECK(std::filesystem::file_size(BEATSYNTH_ROOT "/src/instrument/measurements.inc") < 1'000'000);
}

TEST_CASE("In every zone the partials and the noise share out the whole power", "[instrument]") {
  for (std::uint8_t number = 1; Instrument{number} <= Instrument::drums; ++number) {
    const std::vector<Zone> zones = measured_zones(Instrument{number});
    REQUIRE(!zones.empty());
    REQUIRE(std::ranges::is_sorted(zones, {}, &Zone::top_key));
    for (const Zone& zone : zones) {
      CAPTURE(number, zone.measured_key);
      const auto loudest = std::ranges::max_element(zone.levels_db) - zone.levels_db.begin();
      const auto knot =
          std::lround(colour_place(zone, level_knot_s(zone, static_cast<int>(loudest))));
      double power = 0;
      for (const ZonePartial& partial : zone.partials) power += std::pow(partial.colour[knot], 2);
      for (const ZoneBand& band : zone.bands) power += std::pow(band.colour[knot], 2);
      // Each share is rounded to 1 dB.
      REQUIRE_THAT(10 * std::log10(power), WithinAbs(0, 0.51));
      REQUIRE(std::ranges::is_sorted(zone.partials, {}, &ZonePartial::ratio));
    }
  }
}

TEST_CASE("A marimba's bar has an overtone two octaves up, and none between", "[instrument]") {
  VoiceShelf shelf;
  const std::vector<Component>& partials = shelf.voice(parse_instrument("marimba"), 60).partials;
  const auto strongest_near = [&](double ratio) {
    float strongest = 0;
    for (const Component& partial : partials) {
      if (std::abs(partial.ratio - ratio) < 0.1) strongest = std::max(strongest, partial.strongest);
    }
    return strongest;
  };
  CHECK(strongest_near(4) > 3 * strongest_near(2));
  CHECK(strongest_near(4) > 3 * strongest_near(3));
}

TEST_CASE("A soft note is darker on a piano or a trumpet, but not on an organ", "[instrument]") {
  VoiceShelf shelf;
  const auto highs_when_soft = [&](const char* name) {
    const ToneCurve soft = tone_at(shelf.voice(parse_instrument(name), 60), 40);
    return soft[6] / soft[1];  // 8 kHz beside 250 Hz.
  };
  CHECK(highs_when_soft("piano") < 0.5);
  CHECK(highs_when_soft("trumpet") < 0.5);
  CHECK(highs_when_soft("organ") > 0.9);
}

}  // namespace beatsynth::test

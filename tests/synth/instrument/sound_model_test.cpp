// The measured figures, against what is known of such instruments.
#include "synth/instrument/sound_model.hpp"

#include <algorithm>
#include <filesystem>

#include "support/catch.hpp"
#include "synth/instrument/voice.hpp"

namespace beatsynth::test {

TEST_CASE("The measurements take less than 1 MB", "[instrument]") {
  CHECK(std::filesystem::file_size(BEATSYNTH_ROOT "/src/synth/instrument/measurements.inc") <
        1'000'000);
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
          std::lround(knot_position(zone, level_knot_s(zone, static_cast<int>(loudest))));
      double power = 0;
      for (const ZonePartial& partial : zone.partials)
        power += std::pow(partial.spectral_envelope[knot], 2);
      for (const ZoneBand& band : zone.bands) power += std::pow(band.spectral_envelope[knot], 2);
      // Each share is rounded to 1 dB.
      REQUIRE_THAT(10 * std::log10(power), WithinAbs(0, 0.51));
      REQUIRE(std::ranges::is_sorted(zone.partials, {}, &ZonePartial::ratio));
    }
  }
}

TEST_CASE("Only the kit's metal rings on for seconds, and its clicks are short", "[instrument]") {
  // The open hi-hat, the cymbals and the bell tree.
  constexpr std::array ringing{46, 49, 51, 52, 53, 55, 57, 59, 84};
  // The high Q, the sticks, the square click, the metronome's click, the claves and the castanets.
  constexpr std::array clicks{27, 31, 32, 33, 75, 85};
  for (const Zone& zone : measured_zones(Instrument::drums)) {
    CAPTURE(zone.measured_key);
    CHECK((zone.span_s > 2) == (std::ranges::count(ringing, zone.measured_key) > 0));
    if (std::ranges::count(clicks, zone.measured_key) > 0) CHECK(zone.span_s < 0.2);
  }
}

TEST_CASE("A marimba's bar has an overtone two octaves up, and none between", "[instrument]") {
  VoiceCache voices;
  const std::vector<Component>& partials = voices.voice(parse_instrument("marimba"), 60).partials;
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
  VoiceCache voices;
  const auto highs_when_soft = [&](const char* name) {
    const ToneCurve soft = tone_at(voices.voice(parse_instrument(name), 60), 40);
    return soft[6] / soft[1];  // 8 kHz beside 250 Hz.
  };
  CHECK(highs_when_soft("piano") < 0.5);
  CHECK(highs_when_soft("trumpet") < 0.5);
  CHECK(highs_when_soft("organ") > 0.9);
}

}  // namespace beatsynth::test

// One note of an instrument, against its measured figures and the promises on attacks.
#include "synth/instrument/placed_note.hpp"

#include <algorithm>

#include "support/catch.hpp"
#include "support/listener.hpp"
#include "support/oracle.hpp"
#include "synth/instrument/sum_notes.hpp"

namespace beatsynth::test {
namespace {

// Of the note's measured root mean square over a time range of its life.
double measured_db(const Zone& zone, double start_s, double end_s) {
  constexpr int steps = 100;
  double power = 0;
  for (int step = 0; step < steps; ++step) {
    const double age_s = std::lerp(start_s, end_s, (step + 0.5) / steps);
    const double place = (level_knots - 1) * std::log1p(age_s / knot_origin_s) /
                         std::log1p(zone.span_s / knot_origin_s);
    const auto knot = static_cast<int>(place);
    if (knot + 1 < level_knots)
      power += std::pow(
          10, std::lerp(zone.levels_db[knot], zone.levels_db[knot + 1], place - knot) / 10);
  }
  return zone.peak_db + 10 * std::log10(power / steps);
}

}  // namespace

TEST_CASE("Instruments keep their measured levels beside each other", "[ensemble]") {
  VoiceCache voices;
  const auto surplus_db = [&](std::uint8_t number) {
    const Instrument instrument{number};
    const Zone& zone = *voices.voice(instrument, 60).zone;
    const double gain = std::pow(100 / 127.0, 2);
    const Listener listener(solo(instrument, {0.1, zone.measured_key, 1, gain}, 8), 32'000);
    return listener.level_db(0.13, 1.1) - measured_db(zone, 0.03, 1);
  };
  const double piano_db = surplus_db(1);
  // Rounded shares, spectral envelopes between their knots and a flutter each move it by less than
  // 1 dB.
  for (const std::uint8_t number : std::array<std::uint8_t, 7>{12, 20, 25, 34, 41, 57, 74}) {
    CAPTURE(number);
    CHECK_THAT(surplus_db(number), WithinAbs(piano_db, 1.5));
  }
}

TEST_CASE("An instrument is in tune on any key and at any A4", "[ensemble]") {
  Random random(GENERATE(1, 2, 3, 4, 5, 6));
  const double key = random.between(50, 90);
  const double a4_hz = random.between(415, 466);
  const Listener listener(build_mono_table(solo(parse_instrument("clarinet"), {0, key, 1}, 1.5),
                                           {.rate_hz = 8000, .a4_hz = a4_hz}));
  const double wanted = key + 12 * std::log2(a4_hz / 440);
  CHECK_THAT(listener.key(0.6, wanted, 0.6), WithinAbs(wanted, 0.05));
}

TEST_CASE("Bars and short strings are in tune too", "[ensemble]") {
  const auto [name, key] = GENERATE(
      table<std::string, int>({{"glockenspiel", 72}, {"muted-guitar", 57}, {"harp", 100}}));
  const Listener listener(solo(parse_instrument(name), {0, 1.0 * key, 1}, 1));
  CHECK_THAT(listener.key(0.15, key, 0.3), WithinAbs(key, 0.1));
}

TEST_CASE("A pad or a wind holds for as long as its note", "[ensemble]") {
  const auto [name, key] =
      GENERATE(table<std::string, int>({{"polysynth", 60}, {"tenor-sax", 84}, {"accordion", 64}}));
  const Listener listener(solo(parse_instrument(name), {0, 1.0 * key, 30}, 31), 4000);
  CHECK_THAT(listener.level_db(25, 29), WithinAbs(listener.level_db(4, 8), 3));
}

TEST_CASE("A struck sound starts within 20 ms, and is 40 dB down before that", "[ensemble]") {
  const auto [name, key] = GENERATE(table<std::string, int>({{"piano", 45},
                                                             {"piano", 84},
                                                             {"marimba", 60},
                                                             {"drums", 36},
                                                             {"drums", 38},
                                                             {"drums", 42}}));
  const Listener listener(solo(parse_instrument(name), {1, 1.0 * key, 0.3}, 4), 32'000);
  const double peak_db = listener.peak_db(0, 4);
  CHECK(listener.peak_db(0.995, 1.02) > peak_db - 6);
  CHECK(listener.peak_db(0.7, 0.97) < peak_db - 40);
}

TEST_CASE("A kick leaves no offset in the rest of a short loop", "[ensemble]") {
  const Listener listener(solo(Instrument::drums, {0, 36, 0}, 1));
  CHECK(listener.peak_db(0.7, 0.9) < listener.peak_db(0, 1) - 70);
}

TEST_CASE("A closed hi-hat chokes an open one, also across the seam", "[ensemble]") {
  const double open_s = GENERATE(1.0, 7.9);
  Arrangement kit = solo(Instrument::drums, {open_s, 46, 0}, 8);
  const double ringing_db = Listener(kit).level_db(open_s + 0.4, open_s + 0.5);
  kit.parts[0].notes.push_back({.note = {std::fmod(open_s + 0.2, 8), 42, 0, 1e-4}});
  CHECK(Listener(kit).level_db(open_s + 0.4, open_s + 0.5) < ringing_db - 40);
}

TEST_CASE("A note that is moved round the loop keeps its tail", "[ensemble]") {
  const Listener early(solo(Instrument{1}, {0.2, 60, 1}, 3));
  const Listener late(solo(Instrument{1}, {2.7, 60, 1}, 3));
  for (const double age_s : {0.0, 0.25, 0.5, 1.0}) {
    CHECK_THAT(late.level_db(2.7 + age_s, 2.8 + age_s),
               WithinAbs(early.level_db(0.2 + age_s, 0.3 + age_s), 0.2));
  }
}

TEST_CASE("Few cosines make an instrument's partials into beats", "[ensemble]") {
  const std::int64_t cosines = GENERATE(9, 40);
  const TableOptions options{.cosines_per_note = cosines, .rate_hz = 1000};
  const PhasorTable table =
      build_mono_table(solo(parse_instrument("clarinet"), {20, 69, 0.2}, 60), options);
  CHECK(std::ranges::count_if(table.cosines, [&](const Cosine& cosine) {
          return std::abs(table.frequency_hz(cosine) - 440) < 10;
        }) == cosines);
  // A Blackman window of 6 / N loops is at 0.34 of its peak half way out.
  const Listener listener(table);
  const double half_way_s = 1.5 * 60 / static_cast<double>(cosines);
  CHECK_THAT(
      listener.level_db(20.05 + half_way_s, 20.25 + half_way_s) - listener.level_db(20.05, 20.25),
      WithinAbs(20 * std::log10(0.34), 1));
}

TEST_CASE("What cannot sound is left out with a warning", "[ensemble]") {
  Arrangement band = solo(Instrument{1}, {0, 60, 1}, 1);
  band.parts[0].notes.push_back({.note = {0, 120, 1}});
  band.parts.push_back({.instrument = Instrument::drums, .notes = {{.note = {0, 10, 1}}}});
  band.parts.push_back({.notes = {{.note = {0, 120, 1}}}});
  std::vector<std::string> warnings;
  build_mono_table(band, {.rate_hz = 8000}, collect(warnings));
  REQUIRE(warnings.size() >= 3);
  CHECK_THAT(warnings.end()[-3], mentions("without an instrument"));
  CHECK_THAT(warnings.end()[-2], mentions("1 drum note"));
  CHECK_THAT(warnings.end()[-1], mentions("4000 Hz"));
}

TEST_CASE("A band with too many rows may keep its lowest", "[ensemble]") {
  const Piece band{solo(Instrument::drums, {0, 49, 1}, 1).parts, 10'000};
  VoiceCache voices;
  const auto notes = place_notes(band, {.seconds = 10'000}, voices, ignore_warning);
  CHECK_THROWS_WITH(covered_bins(notes, make_timing(10'000), {}), mentions("past the limit"));
  const Cycles covered = covered_bins(notes, make_timing(10'000), 1000);
  const std::span<const BinRun> runs = covered.runs();
  REQUIRE(runs.size() == 1);
  CHECK(runs[0].end_bin == 1001);
}

}  // namespace beatsynth::test

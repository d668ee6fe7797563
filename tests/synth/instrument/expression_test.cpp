// Curves that move a note while it sounds.
#include <algorithm>
#include <array>
#include <map>

#include "support/catch.hpp"
#include "support/listener.hpp"
#include "support/oracle.hpp"
#include "synth/instrument/control_track.hpp"

namespace beatsynth::test {
namespace {

Arrangement held_clarinet() { return solo(parse_instrument("clarinet"), {0.2, 69, 3}, 4); }

}  // namespace

TEST_CASE("A glide of two octaves keeps its pitch and its level", "[ensemble]") {
  const Listener steady(held_clarinet(), 44'100);
  Arrangement glide = held_clarinet();
  for (int step = 0; step <= 2000; ++step) glide.parts[0].bend.set(1 + step / 1000.0, 0.012 * step);
  const Listener listener(glide, 44'100);
  for (int step = 0; step < 40; ++step) {
    const double time_s = 1.025 + step / 20.0;
    const double key = 69 + 12 * (time_s - 1);
    CHECK_THAT(listener.key(time_s, key, 0.05), WithinAbs(key, 0.1));
    CHECK_THAT(listener.level_db(time_s - 0.025, time_s + 0.025),
               WithinAbs(steady.level_db(time_s - 0.025, time_s + 0.025), 0.7));
  }
}

TEST_CASE("Curves scale with the score", "[ensemble]") {
  Arrangement bent = held_clarinet();
  bent.parts[0].notes[0].glide.set(2, -2);
  const Listener listener(build_mono_table(bent, {.seconds = 2, .rate_hz = 8000}));
  CHECK_THAT(listener.key(0.9, 69), WithinAbs(69, 0.1));
  CHECK_THAT(listener.key(1.1, 67), WithinAbs(67, 0.1));
}

TEST_CASE("Loudness is a factor on a sounding note", "[ensemble]") {
  Arrangement softened = held_clarinet();
  softened.parts[0].loudness.set(2, 0.1);
  const Listener plain(held_clarinet());
  const Listener listener(softened);
  CHECK_THAT(listener.level_db(1, 1.9) - plain.level_db(1, 1.9), WithinAbs(0, 0.05));
  CHECK_THAT(listener.level_db(2.1, 3) - plain.level_db(2.1, 3), WithinAbs(-20, 0.05));
}

TEST_CASE("A vibrato swings as far as it is told", "[ensemble]") {
  Arrangement sung = held_clarinet();
  sung.parts[0].vibrato = Curve(0.5);
  const Listener listener(sung);
  std::vector<double> keys(25);
  for (std::size_t i = 0; i < keys.size(); ++i)
    keys[i] = listener.key(1 + static_cast<double>(i) / 100, 69, 0.03);
  CHECK_THAT(std::ranges::max(keys), WithinAbs(69.5, 0.12));
  CHECK_THAT(std::ranges::min(keys), WithinAbs(68.5, 0.12));
}

TEST_CASE("A sounding note crosses the room with equal power", "[ensemble]") {
  Arrangement moving = held_clarinet();
  moving.parts[0].pan = Curve(-1);
  moving.parts[0].pan.set(2, 0.5);
  const StereoTable table = build_stereo_table(moving, {.rate_hz = 16'000});
  const Listener middle(held_clarinet());
  const Listener left(left_of(table));
  const Listener right(right_of(table));
  CHECK_THAT(left.level_db(1, 1.9), WithinAbs(middle.level_db(1, 1.9), 0.01));
  CHECK(right.level_db(1, 1.9) < left.level_db(1, 1.9) - 60);
  const double whole_db = middle.level_db(2.1, 3);
  CHECK_THAT(left.level_db(2.1, 3) - whole_db,
             WithinAbs(20 * std::log10(std::cos(0.375 * pi)), 0.01));
  CHECK_THAT(right.level_db(2.1, 3) - whole_db,
             WithinAbs(20 * std::log10(std::sin(0.375 * pi)), 0.01));
}

TEST_CASE("A cut ends a held note, a tail and a drum, and spares a note struck with it",
          "[ensemble]") {
  for (Arrangement cut :
       {held_clarinet(), solo(parse_instrument("slow-strings"), {0.2, 69, 0.7}, 4),
        solo(Instrument::drums, {0.7, 49, 0.1}, 4)}) {
    const Listener whole(cut);
    cut.parts[0].cuts.set(cut.parts[0].notes[0].note.onset_s, 1);
    cut.parts[0].cuts.set(1, 2);
    const Listener listener(cut);
    CHECK_THAT(listener.level_db(0.7, 0.95), WithinAbs(whole.level_db(0.7, 0.95), 0.1));
    CHECK(listener.level_db(1.06, 1.2) < whole.level_db(1.06, 1.2) - 40);
  }
}

TEST_CASE("No loop is so long that an instrument's transform keeps growing", "[ensemble]") {
  const Piece piece{{{.instrument = Instrument::drums, .notes = {{{0, 38, 1}}}}}, 1};
  VoiceCache voices;
  std::vector<std::string> warnings;
  const auto notes = place_notes(piece, {.seconds = 200'000}, voices, collect(warnings));
  CHECK(grid_for(notes.at(0), 200'000).size == 1 << 24);
  CHECK_THAT(warnings.at(0), mentions("softens its attack"));
}

}  // namespace beatsynth::test

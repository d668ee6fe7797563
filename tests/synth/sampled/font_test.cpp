// Sound fonts, with a font of sines whose pitch tells which preset plays.
#include <array>
#include <cmath>

#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/font.hpp"
#include "support/measures.hpp"
#include "support/midi.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test::smf {
namespace {

// FluidSynth tunes in whole cents.
constexpr double font_cents = 1.1;

const std::vector<sf2::Sound> sines{
    {"Low", 0, 0},
    {"Slap Bass", 0, 2, {{sf2::coarse_tune, 2}}, 74},
    {"Flute", 0, 5, {{sf2::key_range, 60 | 72 << 8}, {sf2::coarse_tune, 5}}},
    {"Ringing", 0, 6, {{sf2::release_timecents, 1200}}},
    {"Low", 8, 0, {{sf2::coarse_tune, 8}}},
    {"Hats", 128, 0, {{sf2::release_timecents, 4800}, {sf2::exclusive_class, 1}}},
    {"Machine", 128, 25, {{sf2::coarse_tune, 12}}}};

struct FontJob {
  explicit FontJob(const std::vector<sf2::Sound>& presets = sines)
      : font(std::make_shared<SoundFont>(folder.write("f.sf2", sf2::font(presets)))) {}

  [[nodiscard]] Piece read(const std::string& score) const {
    return read_piece({"s", score}, {.soundfont = font});
  }
  [[nodiscard]] Piece read(const Events& events, double length_s = 1) const {
    return read(song({events + control(length_s, 3, 0)}));
  }

  TempFolder folder;
  std::shared_ptr<const SoundFont> font;
};

// Above the sine's own pitch.
double cents_in(const Signal& signal, double from_s = 0.1, double to_s = 0.4) {
  return 1200 * std::log2(signal.pitch_hz(from_s, to_s) / sf2::sine_hz);
}

}  // namespace

TEST_CASE("A MIDI file's banks, kits, controllers and bends reach the font", "[sampled]") {
  const Events gm = exclusive(0, "7E 7F 09 01");
  const Events xg = exclusive(0, "43 10 4C 00 00 7E 00");
  const auto [events, cents] = GENERATE_COPY(table<Events, double>(
      {{program(0, 2) + control(0, 74, 0) + note(0, 69), 200},
       {program(0, 2) + note(0, 69), 1400},
       {program(0, 2) + note(0, 69) + control(0.05, 74, 32), 800},
       {control(0, 0, 8) + program(0, 0) + note(0, 69), 800},
       {gm + control(0, 0, 8) + program(0, 0) + note(0, 69), 0},
       {gm + control(0, 0, 121) + control(0, 32, 8) + program(0, 0) + note(0, 69), 800},
       {xg + control(0, 32, 8) + program(0, 0) + note(0, 69), 800},
       {program(0, 25, 10) + bend(0, 0.5, 10) + note(0, 69, 0.5, 10), 1300},
       {registered(0, 0, 24) + note(0, 69) + bend(0.05, -0.5), -1200}}));
  CHECK_THAT(cents_in(Signal(FontJob().read(events))), WithinAbs(cents, font_cents));
}

TEST_CASE("Under portamento, a font's note slides from one that it overlaps", "[sampled]") {
  const double overlap_s = GENERATE(0.0, 0.02);
  // FluidSynth counts this time in steps of 128 ms.
  const Signal heard(FontJob().read(control(0, 65, 127) + control(0, 5, 4) +
                                    note(0.101, 57, 0.099 + overlap_s) + note(0.2, 69, 0.8)));
  CHECK_THAT(cents_in(heard, 0.446, 0.466), WithinAbs(overlap_s > 0 ? -600 : 0, 15));
  CHECK_THAT(cents_in(heard, 0.75, 0.95), WithinAbs(0, font_cents));
}

TEST_CASE("A font plays microtones, any A4 and any rate, in more than 16 parts", "[sampled]") {
  const FontJob job;
  std::string score;
  for (int voice = 0; voice < 20; ++voice)
    score +=
        "voice\nrest " + std::to_string(voice + 1) + "\n" + std::to_string(voice * 0.35) + " 1\n";
  const int rate_hz = GENERATE(8000, 110'000);
  const Signal heard(job.read(score), {.rate_hz = rate_hz, .a4_hz = 415});
  for (int voice = 0; voice < 20; ++voice) {
    const double onset_s = (voice + 1) / 8.0;
    CHECK_THAT(cents_in(heard, onset_s + 0.02, onset_s + 0.12),
               WithinAbs(35 * voice + 1200 * std::log2(415 / 440.0), font_cents));
  }
}

TEST_CASE("A font's level follows the gain and the volume, each once", "[sampled]") {
  const FontJob job;
  const Signal typed(job.read("A4 4\nA4 4 0.3\nA4 4 2\n"));
  CHECK_THAT(typed.level_db(0.6, 0.9) - typed.level_db(0.1, 0.4),
             WithinAbs(20 * std::log10(0.3), 0.15));
  CHECK_THAT(typed.level_db(1.1, 1.4) - typed.level_db(0.1, 0.4),
             WithinAbs(20 * std::log10(2), 0.02));
  const Signal midi(job.read(note(0, 69, 1) + control(0.5, 7, 50) + control(0.5, 11, 100)));
  CHECK_THAT(midi.level_db(0.6, 0.9) - midi.level_db(0.1, 0.4),
             WithinAbs(40 * std::log10(0.5 * 100 / 127), 0.15));
}

TEST_CASE("A font's drums choke each other, also across the seam, and tails come round",
          "[sampled]") {
  const FontJob job;
  // Unchoked, it falls by 6 dB a second. The choking note is far too soft to hide it.
  const Signal open(job.read(note(1.8, 69, 0.01, 10), 2));
  const Signal choked(job.read(note(1.8, 69, 0.01, 10) + raw(0.2, "99 45 01"), 2));
  CHECK_THAT(open.level_db(1.9, 2) - open.level_db(0, 0.1), WithinAbs(0.6, 0.3));
  CHECK_THAT(choked.level_db(0, 0.1), WithinAbs(open.level_db(0, 0.1), 1.5));
  CHECK(choked.level_db(0.8, 1) < open.level_db(0.8, 1) - 40);
}

TEST_CASE("A font's tail outlasts a gap in the volume, and the pedal keeps restruck notes",
          "[sampled]") {
  const FontJob job;
  const Events hit = note(0, 69, 0.01, 10);
  const Signal gap(job.read(hit + control(0.1, 7, 0, 10) + control(0.6, 7, 100, 10)),
                   {.once = true});
  CHECK_THAT(gap.level_db(0.7, 0.9),
             WithinAbs(Signal(job.read(hit), {.once = true}).level_db(0.7, 0.9), 0.01));

  Events strikes = control(0, 64, 127);
  for (int i = 0; i < 10; ++i) strikes = strikes + note(i / 10.0, 69, 0.05);
  const std::vector<PlayedNote> notes = job.read(strikes, 2).parts.at(0).notes;
  CHECK_THAT(notes[0].note.duration_s, WithinAbs(0.8, 1e-9));
  CHECK_THAT(notes[2].note.duration_s, WithinAbs(1.8, 1e-9));
}

TEST_CASE("A font's intro is the true performance, and once leaves room for its tails",
          "[sampled]") {
  const FontJob job;
  const std::string bar = "A4 1\nC5 3\n";
  const Piece piece = job.read("tempo 120\ninstrument ringing\nE4 4\n" + bar);
  // These bars have a whole number of blocks, so the loop and the long piece have the same ones.
  const SynthesisOptions options{.rate_hz = 48'000};
  const Signal shipped(with_intro(piece, {0.5, 1}), options);
  std::string long_score = "tempo 120\ninstrument ringing\nE4 4\n";
  for (int lap = 0; lap < 8; ++lap) long_score += bar;
  const Signal whole(job.read(long_score), {.rate_hz = 48'000, .once = true});
  const double seconds = static_cast<double>(shipped.samples.size()) / options.rate_hz;
  REQUIRE(seconds < 4.5);
  // FluidSynth's first block of a note depends on the note before it.
  CHECK(difference_db(shipped.between(0.01, seconds), whole.between(0.01, seconds)) < -15);
  for (int lap = 0; lap + 1 <= 2 * seconds; ++lap) {
    const double at_s = lap / 2.0;
    CHECK(difference_db(shipped.between(at_s + 0.14, at_s + 0.49),
                        whole.between(at_s + 0.14, at_s + 0.49)) < -60);
  }

  const double end_s = static_cast<double>(whole.samples.size()) / options.rate_hz;
  CHECK_THAT(end_s, WithinAbs(4.5 + 2 * 80 / 96.0, 0.1));
  CHECK(whole.level_db(end_s - 0.01, end_s) < whole.level_db(4, 4.5) - 75);
}

TEST_CASE("A font gives the same bytes on any thread count, and its parts add up", "[sampled]") {
  const FontJob job;
  Random random(3);
  Events events = control(0, 10, 20) + control(0, 91, 90, 2) + program(0, 6, 2);
  for (int i = 0; i < 90; ++i)
    events = events + note(random.between(0, 0.9), 50 + i % 25, random.between(0.01, 0.1),
                           std::array{1, 2, 10}.at(i % 3));
  const Piece piece = job.read(events);
  SynthesisOptions options{.channels = 2, .room = Room::synthetic(0.3), .threads = 1};
  const Signal mix(piece, options);
  options.threads = 4;
  CHECK(Signal(piece, options).samples == mix.samples);

  std::vector<double> sum(mix.samples.size());
  for (int number = 1; number <= 3; ++number) {
    const Signal stem(solo(piece, {&number, 1}), options);
    for (std::size_t i = 0; i < sum.size(); ++i) sum[i] += stem.samples[i];
  }
  CHECK(difference_db(sum, mix.samples) < -105);
}

TEST_CASE("A missing preset or key gets a warning that names its stand-in", "[sampled]") {
  const auto warnings_of = [](const FontJob& job, const Events& events) {
    std::vector<std::string> warnings;
    const Signal heard(Performance(job.read(events), {}, collect(warnings)));
    CHECK(heard.level_db(0, 0.5) > -40);
    REQUIRE(warnings.size() == 1);
    return warnings[0];
  };
  const FontJob job;
  CHECK_THAT(warnings_of(job, control(0, 0, 3) + program(0, 2) + note(0, 69)),
             mentions("no program 3 in bank 3, so \"Slap Bass\", its program 3, stands in"));
  CHECK_THAT(warnings_of(job, program(0, 40) + note(0, 69)), mentions("no program 41, so \"Low\""));
  CHECK_THAT(warnings_of(job, program(0, 8, 10) + note(0, 69, 1, 10)),
             mentions("no drum kit 9, so \"Hats\""));
  CHECK_THAT(warnings_of(job, program(0, 5) + note(0, 69) + note(0, 80)),
             mentions("left out 1 note on keys"));
  CHECK_THAT(warnings_of(FontJob({sines[0]}), note(0, 38, 1, 10)),
             mentions("the built-in kit stands in"));
}

TEST_CASE("A stand-in is named once, and hides no warning about the intro", "[sampled]") {
  const FontJob job;
  const Piece piece =
      job.read("tempo 120\ninstrument flute\nC6 2\ninstrument 50\nA4 2\ninstrument 41\nA4 4\n");
  std::vector<std::string> warnings;
  const Performance performance(with_intro(piece, {0.5, 1}), {}, collect(warnings));
  REQUIRE(warnings.size() == 3);
  CHECK_THAT(warnings[0], mentions("no program 50"));
  CHECK_THAT(warnings[1], mentions("no program 41"));
  CHECK_THAT(warnings[2], mentions("in the intro: left out 1 note on keys"));
}

TEST_CASE("A font's presets are listed, and found by their names and numbers", "[sampled]") {
  const FontJob job;
  CHECK_THAT(list_presets(*job.font),
             mentions("      3  Slap Bass\n") && mentions(" 128-26  Machine\n"));
  const auto chosen = [&](const std::string& name) {
    return choose_instrument(name, job.font.get());
  };
  CHECK(chosen("flute") == InstrumentChoice{Instrument{6}});
  CHECK(chosen("bass") == InstrumentChoice{Instrument{3}});
  CHECK(chosen("piano") == InstrumentChoice{Instrument{1}});
  CHECK(chosen("cello") == InstrumentChoice{Instrument{43}});
  CHECK(chosen("8-1") == InstrumentChoice{Instrument{1}, {.bank = 8}});
  CHECK(chosen("machine") == chosen("TR-808"));
  CHECK_THROWS_WITH(chosen("ringinng"), mentions("perhaps Ringing"));

  const std::string list = format_notes(
      job.read("instrument 8-1\nA4 1\ninstrument ring\nA4 1\ninstrument machine\n60 1\n"));
  CHECK_THAT(list, mentions(",8-1,") && mentions(",Ringing,") && mentions(",Machine,"));
  CHECK(format_notes(job.read(list)) == list);
}

TEST_CASE("A broken font is an error that names it, and nothing else is printed", "[sampled]") {
  const TempFolder folder;
  std::string damaged = sf2::font(sines);
  damaged.replace(damaged.find("pbag"), 4, "oops");
  const auto [bytes, cause] =
      GENERATE_COPY(table<std::string, std::string>({{"no font", "not a sound font"},
                                                     {damaged.substr(0, 500), "cut off after 500"},
                                                     {damaged, "damaged"}}));
  folder.write("f.sf2", bytes);
  const Outcome outcome = run(folder, "beatsynth instruments --soundfont f.sf2");
  CHECK(outcome.status == 1);
  CHECK_THAT(outcome.err, StartsWith("beatsynth: f.sf2: ") && mentions(cause));
  CHECK(outcome.err.find('\n') == outcome.err.size() - 1);
}

}  // namespace beatsynth::test::smf

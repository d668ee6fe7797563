// Samples as instruments, against closed forms.
#include <cmath>
#include <functional>

#include "support/catch.hpp"
#include "support/measures.hpp"
#include "support/oracle.hpp"

namespace beatsynth::test {
namespace {

constexpr int sample_rate_hz = 44'100;

// A tone of 0.2 s under a smooth window, which has neither an offset nor any high frequency.
double burst(double hz, double time_s) {
  if (time_s < 0 || time_s > 0.2) return 0;
  return std::pow(std::sin(pi * time_s / 0.2), 4) * std::sin(2 * pi * hz * time_s);
}

std::vector<float> sampled(const std::function<double(double)>& wave, double seconds = 0.2,
                           int rate_hz = sample_rate_hz) {
  std::vector<float> values(std::lround(seconds * rate_hz));
  for (std::size_t i = 0; i < values.size(); ++i)
    values[i] = static_cast<float>(wave(static_cast<double>(i) / rate_hz));
  return values;
}

InstrumentSample burst_sample(double hz, int rate_hz = sample_rate_hz) {
  return {"burst", rate_hz, {sampled([=](double t) { return burst(hz, t); }, 0.2, rate_hz)}, 69};
}

InstrumentSample looped_sine() {
  return {"sine",
          sample_rate_hz,
          {sampled([](double t) { return std::sin(2 * pi * 441 * t); }, 0.01)},
          69,
          InstrumentSample::Loop{100, 300}};
}

Piece played_by(InstrumentSample sample, const std::vector<Note>& notes, double length_s = 1) {
  Part part{.instrument = sample.root_key ? Instrument::sample : Instrument::drums};
  part.patch.sample = std::make_shared<InstrumentSample>(std::move(sample));
  for (const Note& note : notes) part.notes.push_back({note});
  return {{part}, length_s};
}

std::vector<double> one_second_of(const std::function<double(double)>& wave) {
  const std::vector<float> values = sampled(wave, 1);
  return {values.begin(), values.end()};
}

}  // namespace

TEST_CASE("A sample is played faster or slower for each key, from any rate", "[sampled]") {
  const double key = GENERATE(69.0, 57.0, 69.5, 88.0);
  const int rate_hz = GENERATE(44'100, 16'000);
  const double speed = std::exp2((key - 69) / 12);
  const Signal heard(played_by(burst_sample(1000, rate_hz), {{0.1, key, 0.8, 0.5}}));
  CAPTURE(key, rate_hz);
  // A take ends 80 dB below its peak.
  CHECK(difference_db(heard.samples, one_second_of([&](double t) {
                        return 0.5 * burst(1000, speed * (t - 0.1));
                      })) < -79);
}

TEST_CASE("A sample leaves no alias, and no image", "[sampled]") {
  // 15 kHz an octave up would fold down to 14.1 kHz.
  CHECK(Signal(played_by(burst_sample(15'000), {{0, 81, 1}})).level_db(0, 0.1) < -95);
  // The image of 6 kHz at 16 kHz lies at 10 kHz.
  const Signal slow(played_by(burst_sample(6000, 16'000), {{0, 69, 1}}));
  CHECK(difference_db(slow.samples, one_second_of([](double t) { return burst(6000, t); })) < -79);
}

TEST_CASE("A sample without a pitch plays whole on any key, and comes round the seam",
          "[sampled]") {
  InstrumentSample drum = burst_sample(20'000);
  drum.root_key.reset();
  const Signal heard(played_by(drum, {{0.3, 36, 0.01}, {0.9, 90, 0.01}}), {.a4_hz = 415});
  CHECK(difference_db(heard.samples, one_second_of([](double t) {
                        return burst(20'000, t - 0.3) + burst(20'000, t - 0.9) +
                               burst(20'000, t + 0.1);
                      })) < -79);
}

TEST_CASE("A stereo sample keeps its channels, at its part's pan", "[sampled]") {
  InstrumentSample stereo = burst_sample(500);
  stereo.channels.push_back(burst_sample(800).channels.front());
  Piece piece = played_by(stereo, {{0, 69, 1}});
  piece.parts[0].pan = Curve(1 / 3.0);
  const auto left = [](double t) { return std::cos(pi / 3) * burst(500, t); };
  const auto right = [](double t) { return std::sin(pi / 3) * burst(800, t); };
  CHECK(difference_db(Signal(piece, {.channels = 2}, 0).samples, one_second_of(left)) < -74);
  CHECK(difference_db(Signal(piece, {.channels = 2}, 1).samples, one_second_of(right)) < -74);
  CHECK(difference_db(Signal(piece).samples, one_second_of([&](double t) {
                        return (left(t) + right(t)) / std::sqrt(2);
                      })) < -74);
}

TEST_CASE("A looped sample is held, bent, softened and released", "[sampled]") {
  Piece piece = played_by(looped_sine(), {{0, 69, 1.5}}, 3);
  piece.parts[0].bend.set(0.5, 7);
  piece.parts[0].loudness.set(1, 0.5);
  const Signal heard(piece);
  CHECK_THAT(heard.pitch_hz(0.1, 0.4), WithinAbs(441, 0.01));
  CHECK_THAT(heard.pitch_hz(0.6, 0.9), WithinAbs(441 * std::exp2(7 / 12.0), 0.01));
  CHECK_THAT(heard.level_db(0.6, 0.9), WithinAbs(-3.01, 0.02));
  CHECK_THAT(heard.level_db(1.1, 1.4), WithinAbs(-9.03, 0.02));
  CHECK_THAT(heard.level_db(1.6, 1.65) - heard.level_db(1.7, 1.75), WithinAbs(20, 0.2));
}

TEST_CASE("A sample's offset does not shift the silence around it", "[sampled]") {
  InstrumentSample thump{
      "thump", sample_rate_hz, {sampled([](double t) { return std::sin(pi * t / 0.02); }, 0.02)}};
  const Signal once(played_by(thump, {{0.2, 60, 0.1}}), {.once = true});
  CHECK(once.level_db(0, 0.19) < -110);
  CHECK(once.level_db(0.31, 1) < -110);
  CHECK(once.level_db(0.2, 0.22) > -5);
}

TEST_CASE("Notes that share their takes sound as they do alone, on any thread count", "[sampled]") {
  Random random(7);
  std::vector<Note> notes(40);
  for (Note& note : notes) {
    note = {random.between(0, 1), std::floor(random.between(68, 71)),
            0.1 * std::ceil(random.between(0, 2)), random.between(0.1, 1)};
  }
  const auto piece_of = [](const std::vector<Note>& some) {
    Piece piece = played_by(burst_sample(700), some);
    piece.parts[0].bend.set(0.5, 1);
    piece.parts[0].cuts.set(0.8, 1);
    return piece;
  };
  std::vector<double> sum(8000);
  for (const Note& note : notes) {
    const Signal alone(piece_of({note}), {.rate_hz = 8000});
    for (std::size_t i = 0; i < sum.size(); ++i) sum[i] += alone.samples[i];
  }
  const Signal together(piece_of(notes), {.rate_hz = 8000, .threads = 3});
  CHECK(difference_db(together.samples, sum) < -105);
  CHECK(together.samples == Signal(piece_of(notes), {.rate_hz = 8000, .threads = 1}).samples);
}

TEST_CASE("What is past a sampler's limits is refused or left out at once", "[sampled]") {
  CHECK_THROWS_WITH(synthesize(played_by(looped_sine(), {{0, 69, 1}}, 3000)), mentions("2267 s"));
  CHECK_THROWS_WITH(synthesize(played_by(looped_sine(), {{0, 69, 1e6}})),
                    mentions("the note at 0 s"));
  std::vector<std::string> warnings;
  synthesize(played_by(looped_sine(), {{0, 69, 0.1}, {0, 200, 0.1}}), {}, collect(warnings));
  REQUIRE(warnings.size() == 1);
  CHECK_THAT(warnings[0], mentions("left out 1 note"));

  InstrumentSample wrong = looped_sine();
  wrong.loop = {100, 9999};
  CHECK_THROWS_WITH(synthesize(played_by(wrong, {{0, 69, 1}})),
                    mentions("loop is past the limits"));
}

}  // namespace beatsynth::test

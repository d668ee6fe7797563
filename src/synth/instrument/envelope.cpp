// Samples a note's Envelope, as a chain of straight slopes in decibels.
#include "synth/instrument/placed_note.hpp"

#include <algorithm>
#include <cmath>

#include "music/pitch.hpp"

namespace beatsynth {
namespace {

// A coarser grid takes the mean of several readings, or it would miss a short note.
constexpr double lowest_reading_rate_hz = 600;
constexpr double enough_readings = 4000;
// Brings the median instrument, whose level is -25 dB, to an amplitude of 1 like a plain note.
constexpr double level_gain = 25;

/// From an age to `until_s`, the amplitude changes by a steady number of decibels per second.
struct Slope {
  double amplitude;
  double db_per_s;
  double until_s;
};

class SlopeFinder {
 public:
  explicit SlopeFinder(const PlacedNote& placed) : placed_(placed), zone_(*placed.voice->zone) {}

  /// Ages must not fall.
  Slope at(double age_s) {
    while (next_knot_s_ <= age_s) {
      knot_s_ = next_knot_s_;
      next_knot_s_ = ++knot_ + 1 < level_knots ? level_knot_s(zone_, knot_ + 1) : HUGE_VAL;
    }
    double db_per_s = -zone_.decay_db_per_s;
    if (knot_ + 1 < level_knots)
      db_per_s = (zone_.levels_db[knot_ + 1] - zone_.levels_db[knot_]) / (next_knot_s_ - knot_s_);
    double level_db = zone_.peak_db + zone_.levels_db[knot_] + db_per_s * (age_s - knot_s_);
    double until_s = next_knot_s_;
    if (age_s < placed_.held_s) {
      until_s = std::min(until_s, placed_.held_s);
    } else {
      level_db -= placed_.release_db_per_s * (age_s - placed_.held_s);
      db_per_s -= placed_.release_db_per_s;
    }
    if (age_s < placed_.cut_s) {
      until_s = std::min(until_s, placed_.cut_s);
    } else {
      level_db -= cut_db_per_s * (age_s - placed_.cut_s);
      db_per_s -= cut_db_per_s;
    }

    const Curve& loudness = placed_.part->loudness;
    const double time_s = placed_.score_time_s(age_s);
    const auto next = std::ranges::upper_bound(loudness.steps(), time_s, {}, &Curve::Step::time_s);
    if (next != loudness.steps().end())
      until_s = std::min(until_s, age_s + (next->time_s - time_s) * placed_.time_scale);
    const double gain = level_gain * placed_.played->note.gain * loudness.at(time_s);
    return {gain * amplitude_of_db(level_db), db_per_s, until_s};
  }

 private:
  const PlacedNote& placed_;
  const Zone& zone_;
  int knot_ = -1;
  double knot_s_ = 0;
  double next_knot_s_ = 0;
};

}  // namespace

Envelope sample_envelope(const PlacedNote& placed, double rate_hz) {
  const double first = std::floor(placed.onset_s * rate_hz);
  const double onset = placed.onset_s * rate_hz - first;
  const double reading_rate_hz = std::min(lowest_reading_rate_hz, enough_readings / placed.end_s);
  const double share = 1 / std::ceil(reading_rate_hz / rate_hz);
  const double reading_s = share / rate_hz;
  const auto readings = static_cast<std::int64_t>(std::ceil(placed.end_s / reading_s));
  Envelope envelope{static_cast<std::int64_t>(first),
                    std::vector<float>(static_cast<std::size_t>(placed.end_s * rate_hz) + 4),
                    -onset / rate_hz, 1 / rate_hz};

  SlopeFinder slopes(placed);
  Slope slope{0, 0, 0};
  double factor = 1;
  for (std::int64_t reading = 0; reading < readings; ++reading) {
    const double middle = static_cast<double>(reading) + 0.5;
    if (middle * reading_s >= slope.until_s) {
      slope = slopes.at(middle * reading_s);
      factor = amplitude_of_db(slope.db_per_s * reading_s);
    }
    const double position = onset + middle * share;
    const auto sample = static_cast<std::int64_t>(position);
    const double late = share * slope.amplitude * (position - static_cast<double>(sample));
    envelope.levels[sample] += static_cast<float>(share * slope.amplitude - late);
    envelope.levels[sample + 1] += static_cast<float>(late);
    slope.amplitude *= factor;
  }
  return envelope;
}

}  // namespace beatsynth

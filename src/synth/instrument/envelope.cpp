// Samples a note's Envelope, as a chain of straight slopes in decibels.
#include "synth/instrument/placed_note.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <span>

namespace beatsynth {
namespace {

// A coarser grid takes the mean of several readings, or it would miss a short note.
constexpr double lowest_reading_rate_hz = 600;
constexpr double enough_readings = 4000;
// Brings the median instrument, whose level is -25 dB, to an amplitude of 1 like a plain note.
constexpr double level_gain = 25;

// Quicker than amplitude_of_db, and a few bits less exact.
double amplitude_of(double decibels) { return std::exp(decibels * (std::numbers::ln10 / 20)); }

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
      next_knot_s_ = ++knot_ + 1 < level_knots ? placed_.voice->level_knots_s[knot_ + 1] : HUGE_VAL;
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
    const double gain =
        level_gain * placed_.played->note.gain * loudness.at(time_s) * placed_.boost;
    return {gain * amplitude_of(level_db), db_per_s, until_s};
  }

 private:
  const PlacedNote& placed_;
  const Zone& zone_;
  int knot_ = -1;
  double knot_s_ = 0;
  double next_knot_s_ = 0;
};

/// Reads the amplitude in the middle of equal times, from the onset on.
class ReadingTaker {
 public:
  ReadingTaker(const PlacedNote& placed, double reading_s)
      : slopes_(placed), reading_s_(reading_s) {}

  /// Each call goes on where the last one ended.
  void take(std::int64_t first, std::span<float> readings) {
    while (!readings.empty()) {
      const double middle = static_cast<double>(first) + 0.5;
      const Slope slope = slopes_.at(middle * reading_s_);
      const auto count =
          static_cast<std::size_t>(std::clamp(std::ceil(slope.until_s / reading_s_ - middle), 1.0,
                                              static_cast<double>(readings.size())));
      write_series(slope.amplitude, amplitude_of(slope.db_per_s * reading_s_),
                   readings.first(count));
      readings = readings.subspan(count);
      first += static_cast<std::int64_t>(count);
    }
  }

 private:
  // Four series side by side do not wait for each other's products.
  static void write_series(double first, double factor, std::span<float> out) {
    const double square = factor * factor;
    std::array terms{first, first * factor, first * square, first * factor * square};
    std::size_t at = 0;
    for (; at + terms.size() <= out.size(); at += terms.size()) {
      for (std::size_t i = 0; i < terms.size(); ++i) {
        out[at + i] = static_cast<float>(terms[i]);
        terms[i] *= square * square;
      }
    }
    for (std::size_t i = 0; at + i < out.size(); ++i) out[at + i] = static_cast<float>(terms[i]);
  }

  SlopeFinder slopes_;
  double reading_s_;
};

// Shares each reading between the two samples around it. They lie `step` samples apart.
void share_out(std::span<const float> readings, double first_position, double step,
               std::span<float> levels) {
  if (step == 1) {
    float* const out = &levels[static_cast<std::size_t>(first_position)];
    const auto late = static_cast<float>(first_position - std::floor(first_position));
    for (std::size_t i = 0; i < readings.size(); ++i) out[i] += (1 - late) * readings[i];
    for (std::size_t i = 0; i < readings.size(); ++i) out[i + 1] += late * readings[i];
    return;
  }
  for (std::size_t i = 0; i < readings.size(); ++i) {
    const double position = first_position + static_cast<double>(i) * step;
    const auto sample = static_cast<std::int64_t>(position);
    const double late = step * readings[i] * (position - static_cast<double>(sample));
    levels[sample] += static_cast<float>(step * readings[i] - late);
    levels[sample + 1] += static_cast<float>(late);
  }
}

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

  ReadingTaker taker(placed, reading_s);
  std::array<float, 1024> batch;
  for (std::int64_t done = 0; done < readings; done += std::ssize(batch)) {
    const auto taken = std::span(batch).first(std::min(std::ssize(batch), readings - done));
    taker.take(done, taken);
    const double position = onset + (static_cast<double>(done) + 0.5) * share;
    share_out(taken, position, share, envelope.levels);
  }
  return envelope;
}

}  // namespace beatsynth

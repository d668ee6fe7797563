#include "table/ensemble/trace.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

#include "core/parallel.hpp"
#include "core/phase.hpp"
#include "core/pitch.hpp"
#include "core/rounding.hpp"
#include "music/arrangement.hpp"
#include "simd/plain_fft.hpp"
#include "table/ensemble/envelope.hpp"

namespace beatsynth {
namespace {

// 80 grains a second follow a vibrato.
constexpr double lowest_sharp_rate_hz = samples_per_cosine * widest_attack_hz;
// Or there would be very many subbands.
constexpr double lowest_blurred_rate_hz = 32;

// The main lobe of a Blackman window that lasts 6 / N of the loop is N cosines wide.
constexpr double blur_loops_times_cosines = 6;
// Fewer would lie where that lobe ends, so they are cut from the middle of this many.
constexpr std::int64_t fewest_blur_cosines = 8;

double blur_samples(const Stroke& stroke, LoopGrid grid) {
  return blur_loops_times_cosines * static_cast<double>(grid.size) /
         static_cast<double>(std::max(stroke.cosines, fewest_blur_cosines));
}

// A wide blur is worked out on every so many samples only, or its time would grow with the square
// of the loop's length.
std::int64_t blur_stride(const Stroke& stroke, LoopGrid grid) {
  constexpr double longest_window = 256;
  const double least = std::ceil(blur_samples(stroke, grid) / longest_window);
  return static_cast<std::int64_t>(std::bit_ceil(static_cast<std::uint64_t>(least)));
}

// An odd number of weights that add up to 1.
std::vector<float> blur_window(double samples) {
  const auto reach = static_cast<std::int64_t>(samples / 2);
  std::vector<float> window(2 * reach + 1);
  for (std::int64_t i = 0; i <= reach; ++i) {
    const double cosine = unit_phasor(static_cast<double>(i) / samples).real();
    window[reach - i] = window[reach + i] =
        static_cast<float>((0.34 + (0.5 + 0.16 * cosine) * cosine) / (0.42 * samples));
  }
  return window;
}

// The mean age of what the blur brings to a sample. It is the sample's own age, but near the ends.
double age_at(const Envelope& envelope, std::span<const float> window, std::int64_t sample) {
  const std::int64_t first = sample - std::ssize(window) / 2 - envelope.first_sample;
  const std::int64_t end = std::min(std::ssize(window), std::ssize(envelope.levels) - first);
  float sum = 0;
  float moment = 0;
  for (std::int64_t i = std::max<std::int64_t>(0, -first); i < end; ++i) {
    const float weight = window[i] * envelope.levels[first + i];
    sum += weight;
    moment += weight * static_cast<float>(i);
  }
  const double mean = sum > 0 ? moment / sum : static_cast<double>(window.size()) / 2;
  return envelope.age_s(static_cast<double>(first) + mean);
}

// Mono is the two channels folded together.
void place(Moment& moment, double pan, bool is_stereo) {
  const PanGains gains(std::clamp(pan, -1.0, 1.0));
  const double folded = (gains.left + gains.right) / std::numbers::sqrt2;
  moment.left = static_cast<float>(is_stereo ? gains.left : folded);
  moment.right = static_cast<float>(gains.right);
}

// With a 0 at either end.
std::vector<float> convolved(std::span<const float> longer, std::span<const float> shorter) {
  if (longer.size() < shorter.size()) std::swap(longer, shorter);
  std::vector<float> sums(longer.size() + shorter.size() + 1);
  for (std::size_t i = 0; i < shorter.size(); ++i) {
    float* const out = &sums[i + 1];
    const float weight = shorter[i];
    for (std::size_t j = 0; j < longer.size(); ++j) out[j] += weight * longer[j];
  }
  return sums;
}

// The envelope and the window have a value for every `stride` samples of the trace.
void blur(const Envelope& envelope, std::span<const float> window, std::int64_t stride,
          Trace& trace) {
  const std::vector<float> levels = convolved(envelope.levels, window);
  const std::int64_t start = stride * (envelope.first_sample - std::ssize(window) / 2 - 1);
  trace.first_hop = floor_divide(start, grain_hop) - 1;
  const std::int64_t lead = start - trace.first_hop * grain_hop;
  const std::int64_t hops = (lead + stride * (std::ssize(levels) - 1)) / grain_hop + 2;
  trace.levels = trace.levels.first(hops * grain_hop);
  trace.moments = trace.moments.first(hops - 1);
  std::ranges::fill(trace.levels, 0);

  for (std::int64_t past = 0; past < stride; ++past) {
    const float share = static_cast<float>(past) / static_cast<float>(stride);
    for (std::int64_t i = 0; i + 1 < std::ssize(levels); ++i)
      trace.levels[lead + i * stride + past] = levels[i] + share * (levels[i + 1] - levels[i]);
  }
}

// The trace comes with its stroke, and with more than enough memory.
void fill_trace(Trace& trace, LoopGrid grid, bool is_stereo) {
  const Stroke& stroke = *trace.stroke;
  const Zone& zone = *stroke.voice->zone;
  const double velocity = tone_velocities.back() * std::sqrt(stroke.played->note.gain);
  trace.tone = tone_at(*stroke.voice, velocity);
  const std::int64_t stride = blur_stride(stroke, grid);
  const Envelope envelope = sample_envelope(stroke, grid.rate_hz() / static_cast<double>(stride));
  const std::vector<float> window =
      blur_window(blur_samples(stroke, grid) / static_cast<double>(stride));
  blur(envelope, window, stride, trace);

  const auto floor =
      static_cast<float>(amplitude_of_db(-note_range_db)) * std::ranges::max(trace.levels);
  Moment moment;
  double pan = NAN;
  double step = 0;
  double age_s = 0;
  std::int64_t aged = INT64_MIN;
  int knot = 0;
  trace.stretch_faintest.fill(HUGE_VALF);
  for (std::int64_t grain = 0; grain < std::ssize(trace.moments); ++grain) {
    const std::int64_t middle = (trace.first_hop + grain + 1) * grain_hop;
    if (const std::int64_t sample = floor_divide(middle, stride);
        std::exchange(aged, sample) != sample)
      age_s = std::clamp(age_at(envelope, window, sample), 0.0, stroke.end_s);
    const double last_step = std::exchange(step, pitch_hz(stroke, age_s) / grid.rate_hz());
    // The phase is 0 at the onset.
    moment.turns += grain > 0
                        ? grain_hop * (last_step + step) / 2
                        : step * (static_cast<double>(middle) - stroke.onset_s * grid.rate_hz());
    moment.step = static_cast<float>(step);
    const double along = colour_place(zone, age_s);
    knot = std::clamp(static_cast<int>(along), knot, colour_knots - 2);
    moment.past_knot = static_cast<float>(std::max(0.0, along - knot));
    // The kit narrows toward either side.
    const double now = stroke.part->pan.at(stroke.score_time_s(age_s));
    if (std::exchange(pan, now) != now)
      place(moment, pan + zone.pan * (1 - std::abs(pan)), is_stereo);
    const float level = std::ranges::max(std::span(&trace.levels[grain * grain_hop], grain_size));
    moment.faintest = level > 0 ? floor / level : HUGE_VALF;
    trace.moments[grain] = moment;
    trace.stretch_ends[knot] = static_cast<std::int32_t>(grain + 1);
    trace.stretch_faintest[knot] = std::min(trace.stretch_faintest[knot], moment.faintest);
  }
  for (std::size_t i = 1; i < trace.stretch_ends.size(); ++i)
    trace.stretch_ends[i] = std::max(trace.stretch_ends[i], trace.stretch_ends[i - 1]);
}

std::size_t most_hops(std::span<const Stroke* const> strokes, LoopGrid grid) {
  std::size_t hops = 0;
  for (const Stroke* stroke : strokes)
    hops += static_cast<std::size_t>(samples_of(*stroke, grid) / grain_hop);
  return hops;
}

}  // namespace

LoopGrid grid_for(const Stroke& stroke, double seconds) {
  const double rate_hz = stroke.is_blurred ? lowest_blurred_rate_hz : lowest_sharp_rate_hz;
  const double samples = std::max({samples_per_cosine * static_cast<double>(stroke.cosines),
                                   rate_hz * seconds, double{PlainFft::min_size}});
  return {static_cast<std::int64_t>(std::bit_ceil(static_cast<std::uint64_t>(samples))), seconds};
}

double samples_of(const Stroke& stroke, LoopGrid grid) {
  // Room for the silence at both ends, and for all rounding.
  const auto margin = static_cast<double>(5 * (grain_hop + blur_stride(stroke, grid)));
  return stroke.end_s * grid.rate_hz() + blur_samples(stroke, grid) + margin;
}

Traces::Traces(std::span<const Stroke* const> strokes, LoopGrid grid, bool is_stereo, int threads)
    : levels_(grain_hop * most_hops(strokes, grid)), moments_(levels_.size() / grain_hop) {
  traces_.reserve(strokes.size());
  std::size_t first = 0;
  for (const Stroke* stroke : strokes) {
    const std::size_t hops = most_hops({&stroke, 1}, grid);
    traces_.push_back({.stroke = stroke,
                       .levels = levels_.span().subspan(grain_hop * first, grain_hop * hops),
                       .moments = moments_.span().subspan(first, hops)});
    first += hops;
  }
  run_tasks(std::ssize(traces_), threads, [&]() -> Worker {
    return [&](std::int64_t i) { fill_trace(traces_[i], grid, is_stereo); };
  });
}

}  // namespace beatsynth

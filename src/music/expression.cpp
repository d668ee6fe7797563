#include "music/expression.hpp"

#include <algorithm>
#include <cmath>

#include "beatsynth/samples.hpp"

namespace beatsynth {
namespace {

// A slide is a stair whose steps are too short or too low to be heard.
constexpr double slide_step_s = 0.004;
constexpr double slide_step_half_steps = 0.01;

}  // namespace

std::int64_t add_slide(PlayedNote& played, TimeRange time, double half_steps) {
  const double length_s = time.end_s - time.start_s;
  const double from = played.glide.at(time.start_s);
  if (half_steps == from || !(length_s > 0)) return 0;
  const double count = std::ceil(
      std::min(length_s / slide_step_s, std::abs(half_steps - from) / slide_step_half_steps));
  const auto steps = static_cast<std::int64_t>(count);
  for (std::int64_t step = 1; step <= steps; ++step) {
    played.glide.set(time.start_s + length_s * (static_cast<double>(step) - 0.5) / count,
                     from + (half_steps - from) * static_cast<double>(step) / count);
  }
  played.slides = true;
  return steps;
}

bool can_swell(Instrument instrument, const Patch& patch) {
  if (instrument == Instrument::sample) return patch.sample && patch.sample->loop;
  const auto is_among = [program = static_cast<int>(instrument)](int first, int last) {
    return program >= first && program <= last;
  };
  // Organs; bowed strings; ensembles and voices; winds, leads and pads; bagpipe, fiddle and shanai.
  return is_among(17, 24) || is_among(41, 45) || is_among(49, 55) || is_among(57, 96) ||
         is_among(110, 112);
}

void follow_swell(Part& part) {
  if (part.swell.steps().empty() || part.swells == can_swell(part.instrument, part.patch)) return;
  const double volume = part.loudness.start() / (part.swells ? part.swell.start() : 1);
  part.swells = !part.swells;
  for (PlayedNote& played : part.notes) {
    const double factor = part.swell.at(played.note.onset_s);
    played.note.gain *= part.swells ? 1 / factor : factor;
  }
  part.loudness = part.swells ? part.swell : Curve(1);
  part.loudness.scale(volume);
}

}  // namespace beatsynth

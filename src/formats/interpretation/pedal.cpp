// The pedal, and the notes that are left to ring.
#include "formats/interpretation/tones.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace beatsynth::interpretation {
namespace {

/// A pedal that no sign lifts is lifted after this many bars, or with the next one.
constexpr double open_pedal_bars = 2;

struct Pedalling {
  double down = 0;
  double up = 0;
  bool is_sostenuto = false;
};

std::vector<Pedalling> pedallings_of(const Playing& playing) {
  using Kind = sheet::Direction::Kind;
  const Beats& beats = playing.setting.beats;
  std::vector<Pedalling> all{{-HUGE_VAL, -HUGE_VAL}};
  bool is_down = false;
  for (const sheet::Direction& direction : playing.voice.directions) {
    const double at = std::min(direction.at, beats.end());
    if (direction.kind == Kind::pedal_up && std::exchange(is_down, false)) all.back().up = at;
    if (direction.kind != Kind::pedal_down && direction.kind != Kind::sostenuto) continue;
    all.back().up = std::min(all.back().up, at);
    const double open_end = at + open_pedal_bars * beats.bar_at(at).metre.quarters();
    all.push_back({at, std::min(open_end, beats.end()), direction.kind == Kind::sostenuto});
    is_down = true;
  }
  return all;
}

}  // namespace

void hold_tones(Playing& playing) {
  const Clock& clock = playing.setting.clock;
  std::vector<Tone>& tones = playing.tones;
  std::stable_sort(tones.begin(), tones.end(), [](const Tone& one, const Tone& other) {
    return std::pair(one.time.start_s, one.key) < std::pair(other.time.start_s, other.key);
  });

  const std::vector<Pedalling> pedallings = pedallings_of(playing);
  std::map<double, double> next_strokes_s;
  for (std::size_t index = tones.size(); index-- > 0;) {
    Tone& tone = tones[index];
    const Pedalling& pedal = sheet::holding_at(pedallings, &Pedalling::down, tone.pedal_place);
    const bool is_caught = tone.pedal_place < pedal.up &&
                           (!pedal.is_sostenuto ||
                            tone.time.start_s < clock.seconds_at(pedal.down + sheet::same_place));
    const double held_s = std::max(tone.held_s, is_caught ? clock.release_s(pedal.up) : 0);
    double& next_s = next_strokes_s.try_emplace(tone.key, HUGE_VAL).first->second;
    tone.time.end_s = std::max(tone.time.end_s, std::min(held_s, next_s));
    next_s = tone.time.start_s;
  }
}

}  // namespace beatsynth::interpretation

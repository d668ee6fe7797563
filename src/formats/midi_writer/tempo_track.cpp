#include "formats/midi_writer/tempo_track.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "base/bytes.hpp"
#include "base/format.hpp"
#include "formats/midi/marks.hpp"
#include "formats/midi_writer/track_bytes.hpp"
#include "formats/text/encoding.hpp"

namespace beatsynth::midi {
namespace {

// A tempo is a count of microseconds in three bytes, and rounding must not change it much.
constexpr double shortest_quarter_s = 0.01;
constexpr double longest_quarter_s = 0xFFFFFF / 1e6;
// Holds triplets and quintuplets. It is doubled at a slow tempo.
constexpr int usual_ticks_per_quarter = 960;
constexpr double longest_tick_s = 0.002;
constexpr double same_quarters = 1e-4;

std::vector<TempoMap::Tempo> tempos_within(const TempoMap& map, double length_s) {
  std::vector<TempoMap::Tempo> tempos;
  for (const auto& [position, time_s, unit_s] : map.tempos()) {
    if (time_s > 0 && !tempos.empty()) {
      if (time_s < length_s) tempos.push_back({position, time_s, unit_s});
    } else {
      tempos = {{position - time_s / unit_s, 0, unit_s}};
    }
  }
  return tempos;
}

// For a bar of that many quarter notes, such as a pickup. A finer beat than the metre's may be
// needed, and if none fits, the signature is the nearest in quarter notes.
std::string time_signature(double quarters, const Metre& metre) {
  constexpr int finest_power = 6;
  constexpr int clocks_per_whole_note = 96;
  constexpr char thirty_seconds_per_quarter = 8;
  const auto beats_of = [&](int power) { return quarters * std::exp2(power) / 4; };
  const auto fits = [&](int power) {
    const double beats = beats_of(power);
    return std::abs(std::remainder(beats, 1)) < same_quarters && beats > 0.5 && beats < UINT8_MAX;
  };

  int power = static_cast<int>(std::clamp<double>(std::log2(metre.beat_type), 0, finest_power));
  while (power <= finest_power && !fits(power)) ++power;
  if (power > finest_power) power = 2;
  const double beats = std::clamp<double>(std::ceil(beats_of(power) - same_quarters), 1, UINT8_MAX);
  return {static_cast<char>(static_cast<int>(beats)), static_cast<char>(power),
          static_cast<char>(clocks_per_whole_note >> power), thirty_seconds_per_quarter};
}

// By their positions. A bar that is cut short gets a signature of its own.
std::map<double, std::string> time_signatures(std::span<const BarRun> runs, double first) {
  std::map<double, std::string> signatures;
  for (std::size_t i = 0; i < runs.size(); ++i) {
    const auto& [first_bar, run_start, length, metre] = runs[i];
    const double end = i + 1 < runs.size() ? runs[i + 1].start : HUGE_VAL;
    const auto add = [&, own = metre](double from, double to) {
      if (to - from > same_quarters) signatures[from] = time_signature(to - from, own);
    };
    const double past_bars = std::ceil((first - run_start - same_quarters) / length);
    const double start = std::min(end, run_start + length * std::max(0.0, past_bars));
    if (past_bars > 0) add(first, start);
    if (start < first - same_quarters) continue;
    add(start, std::min(end, start + length));
    if (std::isfinite(end))
      add(start + length * std::floor((end - start + same_quarters) / length), end);
  }
  return signatures;
}

}  // namespace

Ticks::Ticks(const Piece& piece, const Warn& warn) : bar_runs_(piece.bar_runs) {
  if (piece.tempo) tempos_ = tempos_within(*piece.tempo, piece.length_s);
  const auto odd = std::ranges::find_if_not(tempos_, [](const TempoMap::Tempo& tempo) {
    return tempo.unit_s >= shortest_quarter_s && tempo.unit_s <= longest_quarter_s;
  });
  if (odd != tempos_.end()) {
    warn(
        formatted("MIDI cannot state a tempo of {:g} quarter notes a minute, so the file has the "
                  "notes' times but not their bars",
                  60 / odd->unit_s));
  }
  if (odd != tempos_.end() || tempos_.empty()) {
    tempos_ = {{0, 0, default_beat_s}};
    bar_runs_ = {BarRun{}};
  }

  const double slowest_s = std::ranges::max(tempos_, {}, &TempoMap::Tempo::unit_s).unit_s;
  per_quarter_ = usual_ticks_per_quarter;
  while (slowest_s / per_quarter_ > longest_tick_s) per_quarter_ *= 2;
  end_ = std::max<std::int64_t>(1, at(piece.length_s));
}

double Ticks::position_at(double time_s) const {
  const auto next = std::ranges::upper_bound(tempos_.begin() + 1, tempos_.end(), time_s, {},
                                             &TempoMap::Tempo::time_s);
  return next[-1].position + (time_s - next[-1].time_s) / next[-1].unit_s;
}

std::int64_t Ticks::of(double position) const {
  return std::max(0LL, std::llround((position - tempos_.front().position) * per_quarter_));
}

std::string Ticks::tempo_track(const Piece& piece, bool marks_loop) const {
  std::multimap<std::int64_t, std::pair<Meta, std::string>> events;
  const auto add = [&](std::int64_t tick, Meta type, std::string_view data) {
    events.emplace(tick, std::pair(type, std::string(data)));
  };
  if (!piece.title.empty()) add(0, Meta::track_name, to_name(piece.title));
  for (const auto& [position, signature] : time_signatures(bar_runs_, tempos_.front().position)) {
    if (of(position) < end_) add(of(position), Meta::time_signature, signature);
  }
  for (const TempoMap::Tempo& tempo : tempos_) {
    std::string microseconds;
    append_big_endian(microseconds, std::llround(tempo.unit_s * 1e6), 3);
    add(of(tempo.position), Meta::tempo, microseconds);
  }

  const std::optional<TimeRange> loop =
      piece.intro_s ? TimeRange{*piece.intro_s, piece.length_s} : piece.marked_loop;
  if (loop && marks_loop) {
    add(at(loop->start_s), Meta::marker, "loopStart");
    add(at(loop->end_s), Meta::marker, "loopEnd");
  }
  if (piece.length_s - sounding_range(piece).end_s > max_closing_silence_s / 2)
    add(end_, Meta::sequencer, own_end_event);

  TrackBytes track;
  for (const auto& [tick, event] : events) track.add_meta(tick, event.first, event.second);
  return std::move(track).finish(end_);
}

}  // namespace beatsynth::midi

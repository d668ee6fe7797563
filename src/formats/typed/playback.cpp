// What can be settled only once all voices are known: bars, dynamics, swing, slides and seconds.
#include "formats/typed/playback.hpp"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "base/buffer.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/sheet/dynamics.hpp"
#include "music/expression.hpp"

namespace beatsynth::typed {
namespace {

struct Swing {
  double share = Manner{}.swing;
  std::span<const double> unswung{};

  [[nodiscard]] bool moves(double position) const {
    if (share == Manner{}.swing) return false;
    const auto next = std::ranges::lower_bound(unswung, position - sheet::same_place);
    return next == unswung.end() || *next > position + sheet::same_place;
  }
};

/// Turns positions in the score's own unit into quarter notes and into seconds.
class Clock {
 public:
  explicit Clock(const Conductor& conductor) : length_(conductor.length) {
    for (const auto& [position, pace] : conductor.paces.values()) {
      quarters_.change(position, 1 / pace.beat_length);
      seconds_.change(position, pace.unit_s);
      tempo_.change(quarters_at(position), pace.unit_s * pace.beat_length);
    }
  }

  [[nodiscard]] double quarters_at(double position) const { return quarters_.seconds_at(position); }
  [[nodiscard]] double seconds_at(double position) const { return seconds_.seconds_at(position); }
  [[nodiscard]] const TempoMap& tempo() const { return tempo_; }

  [[nodiscard]] double seconds_at(double position, const BarGrid& bars, const Swing& swing) const {
    if (!swing.moves(position) || position == 0 || position >= length_) return seconds_at(position);
    const double swung = bars.swung(quarters_at(position), swing.share);
    return std::min(tempo_.seconds_at(swung), seconds_at(length_));
  }

 private:
  double length_;
  TempoMap quarters_{0};
  TempoMap seconds_{0};
  TempoMap tempo_{0};
};

BarGrid checked_bars(const Conductor& conductor, std::span<PlayedVoice> voices, const Clock& clock,
                     Doubts& doubts) {
  std::map<double, Metre> metres;
  for (const auto& [position, metre] : conductor.metres.values())
    metres[clock.quarters_at(position)] = metre;

  std::vector<std::span<const PlayedBarLine>> lines;
  for (PlayedVoice& voice : voices) {
    for (PlayedBarLine& line : voice.bar_lines) {
      for (double* position : {&line.position, &line.row_start, &line.row_last})
        *position = clock.quarters_at(*position);
    }
    lines.emplace_back(voice.bar_lines);
  }
  BarGrid bars(std::move(metres), lines);
  for (const PlayedVoice& voice : voices) bars.check(voice.bar_lines, doubts);
  return bars;
}

void follow_dynamics(PlayedVoice& voice, PartBuilder& builder, const Clock& clock) {
  if (voice.dynamics.empty()) return;
  for (sheet::Mark& mark : voice.dynamics) mark.at = clock.quarters_at(mark.at);
  const sheet::Dynamics dynamics(std::move(voice.dynamics), false);
  for (std::size_t part = voice.first_part; part < voice.end_part; ++part) {
    if (builder.manner_of(part).velocity > 0) continue;
    for (PlayedNote& played : builder.parts()[part].notes)
      played.note.gain *=
          gain_of_velocity(dynamics.velocity_at(clock.quarters_at(played.note.onset_s)));
  }
}

std::set<double> keys_sounding_at(double position, std::span<const Part> parts) {
  std::set<double> keys;
  for (const Part& part : parts) {
    for (const PlayedNote& played : part.notes) {
      const double age = position - played.note.onset_s + sheet::same_place;
      if (age >= 0 && age < played.note.duration_s) keys.insert(played.note.key);
    }
  }
  return keys;
}

// The seam leads to the start of the piece, or to its loop line.
void lead_over_seam(PlayedVoice& voice, std::span<Part> parts, const Conductor& conductor,
                    Doubts& doubts) {
  if (voice.over_seam.empty()) return;
  const std::span own = parts.subspan(voice.first_part, voice.end_part - voice.first_part);
  const std::set<double> first_keys = keys_sounding_at(0, own);
  const std::set<double> keys =
      conductor.loop ? keys_sounding_at(conductor.loop->first, own) : first_keys;

  bool leads = false;
  std::vector<Link> slides;
  for (const Link& link : voice.over_seam) {
    PlayedNote& played = parts[link.from.part].notes[link.from.note];
    const double key = played.note.key;
    const bool is_slide = link.join == Join::slide;
    played.is_tied_over_seam = !is_slide;  // An excerpt may give it a note to lead to.
    if (is_slide ? keys.empty() : !keys.contains(key) && !first_keys.contains(key)) continue;
    leads = true;
    played.note.duration_s = conductor.length - played.note.onset_s;
    if (is_slide) slides.push_back(link);
  }
  if (!slides.empty()) aim_slides(slides, {keys.begin(), keys.end()}, parts);
  voice.slides.insert(voice.slides.end(), slides.begin(), slides.end());
  if (!leads)
    doubts.warn(voice.over_seam.front().place,
                "this leads nowhere: round the seam, a tie needs the same pitch at the voice's "
                "start, and a slide a note");
}

}  // namespace

void Playback::play(const Script& script, const Route& route) {
  const std::span<Part> parts = builder_.parts();
  const std::size_t first_part = std::exchange(played_parts_, parts.size());
  if (parts.size() == first_part + 1)
    reserve_pages(parts.back().notes, static_cast<std::size_t>(route.size.notes));

  PlayedVoice voice = play_voice(script, route, parts, conductor_, doubts_);
  voice.first_part = first_part;
  voice.end_part = parts.size();
  // A dynamic on one row of a grid is a dynamic of its voice too.
  for (std::size_t part = first_part; part < parts.size() && voice.dynamics.empty(); ++part) {
    if (builder_.manner_of(part).velocity > 0)
      voice.dynamics.push_back({sheet::Mark::Kind::level, 0, sheet::mezzo_forte});
  }
  if (!voice.dynamics.empty() || !voice.bar_lines.empty() || !voice.slides.empty() ||
      !voice.over_seam.empty() || !voice.unswung.empty())
    voices_.push_back(std::move(voice));
}

Piece Playback::finish() && {
  conductor_.paces.settle();
  conductor_.metres.settle();
  const Clock clock(conductor_);
  const BarGrid bars = checked_bars(conductor_, voices_, clock, doubts_);
  const std::span<Part> parts = builder_.parts();
  std::vector<Swing> swings(parts.size());
  for (PlayedVoice& voice : voices_) {
    for (std::size_t part = voice.first_part; part < voice.end_part; ++part)
      swings[part].unswung = voice.unswung;
    follow_dynamics(voice, builder_, clock);
    lead_over_seam(voice, parts, conductor_, doubts_);
  }

  for (std::size_t part = 0; part < parts.size(); ++part) {
    const Manner& manner = builder_.manner_of(part);
    swings[part].share = manner.swing;
    const double gain = manner.velocity > 0 ? gain_of_velocity(manner.velocity) : 1;
    for (PlayedNote& played : parts[part].notes) {
      Note& note = played.note;
      const double end_s = clock.seconds_at(note.onset_s + note.duration_s, bars, swings[part]);
      note.onset_s = clock.seconds_at(note.onset_s, bars, swings[part]);
      note.duration_s = std::max(0.0, end_s - note.onset_s);
      note.gain *= gain;
    }
  }

  std::int64_t slide_steps = 0;
  for (const PlayedVoice& voice : voices_) {
    for (const Link& slide : voice.slides) {
      const Swing& swing = swings[slide.from.part];
      PlayedNote& played = parts[slide.from.part].notes[slide.from.note];
      const TimeRange time{clock.seconds_at(slide.position, bars, swing),
                           played.note.onset_s + played.note.duration_s};
      slide_steps += add_slide(played, time, slide.half_steps);
      if (slide_steps > limits::max_glide_steps) doubts_.fail(slide.place, too_many_slide_steps());
    }
  }

  Piece piece = std::move(builder_).finish({}, clock.seconds_at(conductor_.length), true);
  piece.tempo = clock.tempo();
  piece.bar_runs = bars.runs();
  if (const auto& loop = conductor_.loop) {
    if (loop->first < conductor_.length) {
      piece.marked_loop = {clock.seconds_at(loop->first), piece.length_s};
    } else {
      doubts_.warn(loop->second, "no music follows this loop line, so it marks nothing");
    }
  }
  return piece;
}

}  // namespace beatsynth::typed

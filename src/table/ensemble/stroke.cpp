#include "table/ensemble/stroke.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/format.hpp"
#include "core/phase.hpp"
#include "core/pitch.hpp"
#include "instrument/names.hpp"
#include "music/curve.hpp"

namespace beatsynth {
namespace {

constexpr double shortest_note_s = 0.01;
constexpr double choke_db_per_s = 600;
// Drums that are struck closer together than this are struck at once.
constexpr double shortest_choke_s = 0.002;
constexpr double vibrato_onset_s = 0.3;
constexpr double added_vibrato_hz = 5.5;
constexpr double blurring_width_hz = 50;
// An attack of less than a millisecond, which no measured one has.
constexpr double widest_cluster_hz = 2400;

void release(Stroke& stroke, double held_s, double db_per_s) {
  stroke.held_s = held_s;
  stroke.release_db_per_s = db_per_s;
  stroke.end_s = std::min(stroke.voice->life_s, held_s + note_range_db / db_per_s);
}

// A drum rings for its own time.
void let_ring(Stroke& stroke) {
  if (stroke.voice->is_drum) {
    stroke.held_s = stroke.end_s = std::min(stroke.voice->life_s, 2 * longest_span_s);
  } else {
    release(stroke, std::max(shortest_note_s, stroke.played->note.duration_s * stroke.stretch),
            stroke.voice->zone->release_db_per_s);
  }
}

bool is_in_kit(int key) { return key >= lowest_drum_key && key <= highest_drum_key; }

// The next stroke may lie across the seam.
void choke_drums(std::vector<Stroke>& strokes, double seconds) {
  std::map<int, std::vector<Stroke*>> groups;
  for (Stroke& stroke : strokes) {
    if (!stroke.voice->is_drum) continue;
    const int group = choke_group(static_cast<int>(stroke.voice->zone->measured_key));
    if (group != 0) groups[group].push_back(&stroke);
  }
  for (auto& numbered : groups) {
    std::vector<Stroke*>& group = numbered.second;
    std::ranges::sort(group, {}, &Stroke::onset_s);
    const auto first_after = [&](double time_s) {
      return std::ranges::upper_bound(group, time_s + shortest_choke_s, {}, &Stroke::onset_s);
    };
    for (Stroke* stroke : group) {
      double from_s = stroke->onset_s;
      if (first_after(from_s) == group.end()) from_s -= seconds;
      const auto next = first_after(from_s);
      if (next != group.end()) release(*stroke, (*next)->onset_s - from_s, choke_db_per_s);
    }
  }
}

void find_pitch_ranges(const Part& part, std::span<Stroke> strokes) {
  std::vector<Stretch> stretches;
  stretches.reserve(strokes.size());
  for (const Stroke& stroke : strokes)
    stretches.push_back({stroke.score_time_s(0), stroke.score_time_s(stroke.end_s)});
  const std::vector<double> lowest = lowest_values(part.bend, stretches);
  const std::vector<double> highest = highest_values(part.bend, stretches);
  const std::vector<double> vibratos = highest_values(part.vibrato, stretches);

  for (std::size_t i = 0; i < strokes.size(); ++i) {
    Stroke& stroke = strokes[i];
    const Curve& glide = stroke.played->glide;
    const double swing =
        stroke.is_blurred ? 0 : vibratos[i] + stroke.voice->zone->vibrato_cents / 100;
    const double low = lowest[i] + lowest_values(glide, {&stretches[i], 1}).front() - swing;
    const double high = highest[i] + highest_values(glide, {&stretches[i], 1}).front() + swing;
    stroke.lowest_hz *= std::exp2(low / 12);
    stroke.highest_hz *= std::exp2(high / 12);
  }
}

class StrokePlacer {
 public:
  StrokePlacer(double length_s, const TableOptions& options, VoiceShelf& shelf)
      : options_(options),
        shelf_(shelf),
        seconds_(make_timing(options.seconds, options.rate_hz).seconds()),
        stretch_(seconds_ / length_s) {}

  void add(const Part& part) {
    const std::size_t first = strokes_.size();
    for (const PlayedNote& played : part.notes) add(part, played);
    if (part.instrument != Instrument::drums)
      find_pitch_ranges(part, std::span(strokes_).subspan(first));
  }

  std::vector<Stroke> finish(const Warn& warn) {
    choke_drums(strokes_, seconds_);
    if (unknown_drums_ > 0) {
      warn(formatted("left out {} on keys outside the kit's {} to {}",
                     counted(unknown_drums_, "drum note"), lowest_drum_key, highest_drum_key));
    }
    const std::size_t too_high = std::erase_if(strokes_, [&](const Stroke& stroke) {
      return !stroke.voice->is_noisy && stroke.lowest_hz >= options_.rate_hz / 2.0;
    });
    if (too_high > 0)
      warn(formatted("left out {} at or above {:g} Hz", counted(too_high, "note"),
                     options_.rate_hz / 2.0));
    return std::move(strokes_);
  }

 private:
  void add(const Part& part, const PlayedNote& played) {
    const Note& note = played.note;
    const bool is_drum = part.instrument == Instrument::drums;
    const auto key = static_cast<int>(std::lround(note.key));
    if (is_drum && !is_in_kit(key)) {
      ++unknown_drums_;
      return;
    }
    const Voice& voice = shelf_.voice(part.instrument, key);
    const double hz = is_drum ? key_to_hz(key) : key_to_hz(note.key, options_.a4_hz);
    Stroke stroke{
        .voice = &voice,
        .part = &part,
        .played = &played,
        .stretch = stretch_,
        .onset_s = std::fmod(note.onset_s * stretch_, seconds_),
        .hz = hz,
        .lowest_hz = hz,
        .highest_hz = hz,
        .cosines = cosines_of(voice),
        .seed = static_cast<std::uint32_t>(key * 256 + static_cast<int>(part.instrument))};
    stroke.is_blurred = static_cast<double>(stroke.cosines + 1) < blurring_width_hz * seconds_;
    let_ring(stroke);
    strokes_.push_back(stroke);
  }

  [[nodiscard]] std::int64_t cosines_of(const Voice& voice) const {
    const auto in_width = [&](double hz) { return std::llround(std::ceil(hz * seconds_)); };
    if (voice.is_noisy || options_.cosines_per_note == 0) return in_width(voice.attack_width_hz);
    return std::min<std::int64_t>(options_.cosines_per_note, in_width(widest_cluster_hz));
  }

  const TableOptions& options_;
  VoiceShelf& shelf_;
  double seconds_;
  double stretch_;
  std::vector<Stroke> strokes_;
  std::size_t unknown_drums_ = 0;
};

}  // namespace

double pitch_hz(const Stroke& stroke, double age_s) {
  if (!stroke.moves()) return stroke.lowest_hz;
  const double time_s = stroke.score_time_s(age_s);
  double steps = stroke.part->bend.at(time_s) + stroke.played->glide.at(time_s);
  if (!stroke.is_blurred) {
    const Zone& zone = *stroke.voice->zone;
    const double own = zone.vibrato_cents / 100 * std::min(1.0, age_s / vibrato_onset_s);
    const double rate_hz = zone.vibrato_cents > 0 ? zone.vibrato_hz : added_vibrato_hz;
    steps += (own + stroke.part->vibrato.at(time_s)) * unit_phasor(rate_hz * age_s).imag();
  }
  return std::clamp(stroke.hz * std::exp2(steps / 12), stroke.lowest_hz, stroke.highest_hz);
}

double end_of_tails_s(const Arrangement& arrangement, double stretch) {
  VoiceShelf shelf;
  double end_s = 0;
  for (const Part& part : arrangement.parts) {
    if (part.instrument == Instrument::plain) continue;
    for (const PlayedNote& played : part.notes) {
      const auto key = static_cast<int>(std::lround(played.note.key));
      if (part.instrument == Instrument::drums && !is_in_kit(key)) continue;
      Stroke stroke{
          .voice = &shelf.voice(part.instrument, key), .played = &played, .stretch = stretch};
      let_ring(stroke);
      end_s = std::max(end_s, played.note.onset_s * stretch + stroke.end_s);
    }
  }
  return end_s;
}

std::vector<Stroke> place_strokes(const Arrangement& arrangement, const TableOptions& options,
                                  VoiceShelf& shelf, const Warn& warn) {
  StrokePlacer placer(arrangement.length_s, options, shelf);
  for (const Part& part : arrangement.parts) {
    if (part.instrument != Instrument::plain) placer.add(part);
  }
  return placer.finish(warn);
}

}  // namespace beatsynth

#include "synth/instrument/placed_note.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "dsp/phase.hpp"
#include "music/general_midi.hpp"
#include "music/notes.hpp"
#include "music/pitch.hpp"
#include "music/presets.hpp"
#include "synth/instrument/blur.hpp"

namespace beatsynth {
namespace {

constexpr double shortest_note_s = 0.01;
constexpr double choke_db_per_s = 600;
// Drums that are struck closer together than this are struck at once.
constexpr double shortest_choke_s = 0.002;
constexpr double vibrato_onset_s = 0.3;
// A drone stops at once, so that its end and its start add up to one level across the seam.
constexpr double drone_release_db_per_s = 1e9;
constexpr double blurring_width_hz = 50;
// A wider cluster would give an attack of under a millisecond, which no measured instrument has.
constexpr double widest_cluster_hz = 2400;
constexpr std::int64_t peak_samples_per_cosine = 2;
constexpr std::int64_t fewest_peak_samples = 64;
constexpr double longest_attack_s = 10;

void release(PlacedNote& placed, double held_s, double db_per_s) {
  placed.held_s = held_s;
  placed.release_db_per_s = db_per_s;
  placed.end_s = std::min({placed.voice->life_s, held_s + note_range_db / db_per_s,
                           placed.cut_s + note_range_db / cut_db_per_s});
}

// Sets when the note is released and when it ends. A drum ignores its written duration.
void let_ring(PlacedNote& placed) {
  if (const std::optional<double> cut_s = time_to_cut_s(*placed.part, placed.played->note))
    placed.cut_s = *cut_s * placed.time_scale;

  if (placed.voice->is_drum) {
    placed.held_s = placed.end_s = std::min(
        {placed.voice->life_s, 2 * longest_span_s, placed.cut_s + note_range_db / cut_db_per_s});
  } else {
    release(placed, std::max(shortest_note_s, placed.played->note.duration_s * placed.time_scale),
            placed.voice->zone->release_db_per_s);
  }
}

// Null for a drum that its kit does not have.
const Voice* voice_of(const Part& part, const Note& note, double time_scale, VoiceCache& voices) {
  const auto key = static_cast<int>(std::lround(note.key));
  if (part.instrument != Instrument::drums) return &voices.voice(part.instrument, key);
  if (part.bend.start() == 0 && part.bend.steps().empty())
    return voices.drum(part.patch.kit, key, {});
  return voices.drum(part.patch.kit, key,
                     [&](double age_s) { return part.bend.at(note.onset_s + age_s / time_scale); });
}

// Cuts each drum off at the next hit in its choke group, which may lie across the loop's seam.
void choke_drums(std::vector<PlacedNote>& notes, double seconds) {
  std::map<int, std::vector<PlacedNote*>> groups;
  for (PlacedNote& placed : notes) {
    if (!placed.voice->is_drum) continue;
    const int group =
        choke_group(placed.part->patch.kit, static_cast<int>(placed.voice->zone->measured_key));
    if (group != 0) groups[group].push_back(&placed);
  }
  for (auto& numbered : groups) {
    std::vector<PlacedNote*>& group = numbered.second;
    std::ranges::sort(group, {}, &PlacedNote::onset_s);
    const auto first_after = [&](double time_s) {
      return std::ranges::upper_bound(group, time_s + shortest_choke_s, {}, &PlacedNote::onset_s);
    };
    for (PlacedNote* placed : group) {
      double from_s = placed->onset_s;
      if (first_after(from_s) == group.end()) from_s -= seconds;
      const auto next = first_after(from_s);
      if (next != group.end()) release(*placed, (*next)->onset_s - from_s, choke_db_per_s);
    }
  }
}

void find_pitch_ranges(const Part& part, std::span<PlacedNote> notes) {
  std::vector<TimeRange> ranges;
  ranges.reserve(notes.size());
  for (const PlacedNote& placed : notes)
    ranges.push_back({placed.score_time_s(0), placed.score_time_s(placed.end_s)});
  const std::vector<double> lowest = lowest_values(part.bend, ranges);
  const std::vector<double> highest = highest_values(part.bend, ranges);
  const std::vector<double> vibratos = highest_values(part.vibrato, ranges);

  for (std::size_t i = 0; i < notes.size(); ++i) {
    PlacedNote& placed = notes[i];
    const Curve& glide = placed.played->glide;
    const double swing =
        placed.is_blurred ? 0 : vibratos[i] + placed.voice->zone->vibrato_cents / 100;
    const double low = lowest[i] + lowest_values(glide, {&ranges[i], 1}).front() - swing;
    const double high = highest[i] + highest_values(glide, {&ranges[i], 1}).front() + swing;
    placed.lowest_hz *= std::exp2(low / 12);
    placed.highest_hz *= std::exp2(high / 12);
  }
}

class NotePlacer {
 public:
  NotePlacer(double length_s, const SynthesisOptions& options, VoiceCache& voices)
      : options_(options),
        voices_(voices),
        seconds_(make_timing(options.seconds, options.rate_hz).seconds()),
        time_scale_(seconds_ / length_s) {}

  void add(const Part& part) {
    const std::size_t first = notes_.size();
    for (const PlayedNote& played : part.notes) add(part, played);
    find_pitch_ranges(part, std::span(notes_).subspan(first));
  }

  std::vector<PlacedNote> finish(const Warn& warn) {
    choke_drums(notes_, seconds_);
    for (PlacedNote& placed : notes_) restore_peak(placed);
    if (unknown_drums_ > 0) {
      warn(formatted("left out {} on keys outside the kit's {} to {}",
                     counted(unknown_drums_, "drum note"), lowest_drum_key, highest_drum_key));
    }
    if (has_slow_attacks_) {
      warn(
          formatted("the limit of {} cosines for an instrument's partial softens its attack; a "
                    "shorter loop keeps it",
                    limits::max_instrument_cosines));
    }
    const std::size_t too_high = std::erase_if(notes_, [&](const PlacedNote& placed) {
      return !placed.voice->is_noisy && placed.lowest_hz >= options_.rate_hz / 2.0;
    });
    if (too_high > 0)
      warn(formatted("left out {} at or above {:g} Hz", counted(too_high, "note"),
                     options_.rate_hz / 2.0));
    return std::move(notes_);
  }

 private:
  void add(const Part& part, const PlayedNote& played) {
    const Note& note = played.note;
    const bool is_drum = part.instrument == Instrument::drums;
    const auto key = static_cast<int>(std::lround(note.key));
    const Voice* const found = voice_of(part, note, time_scale_, voices_);
    if (found == nullptr) {
      ++unknown_drums_;
      return;
    }
    const Voice& voice = *found;
    const double hz = is_drum ? key_to_hz(key) : key_to_hz(note.key, options_.a4_hz);
    PlacedNote placed{
        .voice = &voice,
        .part = &part,
        .played = &played,
        .time_scale = time_scale_,
        .onset_s = std::fmod(note.onset_s * time_scale_, seconds_),
        .hz = hz,
        .lowest_hz = hz,
        .highest_hz = hz,
        .cosines = cosines_of(voice, part),
        .seed = static_cast<std::uint32_t>(key * 256 + static_cast<int>(part.instrument))};
    if (placed.cosines > limits::max_instrument_cosines) {
      placed.cosines = limits::max_instrument_cosines;
      has_slow_attacks_ = true;
    }
    // A melted drum is still its noise.
    placed.is_blurred = static_cast<double>(placed.cosines + 1) < blurring_width_hz * seconds_ &&
                        !(voice.is_noisy && part.style.cosines_per_note > 0);
    if (played.is_tied_over_seam) {
      hold_as_drone(placed);
    } else {
      let_ring(placed);
    }
    notes_.push_back(placed);
  }

  void hold_as_drone(PlacedNote& placed) const {
    const double bend = placed.part->bend.at(0) + placed.played->glide.at(0);
    const double vibrato = placed.part->vibrato.at(0);
    placed.voice =
        &voices_.drone(*placed.voice, placed.hz * std::exp2(bend / 12),
                       placed.is_blurred ? std::nullopt : std::optional(vibrato), seconds_);
    release(placed, seconds_, drone_release_db_per_s);
  }

  [[nodiscard]] std::int64_t in_width(double hz) const {
    return std::llround(std::ceil(hz * seconds_));
  }

  // The count for the whole piece leaves the drums their attack, and a part's own does not.
  [[nodiscard]] std::int64_t cosines_of(const Voice& voice, const Part& part) const {
    const std::int64_t own = part.style.cosines_per_note;
    const std::int64_t wanted = own > 0 || voice.is_noisy ? own : options_.cosines_per_note;
    const std::int64_t usual = in_width(voice.attack_width_hz);
    if (wanted == 0) return usual;
    // Noise is never cut to a few cosines, so only its window can widen.
    if (voice.is_noisy) return std::min(std::max(wanted, fewest_blur_cosines), usual);
    return std::min(wanted, in_width(widest_cluster_hz));
  }

  // The highest level of the note's envelope under a cluster of so many cosines.
  [[nodiscard]] float peak_with(std::int64_t cosines, const PlacedNote& placed) const {
    const std::int64_t samples = std::max(fewest_peak_samples, peak_samples_per_cosine * cosines);
    const Envelope envelope = sample_envelope(placed, static_cast<double>(samples) / seconds_);
    return std::ranges::max(
        blurred_round_loop(envelope.levels, blur_levels(cosines, samples), samples));
  }

  void restore_peak(PlacedNote& placed) const {
    const std::int64_t usual = in_width(placed.voice->attack_width_hz);
    if (placed.part->style.cosines_per_note == 0 || placed.cosines >= usual ||
        placed.voice->is_drone)
      return;
    // A longer note has its peak within this time, unless it is too slow for a blur to lower it.
    PlacedNote attack = placed;
    attack.end_s = std::min(placed.end_s, longest_attack_s);
    const float melted = peak_with(placed.cosines, placed);
    if (melted > 0) placed.boost = std::max(1.0F, peak_with(usual, attack) / melted);
  }

  const SynthesisOptions& options_;
  VoiceCache& voices_;
  double seconds_;
  double time_scale_;
  std::vector<PlacedNote> notes_;
  std::size_t unknown_drums_ = 0;
  bool has_slow_attacks_ = false;
};

}  // namespace

double pitch_hz(const PlacedNote& placed, double age_s) {
  if (!placed.moves()) return placed.lowest_hz;
  const double time_s = placed.score_time_s(age_s);
  double steps = placed.part->bend.at(time_s) + placed.played->glide.at(time_s);
  if (!placed.is_blurred) {
    const Zone& zone = *placed.voice->zone;
    const bool is_drone = placed.voice->is_drone;
    const double own =
        zone.vibrato_cents / 100 * (is_drone ? 1 : std::min(1.0, age_s / vibrato_onset_s));
    const double rate_hz = is_drone ? zone.vibrato_hz : vibrato_rate_hz(zone);
    steps += (own + placed.part->vibrato.at(time_s)) * unit_phasor(rate_hz * age_s).imag();
  }
  return std::clamp(placed.hz * std::exp2(steps / 12), placed.lowest_hz, placed.highest_hz);
}

double end_of_tails_s(const Piece& piece, double time_scale) {
  VoiceCache voices;
  double end_s = 0;
  for (const Part& part : piece.parts) {
    if (!is_modelled(piece, part)) continue;
    for (const PlayedNote& played : part.notes) {
      PlacedNote placed{.voice = voice_of(part, played.note, time_scale, voices),
                        .part = &part,
                        .played = &played,
                        .time_scale = time_scale};
      if (placed.voice == nullptr) continue;
      let_ring(placed);
      end_s = std::max(end_s, played.note.onset_s * time_scale + placed.end_s);
    }
  }
  return end_s;
}

std::vector<PlacedNote> place_notes(const Piece& piece, const SynthesisOptions& options,
                                    VoiceCache& voices, const Warn& warn) {
  NotePlacer placer(piece.length_s, options, voices);
  for (const Part& part : piece.parts) {
    if (is_modelled(piece, part)) placer.add(part);
  }
  return placer.finish(warn);
}

}  // namespace beatsynth

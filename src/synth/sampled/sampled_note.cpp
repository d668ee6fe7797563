#include "synth/sampled/sampled_note.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "music/general_midi.hpp"
#include "music/midi_values.hpp"
#include "music/notes.hpp"
#include "music/pitch.hpp"
#include "music/presets.hpp"

namespace beatsynth {
namespace {

int font_rate_for(int rate_hz) {
  using Engine = SoundFont::Engine;
  return std::clamp(rate_hz, Engine::lowest_rate_hz, Engine::highest_rate_hz);
}

// Without a font, the samplers play at the sound's own rate.
SampledNotes empty_loop(const Piece& piece, const SynthesisOptions& options) {
  const Timing timing = make_timing(options.seconds, options.rate_hz);
  SampledNotes all{piece.soundfont.get(), timing.frames, static_cast<double>(timing.rate_hz),
                   timing.seconds() / piece.length_s};
  const int font_rate_hz = font_rate_for(timing.rate_hz);
  if (all.font != nullptr && font_rate_hz != timing.rate_hz) {
    all.frames = std::max<std::int64_t>(1, std::llround(timing.seconds() * font_rate_hz));
    all.rate_hz = static_cast<double>(all.frames) / timing.seconds();
  }
  if (all.frames <= limits::max_sampled_frames) return all;
  throw Error(
      formatted("{}: a loop of {:g} s is past the limit of {} frames, here {:.0f} s, for "
                "samples and sound fonts",
                piece.input_name, timing.seconds(), limits::max_sampled_frames,
                std::floor(limits::max_sampled_frames / all.rate_hz)));
}

class SampledPlacer {
 public:
  SampledPlacer(const Piece& piece, const SynthesisOptions& options)
      : piece_(piece),
        a4_half_steps_(hz_to_key(options.a4_hz) - a4_key),
        nyquist_hz_(options.rate_hz / 2.0),
        all_(empty_loop(piece, options)) {}

  void add(const Part& part) {
    const Preset* const preset = preset_for(piece_, part);
    const std::size_t first = all_.notes.size();
    for (const PlayedNote& played : part.notes) {
      if (played.note.gain == 0) continue;
      SampledNote note = placed(part, played, preset);
      if (preset != nullptr ? fits_preset(note) : fits_sample(note)) all_.notes.push_back(note);
    }
    if (preset != nullptr) find_portamentos(part, std::span(all_.notes).subspan(first));
  }

  SampledNotes finish(bool loops, const Warn& warn) {
    check_length();
    for (auto& [name, group] : exclusive_groups_) choke(group, loops);
    if (unplayable_ > 0) {
      warn(formatted("left out {} on keys for which {} has no sound, such as key {} of \"{}\"",
                     counted(unplayable_, "note"), all_.font->name(), first_unplayable_.strike.key,
                     first_unplayable_.preset->name));
    }
    if (too_high_ > 0)
      warn(formatted("left out {} at or above {:g} Hz", counted(too_high_, "note"), nyquist_hz_));
    if (too_fast_ > 0) {
      warn(
          formatted("left out {} that would play a sample past the limit of {:g} of its frames in "
                    "one of the sound's",
                    counted(too_fast_, "note"), limits::max_sample_speed));
    }
    return std::move(all_);
  }

 private:
  // At least 1, and at most what the longest note may take.
  [[nodiscard]] std::int64_t blocks_in(double seconds) const {
    const double frames = std::min<double>(seconds * all_.rate_hz, limits::max_sampled_frames);
    return std::max<std::int64_t>(1, std::llround(frames / sampler_block_frames));
  }

  [[nodiscard]] SampledNote placed(const Part& part, const PlayedNote& played,
                                   const Preset* preset) const {
    const Note& written = played.note;
    const bool is_drum = part.instrument == Instrument::drums;
    const NoteOn on = note_on_of(written, is_drum);
    // Whole laps are taken off first, since an onset may lie very far past the end.
    const double onset_s = written.onset_s > 2 * piece_.length_s
                               ? std::fmod(written.onset_s, piece_.length_s)
                               : written.onset_s;
    SampledNote note{.part = &part,
                     .played = &played,
                     .preset = preset,
                     .strike = {on.key, on.velocity},
                     .half_steps = on.half_steps + (is_drum ? 0 : a4_half_steps_),
                     .gain = on.gain,
                     .onset_frame = std::llround(onset_s * all_.time_scale * all_.rate_hz),
                     .busy_s = written.duration_s * all_.time_scale};
    note.release_block = blocks_in(note.busy_s);
    note.cut_block = note.release_block + blocks_in(limits::max_font_tail_seconds);
    if (preset == nullptr) {
      note.strike.velocity = static_cast<int>(full_velocity);
      note.gain = written.gain;
    }
    if (const InstrumentSample* const sample = part.patch.sample.get();
        sample != nullptr && is_drum) {
      note.strike.key = static_cast<int>(std::lround(sample->root_key.value_or(middle_c)));
      note.half_steps = sample->root_key.value_or(middle_c) - note.strike.key;
      note.busy_s = static_cast<double>(sample->channels.front().size()) / sample->rate_hz;
      // Only one with a loop could go on for ever.
      note.release_block =
          sample->loop && sample->root_key ? blocks_in(note.busy_s) : SampledNote::never;
      note.cut_block = blocks_in(HUGE_VAL);
    }

    if (const std::optional<double> cut_s = time_to_cut_s(part, written))
      note.cut_block = std::min(note.cut_block, blocks_in(*cut_s * all_.time_scale));
    return note;
  }

  bool fits_sample(const SampledNote& note) {
    const bool is_pitched = note.part->instrument == Instrument::sample;
    if (is_pitched && key_to_hz(note.strike.key + note.half_steps) >= nyquist_hz_) {
      too_high_ += note.part->gain == 0 ? 0 : 1;
      return false;
    }
    const bool fits = speed_of(*note.part->patch.sample, note.strike.key, note.half_steps,
                               all_.rate_hz) <= limits::max_sample_speed;
    too_fast_ += fits || note.part->gain == 0 ? 0 : 1;
    return fits;
  }

  // Also enters the note in its exclusive group, at the index that it is about to get.
  bool fits_preset(const SampledNote& note) {
    const auto [key, velocity, from_key] = note.strike;
    const auto [known, is_new] = facts_.try_emplace({note.preset, key, velocity});
    if (is_new) known->second = all_.font->engine().examine(*note.preset, key, velocity);
    const auto [sounds, exclusive_class] = known->second;
    const Part& part = *note.part;
    if (!sounds && part.gain != 0 && unplayable_++ == 0) first_unplayable_ = note;
    if (exclusive_class != 0) {
      // As in FluidSynth, a class holds within a channel. Without channels, all drums share one.
      const bool is_shared = part.source.channel != 0 || part.instrument == Instrument::drums;
      exclusive_groups_[{part.source.channel, is_shared ? 0 : part.number, exclusive_class}]
          .push_back(all_.notes.size());
    }
    return sounds;
  }

  // While the portamento pedal is down, a note that overlaps the one before it slides from there.
  void find_portamentos(const Part& part, std::span<SampledNote> notes) const {
    const auto pedal = part.controllers.find(portamento_controller);
    for (std::size_t i = 1; pedal != part.controllers.end() && i < notes.size(); ++i) {
      const Note& before = notes[i - 1].played->note;
      const double onset_s = notes[i].played->note.onset_s;
      const double overlap_s = (before.onset_s + before.duration_s - onset_s) * all_.time_scale;
      // Notes that only touch may overlap by up to a block once they are aligned.
      if (2 * pedal->second.at(onset_s) > full_velocity &&
          overlap_s * all_.rate_hz > sampler_block_frames)
        notes[i].strike.from_key = notes[i - 1].strike.key;
    }
  }

  void choke(std::vector<std::size_t>& group, bool loops) {
    std::ranges::sort(group, {}, [&](std::size_t index) {
      return std::tuple(all_.notes[index].onset_frame, all_.notes[index].played->order, index);
    });
    for (std::size_t i = 0; i < group.size(); ++i) {
      const bool is_last = i + 1 == group.size();
      if (is_last && !loops) break;
      SampledNote& note = all_.notes[group[i]];
      const std::int64_t next =
          all_.notes[group[is_last ? 0 : i + 1]].onset_frame + (is_last ? all_.frames : 0);
      note.choke_block = blocks_in(static_cast<double>(next - note.onset_frame) / all_.rate_hz);
    }
  }

  void check_length() const {
    double all_s = 0;
    for (const SampledNote& note : all_.notes) {
      all_s += note.busy_s;
      if (note.busy_s * all_.rate_hz <= limits::max_sampled_frames) continue;
      throw Error(formatted(
          "{}: the note at {:g} s is past the limit of {} frames for a sample or a sound font",
          piece_.input_name, note.played->note.onset_s, limits::max_sampled_frames));
    }
    if (all_s <= limits::max_sampled_note_seconds) return;
    throw Error(
        formatted("{}: its notes last {:.3g} s together, past the limit of {:g} s for samples and "
                  "sound fonts",
                  piece_.input_name, all_s, limits::max_sampled_note_seconds));
  }

  const Piece& piece_;
  double a4_half_steps_;
  double nyquist_hz_;
  SampledNotes all_;
  std::map<std::tuple<const Preset*, int, int>, SoundFont::Engine::KeyFacts> facts_;
  /// The indices of the notes, by their channel, their part and their class.
  std::map<std::tuple<int, int, int>, std::vector<std::size_t>> exclusive_groups_;
  std::size_t unplayable_ = 0;
  SampledNote first_unplayable_;
  std::size_t too_high_ = 0;
  std::size_t too_fast_ = 0;
};

}  // namespace

void align_font_notes(Piece& piece, double origin_s, double time_scale, int rate_hz) {
  // Rounding must not delay a note that lies on a block.
  constexpr double slack = 1e-3;
  const double block_s = sampler_block_frames / time_scale / font_rate_for(rate_hz);
  for (auto* parts : {&piece.parts, &piece.left_out}) {
    for (Part& part : *parts) {
      if (preset_for(piece, part) == nullptr) continue;
      for (PlayedNote& played : part.notes) {
        double& onset_s = played.note.onset_s;
        onset_s = std::max(onset_s,
                           origin_s + block_s * std::ceil((onset_s - origin_s) / block_s - slack));
      }
    }
  }
}

SampledNotes place_sampled_notes(const Piece& piece, const SynthesisOptions& options, bool loops,
                                 const Warn& warn) {
  SampledPlacer placer(piece, options);
  for (const Part& part : piece.parts) {
    if (is_sampled(piece, part)) placer.add(part);
  }
  return placer.finish(loops, warn);
}

}  // namespace beatsynth

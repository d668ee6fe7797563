#include "formats/midi/channel.hpp"

#include <algorithm>
#include <array>
#include <tuple>
#include <utility>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "music/pitch.hpp"

namespace beatsynth::midi {
namespace {

constexpr double soft_pedal_db = -4;
constexpr std::size_t most_spared_strikes = 7;

// General MIDI's curve for velocity, volume and expression: amplitude goes with the square.
double amplitude_of(double share) { return share * share; }

}  // namespace

void Channel::strike(const Message& message, Tally& tally) {
  const int key = message.first;
  keyboard.press(key, part_.notes.size());
  const double gain = amplitude_of(static_cast<double>(message.second) / max_7_bit);
  part_.notes.push_back({{message.time_s, static_cast<double>(key), 0, gain}, {}, tally.strikes++});
  origins_.push_back({key, static_cast<int>(message.index), tally.wanted[message.channel()]});
  tally.notes += origins_.back().is_wanted ? 1 : 0;
}

void Channel::settle(double time_s, const Surroundings& around) {
  for (const std::size_t index : keyboard.take_stopped()) {
    Note& note = part_.notes[index].note;
    note.duration_s = time_s - note.onset_s;
  }
  for (; settled_ < part_.notes.size(); ++settled_) settle_new_note(settled_, around);
  move_notes(time_s, around);
  if (!keyboard.down().empty())
    around.tally.top_volume = std::max(around.tally.top_volume, around.master.volume);

  const double bend = (around.manager != nullptr ? *around.manager : controls).bend();
  part_.bend.set(time_s,
                 bend + controls.fine + (controls.program.is_drums ? 0 : around.master.fine));
  const double level = controls.volume * controls.expression / (1.0 * max_7_bit * max_7_bit);
  part_.loudness.set(time_s, amplitude_of(level * around.master.volume));
  part_.pan.set(time_s, pan_of_controller(controls.pan));
  part_.vibrato.set(time_s, controls.modulation_range * controls.modulation / max_7_bit);
  part_.send.set(time_s, static_cast<double>(controls.reverb_send) / usual_reverb_send);
  if (around.tally.is_for_font) font_controllers.record(time_s, controls, part_.controllers);
  if (std::exchange(is_cut_, false) && !part_.notes.empty())
    part_.cuts.set(time_s, part_.cuts.at(time_s) + 1);
}

void Channel::cut_all() {
  keyboard.silence();
  is_cut_ = true;
}

void Channel::cut_earlier() {
  keyboard.silence(settled_);
  is_cut_ = true;
}

// The tails may ring on, since a cut at the very end only tidies up for the next song.
void Channel::end() {
  keyboard.silence();
  is_cut_ = false;
}

// Striking a key again ends its earlier note, as on a piano, even under the pedal. For a font,
// the pedal keeps the last few.
void Channel::damp_restruck_notes() {
  struct Strikes {
    std::vector<Note*> notes;
    std::size_t damped = 0;
  };
  std::array<Strikes, max_7_bit + 1> keys;
  for (std::size_t i = 0; i < origins_.size(); ++i) {
    Note& note = part_.notes[i].note;
    auto& [earlier, damped] = keys.at(origins_[i].key);
    const std::size_t spared = origins_[i].spares_earlier ? most_spared_strikes : 0;
    for (; damped + spared < earlier.size() && earlier[damped]->onset_s < note.onset_s; ++damped) {
      Note& old = *earlier[damped];
      old.duration_s = std::min(old.duration_s, note.onset_s - old.onset_s);
    }
    earlier.push_back(&note);
  }
}

void Channel::take_parts(Casting casting, Piece& piece) {
  const bool is_ensemble = casting == Casting::ensemble;
  if (is_ensemble) damp_restruck_notes();
  std::vector<PlayedNote> notes = std::exchange(part_.notes, {});
  // The instrument, the bank and the kit.
  using Sound = std::tuple<Instrument, int, int>;
  // The indices of the parts that are left out, and of those that are played.
  std::array<std::map<std::pair<Sound, int>, std::size_t>, 2> all_indices;

  for (std::size_t i = 0; i < notes.size(); ++i) {
    const Origin& origin = origins_[i];
    const bool is_drums = origin.program.is_drums;
    const bool is_played =
        origin.is_wanted && !(is_drums && casting == Casting::plain_without_drums);
    std::vector<Part>& parts = is_played ? piece.parts : piece.left_out;
    auto& indices = all_indices.at(is_played ? 1 : 0);
    const Instrument written = origin.program.instrument();
    const Patch patch = is_ensemble ? origin.program.patch() : Patch{};
    const Sound sound{written, patch.bank, patch.kit};

    // Every part has the channel's curves, so past a limit further tracks share one.
    auto index = indices.find({sound, origin.track});
    if (index == indices.end() && indices.size() >= limits::max_channel_parts)
      index = indices.lower_bound({sound, 0});
    if (index == indices.end() || index->first.first != sound) {
      index = indices.try_emplace({sound, origin.track}, parts.size()).first;
      Part& added = parts.emplace_back(part_);
      added.instrument = is_ensemble || is_drums ? written : Instrument::plain;
      added.written_instrument = written;
      added.patch = patch;
      added.source.track = origin.track;
    }

    Part& part = parts[index->second];
    PlayedNote& played = part.notes.emplace_back(std::move(notes[i]));
    if (!is_ensemble) continue;
    if (is_drums) {
      played.note.key = origin.key;
      played.glide = part.vibrato = Curve();
    } else if (origin.is_soft) {
      played.note.gain *= amplitude_of_db(soft_pedal_db);
    }
  }
}

// In half steps from equal temperament.
double Channel::tuning_of(int key, const Surroundings& around) const {
  const auto stored = around.pitches.find({controls.tuning(), key});
  const double pitch = stored == around.pitches.end() ? key : stored->second;
  return pitch - key + controls.scale.at(key % controls.scale.size());
}

void Channel::settle_new_note(std::size_t index, const Surroundings& around) {
  PlayedNote& played = part_.notes[index];
  Origin& origin = origins_[index];
  origin.program = controls.program;
  // A font gets the pedal itself.
  origin.is_soft = controls.soft && !around.tally.is_for_font;
  origin.spares_earlier = controls.sustain && around.tally.is_for_font;
  played.note.key += controls.coarse;
  if (around.manager != nullptr) {
    origin.bend = controls.bend();
    played.glide = Curve(origin.bend);
  }
  around.tally.top_volume = std::max(around.tally.top_volume, around.master.volume);

  if (origin.program.is_drums) {  // A shift or a tuning must not turn one drum into another.
    if (!origin.is_wanted) return;
    ++around.tally.drum_notes;
    around.tally.drum_channels.set(controls.receiving % channel_count);
    return;
  }
  origin.struck_tuning = tuning_of(origin.key, around);
  played.note.key += controls.key_shift + around.master.coarse + origin.struck_tuning;
  if (controls.offset_hz != 0) {
    const double hz = key_to_hz(played.note.key);
    played.note.key = hz_to_key(std::max(hz / 2, hz + controls.offset_hz));
  }
}

void Channel::move_notes(double time_s, const Surroundings& around) {
  const bool is_retuned = std::exchange(is_retuned_, false) && !controls.program.is_drums;
  const double bend = around.manager != nullptr ? controls.bend() : 0;
  if (std::exchange(member_bend_, bend) == bend && !is_retuned) return;

  const auto move = [&](std::size_t index) {
    if (++around.tally.glide_steps > limits::max_glide_steps) {
      throw Refusal(formatted("it bends or retunes single notes more than the limit of {} times",
                              limits::max_glide_steps));
    }
    Origin& origin = origins_[index];
    if (is_retuned) origin.retuning = tuning_of(origin.key, around) - origin.struck_tuning;
    part_.notes[index].glide.set(time_s, origin.bend + origin.retuning);
  };
  for (const auto& [key, index] : keyboard.down()) {
    origins_[index].bend = bend;
    move(index);
  }
  if (!is_retuned) return;
  std::ranges::for_each(keyboard.sustained(), move);
  std::ranges::for_each(keyboard.latched(), move);
}

}  // namespace beatsynth::midi

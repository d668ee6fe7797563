#include "score/midi_score.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "core/format.hpp"
#include "core/limits.hpp"
#include "score/midi_file.hpp"
#include "score/note_list.hpp"

namespace beatsynth {
namespace {

constexpr int drum_channel = 9;
constexpr double max_closing_silence_s = 10;
constexpr int centre_14_bit = 8192;
constexpr int no_parameter = 0x3FFF;

enum Kind : std::uint8_t {
  note_off = 0x80,
  note_on = 0x90,
  control_change = 0xB0,
  pitch_bend = 0xE0
};

enum Controller : std::uint8_t {
  data_high = 6,
  volume = 7,
  expression = 11,
  data_low = 38,
  sustain = 64,
  unregistered_low = 98,
  unregistered_high = 99,
  registered_low = 100,
  registered_high = 101,
  all_sound_off = 120,
  reset_controllers = 121,
  all_notes_off = 123,
};

enum Registered : std::uint8_t { bend_range, fine_tuning, coarse_tuning };

class Channel {
 public:
  void play(const MidiMessage& message, std::vector<Note>& notes) {
    const int kind = message.status & 0xF0;
    const int value = std::min<int>(message.second, 127);
    if (kind == note_on && value > 0) {
      held_.emplace(message.first, notes.size());
      notes.push_back({message.time_s, message.first + detuning(), 0, gain(value)});
    } else if (kind == note_on || kind == note_off) {
      const auto oldest = held_.lower_bound(message.first);
      if (oldest == held_.end() || oldest->first != message.first) return;
      released_.push_back(oldest->second);
      held_.erase(oldest);
    } else if (kind == control_change) {
      control(message.first, value);
    } else if (kind == pitch_bend) {
      bend_ = value << 7 | (message.first & 0x7F);
    }
    if (!pedal_ || (kind == control_change && message.first == all_sound_off))
      damp(message.time_s, notes);
  }

  void finish(double time_s, std::vector<Note>& notes) {
    release_all();
    damp(time_s, notes);
  }

 private:
  // General MIDI's loudness curve: amplitude goes with the square.
  [[nodiscard]] double gain(int velocity) const {
    const double level = velocity * volume_ * expression_ / (127.0 * 127 * 127);
    return level * level;
  }

  [[nodiscard]] double detuning() const {
    const auto signed_share = [](int value) {
      return static_cast<double>(value - centre_14_bit) / centre_14_bit;
    };
    const double range = (registered_[bend_range] >> 7) + (registered_[bend_range] & 0x7F) / 100.0;
    return range * signed_share(bend_) + signed_share(registered_[fine_tuning]) +
           ((registered_[coarse_tuning] - centre_14_bit) >> 7);
  }

  void control(int controller, int value) {
    if (controller == volume) volume_ = value;
    if (controller == expression) expression_ = value;
    if (controller == sustain) pedal_ = value >= 64;
    if (controller == registered_high) parameter_ = value << 7 | (parameter_ & 0x7F);
    if (controller == registered_low) parameter_ = (parameter_ & ~0x7F) | value;
    if (controller >= unregistered_low && controller <= registered_high) {
      is_registered_ = controller >= registered_low;
    }
    if (is_registered_ && parameter_ <= coarse_tuning) {
      int& data = registered_[parameter_];
      if (controller == data_high) data = value << 7;
      if (controller == data_low) data = (data & ~0x7F) | value;
    }
    if (controller == reset_controllers) {
      expression_ = 127;
      pedal_ = false;
      bend_ = centre_14_bit;
      parameter_ = no_parameter;
    }
    // The mode messages above All Notes Off imply it.
    if (controller == all_sound_off || (controller >= all_notes_off && controller < 128))
      release_all();
  }

  void release_all() {
    for (const auto& [key, index] : held_) released_.push_back(index);
    held_.clear();
  }

  void damp(double time_s, std::vector<Note>& notes) {
    for (const std::size_t index : released_)
      notes[index].duration_s = time_s - notes[index].onset_s;
    released_.clear();
  }

  /// From key to the note's index, the oldest first.
  std::multimap<int, std::size_t> held_;
  std::vector<std::size_t> released_;
  int volume_ = 100;
  int expression_ = 127;
  bool pedal_ = false;
  int bend_ = centre_14_bit;
  int parameter_ = no_parameter;
  bool is_registered_ = true;
  std::array<int, 3> registered_{2 << 7, centre_14_bit, centre_14_bit};
};

}  // namespace

Score read_midi_score(const std::string& name, std::string_view bytes, const ScoreOptions& options,
                      const Warn& warn) {
  const MidiFile midi = parse_midi(name, bytes, warn);
  const MidiChannels wanted = options.channels.value_or(MidiChannels().set().reset(drum_channel));
  std::array<Channel, MidiChannels().size()> channels;
  Score score;
  std::size_t left_out = 0;
  for (const MidiMessage& message : midi.messages) {
    const int channel = message.status & 0x0F;
    if (wanted[channel]) channels[channel].play(message, score.notes);
    if (!wanted[channel] && (message.status & 0xF0) == note_on && message.second > 0) ++left_out;
    if (score.notes.size() > limits::max_notes) throw Error(name + ": " + too_many_notes());
  }
  for (Channel& channel : channels) channel.finish(midi.end_s, score.notes);
  if (left_out > 0 && !options.channels) {
    warn(formatted("{}: left out {} drum notes on channel 10; --channels chooses", name, left_out));
  } else if (left_out > 0 && score.notes.empty()) {
    throw Error(formatted("{}: all {} notes are on other channels", name, left_out));
  }
  const double notes_end_s = end_of_notes_s(score);
  score.length_s = midi.end_s - notes_end_s > max_closing_silence_s ? notes_end_s : midi.end_s;
  return score;
}

}  // namespace beatsynth

#include "formats/midi/module.hpp"

#include <algorithm>

namespace beatsynth::midi {
namespace {

constexpr int last_channel = channel_count - 1;
constexpr double manager_bend_range = 2;
constexpr double member_bend_range = 48;
constexpr double late_setup_s = 0.25;

// In MPE, a manager channel's messages hold for its whole zone, except notes, bends and parameters.
bool is_for_whole_zone(const Message& message) {
  if (message.kind() == program_change) return true;
  const auto controller = static_cast<Controller>(message.first);
  const bool is_parameter =
      controller == Controller::data_high || controller == Controller::data_low ||
      (controller >= Controller::data_up && controller <= Controller::registered_high);
  return message.kind() == control_change && !is_parameter;
}

}  // namespace

Module::Module(Tally& tally) : tally_(tally) {
  for (int number = 0; number < channel_count; ++number) channels_.emplace_back(number);
  find_listeners();
  touched_.set();
}

bool Module::play(const Message& message) {
  advance(message.time_s);
  const MidiChannels listeners = listeners_.at(message.channel());
  const bool has_zones = lower_members_ + upper_members_ > 0;
  if (!has_zones && listeners == MidiChannels().set(message.channel())) {
    play_on(message.channel(), message);
    return true;
  }

  for (int number = 0; number < channel_count; ++number) {
    const bool is_managed = number != message.channel() && manager_of(number) == message.channel();
    if (is_managed) touched_.set(number);
    if (listeners[number] || (is_managed && is_for_whole_zone(message))) play_on(number, message);
  }
  return listeners.any();
}

void Module::apply(double time_s, const Exclusive& exclusive) {
  advance(time_s);
  touched_.set();
  for (const Setting& setting : exclusive.settings) {
    switch (setting.target) {
      case Target::gm_reset:
      case Target::gs_reset:
      case Target::xg_reset:
        reset(setting.target);
        break;
      case Target::master_volume:
        master_.volume = setting.value;
        break;
      case Target::master_fine:
        master_.fine = setting.value;
        break;
      case Target::master_coarse:
        master_.coarse = setting.value;
        break;
      case Target::key_pitch:
        pitches_[{setting.owner, setting.index}] = setting.value;
        for (Channel& channel : channels_) {
          if (exclusive.is_real_time && channel.controls.tuning() == setting.owner)
            channel.retune();
        }
        break;
      default:
        channels_[setting.owner].controls.apply(setting, standards_);
        if (exclusive.is_real_time) channels_[setting.owner].retune();
    }
  }
  find_listeners();
}

void Module::finish(double time_s, Casting casting, Piece& piece) {
  advance(time_s);
  for (Channel& channel : channels_) channel.end();
  touched_.set();
  settle();
  for (Channel& channel : channels_) channel.take_parts(casting, piece);
}

void Module::advance(double time_s) {
  if (time_s == now_s_) return;
  settle();
  now_s_ = time_s;
}

void Module::settle() {
  for (int number = 0; number < channel_count; ++number) {
    if (!touched_[number]) continue;
    const int manager = manager_of(number);
    const Controls* const managing = manager == number ? nullptr : &channels_[manager].controls;
    channels_[number].settle(now_s_, {master_, pitches_, managing, tally_});
  }
  touched_.reset();
}

void Module::find_listeners() {
  listeners_ = {};
  for (int number = 0; number < channel_count; ++number) {
    const int receiving = channels_[number].controls.receiving;
    if (receiving < channel_count) listeners_.at(receiving).set(number);
  }
}

void Module::play_on(int number, const Message& message) {
  touched_.set(number);
  Channel& channel = channels_[number];
  if (message.strikes()) {
    channel.strike(message, tally_);
    first_note_s_ = std::min(first_note_s_, now_s_);
  } else if (message.kind() == note_on || message.kind() == note_off) {
    channel.keyboard.release(message.first);
  } else if (message.kind() == control_change) {
    control(number, static_cast<Controller>(message.first), message.second);
  } else if (message.kind() == program_change) {
    channel.controls.change_program(message.first, standards_);
    tally_.has_program_changes = true;
  } else if (message.kind() == pitch_bend) {
    channel.controls.bend_share = signed_share(message.second, message.first);
  } else if (message.kind() == channel_pressure && tally_.is_for_font) {
    channel.font_controllers.set(pressure_controller, message.first);
  }
}

void Module::control(int number, Controller controller, int value) {
  Channel& channel = channels_[number];
  const std::optional<Registered> changed = channel.controls.control(controller, value);
  if (tally_.is_for_font) channel.font_controllers.set(static_cast<int>(controller), value);
  channel.keyboard.set_pedals(channel.controls.sustain, channel.controls.sostenuto);
  if (controller == Controller::all_sound_off) channel.cut_all();
  if (controller >= Controller::all_notes_off) channel.keyboard.release_all();
  if (!changed) return;

  touched_.set();
  if (changed == Registered::zone) set_zone(number, value);
  if (changed == Registered::tuning_program || changed == Registered::tuning_bank) channel.retune();
  for (int other = 0; other < channel_count; ++other) {
    if (manager_of(other) == other || manager_of(other) != manager_of(number)) continue;
    Controls& member = channels_[other].controls;
    if (manager_of(number) != number) {  // All members have one range.
      if (changed == Registered::bend_range) member.bend_range = channel.controls.bend_range;
    } else {
      if (changed == Registered::fine_tuning) member.fine = channel.controls.fine;
      if (changed == Registered::coarse_tuning) member.coarse = channel.controls.coarse;
    }
  }
}

// A reset keeps stored tunings. Many files set up a few ticks late, and then mean to end no note.
void Module::reset(Target kind) {
  const bool is_within_song = now_s_ > first_note_s_ + late_setup_s;
  standards_ = {standards_.had_gs || kind == Target::gs_reset, kind == Target::xg_reset,
                kind == Target::gm_reset};
  master_ = {};
  lower_members_ = upper_members_ = 0;
  for (int number = 0; number < channel_count; ++number) {
    if (is_within_song) channels_[number].cut_earlier();
    channels_[number].keyboard.set_pedals(false, false);
    channels_[number].controls = Controls(number);
    channels_[number].font_controllers.reset();
  }
}

int Module::manager_of(int number) const {
  if (lower_members_ > 0 && number <= lower_members_) return 0;
  return number >= last_channel - upper_members_ ? last_channel : number;
}

// The newer zone takes channels from the older.
void Module::set_zone(int manager, int size) {
  if (manager != 0 && manager != last_channel) return;
  std::array<int, channel_count> former{};
  for (int number = 0; number < channel_count; ++number) former.at(number) = manager_of(number);
  int& own = manager == 0 ? lower_members_ : upper_members_;
  int& other = manager == 0 ? upper_members_ : lower_members_;
  own = std::min(size, last_channel);
  if (own > 0) other = std::max(0, std::min(other, last_channel - 1 - own));

  for (int number = 0; number < channel_count; ++number) {
    const int now = manager_of(number);
    if (now != manager && now == former.at(number)) continue;
    Controls& controls = channels_[number].controls;
    controls.bend_range = now == number ? manager_bend_range : member_bend_range;
    if (number == usual_drum_channel) controls.program.is_drums = now == number;
  }
}

}  // namespace beatsynth::midi

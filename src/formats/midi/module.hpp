// A synthesizer on one port: it hands messages to its sixteen channels.
#pragma once

#include <array>
#include <cmath>
#include <vector>

#include "formats/midi/channel.hpp"
#include "formats/midi/controls.hpp"

namespace beatsynth::midi {

class Module {
 public:
  explicit Module(Tally& tally);

  /// Messages come in order of time. Returns whether any channel listens to this one.
  bool play(const Message& message);
  void apply(double time_s, const Exclusive& exclusive);
  /// Ends what still sounds, and adds the parts that were played.
  void finish(double time_s, Casting casting, Piece& piece);

 private:
  void advance(double time_s);
  void settle();
  void find_listeners();
  void play_on(int number, const Message& message);
  void control(int number, Controller controller, int value);
  void reset(Target kind);

  /// The number of the channel that manages this one's MPE zone; its own if it is no member.
  [[nodiscard]] int manager_of(int number) const;
  void set_zone(int manager, int size);

  Tally& tally_;
  std::vector<Channel> channels_;
  /// For each channel number in a message, the channels that receive it.
  std::array<MidiChannels, channel_count> listeners_;
  Master master_;
  KeyPitches pitches_;
  Standards standards_;
  /// The members of the MPE zones of the first and of the last channel.
  int lower_members_ = 0;
  int upper_members_ = 0;
  double now_s_ = 0;
  double first_note_s_ = HUGE_VAL;
  /// The channels that have had a message at the present time.
  MidiChannels touched_;
};

}  // namespace beatsynth::midi

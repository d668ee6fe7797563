// The messages of one channel: its notes, and the program, bends and controllers that they need.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <vector>

#include "formats/midi_writer/channels.hpp"

namespace beatsynth::midi {

struct TrackEvent {
  /// The order of the events on one tick.
  enum class Rank : std::uint8_t { release, setting, strike, seam_tie };

  std::int64_t tick = 0;
  Rank rank = Rank::setting;
  std::array<std::uint8_t, 3> bytes{};
};

/// The events of each track in any order, by its part's number and its port.
struct Tracks {
  std::map<std::pair<int, int>, std::vector<TrackEvent>> events;
  std::size_t count = 0;
};

/// The half steps to either side that the channel's bends need.
int bend_range_of(const FilledChannel& channel);

/// Adds the channel's events to the tracks of its notes. Throws Refusal past the limit on a file.
void add_events(const FilledChannel& channel, int bend_range, const Ticks& ticks, Tracks& tracks);

}  // namespace beatsynth::midi

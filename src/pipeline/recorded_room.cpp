// A room from a recording of its response.
#include <algorithm>
#include <cmath>

#include "audio/read/recording.hpp"
#include "base/callbacks.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "beatsynth/cosines.hpp"

namespace beatsynth {

Room Room::recorded(const Input& input, const Warn& warn) {
  InputFile file(input);
  if (!may_be_recording(file.head()))
    throw Error(file.name() + ": this is not a recording of a room's response");
  Recording recording(file, or_ignore(warn));
  if (recording.channels() > 2) {
    throw Error(formatted("{}: a room's response must be mono or stereo, not of {} channels",
                          file.name(), recording.channels()));
  }
  const auto response = recording.read_channels(std::min<std::int64_t>(
      limits::max_room_frames, std::llround(limits::max_room_seconds * recording.rate_hz())));
  if (!response) {
    throw Error(formatted("{}: the room's response is past the limit of {:g} s or {} frames",
                          recording.name(), limits::max_room_seconds, limits::max_room_frames));
  }
  const std::vector<std::vector<float>>& channels = *response;

  const auto sounds = [](const std::vector<float>& channel) {
    return std::ranges::any_of(channel, [](float sample) { return sample != 0; });
  };
  if (std::ranges::none_of(channels, sounds))
    throw Error(file.name() + ": the room's response is silent");
  const double tail_s = static_cast<double>(channels.front().size()) / recording.rate_hz();
  return {channels, recording.rate_hz(), tail_s, false};
}

}  // namespace beatsynth

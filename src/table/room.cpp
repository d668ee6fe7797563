// A room multiplies each phasor by its response at that frequency, which in a loop is a circular
// convolution.
#include <algorithm>

#include "audio/read/recording.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/parallel.hpp"
#include "base/warn.hpp"
#include "beatsynth/ensemble.hpp"
#include "dsp/phase.hpp"
#include "table/echoes.hpp"
#include "table/response_spectrum.hpp"

namespace beatsynth {
namespace {

constexpr std::int64_t rows_per_room_task = 1 << 15;
constexpr std::size_t response_block = 1 << 16;

std::vector<float> read_channel(Recording& recording, int channel) {
  const auto most = std::min<std::int64_t>(
      limits::max_room_frames, std::llround(limits::max_room_seconds * recording.rate_hz()));
  recording.rewind(channel);
  std::vector<float> samples;
  for (std::size_t count = response_block; count == response_block;) {
    const std::size_t done = samples.size();
    samples.resize(done + response_block);
    count = recording.read(std::span(samples).subspan(done));
    samples.resize(done + count);
    if (std::ssize(samples) > most) {
      throw Error(formatted("{}: the room's response is past the limit of {:g} s or {} frames",
                            recording.name(), limits::max_room_seconds, limits::max_room_frames));
    }
  }
  return samples;
}

template <class Table, class Change>
void change_rows(Table& table, int threads, Change change) {
  require_between("the number of threads", threads, 0, limits::max_threads);
  const std::int64_t tasks = std::ssize(table.cosines) / rows_per_room_task + 1;
  run_tasks(tasks, thread_count(threads, tasks), [&]() -> Worker {
    return [&](std::int64_t task) {
      const auto end =
          std::min<std::int64_t>((task + 1) * rows_per_room_task, std::ssize(table.cosines));
      for (std::int64_t row = task * rows_per_room_task; row < end; ++row)
        change(table.cosines[row], table.frequency_hz(table.cosines[row]));
    };
  });
}

}  // namespace

struct Room::Response {
  ResponseSpectrum spectrum;
  /// The spectrum is that of the echoes alone, and a sound at any place sends them to both
  /// channels.
  bool is_synthetic;
  double tail_s;
};

Room Room::synthetic(double decay_s) {
  require_between("the room's seconds", decay_s, limits::min_room_seconds,
                  limits::max_room_seconds);
  const std::array channels{make_echoes(decay_s, 1), make_echoes(decay_s, 2)};
  return Room(std::make_shared<Response>(Response{{channels, echo_rate_hz}, true, decay_s}));
}

Room Room::recorded(const std::filesystem::path& path, const Warn& warn) {
  InputFile file(path);
  if (!may_be_recording(file.head()))
    throw Error(file.name() + ": this is not a recording of a room's response");
  Recording recording(file, or_ignore(warn));
  if (recording.channels() > 2) {
    throw Error(formatted("{}: a room's response must be mono or stereo, not of {} channels",
                          file.name(), recording.channels()));
  }
  std::vector<std::vector<float>> channels(recording.channels());
  for (int channel = 0; channel < recording.channels(); ++channel)
    channels[channel] = read_channel(recording, channel);
  channels.back().resize(channels.front().size());

  const auto sounds = [](const std::vector<float>& channel) {
    return std::ranges::any_of(channel, [](float sample) { return sample != 0; });
  };
  if (std::ranges::none_of(channels, sounds))
    throw Error(file.name() + ": the room's response is silent");
  const double tail_s = static_cast<double>(channels.front().size()) / recording.rate_hz();
  return Room(std::make_shared<Response>(Response{{channels, recording.rate_hz()}, false, tail_s}));
}

double Room::tail_s() const { return response_->tail_s; }

void Room::apply(PhasorTable& table, int threads) const {
  const double direct = response_->is_synthetic ? 1 : 0;
  change_rows(table, threads, [&](Cosine& cosine, double hz) {
    const auto [left, right] = response_->spectrum.at(hz);
    cosine.phasor = times(cosine.phasor, direct + std::complex<double>(left + right) / 2.0);
  });
}

void Room::apply(StereoTable& table, int threads) const {
  change_rows(table, threads, [&](StereoCosine& cosine, double hz) {
    const auto [left, right] = response_->spectrum.at(hz);
    if (response_->is_synthetic) {
      const std::complex<float> middle = (cosine.left + cosine.right) / 2.0F;
      cosine.left += middle * left;
      cosine.right += middle * right;
    } else {
      cosine.left *= left;
      cosine.right *= right;
    }
  });
}

}  // namespace beatsynth

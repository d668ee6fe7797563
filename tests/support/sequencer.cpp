#include "support/sequencer.hpp"

#include <algorithm>
#include <cmath>
#include <deque>
#include <map>

#include "support/catch.hpp"

namespace beatsynth::test {
namespace {

struct FileEvent {
  Sequencer::Meta event;
  int status = 0;
  int port = 0;
};

struct FileCursor {
  const std::string& bytes;
  std::size_t at = 0;

  int byte() { return static_cast<unsigned char>(bytes.at(at++)); }
  long fixed(int count) {
    long value = 0;
    while (count-- > 0) value = value * 256 + byte();
    return value;
  }
  long variable() {
    long value = 0;
    for (int next = 128; next >= 128;) {
      next = byte();
      value = value * 128 + next % 128;
    }
    return value;
  }
  std::string text(std::size_t count) { return bytes.substr(std::exchange(at, at + count), count); }
};

void append_track(FileCursor& in, std::size_t track, std::vector<FileEvent>& events) {
  REQUIRE(in.text(4) == "MTrk");
  const auto length = static_cast<std::size_t>(in.fixed(4));
  const std::size_t end = in.at + length;
  int port = 0;
  for (long tick = 0; in.at < end;) {
    tick += in.variable();
    const int status = in.byte();
    const int type = status == 0xFF ? in.byte() : 0;
    const long fixed = status / 16 == 0xC || status / 16 == 0xD ? 1 : 2;
    const std::string data = in.text(status == 0xFF ? in.variable() : fixed);
    if (type == 0x21) port = static_cast<unsigned char>(data.at(0));
    events.push_back({{track, tick, type, data}, status, port});
  }
  REQUIRE((in.at == end && events.back().event.type == 0x2F));
}

struct PlayingChannel {
  Sequencer::Struck state;
  double bend_range = 2;
  std::map<int, std::deque<std::size_t>> held;

  void play(const FileEvent& message, double time_s, std::vector<Sequencer::Struck>& notes) {
    const std::string& data = message.event.data;
    const int first = static_cast<unsigned char>(data.front());
    const int second = static_cast<unsigned char>(data.back());
    const int kind = message.status / 16;
    if (kind == 0xB) state.controllers.at(first) = second;
    if (kind == 0xB && first == 6 && state.controllers[100] + state.controllers[101] == 0)
      bend_range = second;
    if (kind == 0xC) state.program = first;
    if (kind == 0xE) state.bend = bend_range * (second * 128 + first - 8192) / 8192;
    if (kind == 0x9) {
      held[first].push_back(notes.size());
      notes.push_back({message.event.track, message.port, message.status % 16 + 1, first, second,
                       message.event.tick, time_s, -1, state.program, state.controllers,
                       state.bend});
    }
    if (kind != 0x8) return;
    REQUIRE(!held[first].empty());
    notes[held[first].front()].end_s = time_s;
    notes[held[first].front()].last_bend = state.bend;
    held[first].pop_front();
  }
};

}  // namespace

double Sequencer::Struck::gain() const {
  return std::pow(velocity * controllers[7] * controllers[11] / std::pow(127, 3), 2);
}

Sequencer::Sequencer(const std::string& bytes) {
  FileCursor in{bytes};
  REQUIRE(in.text(10) == std::string("MThd\0\0\0\6\0\1", 10));
  const auto tracks = static_cast<std::size_t>(in.fixed(2));
  ticks_per_quarter = static_cast<int>(in.fixed(2));
  std::vector<FileEvent> events;
  for (std::size_t track = 0; track < tracks; ++track) append_track(in, track, events);
  REQUIRE(in.at == bytes.size());
  std::ranges::stable_sort(events, {}, [](const FileEvent& one) { return one.event.tick; });

  std::map<std::pair<int, int>, PlayingChannel> channels;
  double quarter_s = 0.5;
  long tick = 0;
  for (const FileEvent& message : events) {
    const Meta& event = message.event;
    end_s += static_cast<double>(event.tick - std::exchange(tick, event.tick)) * quarter_s /
             ticks_per_quarter;
    if (event.type == 0x51) quarter_s = static_cast<double>(FileCursor{event.data}.fixed(3)) / 1e6;
    if (message.status == 0xFF) {
      metas.push_back(event);
    } else {
      channels[{message.port, message.status % 16}].play(message, end_s, notes);
    }
  }
  REQUIRE(std::ranges::count(notes, -1, &Struck::end_s) == 0);
}

std::string Sequencer::list(int type) const {
  std::string text;
  for (const Meta& meta : metas) {
    if (meta.type != type) continue;
    text += (text.empty() ? "" : " ") + std::to_string(meta.tick) + ":";
    if (type == 0x51) text += std::to_string(FileCursor{meta.data}.fixed(3));
    if (type == 0x58)
      text += std::to_string(meta.data[0]) + "/" + std::to_string(1 << meta.data[1]);
    if (type < 0x10) text += meta.data;
  }
  return text;
}

}  // namespace beatsynth::test

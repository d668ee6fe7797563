// Small MIDI files, put together byte by byte from the specifications.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "beatsynth/score.hpp"

namespace beatsynth::test::smf {

struct Event {
  double time_s = 0;
  std::string bytes;
};

/// A track. Its events need not be in order; those at one time keep theirs.
struct Events {
  std::vector<Event> list;
  friend Events operator+(Events first, const Events& second) {
    first.list.insert(first.list.end(), second.list.begin(), second.list.end());
    return first;
  }
};

/// "F0 7E" as two bytes.
std::string from_hex(std::string_view hex);

// Channels count from 1.
Events raw(double time_s, std::string_view hex);
Events note(double time_s, int key, double length_s = 0.5, int channel = 1);
Events control(double time_s, int number, int value, int channel = 1);
Events program(double time_s, int number, int channel = 1);
/// `share` of the range, from -1 to below 1.
Events bend(double time_s, double share, int channel = 1);
Events registered(double time_s, int number, int value, int channel = 1);
/// What stands between F0 and F7.
Events exclusive(double time_s, std::string_view hex);
/// A GS write of an address and data, with its checksum.
Events gs(double time_s, std::string_view hex);
Events port(int number);
Events marker(double time_s, const std::string& text);
Events track_name(const std::string& text);

/// A header, and a chunk for each body.
std::string file_of(const std::vector<std::string>& bodies, int format = 1, int division = 500);
/// Times are rounded to milliseconds.
std::string song(const std::vector<Events>& tracks, int format = 1, int division = 500);

Score read(const std::string& bytes, const Warn& warn = ignore_warning);
/// Of all notes, in order of time.
std::vector<double> column(const std::vector<Events>& tracks, double Note::*member);

}  // namespace beatsynth::test::smf

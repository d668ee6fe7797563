#include "support/midi.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <sstream>

#include "formats/midi/file.hpp"
#include "support/text.hpp"

namespace beatsynth::test::smf {
namespace {

std::string packed(std::initializer_list<long> values) {
  std::string bytes;
  for (const long value : values) bytes += static_cast<char>(value);
  return bytes;
}

std::string variable_length(long number) {
  std::string bytes = packed({number & 0x7F});
  while ((number >>= 7) > 0) bytes.insert(0, packed({0x80 | (number & 0x7F)}));
  return bytes;
}

Events framed(double time_s, const std::string& data) {
  return {{{time_s, "\xF0" + variable_length(std::ssize(data) + 1) + data + "\xF7"}}};
}

}  // namespace

std::string from_hex(std::string_view hex) {
  std::istringstream words{std::string(hex)};
  std::string bytes;
  for (int value = 0; words >> std::hex >> value;) bytes += static_cast<char>(value);
  return bytes;
}

Events raw(double time_s, std::string_view hex) { return {{{time_s, from_hex(hex)}}}; }

Events note(double time_s, int key, double length_s, int channel) {
  return {{{time_s, packed({0x8F + channel, key, 127})},
           {time_s + length_s, packed({0x7F + channel, key, 0})}}};
}

Events control(double time_s, int number, int value, int channel) {
  return {{{time_s, packed({0xAF + channel, number, value})}}};
}

Events program(double time_s, int number, int channel) {
  return {{{time_s, packed({0xBF + channel, number})}}};
}

Events bend(double time_s, double share, int channel) {
  const long value = std::lround(8192 * (1 + share));
  return {{{time_s, packed({0xDF + channel, value & 0x7F, value >> 7})}}};
}

Events registered(double time_s, int number, int value, int channel) {
  return control(time_s, 101, 0, channel) + control(time_s, 100, number, channel) +
         control(time_s, 6, value, channel);
}

Events exclusive(double time_s, std::string_view hex) { return framed(time_s, from_hex(hex)); }

Events gs(double time_s, std::string_view hex) {
  const std::string write = from_hex(hex);
  const int sum = std::accumulate(write.begin(), write.end(), 0);
  return framed(time_s, from_hex("41 10 42 12") + write + packed({(128 - sum % 128) % 128}));
}

Events port(int number) { return {{{0, packed({0xFF, 0x21, 1, number})}}}; }

Events marker(double time_s, const std::string& text) {
  return {{{time_s, from_hex("FF 06").append(1, static_cast<char>(text.size())).append(text)}}};
}

Events track_name(const std::string& text) {
  return {{{0, from_hex("FF 03").append(1, static_cast<char>(text.size())).append(text)}}};
}

std::string file_of(const std::vector<std::string>& bodies, int format, int division) {
  std::string bytes =
      "MThd" + packed({0, 0, 0, 6, 0, format, 0, std::ssize(bodies), division >> 8, division});
  for (const std::string& body : bodies) {
    const long size = std::ssize(body);
    bytes += "MTrk" + packed({size >> 24, size >> 16, size >> 8, size}) + body;
  }
  return bytes;
}

std::string song(const std::vector<Events>& tracks, int format, int division) {
  std::vector<std::string> bodies;
  for (Events track : tracks) {
    std::ranges::stable_sort(track.list, {}, &Event::time_s);
    std::string body;
    long now = 0;
    for (const Event& event : track.list) {
      const long tick = std::lround(1000 * event.time_s);
      body += variable_length(tick - now) + event.bytes;
      now = tick;
    }
    bodies.push_back(body + from_hex("00 FF 2F 00"));
  }
  return file_of(bodies, format, division);
}

Score read(const std::string& bytes, const Warn& warn) {
  return score_of(midi::perform("m.mid", bytes, {}, false, warn));
}

std::vector<double> column(const std::vector<Events>& tracks, double Note::*member) {
  std::vector<double> values;
  for (const Note& played : read(song(tracks)).notes) values.push_back(played.*member);
  return values;
}

}  // namespace beatsynth::test::smf

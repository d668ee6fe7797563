#include "formats/midi_writer/track_bytes.hpp"

#include <algorithm>

#include "base/bytes.hpp"

namespace beatsynth::midi {

// Seven bits in each byte, the highest first. The top bit says that more follow.
void TrackBytes::add_number(std::int64_t number) {
  for (int shift = 21; shift > 0; shift -= 7) {
    if (number >> shift != 0) body_ += static_cast<char>(number >> shift | 0x80);
  }
  body_ += static_cast<char>(number & max_7_bit);
}

void TrackBytes::add(std::int64_t tick, std::string_view message) {
  // An empty text bridges a pause that four bytes cannot count.
  constexpr std::int64_t longest_pause = (1 << 28) - 1;
  for (; tick - tick_ > longest_pause; tick_ += longest_pause) {
    add_number(longest_pause);
    body_ += {static_cast<char>(meta_status), static_cast<char>(Meta::text), 0};
  }
  add_number(std::max<std::int64_t>(0, tick - tick_));
  tick_ = std::max(tick_, tick);
  body_ += message;
}

void TrackBytes::add_meta(std::int64_t tick, Meta type, std::string_view data) {
  add(tick, std::string{static_cast<char>(meta_status), static_cast<char>(type)});
  add_number(std::ssize(data));
  body_ += data;
}

std::string TrackBytes::finish(std::int64_t tick) && {
  add_meta(tick, Meta::end, {});
  std::string chunk = "MTrk";
  append_big_endian(chunk, std::ssize(body_), 4);
  return chunk + body_;
}

std::string file_header(std::size_t tracks, int ticks_per_quarter) {
  constexpr int header_bytes = 6;
  constexpr int format = 1;
  std::string header = "MThd";
  append_big_endian(header, header_bytes, 4);
  for (const int number : {format, static_cast<int>(tracks), ticks_per_quarter})
    append_big_endian(header, number, 2);
  return header;
}

}  // namespace beatsynth::midi

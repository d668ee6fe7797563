#include "audio/lossy/ogg_stream.hpp"

#include <new>
#include <utility>

namespace beatsynth {

ogg_packet ogg_packet_of(std::string_view bytes) {
  ogg_packet packet{};
  packet.packet = reinterpret_cast<unsigned char*>(const_cast<char*>(bytes.data()));
  packet.bytes = static_cast<long>(bytes.size());
  packet.granulepos = -1;
  return packet;
}

std::string_view bytes_of(const ogg_packet& packet) {
  return {reinterpret_cast<const char*>(packet.packet), static_cast<std::size_t>(packet.bytes)};
}

OggStream::OggStream(std::uint32_t serial, ByteWriter write) : write_(std::move(write)) {
  // Some readers take a negative serial number for an error.
  if (ogg_stream_init(&state_, static_cast<int>(serial >> 1)) != 0) throw std::bad_alloc();
}

OggStream::~OggStream() { ogg_stream_clear(&state_); }

void OggStream::put(std::string_view bytes, std::int64_t granule, bool is_last) {
  ogg_packet packet = ogg_packet_of(bytes);
  packet.granulepos = granule;
  packet.e_o_s = is_last ? 1 : 0;
  if (ogg_stream_packetin(&state_, &packet) != 0) throw std::bad_alloc();
  write_pages(is_last ? ogg_stream_flush : ogg_stream_pageout);
}

void OggStream::write_pages(int (*take_page)(ogg_stream_state*, ogg_page*)) {
  for (ogg_page page{}; take_page(&state_, &page) != 0;) {
    std::string bytes(page.header, page.header + page.header_len);
    bytes.append(page.body, page.body + page.body_len);
    write_(std::exchange(written_, written_ + std::ssize(bytes)), bytes);
  }
}

}  // namespace beatsynth

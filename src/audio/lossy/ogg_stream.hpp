// Puts packets on the pages of an Ogg file, with libogg.
#pragma once

#include <ogg/ogg.h>

#include "audio/lossy/codec.hpp"

namespace beatsynth {

/// Refers to the bytes, which libogg and libvorbis only read.
ogg_packet ogg_packet_of(std::string_view bytes);
std::string_view bytes_of(const ogg_packet& packet);

class OggStream {
 public:
  OggStream(std::uint32_t serial, ByteWriter write);
  OggStream(const OggStream&) = delete;
  OggStream& operator=(const OggStream&) = delete;
  ~OggStream();

  /// `granule` is the position that the codec gives to the packet's end.
  void put(std::string_view bytes, std::int64_t granule, bool is_last = false);
  /// Makes the next packet start a page.
  void end_page() { write_pages(ogg_stream_flush); }

 private:
  void write_pages(int (*take_page)(ogg_stream_state*, ogg_page*));

  ogg_stream_state state_{};
  ByteWriter write_;
  std::int64_t written_ = 0;
};

}  // namespace beatsynth

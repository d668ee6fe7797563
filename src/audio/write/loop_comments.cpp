// LOOPSTART and LOOPLENGTH, the Vorbis comments that game engines read in FLAC and Ogg. libsndfile
// cannot write them, so it writes a title and an artist of the same lengths, to be overwritten.
#include "audio/write/encoder.hpp"
#include "base/bytes.hpp"
#include "base/format.hpp"

namespace beatsynth {
namespace {

// Only the lengths of these keys matter, so an encoder may write them in capitals.
constexpr std::string_view title_key = "title=";
constexpr std::string_view artist_key = "artist=";

// RFC 3533: the polynomial 0x04C11DB7, over the page with a checksum of 0.
void mend_ogg_checksum(std::string& head, std::size_t page) {
  constexpr std::size_t checksum_at = 22;
  constexpr std::size_t lacing_at = 27;
  const int segments = byte_at(head, page + lacing_at - 1);
  std::size_t size = lacing_at + segments;
  for (int i = 0; i < segments; ++i) size += byte_at(head, page + lacing_at + i);

  head.replace(page + checksum_at, 4, 4, '\0');
  std::uint32_t sum = 0;
  for (std::size_t at = page; at < page + size; ++at) {
    sum ^= static_cast<std::uint32_t>(byte_at(head, at)) << 24;
    for (int bit = 0; bit < 8; ++bit) sum = sum << 1 ^ (sum >> 31 != 0 ? 0x04C11DB7U : 0U);
  }
  for (std::size_t i = 0; i < 4; ++i)
    head[page + checksum_at + i] = static_cast<char>(sum >> 8 * i);
}

}  // namespace

LoopComments::LoopComments(LoopRegion loop)
    : start_(formatted("LOOPSTART={}", loop.first_frame)),
      length_(formatted("LOOPLENGTH={}", loop.frames)) {}

std::string LoopComments::title() const { return start_.substr(title_key.size()); }

std::string LoopComments::artist() const { return length_.substr(artist_key.size()); }

void LoopComments::fill_in(std::string& head, const std::string& name) const {
  const auto replace = [&](std::string_view key, std::string_view comment) {
    const std::size_t equals = head.find(formatted("={}", comment.substr(key.size())));
    if (equals == std::string::npos || equals < key.size())
      throw Error(name + ": cannot write the loop's comments", {Remedy::drop_loop_marker});
    head.replace(equals + 1 - key.size(), comment.size(), comment);
    return equals;
  };
  replace(title_key, start_);
  const std::size_t place = replace(artist_key, length_);
  if (head.starts_with("OggS")) mend_ogg_checksum(head, head.rfind("OggS", place));
}

}  // namespace beatsynth

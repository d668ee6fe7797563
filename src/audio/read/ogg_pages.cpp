// The pages of an Ogg file (RFC 3533).
#include "audio/read/containers.hpp"
#include "base/bytes.hpp"

namespace beatsynth {
namespace {

constexpr std::string_view page_start{"OggS\0", 5};
constexpr std::int64_t page_header_bytes = 27;
constexpr int first_page_flag = 2;
constexpr int last_page_flag = 4;

struct Page {
  int flags = 0;
  std::int64_t serial = 0;
  std::int64_t number = 0;
  std::int64_t end = 0;
};

Page read_page(FileView& file, std::int64_t at) {
  const std::string_view header = file.at(at, page_header_bytes + UINT8_MAX);
  const int segments = byte_at(header, page_header_bytes - 1);
  std::int64_t size = page_header_bytes + segments;
  for (int i = 0; i < segments; ++i) size += byte_at(header, page_header_bytes + i);
  return {byte_at(header, 5), little_endian(header, 14, 4), little_endian(header, 18, 4),
          at + size};
}

bool ends_stream(const std::optional<Page>& page) {
  return page && (page->flags & last_page_flag) != 0;
}

}  // namespace

Contents find_ogg_streams(FileView& file, std::int64_t begin) {
  Contents contents{{{begin, begin}}, false, "ogg"};
  // The latest page of the first logical stream in this link of the chain. Only that is decoded.
  std::optional<Page> last;
  bool is_opening = true;
  for (std::int64_t at = begin; at < file.size();) {
    const Page page = read_page(file, at);
    // A page that is cut off runs past the end, or over the start of the next file.
    const bool is_followed = page.end == file.size() || file.at(page.end, 5) == page_start;
    const std::int64_t next = is_followed ? page.end : file.find(page_start, at + 1);
    if (next >= page.end) {
      const bool is_first = (page.flags & first_page_flag) != 0;
      if (is_first && !is_opening) {
        contents.is_damaged = contents.is_damaged || !ends_stream(last);
        contents.streams.push_back({at, at});
        last.reset();
      }
      is_opening = is_first;
      if (last && page.serial == last->serial && page.number != last->number + 1 &&
          last->number > 2)
        contents.is_damaged = true;  // A broadcast jumps only from its headers to where it is.
      if (!last || page.serial == last->serial) last = page;
      contents.streams.back().end = page.end;
    } else {
      contents.is_damaged = true;
    }
    at = next;
  }
  contents.is_damaged = contents.is_damaged || !ends_stream(last);
  return contents;
}

}  // namespace beatsynth

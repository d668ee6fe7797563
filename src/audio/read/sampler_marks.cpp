// The root key and the loop of a WAV. libsndfile drops the key of a file that has no loop.
#include "audio/read/containers.hpp"
#include "base/bytes.hpp"

namespace beatsynth {
namespace {

constexpr std::int64_t riff_header_bytes = 12;
constexpr std::int64_t chunk_header_bytes = 8;
constexpr int most_marked_chunks = 1000;

// Where the numbers of a `smpl` chunk stand. Each has four bytes.
enum SmplField : std::uint8_t {
  unity_key = 12,
  key_fraction = 16,
  loop_count = 28,
  loop_type = 40,
  loop_first = 44,
  loop_last = 48,
  smpl_end = 52,
};

// Programs that know no key write 0.
bool is_stated_key(std::int64_t key) { return key > 0 && key < 128; }

void read_smpl(std::string_view body, SamplerMarks& marks) {
  const auto field = [&](SmplField at) { return little_endian(body, at, 4); };
  if (is_stated_key(field(unity_key)))
    marks.root_key =
        static_cast<double>(field(unity_key)) + static_cast<double>(field(key_fraction)) * 0x1p-32;
  if (field(loop_count) > 0 && field(loop_type) == 0 && field(loop_first) < field(loop_last))
    marks.loop = {field(loop_first), field(loop_last) + 1};
}

// Its second byte holds the cents by which the sound must be raised to reach the key.
void read_inst(std::string_view body, SamplerMarks& marks) {
  if (!marks.root_key && is_stated_key(byte_at(body, 0)))
    marks.root_key = byte_at(body, 0) - static_cast<std::int8_t>(byte_at(body, 1)) / 100.0;
}

}  // namespace

SamplerMarks find_sampler_marks(FileView& file) {
  SamplerMarks marks;
  const std::string_view head = file.at(0, riff_header_bytes);
  if (!has_tag(head, 0, "RIFF") || !has_tag(head, 8, "WAVE")) return marks;

  std::int64_t at = riff_header_bytes;
  for (int chunk = 0; chunk < most_marked_chunks && at + chunk_header_bytes <= file.size();
       ++chunk) {
    const std::string_view bytes = file.at(at, chunk_header_bytes + smpl_end);
    if (std::ssize(bytes) < chunk_header_bytes) break;
    const std::int64_t size = little_endian(bytes, 4, 4);
    const std::string_view body = bytes.substr(chunk_header_bytes, size);
    if (bytes.starts_with("smpl")) read_smpl(body, marks);
    if (bytes.starts_with("inst")) read_inst(body, marks);
    at += chunk_header_bytes + size + size % 2;
  }
  return marks;
}

}  // namespace beatsynth

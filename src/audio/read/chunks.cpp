// The formats that state the size of their samples in a header.
#include <algorithm>
#include <array>

#include "audio/read/containers.hpp"
#include "base/bytes.hpp"

namespace beatsynth {
namespace {

/// The largest size of a chunk without samples: AIFF's still holds two numbers.
constexpr std::int64_t empty_chunk_bytes = 8;
/// Fewer stray bytes after the samples are taken for padding.
constexpr std::int64_t least_lost_bytes = 4096;
constexpr std::int64_t mpeg_format_tag = 0x55;

// How one of these formats lays out its chunks. `samples` names the chunk that holds the samples.
struct Dialect {
  std::string_view signature;
  std::string_view samples;
  bool is_big_endian = false;
  int first_chunk = 12;
  int name_bytes = 4;
  int size_bytes = 4;
  int alignment = 2;
  /// The bytes of the chunk's header that its size includes.
  int size_surplus = 0;

  [[nodiscard]] std::int64_t number(FileView& file, std::int64_t at, int bytes) const {
    return (is_big_endian ? big_endian : little_endian)(file.at(at, bytes), 0, bytes);
  }
};

constexpr std::array dialects{
    Dialect{"RIFF", "data"},
    Dialect{"RF64", "data"},
    Dialect{"RIFX", "data", true},
    Dialect{"FORM", "SSND BODY", true},
    Dialect{"riff", "data", false, 40, 16, 8, 8, 24},
    Dialect{"caff", "data", true, 8, 4, 8, 1},
    Dialect{".snd", "", true},
    Dialect{"dns.", ""},
};

struct Samples {
  std::int64_t begin = 0;
  std::int64_t size_at = 0;
  int size_bytes = 0;
  bool are_mpeg = false;
};

std::optional<Samples> find_samples(FileView& file, std::int64_t begin, const Dialect& dialect) {
  if (dialect.samples.empty())
    return Samples{begin + dialect.number(file, begin + 4, 4), begin + 8, 4};
  Samples samples;
  for (std::int64_t at = begin + dialect.first_chunk;;) {
    const std::int64_t body = at + dialect.name_bytes + dialect.size_bytes;
    if (body > file.size()) return std::nullopt;
    const std::string name(file.at(at, 4));
    if (name == "fmt ") samples.are_mpeg = dialect.number(file, body, 2) == mpeg_format_tag;
    if (name == "ds64") samples = {0, body + 8, 8};
    if (name == dialect.samples.substr(0, 4) || dialect.samples.ends_with(name)) {
      if (samples.size_bytes == 0)
        samples = {0, at + dialect.name_bytes, dialect.size_bytes, samples.are_mpeg};
      samples.begin = body;
      return samples;
    }
    const std::int64_t size = dialect.number(file, at + dialect.name_bytes, dialect.size_bytes);
    if (size < dialect.size_surplus || size > file.size() || name.front() == '\0')
      return std::nullopt;
    at = body + (size - dialect.size_surplus + dialect.alignment - 1) / dialect.alignment *
                    dialect.alignment;
  }
}

// Whether the bytes at `at` look like the start of a chunk or a tag, rather than more samples.
bool starts_chunk_or_tag(FileView& file, std::int64_t at, const Dialect& dialect) {
  const std::string name(file.at(at, 4));
  if (name == dialect.signature || is_tag(file.at(at, 16))) return true;
  const std::int64_t size = dialect.number(file, at + dialect.name_bytes, dialect.size_bytes);
  return std::ranges::all_of(name, [](char c) { return c >= ' ' && c <= '~'; }) && size >= 0 &&
         size <= file.size() - at;
}

// Whether samples go on past the stated size. An interrupted recorder leaves 0 or an old size.
bool has_more_samples(FileView& file, std::int64_t begin, const Samples& samples,
                      std::int64_t stated, const Dialect& dialect) {
  const std::int64_t end = samples.begin + stated;
  for (int padding = 0; padding < dialect.alignment; ++padding) {
    if (starts_chunk_or_tag(file, end + padding, dialect) && (padding == 0 || stated > 0))
      return false;
  }
  if (stated <= empty_chunk_bytes) return true;
  const bool has_outer_size =
      dialect.first_chunk == 12 && !dialect.samples.empty() && samples.size_bytes == 4;
  const bool is_accounted_for = has_outer_size && begin + dialect.number(file, begin + 4, 4) > end;
  return !is_accounted_for && file.size() - end >= least_lost_bytes;
}

std::string bytes_of_size(std::int64_t size, int count, const Dialect& dialect) {
  if (count == 4) size = std::min<std::int64_t>(size, UINT32_MAX);
  std::string bytes;
  for (int i = 0; i < count; ++i) bytes += static_cast<char>(size >> (8 * i));
  if (dialect.is_big_endian) std::ranges::reverse(bytes);
  return bytes;
}

// Returns where the next of several joined files starts, or the file's size.
std::int64_t add_stream(FileView& file, std::int64_t begin, const Dialect& dialect,
                        Contents& contents) {
  Stream stream{begin, file.size()};
  const std::optional<Samples> samples = find_samples(file, begin, dialect);
  if (!samples || samples->begin > file.size()) {
    contents.streams.push_back(stream);  // The decoder says what is wrong.
    return file.size();
  }

  const std::int64_t field = dialect.number(file, samples->size_at, samples->size_bytes);
  std::int64_t size = std::max<std::int64_t>(field, dialect.size_surplus) - dialect.size_surplus;
  const std::int64_t available = file.size() - samples->begin;
  if (size > available || has_more_samples(file, begin, *samples, size, dialect)) {
    const bool was_never_filled = size <= empty_chunk_bytes || is_placeholder_size(size);
    contents.is_damaged = contents.is_damaged || !was_never_filled;
    size = available;
    stream.patch = bytes_of_size(size + dialect.size_surplus, samples->size_bytes, dialect);
    stream.patch_at = samples->size_at;
  } else {
    const std::int64_t next = begin + 8 + dialect.number(file, begin + 4, 4);
    if (next >= samples->begin + size && file.at(next, 4) == dialect.signature) stream.end = next;
  }

  if (!samples->are_mpeg) {
    contents.streams.push_back(stream);
    return stream.end;
  }
  Contents frames = find_mpeg_streams(file, samples->begin, samples->begin + size);
  if (frames.streams.empty())
    frames.streams = {{samples->begin, samples->begin + size, Library::mpg123}};
  contents.streams.insert(contents.streams.end(), frames.streams.begin(), frames.streams.end());
  contents.is_damaged = contents.is_damaged || frames.is_damaged;
  return stream.end;
}

}  // namespace

std::optional<Contents> find_chunked_streams(FileView& file, std::int64_t begin) {
  const auto* const dialect = std::ranges::find(dialects, file.at(begin, 4), &Dialect::signature);
  if (dialect == dialects.end()) return std::nullopt;
  Contents contents{{}, false, dialect->signature == "caff" ? "caf" : ""};
  while (begin < file.size()) begin = add_stream(file, begin, *dialect, contents);
  return contents;
}

}  // namespace beatsynth

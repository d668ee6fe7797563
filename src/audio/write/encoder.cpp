#include "audio/write/encoder.hpp"

#include <algorithm>
#include <array>
#include <cstdio>
#include <utility>

#include "audio/tags/tags.hpp"
#include "base/buffer.hpp"
#include "base/bytes.hpp"
#include "base/format.hpp"
#include "os/descriptor.hpp"

namespace beatsynth {
namespace {

void mark_loop(SNDFILE* file, LoopRegion loop, int root_key) {
  constexpr char highest = 127;
  SF_INSTRUMENT instrument{};
  instrument.gain = 1;
  instrument.basenote = static_cast<char>(root_key);
  instrument.velocity_hi = highest;
  instrument.key_hi = highest;
  instrument.loop_count = 1;
  instrument.loops[0].mode = SF_LOOP_FORWARD;
  instrument.loops[0].start = static_cast<std::uint32_t>(loop.first_frame);
  // The chunk has the last frame, which is one less than this.
  instrument.loops[0].end = static_cast<std::uint32_t>(loop.first_frame + loop.frames);
  sf_command(file, SFC_SET_INSTRUMENT, &instrument, sizeof instrument);
}

// libsndfile ends a float WAV's `fmt ` chunk without the size of its extension, which is 0. Every
// encoding but PCM should have that field, and SoX warns if it is missing.
std::string with_extension_size(std::string_view header) {
  constexpr std::size_t format_at = 12;
  constexpr std::size_t fields_at = 20;
  constexpr std::size_t short_fields = 16;
  if (!has_tag(header, format_at, "fmt ") ||
      little_endian(header, format_at + 4, 4) != short_fields)
    return std::string(header);
  std::string longer = "RIFF";
  append_little_endian(longer, little_endian(header, 4, 4) + 2, 4);
  longer += "WAVEfmt ";
  append_little_endian(longer, short_fields + 2, 4);
  longer.append(header.substr(fields_at, short_fields)).append(2, '\0');
  return longer.append(header.substr(fields_at + short_fields));
}

// libsndfile knows only a few keys. libFLAC writes its block of comments in one piece, right after
// the stream's facts, so the block can be replaced on its way.
constexpr std::int64_t flac_comments_at = 42;

std::string with_flac_comments(std::string_view block, std::span<const Tag> tags) {
  constexpr int comments_type = 4;
  constexpr std::size_t vendor_at = 8;
  if (block.size() < vendor_at || (byte_at(block, 0) & 0x7F) != comments_type ||
      big_endian(block, 1, 3) + 4 != std::ssize(block))
    return {};
  const std::string comments =
      vorbis_comments(block.substr(vendor_at, little_endian(block, 4, 4)), tags);
  std::string tagged(1, block[0]);
  append_big_endian(tagged, std::ssize(comments), 3);
  return tagged + comments;
}

Sink mending_sink(Sink sink, const AudioFormat& format) {
  if (format.code == (SF_FORMAT_WAV | SF_FORMAT_FLOAT))
    return editing_sink(std::move(sink), 0, with_extension_size);
  if ((format.code & SF_FORMAT_TYPEMASK) != SF_FORMAT_FLAC || format.tags.empty()) return sink;
  return editing_sink(
      std::move(sink), flac_comments_at,
      [tags = format.tags](std::string_view block) { return with_flac_comments(block, tags); });
}

}  // namespace

SF_VIRTUAL_IO Encoder::callbacks() {
  SF_VIRTUAL_IO io{};
  io.get_filelen = [](void* self) -> sf_count_t { return static_cast<Encoder*>(self)->length_; };
  io.tell = [](void* self) -> sf_count_t { return static_cast<Encoder*>(self)->position_; };
  io.read = [](void* /*bytes*/, sf_count_t /*count*/, void* /*self*/) -> sf_count_t { return 0; };
  io.seek = [](sf_count_t offset, int whence, void* self) -> sf_count_t {
    Encoder& encoder = *static_cast<Encoder*>(self);
    if (whence == SEEK_CUR) offset += encoder.position_;
    if (whence == SEEK_END) offset += encoder.length_;
    return encoder.position_ = offset;
  };
  // A failure is remembered, not passed on: libsndfile would lose it in a last flush.
  io.write = [](const void* bytes, sf_count_t count, void* self) -> sf_count_t {
    Encoder& encoder = *static_cast<Encoder*>(self);
    if (encoder.error_number_ == 0) {
      encoder.error_number_ = encoder.sink_(
          encoder.position_, {static_cast<const char*>(bytes), static_cast<std::size_t>(count)});
    }
    encoder.position_ += count;
    encoder.length_ = std::max(encoder.length_, encoder.position_);
    return count;
  };
  return io;
}

Encoder::Encoder(std::string name, const AudioFormat& format, Sink sink)
    : name_(std::move(name)), sink_(mending_sink(std::move(sink), format)) {
  SF_INFO info{};
  info.samplerate = format.rate_hz;
  info.channels = format.channels;
  info.format = format.code;
  SF_VIRTUAL_IO io = callbacks();
  file_.reset(sf_open_virtual(&io, SFM_WRITE, &info, this));
  check(file_ != nullptr);
  // The peak chunk holds a timestamp. RF64 has none, and this very call would add it.
  if ((format.code & SF_FORMAT_TYPEMASK) != SF_FORMAT_RF64) {
    sf_command(file_.get(), SFC_SET_ADD_PEAK_CHUNK, nullptr, SF_FALSE);
  }
  if (format.marks_loop && format.loop) mark_loop(file_.get(), *format.loop, format.root_key);
  if (!format.tags.empty() && (format.code & SF_FORMAT_TYPEMASK) != SF_FORMAT_FLAC)
    add_tags(format);
}

// WAV and AIFF have fields of their own for a few keys, in no stated encoding. An ID3 chunk has
// all.
void Encoder::add_tags(const AudioFormat& format) {
  using Field = std::pair<std::string_view, int>;
  static constexpr std::array fields{
      Field{"TITLE", SF_STR_TITLE},     Field{"ARTIST", SF_STR_ARTIST},
      Field{"ALBUM", SF_STR_ALBUM},     Field{"COPYRIGHT", SF_STR_COPYRIGHT},
      Field{"DATE", SF_STR_DATE},       Field{"GENRE", SF_STR_GENRE},
      Field{"COMMENT", SF_STR_COMMENT}, Field{"TRACKNUMBER", SF_STR_TRACKNUMBER}};
  for (const Tag& tag : format.tags) {
    const Field* const field = std::ranges::find(fields, tag.key, &Field::first);
    if (field != fields.end())
      check(sf_set_string(file_.get(), field->second, tag.value.c_str()) == 0);
  }

  std::string id3 = id3_tag(format.tags);
  SF_CHUNK_INFO chunk{"ID3 ", 4, static_cast<unsigned>(id3.size()), id3.data()};
  check(sf_set_chunk(file_.get(), &chunk) == 0);
}

void Encoder::write(std::span<const std::int16_t> samples) {
  check(sf_write_short(file_.get(), samples.data(), std::ssize(samples)) == std::ssize(samples));
}

void Encoder::write(std::span<const std::int32_t> samples) {
  check(sf_write_int(file_.get(), samples.data(), std::ssize(samples)) == std::ssize(samples));
}

void Encoder::write(std::span<const float> samples) {
  check(sf_write_float(file_.get(), samples.data(), std::ssize(samples)) == std::ssize(samples));
}

void Encoder::finish() { check(sf_close(file_.release()) == 0); }

std::string Encoder::final_header(const std::string& name, const AudioFormat& format) {
  constexpr std::int64_t piece_frames = 1 << 22;
  const std::int64_t width = std::int64_t{format.channels} * bytes_per_sample(format.samples);
  std::string header;
  // Each header is one write, and nothing else is looked at. So the piece's memory stays untouched.
  Encoder dry(name, format, [&header](std::int64_t offset, std::string_view bytes) {
    if (offset == 0) header = bytes;
    return 0;
  });
  const Buffer<char> piece(piece_frames * width);
  for (std::int64_t left = format.frames; left > 0; left -= piece_frames) {
    const std::int64_t bytes = std::min(left, piece_frames) * width;
    dry.check(sf_write_raw(dry.file_.get(), piece.data(), bytes) == bytes);
  }
  dry.finish();
  return header;
}

void Encoder::check(bool succeeded) const {
  if (error_number_ != 0) fail_on_file(name_, "write", error_number_);
  if (!succeeded) throw Error(formatted("{}: cannot encode: {}", name_, sf_strerror(file_.get())));
}

}  // namespace beatsynth

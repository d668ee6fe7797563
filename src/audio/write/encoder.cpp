#include "audio/write/encoder.hpp"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <utility>

#include "base/buffer.hpp"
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
    : name_(std::move(name)), sink_(std::move(sink)) {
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
  if (format.marked_loop) mark_loop(file_.get(), *format.marked_loop, format.root_key);
  if (format.commented_loop) {
    const LoopComments comments(*format.commented_loop);
    check(sf_set_string(file_.get(), SF_STR_TITLE, comments.title().c_str()) == 0 &&
          sf_set_string(file_.get(), SF_STR_ARTIST, comments.artist().c_str()) == 0);
  }
}

void Encoder::write(std::span<const std::int16_t> samples) {
  check(sf_write_short(file_.get(), samples.data(), std::ssize(samples)) == std::ssize(samples));
}

void Encoder::write(std::span<const std::int32_t> samples) {
  check(sf_write_int(file_.get(), samples.data(), std::ssize(samples)) == std::ssize(samples));
}

void Encoder::write(std::span<const float> samples) {
  // One huge write overflows the Vorbis encoder's stack.
  constexpr std::size_t max_piece_samples = 16384;
  while (!samples.empty()) {
    const auto piece = samples.first(std::min(samples.size(), max_piece_samples));
    check(sf_write_float(file_.get(), piece.data(), std::ssize(piece)) == std::ssize(piece));
    samples = samples.subspan(piece.size());
  }
}

void Encoder::finish() { check(sf_close(file_.release()) == 0); }

std::string Encoder::final_header(const std::string& name, const AudioFormat& format) {
  constexpr std::size_t max_header_bytes = 1024;
  constexpr std::int64_t piece_frames = 1 << 22;
  const std::int64_t width = std::int64_t{format.channels} * bytes_per_sample(format.samples);
  std::string header(max_header_bytes, '\0');
  Encoder dry(name, format, [&header](std::int64_t offset, std::string_view bytes) {
    if (offset < std::ssize(header)) bytes.copy(&header[offset], header.size() - offset);
    return 0;
  });
  // That sink looks only at the start of the file, so most of this memory is never touched.
  const Buffer<char> piece(piece_frames * width);
  std::fill_n(piece.data(), max_header_bytes, '\0');
  for (std::int64_t left = format.frames; left > 0; left -= piece_frames) {
    const std::int64_t bytes = std::min(left, piece_frames) * width;
    dry.check(sf_write_raw(dry.file_.get(), piece.data(), bytes) == bytes);
  }
  const std::int64_t header_bytes = dry.position_ - format.frames * width;
  dry.finish();
  return header.substr(0, header_bytes);
}

void Encoder::check(bool succeeded) const {
  if (error_number_ != 0) fail_on_file(name_, "write", error_number_);
  if (!succeeded) throw Error(formatted("{}: cannot encode: {}", name_, sf_strerror(file_.get())));
}

Sink file_sink(int descriptor) {
  return [descriptor, position = std::int64_t{0}](std::int64_t offset,
                                                  std::string_view bytes) mutable {
    if (const int error = offset == position ? 0 : seek_to(descriptor, offset)) return error;
    position = offset + std::ssize(bytes);
    return write_all(descriptor, bytes);
  };
}

Sink memory_sink(std::string& memory) {
  return [&memory](std::int64_t offset, std::string_view bytes) {
    try {
      memory.resize(std::max(memory.size(), offset + bytes.size()));
    } catch (const std::bad_alloc&) {
      return ENOMEM;  // No exception may pass through libsndfile.
    }
    bytes.copy(&memory[offset], bytes.size());
    return 0;
  };
}

Sink stream_sink(int descriptor, std::string& unsent) {
  // PIPE_BUF at its smallest, so that every system's pipes keep the write in one piece.
  static constexpr std::size_t first_write_bytes = 512;
  return [descriptor, &unsent, taken = std::ssize(unsent)](std::int64_t offset,
                                                           std::string_view bytes) mutable {
    if (offset > taken) return ESPIPE;
    bytes.remove_prefix(std::min<std::int64_t>(taken - offset, std::ssize(bytes)));
    taken += std::ssize(bytes);

    if (!unsent.empty()) {
      const std::size_t lacking = first_write_bytes - std::min(first_write_bytes, unsent.size());
      unsent += bytes.substr(0, lacking);
      if (bytes.size() < lacking) return 0;
      bytes.remove_prefix(lacking);
      if (const int error = write_all(descriptor, std::exchange(unsent, {}))) return error;
    }
    return write_all(descriptor, bytes);
  };
}

}  // namespace beatsynth

// The lossy codecs, as encoders and decoders of single packets. libsndfile hides the packets, and
// a loop's seam needs them: those around it are encoded anew until they join without a click.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "beatsynth/sound.hpp"

namespace beatsynth {

/// Stores bytes at an offset in a file. It may throw.
using ByteWriter = std::function<void(std::int64_t offset, std::string_view bytes)>;

struct Packet {
  std::string bytes;
  /// The frame of the file up to which a decoder has come, once it has read this packet.
  std::int64_t end = 0;
  /// Names the window with which it overlaps the next packet. Two encoders' packets can be spliced
  /// after an equal `end` and `overlap`, if the next packet is independent.
  int overlap = 0;
  /// It needs no state that an earlier packet left in the decoder, beyond the overlap.
  bool is_independent = true;
};

/// Whether the packets from `next` on may follow `last`. They come after `twin` in their own run.
inline bool can_splice(const Packet& last, const Packet& twin, const Packet& next) {
  return last.end == twin.end && last.overlap == twin.overlap && next.is_independent;
}

/// What a run of an encoder is for.
enum class Pass : std::uint8_t {
  /// The whole file, at its quality.
  body,
  /// A few packets around the seam, as exactly as the codec allows.
  patch,
  /// The same with settings nearer to the body's, which make its packets likelier to line up.
  modest_patch,
};

/// What packets must allow. For anything but `none` they are independent.
enum class Splices : std::uint8_t {
  none,
  /// A patch may start or end here.
  seam,
  /// Another encoder may take over, in the middle of the music.
  section,
};

class PacketEncoder {
 public:
  virtual ~PacketEncoder() = default;

  /// Takes Codec::step_frames() interleaved frames, and appends the packets that are complete.
  virtual void write(std::span<const float> samples, Splices splices,
                     std::vector<Packet>& packets) = 0;
};

class PacketDecoder {
 public:
  virtual ~PacketDecoder() = default;

  /// The interleaved frames that end at the packet's end. They last until the next call. Those of
  /// the first two packets lack their overlap, unless the file starts there.
  virtual std::span<const float> read(const Packet& packet) = 0;
};

struct CodecOptions {
  /// The whole file's length.
  Timing timing;
  int channels = 1;
  /// From 0 to 1. Without it, each codec has a default of its own.
  std::optional<double> quality{};
  /// Whether the file's first frame follows its last.
  bool starts_at_seam = false;
  std::vector<Tag> tags{};
  /// Tells an Ogg stream from others that it may be joined to.
  std::uint32_t serial = 0;
};

/// One file of a codec in its container. It must outlive its encoders and decoders. Any thread may
/// make those, once it has made one decoder.
class Codec {
 public:
  virtual ~Codec() = default;

  /// The frames before the file's first that the encoder is fed, and that decoders skip.
  [[nodiscard]] virtual std::int64_t lead_frames() const = 0;
  /// The frames that an encoder takes before those of its first packet, for its windows and
  /// filters.
  [[nodiscard]] virtual std::int64_t settling_frames() const { return 0; }
  /// Packets line up only if their encoders started a multiple of this apart.
  [[nodiscard]] virtual std::int64_t step_frames() const = 0;
  /// The most frames that one packet adds.
  [[nodiscard]] virtual std::int64_t longest_packet_frames() const { return step_frames(); }

  /// Its packets start at `first_frame`, and its input settling_frames() earlier.
  virtual std::unique_ptr<PacketEncoder> encoder(std::int64_t first_frame, Pass pass) = 0;
  virtual std::unique_ptr<PacketDecoder> decoder() = 0;

  /// Adds the file's next packet. The first one that reaches the file's length completes it.
  virtual void put(const Packet& packet) = 0;
};

std::unique_ptr<Codec> open_vorbis(const CodecOptions& options, ByteWriter write);
std::unique_ptr<Codec> open_opus(const CodecOptions& options, ByteWriter write);
/// It goes back to mend its first frame. Throws Error if LAME is missing.
std::unique_ptr<Codec> open_mp3(const CodecOptions& options, ByteWriter write);
/// Throws that error without writing anything.
void require_mp3_encoder();

}  // namespace beatsynth

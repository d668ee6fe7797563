// Ogg Opus (RFC 7845), by libopus. The pre-skip hides the lead-in, and the last granule position
// what follows the end.
#include <opus.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "audio/lossy/ogg_stream.hpp"
#include "audio/tags/tags.hpp"
#include "base/bytes.hpp"
#include "base/format.hpp"

namespace beatsynth {
namespace {

constexpr int granule_rate_hz = 48'000;
constexpr int opus_packets_per_s = 50;
// 80 ms, in which RFC 7845 expects a decoder to settle.
constexpr int opus_lead_packets = 4;
// The encoder has a high-pass filter at 3 Hz, whose start dies away by 50 dB in this many.
constexpr int opus_settling_packets = 16;
constexpr int max_opus_packet_bytes = 1275;
constexpr int highest_opus_complexity = 10;
// Bits a second for each channel, at the qualities 0 and 1.
constexpr double lowest_opus_bitrate = 16'000;
constexpr double highest_opus_bitrate = 128'000;
// Without a quality, a channel gets a bit for each sample and this many more: 60,000 at 48 kHz.
constexpr int default_opus_bonus = 12'000;

int check_opus(int status) {
  if (status < 0) throw Error(formatted("libopus cannot encode: {}", opus_strerror(status)));
  return status;
}

int opus_bitrate(const CodecOptions& options) {
  if (!options.quality) return options.channels * (options.timing.rate_hz + default_opus_bonus);
  const double growth = std::pow(highest_opus_bitrate / lowest_opus_bitrate, *options.quality);
  return static_cast<int>(options.channels * lowest_opus_bitrate * growth);
}

class OpusPacketEncoder final : public PacketEncoder {
 public:
  OpusPacketEncoder(const CodecOptions& options, std::int64_t first_frame, Pass pass)
      : frames_(options.timing.rate_hz / opus_packets_per_s) {
    // This application never switches to the speech coder, whose packets could not be spliced.
    int status = 0;
    encoder_.reset(opus_encoder_create(options.timing.rate_hz, options.channels,
                                       OPUS_APPLICATION_RESTRICTED_LOWDELAY, &status));
    check_opus(status);
    set(OPUS_SET_BITRATE_REQUEST, pass == Pass::body ? opus_bitrate(options) : OPUS_BITRATE_MAX);
    opus_int32 delay = 0;
    check_opus(opus_encoder_ctl(encoder_.get(), OPUS_GET_LOOKAHEAD_REQUEST, &delay));
    end_ = first_frame - delay;
  }

  [[nodiscard]] std::int64_t end() const { return end_; }

  void write(std::span<const float> samples, Splices splices,
             std::vector<Packet>& packets) override {
    const bool is_settling = ++count_ <= opus_settling_packets;
    const bool is_independent = splices != Splices::none || count_ <= opus_settling_packets + 1;
    // Held to the bit rate, independent packets are 8 dB noisier. At the seam, patches mend that.
    set(OPUS_SET_VBR_CONSTRAINT_REQUEST, splices == Splices::section ? 0 : 1);
    set(OPUS_SET_PREDICTION_DISABLED_REQUEST, is_independent ? 1 : 0);
    set(OPUS_SET_COMPLEXITY_REQUEST, is_settling ? 0 : highest_opus_complexity);
    std::array<unsigned char, max_opus_packet_bytes> bytes{};
    const int count = check_opus(opus_encode_float(encoder_.get(), samples.data(), frames_,
                                                   bytes.data(), max_opus_packet_bytes));
    if (is_settling) return;
    end_ += frames_;
    packets.push_back(
        {{bytes.begin(), bytes.begin() + count}, end_, is_independent ? 1 : 0, is_independent});
  }

 private:
  void set(int request, opus_int32 value) {
    check_opus(opus_encoder_ctl(encoder_.get(), request, value));
  }

  std::unique_ptr<OpusEncoder, void (*)(OpusEncoder*)> encoder_{nullptr, opus_encoder_destroy};
  int frames_;
  std::int64_t count_ = 0;
  std::int64_t end_ = 0;
};

class OpusPacketDecoder final : public PacketDecoder {
 public:
  explicit OpusPacketDecoder(const CodecOptions& options)
      : frames_(options.timing.rate_hz / opus_packets_per_s),
        samples_(static_cast<std::size_t>(frames_) * options.channels) {
    int status = 0;
    decoder_.reset(opus_decoder_create(options.timing.rate_hz, options.channels, &status));
    check_opus(status);
  }

  std::span<const float> read(const Packet& packet) override {
    check_opus(opus_decode_float(
        decoder_.get(), reinterpret_cast<const unsigned char*>(packet.bytes.data()),
        static_cast<opus_int32>(packet.bytes.size()), samples_.data(), frames_, 0));
    return samples_;
  }

 private:
  std::unique_ptr<OpusDecoder, void (*)(OpusDecoder*)> decoder_{nullptr, opus_decoder_destroy};
  int frames_;
  std::vector<float> samples_;
};

class Opus final : public Codec {
 public:
  Opus(const CodecOptions& options, ByteWriter write)
      : options_(options),
        stream_(options.serial, std::move(write)),
        skipped_frames_(-OpusPacketEncoder(options, -lead_frames(), Pass::body).end()) {
    std::string head = "OpusHead\1";
    append_little_endian(head, options.channels, 1);
    append_little_endian(head, granule_at(0), 2);
    append_little_endian(head, options.timing.rate_hz, 4);
    head.append(3, '\0');  // No gain, and the channel mapping of mono and stereo.
    stream_.put(head, 0);
    stream_.put(vorbis_comments(opus_get_version_string(), options.tags).insert(0, "OpusTags"), 0);
    stream_.end_page();
  }

  [[nodiscard]] std::int64_t lead_frames() const override {
    return options_.starts_at_seam ? opus_lead_packets * step_frames() : 0;
  }
  [[nodiscard]] std::int64_t settling_frames() const override {
    return opus_settling_packets * step_frames();
  }
  [[nodiscard]] std::int64_t step_frames() const override {
    return options_.timing.rate_hz / opus_packets_per_s;
  }

  std::unique_ptr<PacketEncoder> encoder(std::int64_t first_frame, Pass pass) override {
    return std::make_unique<OpusPacketEncoder>(options_, first_frame, pass);
  }
  std::unique_ptr<PacketDecoder> decoder() override {
    return std::make_unique<OpusPacketDecoder>(options_);
  }

  void put(const Packet& packet) override {
    const std::int64_t frames = options_.timing.frames;
    stream_.put(packet.bytes, granule_at(std::min(packet.end, frames)), packet.end >= frames);
    // ffmpeg trims the end only on a page that is not the first.
    if (++packets_ == 1) stream_.end_page();
  }

 private:
  [[nodiscard]] std::int64_t granule_at(std::int64_t frame) const {
    return (skipped_frames_ + frame) * (granule_rate_hz / options_.timing.rate_hz);
  }

  CodecOptions options_;
  OggStream stream_;
  /// The lead-in and the encoder's delay.
  std::int64_t skipped_frames_;
  std::int64_t packets_ = 0;
};

}  // namespace

std::unique_ptr<Codec> open_opus(const CodecOptions& options, ByteWriter write) {
  return std::make_unique<Opus>(options, std::move(write));
}

}  // namespace beatsynth

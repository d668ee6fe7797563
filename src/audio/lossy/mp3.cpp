// MP3, encoded by LAME and decoded by libmpg123.
#include <lame/lame.h>
#include <mpg123.h>

#include <algorithm>
#include <array>
#include <new>

#include "audio/lossy/mp3_frames.hpp"
#include "audio/tags/tags.hpp"
#include "os/loaded_library.hpp"

namespace beatsynth {
namespace {

constexpr double default_mp3_quality = 0.6;
// LAME's scale runs the other way, from V0 to just under V10.
constexpr double worst_lame_level = 9.999;
constexpr std::int64_t mp3_lead_frames = 1152;
// LAME takes the highest that the sample rate allows.
constexpr int highest_mp3_kilobits = 320;
// Above what lame.h asks for one packet and for a flush.
constexpr int lame_buffer_bytes = 1 << 14;

// It is loaded, so that a program that links our library needs no further package for it.
struct Lame {
  LoadedLibrary library{"mp3lame", 0, BEATSYNTH_LAME_FOLDER, "write MP3",
                        "install the package libmp3lame0"};
  BEATSYNTH_LOADED(lame_init);
  BEATSYNTH_LOADED(lame_close);
  BEATSYNTH_LOADED(lame_init_params);
  BEATSYNTH_LOADED(lame_set_in_samplerate);
  BEATSYNTH_LOADED(lame_set_out_samplerate);
  BEATSYNTH_LOADED(lame_set_num_channels);
  BEATSYNTH_LOADED(lame_set_bWriteVbrTag);
  BEATSYNTH_LOADED(lame_set_VBR);
  BEATSYNTH_LOADED(lame_set_VBR_quality);
  BEATSYNTH_LOADED(lame_set_brate);
  BEATSYNTH_LOADED(lame_set_lowpassfreq);
  BEATSYNTH_LOADED(lame_set_disable_reservoir);
  BEATSYNTH_LOADED(lame_encode_buffer_ieee_float);
  BEATSYNTH_LOADED(lame_encode_flush_nogap);
};

const Lame& liblame() {
  static const Lame loaded;
  return loaded;
}

int check_lame(int status) {
  if (status < 0) throw Error("LAME cannot encode this sound");
  return status;
}

class Mp3Encoder final : public PacketEncoder {
 public:
  Mp3Encoder(const CodecOptions& options, std::int64_t first_frame, Pass pass)
      : rate_hz_(options.timing.rate_hz),
        channels_(options.channels),
        end_(first_frame - mp3_encoder_delay - mp3_decoder_delay),
        left_(mp3_packet_frames(rate_hz_)),
        right_(left_) {
    lame_global_flags* const flags = flags_.get();
    if (flags == nullptr) throw std::bad_alloc();
    lame_.lame_set_in_samplerate(flags, rate_hz_);
    lame_.lame_set_out_samplerate(flags, rate_hz_);
    lame_.lame_set_num_channels(flags, channels_);
    lame_.lame_set_bWriteVbrTag(flags, 0);
    if (pass == Pass::body) {
      const double level = 10 * (1 - options.quality.value_or(default_mp3_quality));
      lame_.lame_set_VBR(flags, vbr_mtrh);
      lame_.lame_set_VBR_quality(flags, static_cast<float>(std::min(level, worst_lame_level)));
    } else {
      lame_.lame_set_brate(flags, highest_mp3_kilobits);
      lame_.lame_set_lowpassfreq(flags, -1);
      lame_.lame_set_disable_reservoir(flags, 1);
    }
    check_lame(lame_.lame_init_params(flags));
  }

  void write(std::span<const float> samples, Splices splices,
             std::vector<Packet>& packets) override {
    for (std::size_t frame = 0; frame < left_.size(); ++frame) {
      left_[frame] = samples[frame * channels_];
      right_[frame] = samples[frame * channels_ + channels_ - 1];
    }
    keep(lame_.lame_encode_buffer_ieee_float(flags_.get(), left_.data(), right_.data(),
                                             static_cast<int>(left_.size()), buffer_.data(),
                                             lame_buffer_bytes));
    // This empties the bit reservoir, in which a packet keeps some of its bits in earlier ones.
    if (splices != Splices::none && has_output_)
      keep(lame_.lame_encode_flush_nogap(flags_.get(), buffer_.data(), lame_buffer_bytes));

    while (std::optional<Packet> packet = take_mp3_packet(output_)) {
      packet->end = end_ += std::ssize(left_);
      packets.push_back(std::move(*packet));
    }
  }

 private:
  void keep(int count) {
    output_.append(buffer_.begin(), buffer_.begin() + check_lame(count));
    has_output_ = has_output_ || count > 0;
  }

  const Lame& lame_ = liblame();
  std::unique_ptr<lame_global_flags, int (*)(lame_global_flags*)> flags_{lame_.lame_init(),
                                                                         lame_.lame_close};
  int rate_hz_;
  int channels_;
  std::int64_t end_;
  std::vector<float> left_;
  std::vector<float> right_;
  std::array<unsigned char, lame_buffer_bytes> buffer_{};
  /// The bytes that make no whole packet yet.
  std::string output_;
  bool has_output_ = false;
};

class Mp3PacketDecoder final : public PacketDecoder {
 public:
  explicit Mp3PacketDecoder(const CodecOptions& options)
      : samples_(mp3_packet_frames(options.timing.rate_hz) * options.channels) {
    mpg123_handle* const handle = handle_.get();
    if (handle == nullptr) throw std::bad_alloc();
    mpg123_param(handle, MPG123_ADD_FLAGS, MPG123_QUIET | MPG123_NO_READAHEAD, 0);
    mpg123_format_none(handle);
    mpg123_format(handle, options.timing.rate_hz, options.channels, MPG123_ENC_FLOAT_32);
    mpg123_open_feed(handle);
  }

  std::span<const float> read(const Packet& packet) override {
    const auto* const bytes = reinterpret_cast<const unsigned char*>(packet.bytes.data());
    int status = mpg123_feed(handle_.get(), bytes, packet.bytes.size());
    std::size_t done = 0;
    const std::size_t wanted = samples_.size() * sizeof(float);
    while (done == 0 && (status == MPG123_OK || status == MPG123_NEW_FORMAT))
      status = mpg123_read(handle_.get(), samples_.data(), wanted, &done);
    if (done != wanted) throw Error("libmpg123 cannot decode what LAME has encoded");
    return samples_;
  }

 private:
  std::unique_ptr<mpg123_handle, void (*)(mpg123_handle*)> handle_{mpg123_new(nullptr, nullptr),
                                                                   mpg123_delete};
  std::vector<float> samples_;
};

class Mp3 final : public Codec {
 public:
  Mp3(const CodecOptions& options, ByteWriter write)
      : options_(options), write_(std::move(write)), lame_tag_(options.timing, lead_frames()) {
    if (!options.tags.empty()) append(id3_tag(options.tags));
    lame_tag_at_ = written_;
  }

  [[nodiscard]] std::int64_t lead_frames() const override {
    return options_.starts_at_seam ? mp3_lead_frames : 0;
  }
  [[nodiscard]] std::int64_t step_frames() const override {
    return mp3_packet_frames(options_.timing.rate_hz);
  }

  std::unique_ptr<PacketEncoder> encoder(std::int64_t first_frame, Pass pass) override {
    return std::make_unique<Mp3Encoder>(options_, first_frame, pass);
  }
  std::unique_ptr<PacketDecoder> decoder() override {
    return std::make_unique<Mp3PacketDecoder>(options_);
  }

  void put(const Packet& packet) override {
    lame_tag_.add(packet.bytes);
    if (written_ == lame_tag_at_) append(lame_tag_.frame());
    append(packet.bytes);
    if (packet.end >= options_.timing.frames) write_(lame_tag_at_, lame_tag_.frame());
  }

 private:
  void append(std::string_view bytes) {
    write_(written_, bytes);
    written_ += std::ssize(bytes);
  }

  CodecOptions options_;
  ByteWriter write_;
  LameTag lame_tag_;
  std::int64_t lame_tag_at_ = 0;
  std::int64_t written_ = 0;
};

}  // namespace

void require_mp3_encoder() { liblame(); }

std::unique_ptr<Codec> open_mp3(const CodecOptions& options, ByteWriter write) {
  return std::make_unique<Mp3>(options, std::move(write));
}

}  // namespace beatsynth

// Ogg Vorbis, by libvorbis. It has no lead-in, because not every decoder would skip one.
#include <vorbis/vorbisenc.h>

#include <algorithm>
#include <mutex>

#include "audio/lossy/ogg_stream.hpp"
#include "audio/tags/tags.hpp"

namespace beatsynth {
namespace {

constexpr double default_vorbis_quality = 0.4;
// libvorbis looks for attacks in steps of this many frames, and starts its blocks on them.
constexpr std::int64_t vorbis_step_frames = 64;
constexpr std::int64_t frames_per_headroom = 16 * vorbis_step_frames;
// The least noise that libvorbis offers for the short blocks of attacks, in dB from its usual.
constexpr double finest_impulse_noise = -15;

void check_vorbis(int status) {
  if (status != 0) throw Error("libvorbis cannot encode this sound");
}

// libvorbis does not check its allocations, and would crash where one fails. So before it
// allocates, this throws std::bad_alloc unless there is room for several times what it takes.
void require_headroom() {
  constexpr std::size_t headroom_bytes = std::size_t{4} << 20;
  void* volatile trial = ::operator new(headroom_bytes);  // Or the compiler may drop both calls.
  ::operator delete(trial);
}

class VorbisInfo {
 public:
  VorbisInfo() {
    require_headroom();
    vorbis_info_init(&info_);
  }
  VorbisInfo(const VorbisInfo&) = delete;
  VorbisInfo& operator=(const VorbisInfo&) = delete;
  ~VorbisInfo() { vorbis_info_clear(&info_); }

  vorbis_info* get() { return &info_; }

  void set_up_body(const CodecOptions& options) {
    choose_quality(options, 0);
    check_vorbis(vorbis_encode_setup_init(&info_));
  }

  /// For less noise, at a quality that is higher by `boost` but within the body's bandwidth.
  void set_up_patch(const CodecOptions& options, double boost, VorbisInfo& body) {
    choose_quality(options, boost);
    double noise = finest_impulse_noise;
    double lowpass_khz = 0;
    check_vorbis(vorbis_encode_ctl(body.get(), OV_ECTL_LOWPASS_GET, &lowpass_khz));
    check_vorbis(vorbis_encode_ctl(&info_, OV_ECTL_LOWPASS_SET, &lowpass_khz));
    check_vorbis(vorbis_encode_ctl(&info_, OV_ECTL_IBLOCK_SET, &noise));
    check_vorbis(vorbis_encode_setup_init(&info_));
  }

 private:
  void choose_quality(const CodecOptions& options, double boost) {
    require_headroom();
    const double quality = std::min(1.0, options.quality.value_or(default_vorbis_quality) + boost);
    check_vorbis(vorbis_encode_setup_vbr(&info_, options.channels, options.timing.rate_hz,
                                         static_cast<float>(quality)));
  }

  vorbis_info info_{};
};

/// What libvorbis needs to encode or to decode one run of packets.
struct VorbisState {
  VorbisState(VorbisInfo& info, int (*initialize)(vorbis_dsp_state*, vorbis_info*)) {
    require_headroom();
    check_vorbis(initialize(&dsp, info.get()));
    vorbis_block_init(&dsp, &block);
  }
  VorbisState(const VorbisState&) = delete;
  VorbisState& operator=(const VorbisState&) = delete;
  ~VorbisState() {
    vorbis_block_clear(&block);
    vorbis_dsp_clear(&dsp);
  }

  vorbis_dsp_state dsp{};
  vorbis_block block{};
};

/// The three packets that start a stream, but for its own comments.
struct VorbisHeaders {
  explicit VorbisHeaders(VorbisInfo& info) {
    VorbisState state(info, vorbis_analysis_init);
    vorbis_comment none{};
    ogg_packet first{};
    ogg_packet second{};
    ogg_packet third{};
    check_vorbis(vorbis_analysis_headerout(&state.dsp, &none, &first, &second, &third));
    identification = bytes_of(first);
    comments = bytes_of(second);
    codebooks = bytes_of(third);
  }

  std::string identification;
  std::string comments;
  std::string codebooks;
};

class VorbisEncoder final : public PacketEncoder {
 public:
  VorbisEncoder(VorbisInfo& info, std::int64_t first_frame)
      : state_(info, vorbis_analysis_init), first_frame_(first_frame) {
    // The first block reaches back before the first frame. libvorbis would guess what lies there.
    state_.dsp.preextrapolate = 1;
  }

  void write(std::span<const float> samples, Splices /*splices*/,
             std::vector<Packet>& packets) override {
    const int channels = state_.dsp.vi->channels;
    if (frames_taken_ % frames_per_headroom == 0) require_headroom();
    const bool is_settling = frames_taken_ < vorbis_info_blocksize(state_.dsp.vi, 1) / 2;
    float** const planes =
        is_settling ? state_.dsp.pcm : vorbis_analysis_buffer(&state_.dsp, vorbis_step_frames);
    const std::int64_t first = is_settling ? frames_taken_ : 0;
    for (int channel = 0; channel < channels; ++channel) {
      for (int frame = 0; frame < vorbis_step_frames; ++frame)
        planes[channel][first + frame] = samples[frame * channels + channel];
    }
    frames_taken_ += vorbis_step_frames;
    if (is_settling) return;
    check_vorbis(vorbis_analysis_wrote(&state_.dsp, vorbis_step_frames));

    vorbis_block& block = state_.block;
    while (vorbis_analysis_blockout(&state_.dsp, &block) == 1) {
      ogg_packet packet{};
      check_vorbis(vorbis_analysis(&block, &packet));
      // W and nW tell whether this block and the next are long.
      packets.push_back({std::string(bytes_of(packet)), first_frame_ + packet.granulepos,
                         static_cast<int>(2 * block.W + block.nW)});
    }
  }

 private:
  VorbisState state_;
  std::int64_t first_frame_;
  std::int64_t frames_taken_ = 0;
};

class VorbisDecoder final : public PacketDecoder {
 public:
  explicit VorbisDecoder(VorbisInfo& info) : state_(info, vorbis_synthesis_init) {}

  std::span<const float> read(const Packet& packet) override {
    ogg_packet wrapped = ogg_packet_of(packet.bytes);
    wrapped.packetno = count_++;
    require_headroom();
    check_vorbis(vorbis_synthesis(&state_.block, &wrapped));
    check_vorbis(vorbis_synthesis_blockin(&state_.dsp, &state_.block));

    float** planes = nullptr;
    const int frames = vorbis_synthesis_pcmout(&state_.dsp, &planes);
    const int channels = state_.dsp.vi->channels;
    samples_.resize(static_cast<std::size_t>(frames) * channels);
    for (int channel = 0; channel < channels; ++channel) {
      for (int frame = 0; frame < frames; ++frame)
        samples_[frame * channels + channel] = planes[channel][frame];
    }
    vorbis_synthesis_read(&state_.dsp, frames);
    return samples_;
  }

 private:
  VorbisState state_;
  std::int64_t count_ = 0;
  std::vector<float> samples_;
};

class Vorbis final : public Codec {
 public:
  Vorbis(const CodecOptions& options, ByteWriter write)
      : options_(options), stream_(options.serial, std::move(write)) {
    body_.set_up_body(options);
    longest_packet_frames_ = vorbis_info_blocksize(body_.get(), 1) / 2;
    write_headers(VorbisHeaders(body_));
  }

  [[nodiscard]] std::int64_t lead_frames() const override { return 0; }
  [[nodiscard]] std::int64_t settling_frames() const override { return longest_packet_frames_; }
  [[nodiscard]] std::int64_t step_frames() const override { return vorbis_step_frames; }
  [[nodiscard]] std::int64_t longest_packet_frames() const override {
    return longest_packet_frames_;
  }

  std::unique_ptr<PacketEncoder> encoder(std::int64_t first_frame, Pass pass) override {
    return std::make_unique<VorbisEncoder>(info_for(pass), first_frame);
  }
  std::unique_ptr<PacketDecoder> decoder() override {
    return std::make_unique<VorbisDecoder>(decoding_);
  }

  void put(const Packet& packet) override {
    const std::int64_t frames = options_.timing.frames;
    stream_.put(packet.bytes, std::min(packet.end, frames), packet.end >= frames);
    // On a stream's only page, decoders could not tell a trimmed end from a trimmed start.
    if (++packets_ == 2) stream_.end_page();
  }

 private:
  void write_headers(const VorbisHeaders& headers) {
    require_headroom();
    vorbis_comment comment{};
    const std::unique_ptr<vorbis_comment, void (*)(vorbis_comment*)> guard(&comment,
                                                                           vorbis_comment_clear);
    for (const std::string* bytes :
         {&headers.identification, &headers.comments, &headers.codebooks}) {
      ogg_packet header = ogg_packet_of(*bytes);
      header.b_o_s = bytes == &headers.identification ? 1 : 0;
      check_vorbis(vorbis_synthesis_headerin(decoding_.get(), &comment, &header));
    }

    std::string tagged = "\3vorbis";
    tagged += vorbis_comments(comment.vendor, options_.tags);
    tagged += '\1';  // The framing bit.
    stream_.put(headers.identification, 0);
    stream_.put(tagged, 0);
    stream_.put(headers.codebooks, 0);
    stream_.end_page();
    codebooks_ = headers.codebooks;
  }

  // A file has one set of codebooks, and libvorbis changes them with each tenth of quality.
  VorbisInfo& info_for(Pass pass) {
    if (pass == Pass::body) return body_;
    const std::scoped_lock lock(patch_mutex_);
    std::optional<VorbisInfo>& info = pass == Pass::patch ? patch_ : modest_patch_;
    if (info) return *info;
    for (const double boost : {0.099, 0.074, 0.049, 0.024, 0.0}) {
      if (pass == Pass::modest_patch && boost > 0) continue;
      info.emplace().set_up_patch(options_, boost, body_);
      if (VorbisHeaders(*info).codebooks == codebooks_) return *info;
    }
    throw Error("libvorbis cannot encode the loop's seam with the file's codebooks");
  }

  CodecOptions options_;
  OggStream stream_;
  VorbisInfo body_;
  std::string codebooks_;
  std::mutex patch_mutex_;
  std::optional<VorbisInfo> patch_;
  std::optional<VorbisInfo> modest_patch_;
  VorbisInfo decoding_;
  std::int64_t longest_packet_frames_ = 0;
  std::int64_t packets_ = 0;
};

}  // namespace

std::unique_ptr<Codec> open_vorbis(const CodecOptions& options, ByteWriter write) {
  return std::make_unique<Vorbis>(options, std::move(write));
}

}  // namespace beatsynth

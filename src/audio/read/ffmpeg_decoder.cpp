// The containers of phones and browsers, through the program ffmpeg.

#include <bit>
#include <cerrno>

#include "audio/read/decoder.hpp"
#include "base/bytes.hpp"
#include "base/format.hpp"
#include "beatsynth/error.hpp"
#include "formats/text/words.hpp"
#include "os/process.hpp"

namespace beatsynth {
namespace {

constexpr std::size_t au_header_bytes = 24;
constexpr std::int64_t max_channels = 1024;
constexpr std::int64_t log_bytes = 1 << 20;

// The user's file name is never an argument: the file is standard input, which ffmpeg reopens so
// that it can seek. The forced format and the one protocol keep it from following a playlist.
std::vector<std::string> ffmpeg_arguments(std::string_view demuxer) {
  const std::string line = formatted(
      "ffmpeg -nostdin -hide_banner -nostats -loglevel level+info -protocol_whitelist file "
      "-f {} -i file:/dev/stdin -map 0:a:0 -map_metadata -1 -c:a pcm_f32be -f au pipe:1",
      demuxer);
  const std::vector<std::string_view> words = split(line, ' ');
  return {words.begin(), words.end()};
}

class FfmpegDecoder final : public Decoder {
 public:
  FfmpegDecoder(const std::string& name, int descriptor, std::string_view demuxer)
      : log_(open_scratch_file()), process_(ffmpeg_arguments(demuxer), descriptor, log_.number()) {
    if (process_.start_error() == ENOENT) {
      throw Error(name +
                  ": this kind of recording is read through ffmpeg; install it, or save the "
                  "sound as WAV, FLAC, Ogg or MP3");
    }
    if (process_.start_error() != 0) fail_on_file(name, "run ffmpeg", process_.start_error());

    const std::string header(take(au_header_bytes));
    const std::int64_t data_at = big_endian(header, 4, 4);
    const std::int64_t channels = big_endian(header, 20, 4);
    if (!header.starts_with(".snd") || data_at < std::ssize(header) || data_at > log_bytes ||
        channels < 1 || channels > max_channels) {
      if (header.size() < au_header_bytes) process_.wait();
      throw Error(formatted("{}: {}", name, read_log().failure));
    }
    take(data_at - header.size());
    facts_ = {static_cast<int>(big_endian(header, 16, 4)), static_cast<int>(channels), INT64_MAX};
    if (const auto seconds = read_log().seconds)
      facts_.stated_frames = static_cast<std::int64_t>(*seconds * facts_.rate_hz);
  }

  [[nodiscard]] Facts facts() const override { return facts_; }

  std::int64_t read(std::span<float> samples) override {
    const std::size_t frame_bytes = facts_.channels * sizeof(float);
    const std::string_view bytes = take(samples.size_bytes() / frame_bytes * frame_bytes);
    for (std::size_t i = 0; i < bytes.size() / sizeof(float); ++i)
      samples[i] = std::bit_cast<float>(static_cast<std::uint32_t>(big_endian(bytes, 4 * i, 4)));
    if (bytes.size() < frame_bytes) has_failed_ = process_.wait() || has_failed_;
    return static_cast<std::int64_t>(bytes.size() / frame_bytes);
  }

  [[nodiscard]] bool ended_early() const override { return has_failed_ || read_log().has_error; }

 private:
  // Reads `count` bytes, or fewer at the end. The result is valid until the next call.
  std::string_view take(std::size_t count) {
    buffer_.resize(count);
    std::size_t filled = 0;
    while (filled < count) {
      const std::int64_t more = read_some(process_.output(), std::span(buffer_).subspan(filled));
      if (more <= 0) break;
      filled += more;
    }
    return std::string_view(buffer_).substr(0, filled);
  }

  [[nodiscard]] FfmpegLog read_log() const {
    return parse_ffmpeg_log(FileView(log_.number()).at(0, log_bytes));
  }

  Descriptor log_;
  Process process_;
  Facts facts_;
  std::string buffer_;
  bool has_failed_ = false;
};

}  // namespace

std::unique_ptr<Decoder> open_with_ffmpeg(const std::string& name, int descriptor,
                                          std::string_view demuxer) {
  seek_to(descriptor, 0);  // Outside Linux, /dev/stdin shares the position.
  return std::make_unique<FfmpegDecoder>(name, descriptor, demuxer);
}

}  // namespace beatsynth

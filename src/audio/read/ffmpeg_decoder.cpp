// The containers of phones and browsers, through the program ffmpeg.

#include <algorithm>
#include <bit>
#include <cerrno>
#include <cmath>
#include <utility>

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
// Higher statuses are ffmpeg's own codes for errors.
constexpr int highest_signal = 31;

// ffmpeg drops the frames that a phone writes in a pause. This filter fills each gap in the time
// stamps with silence: of AMR from one frame of 20 ms on, and else from its default of 0.1 s.
constexpr std::string_view fill_amr_pauses =
    "-max_error_rate 1 -af aresample=async=1:min_hard_comp=0.01:first_pts=0 ";
constexpr std::string_view fill_long_pauses = "-af aresample=async=1 ";

// The user's file name is never an argument: the file is standard input, which ffmpeg reopens so
// that it can seek. The forced format and the one protocol keep it from following a playlist.
std::vector<std::string> ffmpeg_arguments(std::string_view demuxer, bool is_amr) {
  const bool has_time_stamps = is_one_of(demuxer, "mov matroska");
  const std::string_view filter = has_time_stamps ? fill_long_pauses : "";
  const std::string line = formatted(
      "ffmpeg -nostdin -hide_banner -nostats -loglevel level+info -protocol_whitelist file "
      "-f {} -i file:/dev/stdin -map 0:a:0 -map_metadata -1 {}-c:a pcm_f32be -f au pipe:1",
      demuxer, is_amr ? fill_amr_pauses : filter);
  const std::vector<std::string_view> words = split(line, ' ');
  return {words.begin(), words.end()};
}

class FfmpegDecoder final : public Decoder {
 public:
  FfmpegDecoder(const std::string& name, int descriptor, const Stream& stream, bool is_amr)
      : name_(name),
        log_(open_scratch_file()),
        process_(ffmpeg_arguments(stream.demuxer, is_amr), descriptor, log_.number()) {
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
      if (header.size() < au_header_bytes) await_end();
      throw Error(formatted("{}: {}", name, read_log().failure));
    }
    take(data_at - header.size());
    facts_ = {static_cast<int>(big_endian(header, 16, 4)), static_cast<int>(channels), INT64_MAX};
    if (const auto seconds = stream.seconds ? stream.seconds : read_log().seconds) {
      facts_.stated_frames = static_cast<std::int64_t>(*seconds * facts_.rate_hz);
      if (is_amr) missing_frames_ = std::llround(*seconds * facts_.rate_hz);
    }
  }

  [[nodiscard]] Facts facts() const override { return facts_; }

  std::int64_t read(std::span<float> samples) override {
    const std::size_t frame_bytes = facts_.channels * sizeof(float);
    const std::string_view bytes = take(samples.size_bytes() / frame_bytes * frame_bytes);
    for (std::size_t i = 0; i < bytes.size() / sizeof(float); ++i)
      samples[i] = std::bit_cast<float>(static_cast<std::uint32_t>(big_endian(bytes, 4 * i, 4)));
    auto frames = static_cast<std::int64_t>(bytes.size() / frame_bytes);
    if (frames == 0) {
      await_end();
      // No time stamp follows a closing pause.
      frames = std::clamp<std::int64_t>(is_damaged_ ? 0 : missing_frames_, 0,
                                        std::ssize(samples) / facts_.channels);
      std::fill_n(samples.begin(), frames * facts_.channels, 0.0F);
    }
    missing_frames_ -= frames;
    return frames;
  }

  [[nodiscard]] bool ended_early() const override { return is_damaged_; }

  /// The start and the end of the log. A long run of pauses fills its middle with errors.
  [[nodiscard]] FfmpegLog read_log() const {
    FileView log(log_.number());
    std::string text(log.at(0, log_bytes));
    if (log.size() > log_bytes)
      text += log.at(std::max(log_bytes, log.size() - log_bytes), log_bytes);
    return parse_ffmpeg_log(text);
  }

 private:
  // A damaged file makes ffmpeg name an error and end by itself. Any other bad end is a failure.
  void await_end() {
    if (std::exchange(has_ended_, true)) return;
    const std::optional<int> status = process_.wait();
    const FfmpegLog log = read_log();
    is_damaged_ = log.has_error;
    const bool is_signal = status > signal_status && status <= signal_status + highest_signal;
    const bool is_unexplained = !log.has_error && (status ? *status != 0 : !log.has_finished);
    if (!is_signal && !is_unexplained && !log.was_stopped) return;
    const std::string how =
        is_signal ? formatted(" by signal {}", status.value_or(0) - signal_status) : "";
    throw DecoderFailure(
        formatted("{}: ffmpeg was stopped{} before it had decoded the recording", name_, how));
  }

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

  std::string name_;
  Descriptor log_;
  Process process_;
  Facts facts_;
  std::string buffer_;
  /// Of AMR, the frames that its stated length still holds.
  std::int64_t missing_frames_ = 0;
  bool has_ended_ = false;
  bool is_damaged_ = false;
};

}  // namespace

std::unique_ptr<Decoder> open_with_ffmpeg(const std::string& name, int descriptor,
                                          const Stream& stream) {
  const auto start = [&](bool is_amr) {
    seek_to(descriptor, 0);  // Outside Linux, /dev/stdin shares the position.
    return std::make_unique<FfmpegDecoder>(name, descriptor, stream, is_amr);
  };
  if (stream.demuxer == "amr") return start(true);
  // Only ffmpeg can tell that a 3GP holds AMR.
  if (auto decoder = start(false); !decoder->read_log().is_amr) return decoder;
  return start(true);
}

}  // namespace beatsynth

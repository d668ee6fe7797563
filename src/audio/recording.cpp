#include "audio/recording.hpp"

#include <fcntl.h>
#include <sndfile.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cmath>
#include <numeric>

#include "core/format.hpp"
#include "core/limits.hpp"
#include "text/encoding.hpp"

namespace beatsynth {
namespace {

constexpr std::size_t block_samples = 1 << 15;

bool has_signature(std::string_view head) {
  constexpr std::array tags{"RIFF", "RIFX", "riff", "RF64",    "FORM", "fLaC",
                            "OggS", "caff", ".snd", "NIST_1A", "ID3"};
  const bool is_mpeg_frame =
      head.size() > 1 && head[0] == '\xFF' && (head[1] & 0xE0) == 0xE0 && head[1] != '\xFE';
  return is_mpeg_frame ||
         std::ranges::any_of(tags, [&](const char* tag) { return head.starts_with(tag); });
}

Descriptor open_seekable(const std::filesystem::path& path, InputFile& file) {
  std::error_code ignored;
  if (path != "-" && std::filesystem::is_regular_file(path, ignored)) {
    Descriptor descriptor = open_file(path, O_RDONLY);
    if (!descriptor) fail_on_file(file.name(), "open", errno);
    return descriptor;
  }
  // Or an endless stream of anything would be copied before it could be refused.
  if (!has_signature(file.head()))
    throw Error(file.name() + ": this is not text, MIDI or a recording in a common format");
  file.limit_to(limits::max_piped_recording_bytes);
  Descriptor scratch = open_scratch_file();
  for (std::string_view block = file.read(); !block.empty(); block = file.read()) {
    const int error = write_all(scratch.number(), block);
    if (error != 0) fail_on_file(file.name(), "copy to a temporary file", error);
  }
  return scratch;
}

// libsndfile shortens a cut-off WAV or AIFF in silence, but for a remark in its log. A streamed
// file states a length near 2^31 or 2^32, because it had none.
bool log_shows_a_cut(SNDFILE* sound) {
  std::array<char, 4096> text{};
  sf_command(sound, SFC_GET_LOG_INFO, text.data(), text.size() - 1);
  const std::string_view log = text.data();
  const std::size_t at = std::min(log.find("data : "), log.find("SSND : "));
  if (at == std::string_view::npos) return false;
  char* rest = nullptr;
  const long long stated = std::strtoll(&text[at + 7], &rest, 10);
  return std::string_view(rest).starts_with(" (should be") && stated > 0 && stated < 2'000'000'000;
}

}  // namespace

bool may_be_recording(std::string_view head) {
  const bool has_control = std::ranges::any_of(
      head.substr(0, 2048), [](char c) { return static_cast<unsigned char>(c) < '\t'; });
  return (has_control && has_signature(head)) || !detect_encoding(head);
}

Recording::Recording(const std::filesystem::path& path, InputFile& file, Warn warn)
    : name_(file.name()), warn_(std::move(warn)), descriptor_(open_seekable(path, file)) {
  open();
  if (rate_hz_ < limits::min_rate_hz || rate_hz_ > limits::max_rate_hz) {
    throw Error(formatted("{}: the sample rate of {} Hz is outside the limits of {} to {}", name_,
                          rate_hz_, limits::min_rate_hz, limits::max_rate_hz));
  }
}

void Recording::Close::operator()(sf_private_tag* sound) const { sf_close(sound); }

void Recording::open() {
  sound_.reset();
  ::lseek(descriptor_.number(), 0, SEEK_SET);
  SF_INFO info{};
  // A copy, since libsndfile closes the descriptor when it fails.
  sound_.reset(sf_open_fd(::dup(descriptor_.number()), SFM_READ, &info, SF_TRUE));
  if (!sound_) {
    throw Error(formatted("{}: this is not text, MIDI or a recording that can be read: {}", name_,
                          sf_strerror(nullptr)));
  }
  rate_hz_ = info.samplerate;
  channels_ = info.channels;
  stated_frames_ = info.frames;
  length_is_exact_ =
      (info.format & SF_FORMAT_TYPEMASK) == SF_FORMAT_FLAC && info.frames < SF_COUNT_MAX;
  position_ = 0;
  interleaved_.resize(std::max<std::size_t>(block_samples, channels_));
}

// Opening anew works for every format; seeking does not.
void Recording::rewind() { open(); }

std::size_t Recording::read(std::span<float> samples) {
  std::size_t done = 0;
  while (done < samples.size()) {
    const std::size_t wanted = std::min(samples.size() - done, interleaved_.size() / channels_);
    const sf_count_t count =
        sf_readf_float(sound_.get(), interleaved_.data(), static_cast<sf_count_t>(wanted));
    if (count <= 0) {
      check_ending();
      break;
    }
    for (sf_count_t i = 0; i < count; ++i) {
      const float* frame = &interleaved_[i * channels_];
      const float mean =
          std::accumulate(frame, frame + channels_, 0.0F) / static_cast<float>(channels_);
      if (!(std::abs(mean) <= limits::max_length)) {
        throw Error(formatted("{}: sample {} is not finite, or past the limit of {:g}", name_,
                              position_ + i, limits::max_length));
      }
      samples[done++] = mean;
    }
    position_ += count;
    if (position_ > std::int64_t{limits::max_recording_seconds} * rate_hz_) {
      throw Error(formatted("{}: the recording is past the limit of {} s", name_,
                            limits::max_recording_seconds));
    }
  }
  return done;
}

void Recording::check_ending() {
  if (std::exchange(ending_checked_, true)) return;
  if (sf_error(sound_.get()) != 0 || (length_is_exact_ && position_ < stated_frames_) ||
      log_shows_a_cut(sound_.get())) {
    warn_(formatted("{}: the recording is cut off or damaged; it is read up to {:.2f} s", name_,
                    static_cast<double>(position_) / rate_hz_));
  }
}

}  // namespace beatsynth

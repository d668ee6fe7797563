#include "audio/recording.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cmath>
#include <numeric>

#include "audio/headers.hpp"
#include "core/format.hpp"
#include "core/limits.hpp"
#include "text/encoding.hpp"

namespace beatsynth {
namespace {

constexpr std::size_t block_samples = 1 << 15;

Descriptor copy_to_scratch_file(InputFile& file) {
  // Or an endless stream of anything would be copied before it could be refused.
  if (!has_audio_signature(file.head()))
    throw Error(file.name() + ": this is not text, MIDI or a recording in a common format");
  file.limit_to(limits::max_piped_recording_bytes);
  Descriptor scratch = open_scratch_file();
  for (std::string_view block = file.read(); !block.empty(); block = file.read()) {
    const int error = write_all(scratch.number(), block);
    if (error != 0) fail_on_file(file.name(), "copy to a temporary file", error);
  }
  return scratch;
}

std::string head_after_tags(int descriptor) {
  constexpr std::size_t head_bytes = 4096;
  std::string head;
  off_t offset = 0;
  do {
    offset += id3_tag_bytes(head);
    head.resize(head_bytes);
    head.resize(std::max<ssize_t>(0, ::pread(descriptor, head.data(), head.size(), offset)));
  } while (id3_tag_bytes(head) > 0);
  return head;
}

}  // namespace

bool may_be_recording(std::string_view head) {
  const bool has_control = std::ranges::any_of(
      head.substr(0, 2048), [](char c) { return static_cast<unsigned char>(c) < '\t'; });
  return (has_control && has_audio_signature(head)) || !detect_encoding(head);
}

Recording::Recording(const std::filesystem::path& path, InputFile& file, Warn warn,
                     std::optional<double> wanted_s)
    : name_(file.name()), warn_(std::move(warn)) {
  const auto check_stated = [&](double seconds) {
    check_length(std::min(seconds, wanted_s.value_or(seconds)));
  };
  std::error_code ignored;
  if (path != "-" && std::filesystem::is_regular_file(path, ignored)) {
    descriptor_ = open_file(path, O_RDONLY);
    if (!descriptor_) fail_on_file(name_, "open", errno);
  } else {
    check_stated(stated_seconds(file.head()).value_or(0));
    descriptor_ = copy_to_scratch_file(file);
  }

  rewind();
  if (rate_hz() < limits::min_rate_hz || rate_hz() > limits::max_rate_hz) {
    throw Error(formatted("{}: the sample rate of {} Hz is outside the limits of {} to {}", name_,
                          rate_hz(), limits::min_rate_hz, limits::max_rate_hz));
  }
  if (stated_frames() < INT64_MAX) check_stated(static_cast<double>(stated_frames()) / rate_hz());
}

// Opening anew works for every format; seeking does not.
void Recording::rewind() {
  decoder_.reset();
  ::lseek(descriptor_.number(), 0, SEEK_SET);
  const auto open =
      holds_mpeg(head_after_tags(descriptor_.number())) ? open_with_mpg123 : open_with_sndfile;
  decoder_ = open(name_, descriptor_.number());
  facts_ = decoder_->facts();
  position_ = 0;
  interleaved_.resize(std::max<std::size_t>(block_samples, facts_.channels));
}

std::size_t Recording::read(std::span<float> samples) {
  const int channels = facts_.channels;
  std::size_t done = 0;
  while (done < samples.size()) {
    const std::size_t wanted = std::min((samples.size() - done) * channels, interleaved_.size());
    const std::int64_t count = decoder_->read(std::span(interleaved_).first(wanted));
    if (count == 0) {
      check_ending();
      break;
    }
    for (std::int64_t i = 0; i < count; ++i) {
      const float* frame = &interleaved_[i * channels];
      const float mean =
          std::accumulate(frame, frame + channels, 0.0F) / static_cast<float>(channels);
      if (!(std::abs(mean) <= limits::max_length)) {
        throw Error(formatted("{}: sample {} is not finite, or past the limit of {:g}", name_,
                              position_ + i, limits::max_length));
      }
      samples[done++] = mean;
    }
    position_ += count;
    check_length(static_cast<double>(position_) / rate_hz());
  }
  return done;
}

void Recording::check_length(double seconds) const {
  if (seconds <= limits::max_recording_seconds) return;
  throw Error(formatted("{}: the recording is past the limit of {} s", name_,
                        limits::max_recording_seconds));
}

void Recording::check_ending() {
  if (std::exchange(ending_checked_, true) || !decoder_->ended_early()) return;
  warn_(formatted("{}: the recording is cut off or damaged; it is read up to {:.2f} s", name_,
                  static_cast<double>(position_) / rate_hz()));
}

}  // namespace beatsynth

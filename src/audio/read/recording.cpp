#include "audio/read/recording.hpp"

#include <algorithm>
#include <cmath>

#include "audio/read/containers.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/text/encoding.hpp"

namespace beatsynth {
namespace {

constexpr std::int64_t skipped_block_frames = 1 << 15;

void check_length(const std::string& name, double seconds) {
  if (seconds <= limits::max_recording_seconds) return;
  throw Error(formatted("{}: the recording is past the limit of {} s", name,
                        limits::max_recording_seconds));
}

// Copies the file to `scratch` until `enough` bytes are copied, or the file ends.
void copy_blocks(InputFile& file, const Descriptor& scratch, std::int64_t enough) {
  while (enough > 0) {
    const std::string_view block = file.read();
    if (block.empty()) return;
    const int error = write_all(scratch.number(), block);
    if (error != 0) fail_on_file(file.name(), "copy to a temporary file", error);
    enough -= std::ssize(block);
  }
}

Descriptor open_seekable(InputFile& file, double wanted_s) {
  if (Descriptor again = file.reopen()) return again;

  check_length(file.name(), std::min(stated_seconds(file.head()).value_or(0), wanted_s));
  file.limit_to(limits::max_piped_recording_bytes);
  Descriptor scratch = open_scratch_file();
  if (!has_audio_signature(file.head())) {
    // Check the start first, or an endless stream would be copied before it could be refused.
    copy_blocks(file, scratch, 2 * limits::max_padding_bytes);
    FileView start(scratch.number());
    if (!find_padded_mpeg(start))
      throw Error(file.name() + ": this is not text, MIDI or a recording in a common format");
  }
  copy_blocks(file, scratch, INT64_MAX);
  return scratch;
}

}  // namespace

void refuse_recording(const std::string& name, std::string_view reason) {
  throw Error(
      formatted("{}: this is not text, MIDI or a recording that can be read: {}", name, reason));
}

bool may_be_recording(std::string_view head) {
  const bool has_control = std::ranges::any_of(
      head.substr(0, 2048), [](char c) { return static_cast<unsigned char>(c) < '\t'; });
  return (has_control && has_audio_signature(head)) || !detect_encoding(head);
}

Recording::Recording(InputFile& file, Warn warn, std::optional<double> wanted_s)
    : name_(file.name()),
      warn_(std::move(warn)),
      descriptor_(open_seekable(file, wanted_s.value_or(INFINITY))),
      view_(descriptor_.number()) {
  std::unique_ptr<Decoder> first = find_contents();
  rate_hz_ = first->facts().rate_hz;
  channels_ = first->facts().channels;
  const double seconds = stated_length_s(first->facts());
  if (std::isfinite(seconds)) check_length(name_, std::min(seconds, wanted_s.value_or(seconds)));
  stated_frames_ = seconds * rate_hz_ < 0x1p62 ? std::llround(seconds * rate_hz_) : INT64_MAX;
  stream_ = std::make_unique<MonoStream>(std::move(first), rate_hz_);
  next_stream_ = 1;
}

// Opening anew works for every format; seeking does not.
void Recording::rewind(std::optional<int> only) {
  only_ = only;
  next_stream_ = 0;
  position_ = 0;
  skipped_ = 0;
  next_stream();
}

std::size_t Recording::read(std::span<float> samples) {
  std::size_t done = 0;
  while (stream_) {
    done += stream_->read(samples.subspan(done));
    if (done == samples.size()) break;
    contents_.is_damaged = contents_.is_damaged || stream_->ended_early();
    next_stream();
  }

  const auto* const wild = std::find_if(samples.data(), samples.data() + done, [](float sample) {
    return !(std::abs(sample) <= limits::max_length);
  });
  if (wild != samples.data() + done) {
    throw Error(formatted("{}: sample {} is not finite, or past the limit of {:g}", name_,
                          position_ + (wild - samples.data()), limits::max_length));
  }
  position_ += static_cast<std::int64_t>(done);
  const double seconds = static_cast<double>(position_) / rate_hz_;
  check_length(name_, static_cast<double>(position_ - skipped_) / rate_hz_);
  if (!stream_ && contents_.is_damaged && !std::exchange(has_warned_, true)) {
    warn_(formatted("{}: the recording is cut off or damaged; {:.2f} s of it are read", name_,
                    seconds));
  }
  return done;
}

std::optional<std::vector<std::vector<float>>> Recording::read_channels(std::int64_t most_frames,
                                                                        std::int64_t first,
                                                                        std::int64_t end) {
  constexpr std::int64_t block = 1 << 16;
  const bool mixes = channels_ > 2;
  std::vector<std::vector<float>> all(mixes ? 1 : channels_);
  for (int channel = 0; channel < std::ssize(all); ++channel) {
    rewind(mixes ? std::nullopt : std::optional(channel));
    skip(first);
    std::vector<float>& samples = all[channel];
    for (std::size_t count = block; count == block;) {
      const std::int64_t done = std::ssize(samples);
      samples.resize(done + std::min(block, end - first - done));
      count = read(std::span(samples).subspan(done));
      samples.resize(done + count);
      if (std::ssize(samples) > most_frames) return std::nullopt;
    }
    samples.resize(all.front().size());
    samples.shrink_to_fit();
  }
  return all;
}

std::int64_t Recording::skip(std::int64_t frames) {
  if (frames > 0 && stream_ && stream_->seek(frames)) position_ = frames;
  std::vector<float> block(std::min(frames - position_, skipped_block_frames));
  for (skipped_ = position_; stream_ && position_ < frames; skipped_ = position_)
    read(std::span(block).first(std::min<std::int64_t>(frames - position_, std::ssize(block))));
  return position_;
}

std::unique_ptr<Decoder> Recording::open(const Stream& stream) {
  std::unique_ptr<Decoder> decoder;
  if (stream.library == Library::ffmpeg) {
    decoder = open_with_ffmpeg(name_, descriptor_.number(), stream);
  } else {
    const auto open_with = stream.library == Library::mpg123 ? open_with_mpg123 : open_with_sndfile;
    decoder = open_with(name_, {view_, stream});
  }
  const int own_hz = decoder->facts().rate_hz;
  if (own_hz < limits::min_rate_hz || own_hz > limits::max_rate_hz) {
    throw Error(formatted("{}: the sample rate of {} Hz is outside the limits of {} to {}", name_,
                          own_hz, limits::min_rate_hz, limits::max_rate_hz));
  }
  return decoder;
}

std::unique_ptr<Decoder> Recording::try_to_open(const Stream& stream) {
  try {
    return open(stream);
  } catch (const DecoderFailure&) {
    throw;
  } catch (const Error&) {
    contents_.is_damaged = true;
    return nullptr;
  }
}

std::unique_ptr<Decoder> Recording::find_contents() {
  std::optional<Contents> known = find_streams(view_);
  if (!known) {
    contents_ = {{{0, view_.size()}}};
    try {
      return open(contents_.streams.front());  // libsndfile knows many rarer formats.
    } catch (const Error&) {
      known = find_padded_mpeg(view_);
      if (!known) throw;
    }
  }
  contents_ = std::move(*known);
  try {
    return open_first_stream();
  } catch (const DecoderFailure&) {
    throw;
  } catch (const Error&) {
    if (!contents_.is_damaged) throw;
    throw Error(name_ + ": the recording is cut off or damaged before its sound starts");
  }
}

std::unique_ptr<Decoder> Recording::open_first_stream() {
  try {
    return open(contents_.streams.front());
  } catch (const Error&) {
    if (contents_.fallback_demuxer.empty()) throw;
  }
  contents_.streams = {
      {.end = view_.size(), .library = Library::ffmpeg, .demuxer = contents_.fallback_demuxer}};
  return open(contents_.streams.front());
}

double Recording::stated_length_s(const Decoder::Facts& first) {
  const auto seconds_of = [](const Decoder::Facts& facts) {
    return facts.stated_frames == INT64_MAX
               ? HUGE_VAL
               : static_cast<double>(facts.stated_frames) / facts.rate_hz;
  };
  double seconds = contents_.streams.front().seconds.value_or(seconds_of(first));
  for (const Stream& stream : std::span(contents_.streams).subspan(1)) {
    if (stream.seconds) {
      seconds += *stream.seconds;
    } else if (const auto decoder = try_to_open(stream)) {
      seconds += seconds_of(decoder->facts());
    }
  }
  return seconds;
}

void Recording::next_stream() {
  stream_.reset();
  while (!stream_ && next_stream_ < contents_.streams.size()) {
    if (auto decoder = try_to_open(contents_.streams[next_stream_++]))
      stream_ = std::make_unique<MonoStream>(std::move(decoder), rate_hz_, only_);
  }
}

}  // namespace beatsynth

#include "audio/write/audio_file.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

#include "audio/lossy/lossy_encoder.hpp"
#include "audio/write/encoder.hpp"
#include "audio/write/passes.hpp"
#include "base/callbacks.hpp"
#include "base/format.hpp"

namespace beatsynth {
namespace {

// A louder click gets a warning, unless the codec's noise is as loud on either side of it.
constexpr double audible_click_db = -50;
constexpr double audible_vorbis_click_db = -45;

template <class Sample>
void encode_as(Encoder& encoder, const Sound& sound, double factor, const AudioOptions& options,
               const Progress& progress) {
  render_sound<Sample>(sound, factor, options.repeats, options.threads, progress,
                       [&](std::span<const Sample> samples) { encoder.write(samples); });
}

// Reads any frames of the file, in which the loop may stand several times.
Sound::Reader file_reader(const Sound& sound, double factor) {
  return [&sound, factor, read = sound.reader()](std::int64_t first, std::span<float> samples) {
    const std::int64_t intro = sound.intro_frames();
    const std::int64_t frames = sound.timing().frames;
    if (first >= frames) first = intro + (first - intro) % (frames - intro);
    for (; !samples.empty(); first = intro) {
      const auto piece =
          samples.first(std::min(std::ssize(samples), (frames - first) * sound.channels()));
      read(first, piece);
      quantize(piece, factor, piece.data());
      samples = samples.subspan(piece.size());
    }
  };
}

// It differs from file to file, so that files can be joined, but not from run to run.
std::uint32_t serial_of(const std::filesystem::path& path, std::int64_t frames, double factor) {
  std::uint64_t hash = std::bit_cast<std::uint64_t>(factor) + frames;
  for (const char letter : path.filename().string())
    hash = (hash ^ static_cast<unsigned char>(letter)) * 0x100000001B3;
  return static_cast<std::uint32_t>(hash ^ hash >> 32);
}

}  // namespace

void AudioFile::write(const Sound& sound, double factor, const Progress& progress,
                      LoudnessMeter* meter) {
  Output::Target& target = output_.target();
  if (format_.open_codec != nullptr) {
    encode_lossy(fresh_sink(), sound, factor, progress, meter);
  } else if (target.stream && format_.is_wav) {
    if (is_written_) throw Error(target.name + ": a stream cannot be written again, more softly");
    std::string unsent = Encoder::final_header(target.name, format_);
    encode(stream_sink(target.stream.number(), unsent), sound, factor, progress);
    output_.write(unsent);
  } else {
    encode(fresh_sink(), sound, factor, progress);
  }
  is_written_ = true;
}

void AudioFile::flush() {
  if (std::optional<AtomicFile>& file = output_.target().file) file->flush_and_evict();
}

void AudioFile::finish(const Warn& warn) {
  Output::Target& target = output_.target();
  if (scratch_) {
    const std::int64_t bytes = FileView(scratch_.number()).size();
    check(copy_bytes(scratch_.number(), 0, bytes, target.stream.number()));
  }
  const double limit_db =
      format_.open_codec == open_vorbis ? audible_vorbis_click_db : audible_click_db;
  if (click_stands_out_ && click_ > amplitude_of_db(limit_db)) {
    warn(
        formatted("{}: {} leaves a click of {:.0f} dBFS at the seam; a higher quality lessens it, "
                  "and WAV and FLAC have none",
                  target.name, format_.name, db_of_amplitude(click_)));
  }
}

void AudioFile::encode(Sink sink, const Sound& sound, double factor,
                       const Progress& progress) const {
  Encoder encoder(output_.target().name, format_, std::move(sink));
  if (format_.samples == SampleFormat::pcm16)
    encode_as<std::int16_t>(encoder, sound, factor, options_, progress);
  if (format_.samples == SampleFormat::pcm24)
    encode_as<std::int32_t>(encoder, sound, factor, options_, progress);
  if (format_.samples == SampleFormat::float32)
    encode_as<float>(encoder, sound, factor, options_, progress);
  encoder.finish();
}

void AudioFile::encode_lossy(Sink sink, const Sound& sound, double factor, const Progress& progress,
                             LoudnessMeter* meter) {
  const std::unique_ptr<Codec> codec = format_.open_codec(
      {.timing = {format_.frames, format_.rate_hz},
       .channels = format_.channels,
       .quality = options_.quality,
       .starts_at_seam = format_.loop && format_.loop->first_frame == 0,
       .tags = format_.tags,
       .serial = serial_of(output_.target().path, format_.frames, factor)},
      [&](std::int64_t offset, std::string_view bytes) { check(sink(offset, bytes)); });
  const std::unique_ptr<Sound> kept =
      kept_for_repeats(sound, options_.repeats, options_.threads, part_of(progress, 0, 0));
  const auto make_reader = [&] { return file_reader(kept ? *kept : sound, factor); };
  LoopedSignal signal{make_reader(), format_.frames, format_.channels, format_.loop};
  LossyEncoder::Monitor monitor;
  decoded_peak_ = 0;
  if (decodes_ || meter != nullptr) {
    monitor = [this, meter](std::span<const float> samples) {
      for (const float sample : samples) decoded_peak_ = std::max(decoded_peak_, std::abs(sample));
      if (meter != nullptr) meter->add(samples);
    };
  }

  const Click click = LossyEncoder(*codec, signal, options_.threads, monitor)
                          .encode(make_reader, progress)
                          .value_or(Click{});
  click_ = click.at_seam;
  click_stands_out_ = click.at_seam > click.beside_seam;
}

Sink AudioFile::fresh_sink() {
  Output::Target& target = output_.target();
  if (target.stream) {
    scratch_ = open_scratch_file();
    return file_sink(scratch_.number());
  }
  if (!target.file) {
    target.memory.clear();
    return memory_sink(target.memory);
  }
  if (is_written_) check(empty_file(target.file->descriptor()));
  if (format_.is_wav) reserve_bytes(target.file->descriptor(), format_.bytes());
  return file_sink(target.file->descriptor());
}

void AudioFile::check(int error) const {
  if (error != 0) fail_on_file(output_.target().name, "write", error);
}

}  // namespace beatsynth

#include "audio/writer.hpp"

#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <mutex>

#include "audio/encoder.hpp"
#include "audio/turnstile.hpp"
#include "core/buffer.hpp"
#include "core/parallel.hpp"
#include "core/warn.hpp"
#include "simd/dispatch.hpp"

namespace beatsynth {
namespace {

constexpr double default_peak = 30000.0 / 32768;
// Far above the smallest float, so that scaling stays finite and precise.
constexpr float silence = 1e-25F;

// A thread takes a chunk at a time, and renders it in pieces that stay in the cache.
constexpr std::int64_t piece_frames = 8192;
constexpr std::int64_t chunk_frames_per_seek_frame = 16;
constexpr std::int64_t min_seek_frames = piece_frames / 2;
// A host's own Sound may name any cost, and each thread holds a chunk in memory.
constexpr std::int64_t max_seek_frames = 1 << 20;
constexpr std::int64_t min_chunks_per_thread = 4;

void quantize(std::span<const float> samples, double gain, std::int16_t* out) {
  best_kernels().quantize_16(samples.data(), samples.size(), static_cast<float>(gain * 0x1p15),
                             out);
}

void quantize(std::span<const float> samples, double gain, std::int32_t* out) {
  constexpr double full_scale = 0x1p23;
  for (const float sample : samples) {
    const double value = std::clamp(sample * gain * full_scale, -full_scale, full_scale - 1);
    *out++ = static_cast<std::int32_t>(std::rint(value)) * 256;
  }
}

void quantize(std::span<const float> samples, double gain, float* out) {
  for (const float sample : samples) *out++ = static_cast<float>(sample * gain);
}

class Writer {
 public:
  Writer(const OutputFile& file, const Sound& sound, const AudioOptions& options)
      : file_(file),
        sound_(sound),
        options_(options),
        frames_(sound.timing().frames),
        chunk_frames_(chunk_frames_per_seek_frame *
                      std::clamp(sound.seek_cost_frames(), min_seek_frames, max_seek_frames)),
        chunks_((frames_ + chunk_frames_ - 1) / chunk_frames_) {}

  /// The factor that brings the largest sample to the wanted level.
  double find_gain() {
    float peak = 0;
    std::mutex mutex;
    run_tasks(chunks_, threads_for(chunks_), [&]() -> Worker {
      return [&, renderer = std::make_shared<ChunkRenderer>(*this)](std::int64_t chunk) {
        float largest = 0;
        renderer->render(chunk, [&](std::int64_t /*offset*/, std::span<const float> piece) {
          const float found = best_kernels().peak(piece.data(), piece.size());
          if (!std::isfinite(found)) throw Error("the sound has samples that are not finite");
          largest = std::max(largest, found);
        });
        const std::scoped_lock lock(mutex);
        peak = std::max(peak, largest);
        file_.require_reader();
        count_work(peak_pass_share);
      };
    });
    if (peak < silence) throw Error("the sound is silent: its cosines are zero or cancel");
    return (options_.peak_dbfs ? std::pow(10.0, *options_.peak_dbfs / 20) : default_peak) / peak;
  }

  void encode(Encoder& encoder, SampleFormat format, double gain) {
    if (format == SampleFormat::pcm16) encode_as<std::int16_t>(encoder, gain);
    if (format == SampleFormat::pcm24) encode_as<std::int32_t>(encoder, gain);
    if (format == SampleFormat::float32) encode_as<float>(encoder, gain);
    encoder.finish();
  }

 private:
  // The time of a chunk in the first pass, against one that is also encoded.
  static constexpr double peak_pass_share = 0.3;

  class ChunkRenderer {
   public:
    explicit ChunkRenderer(const Writer& writer) : writer_(writer), read_(writer.sound_.reader()) {}

    /// Calls take(offset in the chunk, samples) for each piece.
    template <class Take>
    void render(std::int64_t chunk, Take take) {
      const std::int64_t frames = writer_.frames_of(chunk);
      for (std::int64_t offset = 0; offset < frames; offset += piece_frames) {
        const auto piece = buffer_.span().first(std::min(piece_frames, frames - offset));
        read_(chunk * writer_.chunk_frames_ + offset, piece);
        take(offset, piece);
      }
    }

   private:
    const Writer& writer_;
    Sound::Reader read_;
    Buffer<float> buffer_{piece_frames};
  };

  template <class Sample>
  void encode_as(Encoder& encoder, double gain) {
    const std::int64_t tasks = chunks_ * options_.repeats;
    Turnstile turnstile;
    run_tasks(tasks, threads_for(tasks), [&]() -> Worker {
      const auto samples = std::make_shared<Buffer<Sample>>(chunk_frames_);
      return [&, samples, renderer = std::make_shared<ChunkRenderer>(*this)](std::int64_t task) {
        const std::int64_t chunk = task % chunks_;
        const auto prepare = [&] {
          renderer->render(chunk, [&](std::int64_t offset, std::span<const float> piece) {
            quantize(piece, gain, samples->data() + offset);
          });
        };
        turnstile.pass(task, prepare, [&] {
          encoder.write(std::span<const Sample>(samples->data(), frames_of(chunk)));
          count_work(1);
        });
      };
    });
  }

  [[nodiscard]] std::int64_t frames_of(std::int64_t chunk) const {
    return std::min(chunk_frames_, frames_ - chunk * chunk_frames_);
  }

  [[nodiscard]] int threads_for(std::int64_t tasks) const {
    return thread_count(options_.threads, tasks / min_chunks_per_thread);
  }

  void count_work(double chunks) {
    chunks_done_ += chunks;
    const double passes = peak_pass_share + static_cast<double>(options_.repeats);
    if (options_.progress) {
      options_.progress(std::min(1.0, chunks_done_ / (passes * static_cast<double>(chunks_))));
    }
  }

  const OutputFile& file_;
  const Sound& sound_;
  const AudioOptions& options_;
  std::int64_t frames_;
  std::int64_t chunk_frames_;
  std::int64_t chunks_;
  double chunks_done_ = 0;
};

}  // namespace

void write_sound(const OutputFile& file, const AudioFormat& format, const Sound& sound,
                 const AudioOptions& options) {
  Writer writer(file, sound, options);
  const double gain = writer.find_gain();
  const auto encode_into = [&](Sink sink) {
    Encoder encoder(file.name(), format, std::move(sink));
    writer.encode(encoder, format.samples, gain);
  };

  if (!file.is_stream()) {
    encode_into(file_sink(file.descriptor()));
  } else if (format.is_wav) {
    std::string unsent = Encoder::final_header(file.name(), format);
    encode_into(stream_sink(file.descriptor(), unsent));
    file.write(unsent);
  } else {
    // Other formats go back to mend their headers with what only the encoding shows.
    const Descriptor scratch = open_scratch_file();
    encode_into(file_sink(scratch.number()));
    const off_t bytes = ::lseek(scratch.number(), 0, SEEK_END);
    if (const int error = copy_bytes(scratch.number(), 0, bytes, file.descriptor()))
      fail_on_file(file.name(), "write", error);
  }
}

void write_audio(const std::filesystem::path& path, const Sound& sound, const AudioOptions& options,
                 const Warn& warn) {
  const AudioFormat format = choose_format(path, sound, options, or_ignore(warn));
  OutputFile file(path);
  write_sound(file, format, sound, options);
  file.commit();
}

}  // namespace beatsynth

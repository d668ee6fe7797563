#include "audio/writer.hpp"

#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cmath>

#include "audio/encoder.hpp"
#include "audio/quantize.hpp"
#include "audio/turnstile.hpp"
#include "core/buffer.hpp"
#include "core/parallel.hpp"
#include "core/progress_meter.hpp"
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
// One thread writes at a time, so more would add their memory and no speed.
constexpr std::int64_t max_automatic_threads = 24;
// A sound of up to this size is rendered once for all its repeats.
constexpr std::size_t max_kept_bytes = 64 << 20;
// About the time that finding the peak takes, against writing the sound once.
constexpr double peak_pass_share = 0.3;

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

  double find_gain(const Progress& progress) {
    std::atomic<float> peak = 0;
    ProgressMeter meter(progress, static_cast<double>(chunks_));
    // Backward, so that what the sound has worked out last is what the writing needs first.
    run_tasks(chunks_, threads_for(chunks_), [&]() -> Worker {
      return [&, find = peak_finder()](std::int64_t task) {
        const std::int64_t chunk = chunks_ - 1 - task;
        float known = peak;
        const float found = find(chunk * chunk_frames_, frames_of(chunk), known);
        if (!std::isfinite(found)) throw Error("the sound has samples that are not finite");
        while (found > known && !peak.compare_exchange_weak(known, found)) {
        }
        file_.require_reader();
        meter.add(1);
      };
    });
    if (peak < silence) throw Error("the sound is silent: its cosines are zero or cancel");
    return (options_.peak_dbfs ? std::pow(10.0, *options_.peak_dbfs / 20) : default_peak) / peak;
  }

  void encode(Encoder& encoder, SampleFormat format, double gain, const Progress& progress) {
    if (format == SampleFormat::pcm16) encode_as<std::int16_t>(encoder, gain, progress);
    if (format == SampleFormat::pcm24) encode_as<std::int32_t>(encoder, gain, progress);
    if (format == SampleFormat::float32) encode_as<float>(encoder, gain, progress);
    encoder.finish();
  }

 private:
  class PieceReader {
   public:
    explicit PieceReader(const Sound& sound) : read_(sound.reader()) {}

    /// Calls take(offset from `first`, samples) for each piece.
    template <class Take>
    void read(std::int64_t first, std::int64_t count, Take take) {
      for (std::int64_t offset = 0; offset < count; offset += piece_frames) {
        const auto piece = buffer_.span().first(std::min(piece_frames, count - offset));
        read_(first + offset, piece);
        take(offset, piece);
      }
    }

   private:
    Sound::Reader read_;
    Buffer<float> buffer_{piece_frames};
  };

  [[nodiscard]] Sound::PeakFinder peak_finder() const {
    if (Sound::PeakFinder own = sound_.peak_finder()) return own;
    return [reader = std::make_shared<PieceReader>(sound_)](std::int64_t first, std::int64_t count,
                                                            float known) {
      reader->read(first, count, [&](std::int64_t /*offset*/, std::span<const float> piece) {
        const float found = best_kernels().peak(piece.data(), piece.size());
        if (found > known || std::isnan(found)) known = found;
      });
      return known;
    };
  }

  template <class Sample>
  void encode_as(Encoder& encoder, double gain, const Progress& progress) {
    const std::int64_t tasks = chunks_ * options_.repeats;
    ProgressMeter meter(progress, static_cast<double>(tasks));
    const bool keeps = options_.repeats > 1 && frames_ * sizeof(Sample) <= max_kept_bytes;
    const Buffer<Sample> kept(keeps ? frames_ : 0);
    const auto write = [&](const Sample* samples, std::int64_t chunk) {
      encoder.write(std::span<const Sample>(samples, frames_of(chunk)));
      meter.add(1);
    };

    const std::int64_t rendered = keeps ? chunks_ : tasks;
    Turnstile turnstile;
    run_tasks(rendered, threads_for(rendered), [&]() -> Worker {
      const auto own = std::make_shared<Buffer<Sample>>(keeps ? 0 : chunk_frames_);
      return [&, own, reader = std::make_shared<PieceReader>(sound_)](std::int64_t task) {
        const std::int64_t chunk = task % chunks_;
        Sample* const samples = keeps ? &kept[chunk * chunk_frames_] : own->data();
        const auto prepare = [&] {
          reader->read(chunk * chunk_frames_, frames_of(chunk),
                       [&](std::int64_t offset, std::span<const float> piece) {
                         quantize(piece, gain, samples + offset);
                       });
        };
        turnstile.pass(task, prepare, [&] { write(samples, chunk); });
      };
    });
    for (std::int64_t task = rendered; task < tasks; ++task)
      write(&kept[task % chunks_ * chunk_frames_], task % chunks_);
  }

  [[nodiscard]] std::int64_t frames_of(std::int64_t chunk) const {
    return std::min(chunk_frames_, frames_ - chunk * chunk_frames_);
  }

  [[nodiscard]] int threads_for(std::int64_t tasks) const {
    const std::int64_t useful = tasks / min_chunks_per_thread;
    return thread_count(options_.threads,
                        options_.threads == 0 ? std::min(useful, max_automatic_threads) : useful);
  }

  const OutputFile& file_;
  const Sound& sound_;
  const AudioOptions& options_;
  std::int64_t frames_;
  std::int64_t chunk_frames_;
  std::int64_t chunks_;
};

}  // namespace

double find_gain(const OutputFile& file, const Sound& sound, const AudioOptions& options,
                 const Progress& progress) {
  return Writer(file, sound, options).find_gain(progress);
}

void write_sound(const OutputFile& file, const AudioFormat& format, const Sound& sound, double gain,
                 const AudioOptions& options, const Progress& progress) {
  const auto encode_into = [&](Sink sink) {
    Encoder encoder(file.name(), format, std::move(sink));
    Writer(file, sound, options).encode(encoder, format.samples, gain, progress);
  };

  if (!file.is_stream()) {
    if (format.is_wav)
      reserve_bytes(file.descriptor(), format.frames * bytes_per_sample(format.samples));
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
  const double peak_share =
      peak_pass_share / (peak_pass_share + static_cast<double>(options.repeats));
  const double gain = find_gain(file, sound, options, part_of(options.progress, 0, peak_share));
  write_sound(file, format, sound, gain, options, part_of(options.progress, peak_share, 1));
  file.commit();
}

}  // namespace beatsynth

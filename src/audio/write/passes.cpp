#include "audio/write/passes.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>

#include "base/buffer.hpp"
#include "base/callbacks.hpp"
#include "base/format.hpp"
#include "base/parallel.hpp"
#include "dsp/kernels/dispatch.hpp"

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

class Passes {
 public:
  Passes(const Sound& sound, const AudioOptions& options)
      : sound_(sound),
        options_(options),
        channels_(sound.channels()),
        frames_(sound.timing().frames),
        chunk_frames_(chunk_frames_per_seek_frame *
                      std::clamp(sound.seek_cost_frames(), min_seek_frames, max_seek_frames)),
        chunks_((frames_ + chunk_frames_ - 1) / chunk_frames_) {}

  float find_peak(const Output::Target* file, const Progress& progress) {
    std::atomic<float> peak = 0;
    ProgressMeter meter(progress, static_cast<double>(chunks_));
    // Go backward, so that what the sound has cached last is what the writing needs first.
    run_tasks(chunks_, threads_for(chunks_), [&]() -> Worker {
      return [&, find = peak_finder()](std::int64_t task) {
        const std::int64_t chunk = chunks_ - 1 - task;
        float known = peak;
        const float found = find(chunk * chunk_frames_, frames_of(chunk), known);
        if (!std::isfinite(found)) throw Error("the sound has samples that are not finite");
        while (found > known && !peak.compare_exchange_weak(known, found)) {
        }
        if (file != nullptr) file->require_reader();
        meter.add(1);
      };
    });
    return peak;
  }

  template <class Sample>
  void encode_as(Encoder& encoder, double gain, const Progress& progress) {
    const std::int64_t tasks = chunks_ * options_.repeats;
    ProgressMeter meter(progress, static_cast<double>(tasks));
    const bool keeps =
        options_.repeats > 1 && channels_ * frames_ * sizeof(Sample) <= max_kept_bytes;
    const Buffer<Sample> kept(keeps ? channels_ * frames_ : 0);
    const std::int64_t chunk_samples = channels_ * chunk_frames_;
    const auto write = [&](const Sample* samples, std::int64_t chunk) {
      encoder.write(std::span<const Sample>(samples, channels_ * frames_of(chunk)));
      meter.add(1);
    };

    const std::int64_t rendered = keeps ? chunks_ : tasks;
    OrderedCommit commits;
    run_tasks(rendered, threads_for(rendered), [&]() -> Worker {
      const auto own = std::make_shared<Buffer<Sample>>(keeps ? 0 : chunk_samples);
      return [&, own, reader = std::make_shared<PieceReader>(sound_)](std::int64_t task) {
        const std::int64_t chunk = task % chunks_;
        Sample* const samples = keeps ? &kept[chunk * chunk_samples] : own->data();
        const auto prepare = [&] {
          reader->read(chunk * chunk_frames_, frames_of(chunk),
                       [&](std::int64_t offset, std::span<const float> piece) {
                         quantize(piece, gain, samples + offset);
                       });
        };
        commits.run(task, prepare, [&] { write(samples, chunk); });
      };
    });
    for (std::int64_t task = rendered; task < tasks; ++task)
      write(&kept[task % chunks_ * chunk_samples], task % chunks_);
  }

 private:
  class PieceReader {
   public:
    explicit PieceReader(const Sound& sound) : read_(sound.reader()), channels_(sound.channels()) {}

    /// Calls take(the samples before it, its samples) for each piece.
    template <class Take>
    void read(std::int64_t first, std::int64_t count, Take take) {
      for (std::int64_t offset = 0; offset < count; offset += piece_frames) {
        const auto piece = buffer_.span().first(channels_ * std::min(piece_frames, count - offset));
        read_(first + offset, piece);
        take(channels_ * offset, piece);
      }
    }

   private:
    Sound::Reader read_;
    std::int64_t channels_;
    Buffer<float> buffer_{static_cast<std::size_t>(channels_ * piece_frames)};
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

  [[nodiscard]] std::int64_t frames_of(std::int64_t chunk) const {
    return std::min(chunk_frames_, frames_ - chunk * chunk_frames_);
  }

  [[nodiscard]] int threads_for(std::int64_t tasks) const {
    const std::int64_t useful = tasks / min_chunks_per_thread;
    return thread_count(options_.threads,
                        options_.threads == 0 ? std::min(useful, max_automatic_threads) : useful);
  }

  const Sound& sound_;
  const AudioOptions& options_;
  std::int64_t channels_;
  std::int64_t frames_;
  std::int64_t chunk_frames_;
  std::int64_t chunks_;
};

}  // namespace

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

double find_factor(const Output::Target* file, const Sound& sound, const AudioOptions& options,
                   const Progress& progress) {
  const float peak = Passes(sound, options).find_peak(file, progress);
  if (const Gain* gain = std::get_if<Gain>(&options.level)) {
    const double factor = factor_of(*gain, sound);
    if (factor * peak <= 1 || options.sample_format == SampleFormat::float32) return factor;
    throw Error(formatted("a gain of {:g} dB would clip; {:.2f} dB fits", gain->db,
                          std::floor(100 * gain_of(1.0 / peak, sound).db) / 100));
  }

  if (peak < silence) throw Error("the sound is silent: its cosines are zero or cancel");
  const std::optional<double> dbfs = peak_level_dbfs(options);
  return (dbfs ? amplitude_of_db(*dbfs) : default_peak) / peak;
}

void encode_sound(Encoder& encoder, SampleFormat format, const Sound& sound, double gain,
                  const AudioOptions& options, const Progress& progress) {
  Passes passes(sound, options);
  if (format == SampleFormat::pcm16) passes.encode_as<std::int16_t>(encoder, gain, progress);
  if (format == SampleFormat::pcm24) passes.encode_as<std::int32_t>(encoder, gain, progress);
  if (format == SampleFormat::float32) passes.encode_as<float>(encoder, gain, progress);
  encoder.finish();
}

}  // namespace beatsynth

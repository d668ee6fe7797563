#include "audio/write/passes.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>

#include "base/buffer.hpp"
#include "base/callbacks.hpp"
#include "base/parallel.hpp"
#include "dsp/kernels/dispatch.hpp"

namespace beatsynth {
namespace {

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

void raise_peak(std::atomic<float>& peak, float found) {
  if (!std::isfinite(found)) throw Error("the sound has samples that are not finite");
  for (float known = peak; found > known && !peak.compare_exchange_weak(known, found);) {
  }
}

class Passes {
 public:
  /// They go over the frames from `first_frame` up to `end_frame`.
  Passes(const Sound& sound, int threads, std::int64_t first_frame, std::int64_t end_frame)
      : sound_(sound),
        threads_(threads),
        channels_(sound.channels()),
        first_frame_(first_frame),
        frames_(end_frame - first_frame),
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
        raise_peak(peak, find(start_of(chunk), frames_of(chunk), peak));
        if (file != nullptr) file->require_reader();
        meter.add(1);
      };
    });
    return peak;
  }

  template <class Sample>
  void render(double gain, std::int64_t repeats, const Progress& progress,
              const SampleWriter<Sample>& writer) {
    const std::int64_t tasks = chunks_ * repeats;
    ProgressMeter meter(progress, static_cast<double>(tasks));
    const bool keeps = repeats > 1 && channels_ * frames_ * sizeof(Sample) <= max_kept_bytes;
    const Buffer<Sample> kept(keeps ? channels_ * frames_ : 0);
    const std::int64_t chunk_samples = channels_ * chunk_frames_;
    const auto write = [&](const Sample* samples, std::int64_t chunk) {
      writer(std::span<const Sample>(samples, channels_ * frames_of(chunk)));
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
          for (std::int64_t offset = 0; offset < frames_of(chunk); offset += piece_frames)
            quantize(reader->read(start_of(chunk) + offset, frames_of(chunk) - offset), gain,
                     samples + channels_ * offset);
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

    /// Up to piece_frames of those frames. They last until the next call.
    std::span<const float> read(std::int64_t first, std::int64_t count) {
      const auto piece = buffer_.span().first(channels_ * std::min(piece_frames, count));
      read_(first, piece);
      return piece;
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
      // The pieces go backward as the chunks do, so that a sound never returns to a place it left.
      for (std::int64_t offset = (count - 1) / piece_frames * piece_frames; offset >= 0;
           offset -= piece_frames) {
        const std::span<const float> piece = reader->read(first + offset, count - offset);
        const float found = best_kernels().peak(piece.data(), piece.size());
        if (found > known || std::isnan(found)) known = found;
      }
      return known;
    };
  }

  [[nodiscard]] std::int64_t start_of(std::int64_t chunk) const {
    return first_frame_ + chunk * chunk_frames_;
  }

  [[nodiscard]] std::int64_t frames_of(std::int64_t chunk) const {
    return std::min(chunk_frames_, frames_ - chunk * chunk_frames_);
  }

  [[nodiscard]] int threads_for(std::int64_t tasks) const {
    const std::int64_t useful = tasks / min_chunks_per_thread;
    return thread_count(threads_, threads_ == 0 ? std::min(useful, max_automatic_threads) : useful);
  }

  const Sound& sound_;
  int threads_;
  std::int64_t channels_;
  std::int64_t first_frame_;
  std::int64_t frames_;
  std::int64_t chunk_frames_;
  std::int64_t chunks_;
};

class KeptSound final : public SoundFilter {
 public:
  KeptSound(const Sound& sound, int threads, const Progress& progress)
      : SoundFilter(sound), samples_(sound.timing().frames * sound.channels()) {
    float* end = samples_.data();
    render_sound<float>(sound, 1, 1, threads, progress, [&](std::span<const float> samples) {
      end = std::ranges::copy(samples, end).out;
    });
  }

  [[nodiscard]] Reader reader() const override {
    return [this](std::int64_t first, std::span<float> samples) {
      std::copy_n(samples_.data() + first * channels(), samples.size(), samples.data());
    };
  }

 private:
  Buffer<float> samples_;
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

float find_peak(const Sound& sound, int threads, const Output::Target* file,
                const Progress& progress) {
  return Passes(sound, threads, 0, sound.timing().frames).find_peak(file, progress);
}

Sound::Reader PeakWatch::reader() const {
  return [this, read = source().reader()](std::int64_t first, std::span<float> samples) {
    read(first, samples);
    const float found = best_kernels().peak(samples.data(), samples.size());
    raise_peak(peak_, found);
    if (found <= limit_) return;
    for (float& sample : samples) sample = std::clamp(sample, -limit_, limit_);
  };
}

template <class Sample>
void render_sound(const Sound& sound, double factor, std::int64_t repeats, int threads,
                  const Progress& progress, const SampleWriter<Sample>& write) {
  const std::int64_t intro = sound.intro_frames();
  const std::int64_t frames = sound.timing().frames;
  const double share =
      static_cast<double>(intro) / static_cast<double>(intro + repeats * (frames - intro));
  if (intro > 0)
    Passes(sound, threads, 0, intro).render(factor, 1, part_of(progress, 0, share), write);
  Passes(sound, threads, intro, frames).render(factor, repeats, part_of(progress, share, 1), write);
}

template void render_sound(const Sound&, double, std::int64_t, int, const Progress&,
                           const SampleWriter<std::int16_t>&);
template void render_sound(const Sound&, double, std::int64_t, int, const Progress&,
                           const SampleWriter<std::int32_t>&);
template void render_sound(const Sound&, double, std::int64_t, int, const Progress&,
                           const SampleWriter<float>&);

std::unique_ptr<Sound> kept_for_repeats(const Sound& sound, std::int64_t repeats, int threads,
                                        const Progress& progress) {
  const std::size_t bytes = sound.timing().frames * sound.channels() * sizeof(float);
  if (repeats == 1 || bytes > max_kept_bytes) return nullptr;
  return std::make_unique<KeptSound>(sound, threads, progress);
}

}  // namespace beatsynth

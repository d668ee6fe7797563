#include "audio/write/stem_writer.hpp"

#include <atomic>
#include <cmath>
#include <future>
#include <utility>
#include <vector>

#include "audio/write/passes.hpp"
#include "base/callbacks.hpp"
#include "base/parallel.hpp"

namespace beatsynth {
namespace {

// 12 minutes of stereo. Two longer stems at once would take too much memory.
constexpr std::int64_t most_overlapped_samples = 1 << 26;

// The progress of one step, which is a unit of the meter's work.
Progress step_of(ProgressMeter& meter) {
  return [&meter, reported = std::make_shared<std::atomic<double>>(0)](double done) {
    meter.add(done - reported->exchange(done));
  };
}

}  // namespace

std::unique_ptr<Sound> StemWriter::noted_mix(double factor) {
  const bool has_steps = format_.samples == SampleFormat::pcm16 && format_.open_codec == nullptr;
  if (files_.empty() || factor == written_factor_ || !has_steps || !StemRounding::suits(mix_))
    return nullptr;
  return rounding_.emplace(mix_, factor).first();
}

void StemWriter::write(Leveller& level, const Progress& progress) {
  while (!files_.empty() && written_factor_ != level.factor()) {
    if (const std::unique_ptr<Sound> mix = rounding_ ? nullptr : noted_mix(level.factor()))
      find_peak(*mix, options_.threads, nullptr, {});
    written_factor_ = level.factor();
    write_all(level, progress);
    rounding_.reset();
    level.require_gain();
  }
}

void StemWriter::finish(AudioReport& report, const Warn& warn) {
  for (auto& [stem, file, peak] : files_) {
    file.finish(warn);
    const double level = file.decoded_peak() > 0 ? file.decoded_peak() : peak * written_factor_;
    report.stems.push_back({stem.part, stem.name, stem.path,
                            peak > 0 ? std::optional(db_of_amplitude(level)) : std::nullopt});
  }
}

// While one stem is written, the next is made, and earlier ones go to the disk. Each of these steps
// alone would leave cores idle.
void StemWriter::write_all(Leveller& level, const Progress& progress) {
  ProgressMeter meter(progress, 2 * static_cast<double>(files_.size()));
  const auto make = [&](const Stem& stem) {
    std::shared_ptr<const Sound> sound = stem.make(step_of(meter));
    check_form(stem, *sound);
    return sound;
  };
  const bool has_threads = thread_count(options_.threads, 2) > 1;
  const bool makes_ahead =
      has_threads && mix_.timing().frames * mix_.channels() <= most_overlapped_samples;

  std::vector<std::future<void>> flushes;
  std::shared_ptr<const Sound> next;
  for (auto file = files_.begin(); file != files_.end(); ++file) {
    std::shared_ptr<const Sound> sound = next ? std::move(next) : make(file->stem);
    const int steps = makes_ahead && std::next(file) != files_.end() ? 2 : 1;
    run_tasks(steps, steps, [&]() -> Worker {
      return [&](std::int64_t step) {
        if (step == 0)
          return write_one(*file, *std::exchange(sound, nullptr), level, step_of(meter));
        next = make(std::next(file)->stem);
      };
    });
    if (has_threads) flushes.push_back(std::async([file] { file->file.flush(); }));
  }
  for (std::future<void>& flush : flushes) flush.get();
  if (progress) progress(1);
}

// A file that is quickly written again needs no search for its peak beforehand. Once the level has
// fallen, the further stems are only looked at for their peaks.
void StemWriter::write_one(File& target, const Sound& sound, Leveller& level,
                           const Progress& progress) {
  auto& [stem, file, peak] = target;
  if (level.factor() != written_factor_ || file.is_stream() || format_.open_codec != nullptr) {
    peak = find_peak(sound, options_.threads, nullptr, {});
    level.make_room_for(peak, stem.path.string());
    if (level.factor() != written_factor_) return;
  }

  const PeakWatch watched(sound,
                          format_.clips() ? static_cast<float>(2 / written_factor_) : HUGE_VALF);
  if (rounding_) {
    file.write(*rounding_->next(watched), 1, progress);
  } else {
    file.write(watched, written_factor_, progress);
  }
  peak = watched.peak();
  level.make_room_for(peak, stem.path.string());
  level.make_room_for_decoded(file.decoded_peak(), stem.path.string());
}

void StemWriter::check_form(const Stem& stem, const Sound& sound) const {
  if (sound.timing().frames != mix_.timing().frames ||
      sound.timing().rate_hz != mix_.timing().rate_hz || sound.channels() != mix_.channels() ||
      sound.intro_frames() != mix_.intro_frames() || sound.full_scale() != mix_.full_scale())
    throw Error(stem.path.string() +
                ": a stem needs the length, the intro, the channels and the scale of its mix");
}

}  // namespace beatsynth

#include "audio/write/stem_writer.hpp"

#include <cmath>

#include "audio/write/passes.hpp"
#include "base/callbacks.hpp"

namespace beatsynth {
namespace {

// About the share of a stem's time in which it is made.
constexpr double stem_making_share = 0.5;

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

void StemWriter::write_all(Leveller& level, const Progress& progress) {
  const auto count = static_cast<double>(files_.size());
  double done = 0;
  for (File& file : files_) {
    const Progress own = part_of(progress, done / count, (done + 1) / count);
    ++done;
    const std::shared_ptr<const Sound> sound = file.stem.make(part_of(own, 0, stem_making_share));
    check_form(file.stem, *sound);
    write_one(file, *sound, level, part_of(own, stem_making_share, 1));
  }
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

  const PeakWatch watched(sound, format_.clips() ? static_cast<float>(2 / written_factor_) : HUGE_VALF);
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

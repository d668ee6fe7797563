#include "audio/write/level.hpp"

#include <cmath>

#include "audio/write/format.hpp"
#include "audio/write/passes.hpp"
#include "base/callbacks.hpp"
#include "base/format.hpp"

namespace beatsynth {
namespace {

constexpr double default_peak = 30000.0 / 32768;
// Far above the smallest float, so that scaling stays finite and precise.
constexpr float silence = 1e-25F;
// A cosine at full scale may pass it by the renderer's error, which is under a step of 16 bits.
constexpr double unheard_excess = 1e-5;
// The highest step of 16 bits. Stems add up exactly only if none loses the step above it.
constexpr double lowered_peak = 1 - 0x1p-15;

constexpr double true_peak_limit_dbtp = -1;
// Meters differ by about this much, and a codec's overshoot changes by more with each level.
constexpr double meter_margin_db = 0.05;
constexpr double codec_margin_db = 0.15;
// A level that falls short by less than this gets no warning.
constexpr double negligible_db = 0.05;

}  // namespace

Leveller::Leveller(const Sound& sound, const AudioOptions& options, bool clips,
                   const Output::Target* file, const Progress& progress)
    : sound_(sound), options_(options), clips_(clips) {
  const Loudness* const loudness = std::get_if<Loudness>(&options.level);
  const double share = loudness != nullptr ? 0.3 : 1;
  peak_ = find_peak(sound, options.threads, file, part_of(progress, 0, share));
  if (const Gain* gain = std::get_if<Gain>(&options.level)) {
    factor_ = wanted_factor_ = factor_of(*gain, sound);
    make_room_for(peak_, "");
    return;
  }

  if (peak_ < silence) throw Error("the sound is silent: its cosines are zero or cancel");
  const std::optional<double> dbfs = loudness != nullptr ? std::nullopt : peak_level_dbfs(options);
  factor_ = wanted_factor_ = (dbfs ? amplitude_of_db(*dbfs) : default_peak) / peak_;
  if (loudness == nullptr) return;

  measure(part_of(progress, share, 1));
  const auto [lufs, true_peak] = measured_.value_or(Measurement{});
  if (!lufs) throw Error("the sound has no loudness that EBU R 128 can measure");
  const double wanted = amplitude_of_db(loudness->lufs - *lufs);
  wanted_factor_ *= wanted;
  scale(std::min(wanted, amplitude_of_db(true_peak_limit_dbtp - meter_margin_db) / true_peak));
}

void Leveller::make_room_for(float peak, const std::string& name) {
  const bool is_fixed = std::holds_alternative<Gain>(options_.level);
  if (factor_ * peak <= 1 + unheard_excess || (is_fixed && !clips_)) return;
  scale(lowered_peak / (factor_ * peak));
  loudest_stem_ = name;
}

void Leveller::make_room_for_decoded(float peak, const std::string& name) {
  if (peak <= 1) return;
  scale(amplitude_of_db(-codec_margin_db) / peak);
  loudest_stem_ = name;
}

void Leveller::require_gain() const {
  const Gain* const gain = std::get_if<Gain>(&options_.level);
  if (gain == nullptr || factor_ == wanted_factor_) return;
  throw Error(formatted("a gain of {:g} dB would clip{}{}; {:.2f} dB fits", gain->db,
                        loudest_stem_.empty() ? "" : " in ", loudest_stem_,
                        std::floor(100 * gain_of(factor_, sound_).db) / 100));
}

bool Leveller::measures() const {
  return (options_.measures || std::holds_alternative<Loudness>(options_.level)) &&
         sound_.timing().rate_hz >= limits::min_loudness_rate_hz;
}

bool Leveller::take_decoded(const Measurement& measured) {
  measured_ = measured;
  if (!std::holds_alternative<Loudness>(options_.level) ||
      measured.true_peak <= amplitude_of_db(true_peak_limit_dbtp - meter_margin_db))
    return false;
  scale(amplitude_of_db(true_peak_limit_dbtp - codec_margin_db) / measured.true_peak);
  loudest_stem_.clear();
  return true;
}

void Leveller::report(AudioReport& report, const Warn& warn) {
  const Gain* const gain = std::get_if<Gain>(&options_.level);
  report.gain = gain != nullptr ? *gain : gain_of(factor_, sound_);
  if (measures() && !measured_) measure({});
  const auto [lufs, true_peak] = measured_.value_or(Measurement{});
  report.lufs = lufs;
  if (true_peak > 0) report.true_peak_dbtp = db_of_amplitude(true_peak);

  if (peak_ < silence) warn("the sound is silent");
  if (const double excess_db = db_of_amplitude(factor_ * peak_); excess_db > negligible_db)
    warn(formatted("the peak lies {:.1f} dB above full scale, where a player clips", excess_db));
  const double lacking_db = db_of_amplitude(wanted_factor_ / factor_);
  if (!(lacking_db > negligible_db)) return;
  const std::string reason =
      loudest_stem_.empty() ? formatted("the true peak stays under {:g} dBTP", true_peak_limit_dbtp)
                            : formatted("{} does not clip", loudest_stem_);
  if (const Loudness* loudness = std::get_if<Loudness>(&options_.level); loudness != nullptr) {
    warn(formatted("the loudness is {:.1f} LUFS in the place of {:g}, so that {}",
                   lufs.value_or(loudness->lufs - lacking_db), loudness->lufs, reason));
  } else {
    warn(formatted("all files are {:.1f} dB softer, so that {}", lacking_db, reason));
  }
}

void Leveller::measure(const Progress& progress) {
  LoudnessMeter meter(sound_);
  render_sound<float>(sound_, factor_, 1, options_.threads, progress,
                      [&](std::span<const float> samples) { meter.add(samples); });
  measured_ = meter.finish();
}

void Leveller::scale(double ratio) {
  factor_ *= ratio;
  if (!measured_) return;
  if (measured_->lufs) *measured_->lufs += db_of_amplitude(ratio);
  measured_->true_peak *= ratio;
}

}  // namespace beatsynth

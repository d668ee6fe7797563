// An endless sound from a recording: its spectrum on the loop's bins, with a random phase for each
// (Välimäki, Rämö and Esqueda 2018).
#include <algorithm>
#include <cmath>

#include "audio/read/recording.hpp"
#include "base/callbacks.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/random.hpp"
#include "dsp/phase.hpp"
#include "effects/mean_spectrum.hpp"
#include "table/rows.hpp"

namespace beatsynth {
namespace {

// About the share of the work that measuring the spectrum takes.
constexpr double measuring_share = 0.5;
// A length that was read off a player may be rounded up by this much.
constexpr double same_end_s = 0.05;

std::vector<std::vector<float>> read_frozen_range(Recording& recording,
                                                  const FreezeOptions& options, const Warn& warn) {
  const double rate_hz = recording.rate_hz();
  const std::int64_t first = std::llround(options.from_s * rate_hz);
  const std::int64_t end = options.to_s ? std::llround(*options.to_s * rate_hz) : INT64_MAX;
  const bool states_too_many =
      recording.stated_frames() < INT64_MAX &&
      std::min(end, recording.stated_frames()) - first > limits::max_sample_frames;
  auto channels = states_too_many ? std::nullopt
                                  : recording.read_channels(limits::max_sample_frames, first, end);
  if (!channels) {
    throw Error(
        formatted("{}: what is to be frozen is past the limit of {} frames, or {:.0f} s",
                  recording.name(), limits::max_sample_frames, limits::max_sample_frames / rate_hz),
        {Remedy::choose_range});
  }
  if (channels->front().empty())
    throw Error(formatted("{}: there is no sample to freeze from {:g} s on", recording.name(),
                          options.from_s));
  if (const double end_s = static_cast<double>(first + std::ssize(channels->front())) / rate_hz;
      options.to_s > end_s + same_end_s)
    warn(formatted("{}: it ends at {:.3f} s, and so does the frozen range", recording.name(),
                   end_s));
  return std::move(*channels);
}

// The noise between two places, which count the spectrum's bins.
CrossPower noise_between(const MeanSpectrum& spectrum, double low, double high) {
  CrossPower power;
  const auto end = std::min(spectrum.noise.size(), static_cast<std::size_t>(high + 1.5));
  for (auto bin = static_cast<std::size_t>(std::floor(low + 0.5)); bin < end; ++bin) {
    const auto middle = static_cast<double>(bin);
    power.add(spectrum.noise[bin],
              std::max(0.0, std::min(high, middle + 0.5) - std::max(low, middle - 0.5)));
  }
  return power;
}

// From the left channel's phase to the right one's. Where the two are not coherent, it strays to
// one side or the other, so far that its mean is their coherence.
std::complex<double> turn_to_right(const CrossPower& power, bool strays_up) {
  const double size = std::sqrt(std::norm(power.cross));
  if (size == 0) return {0, strays_up ? 1.0 : -1.0};
  const double coherence = std::min(1.0, size / std::sqrt(power.left * power.right));
  const double stray = std::sqrt(1 - coherence * coherence);
  return times(power.cross / size, {coherence, strays_up ? stray : -stray});
}

void fill_frozen(const MeanSpectrum& spectrum, std::uint64_t seed, const Progress& progress,
                 Table& table) {
  const double seconds = table.timing.seconds();
  const double step = 1 / (seconds * spectrum.bin_hz);
  UniformRandom random(seed);
  auto tone = spectrum.tones.begin();
  for (std::size_t row = 0, rows = table.size(); row < rows; ++row) {
    report_step(progress, row, rows);
    const auto bin = static_cast<double>(row + 1);
    CrossPower power = noise_between(spectrum, (bin - 0.5) * step, (bin + 0.5) * step);
    for (; tone != spectrum.tones.end() && tone->hz * seconds < bin + 0.5; ++tone)
      power.add(tone->power, 1);

    const std::complex<double> phase = unit_phasor(random());
    table.channels[0].set(row, std::sqrt(2 * power.left) * phase);
    if (table.channels.size() > 1)
      table.channels[1].set(
          row, std::sqrt(2 * power.right) * times(phase, turn_to_right(power, random() < 0.5)));
  }
}

}  // namespace

Table freeze(const Input& recording, const FreezeOptions& options, const Warn& warn) {
  const Timing timing = make_timing(options.timing.seconds(), options.timing.rate_hz);
  require_between("the start of the frozen range", options.from_s, 0, limits::max_seconds);
  require_between("the end of the frozen range", options.to_s.value_or(0), 0, limits::max_seconds);
  if (options.to_s && *options.to_s <= options.from_s)
    throw OptionError("the end of the frozen range must come after its start");

  InputFile file(recording);
  if (!may_be_recording(file.head())) throw Error(file.name() + ": this is not a recording");
  const Warn report = or_ignore(warn);
  Recording source(file, report, options.to_s.value_or(HUGE_VAL) - options.from_s);
  const double top_hz = std::min(source.rate_hz(), timing.rate_hz) / 2.0;
  const std::int64_t end_bin =
      std::min<std::int64_t>((timing.frames + 1) / 2, std::llround(top_hz * timing.seconds()) + 1);
  if (end_bin - 1 > limits::max_table_rows)
    throw Error(too_many_cosines() + "; a shorter loop or a lower sample rate needs fewer");
  if (end_bin <= 1) throw NothingPlayable(timing);
  if (source.channels() > 2)
    report(formatted("{}: its {} channels are mixed into one", source.name(), source.channels()));

  std::vector<std::vector<float>> channels = read_frozen_range(source, options, report);
  Table table(timing, static_cast<int>(channels.size()));
  const MeanSpectrum spectrum = mean_spectrum(std::move(channels), source.rate_hz(),
                                              part_of(options.progress, 0, measuring_share));
  if (spectrum.noise.empty()) throw Error(source.name() + ": there is only silence to freeze");

  table.cycles.append_bins(1, end_bin);
  fit_phasors(table);
  fill_frozen(spectrum, options.seed, part_of(options.progress, measuring_share, 1), table);
  return table;
}

}  // namespace beatsynth

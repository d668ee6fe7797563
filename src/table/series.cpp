#include "table/series.hpp"

#include <algorithm>

#include "base/callbacks.hpp"
#include "base/limits.hpp"
#include "base/parallel.hpp"
#include "dsp/fourier_series.hpp"
#include "table/rows.hpp"

namespace beatsynth {

Table series_of(Lap lap, Timing timing, double scale, int threads) {
  Table table(timing, static_cast<int>(lap.size()));
  const std::int64_t period = std::ssize(lap.front());
  const std::int64_t end_bin = (std::min(period, timing.frames) + 1) / 2;
  table.cycles.append_bins(1, end_bin);
  fit_phasors(table);

  const double factor = 2 * scale / static_cast<double>(period);
  for (std::size_t channel = 0; channel < lap.size(); ++channel) {
    Phasors& phasors = table.channels[channel];
    transform_signal(std::move(lap[channel]), end_bin, threads,
                     [&](std::int64_t first_bin, std::span<const std::complex<float>> sums) {
                       for (std::size_t i = 0; i < sums.size(); ++i)
                         phasors.set(first_bin - 1 + i, factor * std::complex<double>(sums[i]));
                     });
  }
  return table;
}

Table fourier_series(const Sound& loop, int threads, const Progress& progress) {
  constexpr std::int64_t block_frames = 1 << 15;
  if (!loop.loops() || loop.intro_frames() > 0)
    throw OptionError("only a loop has a Fourier series");
  const Timing timing = loop.timing();
  if (timing.frames > 2 * limits::max_table_rows) throw Error(too_many_cosines());

  const std::int64_t channels = loop.channels();
  Lap lap(channels, std::vector<float>(timing.frames));
  const std::int64_t blocks = (timing.frames + block_frames - 1) / block_frames;
  ProgressMeter meter(progress, static_cast<double>(blocks));
  run_tasks(blocks, thread_count(threads, blocks), [&]() -> Worker {
    return [&, read = loop.reader()](std::int64_t block) {
      const std::int64_t first = block * block_frames;
      std::vector<float> samples(channels * std::min(block_frames, timing.frames - first));
      read(first, samples);
      for (std::int64_t at = 0; at < std::ssize(samples); ++at)
        lap[at % channels][first + at / channels] = samples[at];
      meter.add(1);
    };
  });
  Table table = series_of(std::move(lap), timing, 1, threads);
  table.full_scale = loop.full_scale();
  return table;
}

}  // namespace beatsynth

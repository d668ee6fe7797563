// The public face of the renderer: it checks a table, plans it once, and reads all its channels.
#include <algorithm>
#include <list>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/numbers.hpp"
#include "dsp/kernels/dispatch.hpp"
#include "render/band_bank.hpp"
#include "table/rows.hpp"
#include "table/runs.hpp"

namespace beatsynth {
namespace {

// Past this, a double cannot tell one frame from the next: 371 years at the highest rate.
constexpr std::int64_t farthest_frame = std::int64_t{1} << 53;

// Throws Error unless the cycles can be played, and returns whether all are whole.
bool check_cycles(const Table& table) {
  const auto frames =
      static_cast<double>(make_timing(table.timing.seconds(), table.timing.rate_hz).frames);
  const std::span<const BinRun> runs = table.cycles.runs();
  if (!runs.empty() && runs.front().first_bin > 0 && table.cycles[table.size() - 1] < frames / 2)
    return true;

  bool are_whole = true;
  double previous = 0;
  for (std::size_t row = 0; row < table.size(); ++row) {
    const double cycles = table.cycles[row];
    if (!(cycles > 0 && cycles >= previous && cycles < frames / 2)) {
      throw Error(
          formatted("the cosine at {} Hz is out of order, or not between 0 Hz and half "
                    "the sample rate",
                    table.frequency_hz(row)));
    }
    are_whole = are_whole && cycles == static_cast<double>(static_cast<std::int64_t>(cycles));
    previous = cycles;
  }
  return are_whole;
}

void check_amplitudes(const Table& table, const Phasors& channel) {
  if (channel.is_single() && best_kernels().peak(reinterpret_cast<const float*>(channel.singles()),
                                                 2 * channel.size()) < limits::max_amplitude / 2)
    return;
  const std::size_t row = with_array(channel, [&](const auto* phasors) {
    const auto is_tame = [](std::complex<double> phasor) {
      return std::norm(phasor) <= limits::max_amplitude * limits::max_amplitude;
    };
    return std::find_if_not(phasors, phasors + channel.size(), is_tame) - phasors;
  });
  if (row == channel.size()) return;
  throw Error(formatted("the amplitude at {} Hz is past the limit of {:g}", table.frequency_hz(row),
                        limits::max_amplitude));
}

void read_round_the_loop(const Sound::Reader& read, std::int64_t frames, std::int64_t first,
                         std::span<float> samples) {
  for (first = floor_modulo(first, frames); !samples.empty(); first = 0) {
    const auto piece = samples.first(std::min(std::ssize(samples), frames - first));
    read(first, piece);
    samples = samples.subspan(piece.size());
  }
}

// Silences the frames that lie too far out, and narrows the range to the others.
void keep_within_reach(std::int64_t& first, std::span<float>& samples) {
  const std::int64_t count = std::ssize(samples);
  first = std::clamp(first, -farthest_frame - count, farthest_frame);
  const std::int64_t begin = std::max<std::int64_t>(0, -farthest_frame - first);
  const std::int64_t end = std::min(count, farthest_frame - first);
  std::ranges::fill(samples.first(begin), 0);
  std::ranges::fill(samples.subspan(end), 0);
  first += begin;
  samples = samples.subspan(begin, end - begin);
}

}  // namespace

/// Refers to the caller's table if `borrowed` is set, and otherwise keeps `owned`.
struct Bank::State {
  State(const Table* borrowed, Table owned)
      : own_table(std::move(owned)), table(borrowed != nullptr ? *borrowed : own_table) {
    check_shape(table);
    is_periodic = check_cycles(table);
    for (const Phasors& phasors : table.channels) check_amplitudes(table, phasors);

    if (is_periodic) runs = as_runs(table.cycles);
    const Plan plan = choose_plan(table, runs.size() > 0, best_kernels());
    for (const Phasors& phasors : table.channels)
      channels.emplace_back(table, phasors, plan, best_kernels(), runs.runs());
  }

  void read(const Reader& channel, std::int64_t first, std::span<float> samples) const {
    if (!is_periodic || !table.loops) keep_within_reach(first, samples);
    if (!is_periodic) return channel(first, samples);
    read_round_the_loop(channel, table.timing.frames, first, samples);
  }

  Table own_table;
  const Table& table;
  bool is_periodic = false;
  /// It is empty unless the rows have that form.
  Cycles runs;
  std::list<BandBank> channels;
};

Bank::Bank(const Table& table) : state_(std::make_shared<State>(&table, Table())) {}
Bank::Bank(Table&& table) : state_(std::make_shared<State>(nullptr, std::move(table))) {}

const Table& Bank::table() const { return state_->table; }
bool Bank::loops() const { return state_->is_periodic && table().loops; }
std::int64_t Bank::seek_cost_frames() const { return state_->channels.front().seek_cost_frames(); }

Sound::PeakFinder Bank::peak_finder() const {
  std::vector<PeakFinder> finders;
  for (const BandBank& channel : state_->channels) finders.push_back(channel.peak_finder());
  return [state = state_, finders = std::move(finders)](std::int64_t first, std::int64_t count,
                                                        float known) {
    for (const PeakFinder& find : finders) known = find(first, count, known);
    return known;
  };
}  // NOLINT(clang-analyzer-cplusplus.NewDeleteLeaks): the returned function owns its state.

Sound::Reader Bank::reader() const {
  std::vector<Reader> readers;
  for (const BandBank& channel : state_->channels) readers.push_back(channel.reader());
  return [state = state_, readers = std::move(readers), apart = std::vector<float>()](
             std::int64_t first, std::span<float> samples) mutable {
    const std::size_t count = readers.size();
    if (count == 1) return state->read(readers[0], first, samples);
    if (samples.size() % count != 0)
      throw Error("a sound is read in whole frames, with a sample for each channel");

    const std::size_t frames = samples.size() / count;
    apart.resize(samples.size());
    for (std::size_t channel = 0; channel < count; ++channel)
      state->read(readers[channel], first, std::span(apart).subspan(channel * frames, frames));
    if (count == 2)
      return best_kernels().interleave(apart.data(), apart.data() + frames, frames, samples.data());
    for (std::size_t at = 0; at < samples.size(); ++at)
      samples[at] = apart[at % count * frames + at / count];
  };
}  // NOLINT(clang-analyzer-cplusplus.NewDeleteLeaks): the returned function owns its state.

}  // namespace beatsynth

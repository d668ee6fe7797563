#include "synth/instrument/sum_notes.hpp"

#include <algorithm>
#include <map>
#include <memory>
#include <mutex>

#include "base/callbacks.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/parallel.hpp"
#include "dsp/kernels/dispatch.hpp"
#include "dsp/phase.hpp"
#include "music/general_midi.hpp"
#include "synth/instrument/subband.hpp"
#include "table/rows.hpp"
#include "table/runs.hpp"

namespace beatsynth {
namespace {

// Each batch of control tracks costs its own transforms, so batches are as large as memory allows.
constexpr double free_batch_bytes = 24 << 20;
constexpr double batch_share_of_table = 0.4;
constexpr double subband_bytes_per_sample = 4 * sizeof(float);
constexpr double free_subband_bytes = 64 << 20;
constexpr double samples_per_thread = 2e4;
// From here on, the table's page faults can take longer than the sums that they would overlap.
constexpr std::size_t least_large_rows = 1 << 23;
// A grain spreads over a quarter of the grid's bins, however narrow its cluster is.
constexpr double least_room_share = 0.35;

/// Notes on one grid whose control tracks are kept together.
struct Batch {
  LoopGrid grid;
  std::vector<const PlacedNote*> notes{};
  double samples = 0;
  /// Of any note on that grid, also a muted one.
  std::int64_t most_cosines = 0;
};

// Appends the fewest batches that fit, made equally large.
void cut_up(const Batch& all, double max_bytes, std::vector<Batch>& batches) {
  double all_bytes = 0;
  for (const PlacedNote* placed : all.notes) all_bytes += track_bytes_of(*placed, all.grid);
  const double each_bytes = all_bytes / std::ceil(all_bytes / max_bytes);
  double bytes = HUGE_VAL;
  for (const PlacedNote* placed : all.notes) {
    if (bytes > each_bytes) {
      batches.push_back({.grid = all.grid, .most_cosines = all.most_cosines});
      bytes = 0;
    }
    batches.back().notes.push_back(placed);
    batches.back().samples += samples_of(*placed, all.grid);
    bytes += track_bytes_of(*placed, all.grid);
  }
}

std::vector<Batch> cut_into_batches(std::span<const PlacedNote> notes, double seconds,
                                    double table_bytes) {
  std::map<std::int64_t, Batch> by_size;
  for (const PlacedNote& placed : notes) {
    const LoopGrid grid = grid_for(placed, seconds);
    Batch& all = by_size.try_emplace(grid.size, Batch{grid}).first->second;
    all.most_cosines = std::max(all.most_cosines, placed.cosines);
    if (placed.fader != 0) all.notes.push_back(&placed);
  }

  std::vector<Batch> batches;
  for (auto& [size, all] : by_size) {
    std::ranges::stable_sort(all.notes, {}, &PlacedNote::onset_s);
    cut_up(all, std::max(free_batch_bytes, batch_share_of_table * table_bytes), batches);
  }
  return batches;
}

// The gain in each of two channels, if all notes have the same at all times.
std::optional<std::array<double, 2>> common_gains(const Batch& batch) {
  const double pan = pan_of(*batch.notes.front(), batch.notes.front()->part->pan.start());
  const auto has_it = [&](const PlacedNote* placed) {
    return placed->part->pan.steps().empty() && pan_of(*placed, placed->part->pan.start()) == pan;
  };
  return std::ranges::all_of(batch.notes, has_it) ? std::optional(pan_gains(pan)) : std::nullopt;
}

// The bins between two carriers. A note's noise depends on the subbands, so they always leave room
// for the widest automatic cluster. Then parts that are made alone add up to the whole piece.
std::int64_t spacing_of(const Batch& batch) {
  const auto size = static_cast<double>(batch.grid.size);
  const double usual = std::clamp(std::ceil(widest_attack_hz * batch.grid.seconds),
                                  least_room_share * size, size / samples_per_cosine);
  return batch.grid.size - std::max<std::int64_t>(batch.most_cosines, std::llround(usual));
}

double checked_samples(std::span<const Batch> batches) {
  double all = 0;
  for (const Batch& batch : batches) {
    all += batch.samples;
    for (const PlacedNote* placed : batch.notes) {
      if (samples_of(*placed, batch.grid) <= limits::max_note_envelope_samples) continue;
      throw Error(
          formatted("the note at {:g} s sounds too long: its envelope is past the limit of "
                    "{:g} samples",
                    placed->played->note.onset_s, limits::max_note_envelope_samples));
    }
  }
  if (all <= limits::max_envelope_samples) return all;
  throw Error(
      formatted("the notes sound too long: their envelopes have {:.3g} samples, past the "
                "limit of {:g}",
                all, limits::max_envelope_samples));
}

// No table has a row at 0 Hz, so a note with a DC offset would shift the whole loop the other way.
// A high-pass filter cancels the offset just after the note. It fades out toward `top_hz`.
void block_offsets(Table& table) {
  constexpr double corner_hz = 6;
  constexpr double top_hz = 1000;
  const double bin_hz = 1 / table.timing.seconds();
  const auto factor_at = [&](std::int64_t bin) {
    const double hz = static_cast<double>(bin) * bin_hz;
    const double fade = 1 - hz * hz * (1 / (top_hz * top_hz));
    const std::complex<double> pole(1, hz * (1 / corner_hz));
    return 1.0 - fade * fade / std::norm(pole) * std::conj(pole);
  };
  const std::int64_t end_bin = std::llround(std::ceil(top_hz / bin_hz));
  for (Phasors& channel : table.channels) {
    with_array(channel, [&]<class Phasor>(Phasor* phasors) {
      for (const BinRun& run : table.cycles.runs()) {
        Phasor* phasor = phasors + run.first_row;
        for (std::int64_t bin = run.first_bin; bin < std::min(run.end_bin, end_bin);
             ++bin, ++phasor)
          *phasor = Phasor(times(*phasor, factor_at(bin)));
      }
    });
  }
}

class NoteSummer {
 public:
  NoteSummer(const Cycles& covered, const NoteSumOptions& options, double samples)
      : runs_(covered.runs()),
        options_(options),
        meter_(options.progress, samples),
        table_(options.timing, options.channels) {
    table_.cycles = covered;
    for (Phasors& channel : table_.channels) channel.reserve(table_.size());
  }

  /// Spares the subbands their turns at growing the table.
  void grow_whole() {
    run_tasks(
        options_.channels, thread_count(options_.threads, options_.channels), [&]() -> Worker {
          return [&](std::int64_t channel) { table_.channels[channel].resize(table_.size()); };
        });
  }

  void add(const Batch& batch) {
    const auto gains = options_.channels == 2 ? common_gains(batch) : std::nullopt;
    const SubbandLayout layout{batch.grid, spacing_of(batch), gains ? 1 : options_.channels};
    const std::int64_t subbands = (runs_.back().end_bin + batch.grid.size / 2) / layout.spacing + 1;
    const int threads = threads_for(batch, subbands);
    const Panning own = options_.channels == 2 ? Panning::stereo : Panning::mono;
    const ControlTracks tracks(batch.notes, batch.grid, gains ? Panning::none : own, threads);

    // Neighbours share bins, and add to them in order.
    const Fft fft(static_cast<int>(batch.grid.size), best_kernels());
    OrderedCommit commits;
    run_tasks(subbands, threads, [&]() -> Worker {
      return [&, subband = std::make_shared<Subband>(layout, tracks.all(), fft, options_.cache,
                                                     best_kernels())](std::int64_t number) {
        bool sounds = false;
        const auto deliver = [&] {
          if (sounds) add(*subband, layout, gains.value_or(std::array{1.0, 1.0}));
          meter_.add(batch.samples / static_cast<double>(subbands));
        };
        const auto prepare = [&] {
          sounds = subband->sum(number);
          if (sounds) grow_to(subband->first_bin() + batch.grid.size);
        };
        commits.run(number, prepare, deliver);
      };
    });
  }

  Table take(bool only_reached) {
    if (only_reached) keep_bins(table_, union_of(std::move(reached_)));
    fit_phasors(table_);
    return std::move(table_);
  }

 private:
  [[nodiscard]] int threads_for(const Batch& batch, std::int64_t subbands) const {
    const double affordable =
        std::max(free_subband_bytes, static_cast<double>(table_.size()) * row_bytes / 2) /
        (subband_bytes_per_sample * static_cast<double>(batch.grid.size));
    const double work = batch.samples + static_cast<double>(batch.grid.size);
    const bool is_largest = batch.grid.size > limits::max_instrument_cosines;
    const double useful =
        is_largest ? 1 : std::min(work / samples_per_thread, std::max(2.0, affordable));
    return thread_count(options_.threads, std::min<std::int64_t>(subbands, std::llround(useful)));
  }

  // The table grows subband by subband, so that one thread's page faults overlap another's sums.
  void grow_to(std::int64_t end_bin) {
    const auto run = std::ranges::upper_bound(runs_, end_bin, {}, &BinRun::end_bin);
    const std::int64_t rows =
        run == runs_.end() ? runs_.back().end_row()
                           : run->first_row + std::max<std::int64_t>(0, end_bin - run->first_bin);
    const std::scoped_lock lock(growing_);
    for (Phasors& channel : table_.channels) {
      if (std::ssize(channel) < rows) channel.resize(rows);
    }
  }

  void add(const Subband& subband, const SubbandLayout& layout, std::array<double, 2> gains) {
    // The subband has faded to nothing at its outermost bins.
    const std::int64_t first = subband.first_bin() + 1;
    const std::int64_t end = first + layout.grid.size - 2;
    for (auto run = std::ranges::upper_bound(runs_, first, {}, &BinRun::end_bin);
         run != runs_.end() && run->first_bin < end; ++run) {
      const std::int64_t start = std::max(run->first_bin, first);
      const BinRun shared{start, std::min(run->end_bin, end),
                          run->first_row + start - run->first_bin};
      reached_.push_back(shared);
      for (int channel = 0; channel < options_.channels; ++channel) {
        subband.add_phasors(channel % layout.channels, shared, options_.scale * gains[channel],
                            table_.channels[channel]);
      }
    }
  }

  std::span<const BinRun> runs_;
  /// The bins that the subbands have added to, in any order.
  std::vector<BinRun> reached_;
  const NoteSumOptions& options_;
  ProgressMeter meter_;
  Table table_;
  std::mutex growing_;
};

}  // namespace

NoteSum sum_notes(std::span<const PlacedNote> notes, const NoteSumOptions& options) {
  Cycles covered = covered_bins(notes, options.timing, options.kept_rows);
  if (covered.size() == 0) return {Table(options.timing, options.channels), {}};
  const std::vector<Batch> batches = cut_into_batches(
      notes, options.timing.seconds(), static_cast<double>(covered.size()) * row_bytes);
  NoteSummer summer(covered, options, checked_samples(batches));
  const bool has_muted = std::ranges::count(notes, 0, &PlacedNote::fader) > 0;
  if (!has_muted && covered.size() >= least_large_rows) summer.grow_whole();
  for (const Batch& batch : batches) summer.add(batch);
  Table table = summer.take(has_muted);
  block_offsets(table);
  return {std::move(table), std::move(covered)};
}

}  // namespace beatsynth

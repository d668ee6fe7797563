#include "synth/sampled/takes.hpp"

#include <algorithm>
#include <deque>
#include <tuple>

#include "base/callbacks.hpp"
#include "base/parallel.hpp"
#include "synth/sampled/take_recorder.hpp"

namespace beatsynth {
namespace {

// Each run of notes gets a new sampler, so that nothing depends on the thread that plays it. A run
// is planned to give about this much sound, and is split if it gives much more.
constexpr double planned_run_s = 8;
constexpr double longest_run_s = 16;
constexpr double usual_tail_s = 1;
constexpr std::size_t most_run_notes = 2048;
// The runs that are played at once. Their takes are in memory together.
constexpr double planned_round_s = 16 * planned_run_s;
constexpr std::size_t fewest_round_runs = 2;

/// Notes of one part, and about how many seconds of takes they give.
struct Run {
  std::span<const SampledNote> notes;
  double planned_s = 0;
};

// Notes that may share a take have the same signature.
auto signature_of(const SampledNote& note) {
  return std::tuple(note.part, note.strike.key, note.half_steps, note.strike.velocity,
                    note.release_block);
}

std::deque<Run> plan_runs(std::span<const SampledNote> notes) {
  std::deque<Run> runs;
  for (std::size_t i = 0; i < notes.size(); ++i) {
    const bool is_new_part = i == 0 || notes[i].part != notes[i - 1].part;
    const bool is_new_take = i == 0 || signature_of(notes[i]) != signature_of(notes[i - 1]);
    if (is_new_part || runs.back().notes.size() == most_run_notes ||
        (is_new_take && runs.back().planned_s >= planned_run_s))
      runs.push_back({notes.subspan(i, 0)});
    Run& run = runs.back();
    if (is_new_take || run.notes.empty()) run.planned_s += notes[i].busy_s + usual_tail_s;
    run.notes = {run.notes.data(), run.notes.size() + 1};
  }
  return runs;
}

std::vector<Run> take_round(std::deque<Run>& runs) {
  std::vector<Run> round;
  double planned_s = 0;
  for (; !runs.empty() && (planned_s < planned_round_s || round.size() < fewest_round_runs);
       runs.pop_front()) {
    round.push_back(runs.front());
    planned_s += std::max(planned_run_s, runs.front().planned_s);
  }
  return round;
}

// Plays the run's first notes, and leaves it those whose takes would need too much memory.
std::vector<PlayedTake> play_run(Run& run, TakeRecorder recorder, double rate_hz) {
  std::vector<PlayedTake> takes;
  for (double played_s = 0; !run.notes.empty(); run.notes = run.notes.subspan(1)) {
    const SampledNote& note = run.notes.front();
    std::optional<Take> take = recorder.find(note);
    if (!take) {
      if (played_s > longest_run_s) break;
      take = recorder.record(note);
      played_s += static_cast<double>(take->front().size()) / rate_hz;
    }
    takes.push_back({&note, *take});
  }
  return takes;
}

}  // namespace

void play_takes(SampledNotes& all, const TakeOptions& options,
                const std::function<void(std::span<const PlayedTake>)>& use) {
  std::ranges::sort(all.notes, {}, [](const SampledNote& note) {
    return std::tuple(signature_of(note), note.played);
  });
  ProgressMeter meter(options.progress, static_cast<double>(all.notes.size()));
  TakeMemory memory;
  for (std::deque<Run> runs = plan_runs(all.notes); !runs.empty();) {
    std::vector<Run> round = take_round(runs);
    std::vector<std::vector<PlayedTake>> results(round.size());
    run_tasks(std::ssize(round), thread_count(options.threads, std::ssize(round)), [&]() -> Worker {
      return [&, scratch = TakeScratch()](std::int64_t i) mutable {
        Run& run = round[i];
        results[i] =
            play_run(run, {all, run.notes.front(), options.channels, memory, scratch}, all.rate_hz);
        meter.add(static_cast<double>(results[i].size()));
      };
    });

    std::vector<PlayedTake> takes;
    for (std::size_t i = 0; i < round.size(); ++i) {
      takes.insert(takes.end(), results[i].begin(), results[i].end());
      if (!round[i].notes.empty()) runs.push_front(round[i]);
    }
    use(takes);
    memory.reuse();
  }
}

}  // namespace beatsynth

#include "synth/sampled/takes.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <deque>
#include <numbers>
#include <numeric>
#include <tuple>

#include "base/callbacks.hpp"
#include "base/parallel.hpp"
#include "dsp/kernels/dispatch.hpp"

namespace beatsynth {
namespace {

// A sampler is asked this often whether its note still sounds.
constexpr std::int64_t blocks_per_call = 16;
// What lies this far below a take's peak at its end is dropped.
constexpr float faintest_share = 1e-5F;
// A take's offset is cancelled over at least this time, which keeps the change below hearing.
constexpr double shortest_offset_s = 0.1;

// Each run of notes gets a new sampler, so that nothing depends on the thread that plays it. A run
// is planned to give about this much sound, and is split if it gives much more.
constexpr double planned_run_s = 8;
constexpr double longest_run_s = 16;
constexpr double usual_tail_s = 1;
constexpr std::size_t most_run_notes = 2048;
// The runs that are played at once. Their takes are in memory together.
constexpr double planned_round_s = 16 * planned_run_s;
constexpr std::size_t fewest_round_runs = 2;
constexpr std::size_t remembered_takes = 16;

// The frames up to the last that is not faint.
std::size_t heard_frames(std::span<const std::span<float>> channels) {
  float peak = 0;
  for (const std::span<float> channel : channels)
    peak = std::max(peak, best_kernels().peak(channel.data(), std::ssize(channel)));
  std::size_t frames = channels.front().size();
  const auto is_faint = [&](std::span<float> channel) {
    return best_kernels().peak(&channel[frames - sampler_block_frames], sampler_block_frames) <=
           faintest_share * peak;
  };
  while (frames > 0 && std::ranges::all_of(channels, is_faint)) frames -= sampler_block_frames;
  return frames;
}

// Of whole blocks. Each is summed in lanes, which the compiler may turn into vectors.
double sum_of(std::span<const float> values) {
  constexpr std::size_t lanes = 8;
  double sum = 0;
  for (std::size_t first = 0; first < values.size(); first += sampler_block_frames) {
    std::array<float, lanes> sums{};
    for (std::size_t i = first; i < first + sampler_block_frames; i += lanes) {
      for (std::size_t lane = 0; lane < lanes; ++lane) sums[lane] += values[i + lane];
    }
    sum += std::accumulate(sums.begin(), sums.end(), 0.0F);
  }
  return sum;
}

// Subtracts a parabola as long as the take. A filter would change the phases of all that is heard.
std::vector<float> without_offset(std::span<const float> sound, double rate_hz) {
  std::vector<float> channel(sound.begin(), sound.end());
  channel.resize(std::max<std::size_t>(channel.size(), std::lround(shortest_offset_s * rate_hz)));
  const auto frames = static_cast<std::int32_t>(channel.size());
  const auto length = static_cast<double>(frames);
  const auto depth = static_cast<float>(6 * sum_of(sound) / (length * (length * length - 1)));
  for (std::int32_t i = 0; i < frames; ++i)
    channel[i] -= depth * static_cast<float>(i) * static_cast<float>(frames - i);
  return channel;
}

/// A take, and all that the sampler was told for it.
struct Session {
  Strike strike;
  std::vector<NoteChange> changes{};
  /// The first block in which no change would have mattered.
  std::int64_t end_block = 0;
  std::shared_ptr<const Take> take{};
};

class RunPlayer {
 public:
  RunPlayer(const SampledNotes& all, const SampledNote& first, int channels)
      : all_(all),
        channels_(channels),
        sampler_(first.preset != nullptr ? all.font->engine().sampler(*first.preset, all.rate_hz)
                                         : sampler_of(*first.part->patch.sample, all.rate_hz)) {}

  /// Plays the first notes, and returns the rest if their takes would need too much memory.
  std::span<const SampledNote> play(std::span<const SampledNote> notes,
                                    std::vector<PlayedTake>& takes) {
    double played_s = 0;
    for (; !notes.empty(); notes = notes.subspan(1)) {
      const SampledNote& note = notes.front();
      auto session =
          std::ranges::find_if(sessions_, [&](const Session& one) { return serves(one, note); });
      if (session == sessions_.end()) {
        if (played_s > longest_run_s) break;
        if (sessions_.size() == remembered_takes) sessions_.pop_back();
        sessions_.push_front(record(note));
        session = sessions_.begin();
        played_s += static_cast<double>(session->take->frames()) / all_.rate_hz;
      }
      takes.push_back({&note, session->take});
    }
    return notes;
  }

 private:
  [[nodiscard]] bool serves(const Session& session, const SampledNote& note) const {
    if (session.strike != note.strike) return false;
    NoteChange next = state_at(all_, note, 0);
    for (const NoteChange& change : session.changes) {
      if (next != change) return false;
      next = change_after(all_, note, next);
    }
    return next.block >= session.end_block;
  }

  Session record(const SampledNote& note) {
    Session session{note.strike, {state_at(all_, note, 0)}};
    std::vector<NoteChange>& changes = session.changes;
    sampler_->strike(note.strike, changes.back().state);
    NoteChange next = change_after(all_, note, changes.back());
    float gain = changes.back().state.gain;
    left_.clear();
    right_.clear();

    for (bool sounds = true; sounds;) {
      if (next.block == session.end_block) {
        sampler_->change(changes.back().state, next.state);
        changes.push_back(std::move(next));
        next = change_after(all_, note, changes.back());
      }
      const NoteState& state = changes.back().state;
      const std::int64_t blocks =
          state.is_cut ? 1 : std::min(blocks_per_call, next.block - session.end_block);
      const float wanted = state.is_cut ? 0 : state.gain;
      sounds = render(blocks, std::exchange(gain, wanted), wanted) && !state.is_cut;
      session.end_block += blocks;
    }
    session.take = finished_take();
    return session;
  }

  // The gain moves to its new value within the first block.
  bool render(std::int64_t blocks, float old_gain, float gain) {
    const std::size_t count = blocks * sampler_block_frames;
    left_.resize(left_.size() + count);
    right_.resize(left_.size());
    const std::array sides{std::span(left_).last(count), std::span(right_).last(count)};
    const bool sounds = sampler_->render(sides[0], sides[1]);
    if (old_gain == 1 && gain == 1) return sounds;
    for (const std::span<float> side : sides) {
      for (std::int64_t i = 0; i < sampler_block_frames; ++i)
        side[i] *= old_gain + (gain - old_gain) * static_cast<float>(i + 1) / sampler_block_frames;
      for (float& value : side.subspan(sampler_block_frames)) value *= gain;
    }
    return sounds;
  }

  // In mono the two channels are folded together, as those of the built-in instruments are.
  std::shared_ptr<const Take> finished_take() {
    for (std::size_t i = 0; channels_ == 1 && i < left_.size(); ++i)
      left_[i] = (left_[i] + right_[i]) * (1 / std::numbers::sqrt2_v<float>);
    const std::array<std::span<float>, 2> both{left_, right_};
    const auto sides = std::span(both).first(channels_);
    const std::size_t frames = heard_frames(sides);
    const auto take = std::make_shared<Take>();
    for (const std::span<float> side : sides)
      take->channels.push_back(without_offset(side.first(frames), all_.rate_hz));
    return take;
  }

  const SampledNotes& all_;
  int channels_;
  std::unique_ptr<Sampler> sampler_;
  /// The latest first.
  std::deque<Session> sessions_;
  std::vector<float> left_;
  std::vector<float> right_;
};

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

}  // namespace

void play_takes(SampledNotes& all, const TakeOptions& options,
                const std::function<void(std::span<const PlayedTake>)>& use) {
  std::ranges::sort(all.notes, {}, [](const SampledNote& note) {
    return std::tuple(signature_of(note), note.played);
  });
  ProgressMeter meter(options.progress, static_cast<double>(all.notes.size()));
  for (std::deque<Run> runs = plan_runs(all.notes); !runs.empty();) {
    std::vector<Run> round = take_round(runs);
    std::vector<std::vector<PlayedTake>> results(round.size());
    run_tasks(std::ssize(round), thread_count(options.threads, std::ssize(round)), [&]() -> Worker {
      return [&](std::int64_t i) {
        Run& run = round[i];
        run.notes = RunPlayer(all, run.notes.front(), options.channels).play(run.notes, results[i]);
        meter.add(static_cast<double>(results[i].size()));
      };
    });

    std::vector<PlayedTake> takes;
    for (std::size_t i = 0; i < round.size(); ++i) {
      takes.insert(takes.end(), results[i].begin(), results[i].end());
      if (!round[i].notes.empty()) runs.push_front(round[i]);
    }
    use(takes);
  }
}

}  // namespace beatsynth

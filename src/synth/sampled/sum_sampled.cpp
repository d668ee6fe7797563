#include "synth/sampled/sum_sampled.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "base/buffer.hpp"
#include "base/callbacks.hpp"
#include "base/limits.hpp"
#include "base/parallel.hpp"
#include "synth/sampled/drone.hpp"
#include "synth/sampled/melt.hpp"
#include "synth/sampled/takes.hpp"
#include "table/rows.hpp"
#include "table/series.hpp"

namespace beatsynth {
namespace {

// One task adds all takes to this many frames, which stay in the cache.
constexpr std::int64_t slice_frames = 1 << 15;
// About the share of the work that playing takes, beside the transform.
constexpr double playing_share = 0.85;

// Adds what falls on the frames from `first` to `end`, in every lap that the take reaches.
void fold_take(const PlayedTake& played, float gain, std::int64_t first, std::int64_t end,
               Lap& lap) {
  const std::int64_t period = std::ssize(lap.front());
  const std::int64_t frames = std::ssize(played.take.front());
  for (std::int64_t start = played.note->onset_frame % period; start + frames > first;
       start -= period) {
    const std::int64_t stop = std::min(end, start + frames);
    for (std::size_t channel = 0; channel < lap.size(); ++channel) {
      const float* const take = played.take[channel].data();
      float* const sums = lap[channel].data();
      for (std::int64_t at = std::max(first, start); at < stop; ++at)
        sums[at] += gain * take[at - start];
    }
  }
}

void fold_takes(std::span<const PlayedTake> takes, const Fader& fader, std::int64_t period,
                double blur_frames, const TakeOptions& options, Lap& lap) {
  std::vector<std::pair<const PlayedTake*, float>> heard;
  for (const PlayedTake& played : takes) {
    const SampledNote& note = *played.note;
    const double gain = note.gain * fader(*note.part, note.played->note.onset_s);
    if (gain == 0) continue;
    heard.emplace_back(
        &played, blur_frames > 0 ? gain * melting_boost(played.take, blur_frames, period) : gain);
  }
  if (heard.empty()) return;
  lap.resize(options.channels);
  for (std::vector<float>& channel : lap) {
    reserve_pages(channel, period);
    channel.resize(period);
  }

  const std::int64_t slices = (period + slice_frames - 1) / slice_frames;
  run_tasks(slices, thread_count(options.threads, slices), [&]() -> Worker {
    return [&](std::int64_t slice) {
      const std::int64_t end = std::min(period, (slice + 1) * slice_frames);
      for (const auto& [played, gain] : heard)
        fold_take(*played, gain, slice * slice_frames, end, lap);
    };
  });
}

// Moves the notes into a group for each count of cosines that their parts have.
std::vector<SampledNotes> group_by_cosines(SampledNotes& all, const std::string& name) {
  std::vector<SampledNotes> groups;
  for (const SampledNote& note : std::exchange(all.notes, {})) {
    auto group = std::ranges::find_if(groups, [&](const SampledNotes& known) {
      return known.notes.front().part->style.cosines_per_note == note.part->style.cosines_per_note;
    });
    if (group == groups.end()) group = groups.insert(group, all);
    if (groups.size() > limits::max_note_styles) throw Error(name + ": " + too_many_styles());
    group->notes.push_back(note);
  }
  return groups;
}

void add_group(SampledNotes& group, const TakeOptions& playing, std::span<const Fader> faders,
               double scale, std::span<Table> tables) {
  const Timing timing = tables.front().timing;
  const double blur_s =
      melting_blur_s(group.notes.front().part->style.cosines_per_note, timing.seconds());
  // Each is empty until a note is added.
  std::vector<Lap> laps(faders.size());
  play_takes(group, playing, [&](std::span<const PlayedTake> takes) {
    for (std::size_t i = 0; i < laps.size(); ++i)
      fold_takes(takes, faders[i], group.frames, blur_s * group.rate_hz, playing, laps[i]);
  });
  for (std::size_t i = 0; i < laps.size(); ++i) {
    if (laps[i].empty()) continue;
    Table series = series_of(std::move(laps[i]), timing, scale, playing.threads);
    blur(series, blur_s, playing.threads);
    merge_rows(tables[i], std::move(series));
  }
}

// Of each key of a part, the note that is struck last and the one that is released last. One of
// them rings longest, unless an earlier one has a velocity with a much longer sample.
std::vector<SampledNote> last_notes(const SampledNotes& all) {
  const auto onset_of = [](const SampledNote* note) { return note->onset_frame; };
  const auto end_of = [&](const SampledNote* note) {
    return static_cast<double>(note->onset_frame) + note->busy_s * all.rate_hz;
  };
  std::map<std::pair<const Part*, int>, std::array<const SampledNote*, 2>> by_key;
  for (const SampledNote& note : all.notes) {
    auto& [struck, released] =
        by_key.try_emplace({note.part, note.strike.key}, std::array{&note, &note}).first->second;
    if (onset_of(&note) > onset_of(struck)) struck = &note;
    if (end_of(&note) > end_of(released)) released = &note;
  }

  std::vector<SampledNote> notes;
  for (const auto& [key, last] : by_key) {
    notes.push_back(*last[0]);
    if (last[1] != last[0]) notes.push_back(*last[1]);
  }
  return notes;
}

}  // namespace

bool add_sampled_notes(const Piece& piece, const SynthesisOptions& options,
                       std::span<const Fader> faders, double scale, const Warn& warn,
                       std::span<Table> tables) {
  SampledNotes all = place_sampled_notes(piece, options, true, warn);
  const bool can_sound = !all.notes.empty();
  std::erase_if(all.notes, [](const SampledNote& note) { return note.part->gain == 0; });
  SampledNotes drones = take_drones(all);

  std::vector<SampledNotes> groups = group_by_cosines(all, piece.input_name);
  const auto count = static_cast<double>(groups.size());
  double done = 0;
  for (SampledNotes& group : groups) {
    const Progress progress = part_of(options.progress, done / count, (done + 1) / count);
    ++done;
    add_group(group, {options.channels, options.threads, part_of(progress, 0, playing_share)},
              faders, scale, tables);
  }
  play_takes(drones, {options.channels, options.threads}, [&](std::span<const PlayedTake> takes) {
    for (const PlayedTake& played : takes) {
      for (std::size_t i = 0; i < tables.size(); ++i) {
        const double gain = scale * played.note->gain * faders[i](*played.note->part, 0);
        if (gain != 0)
          merge_rows(tables[i], drone_rows(played, all.rate_hz, tables[i].timing, gain));
      }
    }
  });
  if (options.progress) options.progress(1);
  return can_sound;
}

double end_of_sampled_notes_s(const Piece& piece, const SynthesisOptions& options) {
  SampledNotes all = place_sampled_notes(piece, options, false, ignore_warning);
  all.notes = last_notes(all);
  std::int64_t end = 0;
  play_takes(all, {.threads = options.threads}, [&](std::span<const PlayedTake> takes) {
    for (const auto& [note, take] : takes)
      end = std::max(end, note->onset_frame + std::ssize(take.front()));
  });
  return static_cast<double>(end) / all.rate_hz;
}

}  // namespace beatsynth

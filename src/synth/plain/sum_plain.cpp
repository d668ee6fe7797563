// The table of plain notes: a cluster of cosines on each partial of each pitch.
#include "synth/plain/cluster.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "music/pitch.hpp"
#include "synth/timbre.hpp"
#include "synth/tuning.hpp"
#include "table/rows.hpp"

namespace beatsynth {
namespace {

// Sorts by key. The notes of one key stay in order of time.
void gather_pitches(std::vector<LoopNote>& notes, const SynthesisOptions& options) {
  for (LoopNote& note : notes) {
    if (!(note.gain <= limits::max_length) || !(std::abs(note.key - a4_key) <= limits::max_pitch))
      throw Error(note_past_limits(note.onset * options.seconds));
    note.key = folded_key(options.timbre, note.key);
  }
  std::ranges::stable_sort(notes, {}, &LoopNote::key);
}

void check_size(const std::vector<LoopNote>& notes, std::size_t partials) {
  std::size_t pitches = 1;
  for (std::size_t i = 1; i < notes.size(); ++i)
    pitches += notes[i].key == notes[i - 1].key ? 0 : 1;
  if (pitches * partials > limits::max_clusters) {
    throw Error(formatted("{} pitches times {} partials is past the limit of {}", pitches, partials,
                          limits::max_clusters));
  }
}

// Leaves out the cosines that are not between 0 Hz and `nyquist_cycles`.
Cluster place_cluster(std::span<const LoopNote> notes, double centre, double nyquist_cycles,
                      const SynthesisOptions& options) {
  Cluster cluster{.notes = notes, .centre = centre};
  const auto width = static_cast<double>(options.cosines_per_note);
  const double start = centre - width / 2;
  const double first =
      options.exact_pitch ? std::floor(start + bin_slack) : first_bin_of(centre, width);
  if (options.exact_pitch && start - first > bin_slack) cluster.offset = start - first;
  const double lowest = cluster.offset > 0 ? 0 : 1;
  const double end = std::max(lowest, std::ceil(nyquist_cycles * (1 - 1e-14) - cluster.offset));
  cluster.first_bin = static_cast<std::int64_t>(std::clamp(first, lowest, end));
  cluster.end_bin = static_cast<std::int64_t>(std::clamp(first + width, lowest, end));
  return cluster;
}

// Returns the notes that are heard. They have been articulated with the others, as in the whole
// mix.
std::span<const LoopNote> faded(std::span<LoopNote> notes, std::span<const double> faders) {
  if (faders.empty()) return notes;
  for (LoopNote& note : notes) note.gain *= faders[note.part];
  const auto is_muted = [&](const LoopNote& note) { return faders[note.part] == 0; };
  return {notes.begin(), std::remove_if(notes.begin(), notes.end(), is_muted)};
}

void warn_of_cut_notes(std::size_t cut, std::size_t all, int rate_hz, const Warn& warn) {
  if (cut == 0) return;
  warn(formatted("{} of {} {} cosines at or below 0 Hz, or at or above {:g} Hz", cut,
                 counted(all, "note"), cut == 1 ? "loses" : "lose", rate_hz / 2.0));
}

void shape_cluster(Cluster& cluster, const NoteShape& shape, std::complex<double> phasor,
                   double decay_s) {
  cluster.decay = shape.decay(cluster.centre, decay_s);
  cluster.is_damped = shape.sustains() && !shape.lets_ring(decay_s);
  cluster.phasor = phasor;
  if (!cluster.is_damped && cluster.bins() > 0)
    cluster.phasor /= shape.free_level(cluster.centre, cluster.decay);
}

// A taper is centred on the exact pitch, wherever the bins lie.
bool is_centred(const SynthesisOptions& options) {
  return shape_of(options) == Shape::smooth && options.cosines_per_note >= 8;
}

// The clusters count cycles in the `seconds` asked for, and the file has whole frames.
void count_cycles_in_frames(Table& table, double seconds) {
  const double time_scale = table.timing.seconds() / seconds;
  for (double& cycles : table.cycles.list()) cycles *= time_scale;
}

// Returns nothing if no cosine is in range.
std::optional<Table> sum_in_one_shape(std::vector<LoopNote> notes, const SynthesisOptions& options,
                                      double scale, std::span<const double> faders,
                                      const Warn& warn, Levelling levelling) {
  Table table(make_timing(options.seconds, options.rate_hz), options.channels,
              !options.exact_pitch);
  const double seconds = options.exact_pitch ? options.seconds : table.timing.seconds();
  const double nyquist_cycles = options.exact_pitch ? seconds * options.rate_hz / 2
                                                    : static_cast<double>(table.timing.frames) / 2;
  const NoteShape shape(shape_of(options), options.cosines_per_note, seconds, levelling);

  const std::size_t partials = partials_at(options.timbre, options.a4_hz).size();
  gather_pitches(notes, options);
  check_size(notes, partials);
  // The partials that ring on take the notes as they are written.
  std::vector<LoopNote> struck;
  if (shape.lets_ring(options.timbre.longest_decay_s())) struck = notes;

  std::vector<Cluster> clusters;
  std::size_t cut_count = 0;
  bool is_playable = false;
  const double lowest_hz = key_to_hz(notes[0].key, options.a4_hz);
  for (std::span<LoopNote> rest = notes; !rest.empty();) {
    const std::span same(rest.begin(),
                         std::ranges::upper_bound(rest, rest[0].key, {}, &LoopNote::key));
    rest = rest.subspan(same.size());
    const double hz = key_to_hz(same[0].key, options.a4_hz);
    shape.articulate(same, hz * seconds);
    const std::span<const LoopNote> heard = faded(same, faders);
    const std::span<const LoopNote> ringing =
        struck.empty() ? heard : faded({&struck[same.data() - notes.data()], same.size()}, faders);
    std::size_t index = 0;
    for (const Partial& partial : partials_at(options.timbre, hz)) {
      const double decay_s = options.timbre.decay_s(index++);
      if (partial.amplitude == 0) continue;
      Cluster cluster = place_cluster(shape.lets_ring(decay_s) ? ringing : heard,
                                      hz * partial.ratio * seconds, nyquist_cycles, options);
      shape_cluster(cluster, shape, scale * phasor_of(partial), decay_s);
      const bool is_cut = partial.ratio == 1 && cluster.bins() < options.cosines_per_note;
      cut_count += heard.size() * static_cast<std::size_t>(is_cut);
      is_playable = is_playable || cluster.bins() > 0;
      if (cluster.bins() > 0 && !heard.empty()) clusters.push_back(cluster);
    }
  }
  if (!is_playable) return std::nullopt;
  if (clusters.empty()) return table;
  warn_of_cut_notes(cut_count, notes.size(), options.rate_hz, warn);
  if (table.loops && !is_centred(options))
    warn_of_mistuning(lowest_hz, lowest_hz + 0.5 / seconds, seconds, warn);

  sum_clusters(clusters, shape, options, table);
  if (!table.loops) count_cycles_in_frames(table, seconds);
  return table;
}

}  // namespace

Table sum_plain_notes(std::vector<LoopNote> notes, const SynthesisOptions& options, double scale,
                      std::span<const double> faders, const Warn& warn, Levelling levelling) {
  std::vector<LoopNote> drones;
  std::erase_if(notes, [&](const LoopNote& note) {
    if (note.is_drone) drones.push_back(note);
    return note.is_drone;
  });
  std::optional<Table> table;
  if (!notes.empty())
    table = sum_in_one_shape(std::move(notes), options, scale, faders, warn, levelling);

  if (!drones.empty()) {
    // A beat of one cosine is a steady tone.
    SynthesisOptions steady = options;
    steady.shape = Shape::beat;
    steady.cosines_per_note = 1;
    if (table) steady.progress = {};
    std::optional<Table> tones = sum_in_one_shape(
        std::move(drones), steady, scale * plain_peak(options), faders, warn, levelling);
    if (!table) std::swap(table, tones);
    if (table && tones) merge_rows(*table, std::move(*tones));
  }
  if (!table) throw NothingPlayable(make_timing(options.seconds, options.rate_hz));
  return std::move(*table);
}

}  // namespace beatsynth

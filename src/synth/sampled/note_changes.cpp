// A sampled note's states, from its part's curves. Each step takes effect at the nearest block.
#include <algorithm>
#include <cmath>

#include "music/midi_values.hpp"
#include "synth/sampled/sampled_note.hpp"

namespace beatsynth {
namespace {

double score_s_per_block(const SampledNotes& all) {
  return sampler_block_frames / all.rate_hz / all.time_scale;
}

double middle_of_block_s(const SampledNotes& all, const SampledNote& note, std::int64_t block) {
  return note.played->note.onset_s + (static_cast<double>(block) + 0.5) * score_s_per_block(all);
}

std::int64_t next_block_after(const SampledNotes& all, const SampledNote& note,
                              std::int64_t block) {
  const double step_s =
      next_change_s(*note.part, *note.played, middle_of_block_s(all, note, block));
  const double blocks =
      std::ceil((step_s - note.played->note.onset_s) / score_s_per_block(all) - 0.5);
  std::int64_t next = note.cut_block;
  if (blocks < static_cast<double>(next))
    next = std::max(block + 1, static_cast<std::int64_t>(blocks));
  for (const std::int64_t event : {note.release_block, note.choke_block}) {
    if (event > block) next = std::min(next, event);
  }
  return next;
}

}  // namespace

NoteChange state_at(const SampledNotes& all, const SampledNote& note, std::int64_t block) {
  MidiState midi = midi_state_at(*note.part, *note.played, middle_of_block_s(all, note, block));
  const bool has_font = note.preset != nullptr;
  NoteState state{
      .half_steps = note.half_steps + midi.half_steps,
      .pan = midi.pan,
      .vibrato = has_font ? midi.vibrato_beyond_controllers() : midi.vibrato,
      .is_released = block >= note.release_block,
      .is_choked = block >= note.choke_block,
      .gain = static_cast<float>(has_font ? midi.loudness_beyond_controllers() : midi.loudness),
      .is_cut = block >= note.cut_block};
  if (has_font) state.controllers = std::move(midi.controllers);
  return {block, std::move(state)};
}

NoteChange change_after(const SampledNotes& all, const SampledNote& note, const NoteChange& last) {
  for (std::int64_t block = last.block; block < note.cut_block;) {
    block = next_block_after(all, note, block);
    if (NoteChange next = state_at(all, note, block); next.state != last.state) return next;
  }
  return {SampledNote::never};
}

}  // namespace beatsynth

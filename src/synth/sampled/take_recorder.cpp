#include "synth/sampled/take_recorder.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

#include "dsp/kernels/dispatch.hpp"

namespace beatsynth {
namespace {

constexpr std::size_t slab_floats = std::size_t{2} << 20;
constexpr std::size_t remembered_takes = 16;
// A sampler is asked this often whether its note still sounds.
constexpr std::int64_t blocks_per_call = 16;
// A released note ends where it falls this far below its peak, if it stays there for that time.
constexpr float faintest_share = 1e-4F;
constexpr double longest_silence_s = 0.25;
// A take's offset is cancelled over at least this time, which keeps the change below hearing.
constexpr double shortest_offset_s = 0.1;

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

// Copies the sound less a parabola as long as the take, which may be the longer of the two. A
// filter would change the phases of all that is heard.
void copy_without_offset(std::span<const float> sound, std::span<float> take) {
  const auto frames = static_cast<std::int32_t>(take.size());
  const auto length = static_cast<double>(frames);
  const auto height = static_cast<float>(-6 * sum_of(sound) / (length * (length * length - 1)));
  const auto parabola = [=](std::int32_t i) {
    return height * static_cast<float>(i) * static_cast<float>(frames - i);
  };
  const auto heard = static_cast<std::int32_t>(sound.size());
  for (std::int32_t i = 0; i < heard; ++i) take[i] = sound[i] + parabola(i);
  for (std::int32_t i = heard; i < frames; ++i) take[i] = parabola(i);
}

}  // namespace

std::span<float> TakeMemory::allocate(std::size_t count) {
  const std::scoped_lock lock(mutex_);
  while (free_.size() < count) {
    if (used_ == slabs_.size()) slabs_.emplace_back(std::max(slab_floats, count));
    free_ = slabs_[used_++].span();
  }
  return std::exchange(free_, free_.subspan(count)).first(count);
}

void TakeMemory::reuse() {
  std::erase_if(slabs_, [](const Buffer<float>& slab) { return slab.size() > slab_floats; });
  used_ = 0;
  free_ = {};
}

TakeRecorder::TakeRecorder(const SampledNotes& all, const SampledNote& first, int channels,
                           TakeMemory& memory, TakeScratch& scratch)
    : all_(all),
      channels_(channels),
      memory_(memory),
      scratch_(scratch),
      sampler_(first.preset != nullptr ? all.font->engine().sampler(*first.preset, all.rate_hz)
                                       : sampler_of(*first.part->patch.sample, all.rate_hz)) {}

std::optional<Take> TakeRecorder::find(const SampledNote& note) const {
  const auto found =
      std::ranges::find_if(sessions_, [&](const Session& one) { return serves(one, note); });
  return found == sessions_.end() ? std::nullopt : std::optional(found->take);
}

bool TakeRecorder::serves(const Session& session, const SampledNote& note) const {
  if (session.strike != note.strike) return false;
  NoteChange next = state_at(all_, note, 0);
  for (const NoteChange& change : session.changes) {
    if (next != change) return false;
    next = change_after(all_, note, next);
  }
  return next.block >= session.end_block;
}

Take TakeRecorder::record(const SampledNote& note) {
  if (sessions_.size() == remembered_takes) sessions_.pop_back();
  Session& session = sessions_.emplace_front(Session{note.strike, {state_at(all_, note, 0)}});
  std::vector<NoteChange>& changes = session.changes;
  std::int64_t& block = session.end_block;
  sampler_->strike(note.strike, changes.back().state);
  NoteChange next = change_after(all_, note, changes.back());

  const std::int64_t longest_gap =
      std::llround(longest_silence_s * all_.rate_hz / sampler_block_frames);
  std::int64_t heard_blocks = 0;
  float peak = 0;
  float gain = changes.back().state.gain;
  // What a controller has made faint, it may bring back.
  bool is_steady = true;
  for (bool goes_on = true; goes_on;) {
    if (next.block == block) {
      sampler_->change(changes.back().state, next.state);
      is_steady = is_steady && next.state.gain == gain &&
                  next.state.controllers == changes.back().state.controllers;
      changes.push_back(std::move(next));
      next = change_after(all_, note, changes.back());
    }
    const NoteState& state = changes.back().state;
    const std::int64_t blocks = state.is_cut ? 1 : std::min(blocks_per_call, next.block - block);
    const float wanted = state.is_cut ? 0 : state.gain;
    goes_on = render(block, blocks, std::exchange(gain, wanted), wanted) && !state.is_cut;

    const float level = peak_of(block, blocks);
    block += blocks;
    peak = std::max(peak, level);
    if (level > faintest_share * peak) heard_blocks = block;
    if (state.is_released && is_steady && peak > 0 && block - heard_blocks > longest_gap)
      goes_on = false;
  }
  return session.take = keep(heard_blocks);
}

// The gain moves to its new value within the first block.
bool TakeRecorder::render(std::int64_t first_block, std::int64_t blocks, float old_gain,
                          float gain) {
  const std::size_t first = first_block * sampler_block_frames;
  const std::size_t count = blocks * sampler_block_frames;
  for (std::vector<float>& side : scratch_) side.resize(std::max(side.size(), first + count));
  const std::array sides{std::span(scratch_[0]).subspan(first, count),
                         std::span(scratch_[1]).subspan(first, count)};
  const bool sounds = sampler_->render(sides[0], sides[1]);

  // In mono the two channels are folded together, as those of the built-in instruments are.
  for (std::size_t i = 0; channels_ == 1 && i < count; ++i)
    sides[0][i] = (sides[0][i] + sides[1][i]) * (1 / std::numbers::sqrt2_v<float>);
  if (old_gain == 1 && gain == 1) return sounds;
  for (const std::span<float> side : std::span(sides).first(channels_)) {
    for (std::int64_t i = 0; i < sampler_block_frames; ++i)
      side[i] *= old_gain + (gain - old_gain) * static_cast<float>(i + 1) / sampler_block_frames;
    for (float& value : side.subspan(sampler_block_frames)) value *= gain;
  }
  return sounds;
}

float TakeRecorder::peak_of(std::int64_t first_block, std::int64_t blocks) const {
  float peak = 0;
  for (int channel = 0; channel < channels_; ++channel) {
    const float level = best_kernels().peak(&scratch_[channel][first_block * sampler_block_frames],
                                            blocks * sampler_block_frames);
    if (!std::isfinite(level)) throw Error("a sampler has played a value that is not finite");
    peak = std::max(peak, level);
  }
  return peak;
}

Take TakeRecorder::keep(std::int64_t blocks) {
  const std::size_t frames = blocks * sampler_block_frames;
  const auto shortest = static_cast<std::size_t>(shortest_offset_s * all_.rate_hz);
  Take take;
  for (int channel = 0; channel < channels_; ++channel) {
    const std::span<float> kept = memory_.allocate(std::max(frames, shortest));
    copy_without_offset(std::span(scratch_[channel]).first(frames), kept);
    take[channel] = kept;
  }
  return take;
}

}  // namespace beatsynth

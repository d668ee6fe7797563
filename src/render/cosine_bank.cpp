// The public face of the renderer, for one channel and for two.
#include "beatsynth/ensemble.hpp"
#include "render/checked_bank.hpp"

namespace beatsynth {

// Each plays `borrowed`, or without it `owned`.

struct CosineBank::State {
  State(const PhasorTable* borrowed, PhasorTable owned)
      : own_table(std::move(owned)), mono(borrowed != nullptr ? *borrowed : own_table) {}

  PhasorTable own_table;
  CheckedBank mono;
};

struct StereoBank::State {
  State(const StereoTable* borrowed, StereoTable owned)
      : own_table(std::move(owned)),
        left({borrowed != nullptr ? *borrowed : own_table, RowPhasor::left}),
        right({borrowed != nullptr ? *borrowed : own_table, RowPhasor::right}) {}

  StereoTable own_table;
  CheckedBank left;
  CheckedBank right;
};

CosineBank::CosineBank(const PhasorTable& table)
    : state_(std::make_shared<State>(&table, PhasorTable{})) {}
CosineBank::CosineBank(PhasorTable&& table)
    : state_(std::make_shared<State>(nullptr, std::move(table))) {}
CosineBank::CosineBank(const PhasorTable&& table) : CosineBank(PhasorTable(table)) {}

Timing CosineBank::timing() const { return state_->mono.bank.timing(); }
bool CosineBank::loops() const { return state_->mono.loops; }
std::int64_t CosineBank::seek_cost_frames() const { return state_->mono.bank.seek_cost_frames(); }

Sound::PeakFinder CosineBank::peak_finder() const {
  return [state = state_, find = state_->mono.bank.peak_finder()](std::int64_t first,
                                                                  std::int64_t count, float known) {
    return find(first, count, known);
  };
}  // NOLINT(clang-analyzer-cplusplus.NewDeleteLeaks): the returned function owns its state.

Sound::Reader CosineBank::reader() const {
  return
      [state = state_, read = state_->mono.bank.reader()](
          std::int64_t first, std::span<float> samples) { state->mono.read(read, first, samples); };
}  // NOLINT(clang-analyzer-cplusplus.NewDeleteLeaks): the returned function owns its state.

StereoBank::StereoBank(const StereoTable& table)
    : state_(std::make_shared<State>(&table, StereoTable{})) {}
StereoBank::StereoBank(StereoTable&& table)
    : state_(std::make_shared<State>(nullptr, std::move(table))) {}
StereoBank::StereoBank(const StereoTable&& table) : StereoBank(StereoTable(table)) {}

Timing StereoBank::timing() const { return state_->left.bank.timing(); }
bool StereoBank::loops() const { return state_->left.loops; }
std::int64_t StereoBank::seek_cost_frames() const { return state_->left.bank.seek_cost_frames(); }

Sound::PeakFinder StereoBank::peak_finder() const {
  return [state = state_, left = state_->left.bank.peak_finder(),
          right = state_->right.bank.peak_finder()](std::int64_t first, std::int64_t count,
                                                    float known) {
    return right(first, count, left(first, count, known));
  };
}  // NOLINT(clang-analyzer-cplusplus.NewDeleteLeaks): the returned function owns its state.

Sound::Reader StereoBank::reader() const {
  return [state = state_, left = state_->left.bank.reader(), right = state_->right.bank.reader(),
          channels = std::vector<float>()](std::int64_t first, std::span<float> samples) mutable {
    if (samples.size() % 2 != 0) throw Error("a stereo sound is read in pairs of samples");
    const std::size_t frames = samples.size() / 2;
    channels.resize(samples.size());
    state->left.read(left, first, std::span(channels).first(frames));
    state->right.read(right, first, std::span(channels).last(frames));
    for (std::size_t frame = 0; frame < frames; ++frame) {
      samples[2 * frame] = channels[frame];
      samples[2 * frame + 1] = channels[frames + frame];
    }
  };
}  // NOLINT(clang-analyzer-cplusplus.NewDeleteLeaks): the returned function owns its state.

}  // namespace beatsynth

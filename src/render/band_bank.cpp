#include "render/band_bank.hpp"

#include <algorithm>
#include <array>

#include "core/rounding.hpp"

namespace beatsynth {

// Keeps the latest rows in a ring, so that reading straight on makes each row once.
class BandBank::Cursor {
 public:
  explicit Cursor(const BandBank& bank)
      : bank_(bank),
        hop_(bank.hop_),
        group_(bank.carriers_.rows_per_call),
        ring_rows_(group_ == 1 ? window_taps : window_taps + group_),
        envelopes_(bank.envelopes_),
        make_rows_(bank.carriers_.row_maker()),
        ring_(ring_rows_ * 2 * hop_),
        partial_hop_(hop_) {}

  void read(std::int64_t frame, std::span<float> samples) {
    while (!samples.empty()) {
      const std::int64_t index = floor_divide(frame, hop_);
      const std::int64_t offset = frame - index * hop_;
      const std::int64_t count = std::min(hop_ - offset, std::ssize(samples));
      if (count == hop_) {
        render_hop(index, samples.data());
      } else {
        render_hop(index, partial_hop_.data());
        std::copy_n(&partial_hop_[offset], count, samples.begin());
      }
      frame += count;
      samples = samples.subspan(count);
    }
  }

 private:
  // The hop with this index lies under the window of rows index to index + window_taps - 1.
  void render_hop(std::int64_t index, float* out) {
    if (index < last_index_ || index > next_row_) next_row_ = index - floor_modulo(index, group_);
    last_index_ = index;
    for (; next_row_ < index + window_taps; next_row_ += group_) {
      make_rows_(envelopes_.at(next_row_), envelopes_.band_stride(),
                 &ring_[floor_modulo(next_row_, ring_rows_) * 2 * hop_]);
    }

    std::array<const float*, window_taps> rows{};
    std::int64_t slot = floor_modulo(index, ring_rows_);
    for (const float*& row : rows) {
      row = &ring_[(2 * slot + floor_modulo(index, 2)) * hop_];
      if (++slot == ring_rows_) slot = 0;
    }
    bank_.kernels_.blend_rows(rows.data(), bank_.blend_weights_.data(), bank_.hop_, out);
  }

  const BandBank& bank_;
  std::int64_t hop_;
  std::int64_t group_;
  std::int64_t ring_rows_;
  Envelopes::Cursor envelopes_;
  RowMaker make_rows_;
  Buffer<float> ring_;
  Buffer<float> partial_hop_;
  std::int64_t next_row_ = 0;
  std::int64_t last_index_ = 0;
};

BandBank::BandBank(const PhasorTable& table, Plan plan, const Kernels& kernels)
    : timing_(table.timing),
      loops_(table.loops),
      hop_(plan.hop),
      kernels_(kernels),
      bands_(occupied_bands(table, hop_)),
      envelopes_(timing_, plan, bands_, window_),
      carriers_(plan.method == Method::fft ? fft_carriers(bands_, hop_)
                                           : matrix_carriers(bands_, hop_, kernels)),
      blend_weights_(std::size_t{window_taps} * hop_) {
  for (int frame = 0; frame < hop_; ++frame) {
    const auto weights = window_.weights(static_cast<double>(frame) / hop_);
    for (int tap = 0; tap < window_taps; ++tap) blend_weights_[tap * hop_ + frame] = weights[tap];
  }
}

Sound::Reader BandBank::reader() const {
  return [cursor = std::make_shared<Cursor>(*this)](std::int64_t first, std::span<float> samples) {
    cursor->read(first, samples);
  };
}

}  // namespace beatsynth

#include "render/envelopes.hpp"

#include <utility>

#include "base/numbers.hpp"

namespace beatsynth {

Envelopes::Envelopes(const Table& table, const Phasors& phasors, Plan plan,
                     std::span<const Band> bands, const Window& window, const Kernels& kernels)
    : timing_(table.timing),
      cycles_(table.cycles.data()),
      phasors_(phasors),
      plan_(plan),
      bands_(bands),
      window_(window),
      kernels_(kernels),
      grid_points_(grid_points(plan.segment_groups)),
      fft_(grid_points_, kernels),
      boosts_(std::size_t{group_hops} * (plan.segment_groups + 1)) {
  // The grid's zero frequency lies in its middle, which flips the sign of every other row.
  const float per_point = 1 / static_cast<float>(grid_points_);
  for (int row = 0, rows = static_cast<int>(boosts_.size()); row < rows; ++row) {
    const auto sign = static_cast<float>(1 - 2 * (row & 1));
    boosts_[row] = sign * window.boost(static_cast<float>(row) * per_point - 0.25F);
  }
}

Envelopes::Segment::Segment(const Envelopes& envelopes)
    : owner(envelopes), blocks(envelopes.take_memory()) {}

Envelopes::Segment::~Segment() {
  if (blocks.span().size_bytes() > small_segment_bytes) return;
  const std::scoped_lock lock(owner.spare_mutex_);
  owner.spare_ = std::move(blocks);
}

Buffer<EnvelopeBlock> Envelopes::take_memory() const {
  const std::scoped_lock lock(spare_mutex_);
  if (spare_) return *std::exchange(spare_, std::nullopt);
  return Buffer<EnvelopeBlock>(bands_.size() * (plan_.segment_groups + 1));
}

std::shared_ptr<Envelopes::Segment> Envelopes::find_segment(std::int64_t index) const {
  const std::scoped_lock lock(mutex_);
  if (auto segment = in_use_[index].lock()) return segment;
  newest_.reset();
  std::erase_if(in_use_, [](const auto& entry) { return entry.second.expired(); });
  newest_ = std::make_shared<Segment>(*this);
  in_use_[index] = newest_;
  return newest_;
}

// The transform's time 0 lies a quarter of its points into the segment.
BandSpread Envelopes::spread_of(const Band& band, std::int64_t segment) const {
  const std::int64_t centre_row = segment * plan_.segment_groups * group_hops + grid_points_ / 4;
  const std::int64_t centre_frame = (centre_row - Window::taps_before) * plan_.hop;
  const std::int64_t laps = floor_divide(centre_frame, timing_.frames);
  const auto frames = static_cast<double>(timing_.frames);
  const std::int64_t period = std::int64_t{2} * plan_.hop;
  const std::int64_t lap_frames = floor_modulo(laps * timing_.frames, period);
  return {.cycles = cycles_ + band.first_row,
          .singles = phasors_.is_single()
                         ? reinterpret_cast<const float*>(phasors_.singles() + band.first_row)
                         : nullptr,
          .doubles = phasors_.is_single()
                         ? nullptr
                         : reinterpret_cast<const double*>(phasors_.doubles() + band.first_row),
          .count = band.count,
          .carrier_cycles = band.number * frames / static_cast<double>(period),
          .share_per_hop = plan_.hop / frames,
          .laps = static_cast<double>(laps),
          .share = static_cast<double>(centre_frame - laps * timing_.frames) / frames,
          .carrier_turns =
              static_cast<double>(band.number * lap_frames % period) / static_cast<double>(period),
          .grid_points = grid_points_};
}

Envelopes::Cursor::Cursor(const Envelopes& envelopes)
    : owner_(envelopes),
      grid_(envelopes.grid_points_),
      work_(std::size_t{2} * envelopes.grid_points_) {}

const EnvelopeBlock* Envelopes::Cursor::at(std::int64_t group) {
  const int groups = owner_.plan_.segment_groups;
  const std::int64_t index = floor_divide(group, groups);
  if (!segment_ || index != index_) {
    segment_.reset();
    segment_ = owner_.find_segment(index);
    index_ = index;
    help_to_make_segment();
  }
  return segment_->blocks.data() + (group - index * groups) * owner_.bands_.size();
}

void Envelopes::Cursor::help_to_make_segment() {
  const auto bands = static_cast<int>(owner_.bands_.size());
  for (int band = segment_->bands_claimed++; band < bands; band = segment_->bands_claimed++) {
    make_band(band);
    if (++segment_->bands_done == bands) segment_->bands_done.notify_all();
  }
  for (int done = segment_->bands_done; done < bands; done = segment_->bands_done) {
    segment_->bands_done.wait(done);
  }
}

void Envelopes::Cursor::make_band(int band) {
  const int points = owner_.grid_points_;
  const auto rows = static_cast<int>(owner_.boosts_.size());
  grid_.clear(points);
  owner_.kernels_.spread_cosines(owner_.spread_of(owner_.bands_[band], index_),
                                 owner_.window_.polynomials(), grid_.planes());
  // Times before the centre come out at the end of the transform.
  const int whole_vectors = (rows + max_float_lanes - 1) / max_float_lanes * max_float_lanes;
  owner_.fft_.inverse(grid_.view(), work_.data(), points / 4 * 3, whole_vectors, grid_.planes());

  const auto [real, imag] = grid_.view();
  const float* boosts = owner_.boosts_.data();
  const std::size_t bands = owner_.bands_.size();
  for (std::size_t first = 0, at = band; first < owner_.boosts_.size();
       first += group_hops, at += bands) {
    EnvelopeBlock block{};
    for (int row = 0; row < group_hops; ++row) {
      block.real[row] = real[first + row] * boosts[first + row];
      block.imag[row] = imag[first + row] * boosts[first + row];
    }
    segment_->blocks[at] = block;
  }
}

}  // namespace beatsynth

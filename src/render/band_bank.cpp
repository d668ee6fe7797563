#include "render/band_bank.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "base/numbers.hpp"

namespace beatsynth {
namespace {

// Between two probes h hops apart, an envelope leaves the straight line by at most h^2 / 8 times
// its second derivative. The window's second derivatives add up to 1.26 at most, so this share of
// the loudest row covers that.
constexpr float probe_slack = 0.046F;
constexpr float rounding_slack = 1.001F;
// The square of a smaller magnitude is lost in a float.
constexpr float faintest_envelope = 2e-19F;

std::vector<Band> even_bands_first(std::vector<Band> bands) {
  std::stable_partition(bands.begin(), bands.end(), is_even);
  return bands;
}

Carriers carriers_for(Plan plan, std::span<const Band> bands, int blocks, const Kernels& kernels) {
  if (plan.method == Method::bundles)
    return bundle_carriers(blocks / kernels.float_lanes, plan.hop, kernels);
  return plan.method == Method::fft ? fft_carriers(bands, plan.hop, kernels)
                                    : matrix_carriers(bands, plan.hop, kernels);
}

}  // namespace

// Keeps the rows of two groups, so that reading straight on, or straight back, makes each once.
class BandBank::Cursor {
 public:
  explicit Cursor(const BandBank& bank)
      : bank_(bank),
        group_frames_(bank.seek_cost_frames()),
        envelopes_(bank.segments_),
        make_rows_(bank.carriers_()),
        // Not a power of two, which would crowd one cache set.
        row_stride_(2 * bank.hop_ + max_float_lanes),
        rows_(row_stride_ * 2 * group_hops),
        samples_(group_frames_) {}

  void read(std::int64_t frame, std::span<float> samples) {
    while (!samples.empty()) {
      const std::int64_t group = floor_divide(frame, group_frames_);
      const std::int64_t offset = frame - group * group_frames_;
      const std::int64_t count = std::min(group_frames_ - offset, std::ssize(samples));
      if (count == group_frames_) {
        render(group, samples.data());
      } else {
        std::copy_n(samples_of(group) + offset, count, samples.begin());
      }
      frame += count;
      samples = samples.subspan(count);
    }
  }

  // Backward, as Sound::PeakFinder is called.
  float find_peak(std::int64_t first, std::int64_t count, float peak) {
    for (std::int64_t end = first + count; end > first;) {
      const std::int64_t group = floor_divide(end - 1, group_frames_);
      const std::int64_t begin = std::max(first, group * group_frames_);
      if (may_pass(group, peak)) {
        const float* samples = samples_of(group) + (begin - group * group_frames_);
        peak = std::max(peak, bank_.kernels_.peak(samples, end - begin));
      }
      end = begin;
    }
    return peak;
  }

 private:
  // Whether a sample of the group may exceed `level`. No sample is larger than the sum of the
  // envelopes' magnitudes. Those are weighted means of the rows, which gives a quick bound; the
  // probes give a close one. Bundles have so many bands that neither would pay.
  bool may_pass(std::int64_t group, float level) {
    if (bank_.has_bundles_) return true;
    const EnvelopeBlock* blocks = envelopes_.at(group);
    const auto bands = static_cast<int>(bank_.bands_.size());
    const float safe = level / rounding_slack - static_cast<float>(bands) * faintest_envelope;
    const float loudest_row = bank_.kernels_.loudest_row(blocks, bands);
    if (loudest_row < safe) return false;
    const float loudest_probe =
        bank_.kernels_.loudest_probe(blocks, bands, bank_.probe_weights_.data());
    return loudest_probe + probe_slack * loudest_row >= safe;
  }

  const float* samples_of(std::int64_t group) {
    if (group_in_samples_ != group) render(group, samples_.data());
    group_in_samples_ = group;
    return samples_.data();
  }

  void render(std::int64_t group, float* out) {
    const EnvelopeBlock* blocks = envelopes_.at(group);
    const Rows rows = rows_of(group, blocks);
    const Rows next = rows_of(group + 1, blocks + bank_.segments_.blocks_per_group());
    bank_.kernels_.blend_rows(rows, next.samples, bank_.blend_weights_.data(), out);
  }

  // The group that two segments share differs between them by rounding.
  Rows rows_of(std::int64_t group, const EnvelopeBlock* blocks) {
    const std::int64_t slot = floor_modulo(group, 2);
    const Rows rows{&rows_[slot * group_hops * row_stride_], row_stride_, bank_.hop_};
    const std::pair source(envelopes_.segment(), group);
    if (sources_[slot] != source) make_rows_(blocks, rows);
    sources_[slot] = source;
    return rows;
  }

  const BandBank& bank_;
  std::int64_t group_frames_;
  Segments::Cursor envelopes_;
  RowMaker make_rows_;
  std::ptrdiff_t row_stride_;
  Buffer<float> rows_;
  std::array<std::optional<std::pair<std::int64_t, std::int64_t>>, 2> sources_;
  Buffer<float> samples_;
  std::optional<std::int64_t> group_in_samples_;
};

BandBank::BandBank(const Table& table, const Phasors& phasors, Plan plan, const Kernels& kernels,
                   std::span<const BinRun> runs)
    : timing_(table.timing),
      loops_(table.loops),
      hop_(plan.hop),
      has_bundles_(plan.method == Method::bundles),
      kernels_(kernels),
      bands_(has_bundles_ ? std::vector<Band>() : even_bands_first(occupied_bands(table, hop_))),
      segments_(has_bundles_ ? bundle_envelopes(timing_, runs, phasors, plan, window_, kernels)
                             : band_envelopes(table, phasors, plan, bands_, window_, kernels),
                plan.segment_groups),
      carriers_(carriers_for(plan, bands_, segments_.blocks_per_group(), kernels)),
      blend_weights_(window_.blend_weights(hop_, kernels.float_lanes)),
      probe_weights_(window_.probe_weights()) {}

Sound::Reader BandBank::reader() const {
  return [cursor = std::make_shared<Cursor>(*this)](std::int64_t first, std::span<float> samples) {
    cursor->read(first, samples);
  };
}

Sound::PeakFinder BandBank::peak_finder() const {
  return [cursor = std::make_shared<Cursor>(*this)](std::int64_t first, std::int64_t count,
                                                    float known) {
    return cursor->find_peak(first, count, known);
  };
}

}  // namespace beatsynth

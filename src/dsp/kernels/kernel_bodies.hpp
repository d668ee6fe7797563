// All kernels, for the vector unit that the including file is compiled for.
#pragma once

#include "dsp/kernels/bundle_bodies.hpp"
#include "dsp/kernels/envelope_bodies.hpp"
#include "dsp/kernels/fft_bodies.hpp"
#include "dsp/kernels/grain_bodies.hpp"
#include "dsp/kernels/network_bodies.hpp"
#include "dsp/kernels/room_bodies.hpp"
#include "dsp/kernels/sample_bodies.hpp"
#include "dsp/kernels/series_bodies.hpp"

namespace beatsynth {
namespace {

constexpr Kernels kernels_named(const char* name) {
  return {.name = name,
          .float_lanes = Scalars::lanes,
          .double_lanes = Scalars::double_lanes,
          .pack_points = FftBodies::pack_points,
          .transform_points = FftBodies::transform_points,
          .transform_cells = FftBodies::transform_cells,
          .add_impulses = SeriesBodies::add_impulses,
          .spread_impulses = SeriesBodies::spread_impulses,
          .transform_impulses = SeriesBodies::transform_impulses,
          .add_weighted = SeriesBodies::add_weighted,
          .add_grains = GrainBodies::add_grains,
          .add_spectrum = GrainBodies::add_spectrum,
          .flatten = GrainBodies::flatten,
          .convolve = GrainBodies::convolve,
          .read_response = RoomBodies::read_response,
          .apply_response = RoomBodies::apply_response,
          .spread_cosines = EnvelopeBodies::spread_cosines,
          .spread_bins = BundleBodies::spread_bins,
          .transform_bundle = BundleBodies::transform_bundle,
          .loudest_row = EnvelopeBodies::loudest_row,
          .loudest_probe = EnvelopeBodies::loudest_probe,
          .mix_carriers = SampleBodies::mix_carriers,
          .transform_carriers = FftBodies::transform_carriers,
          .transform_bundle_carriers = BundleBodies::transform_bundle_carriers,
          .blend_rows = SampleBodies::blend_rows,
          .sum_bent_cosines = SampleBodies::sum_bent_cosines,
          .peak = SampleBodies::peak,
          .mix = SampleBodies::mix,
          .interleave = SampleBodies::interleave,
          .dot_product = SampleBodies::dot_product,
          .quantize_16 = SampleBodies::quantize_16,
          .round_with_carry = SampleBodies::round_with_carry,
          .find_carries = SampleBodies::find_carries,
          .largest_channels = NetworkBodies::largest_channels,
          .add_taps = NetworkBodies::add_taps};
}

}  // namespace
}  // namespace beatsynth

// How to cut a table into bands and put them on their carriers, and a cost model that picks the
// fastest way.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "beatsynth/cosines.hpp"
#include "dsp/kernels/kernels.hpp"

namespace beatsynth {

/// Band `number` has a carrier that makes number / 2 cycles per hop. It holds the cosines within
/// 1/4 cycle per hop of that carrier.
struct Band {
  int number = 0;
  std::ptrdiff_t first_row = 0;
  std::ptrdiff_t count = 0;
};

inline bool is_even(const Band& band) { return band.number % 2 == 0; }

/// The bands that hold any cosine, in rising order.
std::vector<Band> occupied_bands(const Table& table, int hop);

/// A bundle is as many successive bands as a vector has lanes. This counts them from band 0.
int bundles_up_to(std::int64_t last_bin, Timing timing, int hop, const Kernels& kernels);

enum class Method : std::uint8_t {
  /// These two make only the occupied bands, and differ in how they put those on their carriers.
  matrix,
  fft,
  /// For rows that fill long runs of bins. It makes all bundles up to the highest row.
  bundles,
};

/// Bundles need a hop that fills a transform, and bands so wide that a parabola fits their boosts.
inline constexpr int min_bundle_hop = 128;
inline constexpr int min_bundle_band_bins = 256;

/// Every plan gives the same sound within the error bound.
struct Plan {
  /// The frames between two samples of a band's envelope: a power of two, at least 32.
  int hop = 0;
  /// The groups of hops whose envelopes are made together.
  int segment_groups = 0;
  Method method = Method::matrix;
};

/// The points of the transform that makes a segment's envelope.
int grid_points(int segment_groups);

/// The choice never depends on the number of threads. Only rows `in_runs` of bins can have bundles.
Plan choose_plan(const Table& table, bool in_runs, const Kernels& kernels);

/// Makes a group's rows from its block of every band. Serves one thread.
using RowMaker = std::function<void(const EnvelopeBlock* group, Rows rows)>;
using Carriers = std::function<RowMaker()>;

/// Multiplies by a matrix of carriers: the cost per sample follows the number of bands. Those with
/// even numbers must come first.
Carriers matrix_carriers(std::span<const Band> bands, int hop, const Kernels& kernels);

/// Takes an inverse FFT for each two rows: the cost per sample follows the logarithm of the hop.
Carriers fft_carriers(std::span<const Band> bands, int hop, const Kernels& kernels);

/// The same for Method::bundles.
Carriers bundle_carriers(int bundles, int hop, const Kernels& kernels);

}  // namespace beatsynth

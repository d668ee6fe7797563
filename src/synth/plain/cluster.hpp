// The table of plain notes. It is a sum of clusters, which are the runs of neighbouring cosines
// that each partial of each pitch contributes.
#pragma once

#include <complex>
#include <cstdint>
#include <span>
#include <vector>

#include "beatsynth/synthesis.hpp"
#include "synth/plain/shape.hpp"

namespace beatsynth {

/// Its cosines make bin + offset cycles in the loop, for first_bin <= bin < end_bin.
struct Cluster {
  std::span<const LoopNote> notes;
  /// The cycles that the exact pitch would make.
  double centre = 0;
  std::int64_t first_bin = 0;
  std::int64_t end_bin = 0;
  double offset = 0;
  /// The partial's amplitude and phase.
  std::complex<double> phasor = 1;
  /// The rate at which it dies away, and whether a step down ends it with its note.
  double decay = 0;
  bool is_damped = false;

  [[nodiscard]] std::int64_t bins() const { return end_bin - first_bin; }
};

/// Adds up the clusters, which it reorders, into sorted rows of an empty table. There is at
/// least one cluster, and all are equally wide but for what the spectrum's ends cut off.
void sum_clusters(std::span<Cluster> clusters, const NoteShape& shape,
                  const SynthesisOptions& options, Table& table);

/// Makes the table of notes sorted by onset, with every amplitude times `scale`. The options are
/// valid, with their seconds and cosines. Throws NothingPlayable if no cosine is in range.
/// `faders` has a factor for each part, or none.
Table sum_plain_notes(std::vector<LoopNote> notes, const SynthesisOptions& options, double scale,
                      std::span<const double> faders, const Warn& warn,
                      Levelling levelling = Levelling::modelled);

}  // namespace beatsynth

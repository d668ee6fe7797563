#include "synth/plain/residue.hpp"

#include <algorithm>

#include "dsp/phase.hpp"

namespace beatsynth {

double worst_residue(std::span<const Cluster> clusters) {
  // Bin k turns the rounding of an onset k times.
  constexpr double error_per_bin = two_pi * 0x1p-53;
  double worst = 0;
  const LoopNote* notes = nullptr;
  double gains = 0;
  for (const Cluster& cluster : clusters) {
    if (cluster.notes.data() != notes) {
      notes = cluster.notes.data();
      gains = 0;
      for (const LoopNote& note : cluster.notes) gains += note.gain;
    }
    const auto bins = static_cast<double>(cluster.end_bin - cluster.first_bin);
    const double error = rounding_noise + error_per_bin * static_cast<double>(cluster.end_bin);
    worst = std::max(worst, gains * std::abs(cluster.phasor) * bins * error);
  }
  return worst;
}

void silence_if_below(std::span<Cosine> cosines, double residue) {
  double amplitudes = 0;
  for (const Cosine& cosine : cosines) {
    amplitudes += std::abs(cosine.phasor);
    if (amplitudes >= residue) return;
  }
  for (Cosine& cosine : cosines) cosine.phasor = 0;
}

}  // namespace beatsynth

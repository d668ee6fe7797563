// The pictures, each as the text of an SVG file under 2 MB.
#pragma once

#include <string>

#include "analysis/analyze.hpp"
#include "beatsynth/synthesis.hpp"
#include "effects/formula_sound.hpp"
#include "effects/grating.hpp"
#include "plot/timeline.hpp"

namespace beatsynth {

/// Each pitch's envelope as a ribbon with its onsets, over the spectrum. The options are complete.
std::string plot_pitches(const std::string& title, const Piece& piece,
                         const SynthesisOptions& options, const Table& table,
                         const Timeline& timeline, const Progress& progress);

/// The same with each part in its colour, and the drums below the pitches.
std::string plot_parts(const std::string& title, const Piece& piece,
                       const SynthesisOptions& options, const Table& table,
                       const Timeline& timeline, const Progress& progress);

/// The harmonics' amplitudes over time (Hartmann's fig. 1), over the spectrum.
std::string plot_grating(const Grating& grating, const Table& table, const Progress& progress = {});
/// Frequency over time.
std::string plot_glides(const std::string& title, const std::vector<Glide>& glides, Timing timing);

/// Waveform, spectrum, the matrices of correlation, coupling and bispectrum, and any triplet.
std::string plot_analysis(const std::string& title, const Analysis& analysis);

}  // namespace beatsynth

// The pictures, each as the text of an SVG file under 2 MB.
#pragma once

#include <string>

#include "analysis/analyze.hpp"
#include "beatsynth/table.hpp"
#include "effects/glide.hpp"
#include "effects/grating.hpp"
#include "music/spelling.hpp"
#include "table/table_view.hpp"

namespace beatsynth {

/// Each pitch's envelope as a ribbon with its onsets, over the spectrum of the score's `table`.
std::string plot_score(const std::string& title, const Score& score, const TableOptions& options,
                       const TableViews& table, const Spelling& spelling = {},
                       const Progress& progress = {});
/// The same with each part in its colour, and the drums below the pitches.
std::string plot_arrangement(const std::string& title, const Arrangement& arrangement,
                             const TableOptions& options, const TableViews& table,
                             const Spelling& spelling = {}, const Progress& progress = {});
/// The harmonics' amplitudes over time (Hartmann's fig. 1), over the spectrum.
std::string plot_grating(const Grating& grating, const PhasorTable& table,
                         const Progress& progress = {});
/// Frequency over time.
std::string plot_glides(const std::string& title, const std::vector<Glide>& glides, Timing timing);
/// The waveform as a whole and close up, and the spectrum if the table has channels.
std::string plot_sound(const std::string& title, const Sound& sound, const TableViews& table,
                       const Progress& progress = {});
/// Waveform, spectrum and coupling matrix.
std::string plot_analysis(const std::string& title, const Analysis& analysis);

}  // namespace beatsynth

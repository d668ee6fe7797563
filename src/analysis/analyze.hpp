// Measures the partials of one sustained note and how their phases move together, prints the result
// as text or JSON, and reads that JSON back as a timbre.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "audio/read/recording.hpp"
#include "beatsynth/timbre.hpp"
#include "os/input_file.hpp"

namespace beatsynth {

/// The matrices and `qpc` cover this many partials.
inline constexpr int coupled_partials = 12;

struct AnalysisOptions {
  std::optional<double> from_s{};
  std::optional<double> to_s{};
  /// A rough fundamental, which replaces the search for one. The pitch is still tracked from it.
  std::optional<double> f0_hz{};
  Progress progress{};
  bool measures_bispectrum = true;
  /// The partials j and k whose phases are followed over time, with those of j + k.
  std::optional<std::array<int, 2>> triplet{};
};

struct MeasuredPartial {
  int number = 0;
  double frequency_hz = 0;
  /// The level relative to the strongest partial.
  double level_db = 0;
  /// Whether it was found. If not, the level is that of the noise where it would be.
  bool present = false;
};

/// Partials j and k are at [j - 1][k - 1]. An entry that needs an absent partial is empty.
using PartialMatrix = std::vector<std::vector<std::optional<double>>>;

/// Three partials over time (Dubnov and Rodet's figs. 4, 5 and 9), with a value for each frame.
struct Triplet {
  /// j, k and j + k.
  std::array<int, 3> partials{};
  std::vector<double> times_s{};
  /// How far each is ahead of its exact harmonic, unwrapped, from 0 at the first frame.
  std::array<std::vector<double>, 3> phases_rad{};
  /// The first two phases less the third.
  std::vector<double> difference_rad{};
  /// The coupling of all frames so far.
  std::vector<double> coupling{};
};

struct Analysis {
  std::string name;
  int rate_hz = 0;
  double from_s = 0;
  double to_s = 0;
  double f0_hz = 0;
  std::vector<MeasuredPartial> partials;
  /// Quadratic phase coupling: the mean over j <= k and j + k <= 12, if there is such a triple.
  std::optional<double> qpc;
  PartialMatrix coupling;
  PartialMatrix correlation;
  /// Of the residual of linear prediction, in which partials of mean power that keep in step
  /// give 1. It always has `coupled_partials` rows, and an entry is empty only above half the rate.
  PartialMatrix bispectrum;
  std::optional<Triplet> triplet;
  /// A few periods from the middle of the sustain, at `rate_hz`.
  std::vector<float> waveform;
  /// The power spectrum from 0 Hz to half the rate, relative to its peak.
  std::vector<float> spectrum_db;
  double spectrum_bin_hz = 0;
};

/// Throws an Error if there is no pitch.
Analysis analyze(Recording& recording, const AnalysisOptions& options, const Warn& warn);

/// The pitch of a recording of one note, whose channels have been read. A drum has none.
std::optional<double> root_pitch_hz(Recording& recording,
                                    std::span<const std::vector<float>> channels);

/// The "format" and "version" of an analysis in JSON.
inline constexpr std::string_view analysis_json_format = "beatsynth-analysis";
inline constexpr int analysis_json_version = 1;

std::string analysis_summary(const Analysis& analysis);
/// The summary, and then all partials, the matrices and any triplet.
std::string analysis_text(const Analysis& analysis);
std::string analysis_json(const Analysis& analysis);

/// What read_timbre does with a file that is not a recording.
Timbre read_json_timbre(InputFile& file);

}  // namespace beatsynth

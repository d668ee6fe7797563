// An analysis as text for people, and as JSON.
#include "analysis/analyze.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "base/format.hpp"
#include "formats/text/encoding.hpp"
#include "formats/text/words.hpp"
#include "music/pitch.hpp"

namespace beatsynth {
namespace {

std::string pitch_name(double hz) {
  constexpr std::array names{"C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B"};
  const double key = a4_key + cents_of_ratio(hz / standard_a4_hz) / 100;
  const long cents = std::lround(100 * (key - std::round(key)));
  const double octave = std::floor(std::round(key) / 12);
  return formatted("{}{} {:+} cent{}", names[std::lround(std::round(key) - 12 * octave)],
                   std::lround(octave) - 1, cents, std::abs(cents) == 1 ? "" : "s");
}

// It starts with no digit, so that a script which picks the tables' rows does not meet it.
std::string level_bar(const MeasuredPartial& partial) {
  constexpr double range_db = 60;
  if (!partial.present) return formatted("  no. {:<2}  absent\n", partial.number);
  const std::string bar(std::lround(std::clamp(partial.level_db + range_db, 1.0, range_db)), '#');
  return formatted("  no. {:<2} {:4} dB  {}\n", partial.number, std::lround(partial.level_db), bar);
}

std::string matrix_text(std::string_view title, const PartialMatrix& matrix) {
  std::string text = formatted("\n{}\n  ", title);
  for (std::size_t k = 1; k <= matrix.size(); ++k) text += formatted("{:6}", k);
  for (std::size_t j = 0; j < matrix.size(); ++j) {
    text += formatted("\n{:2}", j + 1);
    for (const auto& value : matrix[j]) text += value ? formatted("{:6.2f}", *value) : "     -";
  }
  return text + '\n';
}

std::string json_number(const std::optional<double>& value) {
  return value ? formatted("{:.4f}", *value) : "null";
}

std::string json_lines(const std::vector<std::string>& lines) {
  return formatted("[\n    {}\n  ]", join(lines, ",\n    "));
}

std::string json_matrix(const PartialMatrix& matrix) {
  std::vector<std::string> rows;
  for (const auto& row : matrix) {
    std::string cells;
    for (const auto& value : row) cells += (cells.empty() ? "" : ", ") + json_number(value);
    rows.push_back('[' + cells + ']');
  }
  return json_lines(rows);
}

std::string json_list(const std::vector<double>& values, int decimals) {
  std::string cells;
  for (const double value : values)
    cells += formatted("{}{:.{}f}", cells.empty() ? "" : ", ", value, decimals);
  return '[' + cells + ']';
}

// With the comma before it.
std::string json_triplet(const Triplet& triplet) {
  const auto& [j, k, sum] = triplet.partials;
  const auto& phases = triplet.phases_rad;
  return formatted(R"(,
  "triplet": {{
    "partials": [{}, {}, {}],
    "time_s": {},
    "phases_rad": [
      {},
      {},
      {}
    ],
    "difference_rad": {},
    "coupling": {}
  }})",
                   j, k, sum, json_list(triplet.times_s, 5), json_list(phases[0], 4),
                   json_list(phases[1], 4), json_list(phases[2], 4),
                   json_list(triplet.difference_rad, 4), json_list(triplet.coupling, 4));
}

std::string triplet_text(const Triplet& triplet) {
  const auto& [j, k, sum] = triplet.partials;
  std::string text = formatted(
      "\nPhases of partials {}, {} and {}, in radians\nTime (s){:10}{:10}{:10}  Difference  "
      "Coupling\n",
      j, k, sum, j, k, sum);
  for (std::size_t frame = 0; frame < triplet.times_s.size(); ++frame) {
    text += formatted("{:8.4f}", triplet.times_s[frame]);
    for (const std::vector<double>& phases : triplet.phases_rad)
      text += formatted("{:10.2f}", phases[frame]);
    text += formatted("{:12.2f}{:10.3f}\n", triplet.difference_rad[frame], triplet.coupling[frame]);
  }
  return text;
}

}  // namespace

std::string analysis_summary(const Analysis& analysis) {
  std::string text = formatted(
      "{}, from {:.3f} to {:.3f} s\nFundamental: {:.2f} Hz ({})\nPhase coupling (QPC): {}\n",
      analysis.name, analysis.from_s, analysis.to_s, analysis.f0_hz, pitch_name(analysis.f0_hz),
      analysis.qpc ? formatted("{:.3f}", *analysis.qpc) : "too few partials to tell");
  if (const std::optional<Triplet>& triplet = analysis.triplet) {
    text += formatted("Coupling of partials {}, {} and {}: {:.3f}\n", triplet->partials[0],
                      triplet->partials[1], triplet->partials[2], triplet->coupling.back());
  }
  const std::vector<MeasuredPartial>& partials = analysis.partials;
  if (partials.empty()) return text;
  text += formatted("Partials: {} present; the strongest is number {}\n",
                    std::ranges::count(partials, true, &MeasuredPartial::present),
                    std::ranges::max(partials, {}, &MeasuredPartial::level_db).number);
  for (const MeasuredPartial& partial : partials) {
    if (partial.number <= coupled_partials) text += level_bar(partial);
  }
  return text;
}

std::string analysis_text(const Analysis& analysis) {
  std::string text = analysis_summary(analysis) + "\nPartial  Frequency (Hz)  Level (dB)\n";
  for (const MeasuredPartial& partial : analysis.partials) {
    text += formatted("{:7}{:16.2f}{:12.1f}{}\n", partial.number, partial.frequency_hz,
                      partial.level_db, partial.present ? "" : "  absent");
  }
  return text + matrix_text("Phase coupling of partials j, k and j + k", analysis.coupling) +
         matrix_text("Phase correlation of partials j and k", analysis.correlation) +
         (analysis.triplet ? triplet_text(*analysis.triplet) : "");
}

std::string analysis_json(const Analysis& analysis) {
  std::vector<std::string> partials;
  partials.reserve(analysis.partials.size());
  for (const MeasuredPartial& partial : analysis.partials) {
    partials.push_back(
        formatted(R"({{"number": {}, "frequency_hz": {:.4f}, "level_db": {:.2f}, "present": {}}})",
                  partial.number, partial.frequency_hz, partial.level_db, partial.present));
  }
  return formatted(R"({{
  "format": "{}",
  "version": {},
  "file": {},
  "from_s": {:.4f},
  "to_s": {:.4f},
  "f0_hz": {:.4f},
  "qpc": {},
  "partials": {},
  "phase_coupling": {},
  "phase_correlation": {},
  "bispectrum": {}{}
}}
)",
                   analysis_json_format, analysis_json_version, json_string(analysis.name),
                   analysis.from_s, analysis.to_s, analysis.f0_hz, json_number(analysis.qpc),
                   json_lines(partials), json_matrix(analysis.coupling),
                   json_matrix(analysis.correlation), json_matrix(analysis.bispectrum),
                   analysis.triplet ? json_triplet(*analysis.triplet) : "");
}

}  // namespace beatsynth

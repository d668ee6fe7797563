
#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <set>

#include "core/format.hpp"
#include "core/pitch.hpp"
#include "core/progress_meter.hpp"
#include "plot/plots.hpp"
#include "plot/table_panels.hpp"
#include "table/timbre.hpp"

namespace beatsynth {
namespace {

// Over all ribbons. With their onsets, this keeps a symphony under 2 MB.
constexpr int max_columns = 38'000;
constexpr int max_ribbon_columns = 1200;
constexpr std::size_t crowded_notes = 500;
constexpr std::string_view light_blue = "#6aa9dc";
constexpr double label_height = 12;

using NotesByKey = std::map<int, Score>;

std::string name_of(int key) {
  constexpr std::array names{"C", "C♯", "D", "E♭", "E", "F", "F♯", "G", "A♭", "A", "B♭", "B"};
  const int step = (key % 12 + 12) % 12;
  return formatted("{}{}", names[step], (key - step) / 12 - 1);
}

// The notes of each half step. Those at or above half the rate have no sound to show.
NotesByKey rows_of(const Score& score, const TableOptions& options) {
  NotesByKey rows;
  for (Note note : score.notes) {
    note.key = folded_key(options.timbre, note.key);
    Score& row = rows[static_cast<int>(std::lround(note.key))];
    row.length_s = score.length_s;
    if (key_to_hz(note.key, options.a4_hz) < options.rate_hz / 2.0) row.notes.push_back(note);
  }
  return rows;
}

// Names every pitch that is played if there is room, and otherwise the Cs.
Axis pitch_axis(const NotesByKey& rows, double height) {
  Axis axis{"Pitch", rows.begin()->first - 1.5, rows.rbegin()->first + 1.5};
  const bool has_room = height / (axis.high - axis.low) >= label_height;
  for (int key = rows.begin()->first; key <= rows.rbegin()->first; ++key) {
    if (has_room ? rows.contains(key) : key % 12 == 0)
      axis.ticks.push_back({static_cast<double>(key), name_of(key)});
  }
  return axis;
}

std::vector<double> row_envelope(const Score& row, TableOptions options, int columns) {
  options.timbre = {};
  options.exact_pitch = false;
  options.progress = {};
  try {
    return envelope_of(build_table(row, options), columns);
  } catch (const Error&) {
    return std::vector<double>(columns + 1);  // None of its fundamental's cosines is in range.
  }
}

}  // namespace

std::string plot_score(const std::string& title, const Score& score, const TableOptions& options,
                       const PhasorTable& table, const Progress& progress) {
  const NotesByKey rows = rows_of(score, options);
  const int keys = rows.rbegin()->first - rows.begin()->first + 3;
  const double height = std::clamp(16.0 * keys, 240.0, 720.0);
  const double key_height = height / keys;
  const double seconds = table.timing.seconds();
  Svg svg(height + 300, title,
          formatted(
              "{} notes in {:g} s, {} cosines each. Blue: the envelope of each pitch. Red: onsets.",
              score.notes.size(), seconds, options.cosines_per_note));
  const Panel panel{{70, height}, {"Time (s)", 0, seconds}, pitch_axis(rows, height)};
  panel.draw_axes(svg);

  const int columns = std::min(max_ribbon_columns, max_columns / static_cast<int>(rows.size()));
  std::map<int, std::vector<double>> envelopes;
  double loudest = 1e-30;
  ProgressMeter meter(progress, static_cast<double>(rows.size()));
  for (const auto& [key, row] : rows) {
    envelopes[key] = row_envelope(row, options, columns);
    loudest = std::max(loudest, std::ranges::max(envelopes[key]));
    meter.add(1);
  }
  const bool is_crowded = score.notes.size() > crowded_notes;
  std::vector<Point> marks;
  for (auto& [key, envelope] : envelopes) {
    std::vector<Point> middle;
    for (int column = 0; column <= columns; ++column) {
      middle.push_back(panel.at(seconds * column / columns, key));
      envelope[column] *= std::min(0.95 * key_height, 40.0) / loudest;
    }
    draw_ribbon(svg, middle, envelope, is_crowded ? blue : light_blue);
    // Where onsets crowd, one mark stands for several.
    std::set<int> marked;
    for (const Note& note : rows.at(key).notes) {
      const double share = note.onset_s / score.length_s;
      if (!marked.insert(static_cast<int>(share * columns / 2)).second) continue;
      const Point at = panel.at(share * seconds, key);
      const double reach = std::min((is_crowded ? 0.2 : 0.5) * key_height, 10.0);
      marks.insert(marks.end(), {{at.x, at.y - reach}, {at.x, at.y + reach}});
    }
  }
  svg.strokes(marks, red, is_crowded ? 0.5 : 1.8);
  draw_spectrum(svg, {height + 130, 120}, table);
  return svg.finish();
}

}  // namespace beatsynth

// Plain notes, each pitch as one ribbon.
#include <algorithm>
#include <cmath>

#include "base/callbacks.hpp"
#include "base/format.hpp"
#include "plot/plots.hpp"
#include "plot/table_panels.hpp"
#include "synth/plain/styles.hpp"

namespace beatsynth {
namespace {

// Over all ribbons. With their onsets, this keeps a symphony under 2 MB.
constexpr int max_columns = 38'000;
constexpr int max_ribbon_columns = 1200;
constexpr std::size_t crowded_notes = 500;
constexpr std::string_view light_blue = "#6aa9dc";

}  // namespace

std::string plot_pitches(const std::string& title, const Piece& piece,
                         const SynthesisOptions& options, const Table& table,
                         const Timeline& timeline, const Progress& progress) {
  const NotesByKey rows = rows_of(piece, loop_notes(piece), options);
  const int keys = rows.rbegin()->first - rows.begin()->first + 3;
  const double height = std::clamp(16.0 * keys, 240.0, 720.0);
  const double key_height = height / keys;
  const double top = 70 + timeline.label_height();
  const double share_of_loop = table.timing.seconds() / timeline.period_s;
  const std::int64_t cosines = scaled_cosines(options.cosines_per_note, share_of_loop);
  Svg svg(top + height + 230, title,
          formatted("{} in {:g} s, {}. Blue: the envelope of each pitch. Red: onsets.",
                    counted(timeline.intro ? timeline.intro->notes : count_notes(piece), "note"),
                    timeline.seconds,
                    has_styles(piece) ? "as " + counted(table.size(), "constant cosine")
                                      : counted(cosines, "cosine") + " each"));
  std::set<int> played;
  for (const auto& [key, row] : rows) played.insert(key);
  const Panel panel{{top, height}, timeline.axis(), pitch_axis(played, height, piece.spelling)};
  timeline.draw_regions(svg, panel);
  timeline.draw_labels(svg, panel);
  panel.draw_axes(svg);

  const int columns = std::min(max_ribbon_columns, max_columns / static_cast<int>(rows.size()));
  std::map<int, std::vector<double>> envelopes;
  double loudest = 1e-30;
  ProgressMeter meter(progress, static_cast<double>(rows.size()));
  for (const auto& [key, row] : rows) {
    envelopes[key] = row_envelope(piece, row, options, columns);
    loudest = std::max(loudest, std::ranges::max(envelopes[key]));
    meter.add(1);
  }
  const bool is_crowded = count_notes(piece) > crowded_notes;
  std::vector<Point> marks;
  for (const auto& [key, envelope] : envelopes) {
    std::vector<Point> middle;
    std::vector<double> reach;
    for (int column = 0; column <= columns; ++column) {
      const double share = static_cast<double>(column) / columns;
      if (!timeline.shows(share)) continue;
      middle.push_back(panel.at(timeline.time_s(share), key));
      reach.push_back(envelope[column] * std::min(0.95 * key_height, 40.0) / loudest);
    }
    draw_ribbon(svg, middle, reach, is_crowded ? blue : light_blue);
    // Where onsets crowd, one mark stands for several.
    std::set<int> marked;
    for (const LoopNote& note : rows.at(key)) {
      const double share = note.onset;
      if (!timeline.shows(share + 1e-12) ||
          !marked.insert(static_cast<int>(share * columns / 2)).second)
        continue;
      const Point at = panel.at(timeline.time_s(share), key);
      const double half = std::min((is_crowded ? 0.2 : 0.5) * key_height, 10.0);
      marks.insert(marks.end(), {{at.x, at.y - half}, {at.x, at.y + half}});
    }
  }
  svg.strokes(marks, red, is_crowded ? 0.5 : 1.8);
  draw_spectrum(svg, {top + height + 60, 120}, table);
  return svg.finish();
}

}  // namespace beatsynth

// Each part's notes as ribbons in its colour.
#include <algorithm>
#include <cmath>
#include <span>

#include "base/format.hpp"
#include "formats/names/instruments.hpp"
#include "music/pitch.hpp"
#include "plot/plots.hpp"
#include "plot/table_panels.hpp"

namespace beatsynth {
namespace {

constexpr int lane_columns = 2 * plot_columns;
// 40 dB below the loudest note.
constexpr float faintest_level = 0.01F;
// Keeps the file under 2 MB. A ribbon's tag counts as a few points.
constexpr std::size_t max_ribbon_points = 66'000;
constexpr std::size_t points_per_tag = 5;

constexpr double page_margin = 110;
constexpr double lane_width = 860;
constexpr double legend_top = 78;
constexpr double legend_line = 18;
constexpr std::size_t most_legend_per_line = 6;
// The longest name that fits then.
constexpr std::size_t legend_letters = 17;
constexpr double drum_height = 14;
constexpr double axis_gap = 50;

bool is_shown(const LanePoint& point) { return point.level >= faintest_level; }

// Calls `use` with the first column and the points of each run that is loud enough to show.
template <class Use>
void for_each_ribbon(std::span<const LanePoint> lane, Use use) {
  for (auto first = lane.begin();
       (first = std::find_if(first, lane.end(), is_shown)) != lane.end();) {
    const auto end = std::find_if_not(first, lane.end(), is_shown);
    use(first - lane.begin(), std::span(first, end));
    first = end;
  }
}

std::size_t count_points(const Lanes& lanes) {
  std::size_t count = 0;
  for (const auto& [name, lane] : lanes.points) {
    for_each_ribbon(lane, [&](std::ptrdiff_t /*first*/, std::span<const LanePoint> points) {
      count += points.size() + points_per_tag;
    });
  }
  return count;
}

// Halves the columns until the ribbons fit. Of a score with too many lanes, the last are left out.
void thin_out(Lanes& lanes) {
  while (count_points(lanes) > max_ribbon_points) {
    if (lanes.points.begin()->second.size() == 1) {
      lanes.points.erase(std::next(lanes.points.begin(), std::ssize(lanes.points) / 2),
                         lanes.points.end());
    }
    for (auto& [name, lane] : lanes.points) {
      for (std::size_t i = 0; i < lane.size(); ++i) {
        if (i % 2 == 0 || lane[i].level > lane[i / 2].level) lane[i / 2] = lane[i];
      }
      lane.resize((lane.size() + 1) / 2);
    }
  }
}

// Black comes last.
std::string_view colour_of(std::size_t player) { return palette[(player + 1) % palette.size()]; }

std::size_t entries_per_line(const std::vector<std::string>& legend) {
  std::size_t longest = legend_letters;
  for (const std::string& name : legend) longest = std::max(longest, name.size());
  return std::max<std::size_t>(1, most_legend_per_line * legend_letters / longest);
}

void draw_legend(Svg& svg, const std::vector<std::string>& legend) {
  const std::size_t legend_per_line = entries_per_line(legend);
  for (std::size_t player = 0; player < legend.size(); ++player) {
    const std::size_t line = player / legend_per_line;
    const Point at{page_margin + lane_width * static_cast<double>(player % legend_per_line) /
                                     static_cast<double>(legend_per_line),
                   legend_top + legend_line * static_cast<double>(line)};
    svg.rectangle({at.x, at.y - 10}, {11, 11}, colour_of(player));
    svg.text({at.x + 16, at.y}, legend[player], Anchor::start);
  }
}

// A drum's lane lies on a `row`, and any other follows its pitch.
void draw_lane(Svg& svg, const Panel& panel, const Timeline& timeline,
               std::span<const LanePoint> lane, std::optional<double> row,
               std::string_view colour) {
  const double step_height = panel.box.height / (panel.up.high - panel.up.low);
  const double widest = row ? 0.55 * step_height : std::min(0.9 * step_height, 24.0);
  for_each_ribbon(lane, [&](std::ptrdiff_t first, std::span<const LanePoint> points) {
    std::vector<Point> middle;
    std::vector<double> reach;
    for (std::ptrdiff_t i = 0; i <= std::ssize(points); ++i) {
      const LanePoint& point = points[std::min(i, std::ssize(points) - 1)];
      const double share = static_cast<double>(first + i) / static_cast<double>(lane.size());
      if (!timeline.shows(share)) continue;
      middle.push_back(panel.at(timeline.time_s(share), row.value_or(point.key)));
      reach.push_back(widest * std::sqrt(point.level));
    }
    if (!middle.empty()) draw_ribbon(svg, middle, reach, colour);
  });
}

struct LaneKeys {
  explicit LaneKeys(const Lanes& lanes) {
    for (const auto& [name, lane] : lanes.points) {
      if (name.is_drum) {
        drums.insert(name.key);
        continue;
      }
      pitches.insert(name.key);
      for (const LanePoint& point : lane) {
        if (is_shown(point)) pitches.insert(static_cast<int>(std::lround(point.key)));
      }
    }
  }

  [[nodiscard]] double pitch_height() const {
    if (pitches.empty()) return 0;
    return std::clamp(13.0 * (*pitches.rbegin() - *pitches.begin() + 3), 160.0, 520.0);
  }

  [[nodiscard]] Axis drum_axis() const {
    Axis axis{"", -0.7, static_cast<double>(drums.size()) - 0.3};
    for (const int key : drums)
      axis.ticks.push_back({static_cast<double>(axis.ticks.size()), drum_name(key)});
    return axis;
  }

  std::set<int> pitches;
  std::set<int> drums;
};

}  // namespace

std::string plot_parts(const std::string& title, const Piece& piece,
                       const SynthesisOptions& options, const Table& table,
                       const Timeline& timeline, const Progress& progress) {
  Lanes lanes = lanes_of(piece, options, lane_columns, progress);
  thin_out(lanes);
  const LaneKeys keys(lanes);
  const Axis time = timeline.axis();
  const std::size_t legend_per_line = entries_per_line(lanes.legend);
  const std::size_t legend_lines = (lanes.legend.size() + legend_per_line - 1) / legend_per_line;

  double top =
      legend_top + legend_line * static_cast<double>(legend_lines) + timeline.label_height();
  const auto next_box = [&](double height) {
    return Box{std::exchange(top, top + height + axis_gap), height, page_margin, lane_width};
  };
  std::optional<Panel> pitches;
  std::optional<Panel> drums;
  if (const double height = keys.pitch_height(); height > 0)
    pitches = {next_box(height), time, pitch_axis(keys.pitches, height, piece.spelling)};
  if (!keys.drums.empty())
    drums = {next_box(drum_height * (static_cast<double>(keys.drums.size()) + 0.4)), time,
             keys.drum_axis()};
  const Box spectrum = next_box(110);

  Svg svg(top, title,
          formatted("{} in {:g} s, as {}. A ribbon's width shows its level.",
                    counted(timeline.intro ? timeline.intro->notes : count_notes(piece), "note"),
                    time.high, counted(table.size(), "constant cosine")));
  draw_legend(svg, lanes.legend);
  for (const std::optional<Panel>& panel : {pitches, drums}) {
    if (!panel) continue;
    timeline.draw_regions(svg, *panel);
    panel->draw_axes(svg);
  }
  if (const std::optional<Panel>& first = pitches ? pitches : drums)
    timeline.draw_labels(svg, *first);
  for (const auto& [name, lane] : lanes.points) {
    if (name.is_drum && drums) {
      const auto row =
          static_cast<double>(std::distance(keys.drums.begin(), keys.drums.find(name.key)));
      draw_lane(svg, *drums, timeline, lane, row, colour_of(name.player));
    } else if (pitches) {
      draw_lane(svg, *pitches, timeline, lane, {}, colour_of(name.player));
    }
  }
  draw_spectrum(svg, spectrum, table, lowest_audible_hz);
  return svg.finish();
}

}  // namespace beatsynth

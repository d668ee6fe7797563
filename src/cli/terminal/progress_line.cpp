// Formats the status lines: the progress of a stage, and the position of the playback.
#include "cli/terminal/stage.hpp"

#include <algorithm>
#include <cmath>

#include "base/format.hpp"

namespace beatsynth::cli {
namespace {

constexpr int min_bar_columns = 5;
constexpr int max_bar_columns = 30;
constexpr std::string_view widest_figures = " [] 100%, 59 min 59 s left";
// A stage's pace shows only after some time and some work.
constexpr double min_pace_s = 0.1;
constexpr double min_pace_share = 1e-9;

std::string spell_duration(double seconds) {
  const auto whole = static_cast<std::int64_t>(seconds);
  if (whole < 60) return formatted("{} s", whole);
  if (whole < 3600) return formatted("{} min {} s", whole / 60, whole % 60);
  return formatted("{} h {} min", whole / 3600, whole / 60 % 60);
}

std::string spell_clock(double seconds) {
  const std::int64_t tenths = std::llround(10 * seconds);
  return formatted("{}:{:02}.{}", tenths / 600, tenths / 10 % 60, tenths % 10);
}

std::string measured_part(double done, double elapsed_s, int bar_columns) {
  std::string text;
  if (bar_columns >= min_bar_columns) {
    const std::string filled(static_cast<std::size_t>(done * bar_columns), '#');
    text = formatted(" [{:<{}}]", filled, bar_columns);
  }
  text += formatted(" {:3}%", static_cast<int>(100 * done));
  if (elapsed_s >= min_pace_s && done < 1)
    text += formatted(", {} left", spell_duration(std::ceil(elapsed_s * (1 - done) / done)));
  return text;
}

}  // namespace

std::string progress_line(std::string_view stage, double done, double elapsed_s, int columns) {
  std::string figures;
  if (done >= min_pace_share) {
    const int room = columns - static_cast<int>(stage.size() + widest_figures.size());
    figures = measured_part(std::min(done, 1.0), elapsed_s, std::min(room, max_bar_columns));
  } else {
    figures = elapsed_s < 1 ? "..." : formatted("... {} so far", spell_duration(elapsed_s));
  }
  // On a narrow terminal, the name is shortened before the figures are.
  figures.resize(std::min<std::size_t>(figures.size(), columns));
  return std::string(stage.substr(0, columns - figures.size())) + figures;
}

std::string playing_line(double time_s, double length_s, std::int64_t lap,
                         std::optional<std::int64_t> laps) {
  constexpr int bar_columns = 20;
  const std::string filled(std::lround(time_s / length_s * bar_columns), '#');
  const std::string count =
      formatted(" lap {}{};", lap + 1, laps ? formatted(" of {}", *laps) : "");
  return formatted("Playing {} of {} [{:<{}}]{} Ctrl-C stops", spell_clock(time_s),
                   spell_clock(length_s), filled, bar_columns, laps == 1 ? "" : count);
}

}  // namespace beatsynth::cli

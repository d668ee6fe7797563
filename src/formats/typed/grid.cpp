// A typed score's drum grids.
#include "formats/typed/grid.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/text/words.hpp"
#include "formats/typed/typed_score.hpp"
#include "formats/typed/words.hpp"

namespace beatsynth::typed {
namespace {

constexpr std::size_t fewest_telling_steps = 4;

bool is_lone_step(std::string_view word) { return word.size() == 1 && has_text("xXo.-", word); }

bool starts_with_steps(std::string_view text) {
  text = trim(text);
  return looks_like_steps(text.substr(0, text.find_first_of(" \t|")));
}

// The words from the first to the last, with what lies between them.
std::string_view joined(std::span<const std::string_view> words) {
  return {words.front().data(), words.back().data() + words.back().size()};
}

// The index of the word at which a row's steps start. It is the count of words if they start after
// the next bar line, and 0 if the row is no line of a grid.
std::size_t start_of_steps(const Cells& words, std::string_view rest_of_line, bool are_drums) {
  for (std::size_t at = 1; at < words.size(); ++at) {
    if (looks_like_steps(words[at]) ||
        (is_lone_step(words[at]) && (are_drums || at + 1 < words.size())))
      return at;
  }
  return starts_with_steps(rest_of_line) ? words.size() : 0;
}

}  // namespace

bool Grid::has_any_of(const std::vector<double>& keys) const {
  return std::ranges::any_of(keys, [&](double key) { return all_keys.contains(key); });
}

std::size_t Grid::length() const {
  std::size_t longest = 0;
  for (const Line& line : lines) longest = std::max(longest, line.steps.size());
  return longest;
}

std::vector<Step> Grid::steps_at(std::size_t sixteenth, double length) const {
  std::vector<Step> steps;
  for (const Line& line : lines) {
    const char sign = sixteenth < line.steps.size() ? line.steps[sixteenth] : '.';
    if (sign == '.') continue;
    double factor = 1;
    if (sign != 'x') factor = sign == 'X' ? accent_factor : ghost_factor;
    for (const double key : line.keys)
      steps.push_back(
          {.kind = Step::Kind::note, .index = line.part, .key = key, .gain = factor * factor});
  }
  if (steps.empty()) steps.emplace_back();
  steps.back().length = length;
  return steps;
}

bool TypedScore::is_grid_line(const Cells& words) const {
  const std::size_t start = start_of_steps(words, row_->rest_of_line(), builder_.plays_drums());
  if (start == 0) return false;
  if (!may_be_title()) return true;

  // Such as "Opus XX", "101 - Intro" or "To be continued ...".
  const std::span steps = std::span(words).subspan(start);
  const std::string_view all_steps = steps.empty() ? row_->rest_of_line() : joined(steps);
  const bool are_steps =
      has_run_or_grid(all_steps) || std::ranges::all_of(steps, [](std::string_view word) {
        return is_lone_step(word) || looks_like_steps(word);
      });
  if (!are_steps || (!has_text(all_steps, "x") && all_steps.size() < fewest_telling_steps))
    return false;
  const std::string_view name = joined(std::span(words).first(start));
  return is_pitch(name) || is_named_pitch(name) ||
         (builder_.plays_drums() && has_run_or_grid(all_steps));
}

bool TypedScore::is_in_grid_line() const {
  return !grid_.lines.empty() && grid_.lines.back().place.line == row_->line();
}

void TypedScore::take_grid_line(const Cells& words) {
  const std::size_t start = start_of_steps(words, row_->rest_of_line(), builder_.plays_drums());
  std::span name = std::span(words).first(start);
  if (!dynamics_of(name.front()).empty()) {
    row_->fail(
        "a dynamic for a whole grid goes on the line above it, and one for a single drum after its "
        "name");
  }
  Manner manner = settings_.manner;
  if (const auto marks = dynamics_of(name.back());
      marks.size() == 1 && marks[0].kind == sheet::Mark::Kind::level) {
    manner.velocity = marks[0].value;
    name = name.first(name.size() - 1);
  }

  std::vector<double> keys;
  for (const Note& note : read_pitches(joined(name), builder_.plays_drums()))
    keys.push_back(note.key);
  if (grid_.has_any_of(keys)) {
    doubt_gap();
    end_grid();
  }
  if (grid_.lines.size() == limits::max_grid_rows)
    row_->fail(formatted("the grid has more than the limit of {} rows", limits::max_grid_rows));
  grid_.all_keys.insert(keys.begin(), keys.end());
  grid_.lines.push_back(
      {std::move(keys), builder_.part_for(builder_.player(), manner), row_->place()});
  add_grid_steps(std::span(words).subspan(start));
  has_runs_ = has_tempo_ = true;
  ++rows_;
}

// Rows that stand in blocks were likely meant as one grid for each block.
void TypedScore::doubt_gap() {
  if (row_->line() > grid_.lines.back().place.line + 1) return;
  for (std::size_t at = grid_.lines.size(); at-- > 1;) {
    if (grid_.lines[at].place.line > grid_.lines[at - 1].place.line + 1) {
      return doubts_.warn(grid_.lines[at].place,
                          "this row sounds with those above the empty line, since its drum is not "
                          "among them; a line of a | alone ends a grid");
    }
  }
}

void TypedScore::add_grid_steps(std::span<const std::string_view> words) {
  for (std::string_view word : words) {
    while (!word.empty()) {
      row_->point_at(word);
      const auto [count, sign] = take_grid_step(word);
      if (sign == '\0')
        row_->fail("a grid's steps are x, X for an accent, o for a soft stroke, and . for a rest");
      grid_.lines.back().steps.append(count, sign);
    }
  }
}

void TypedScore::end_grid() {
  if (grid_.lines.empty()) return;
  const Grid grid = std::exchange(grid_, {});
  const std::size_t length = grid.length();
  for (const Grid::Line& line : grid.lines) {
    if (line.steps.size() == length) continue;
    doubts_.warn(line.place, formatted("this row has {}, and rests for the others of its grid's {}",
                                       counted(line.steps.size(), "step"), length));
  }
  const double beat = metre_ ? std::min(4.0, 16 / metre_->beat_type) : 0;
  if (beat > 0 && static_cast<double>(length) > beat && std::fmod(length, beat) != 0)
    doubts_.warn(grid.lines.front().place,
                 formatted("this grid has {} steps, and so ends off the beat", length));

  for (std::size_t at = 0; at <= length; ++at) {
    if (const auto bar = grid.bar_lines.find(at); bar != grid.bar_lines.end())
      add_bar_line({}, bar->second);
    if (at == length) break;
    for (const Step& step : grid.steps_at(at, pace_.beat_length / 4)) add(step);
  }
}

}  // namespace beatsynth::typed

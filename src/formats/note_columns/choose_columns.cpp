// Gives each value of a note its column and unit, where headings leave room for doubt.
#include "formats/note_columns/layout.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "formats/note_columns/part_builder.hpp"
#include "formats/note_columns/values.hpp"
#include "formats/text/words.hpp"
#include "music/pitch.hpp"

namespace beatsynth {
namespace {

// A "key" may be a tonality and a "note" a remark.
Field best_pitch(const Sample& sample) {
  const Field filled = best_of(sample, {Role::pitch}, [&](std::size_t at) {
    return sample.rows.empty() || is_pitch(Field{at}.in(sample.rows.front().cells));
  });
  return filled ? filled : best_of(sample, {Role::pitch});
}

// pandas and R print row numbers without a heading, but a cell too many may also be a gain.
bool has_row_numbers(const Sample& sample) {
  const auto is_numbered = [&](const Row& row) {
    return is_blank(row.separator) && row.cells.size() == sample.headings.size() + 1 &&
           !row.is_indented && std::ranges::all_of(row.cells.front(), is_digit);
  };
  if (sample.rows.empty() || !std::ranges::all_of(sample.rows, is_numbered)) return false;
  if (sample.is_indented) return true;

  const std::vector<double> numbers = sample.numbers_in({0});
  const auto skips = [](double first, double second) { return second != first + 1; };
  if (numbers.empty() || numbers[0] > 1 ||
      std::ranges::adjacent_find(numbers, skips) != numbers.end())
    return false;
  const std::size_t pitch = best_of(sample, {Role::pitch}).at;
  const Cells& first = sample.rows.front().cells;
  const bool is_typed_score = pitch == 0 && rank_of(sample.headings[0]) == 0;
  return parse_note_name(first[pitch + 1]) ||
         (!is_typed_score &&
          parse_quantity(first[pitch]).value_or(lowest_piano_key) < lowest_piano_key);
}

void choose_player_columns(const Sample& sample, Layout& layout) {
  const std::vector<Heading>& headings = sample.headings;
  const auto named = [&](std::string_view name) {
    const auto found = std::ranges::find_if(
        headings, [&](const Heading& heading) { return is_one_of(heading.text, name); });
    return found == headings.end() ? Field{}
                                   : Field{static_cast<std::size_t>(found - headings.begin())};
  };
  const Field instrument = named("instrument");
  const Field pan = named("pan");
  const auto is_own_heading = [](const Heading& heading) {
    return heading.role == Role::index ||
           is_one_of(heading.text, "onset_s key duration_s gain instrument pan");
  };
  const bool is_ours = instrument && pan && std::ranges::all_of(headings, is_own_heading) &&
                       std::ranges::all_of(sample.rows, [&](const Row& row) {
                         return is_player(instrument.in(row.cells), pan.in(row.cells));
                       });
  if (is_ours || sample.wanted.instruments) layout.instrument = instrument;
  if (is_ours || sample.wanted.pans) layout.pan = pan;
}

void settle_shape(const Sample& sample, Layout& layout) {
  const std::vector<Heading>& headings = sample.headings;
  for (std::size_t at = 0; at < headings.size(); ++at) {
    const auto fields = {layout.onset, layout.pitch, layout.length, layout.end, layout.gain};
    if (std::ranges::count(fields, at, &Field::at) > 0) continue;
    layout.has_other_columns = true;
    if (headings[at].role == Role::index || at == layout.instrument.at || at == layout.pan.at)
      continue;
    Remedy remedy = Remedy::none;
    if (is_one_of(headings[at].text, "instrument") && !layout.instrument)
      remedy = Remedy::read_instruments;
    if (is_one_of(headings[at].text, "pan") && !layout.pan) remedy = Remedy::read_pans;
    sample.warn({sample.about({at}, "is not used"), {remedy}});
  }
  const std::size_t first = layout.onset ? 1 : 0;
  layout.names_gain = static_cast<bool>(layout.gain);
  layout.is_usual = !layout.has_other_columns && (!layout.onset || layout.onset.at == 0) &&
                    layout.pitch.at == first && layout.length.at == first + 1;
  layout.columns = headings.size();
  layout.width = headings.back().role == Role::bends ? SIZE_MAX : headings.size();
  if (layout.is_usual) {
    layout.gain.at = first + 2;
    layout.width = first + 3;
  }
}

}  // namespace

int rank_of(const Heading& heading) {
  switch (heading.unit) {
    case Unit::key:
      return heading.is_plain ? -1 : 1;
    case Unit::beats:
    case Unit::sixteenths:
    case Unit::hertz:
    case Unit::kilohertz:
    case Unit::velocity:
      return 1;
    case Unit::counts:
    case Unit::cents:
      return 2;
    default:
      return 0;
  }
}

Field best_of(const Sample& sample, std::initializer_list<Role> roles,
              const std::function<bool(std::size_t)>& is_fit) {
  const std::vector<Heading>& headings = sample.headings;
  Field field;
  for (std::size_t at = 0; at < headings.size(); ++at) {
    if (std::ranges::count(roles, headings[at].role) == 0 || (is_fit && !is_fit(at))) continue;
    if (!field || rank_of(headings[at]) < rank_of(headings[field.at]))
      field = {at, headings[at].unit};
  }
  return field;
}

std::vector<double> Sample::numbers_in(const Field& field) const {
  std::vector<double> numbers;
  for (const Row& row : rows) {
    if (const auto number = parse_quantity(field.in(row.cells))) numbers.push_back(*number);
  }
  return numbers;
}

std::string Sample::about(const Field& field, std::string_view message) const {
  return text.locate(line, formatted("the column {} {}", quote(headings[field.at].text), message));
}

Layout choose_columns(Sample sample) {
  for (Row& row : sample.rows) {
    if (row.cells.size() > sample.headings.size()) join_units(row.cells);
  }
  if (has_row_numbers(sample)) sample.headings.insert(sample.headings.begin(), {"", Role::index});

  Layout layout{.pitch = best_pitch(sample), .gain = best_of(sample, {Role::gain})};
  choose_times(sample, layout);
  settle_units(sample, layout);
  choose_player_columns(sample, layout);
  settle_shape(sample, layout);
  return layout;
}

}  // namespace beatsynth

#include "formats/tables/table_columns.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {
namespace {

bool is_in_hertz(const Heading& heading) {
  return heading.unit == Unit::hertz || heading.unit == Unit::kilohertz;
}

std::string_view first_word(const Heading& heading) {
  return {heading.text.begin(), std::ranges::find_if_not(heading.text, is_letter)};
}

// A title may state a frequency, as "Test tone, 440 Hz" does. A heading only names the unit.
bool states_frequency(const Heading& heading) {
  std::string text = heading.text;
  std::erase_if(text, [](char c) { return has_text("()[]", {&c, 1}); });
  Cells words = split(text, ' ');
  join_units(words);
  return is_in_hertz(heading) && std::ranges::any_of(words, [](std::string_view word) {
           const Measure measure = split_unit(word);
           return dimension_of(measure.unit) == Dimension::pitch && is_quantity(measure.number);
         });
}

// A title may mention the unit, as "A chord, in Hz, by ear" does.
bool only_mentions_unit(const Heading& heading) {
  const std::string text = lowercase(heading.text);
  return (text.starts_with("in ") || has_text(text, " in ")) && !has_text(text, "freq");
}

// Whether the heading is in hertz or says "amp". Such a column wins over others with its role.
bool is_sure(const Heading& heading) {
  return is_in_hertz(heading) || has_text(lowercase(heading.text), "amp");
}

Field column_of(const std::vector<Heading>& headings, Role role, Side side = Side::none) {
  Field field;
  for (std::size_t at = 0; at < headings.size(); ++at) {
    const Heading& heading = headings[at];
    if (heading.role != role || (heading.side != side && role != Role::pitch)) continue;
    if (!field || (is_sure(heading) && !is_sure(headings[field.at]))) field = {at, heading.unit};
  }
  return field;
}

// If no column has the role, gives it to the first one with an unknown name.
void fill_role(std::vector<Heading>& headings, Role role) {
  const auto unknown = std::ranges::find(headings, Role::unknown, &Heading::role);
  if (unknown == headings.end() || has_role(headings, role)) return;
  unknown->role = role;
  unknown->unit = unit_in(unknown->text, role);
}

// Without headings, a frequency and four more numbers are a stereo row. So are they with headings
// that we do not know, such as "freq,amp1,phase1,amp2,phase2".
void guess_stereo(std::vector<Heading>& headings) {
  const auto is_unknown = [&](std::size_t at) { return headings[at].role == Role::unknown; };
  const auto may_be_phase = [&](std::size_t at) {
    return is_unknown(at) || headings[at].role == Role::phase;
  };
  if (headings.size() != stereo_values || headings[0].role != Role::pitch) return;
  if (!is_unknown(1) || !may_be_phase(2) || !is_unknown(3) || !may_be_phase(4)) return;

  for (std::size_t at = 1; at < headings.size(); ++at) {
    Heading& heading = headings[at];
    heading.role = at % 2 == 1 ? Role::gain : Role::phase;
    heading.side = at < 3 ? Side::left : Side::right;
    heading.unit = unit_in(heading.text, heading.role);
  }
}

// If there are as many phases as amplitudes, they pair up in order. So a phase follows its
// amplitude's side unless both name one: "left,phase,right,phase", or "amplitude (r.m.s.),phase".
void pair_phases(std::vector<Heading>& headings) {
  std::vector<Side> sides;
  for (const Heading& heading : headings) {
    if (heading.role == Role::gain) sides.push_back(heading.side);
  }
  if (std::ranges::count(headings, Role::phase, &Heading::role) != std::ssize(sides)) return;

  auto next = sides.begin();
  for (Heading& heading : headings) {
    if (heading.role != Role::phase) continue;
    const Side side = *next++;
    if (heading.side == Side::none || side == Side::none) heading.side = side;
  }
}

TableColumns columns_of(const std::vector<Heading>& headings) {
  const auto sided = [&](Role role) {
    return std::array{column_of(headings, role, Side::left),
                      column_of(headings, role, Side::right)};
  };
  TableColumns columns{column_of(headings, Role::pitch), sided(Role::gain), sided(Role::phase)};
  auto& [left, right] = columns.amplitudes;
  const Field mono = column_of(headings, Role::gain);
  columns.is_stereo = !mono && left && right;
  if (!columns.is_stereo) {
    const Side side = left ? Side::left : Side::right;
    columns.phases = {column_of(headings, Role::phase, mono ? Side::none : side), {}};
    columns.amplitudes = {mono ? mono : column_of(headings, Role::gain, side), {}};
  }

  const std::array fields{columns.frequency, left, columns.phases[0], right, columns.phases[1]};
  for (std::size_t at = 0; at < headings.size(); ++at)
    columns.is_usual = columns.is_usual && at < fields.size() && fields[at].at == at;
  columns.width = headings.size();
  if (columns.is_usual) {  // The last phase needs no heading.
    columns.width = columns.is_stereo ? stereo_values : mono_values;
    columns.phases[columns.is_stereo ? 1 : 0].at = columns.width - 1;
  }
  return columns;
}

// `named` are the headings as they were read, before any role was guessed.
void warn_of_columns(const std::vector<Heading>& named, const std::vector<Heading>& headings,
                     const TableColumns& columns, const Warn& warn) {
  for (std::size_t at = 0; at < headings.size(); ++at) {
    const auto fields = {columns.frequency, columns.amplitudes[0], columns.amplitudes[1],
                         columns.phases[0], columns.phases[1]};
    const Role role = headings[at].role;
    const std::string_view guess = role == Role::pitch ? "frequencies" : "phases";
    if (std::ranges::count(fields, at, &Field::at) == 0 && role != Role::index)
      warn(formatted("the column {} is not used", quote(named[at].text)));
    if (role != named[at].role)
      warn(formatted("the column {} counts as {}", quote(named[at].text),
                     role == Role::gain ? "amplitudes" : guess));
  }
}

}  // namespace

void apply_table_words(std::vector<Heading>& headings) {
  const bool has_frequency = has_role(headings, Role::pitch);
  for (Heading& heading : headings) {
    const bool is_magnitude = is_one_of(first_word(heading), "mag mags magnitude magnitudes");
    // Unless a frequency is named, "left hand" is more likely part of a title.
    const bool is_side =
        heading.side != Side::none && (has_frequency || heading.role != Role::unknown ||
                                       is_one_of(heading.text, "left right l r"));
    if (heading.role == Role::unknown && (is_magnitude || is_side)) heading.role = Role::gain;
    if (heading.role == Role::unknown && !has_role(headings, Role::phase) &&
        is_one_of(first_word(heading), "angle phi theta ph rad radians deg degrees")) {
      heading = {heading.text, Role::phase, unit_in(heading.text, Role::phase), true};
    }
    heading.is_plain = heading.is_plain || is_magnitude || is_side || heading.role == Role::index;
  }
}

std::optional<TableColumns> choose_table_columns(std::vector<Heading> headings, char separator,
                                                 std::size_t values, const Warn& warn) {
  apply_table_words(headings);
  const std::vector<Heading> named = headings;
  const bool is_guess = has_role(named, Role::pitch) != has_role(named, Role::gain);
  if (is_guess) {
    guess_stereo(headings);
    for (const Role role : {Role::pitch, Role::gain, Role::phase}) fill_role(headings, role);
  }
  pair_phases(headings);

  TableColumns columns = columns_of(headings);
  if (!columns.frequency || !columns.amplitudes[0]) return std::nullopt;
  const Heading& frequency = named[columns.frequency.at];
  const Heading& amplitude = named[columns.amplitudes[0].at];
  columns.is_angular = has_text(lowercase(frequency.text), "rad/s");
  if (states_frequency(frequency) && !lowercase(frequency.text).starts_with("freq"))
    return std::nullopt;
  if (is_guess || !is_in_hertz(frequency) || !is_sure(amplitude)) {
    // These might be the words of a title, or the columns of a score.
    const bool have_units = is_in_hertz(frequency) && amplitude.unit == Unit::decibels;
    const bool is_known =
        is_guess ? headings.size() == values && (is_in_hertz(frequency) || amplitude.is_plain)
                 : have_units || (frequency.is_plain && amplitude.is_plain);
    const bool may_be_prose =
        (separator == ' ' && !std::ranges::all_of(named, &Heading::is_plain)) ||
        (is_guess && only_mentions_unit(frequency));
    if (!is_known || (may_be_prose && !columns.is_usual) || name_notes(named, separator))
      return std::nullopt;
  }

  warn_of_columns(named, headings, columns, warn);
  return columns;
}

}  // namespace beatsynth

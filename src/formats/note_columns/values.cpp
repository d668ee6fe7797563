#include "formats/note_columns/values.hpp"

#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/text/amounts.hpp"
#include "music/general_midi.hpp"
#include "music/pitch.hpp"

namespace beatsynth {
namespace {

double read_clock(const RowReader& row, std::string_view cell, std::string_view what) {
  const std::optional<double> seconds = parse_clock(cell);
  if (!seconds || *seconds > limits::max_length)
    row.fail(formatted("{} is not {}", quote(cell), what));
  return *seconds;
}

}  // namespace

void refuse_thousands_point(const RowReader& row, std::string_view cell, double usual_least) {
  if (!row.may_have_thousands_point(cell) || parse_number(cell) >= usual_least) return;
  row.fail(formatted("the point in {} may mark thousands or decimals; leave it out or use a comma",
                     quote(cell)));
}

double read_amount(const RowReader& row, std::string_view cell, std::string_view what) {
  const double amount = row.number(cell, what);
  if (amount < 0 || amount > limits::max_length) {
    row.fail(formatted("{} is not {}: it must be from 0 to {:g}", quote(cell), what,
                       limits::max_length));
  }
  return amount;
}

Time read_time(const RowReader& row, std::string_view cell, Unit unit, std::string_view what) {
  // Under a heading of beats, or in a typed score, "1:2" would be something else.
  if (seconds_in(unit) && cell.find(':') != std::string_view::npos)
    return {read_clock(row, cell, what), Unit::seconds};
  const Measure measure = measure_in(cell, unit, Dimension::time);
  if (measure.unit == Unit::counts)
    row.fail(formatted("{} has a unit of unknown length; use seconds, ms or beats", quote(cell)));
  if (seconds_in(measure.unit).value_or(1) < 1) refuse_thousands_point(row, measure.number, 100);
  return {read_amount(row, measure.number, what), measure.unit};
}

double read_gain(const RowReader& row, std::string_view cell, Unit unit) {
  if (cell.empty()) return 1;
  const Measure measure = measure_in(cell, unit, Dimension::gain);
  if (measure.unit == Unit::decibels) {
    if (is_one_of(measure.number, "-inf")) return 0;
    const double gain = amplitude_of_db(row.number(measure.number, "a level in dB"));
    if (gain <= limits::max_length) return gain;
    row.fail(formatted("{} is past the limit of {:g} on a gain", quote(cell), limits::max_length));
  }
  if (measure.unit != Unit::velocity && measure.unit != Unit::velocity_share)
    return read_amount(row, measure.number, "a gain") / (measure.unit == Unit::percent ? 100 : 1);

  // General MIDI's curve.
  const double full = measure.unit == Unit::velocity ? full_velocity : 1;
  const double velocity = row.number(measure.number, "a velocity");
  if (velocity < 0 || velocity > full)
    row.fail(formatted("{} is not a velocity from 0 to {}", quote(cell), full));
  return velocity * velocity / (full * full);
}

}  // namespace beatsynth

#include "formats/text/units.hpp"

#include "formats/text/vocabulary.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {

Dimension dimension_of(Unit unit) {
  if (unit >= Unit::radians) return Dimension::phase;
  if (unit >= Unit::linear) return Dimension::gain;
  if (unit >= Unit::key) return Dimension::pitch;
  return unit == Unit::none ? Dimension::none : Dimension::time;
}

Unit unit_of(std::string_view word) {
  static const Vocabulary<Unit> units{
      {Unit::seconds, "s sec secs second seconds"},
      {Unit::milliseconds,
       "ms msec msecs milli millis millisec millisecs millisecond milliseconds"},
      {Unit::microseconds, "us µs μs usec micros microsecond microseconds"},
      {Unit::minutes, "min mins minute minutes"},
      {Unit::beats, "beat beats quarter quarters crotchet crotchets ql"},
      {Unit::sixteenths, "sixteenth sixteenths 16th 16ths semiquaver semiquavers"},
      {Unit::counts,
       "tick ticks sample samples frame frames bar bars measure measures div divs step steps "
       "eighth eighths"},
      {Unit::key, "midi"},
      {Unit::half_steps, "halfstep halfsteps semitone semitones st"},
      {Unit::hertz, "hz hertz"},
      {Unit::kilohertz, "khz"},
      {Unit::cents, "cent cents"},
      {Unit::linear, "linear"},
      {Unit::decibels, "db dbfs decibel decibels"},
      {Unit::percent, "% percent"},
      {Unit::velocity, "velocity velocities vel"},
      {Unit::radians, "rad radian radians"},
      {Unit::degrees, "deg degs degree degrees °"},
      {Unit::turns, "turns cycles"},
  };
  return units[word];
}

Measure split_unit(std::string_view cell) {
  if (cell.empty() || is_digit(cell.back())) return {cell};
  const std::size_t last = cell.find_last_of(" \t.0123456789");
  if (last == std::string_view::npos) return {cell};
  const Unit unit = unit_of(cell.substr(last + 1));
  return unit == Unit::none ? Measure{cell} : Measure{trim(cell.substr(0, last + 1)), unit};
}

void join_units(std::vector<std::string_view>& cells) {
  std::size_t kept = 0;
  for (const std::string_view cell : cells) {
    if (kept > 0 && !cell.empty() && !is_digit(cell.back()) && unit_of(cell) != Unit::none) {
      std::string_view& number = cells[kept - 1];
      const std::string_view gap(number.data() + number.size(), cell.data());
      if (parse_quantity(number) && trim(gap).empty()) {
        number = {number.data(), cell.data() + cell.size()};
        continue;
      }
    }
    cells[kept++] = cell;
  }
  cells.resize(kept);
}

bool is_amount(std::string_view cell) { return is_quantity(split_unit(cell).number); }

}  // namespace beatsynth

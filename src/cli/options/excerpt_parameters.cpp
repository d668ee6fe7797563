#include "cli/options/excerpt_parameters.hpp"

#include <cmath>

#include "base/format.hpp"
#include "cli/terminal/console.hpp"
#include "formats/text/amounts.hpp"

namespace beatsynth::cli {
namespace {

constexpr double long_silence_s = 2;
// A mark this near to an end of the piece changes nothing that one would hear.
constexpr double same_place_s = 0.05;

}  // namespace

BarChoice bar_range(std::string_view name, std::string_view text) {
  const std::string typed = as_typed(text);
  const std::vector<std::string_view> ends = split(typed, '-');
  const auto first = parse_whole(ends.front(), 0, limits::max_bar);
  const auto last = parse_whole(ends.back(), 0, limits::max_bar);
  if (ends.size() > 2 || !first || (!last && !ends.back().empty()))
    throw OptionError(formatted("{} takes auto, or bars up to {} such as 9-24, 9 or 9-, not {}",
                                name, limits::max_bar, quote(text)));
  if (last && *last < *first)
    throw OptionError(formatted("{} must not end before it starts, as {} does", name, quote(text)));
  return {*first, last};
}

void ExcerptParameters::check() const {
  refuse_together(bars, from_s);
  refuse_together(bars, to_s);
  refuse_together(bars, marked_loop);
  refuse_together(intro, once);
  refuse_together(accelerando, ritardando);
  refuse_together(intro, accelerando);
  refuse_together(intro, ritardando);
  refuse_together(marked_loop, from_s);
  refuse_together(marked_loop, to_s);
  if (to_s.given() && to_s.value() <= from_s.value_or(0))
    throw OptionError(
        formatted("{} must lie after {}", to_s.name(), from_s.given() ? from_s.name() : "0"));
}

std::optional<TimeRange> ExcerptParameters::listening_range(std::optional<double> tempo_bpm) const {
  TimeRange range{from_s.value_or(0), to_s.value_or(HUGE_VAL)};
  if (const auto& choice = bars.value(); choice && tempo_bpm && choice->first > 0) {
    const double bar_s = Metre{}.quarters() * 60 / *tempo_bpm;
    range.start_s = std::min(bar_s * static_cast<double>(choice->first - 1), limits::max_length);
    if (choice->last) range.end_s = bar_s * static_cast<double>(*choice->last);
  }
  return range.start_s > 0 || std::isfinite(range.end_s) ? std::optional(range) : std::nullopt;
}

TimeRange ExcerptParameters::chosen_bars(const Piece& piece) const {
  const std::optional<BarChoice>& choice = bars.value();
  if (!choice) return sounding_bars(piece);
  const std::int64_t last = std::min(choice->last.value_or(INT64_MAX), piece.last_bar());
  const TimeRange range = piece.bars(choice->first, std::max(choice->first, last));
  if (choice->last > last)
    print_warning(
        formatted("{}: it ends with bar {}, and so does the excerpt", piece.input_name, last));
  return range;
}

std::optional<TimeRange> ExcerptParameters::chosen_range(const Piece& piece) const {
  const std::string& name = piece.input_name;
  if (bars.given()) return chosen_bars(piece);
  if (marked_loop.given() && !piece.marked_loop) {
    throw Error(name +
                ": it marks no loop by a text score's loop line, or in MIDI by loopStart and "
                "loopEnd, by [ and ], or by the controllers 110, 111, 116 and 117");
  }
  if (marked_loop.given()) return piece.marked_loop;
  if (!from_s.given() && !to_s.given()) return std::nullopt;

  TimeRange range{from_s.value_or(0), to_s.value_or(piece.length_s)};
  if (range.start_s >= piece.length_s)
    throw Error(formatted("{}: it ends at {:g} s, so {} must lie before that", name, piece.length_s,
                          from_s.name()));
  if (range.end_s > piece.length_s + same_place_s) {
    print_warning(formatted("{}: it ends at {:g} s, before {}, and so does the excerpt", name,
                            piece.length_s, to_s.name()));
    range.end_s = piece.length_s;
  }
  return range;
}

Piece ExcerptParameters::cut(Piece piece) const {
  const std::optional<TimeRange> range = chosen_range(piece);
  if (!intro.given()) {
    if (range) piece = excerpt(std::move(piece), *range);
    return trim.given() ? trimmed(std::move(piece)) : std::move(piece);
  }

  TimeRange loop = range.value_or(TimeRange{0, piece.length_s});
  if (trim.given()) {
    const TimeRange kept = trimmed_range(excerpt(piece, loop));
    loop = {loop.start_s + kept.start_s, loop.start_s + kept.end_s};
  }
  return with_intro(std::move(piece), loop);
}

Piece ExcerptParameters::layered(Piece piece, double seconds) const {
  if (!has_endless_tempo()) return piece;
  return with_endless_tempo(
      std::move(piece), accelerando.given() ? EndlessTempo::accelerando : EndlessTempo::ritardando,
      seconds);
}

void ExcerptParameters::hint(const Piece& piece, const std::string& name) const {
  if (bars.given() || from_s.given() || to_s.given() || marked_loop.given()) return;
  const bool has_bars = piece.tempo && !piece.lacks_metre && !once.given();
  if (trim.given()) {
    if (has_bars && stumbles(without_intro(piece)))
      print_message(formatted("{} stumbles at the seam after {}; {} auto keeps whole bars", name,
                              trim.name(), bars.name()));
    return;
  }

  if (const auto& loop = piece.marked_loop;
      loop && !once.given() &&
      loop->start_s + std::abs(piece.length_s - loop->end_s) > same_place_s) {
    return print_message(formatted("{} marks a loop from {:g} to {:g} s; {} plays that", name,
                                   loop->start_s, loop->end_s, marked_loop.name()));
  }
  const TimeRange sounding = sounding_range(piece);
  const double closing_s = piece.length_s - sounding.end_s;
  if (sounding.start_s + (piece.notation == Notation::text ? 0 : closing_s) > long_silence_s) {
    print_message(
        formatted("{} has {:.1f} s of silence at its ends; {} cuts that{}", name,
                  sounding.start_s + closing_s, trim.name(),
                  has_bars ? formatted(", and {} auto cuts it to whole bars", bars.name()) : ""));
  } else if (has_bars && stumbles(piece)) {
    print_message(
        formatted("{} ends off the bar line; {} auto loops whole bars", name, bars.name()));
  }
}

}  // namespace beatsynth::cli

// A piece's bars: their numbers, their times, and the ranges of them that make a steady loop.
#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "music/notes.hpp"

namespace beatsynth {
namespace {

constexpr double bar_rounding_s = 1e-9;
// A MIDI track often ends a tick before or after the bar line.
constexpr double unheard_stumble_s = 0.01;

/// Bar numbers are doubles here, so that none can overflow.
class BarLines {
 public:
  explicit BarLines(const Piece& piece) : tempo_(tempo_of(piece)), runs_(piece.bar_runs) {}

  [[nodiscard]] double first() const { return static_cast<double>(runs_.front().first_bar); }

  /// The time that lies so many quarter notes into the bar.
  [[nodiscard]] double time_s(double bar, double quarters = 0) const {
    const BarRun& run = run_of(bar);
    const double start = run.start + (bar - static_cast<double>(run.first_bar)) * run.bar_length;
    return tempo_.seconds_at(start + quarters);
  }

  /// The last bar that starts before that time, or else the first.
  [[nodiscard]] double bar_before(double limit_s) const {
    double bar = first();
    for (int power = 50; power >= 0; --power) {
      if (const double later = bar + std::exp2(power); time_s(later) < limit_s) bar = later;
    }
    return bar;
  }

  /// The quarter notes of the bar's metre.
  [[nodiscard]] double full(double bar) const { return run_of(bar).metre.quarters(); }
  /// The quarter notes that a pickup has, if the bar is one.
  [[nodiscard]] double pickup(double bar) const {
    return bar == 0 && runs_.size() > 1 ? runs_[1].start : 0;
  }

 private:
  static const TempoMap& tempo_of(const Piece& piece) {
    if (!piece.tempo || piece.bar_runs.empty())
      throw Error(piece.input_name + ": it has no bars, since its times are not in beats",
                  {Remedy::count_bars});
    return *piece.tempo;
  }

  [[nodiscard]] const BarRun& run_of(double bar) const {
    return std::ranges::upper_bound(runs_.begin() + 1, runs_.end(), bar, {}, [](const BarRun& run) {
      return static_cast<double>(run.first_bar);
    })[-1];
  }

  const TempoMap& tempo_;
  std::span<const BarRun> runs_;
};

// The end of a bar. The piece's last one may be written short, and is then filled up to its metre,
// less the quarter notes of a pickup that follows it in a loop.
double end_of_bar_s(const Piece& piece, const BarLines& lines, double bar, double pickup) {
  const double end_s = lines.time_s(bar + 1);
  if (end_s < piece.length_s - bar_rounding_s || bar == 0) return end_s;
  return std::max(end_s, lines.time_s(bar, lines.full(bar) - pickup));
}

// The notes' range, less what spills over a bar line too briefly to be heard on the other side.
TimeRange range_on_the_beat(const Piece& piece) {
  TimeRange range{HUGE_VAL, 0};
  for (const auto* parts : {&piece.parts, &piece.left_out}) {
    for (const Part& part : *parts) {
      for (const PlayedNote& played : part.notes) {
        const Note& note = played.note;
        const double attack_s = std::clamp(note.duration_s - bar_rounding_s, 2 * bar_rounding_s,
                                           early_note_s - bar_rounding_s);
        range.start_s = std::min(range.start_s, note.onset_s + attack_s);
        range.end_s = std::max(range.end_s,
                               note.onset_s + std::max(attack_s, note.duration_s - early_note_s));
      }
    }
  }
  return range;
}

}  // namespace

std::vector<BarRun> number_bars(std::span<const BarRun> runs, bool has_pickup) {
  constexpr double rounding_bars = 1e-6;
  constexpr double most_bars = 1e9;
  std::vector<BarRun> numbered{{.first_bar = has_pickup ? 0 : 1}};
  for (BarRun run : runs) {
    const BarRun last = numbered.back();
    const double bars = std::min(most_bars, (run.start - last.start) / last.bar_length);
    const double whole = std::ceil(bars - rounding_bars);
    if (whole - bars < rounding_bars && run.bar_length == last.bar_length &&
        run.metre == last.metre)
      continue;

    run.first_bar = last.first_bar + std::llround(whole);
    if (run.first_bar == last.first_bar) numbered.pop_back();
    numbered.push_back(run);
  }
  return numbered;
}

TimeRange Piece::bars(std::int64_t first, std::int64_t last) const {
  const BarLines lines(*this);
  if (last < first) throw OptionError("the last bar must not lie before the first");
  // An excerpt may start within a bar.
  const auto lowest = static_cast<std::int64_t>(lines.bar_before(bar_rounding_s));
  if (first < lowest || first > last_bar())
    throw Error(formatted("{}: it has no bar {}, only the bars {} to {}", input_name, first, lowest,
                          last_bar()));
  const auto bar = static_cast<double>(first);
  return {std::max(0.0, lines.time_s(bar)),
          end_of_bar_s(*this, lines, static_cast<double>(last), lines.pickup(bar))};
}

std::int64_t Piece::last_bar() const {
  return static_cast<std::int64_t>(BarLines(*this).bar_before(length_s - bar_rounding_s));
}

TimeRange sounding_bars(const Piece& piece) {
  const BarLines lines(piece);
  const TimeRange sounding = range_on_the_beat(piece);
  const double first = lines.bar_before(std::min(sounding.start_s, sounding.end_s));
  double last = lines.bar_before(sounding.end_s);
  const double start_s = std::max(0.0, lines.time_s(first));
  const double pickup = lines.pickup(first);
  if (pickup == 0) return {start_s, end_of_bar_s(piece, lines, last, 0)};

  // The pickup takes the end of the last bar if that is free, and otherwise that of one more bar.
  last = std::max(last, 1.0);
  const double rest = lines.full(last) - pickup;
  const bool is_free = lines.time_s(last, rest) >= sounding.end_s;
  return {start_s, lines.time_s(last, is_free ? rest : rest + lines.full(last))};
}

bool stumbles(const Piece& piece) {
  if (!piece.tempo || piece.bar_runs.empty()) return false;
  const BarLines lines(piece);
  // The time from the last bar line to the end, and on from the start to the first, is a whole bar.
  const double first = lines.bar_before(-unheard_stumble_s + bar_rounding_s);
  const bool starts_on_line = first != 0 && lines.time_s(first) > -unheard_stumble_s;
  const double head_s = starts_on_line ? 0 : lines.time_s(first + 1);
  const double last = lines.bar_before(piece.length_s - unheard_stumble_s);
  const double bar_s = lines.time_s(last, lines.full(last)) - lines.time_s(last);
  const double across_s = piece.length_s - lines.time_s(last) + head_s;
  return std::abs(std::remainder(across_s, bar_s)) > unheard_stumble_s;
}

std::optional<double> first_downbeat_s(const Piece& piece) {
  if (!piece.tempo || piece.bar_runs.empty()) return std::nullopt;
  const BarLines lines(piece);
  double bar = lines.bar_before(-bar_rounding_s);
  if (bar == 0 || lines.time_s(bar) < -bar_rounding_s) ++bar;
  const double time_s = std::max(0.0, lines.time_s(bar));
  return time_s < piece.length_s - bar_rounding_s ? std::optional(time_s) : std::nullopt;
}

}  // namespace beatsynth

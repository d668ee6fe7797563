// A Script is one voice of a typed score as it is written: with its patterns in their places, but
// without repeats. A Route says in which order its steps are played.
#pragma once

#include <cstdint>
#include <set>
#include <variant>
#include <vector>

#include "base/limits.hpp"
#include "formats/sheet/sheet.hpp"
#include "formats/text/place.hpp"
#include "formats/text/units.hpp"

namespace beatsynth::typed {

/// The seconds of a length of 1, and the length of a beat.
struct Pace {
  double unit_s = 0.125;
  double beat_length = 4;
};

struct BarLine {
  /// A repeat sign or a double line may also stand within a bar.
  bool may_cut_bar = false;
};

struct LoopStart {};

using Direction = std::variant<Pace, Metre, sheet::Mark, BarLine, LoopStart>;

/// How a note leads to the next.
enum class Join : std::uint8_t { none, staccato, tie, slide };

struct Step {
  enum class Kind : std::uint8_t { note, rest, direction };

  Kind kind = Kind::rest;
  Join join = Join::none;
  /// The first note of its row, which ends at a bar line or with its line.
  bool starts_row = true;
  /// Swing moves neither of its ends.
  bool is_tuplet = false;
  /// A unit of time, or none for the score's own.
  Unit unit = Unit::none;
  /// A note's part, or a direction's index.
  std::uint32_t index = 0;
  /// The index of its place, if it is a direction, a tie or a slide.
  std::uint32_t place = 0;
  /// A note of length 0 starts with the next step that has a length, and lasts as long.
  double length = 0;
  double key = 0;
  double gain = 1;
};

/// How much of a score there is, to hold against the limits.
struct Size {
  double steps = 0;
  double notes = 0;
};

struct Script {
  std::vector<Step> steps;
  std::vector<Direction> directions;
  std::vector<Place> places;
  /// The notes among the steps.
  std::size_t notes = 0;
  /// Of all voices so far, as they are played.
  Size played;

  std::uint32_t remember(Place place);
  /// Adds to what is played, and returns whether that is still within the limits.
  [[nodiscard]] bool grow(Size more) {
    played = {played.steps + more.steps, played.notes + more.notes};
    return played.notes <= limits::max_notes && played.steps <= limits::max_score_steps;
  }
  /// The message for the limit that has been passed.
  [[nodiscard]] std::string passed_limit() const;
  void add(const Step& step);
  /// Starts the next voice.
  void clear();
};

struct Route {
  /// From `first` up to but without `end`.
  struct Range {
    std::uint32_t first = 0;
    std::uint32_t end = 0;
  };

  std::vector<Range> ranges;
  Size size;

  void append(const Route& more);
};

/// Gives one warning for a place, however often it is played, and only the first few in all.
class Doubts {
 public:
  Doubts(std::string name, const Warn& warn) : name_(std::move(name)), warn_(warn) {}

  void warn(const Place& place, std::string_view message);
  [[noreturn]] void fail(const Place& place, std::string_view message) const;

 private:
  std::string name_;
  const Warn& warn_;
  /// Their lines and columns.
  std::set<std::pair<std::int64_t, std::int64_t>> places_;
};

}  // namespace beatsynth::typed

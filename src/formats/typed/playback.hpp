// Plays a typed score's voices along their routes, and then gives their notes their times.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "formats/note_columns/part_builder.hpp"
#include "formats/typed/bars.hpp"
#include "formats/typed/script.hpp"

namespace beatsynth::typed {

/// A value that directions set from their position on. Music that is played again is played as it
/// was the first time, so a leap back undoes the directions that it passes.
template <class Value>
class Timeline {
 public:
  explicit Timeline(Value first) : values_{{0, first}} {}

  void set(std::size_t step, double position, Value value) {
    first_positions_.try_emplace(step, position);
    values_.insert_or_assign(position, value);
    undone_.erase(position);
  }
  void leap_back(std::size_t from_step, std::size_t to_step, double position) {
    const auto first = first_positions_.lower_bound(to_step);
    if (first == first_positions_.end() || first->first >= from_step) return;
    values_.insert_or_assign(position, before(first->second));
    undone_.insert_or_assign(position, first->second);
  }
  /// Call it after the last voice, since that may have changed what a leap goes back to.
  void settle() {
    for (const auto& [position, first] : undone_) values_.insert_or_assign(position, before(first));
  }
  /// The steps of the next voice count from 0 again.
  void end_voice() { first_positions_.clear(); }

  [[nodiscard]] const Value& at(double position) const {
    return std::prev(values_.upper_bound(position))->second;
  }
  [[nodiscard]] const std::map<double, Value>& values() const { return values_; }

 private:
  [[nodiscard]] Value before(double position) const {
    const auto next = values_.lower_bound(position);
    return (next == values_.begin() ? next : std::prev(next))->second;
  }

  std::map<double, Value> values_;
  /// Where each step that sets a value was first played.
  std::map<std::size_t, double> first_positions_;
  /// For the position of each leap, that of the first direction that it undoes.
  std::map<double, double> undone_;
};

struct NoteIndex {
  std::uint32_t part = 0;
  std::uint32_t note = 0;
};

/// A tie or a slide out of a note.
struct Link {
  NoteIndex from;
  Join join = Join::none;
  /// Where a slide starts, which in a tied note is later than its onset.
  double position = 0;
  Place place{};
  double half_steps = 0;
};

/// Gives the slides of one chord their intervals: the lowest to the lowest of the `goals`, of which
/// there is at least one, and so on.
void aim_slides(std::span<Link> slides, std::vector<double> goals, std::span<const Part> parts);

/// What a voice leaves to be settled once all are known. Positions are in the score's own unit.
struct PlayedVoice {
  /// Its parts among the builder's.
  std::size_t first_part = 0;
  std::size_t end_part = 0;
  std::vector<sheet::Mark> dynamics{};
  std::vector<PlayedBarLine> bar_lines{};
  /// Where its tuplets start and end, in order.
  std::vector<double> unswung{};
  std::vector<Link> slides{};
  /// Those out of its last notes.
  std::vector<Link> over_seam{};
};

/// What all voices share.
struct Conductor {
  Timeline<Pace> paces;
  Timeline<Metre> metres{Metre{}};
  /// The position of the first loop line, and its place.
  std::optional<std::pair<double, Place>> loop{};
  double length = 0;
  std::size_t notes = 0;
};

/// Adds the voice's notes to the parts, with their times in the score's own unit.
PlayedVoice play_voice(const Script& script, const Route& route, std::span<Part> parts,
                       Conductor& conductor, Doubts& doubts);

class Playback {
 public:
  Playback(PartBuilder& builder, Pace first, Doubts& doubts)
      : builder_(builder), doubts_(doubts), conductor_{Timeline(first)} {}

  void play(const Script& script, const Route& route);
  Piece finish() &&;

 private:
  PartBuilder& builder_;
  Doubts& doubts_;
  Conductor conductor_;
  std::size_t played_parts_ = 0;
  /// Only those that leave something to be settled.
  std::vector<PlayedVoice> voices_;
};

}  // namespace beatsynth::typed

#include "formats/sheet/unfold.hpp"

#include <algorithm>
#include <optional>

namespace beatsynth::sheet {
namespace {

class Walk {
 public:
  Walk(const Voice& voice, Turn turn, Budget& budget)
      : voice_(voice),
        budget_(budget),
        repeats_(find_repeats(voice)),
        passes_(repeats_.sections.size(), 1),
        has_jumped_(voice.size()) {
    settle_endings(turn);
  }

  Route walk() && {
    for (std::size_t at = 0; at < voice_.size();) {
      budget_.spend(voice_[at], 1);
      const auto [section, ending] = repeats_.measures[at];
      if (ending != 0 && !has_pass(ending, passes_[section])) {
        ++at;
        continue;
      }
      route_.visits.push_back({at, passes_[section]});
      at = next_after(at);
    }
    return std::move(route_);
  }

 private:
  void settle_endings(Turn turn) {
    const bool has_jumps = std::any_of(voice_.begin(), voice_.end(),
                                       [](const Measure& one) { return one.closing.jumps(); });
    for (std::size_t at = 0; at < voice_.size(); ++at) {
      auto& [index, ending] = repeats_.measures[at];
      Section& section = repeats_.sections[index];
      if (ending == 0) continue;
      // ABC writes a part that ends in another way each time as a repeat without a start.
      const bool is_variant = turn.count > 2 && highest_pass(ending) == turn.count &&
                              !voice_[section.first].opening.starts_repeat;
      if (is_variant || (!section.has_repeat_sign && turn.count > 1)) {
        section.has_repeat_sign = false;
        passes_[index] = (turn.number - 1) % section.passes + 1;
      } else if (!section.has_repeat_sign && !has_jumps) {
        ending = 0;
      }
    }
  }

  std::size_t next_after(std::size_t at) {
    const Closing& signs = voice_[at].closing;
    const auto [index, ending] = repeats_.measures[at];
    const Section& section = repeats_.sections[index];
    const bool has_passes_left = section.has_repeat_sign && passes_[index] < section.passes;
    if (signs.times > 0 && has_passes_left) {
      ++passes_[index];
      return section.first;
    }
    if (has_passes_left && (ending == 0 || highest_pass(ending) > passes_[index])) return at + 1;

    if (jumped_from_) {
      if (const std::optional<std::size_t> way_out = leave_at(at, *jumped_from_)) {
        jumped_from_.reset();
        return *way_out;
      }
    }
    return signs.jumps() && !has_jumped_[at] ? jump_from(at) : at + 1;
  }

  // Where the music goes on, if what the jump repeats ends with this measure.
  std::optional<std::size_t> leave_at(std::size_t at, std::size_t jump) {
    const Closing& signs = voice_[at].closing;
    const Goal goal = voice_[jump].closing.goal;
    if (signs.fine && goal != Goal::coda) return voice_.size();
    if (signs.to_coda != Label::none && goal != Goal::fine)
      return coda_after(jump, signs.to_coda).value_or(jump + 1);
    if (at >= jump) return at + 1;
    if (goal == Goal::fine) return std::nullopt;
    // Of two coda signs, the first says where to leave.
    if (voice_[at + 1].opening.coda != Label::none && !names_exit_) {
      if (const auto coda = coda_after(jump, Label::unnamed)) return coda;
      if (goal == Goal::coda) return jump + 1;
    }
    return std::nullopt;
  }

  std::size_t jump_from(std::size_t at) {
    has_jumped_[at] = 1;
    const Closing& signs = voice_[at].closing;
    const std::optional<std::size_t> target =
        signs.dal_segno == Label::none ? 0 : segno_before(at, signs.dal_segno);
    if (!target) {
      ++route_.jumps_without_segno;
      return at + 1;
    }
    names_exit_ = false;
    for (std::size_t i = *target; i <= at; ++i) {
      const std::size_t index = repeats_.measures[i].section;
      const Section& section = repeats_.sections[index];
      passes_[index] = section.repeats_after_jump ? 1 : section.passes;
      names_exit_ = names_exit_ || voice_[i].closing.to_coda != Label::none;
    }
    budget_.spend(voice_[at], at - *target);
    jumped_from_ = at;
    return *target;
  }

  // The nearest of that name, or else the nearest. One in the jump's own measure may be part of its
  // words, and so comes last.
  std::optional<std::size_t> segno_before(std::size_t jump, Label name) {
    std::optional<std::size_t> nearest;
    for (std::size_t at = jump + 1; at-- > 0;) {
      budget_.spend(voice_[jump], 1);
      const Label segno = voice_[at].opening.segno;
      if (segno == name && at < jump) return at;
      if (segno != Label::none && nearest.value_or(jump) == jump) nearest = at;
    }
    return nearest;
  }

  std::optional<std::size_t> coda_after(std::size_t jump, Label name) {
    std::optional<std::size_t> nearest;
    for (std::size_t at = jump + 1; at < voice_.size(); ++at) {
      budget_.spend(voice_[jump], 1);
      const Label coda = voice_[at].opening.coda;
      if (coda == name) return at;
      if (coda != Label::none && !nearest) nearest = at;
    }
    return nearest;
  }

  const Voice& voice_;
  Budget& budget_;
  Repeats repeats_;
  /// The pass that each section is in. It stays at the last.
  std::vector<int> passes_;
  std::vector<char> has_jumped_;
  /// While the music that a jump repeats is played.
  std::optional<std::size_t> jumped_from_;
  /// Whether the music that the jump repeats has a To Coda.
  bool names_exit_ = false;
  Route route_;
};

}  // namespace

Route unfold(const Voice& voice, Turn turn, Budget& budget) {
  return Walk(voice, turn, budget).walk();
}

}  // namespace beatsynth::sheet

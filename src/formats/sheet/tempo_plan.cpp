#include "formats/sheet/tempo_plan.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "base/limits.hpp"
#include "formats/sheet/page.hpp"

namespace beatsynth::sheet {
namespace {

constexpr double default_bpm = 120;
/// In bars: a gradual change leads to the next mark if that is this near, or twice as far for an
/// "a tempo" or an accelerando. Otherwise it ends with its second bar.
constexpr double reach_bars = 4;
constexpr double open_change_bars = 2;
/// However many words ask for it, they change a tempo by no more than this factor.
constexpr double widest_change = 2;
constexpr double ramp_steps_per_quarter = 2;
constexpr double most_ramp_steps = 32;

double within_limits(double bpm) { return std::clamp(bpm, limits::min_bpm, limits::max_bpm); }

double first_after(const std::vector<double>& places, double at) {
  const auto found = std::upper_bound(places.begin(), places.end(), at + same_place);
  return found == places.end() ? HUGE_VAL : *found;
}

/// All that the voices say about the tempo in one place. A value of 0 is not given.
struct TempoCue {
  double at = 0;
  double bar_start = 0;
  double bar = 4;
  const Measure* measure = nullptr;
  double number = 0;
  double modulation = 0;
  double pace = 0;
  double opening_pace = 0;
  double step = 0;
  /// The factor of a passing change.
  double change = 0;
  /// Of a fermata that starts here.
  double fermata_end = 0;
  bool is_sudden = false;
  bool is_a_tempo = false;
  bool is_first_tempo = false;

  [[nodiscard]] bool names_tempo() const { return pace > 0 || is_a_tempo || is_first_tempo; }
  [[nodiscard]] bool is_bare_number() const { return number > 0 && step == 0 && !names_tempo(); }
  [[nodiscard]] bool sets_tempo() const {
    return names_tempo() || number > 0 || modulation > 0 || step > 0;
  }
};

void add_word(const TempoWord& word, TempoCue& cue) {
  using Kind = Direction::Kind;
  const auto [kind, at, value, length] = word.direction;
  cue.measure = word.measure;
  cue.bar_start = word.measure_start;
  cue.bar = word.measure->metre.quarters();
  cue.is_a_tempo = cue.is_a_tempo || kind == Kind::a_tempo;
  cue.is_first_tempo = cue.is_first_tempo || kind == Kind::first_tempo;
  if (kind == Kind::pace) cue.pace = value;
  if (kind == Kind::opening_pace) cue.opening_pace = value;
  if (kind == Kind::step) cue.step = value;
  if (kind != Kind::gradual && kind != Kind::held_back) return;
  cue.change = value;
  cue.is_sudden = kind == Kind::held_back;
}

// A singer's part and the piano's often have the same word a beat or two apart, and a metronome
// mark may stand a little after its word.
void drop_echoes(TempoCue& earlier, TempoCue& cue) {
  if (cue.at - earlier.at > std::min(cue.bar, earlier.bar) - same_place) return;
  const auto are_alike = [](double one, double other) {
    return one > 0 && other > 0 && (one > 1) == (other > 1);
  };
  if (are_alike(earlier.change, cue.change) && !cue.sets_tempo()) cue.change = 0;
  if (earlier.change > 0) return;
  if (are_alike(earlier.step, cue.step)) cue.step = 0;
  if (earlier.is_a_tempo) cue.is_a_tempo = false;
  if (earlier.number > 0 && cue.number == 0 && earlier.pace == 0)
    earlier.pace = std::exchange(cue.pace, 0);
  if (earlier.pace > 0 && earlier.number == 0 && !cue.names_tempo() && cue.change == 0)
    earlier.number = std::exchange(cue.number, 0);
}

class TempoPlanner {
 public:
  TempoPlanner(const std::vector<Mark>& marks, const std::vector<TempoWord>& words, double end,
               Budget& budget)
      : end_(end), budget_(budget) {
    std::map<double, TempoCue> by_place;
    for (const Mark& mark : marks) {
      TempoCue& cue = by_place[mark.at];
      (mark.kind == Mark::Kind::tempo ? cue.number : cue.modulation) = mark.value;
    }
    for (const TempoWord& word : words) {
      const Direction& direction = word.direction;
      if (direction.kind < Direction::Kind::change_end) {
        add_word(word, by_place[direction.at]);
        continue;
      }
      const bool ends_section = direction.kind == Direction::Kind::section_end;
      (ends_section ? section_ends_ : stops_).push_back(direction.at + direction.length);
      const auto cue = by_place.find(direction.at);
      if (direction.kind == Direction::Kind::fermata && cue != by_place.end())
        cue->second.fermata_end = direction.at + direction.length;
    }
    std::sort(stops_.begin(), stops_.end());
    std::sort(section_ends_.begin(), section_ends_.end());
    for (auto& [at, cue] : by_place) {
      cue.at = at;
      add_cue(cue);
    }
  }

  std::vector<Tempo> plan() && {
    for (std::size_t i = 0; i < cues_.size(); ++i) {
      const TempoCue& cue = cues_[i];
      const TempoCue next = i + 1 < cues_.size() ? cues_[i + 1] : TempoCue{.at = end_};
      if (stands_for_fermata(cue, next)) continue;
      if (starts_slowing(cue, next)) direction_ = cue.number / steady_;
      const bool has_numbers = is_on_the_way(cue);
      if (has_numbers && next.at - cue.at <= reach_bars * cue.bar) {
        direction_ = cue.change > 0 ? cue.change : direction_;
        set(cue.at, cue.number);
      } else if (cue.sets_tempo()) {
        settle(cue);
      }
      if (cue.change > 0 && !has_numbers) change(cue, next);
    }
    return std::move(tempos_);
  }

 private:
  void add_cue(TempoCue cue) {
    if (!cues_.empty()) drop_echoes(cues_.back(), cue);
    if (cues_.empty() && cue.at < open_change_bars * cue.bar && cue.pace == 0)
      cue.pace = cue.opening_pace;
    // A first tempo that is printed after the pickup holds for that too.
    if (cues_.empty() && (cue.pace > 0 || cue.number > 0) && cue.at < cue.bar && cue.change == 0)
      cue.at = 0;
    if (cue.sets_tempo() || cue.change > 0) cues_.push_back(cue);
  }

  void set(double at, double bpm) {
    bpm_ = within_limits(bpm);
    if (tempos_.back().at < at - same_place) tempos_.push_back({at});
    tempos_.back().bpm = bpm_;
    tempos_.back().steady_bpm = steady_;
  }

  // Notation programs play a ritardando or a fermata through numbers that they do not print. These
  // three find such numbers.
  [[nodiscard]] bool is_on_the_way(const TempoCue& cue) const {
    const double direction = cue.change > 0 ? cue.change : direction_;
    return cue.is_bare_number() && first_ > 0 && direction > 0 &&
           (cue.number - steady_) * (direction - 1) > 0;
  }

  [[nodiscard]] bool starts_slowing(const TempoCue& cue, const TempoCue& next) const {
    return cue.is_bare_number() && next.is_bare_number() && next.number < cue.number &&
           cue.number < steady_ && next.at - cue.at <= cue.bar / 2;
  }

  [[nodiscard]] bool stands_for_fermata(const TempoCue& cue, const TempoCue& next) const {
    return cue.is_bare_number() && cue.change == 0 && first_ > 0 && cue.number < bpm_ &&
           cue.fermata_end > 0 && next.at - cue.fermata_end < cue.bar;
  }

  // "A tempo" ends a passing change, or else undoes a "più mosso".
  void settle(const TempoCue& cue) {
    if (cue.is_a_tempo && direction_ == 0) steady_ = main_;
    if (cue.pace > 0) steady_ = main_ = numbers_.try_emplace(cue.pace, cue.pace).first->second;
    if (cue.is_first_tempo) {
      // If that is the present one, the music before it is meant.
      const bool means_opening =
          first_ == 0 || (is_first_late_ && bpm_ == first_ && direction_ == 0);
      steady_ = main_ = means_opening ? default_bpm : first_;
    }
    if (cue.modulation > 0) steady_ = main_ = within_limits(steady_ * cue.modulation);
    if (cue.number > 0) {
      steady_ = cue.number;
      if (cue.step == 0 || first_ == 0) main_ = steady_;
      if (cue.pace > 0) numbers_[cue.pace] = cue.number;
    } else if (cue.step > 0) {
      steady_ = std::clamp(steady_ * cue.step, main_ / widest_change, main_ * widest_change);
    }
    steady_ = within_limits(steady_);
    // After a short introduction without any, this one is the first.
    const bool opens = (cue.pace > 0 || cue.number > 0) && cue.at <= 2 * reach_bars * cue.bar;
    if (first_ == 0) is_first_late_ = cue.at > 0;
    if (first_ == 0) first_ = opens ? steady_ : default_bpm;
    direction_ = 0;
    set(cue.at, steady_);
  }

  void change(const TempoCue& cue, const TempoCue& next) {
    direction_ = cue.change;
    const bool reaches_far = next.is_a_tempo || cue.change > 1;
    const double reach = (reaches_far ? 2 : 1) * reach_bars * cue.bar + same_place;
    const double section_end = first_after(section_ends_, cue.at);
    const double limit = std::min(next.at, section_end);
    const double stop = std::min(first_after(stops_, cue.at), limit);
    const double end = stop - cue.at < reach
                           ? stop
                           : std::max(cue.bar_start + open_change_bars * cue.bar, cue.at + cue.bar);

    // The new tempo holds on if little is left.
    const bool holds = limit - end < open_change_bars * cue.bar + same_place ||
                       (next.is_a_tempo && limit - cue.at < reach);
    const bool lasts = holds && limit == next.at;
    double goal = std::clamp(bpm_ * cue.change, steady_ / widest_change, steady_ * widest_change);
    // A number on the way is its goal, unless a word would go further.
    const bool leads_to_number = lasts && (next.number - bpm_) * (cue.change - 1) > 0;
    if (next.number > 0 && leads_to_number)
      goal = std::clamp(next.number, std::min(goal, bpm_), std::max(goal, bpm_));

    if (cue.is_sudden) {
      set(cue.at, goal);
    } else {
      ramp(cue, end, goal);
    }
    if (holds && end < limit) set(end, goal);
    if (!lasts) set(holds ? limit : end, steady_);
    if (!lasts && !next.is_a_tempo) direction_ = 0;
  }

  // The beat's length moves evenly. Each step has the tempo of its middle.
  void ramp(const TempoCue& cue, double end, double goal) {
    const double length = end - cue.at;
    const auto steps = static_cast<int>(
        std::clamp(std::round(length * ramp_steps_per_quarter), 1.0, most_ramp_steps));
    budget_.spend(*cue.measure, steps);
    const double from = bpm_;
    for (int step = 0; step < steps; ++step) {
      set(on_grid(cue.at + length * step / steps),
          1 / std::lerp(1 / from, 1 / goal, (step + 0.5) / steps));
    }
  }

  double end_;
  Budget& budget_;
  std::vector<TempoCue> cues_;
  /// Where dashes and fermatas end.
  std::vector<double> stops_;
  std::vector<double> section_ends_;
  std::vector<Tempo> tempos_{{-HUGE_VAL, default_bpm, default_bpm}};
  /// The number that the score has given for a word, by the word's usual one.
  std::map<double, double> numbers_;
  /// The first tempo, or 0; the last that was named; that after "più mosso"; and the present one.
  double first_ = 0;
  double main_ = default_bpm;
  double steady_ = default_bpm;
  double bpm_ = default_bpm;
  bool is_first_late_ = false;
  /// The factor of the passing change that no mark has ended yet, or 0.
  double direction_ = 0;
};

}  // namespace

// Keeps one tempo for each place, since several voices may carry the same mark.
std::vector<Tempo> marked_tempos(std::vector<Mark> marks) {
  sort_marks(marks);
  std::vector<Tempo> tempos{{-HUGE_VAL, default_bpm, default_bpm}};
  for (const Mark& mark : marks) {
    const bool is_new_place = mark.at > tempos.back().at + same_place;
    if (mark.kind != Mark::Kind::tempo && !is_new_place) continue;
    const double bpm =
        mark.kind == Mark::Kind::tempo ? mark.value : within_limits(tempos.back().bpm * mark.value);
    if (is_new_place) tempos.push_back({mark.at});
    tempos.back().bpm = tempos.back().steady_bpm = bpm;
  }
  return tempos;
}

std::vector<Tempo> planned_tempos(const std::vector<Mark>& marks,
                                  const std::vector<TempoWord>& words, double end, Budget& budget) {
  return TempoPlanner(marks, words, end, budget).plan();
}

TempoMap tempo_map(const std::vector<Tempo>& tempos) {
  TempoMap map(0);
  double bpm = 0;
  for (const Tempo& tempo : tempos) {
    if (std::exchange(bpm, tempo.bpm) != tempo.bpm) map.change(tempo.at, 60 / bpm);
  }
  return map;
}

}  // namespace beatsynth::sheet

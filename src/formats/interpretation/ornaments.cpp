// Trills, mordents, turns, rolls, tremolos, glissandi and slides. Each stays within its own note.
#include "formats/interpretation/tones.hpp"

#include <algorithm>
#include <cmath>
#include <string_view>

#include "formats/sheet/ties.hpp"
#include "music/expression.hpp"

namespace beatsynth::interpretation {
namespace {

using sheet::Ornament;

constexpr double trill_note_s = 0.08;
/// No tremolo or glissando is faster.
constexpr double fastest_note_s = 0.035;
/// The notes beside the written one are a little softer.
constexpr double neighbour_velocity_factor = 0.92;
/// The half steps of a scoop, and of a doit or a fall, which takes the last third of its note.
constexpr double scoop_half_steps = 1;
constexpr double fall_half_steps = 4;

// The notes of a short figure: + is the upper neighbour, - the lower one, _ the third below, and o
// the written note, which has the rest of the time.
std::string_view figure_of(Ornament ornament) {
  if (ornament == Ornament::mordent) return "o-o";
  if (ornament == Ornament::long_mordent) return "o-o-o";
  if (ornament == Ornament::inverted_mordent) return "o+o";
  if (ornament == Ornament::long_inverted_mordent) return "o+o+o";
  if (ornament == Ornament::turn || ornament == Ornament::delayed_turn) return "+o-o";
  return ornament == Ornament::schleifer ? "_-o" : "-o+o";
}

// Guitars and basses bend, though they do not swell. Organs and the accordion do not bend.
bool can_slide(Instrument instrument) {
  const auto program = static_cast<int>(instrument);
  const bool is_organ = program >= 17 && program <= 22;
  return (can_swell(instrument, {}) && !is_organ) || (program >= 25 && program <= 40) ||
         instrument == Instrument::sample;
}

/// Plays the figure of one note.
class Figure {
 public:
  Figure(Playing& playing, std::size_t index, const Curve& level)
      : playing_(playing),
        clock_(playing.setting.clock),
        index_(index),
        note_(playing.voice.notes[index]),
        model_(playing.tones[index]),
        level_(level),
        time_(time_from(note_.ornament_start)) {}

  void play() {
    const Ornament ornament = note_.signs.ornament;
    if (ornament == Ornament::none) return play_slides();
    if (!(length_s() > 0)) return;
    if (note_.signs.has_tremolo()) return play_tremolo();
    if (ornament == Ornament::roll) return play_roll();
    if (note_.signs.has_trill()) return play_trill(ornament == Ornament::trill_from_above);

    const std::string_view figure = figure_of(ornament);
    const bool is_delayed =
        ornament == Ornament::delayed_turn || ornament == Ornament::delayed_inverted_turn;
    const auto count = static_cast<double>(figure.size());
    const double step_s = std::min(is_delayed ? trill_note_s : quick_note_s,
                                   length_s() / (is_delayed ? count + 2 : count));
    if (is_delayed) move_to(time_.start_s, 0);
    double at_s = is_delayed ? time_.end_s - count * step_s : time_.start_s;
    for (const char letter : figure) {
      move_to(at_s, half_steps_of(letter));
      at_s += step_s;
    }
  }

 private:
  // A figure on a later one of tied notes starts there.
  [[nodiscard]] TimeRange time_from(double place) const {
    const double start_s = model_.time.start_s;
    return {place > note_.start ? std::max(start_s, clock_.seconds_at(place)) : start_s,
            model_.time.end_s};
  }

  [[nodiscard]] double length_s() const { return time_.end_s - time_.start_s; }

  [[nodiscard]] double half_steps_of(char letter) const {
    if (letter == '+') return note_.signs.above;
    if (letter == '-') return -note_.signs.below;
    return letter == '_' ? -note_.signs.third_below : 0;
  }

  // The tone that sounds ends here, and one on that pitch lasts to the note's end.
  void move_to(double time_s, double half_steps) {
    Tone& last = playing_.tones[index_];
    // The written note is there already.
    if (!has_started_ && half_steps == 0) {
      has_started_ = true;
      return;
    }
    last.time.end_s = std::min(last.time.end_s, time_s);
    strike({time_s, time_.end_s}, half_steps);
  }

  // Only its first tone has the note's accent.
  void strike(TimeRange time, double half_steps) {
    Tone tone = model_;
    tone.time = time;
    tone.key += half_steps;
    if (has_started_) tone.velocity = std::min(tone.velocity, note_.velocity);
    tone.velocity *= level_.at(time.start_s) / level_.at(model_.time.start_s);
    if (half_steps != 0) tone.velocity *= neighbour_velocity_factor;
    has_started_ = true;
    index_ = playing_.tones.size();
    playing_.tones.push_back(tone);
  }

  // Counts the tones against the limit before any is made.
  std::int64_t spend(double count) {
    playing_.setting.budget.spend(0, count - 1);
    return static_cast<std::int64_t>(count);
  }

  // It ends on the written note.
  void play_trill(bool starts_above) {
    const double first = starts_above ? 0 : 1;
    const double pairs = std::round((length_s() / trill_note_s - first) / 2);
    const std::int64_t count = spend(2 * std::max(pairs, 2 - first) + first);
    for (std::int64_t i = 0; i < count; ++i) {
      move_to(time_.start_s + length_s() * static_cast<double>(i) / static_cast<double>(count),
              (count - i) % 2 == 0 ? note_.signs.above : 0);
    }
  }

  // A cut from above and a tap from below part the note. A long roll sounds it plainly first.
  void play_roll() {
    const double written = note_.end - note_.ornament_start;
    double parts = written < 2 - sheet::same_place ? 2 : 4;
    if (is_dotted(written)) parts = 3;
    if (written < 0.75 - sheet::same_place) parts = 1;
    const double part_s = length_s() / parts;
    double at_s = time_.end_s - std::min(parts, 2.0) * part_s;
    if (parts > 2) move_to(time_.start_s, 0);
    for (const char letter : std::string_view(parts > 1 ? "+-" : "+")) {
      move_to(std::max(at_s, time_.start_s), half_steps_of(letter));
      move_to(at_s + std::min(quick_note_s, part_s / 4), 0);
      at_s += part_s;
    }
  }

  // Two chords that take turns share the time of both. Under a fermata the strokes keep their pace.
  void play_tremolo() {
    double start = note_.ornament_start;
    double end = note_.end;
    const Ornament ornament = note_.signs.ornament;
    const sheet::StruckNote* const partner = tremolo_partner();
    if (partner != nullptr) {
      start = std::min(start, partner->ornament_start);
      end = std::max(end, partner->end);
      time_ = {clock_.seconds_at(start), clock_.release_s(end)};
    }
    const double stroke = note_.signs.stroke;
    const double stroke_s =
        stroke > 0 ? clock_.paced_seconds(start, end) * stroke / (end - start) : quick_note_s;
    if (!(length_s() > 0 && stroke_s > 0)) return;
    // A faster one is halved, so that its strokes still meet the beats.
    const double halvings = std::max(0.0, std::ceil(std::log2(fastest_note_s / stroke_s)));
    const double turns = partner != nullptr ? 2 : 1;
    const double rounds = std::round(length_s() / (stroke_s * std::exp2(halvings)) / turns);
    const std::int64_t count = spend(std::max(rounds, 1.0));

    const double step_s = length_s() / (static_cast<double>(count) * turns);
    const double first = partner != nullptr && ornament == Ornament::tremolo_with_previous ? 1 : 0;
    playing_.tones[index_].time.end_s = std::min(model_.time.end_s, time_.start_s);
    for (std::int64_t i = 0; i < count; ++i) {
      const double step = first + turns * static_cast<double>(i);
      strike({time_.start_s + step * step_s, time_.start_s + (step + 1) * step_s}, 0);
    }
  }

  [[nodiscard]] const sheet::StruckNote* tremolo_partner() const {
    const Ornament ornament = note_.signs.ornament;
    if (ornament == Ornament::tremolo) return nullptr;
    const bool leads = ornament == Ornament::tremolo_with_next;
    const int line = note_.signs.line;
    for (const std::size_t index :
         leads ? playing_.chord_at(note_.end, line) : playing_.chord_before(note_.start, line)) {
      const sheet::StruckNote& other = playing_.voice.notes[index];
      const bool touches = leads || std::abs(other.end - note_.start) < sheet::tie_slack;
      if (touches && other.signs.ornament ==
                         (leads ? Ornament::tremolo_with_previous : Ornament::tremolo_with_next))
        return &other;
    }
    return nullptr;
  }

  void play_slides() {
    using sheet::Articulation;
    const sheet::NoteSigns& signs = note_.signs;
    if (signs.articulations == 0 || note_.player.instrument == Instrument::drums) return;
    const bool bends = can_slide(playing_.setting.instrument.value_or(note_.player.instrument));
    time_ = time_from(note_.last_start);
    Tone& tone = playing_.tones[index_];
    if (signs.has(Articulation::doit) || signs.has(Articulation::falloff)) {
      tone.slides_to = signs.has(Articulation::doit) ? fall_half_steps : -fall_half_steps;
      tone.slide_start_s = time_.end_s - length_s() / 3;
    }
    const bool leads_on = signs.has(Articulation::glissando) || signs.has(Articulation::portamento);
    const double distance = leads_on ? distance_to_goal() : 0;
    const bool runs = std::abs(distance) > 1 && !(bends && signs.has(Articulation::portamento));
    if (distance != 0) {
      tone.slides_to = runs ? 0 : distance;
      tone.slide_start_s = time_.end_s - length_s() / 2;
    }
    if (!bends) tone.slides_to = 0;
    if (runs) return play_run(distance);
    if (!signs.has(Articulation::scoop) && !signs.has(Articulation::plop)) return;

    // An instrument with keys plays the half step as a grace note.
    const double from = signs.has(Articulation::plop) ? scoop_half_steps : -scoop_half_steps;
    if (bends) {
      tone.slides_from = from;
      return;
    }
    time_ = model_.time;
    move_to(time_.start_s, from);
    move_to(time_.start_s + std::min(quick_note_s, length_s() / 2), 0);
  }

  // The notes of two chords are paired from the lowest up.
  [[nodiscard]] double distance_to_goal() const {
    const std::vector<sheet::StruckNote>& notes = playing_.voice.notes;
    std::vector<std::size_t> goals = playing_.chord_at(note_.end, note_.signs.line);
    const auto is_unmarked = [&](std::size_t index) {
      return !notes[index].signs.has(sheet::Articulation::ends_glissando);
    };
    if (!std::all_of(goals.begin(), goals.end(), is_unmarked)) std::erase_if(goals, is_unmarked);
    if (goals.empty()) return 0;
    std::size_t rank = 0;
    for (const std::size_t index : playing_.chord_at(note_.start, note_.signs.line))
      rank +=
          index < index_ && notes[index].signs.articulations == note_.signs.articulations ? 1 : 0;
    return notes[goals[std::min(rank, goals.size() - 1)]].key - note_.key;
  }

  // Through every half step, as in MuseScore, unless that would be too fast.
  void play_run(double distance) {
    if (!(length_s() > 0)) return;
    const double count =
        std::clamp(std::floor(length_s() / fastest_note_s), 1.0, std::floor(std::abs(distance)));
    const std::int64_t steps = spend(count);
    for (std::int64_t i = 0; i < steps; ++i) {
      const double share = static_cast<double>(i) / count;
      move_to(time_.start_s + share * length_s(), std::round(share * distance));
    }
  }

  Playing& playing_;
  const Clock& clock_;
  /// Of the tone that was struck last.
  std::size_t index_;
  const sheet::StruckNote& note_;
  Tone model_;
  const Curve& level_;
  TimeRange time_;
  bool has_started_ = false;
};

}  // namespace

void play_ornaments(Playing& playing, const Curve& level) {
  for (std::size_t i = 0; i < playing.voice.notes.size(); ++i) Figure(playing, i, level).play();
}

}  // namespace beatsynth::interpretation

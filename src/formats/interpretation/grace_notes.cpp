// Grace notes, which borrow their time from a neighbour so that the beat stays.
#include "formats/interpretation/tones.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace beatsynth::interpretation {
namespace {

using sheet::GraceNote;

/// In quarter notes. A long grace note that is written shorter than this lasts as it is written.
constexpr double shortest_appoggiatura = 0.5;
/// However long its main note is, it lasts no more than this many times its written length.
constexpr double most_appoggiatura_factor = 4;
constexpr double grace_velocity_factor = 0.9;

/// The grace notes that lead to one place in one line.
class GraceGroup {
 public:
  GraceGroup(std::vector<GraceNote> graces, Playing& playing)
      : graces_(std::move(graces)),
        playing_(playing),
        place_(graces_.front().note.at),
        beat_s_(playing.setting.clock.seconds_at(place_ + graces_.front().swing_delay)) {
    for (const GraceNote& grace : graces_)
      steps_ += grace.is_in_chord && &grace != graces_.data() ? 0 : 1;
  }

  void play() {
    const int line = graces_.front().note.signs.line;
    const std::vector<std::size_t> next = playing_.chord_at(place_, line);
    const std::vector<std::size_t> previous = playing_.chord_before(place_, line);
    const bool comes_early = graces_.front().is_before_beat || next.empty() || ends_trill(previous);
    if (comes_early && beat_s_ > 0) return play_before_beat(previous, next);
    play_on_beat(next);
  }

 private:
  [[nodiscard]] bool ends_trill(const std::vector<std::size_t>& previous) const {
    if (previous.empty() || steps_ < 2) return false;
    const sheet::StruckNote& highest = playing_.voice.notes[previous.back()];
    return highest.signs.has_trill() && highest.end > place_ - sheet::same_place;
  }

  // How long they last together, beside a neighbour of so many seconds.
  [[nodiscard]] double length_s(double neighbour_s) const {
    const double share = graces_.front().share;
    if (share > 0) return neighbour_s * std::min(share * steps_, 0.9);
    return std::min(steps_ * quick_note_s, neighbour_s / 2);
  }

  // As in MuseScore, a long one takes half of its main note, and two thirds of a dotted one.
  [[nodiscard]] double appoggiatura_s(const sheet::StruckNote& main, double main_s) const {
    const double written = graces_.front().note.length;
    const double written_s = playing_.setting.clock.paced_seconds(place_, place_ + written);
    if (written < shortest_appoggiatura) return std::min(written_s, main_s / 2);
    return std::min(main_s * (is_dotted(main.end - main.start) ? 2.0 / 3 : 0.5),
                    most_appoggiatura_factor * written_s);
  }

  void play_on_beat(const std::vector<std::size_t>& next) {
    double main_s = 2 * steps_ * quick_note_s;
    const sheet::StruckNote* main = nullptr;
    for (const std::size_t index : next) {
      const double lasts_s = playing_.tones[index].time.end_s - beat_s_;
      if (main != nullptr && lasts_s >= main_s) continue;
      main = &playing_.voice.notes[index];
      main_s = std::max(0.0, lasts_s);
    }
    const GraceNote& first = graces_.front();
    const bool is_long =
        main != nullptr && steps_ == 1 && first.note.length > 0 && first.share == 0;
    const double end_s = beat_s_ + (is_long ? appoggiatura_s(*main, main_s) : length_s(main_s));
    for (const std::size_t index : next) {
      double& start_s = playing_.tones[index].time.start_s;
      start_s = std::max(start_s, end_s);
    }
    add_tones({beat_s_, end_s}, is_long ? 1 : grace_velocity_factor, next, place_);
  }

  void play_before_beat(const std::vector<std::size_t>& previous,
                        const std::vector<std::size_t>& next) {
    double free_s = beat_s_;
    for (const std::size_t index : previous)
      free_s = std::min(free_s, beat_s_ - playing_.tones[index].time.start_s);
    const double start_s = beat_s_ - length_s(std::max(0.0, free_s));
    for (const std::size_t index : previous) {
      // One that is tied on is held through them.
      if (playing_.voice.notes[index].end > place_ + sheet::same_place) continue;
      double& end_s = playing_.tones[index].time.end_s;
      end_s = std::min(end_s, start_s);
    }
    add_tones({start_s, beat_s_}, grace_velocity_factor, next, place_ - 4 * sheet::same_place);
  }

  void add_tones(TimeRange time, double velocity_factor, const std::vector<std::size_t>& next,
                 double pedal_place) {
    const double step_s = (time.end_s - time.start_s) / steps_;
    double step = -1;
    for (const GraceNote& grace : graces_) {
      step += grace.is_in_chord && step >= 0 ? 0 : 1;
      const double start_s = time.start_s + step * step_s;
      if (grace.note.starts_tie && strikes_early(next, grace.note.key, start_s)) continue;
      playing_.tones.push_back(
          {.time = {start_s, step + 1 < steps_ ? start_s + step_s : time.end_s},
           .key = grace.note.key,
           .velocity = grace.note.velocity * velocity_factor,
           .player = grace.note.player,
           .pedal_place = pedal_place});
    }
  }

  // A grace note that is tied to a main note only starts that sooner.
  bool strikes_early(const std::vector<std::size_t>& next, double key, double start_s) {
    for (const std::size_t index : next) {
      Tone& tone = playing_.tones[index];
      if (tone.key != key) continue;
      tone.time.start_s = std::min(tone.time.start_s, start_s);
      return true;
    }
    return false;
  }

  std::vector<GraceNote> graces_;
  Playing& playing_;
  double place_;
  double beat_s_;
  /// How many follow each other. A chord is one.
  double steps_ = 0;
};

}  // namespace

void play_grace_notes(Playing& playing) {
  // By place, and there by line. Those that end a measure come before those that start the next.
  std::map<std::pair<double, int>, std::vector<GraceNote>> groups;
  for (const GraceNote& grace : playing.voice.graces)
    groups[{grace.note.at, 2 * grace.note.signs.line + (grace.is_before_beat ? 0 : 1)}].push_back(
        grace);
  for (auto& [place, graces] : groups) GraceGroup(std::move(graces), playing).play();
}

}  // namespace beatsynth::interpretation

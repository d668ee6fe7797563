// Walks along one voice's route: strikes its chords, and joins them by their ties and slides.
#include <algorithm>
#include <cmath>
#include <utility>

#include "base/format.hpp"
#include "formats/sheet/dynamics.hpp"
#include "formats/sheet/ties.hpp"
#include "formats/typed/playback.hpp"

namespace beatsynth::typed {
namespace {

constexpr double staccato_share = 0.5;

class VoiceWalk {
 public:
  VoiceWalk(const Script& script, std::span<Part> parts, Conductor& conductor, Doubts& doubts)
      : script_(script), parts_(parts), conductor_(conductor), doubts_(doubts) {}

  PlayedVoice walk(const Route& route) && {
    std::size_t next = 0;
    for (const auto [first, end] : route.ranges) {
      if (first < next) {
        conductor_.paces.leap_back(next, first, position_);
        conductor_.metres.leap_back(next, first, position_);
        undo_dynamics(next, first);
      }
      for (next = first; next < end; ++next) take(next);
    }
    if (!chord_.empty()) strike(0);
    end_voice();
    return std::move(voice_);
  }

 private:
  struct OpenLink {
    NoteIndex from;
    const Step* step;
    double position;
  };

  void take(std::size_t index) {
    const Step& step = script_.steps[index];
    if (step.kind == Step::Kind::direction) return direct(index, step);
    if (step.kind == Step::Kind::note) chord_.push_back(&step);
    if (step.length == 0) return;

    const std::optional<double> seconds = seconds_in(step.unit);
    const double length =
        seconds ? step.length * (*seconds / conductor_.paces.at(position_).unit_s) : step.length;
    strike(length);
    if (step.is_tuplet)
      voice_.unswung.insert(voice_.unswung.end(), {position_, position_ + length});
    position_ += length;
    conductor_.length = std::max(conductor_.length, position_);
  }

  void direct(std::size_t index, const Step& step) {
    const Direction& direction = script_.directions[step.index];
    if (const auto* const pace = std::get_if<Pace>(&direction)) {
      conductor_.paces.set(index, position_, *pace);
    } else if (const auto* const metre = std::get_if<Metre>(&direction)) {
      conductor_.metres.set(index, position_, *metre);
    } else if (const auto* const mark = std::get_if<sheet::Mark>(&direction)) {
      if (mark->kind != sheet::Mark::Kind::accent) levels_before_.try_emplace(index, level_);
      add_dynamic(*mark);
    } else if (const auto* const line = std::get_if<BarLine>(&direction)) {
      add_bar_line(script_.places[step.place], line->may_cut_bar);
    } else {
      mark_loop(script_.places[step.place]);
    }
  }

  void add_dynamic(sheet::Mark mark) {
    if (mark.kind == sheet::Mark::Kind::level) level_ = mark.value;
    mark.at = position_;
    voice_.dynamics.push_back(mark);
  }

  void undo_dynamics(std::size_t from_step, std::size_t to_step) {
    const auto first = levels_before_.lower_bound(to_step);
    if (first != levels_before_.end() && first->first < from_step)
      add_dynamic({sheet::Mark::Kind::level, 0, first->second});
  }

  void add_bar_line(const Place& place, bool may_cut_bar) {
    std::vector<PlayedBarLine>& lines = voice_.bar_lines;
    if (!lines.empty() && lines.back().position == position_) {
      lines.back().may_cut_bar = lines.back().may_cut_bar || may_cut_bar;
    } else if (position_ > 0) {
      lines.push_back({position_, place, may_cut_bar, row_start_, row_last_});
    }
    row_start_ = row_last_ = position_;
  }

  void mark_loop(const Place& place) {
    auto& loop = conductor_.loop;
    if (!loop) loop = {position_, place};
    const bool is_again = place.line == loop->second.line && place.column == loop->second.column;
    if (!is_again && std::abs(position_ - loop->first) > sheet::same_place)
      doubts_.warn(place,
                   formatted("the loop already starts elsewhere, by line {}, and that counts",
                             loop->second.line));
  }

  [[nodiscard]] Note& note_at(NoteIndex index) const {
    return parts_[index.part].notes[index.note].note;
  }

  // Without any notes, it is a rest.
  void strike(double length) {
    if (!links_.empty()) lead_slides();
    arriving_.swap(links_);
    links_.clear();
    sheet::OpenTies arriving_ties = std::exchange(ties_, {});
    for (const Step* step : chord_) {
      const double held = step->join == Join::staccato ? staccato_share * length : length;
      NoteIndex index{step->index, static_cast<std::uint32_t>(parts_[step->index].notes.size())};
      const auto tie = arriving_ties.take({.key = step->key}, position_, position_);
      if (tie) {
        index = arriving_[tie->note].from;
        note_at(index).duration_s = position_ - note_at(index).onset_s + held;
        leads_on_[arriving_[tie->note].step->place] = true;
      } else {
        parts_[index.part].notes.push_back(
            {.note = {position_, step->key, held, step->gain}, .order = conductor_.notes++});
      }
      if (step->starts_row) row_start_ = position_;
      if (!tie) row_last_ = position_;
      if (step->join == Join::tie || step->join == Join::slide) open(index, *step, length);
    }
    chord_.clear();
  }

  void open(NoteIndex index, const Step& step, double length) {
    if (step.join == Join::tie)
      ties_.open(step.key, {links_.size(), position_, position_ + length, position_ + length});
    links_.push_back({index, &step, position_});
    leads_on_.try_emplace(step.place, false);
  }

  [[nodiscard]] Link link_of(const OpenLink& link) const {
    return {link.from, link.step->join, link.position, script_.places[link.step->place]};
  }

  void lead_slides() {
    std::vector<Link> slides;
    for (const OpenLink& link : links_) {
      if (link.step->join != Join::slide || chord_.empty()) continue;
      slides.push_back(link_of(link));
      leads_on_[link.step->place] = true;
    }
    if (slides.empty()) return;
    std::vector<double> goals;
    goals.reserve(chord_.size());
    for (const Step* step : chord_) goals.push_back(step->key);
    aim_slides(slides, std::move(goals), parts_);
    voice_.slides.insert(voice_.slides.end(), slides.begin(), slides.end());
  }

  void end_voice() {
    for (const OpenLink& link : links_) {
      voice_.over_seam.push_back(link_of(link));
      leads_on_[link.step->place] = true;
    }
    for (const auto& [place, leads] : leads_on_) {
      if (!leads)
        doubts_.warn(script_.places[place],
                     "this leads nowhere: a tie needs the same pitch next, and a slide a note");
    }

    if (!voice_.bar_lines.empty() && voice_.bar_lines.back().position < position_)
      voice_.bar_lines.push_back(
          {position_, voice_.bar_lines.back().place, false, row_start_, row_last_, false});
    conductor_.paces.end_voice();
    conductor_.metres.end_voice();
  }

  const Script& script_;
  std::span<Part> parts_;
  Conductor& conductor_;
  Doubts& doubts_;
  PlayedVoice voice_;
  double position_ = 0;
  /// The notes that wait for a length.
  std::vector<const Step*> chord_;
  /// The ties and slides out of the last chord, and out of the one before. A tie's note is its
  /// index among those.
  std::vector<OpenLink> links_;
  std::vector<OpenLink> arriving_;
  sheet::OpenTies ties_;
  /// For the place of each tie and slide, whether it has led to a note on any pass.
  std::map<std::uint32_t, bool> leads_on_;
  /// The velocity of the latest dynamic, and the one that held before each step that changes it.
  double level_ = sheet::mezzo_forte;
  std::map<std::size_t, double> levels_before_;
  /// The first and the last onset in the latest row.
  double row_start_ = 0;
  double row_last_ = 0;
};

}  // namespace

void aim_slides(std::span<Link> slides, std::vector<double> goals, std::span<const Part> parts) {
  const auto key_of_slide = [&](const Link& slide) {
    return parts[slide.from.part].notes[slide.from.note].note.key;
  };
  std::multimap<double, Link*> by_key;
  for (Link& slide : slides) by_key.emplace(key_of_slide(slide), &slide);
  std::ranges::sort(goals);
  std::size_t rank = 0;
  for (const auto& [key, slide] : by_key)
    slide->half_steps = goals[std::min(rank++, goals.size() - 1)] - key;
}

PlayedVoice play_voice(const Script& script, const Route& route, std::span<Part> parts,
                       Conductor& conductor, Doubts& doubts) {
  return VoiceWalk(script, parts, conductor, doubts).walk(route);
}

}  // namespace beatsynth::typed

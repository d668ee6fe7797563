#include "formats/sheet/played.hpp"

#include <algorithm>
#include <utility>

#include "base/buffer.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/sheet/page.hpp"
#include "formats/sheet/unfold.hpp"
#include "formats/sheet/voice_player.hpp"
#include "music/notes.hpp"
#include "music/pitch.hpp"

namespace beatsynth::sheet {
namespace {

class Ensemble {
 public:
  Ensemble(Sheet& sheet, const Page& page) : sheet_(sheet), page_(page), budget_(sheet.name) {
    const std::size_t voices = sheet.passages.front().size();
    players_.reserve(voices);
    for (std::size_t voice = 0; voice < voices; ++voice)
      players_.emplace_back(page, voice, budget_);

    std::vector<Turn> turns(sheet.passages.size(), {0, 0});
    for (const std::size_t passage : sheet.order) ++turns[passage].count;
    reached_.resize(turns.size(), std::vector<std::vector<char>>(voices));
    for (const std::size_t passage : sheet.order) {
      ++turns[passage].number;
      play_passage(passage, turns[passage]);
    }
    count_unreached();
  }

  PlayedSheet finish() && {
    for (VoicePlayer& player : players_) played_.voices.push_back(std::move(player).finish());
    return std::move(played_);
  }

 private:
  // The longest voice sets the passage's length, and its route the order of the tempo marks.
  void play_passage(std::size_t passage, Turn turn) {
    const double start = played_.end;
    Route longest;
    std::size_t leader = 0;
    for (std::size_t voice = 0; voice < players_.size(); ++voice) {
      Route route = unfold(sheet_.passages[passage][voice], turn, budget_);
      const double end = play_route(passage, voice, route, start);
      if (end <= played_.end) continue;
      played_.end = end;
      longest = std::move(route);
      leader = voice;
    }
    sheet_.omissions.add(Omission::jump_without_segno, longest.jumps_without_segno);

    double played = start;
    std::size_t next = 0;
    for (const Visit& visit : longest.visits) {
      const Measure& measure = sheet_.passages[passage][leader][visit.measure];
      const double written = page_.starts(passage, leader)[visit.measure];
      add_pace(measure, written, played);
      add_bar(measure, played,
              measure.is_continuation && visit.measure == next && !played_.bars.empty());
      next = visit.measure + 1;
      played = on_grid(played + measure.length);
    }
  }

  void add_pace(const Measure& measure, double written, double played) {
    const auto place_of = [&](double at) { return played + std::max(0.0, at - written); };
    const std::span<const Tempo> tempos = page_.tempos(written, written + measure.length);
    const std::span<const Direction> swings = page_.swings(written, written + measure.length);
    budget_.spend(measure, tempos.size() + swings.size() - 2);
    for (const auto& [at, bpm, steady_bpm] : tempos) {
      const Tempo last = played_.tempos.empty() ? Tempo{} : played_.tempos.back();
      if (bpm != last.bpm || steady_bpm != last.steady_bpm)
        played_.tempos.push_back({place_of(at), bpm, steady_bpm});
    }
    for (const auto& [kind, at, share, pair] : swings) {
      const Direction last = played_.swings.empty() ? Direction{} : played_.swings.back();
      if (share != last.value || pair != last.length)
        played_.swings.push_back({kind, place_of(at), share, pair});
    }
  }

  // A measure `goes_on` if it is the rest of the one that was played before it.
  void add_bar(const Measure& measure, double start, bool goes_on) {
    if (measure.length < same_place) return;
    const double full = measure.metre.quarters();
    // A repeat sign may cut a bar in two, and a rest may last several bars.
    const bool completes_bar = played_.bars.size() > 1 && is_short(played_.bars.back()) &&
                               played_.bars.back().bar_length + measure.length < full + same_place;
    if (goes_on || completes_bar) {
      played_.bars.back().bar_length += measure.length;
    } else {
      played_.bars.push_back({0, start, measure.length, measure.metre});
      played_.groupings.push_back(measure.grouping);
    }
    double& length = played_.bars.back().bar_length;
    if (std::abs(std::remainder(length, full)) < same_place) length = full;
  }

  double play_route(std::size_t passage, std::size_t voice, const Route& route, double played) {
    const Voice& measures = sheet_.passages[passage][voice];
    std::size_t notes = 0;
    for (const Visit& visit : route.visits) {
      const Measure& measure = measures[visit.measure];
      notes += measure.notes.size();
      budget_.spend(measure, measure.directions.size() + measure.chords.size(),
                    measure.notes.size() + measure.graces.size());
    }

    if (sheet_.order.size() == 1) players_[voice].reserve(notes);
    std::vector<char>& reached = reached_[passage][voice];
    reached.resize(measures.size());
    for (std::size_t visit = 0; visit < route.visits.size(); ++visit) {
      const auto [index, pass] = route.visits[visit];
      const Measure& measure = measures[index];
      reached[index] = 1;
      players_[voice].play(measure, pass, page_.starts(passage, voice)[index], played);
      played = on_grid(played + measure.length);
      if (played > limits::max_quarters) budget_.fail(measure, too_many_quarters());
      const bool leaps =
          visit + 1 == route.visits.size() || route.visits[visit + 1].measure != index + 1;
      if (leaps && index + 1 < measures.size() && measures[index + 1].is_continuation)
        players_[voice].cut_off(played);
    }
    return played;
  }

  void count_unreached() {
    for (std::size_t passage = 0; passage < reached_.size(); ++passage) {
      std::size_t most = 0;
      for (std::size_t voice = 0; voice < players_.size(); ++voice) {
        const Voice& measures = sheet_.passages[passage][voice];
        std::vector<char>& reached = reached_[passage][voice];
        reached.resize(measures.size());
        std::size_t count = 0;
        for (std::size_t i = 0; i < measures.size(); ++i)
          count += reached[i] == 0 && !measures[i].notes.empty() ? 1 : 0;
        most = std::max(most, count);
      }
      sheet_.omissions.add(Omission::unreached_measure, most);
    }
  }

  Sheet& sheet_;
  const Page& page_;
  Budget budget_;
  std::vector<VoicePlayer> players_;
  /// By passage, voice and measure.
  std::vector<std::vector<std::vector<char>>> reached_;
  PlayedSheet played_;
};

void prepare(Measure& measure, const Budget& budget) {
  const auto check = [&](const WrittenNote& note) {
    if (!(std::abs(note.key - a4_key) <= limits::max_pitch)) {
      budget.fail(measure, formatted("a note lies more than the limit of {:g} half steps from A4",
                                     limits::max_pitch));
    }
    if (!(note.at + note.length + std::max(0.0, note.release) <= limits::max_quarters))
      budget.fail(measure, too_many_quarters());
  };
  for (const WrittenNote& note : measure.notes) check(note);
  for (const GraceNote& grace : measure.graces) check(grace.note);
  if (!(measure.length <= limits::max_quarters)) budget.fail(measure, too_many_quarters());
  sort_notes(measure);
}

}  // namespace

bool is_short(const BarRun& bar) { return bar.bar_length < bar.metre.quarters() - same_place; }

Piece PlayedSheet::empty_piece(TempoMap tempo) const {
  return {.parts = {},
          .length_s = tempo.seconds_at(end),
          .tempo = std::move(tempo),
          .bar_runs = number_bars(bars, !bars.empty() && is_short(bars.front()))};
}

PlayedSheet play_through(Sheet& sheet, std::optional<double> tempo_bpm) {
  const Budget budget(sheet.name);
  for (Passage& passage : sheet.passages) {
    for (Voice& voice : passage) {
      for (Measure& measure : voice) prepare(measure, budget);
    }
  }
  const Page page(sheet, tempo_bpm);
  PlayedSheet played = Ensemble(sheet, page).finish();
  sheet.passages.clear();
  return played;
}

VoiceParts::VoiceParts(Piece& piece, std::size_t voice, std::string name, std::size_t notes)
    : piece_(piece),
      model_{.name = std::move(name), .source = {.voice = static_cast<int>(voice) + 1}},
      order_(count_notes(piece)),
      room_(notes) {}

PlayedNote& VoiceParts::add(const Player& player, TimeRange time, double key, double velocity) {
  const auto [entry, is_new] = parts_.try_emplace(player, piece_.parts.size());
  if (is_new) {
    model_.instrument = player.instrument;
    model_.pan = Curve(player.pan);
    model_.loudness = Curve(player.volume);
    piece_.parts.push_back(model_);
    reserve_pages(piece_.parts.back().notes, std::exchange(room_, 0));
  }
  piece_.length_s = std::max(piece_.length_s, time.end_s);
  std::vector<PlayedNote>& notes = piece_.parts[entry->second].notes;
  notes.push_back(
      {.note = {time.start_s, key, time.end_s - time.start_s, gain_of_velocity(velocity)},
       .order = order_++});
  return notes.back();
}

}  // namespace beatsynth::sheet

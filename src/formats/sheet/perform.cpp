// Plays a sheet: its passages in their order, with repeats, ties, tempo and dynamics.
#include "formats/sheet/sheet.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/sheet/page.hpp"
#include "formats/sheet/unfold.hpp"
#include "music/notes.hpp"
#include "music/pitch.hpp"

namespace beatsynth::sheet {
namespace {

class Ensemble {
 public:
  Ensemble(Sheet& sheet, const Page& page) : sheet_(sheet), page_(page), budget_(sheet.name) {
    const std::size_t voices = sheet.passages.front().size();
    players_.reserve(voices);
    for (std::size_t voice = 0; voice < voices; ++voice) players_.emplace_back(page, voice);

    std::vector<Turn> turns(sheet.passages.size(), {0, 0});
    for (const std::size_t passage : sheet.order) ++turns[passage].count;
    reached_.resize(turns.size(), std::vector<std::vector<char>>(voices));
    for (const std::size_t passage : sheet.order) {
      ++turns[passage].number;
      play_passage(passage, turns[passage]);
    }
    count_unreached();
  }

  /// A part for each player in each voice.
  [[nodiscard]] Piece piece() const {
    Piece piece{.parts = {},
                .length_s = tempo_.seconds_at(end_),
                .title = sheet_.title,
                .tempo = tempo_,
                .bar_runs = number_bars(bars_, !bars_.empty() && is_short(bars_.front())),
                .spelling = sheet_.spelling};
    std::size_t order = 0;
    for (std::size_t index = 0; index < players_.size(); ++index) {
      std::map<Player, std::size_t> parts;
      for (const StruckNote& struck : players_[index].notes()) {
        if (struck.sounding_end <= struck.sounding_start) continue;
        const auto [part, is_new] = parts.try_emplace(struck.player, piece.parts.size());
        if (is_new) {
          piece.parts.push_back(
              {.instrument = struck.player.instrument,
               .pan = Curve(struck.player.pan),
               .loudness = Curve(struck.player.volume),
               .name = index < sheet_.voice_names.size() ? sheet_.voice_names[index] : "",
               .source = {.voice = static_cast<int>(index) + 1}});
        }
        const double onset_s = tempo_.seconds_at(struck.sounding_start);
        const double end_s = tempo_.seconds_at(struck.sounding_end);
        const double level = struck.velocity / full_velocity;
        piece.parts[part->second].notes.push_back(
            {.note = {onset_s, struck.key, end_s - onset_s, level * level}, .order = order++});
        piece.length_s = std::max(piece.length_s, end_s);
      }
    }
    return piece;
  }

 private:
  // The longest voice sets the passage's length, and its route the order of the tempo marks.
  void play_passage(std::size_t passage, Turn turn) {
    const double start = end_;
    Route longest;
    std::size_t leader = 0;
    for (std::size_t voice = 0; voice < players_.size(); ++voice) {
      Route route = unfold(sheet_.passages[passage][voice], turn, budget_);
      const double end = play_route(passage, voice, route, start);
      if (end <= end_) continue;
      end_ = end;
      longest = std::move(route);
      leader = voice;
    }
    sheet_.omissions.add(Omission::jump_without_segno, longest.jumps_without_segno);

    double played = start;
    std::size_t next = 0;
    for (const Visit& visit : longest.visits) {
      const Measure& measure = sheet_.passages[passage][leader][visit.measure];
      const double written = page_.starts(passage, leader)[visit.measure];
      const std::span<const Mark> tempos = page_.tempos(written, written + measure.length);
      budget_.spend(measure, tempos.size() - 1);
      for (const Mark& tempo : tempos) {
        if (std::exchange(bpm_, tempo.value) != tempo.value)
          tempo_.change(played + std::max(0.0, tempo.at - written), 60 / bpm_);
      }
      add_bar(measure, played, measure.is_continuation && visit.measure == next && !bars_.empty());
      next = visit.measure + 1;
      played = on_grid(played + measure.length);
    }
  }

  static bool is_short(const BarRun& bar) {
    return bar.bar_length < bar.metre.quarters() - same_place;
  }

  // A measure `goes_on` if it is the rest of the one that was played before it.
  void add_bar(const Measure& measure, double start, bool goes_on) {
    if (measure.length < same_place) return;
    const double full = measure.metre.quarters();
    // A repeat sign may cut a bar in two, and a rest may last several bars.
    const bool completes_bar = bars_.size() > 1 && is_short(bars_.back()) &&
                               bars_.back().bar_length + measure.length < full + same_place;
    if (goes_on || completes_bar) {
      bars_.back().bar_length += measure.length;
    } else {
      bars_.push_back({0, start, measure.length, measure.metre});
    }
    double& length = bars_.back().bar_length;
    if (std::abs(std::remainder(length, full)) < same_place) length = full;
  }

  double play_route(std::size_t passage, std::size_t voice, const Route& route, double played) {
    const Voice& measures = sheet_.passages[passage][voice];
    for (const Visit& visit : route.visits)
      budget_.spend(measures[visit.measure], 0, measures[visit.measure].notes.size());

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
  double end_ = 0;
  std::vector<BarRun> bars_;
  double bpm_ = 0;
  TempoMap tempo_{0};
};

void prepare(Measure& measure, const Budget& budget) {
  for (const WrittenNote& note : measure.notes) {
    if (!(std::abs(note.key - a4_key) <= limits::max_pitch)) {
      budget.fail(measure, formatted("a note lies more than the limit of {:g} half steps from A4",
                                     limits::max_pitch));
    }
    if (!(note.at + note.length + std::max(0.0, note.release) <= limits::max_quarters))
      budget.fail(measure, too_many_quarters());
  }
  if (!(measure.length <= limits::max_quarters)) budget.fail(measure, too_many_quarters());
  sort_notes(measure);
}

// Leaves out the drums and makes all other parts plain. Returns the count of drum notes.
std::size_t make_plain(Piece& piece) {
  const std::size_t all = count_notes(piece);
  for (Part& part : std::exchange(piece.parts, {})) {
    part.written_instrument = part.instrument;
    (part.instrument == Instrument::drums ? piece.left_out : piece.parts)
        .push_back(std::move(part));
  }
  const std::size_t drums = all - count_notes(piece);
  piece.hides_ensemble = drums == 0 && has_instruments(piece);
  for (Part& part : piece.parts) part.instrument = Instrument::plain;
  return drums;
}

}  // namespace

Piece perform(Sheet sheet, const ReadOptions& options, bool ensemble, const Warn& warn) {
  const Budget budget(sheet.name);
  for (Passage& passage : sheet.passages) {
    for (Voice& voice : passage) {
      for (Measure& measure : voice) prepare(measure, budget);
    }
  }
  const Page page(sheet, options.tempo_bpm);
  Piece piece = Ensemble(sheet, page).piece();

  if (options.tempo_bpm) sheet.omissions.forget(Omission::tempo_in_words);
  std::string omitted = sheet.omissions.list();
  const std::size_t drums = ensemble ? 0 : make_plain(piece);
  if (drums > 0) omitted += (omitted.empty() ? "" : ", ") + counted(drums, "drum note");
  if (!omitted.empty())
    warn({formatted("{}: left out {}", sheet.name, omitted),
          {drums > 0 ? Remedy::play_ensemble : Remedy::none}});
  return piece;
}

}  // namespace beatsynth::sheet

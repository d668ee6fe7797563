#include "formats/interpretation/accompaniment.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "formats/interpretation/strokes.hpp"
#include "formats/interpretation/texture.hpp"
#include "formats/interpretation/voicing.hpp"
#include "formats/sheet/ties.hpp"
#include "music/expression.hpp"

namespace beatsynth::interpretation {
namespace {

/// Factors on the tune's velocity, which leave the bass and the chords together below the tune.
constexpr double bass_velocity_factor = 0.52;
constexpr double chord_velocity_factor = 0.41;
/// A wind or a bowed string holds its level, and so sounds louder than a piano by this factor.
constexpr double sustaining_factor = 1.45;
/// The chords lie an octave below the tune, as far as these keys allow.
constexpr double lowest_centre = 55;
constexpr double highest_centre = 61;

// Where several voices have a symbol in one place, the top voice's holds.
std::map<double, const sheet::ChordSymbol*> symbols_of(const sheet::PlayedSheet& played) {
  std::map<double, const sheet::ChordSymbol*> symbols;
  for (std::size_t voice = played.voices.size(); voice-- > 0;) {
    for (const sheet::ChordSymbol& symbol : played.voices[voice].chords)
      symbols[symbol.at] = &symbol;
  }
  return symbols;
}

// In order and apart. A tied slash lengthens the one before it.
std::vector<Span> slashes_of(const sheet::PlayedSheet& played) {
  std::vector<sheet::Direction> all;
  for (const sheet::PlayedVoice& voice : played.voices) {
    for (const sheet::Direction& direction : voice.directions) {
      if (direction.kind == sheet::Direction::Kind::slash) all.push_back(direction);
    }
  }
  sheet::sort_directions(all);
  std::vector<Span> slashes;
  for (const auto& [kind, at, factor, length] : all) {
    if (!slashes.empty() && (factor == 0 || at < slashes.back().start + sheet::same_place)) {
      slashes.back().end = std::max(slashes.back().end, at + length);
      continue;
    }
    if (!slashes.empty()) slashes.back().end = std::min(slashes.back().end, at);
    slashes.push_back({at, at + length, factor > 0 ? factor : 1});
  }
  return slashes;
}

class Accompanist {
 public:
  Accompanist(const sheet::PlayedSheet& played, const Setting& setting, bool once)
      : setting_(setting), texture_(texture_of(played)), slashes_(slashes_of(played)) {
    for (const Span& slash : slashes_) {
      const double start = setting.beats.bar_at(slash.start).downbeat;
      const double end = setting.beats.bar_at(slash.end - sheet::tie_slack).end;
      if (slashed_bars_.empty() || start > slashed_bars_.back().end)
        slashed_bars_.push_back({start});
      slashed_bars_.back().end = end;
    }
    for (const Wait& hold : setting.clock.holds()) holds_.push_back({hold.start, hold.end});
    if (once && texture_.tune != nullptr) hold_ending(texture_.tune->notes.back());

    // A chart has its dynamics in the voice of its symbols.
    leader_ = texture_.tune;
    for (const sheet::PlayedVoice& voice : played.voices) {
      if (leader_ == nullptr && !voice.chords.empty()) leader_ = &voice;
    }
  }

  [[nodiscard]] bool is_needed() const { return !texture_.has_accompaniment; }

  void play(const sheet::ChordSymbol& symbol, Span span) {
    if (!symbol.chord.bass || span.end - span.start < sheet::same_place) return;
    const sheet::Comping& comping = symbol.comping ? *symbol.comping : usual_;
    const double centre = texture_.tune != nullptr ? texture_.mean_key - 12 : highest_centre;
    const Voicing voicing = voice_chord(symbol.chord, previous_keys_,
                                        std::clamp(centre, lowest_centre, highest_centre));
    if (!voicing.keys.empty()) previous_keys_ = voicing.keys;

    const std::vector<double> stacked = stacked_keys(symbol.chord);
    for (const Stroke& stroke : strokes_within(comping, span)) {
      const char letter = stroke.letter;
      if (letter == 'f' || letter == 'b') add_note(stroke, voicing.bass, comping, true);
      if (letter == 'F') add_note(stroke, voicing.second_bass, comping, true);
      if (letter == 'c' || letter == 'b') {
        for (const double key : voicing.keys) add_note(stroke, key, comping, false);
      }
      if (to_lower(letter) < 'g' || stacked.empty()) continue;
      // Past the chord's last tone, it goes on an octave higher.
      const auto rank = static_cast<std::size_t>(to_lower(letter) - 'g');
      const std::size_t octaves = rank / stacked.size();
      const double key = stacked[rank % stacked.size()] + 12 * static_cast<double>(octaves);
      add_note(stroke, letter < 'a' ? key - 12 : key, comping, false);
    }
  }

  sheet::PlayedVoice finish() && {
    std::stable_sort(voice_.notes.begin(), voice_.notes.end(),
                     [](const sheet::StruckNote& one, const sheet::StruckNote& other) {
                       return one.start < other.start;
                     });
    return std::move(voice_);
  }

 private:
  // Chords that go on for bars after the tune are no final one.
  void hold_ending(const sheet::StruckNote& last) {
    const double end = setting_.beats.end();
    if (end - last.end >= 2 * setting_.beats.bar_at(last.start).metre.quarters()) return;
    while (!holds_.empty() && holds_.back().end > last.start) holds_.pop_back();
    holds_.push_back({last.start, end});
  }

  [[nodiscard]] double tune_velocity_at(double place) const {
    if (const std::vector<sheet::Dynamics::Ramp>& levels = leader_->levels; !levels.empty()) {
      return sheet::holding_at(levels, &sheet::Dynamics::Ramp::start, place).at(place);
    }
    const std::vector<sheet::StruckNote>& notes = leader_->notes;
    if (notes.empty()) return sheet::mezzo_forte;
    return sheet::holding_at(notes, &sheet::StruckNote::start, place).velocity;
  }

  [[nodiscard]] double carrying_factor(Instrument written) const {
    return can_swell(setting_.instrument.value_or(written), {}) ? sustaining_factor : 1;
  }

  // Slashes replace the pattern in their bars, and under a fermata the chord is struck once.
  [[nodiscard]] std::vector<Stroke> strokes_within(const sheet::Comping& comping, Span span) const {
    std::vector<Stroke> strokes;
    if (is_needed()) {
      strokes = pattern_strokes(comping, span, setting_);
      clear_spans(strokes, holds_);
      for (const Span& hold : spans_within(holds_, span))
        strokes.push_back({'b', hold.start, hold.end - hold.start});
      clear_spans(strokes, slashed_bars_);
    }
    for (const Span& slash : spans_within(slashes_, span))
      strokes.push_back(
          {is_needed() ? 'b' : 'c', slash.start, slash.end - slash.start, slash.velocity_factor});
    return strokes;
  }

  void add_note(const Stroke& stroke, double key, const sheet::Comping& comping, bool is_bass) {
    if (voice_.notes.size() == limits::max_notes) setting_.budget.fail({}, too_many_notes());
    const sheet::Comping::Hand& hand = is_bass ? comping.bass : comping.chords;
    const sheet::Player soloist =
        texture_.tune != nullptr ? texture_.tune->notes.front().player : sheet::Player{};
    const sheet::Player player{hand.instrument, 0, hand.velocity ? 1 : soloist.volume};
    const double balance = (is_bass ? bass_velocity_factor : chord_velocity_factor) *
                           carrying_factor(soloist.instrument) / carrying_factor(hand.instrument);
    const double velocity =
        stroke.velocity_factor * hand.velocity.value_or(balance * tune_velocity_at(stroke.at));
    if (velocity == 0) return;

    // The hands are two lines, so each swings by its own rhythm.
    const double end = stroke.at + stroke.length;
    sheet::StruckNote note{stroke.at, end,   stroke.at, end, key + 12 * hand.octaves,
                           velocity,  player};
    note.signs.line = is_bass ? 1 : 0;
    note.last_start = stroke.at;
    voice_.notes.push_back(note);
  }

  const Setting& setting_;
  Texture texture_;
  /// The voice whose dynamics it follows.
  const sheet::PlayedVoice* leader_ = nullptr;
  sheet::Comping usual_;
  std::vector<Span> slashes_;
  std::vector<Span> slashed_bars_;
  std::vector<Span> holds_;
  std::vector<double> previous_keys_;
  sheet::PlayedVoice voice_;
};

}  // namespace

sheet::PlayedVoice accompany(const sheet::PlayedSheet& played, const Setting& setting, bool once,
                             sheet::Omissions& omissions) {
  using sheet::Omission;
  const std::map<double, const sheet::ChordSymbol*> symbols = symbols_of(played);
  if (symbols.empty()) {
    omissions.add(Omission::unplayed_slash, omissions.forget(Omission::slash));
    return {};
  }

  Accompanist accompanist(played, setting, once);
  for (auto symbol = symbols.begin(); symbol != symbols.end(); ++symbol) {
    const auto next = std::next(symbol);
    accompanist.play(
        *symbol->second,
        {symbol->first, next == symbols.end() ? played.end : std::min(next->first, played.end)});
  }
  const bool is_needed = accompanist.is_needed();
  sheet::PlayedVoice voice = std::move(accompanist).finish();
  if (!is_needed && voice.notes.empty())
    omissions.add(Omission::accompanied_chord, omissions.forget(Omission::chord_symbol));
  return voice;
}

}  // namespace beatsynth::interpretation

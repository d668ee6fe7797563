#include "pipeline/opening.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "music/notes.hpp"
#include "music/seam_ties.hpp"
#include "synth/plain/styles.hpp"
#include "synth/sampled/sampled_note.hpp"

namespace beatsynth {
namespace {

// The two sounds differ only in their noise and their side lobes, which this hides.
constexpr double crossfade_s = 0.1;
// The loop starts on a quarter of a second. Engines that take its start in seconds, with a few
// decimals or in single precision, then find the exact frame.
constexpr double loop_start_step_s = 0.25;
// Later notes reach back with their attacks and side lobes, and end the notes before them.
constexpr double least_look_ahead_s = 0.5;
constexpr double look_ahead_times_width = 10;
constexpr double look_ahead_per_blur = 2;
constexpr double fine_period_s = 10;

double seconds_of(std::int64_t frames, int rate_hz) { return Timing{frames, rate_hz}.seconds(); }

void append_sounding(std::vector<Part>& parts, std::vector<Part> more) {
  for (Part& part : more) {
    if (!part.notes.empty()) parts.push_back(std::move(part));
  }
}

Piece without_drones(Piece piece) {
  for (Part& part : piece.parts)
    std::erase_if(part.notes, [](const PlayedNote& played) { return played.is_tied_over_seam; });
  return piece;
}

// The body with its ties over the seam joined, and the piece with the same notes held on into the
// second lap. In both, only the drones stay marked as tied.
std::pair<Piece, Piece> tied_pieces(Piece piece, Piece body) {
  join_seam_ties(body);
  for (std::size_t index = 0; index < piece.parts.size(); ++index) {
    std::map<double, const PlayedNote*> held_on;
    for (const PlayedNote& played : body.parts[index].notes) {
      if (played.is_tied_over_seam || played.note.onset_s + played.note.duration_s > body.length_s)
        held_on[played.note.key] = &played;
    }
    for (PlayedNote& played : piece.parts[index].notes) {
      if (!std::exchange(played.is_tied_over_seam, false) || !held_on.contains(played.note.key))
        continue;
      const PlayedNote& joined = *held_on[played.note.key];
      played.is_tied_over_seam = joined.is_tied_over_seam;
      played.note.duration_s += joined.note.onset_s + joined.note.duration_s - body.length_s;
    }
  }
  return {std::move(piece), std::move(body)};
}

}  // namespace

Opening::Opening(const Piece& piece, const Piece& body, const SynthesisOptions& wanted,
                 const SynthesisOptions& chosen)
    : tied_(has_seam_ties(body) ? std::optional(tied_pieces(piece, body)) : std::nullopt),
      piece_(tied_ ? tied_->first : piece),
      body_(tied_ ? tied_->second : body),
      loop_{chosen} {
  if (chosen.once || chosen.exact_pitch)
    throw OptionError("an intro leads into a loop, and this sound would not be one");
  if (chosen.kept_cosines > 0) throw OptionError(few_cosines_never_rest);
  SynthesisOptions& options = loop_.options;
  options.seconds = make_timing(chosen.seconds, chosen.rate_hz).seconds();
  time_scale_ = options.seconds / body.length_s;
  if (std::vector<LoopNote> plain = loop_notes(body, Instrument::plain); !plain.empty())
    loop_.plain.cosines = plain_cosines(body, chosen, {.notes = std::move(plain)});
  options.cosines_per_note = wanted.cosines_per_note;

  const double intro_s = time_scale_ * piece.intro_s.value_or(0);
  const double unsettled_s =
      std::max({intro_s, end_of_sound_s(notes_of_intro()),
                intro_s + end_of_sound_s(without_drones(body_)) - options.seconds}) +
      (options.room ? options.room->tail_s() : 0);
  const double start_s =
      loop_start_step_s * std::ceil((unsettled_s + crossfade_s) / loop_start_step_s);
  require_between("the seconds of the intro and the loop", start_s + options.seconds, 0,
                  limits::max_seconds);
  body_start_ = std::llround(intro_s * options.rate_hz);
  loop_start_ = std::llround(start_s * options.rate_hz);
}

std::int64_t Opening::crossfade_frames() const {
  return std::llround(crossfade_s * loop_.options.rate_hz);
}

// A note that lasts into the loop counts twice, since the loop strikes it again at its start. A
// drone is the loop's own from the first. The notes that a tie over the seam leads to are struck in
// the first lap alone, and so count too.
Piece Opening::notes_of_intro() const {
  const double start_s = piece_.intro_s.value_or(0);
  Piece intro = piece_;
  for (std::size_t index = 0; tied_ && index < intro.parts.size(); ++index) {
    std::set<double> struck_again;
    for (const PlayedNote& played : body_.parts[index].notes) {
      if (played.note.onset_s <= at_seam_s) struck_again.insert(played.note.key);
    }
    for (PlayedNote& played : intro.parts[index].notes) {
      Note& note = played.note;
      if (std::abs(note.onset_s - start_s) <= at_seam_s && !struck_again.contains(note.key))
        note.onset_s = std::max(0.0, start_s - at_seam_s);
    }
  }
  for (auto* parts : {&intro.parts, &intro.left_out}) {
    for (Part& part : *parts) {
      std::erase_if(part.notes, [&](const PlayedNote& played) {
        return played.note.onset_s >= start_s || (tied_ && played.is_tied_over_seam);
      });
      for (std::size_t i = 0, count = part.notes.size(); i < count; ++i) {
        PlayedNote again = part.notes[i];
        again.note.duration_s -= start_s - std::exchange(again.note.onset_s, start_s);
        if (again.note.duration_s > 0) part.notes.push_back(std::move(again));
      }
    }
  }
  return intro;
}

double Opening::end_of_sound_s(Piece piece) const {
  reframe(piece, {0, piece.length_s}, time_scale_);
  const Choices choices = choices_for(piece);
  return heard_range(piece, choices.options, choices.plain.cosines).end_s;
}

Choices Opening::choices_for(Piece& piece) const {
  Choices choices = loop_;
  choices.options.seconds = piece.length_s;
  const double factor = piece.length_s / loop_.options.seconds;
  for (std::int64_t* cosines : {&choices.options.cosines_per_note, &choices.plain.cosines})
    *cosines = scaled_cosines(*cosines, factor);
  scale_own_cosines(piece, factor);
  return choices;
}

Piece Opening::played_until(std::int64_t frame) const {
  const int rate_hz = loop_.options.rate_hz;
  const double lap_s = loop_.options.seconds;
  std::int64_t cosines = std::max(loop_.plain.cosines, loop_.options.cosines_per_note);
  for (const Part& part : piece_.parts) {
    const std::int64_t own = part.style.cosines_per_note;
    if (own > 0 && (own < cosines || cosines == 0)) cosines = own;
  }
  const double reach_s =
      cosines > 0 ? look_ahead_times_width * lap_s / static_cast<double>(cosines) : 0;
  const double end_s = seconds_of(frame, rate_hz) + std::max(least_look_ahead_s, reach_s) +
                       look_ahead_per_blur * loop_.options.blur_s;
  const double body_s = seconds_of(body_start_, rate_hz);
  const double laps = std::ceil((end_s - body_s) / lap_s);
  std::size_t lap_size = count_notes(body_) + body_.parts.size();
  for (const Part& part : body_.left_out) lap_size += part.notes.size();
  if (laps * static_cast<double>(lap_size) > 3 * limits::max_notes)
    throw Error(formatted("{}: until its intro's tails have died away, {}", piece_.input_name,
                          too_many_notes()));

  // The first lap is the score's own, so a note may be held into it. It starts on a whole frame.
  Piece played = piece_;
  played.intro_s.reset();
  reframe(played, {piece_.intro_s.value_or(0) - body_s / time_scale_, played.length_s},
          time_scale_);
  for (auto* parts : {&played.parts, &played.left_out}) {
    for (Part& part : *parts) {
      for (PlayedNote& one : part.notes) one.note.onset_s = std::max(0.0, one.note.onset_s);
    }
  }
  // Each lap counts the blocks from its own start, as the loop does.
  align_font_notes(played, body_s, 1, rate_hz);
  for (std::int64_t lap = 1; static_cast<double>(lap) < laps; ++lap) {
    Piece again = body_;
    const double start_s = body_s + static_cast<double>(lap) * lap_s;
    reframe(again, {-start_s / time_scale_, again.length_s}, time_scale_);
    align_font_notes(again, start_s, 1, rate_hz);
    append_sounding(played.parts, std::move(again.parts));
    append_sounding(played.left_out, std::move(again.left_out));
  }
  cut_notes(played, {0, end_s});
  played.length_s = end_s;
  return played;
}

std::map<double, Piece> Opening::take_drones(Piece& played) const {
  std::map<double, Piece> drones;
  if (!tied_) return drones;
  // The parts of the first lap come first, and are those of the body.
  for (std::size_t index = 0; index < body_.parts.size(); ++index) {
    for (const PlayedNote& one : played.parts[index].notes) {
      if (!one.is_tied_over_seam) continue;
      Piece& piece = drones[one.note.onset_s];
      piece.length_s = body_.length_s;
      piece.soundfont = body_.soundfont;
      piece.parts.emplace_back(body_.parts[index]).notes = {
          {.note = {0, one.note.key, body_.length_s, one.note.gain}, .is_tied_over_seam = true}};
    }
  }
  played = without_drones(std::move(played));
  return drones;
}

Staging Opening::stage(const Piece& played, const Progress& progress) const {
  Piece scaled = played;
  const Choices own = choices_for(scaled);
  Margins margins = margins_for_once(scaled, own.options, own.plain.cosines);
  const int rate_hz = own.options.rate_hz;
  const double more_s = std::ceil(margins.lead_s * rate_hz) / rate_hz - margins.lead_s;
  margins.lead_s += more_s;
  // Its bins are as fine as the loop's, or else finer than anyone can hear.
  margins.tail_s =
      std::max(margins.tail_s, std::min(loop_.options.seconds, fine_period_s) - played.length_s);
  if (margins.fade) {
    margins.fade->open_s += more_s;
    margins.fade->close_s += more_s;
  }

  Choices choices = loop_;
  choices.options.seconds = played.length_s;
  choices.options.progress = progress;
  choices.is_opening = true;
  Staging staging(played, std::move(choices));
  staging.add_margins(margins, loop_.options.seconds);
  return staging;
}

}  // namespace beatsynth

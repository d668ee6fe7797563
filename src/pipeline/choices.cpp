// The automatic choices for a piece, and the advice on those that were made by hand.
#include <algorithm>

#include "base/format.hpp"
#include "music/notes.hpp"
#include "music/peaks.hpp"
#include "pipeline/staging.hpp"
#include "synth/plain/choose_cosines.hpp"
#include "synth/plain/styles.hpp"

namespace beatsynth {
namespace {

void warn_of_smearing(const SynthesisOptions& options, const CosineRange& range, const Warn& warn) {
  const std::int64_t count = options.cosines_per_note;
  if (count <= range.most) return;
  const double excess = static_cast<double>(count) / static_cast<double>(range.most);
  const std::string remedy =
      range.most >= range.fewest
          ? formatted("at most {}", counted(range.most, "cosine"))
          : formatted("{} with {}",
                      counted(std::llround(std::ceil(excess * options.seconds)), "second"),
                      counted(count, "cosine"));
  warn({formatted("with {} a low beat is {:.1f} half steps wide, which smears its pitch; try {}",
                  counted(count, "cosine"), 2 * excess, remedy),
        {Remedy::sustain_notes}});
}

// The count that was given, or the automatic one. Warns if it does not suit the notes.
std::int64_t cosines_for(std::span<const LoopNote> notes, SynthesisOptions options, bool is_played,
                         const Warn& warn) {
  const std::int64_t given = options.cosines_per_note;
  if (is_played) options.shape = Shape::pluck;
  const CosineRange range = cosine_range(notes, options);
  if (given == 0) {
    // The margins add cosines, and the fade of beats makes their clusters up to five times as wide.
    const std::int64_t growth = is_sustained(shape_of(options)) ? 2 : 10;
    options.cosines_per_note = affordable_cosines(
        notes, options, range.best, limits::max_table_rows / (options.once ? growth : 1));
  }

  if (given > 0 && given < range.fewest) {
    warn({formatted("with {} the notes run together; the automatic count{} parts them",
                    counted(given, "cosine"),
                    is_played ? "" : formatted(", which is {} here,", range.best)),
          {Remedy::use_automatic_cosines}});
  } else {
    warn_of_smearing(options, range, warn);
  }
  return options.cosines_per_note;
}

// A MIDI file's bends are a player's habit, but a text score asks for each slide.
void warn_of_steady_pitches(const Piece& piece, const Warn& warn) {
  std::size_t slides = 0;
  bool has_vibrato = false;
  for (const Part& part : piece.parts) {
    if (piece.notation != Notation::text || part.instrument != Instrument::plain || part.gain == 0)
      continue;
    slides += std::ranges::count(part.notes, true, &PlayedNote::slides);
    has_vibrato = has_vibrato || (part.vibrato.start() > 0 && !part.notes.empty());
  }
  if (slides == 0 && !has_vibrato) return;
  warn({formatted("a plain note keeps one pitch, so it does not {}{}{}", slides > 0 ? "slide" : "",
                  slides > 0 && has_vibrato ? " or " : "", has_vibrato ? "have a vibrato" : ""),
        {Remedy::choose_instrument}});
}

void warn_of_idle_styles(const Piece& piece, const SynthesisOptions& options, const Warn& warn) {
  bool has_plain_tone = false;
  bool has_other_tone = false;
  bool has_idle_decay = false;
  for (const Part& part : piece.parts) {
    const NoteStyle& style = part.style;
    if (part.gain == 0 || part.notes.empty()) continue;
    const bool is_plain = part.instrument == Instrument::plain;
    (is_plain ? has_plain_tone : has_other_tone) |= style.shape || style.timbre;
    has_idle_decay |= is_plain && !is_sustained(style.shape.value_or(shape_of(options))) &&
                      (style.timbre ? *style.timbre : options.timbre).longest_decay_s() > 0;
  }
  if (has_other_tone && !has_plain_tone)
    warn("a part's shape and timbre change nothing, since an instrument plays it");
  if (has_idle_decay)
    warn("a timbre's decays change nothing in a beat; the shapes pluck and hold play them");
}

// Checks the piece, and states the seconds.
SynthesisOptions checked_options(const Piece& piece, SynthesisOptions options) {
  check_synthesis(piece, options);
  if (options.seconds == 0) {
    options.seconds = piece.length_s;
    if (piece.length_s > limits::max_seconds || piece.length_s * options.rate_hz < 1) {
      throw Error(
          formatted("{}: the score lasts {:g} s, outside the limits of one sample to {:g} s",
                    piece.input_name, piece.length_s, limits::max_seconds),
          {Remedy::set_seconds});
    }
  }
  make_timing(options.seconds, options.rate_hz);
  return options;
}

}  // namespace

std::optional<Piece> settle_styles(const Piece& piece, const SynthesisOptions& options) {
  const auto is_open = [](const Part& part) {
    return part.instrument == Instrument::plain && (part.style.shape || part.style.timbre);
  };
  if (std::ranges::none_of(piece.parts, is_open) || plays_as_peaks(piece)) return std::nullopt;

  const Piece body = without_intro(piece);
  const SynthesisOptions usual = checked_options(body, options);
  const std::vector<LoopNote> notes = loop_notes(body, Instrument::plain);
  std::vector<std::pair<NoteStyle, NoteStyle>> known;
  Piece settled = piece;
  for (Part& part : settled.parts) {
    if (!is_open(part)) continue;
    auto found = std::ranges::find(known, part.style, &std::pair<NoteStyle, NoteStyle>::first);
    if (found == known.end()) {
      if (known.size() == limits::max_note_styles)
        throw Error(piece.input_name + ": " + too_many_styles());
      const SynthesisOptions own = styled(usual, part.style);
      NoteStyle style{part.style.cosines_per_note, shape_of(own), part.style.timbre};
      if (own.cosines_per_note == 0 && !notes.empty())
        style.cosines_per_note = automatic_cosines(notes, own);
      found = known.emplace(found, part.style, style);
    }
    part.style = found->second;
  }
  return settled;
}

Choices choose(const Piece& piece, SynthesisOptions options, const Warn& warn) {
  options = checked_options(piece, std::move(options));
  warn_of_steady_pitches(piece, warn);

  const bool are_peaks = plays_as_peaks(piece);
  options.shape = options.shape.value_or(are_peaks ? Shape::smooth : shape_of(options));
  warn_of_idle_styles(piece, options, warn);
  options.exact_pitch = options.exact_pitch && !are_peaks;
  const bool is_played = has_instruments(piece);
  const bool is_auto = options.cosines_per_note == 0;
  if (are_peaks && is_auto) options.cosines_per_note = cosines_for_peaks(piece);
  if (are_peaks || (is_played && is_auto) || has_only_sampled_parts(piece))
    return {std::move(options)};

  std::vector<LoopNote> notes = loop_notes(piece);
  const bool is_styled = has_styles(piece);
  options.cosines_per_note =
      cosines_for(notes, options, is_played, is_styled ? ignore_warning : warn);
  if (is_styled && !is_auto) {
    // A part with a style of its own is meant to sound as it does.
    std::vector<LoopNote> usual = notes;
    std::erase_if(
        usual, [&](const LoopNote& note) { return piece.parts[note.part].style != NoteStyle{}; });
    if (!usual.empty()) cosines_for(usual, options, is_played, warn);
  }
  if (is_played) return {std::move(options)};
  return {std::move(options), {.notes = std::move(notes)}};
}

}  // namespace beatsynth

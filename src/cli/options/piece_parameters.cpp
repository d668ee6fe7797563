#include "cli/options/piece_parameters.hpp"

#include <algorithm>
#include <array>

#include "base/format.hpp"
#include "cli/terminal/console.hpp"

namespace beatsynth::cli {

std::vector<Choice<Shape>::Word> shape_words() {
  std::vector<Choice<Shape>::Word> words;
  words.reserve(shape_names.size());
  for (const std::string_view name : shape_names)
    words.push_back({name, static_cast<Shape>(words.size())});
  return words;
}

void PieceParameters::hint(const Piece& piece) const {
  const std::string name = title_of(score.path.text());
  if (piece.hides_ensemble)
    print_message(formatted("{} names its instruments; --ensemble plays them", name));
  if (piece.notation == Notation::text && !piece.has_peaks && may_be_peaks(piece)) {
    print_message(formatted("{} looks like a list of peaks; {} {} plays it as one", name,
                            score.peaks.name(), limits::max_peaks));
  }
  if (!score.soundfont.given() && needs_soundfont(piece)) {
    print_message(
        formatted("{} asks for a variation bank or a kit of effects, and gets the usual sounds; "
                  "{} FILE plays a font's own",
                  name, score.soundfont.name()));
  }
  tell_of_guessed_keys(piece);
  score.excerpt.hint(piece, name);
}

void PieceParameters::warn_of_overruled(const Piece& piece) const {
  bool uses_cosines = false;
  bool uses_shape = false;
  bool uses_timbre = false;
  bool has_plain = false;
  for (const Part& part : piece.parts) {
    const bool is_plain = part.instrument == Instrument::plain;
    has_plain |= is_plain;
    uses_cosines |= part.style.cosines_per_note == 0;
    uses_shape |= is_plain && !part.style.shape;
    uses_timbre |= is_plain && !part.style.timbre;
  }
  constexpr std::string_view reason = "since every part has its own";
  if (!uses_cosines && cosines.value()) warn_of_no_effect(cosines, reason);
  if (has_plain && !uses_shape) warn_of_no_effect(shape, reason);
  if (has_plain && !uses_timbre) warn_of_no_effect(voicing.timbre, reason);
}

void PieceParameters::warn_of_unused(const Piece& piece, Goals goals) const {
  if (seconds.value()) score.warn_of_scaled_tempo(piece, seconds);
  if (has_only_drums(piece)) warn_of_no_effect(voicing.a4, only_drums_play);
  if (!goals.sound) return;

  if (score.mixer.sets(&PartSettings::room) && !room.given() && !goals.midi)
    print_warning(formatted("a part's room changes nothing without {}", room.name()));
  if (score.mixer.sets(&PartSettings::pan) && !score.stereo.given() && !goals.midi)
    print_warning(formatted("a part's pan does not move it without {}", score.stereo.name()));
  if (piece.has_peaks && !has_instruments(piece))
    warn_of_no_effect(exact_pitch, "since peaks keep their pitch");
  warn_of_overruled(piece);
  if (has_only_drums(piece)) {
    if (cosines.value()) warn_of_no_effect(cosines, only_drums_play);
  } else if (cosines.value() && has_only_sampled_parts(piece)) {
    warn_of_no_effect(cosines, "since a sampler plays every note, and each bin gets a cosine");
  }
  if (std::ranges::count(piece.parts, Instrument::plain, &Part::instrument) > 0) return;
  for (const Parameter* option :
       std::array<const Parameter*, 3>{&shape, &voicing.timbre, &exact_pitch})
    warn_of_no_effect(*option, "since instruments play every note");
}

SynthesisOptions Synthesis::shown_in(const Stage& stage) const {
  SynthesisOptions shown = options;
  shown.progress = stage.progress();
  return shown;
}

void PieceParameters::check() const {
  score.check();
  refuse_together(score.excerpt.intro, exact_pitch);
  refuse_together(melt.kept, score.excerpt.intro);
  refuse_together(melt.kept, score.excerpt.once);
}

Synthesis PieceParameters::read(const CommonParameters& common, Goals goals) const {
  const bool quiet = common.quiet.given();
  // A wrong length or room is refused before a long file is read.
  if (seconds.value()) make_timing(seconds.value_or(0), common.rate_hz());
  SynthesisOptions options{.seconds = seconds.value_or(0),
                           .cosines_per_note = cosines.value_or(0),
                           .rate_hz = common.rate_hz(),
                           .channels = score.stereo.given() ? 2 : 1,
                           .room = room.read(quiet),
                           .once = score.excerpt.once.given(),
                           .a4_hz = voicing.a4_hz(),
                           .shape = shape.value(),
                           .timbre = voicing.timbre.read(quiet),
                           .exact_pitch = exact_pitch.given(),
                           .threads = common.threads.value_or(0),
                           .blur_s = melt.blur_s.value_or(0),
                           .kept_cosines = melt.kept.value_or(0)};
  Piece piece = score.read({.quiet = quiet,
                            .threads = options.threads,
                            .has_a4 = voicing.a4.given(),
                            .keeps_all = goals.midi,
                            .seconds = options.seconds});
  if (!quiet && goals.sound) hint(piece);
  warn_of_unused(piece, goals);
  return {std::move(piece), std::move(options)};
}

}  // namespace beatsynth::cli

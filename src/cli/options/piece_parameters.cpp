#include "cli/options/piece_parameters.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "base/format.hpp"
#include "cli/terminal/console.hpp"
#include "cli/terminal/stage.hpp"
#include "music/excerpt.hpp"
#include "music/peaks.hpp"
#include "synth/margins.hpp"
#include "synth/plain/shape.hpp"
#include "table/seam_fade.hpp"

namespace beatsynth::cli {
namespace {

bool has_plain_notes(const Music& music) {
  return !music.is_arranged() ||
         std::ranges::count(music.arrangement.parts, Instrument::plain, &Part::instrument) > 0;
}

bool plays_peaks(const Music& music) {
  return music.has_peaks && !has_instruments(music.arrangement);
}

std::int64_t most_rows(Shape shape, bool once) {
  // The margins add cosines, and the fade of beats makes their clusters up to five times as wide.
  const std::int64_t growth = is_sustained(shape) ? 2 : 10;
  return limits::max_table_rows / (once ? growth : 1);
}

// Keeps the tempo and the clusters' width.
std::optional<SeamFade> add_margins(Music& music, TableOptions& options, double room_s) {
  const Margins margins =
      margins_for_once(music.is_arranged() ? flatten(music.arrangement, Instrument::plain).score
                                           : music.listed.score,
                       music.arrangement, options, room_s);
  const double seconds =
      make_timing(margins.lead_s + options.seconds + margins.tail_s, options.rate_hz).seconds();
  const double pace = music.listed.score.length_s / options.seconds;
  const TimeRange whole{-margins.lead_s * pace, (seconds - margins.lead_s) * pace};
  music.change([&](auto& piece) { reframe(piece, whole); });
  options.cosines_per_note =
      std::llround(static_cast<double>(options.cosines_per_note) * seconds / options.seconds);
  options.seconds = seconds;
  return margins.fade;
}

AnyTable table_of(const Music& music, const TableOptions& options, bool stereo) {
  if (stereo) return build_stereo_table(music.arrangement, options, print_warning);
  if (has_instruments(music.arrangement))
    return build_mono_table(music.arrangement, options, print_warning);
  return build_table(music.listed.score, options, print_warning);
}

}  // namespace

double PieceParameters::seconds_of(const Score& notes, int rate_hz) const {
  if (!seconds.value() && (notes.length_s > limits::max_seconds || notes.length_s * rate_hz < 1)) {
    throw Error(
        formatted("{}: the score lasts {:g} s, outside the limits of one sample to {:g} s; give {}",
                  score.path.text(), notes.length_s, limits::max_seconds, seconds.name()));
  }
  return seconds.value_or(notes.length_s);
}

void PieceParameters::advise(const Music& music, bool quiet) const {
  if (music.hides_ensemble && !quiet) {
    print_message(
        formatted("{} names its instruments; --ensemble plays them", title_of(score.path.text())));
  }
  if (music.is_text && !music.has_peaks && !quiet && may_be_peak_list(music.listed.score)) {
    print_message(formatted("{} looks like a list of peaks; {} {} plays it as one",
                            title_of(score.path.text()), score.peaks.name(), limits::max_peaks));
  }
  if (!quiet) score.excerpt.hint(music, title_of(score.path.text()));
  if (has_plain_notes(music)) return;
  for (const Parameter* option :
       std::array<const Parameter*, 3>{&shape, &voicing.timbre, &exact_pitch}) {
    if (option->given())
      print_warning(
          formatted("{} changes nothing, since instruments play every note", option->name()));
  }
}

void PieceParameters::prepare_peaks(Music& music, TableOptions& options) const {
  if (exact_pitch.given())
    print_warning(
        formatted("{} changes nothing, since peaks keep their pitch", exact_pitch.name()));
  options.exact_pitch = false;
  options.shape = shape.value_or(Shape::smooth);
  join_peaks(music.listed.score, options.seconds, options.a4_hz);
  if (music.is_arranged()) music.arrangement = arrange(music.listed);
}

std::int64_t PieceParameters::cosines_for(const Music& music, TableOptions options) const {
  const bool is_band = has_instruments(music.arrangement);
  if (is_band && !cosines.value()) return 0;  // Each part chooses its own.
  if (is_band) options.shape = Shape::pluck;
  const Score& notes = music.listed.score;
  if (plays_peaks(music)) return cosines.value() ? *cosines.value() : cosines_for_peaks(notes);
  const CosineRange range = cosine_range(notes, options);
  if (!cosines.value()) {
    options.cosines_per_note = affordable_cosines(
        notes, options, range.best, most_rows(options.shape, score.excerpt.once.given()));
  }
  advise_on_cosines(options, range, is_band);
  return options.cosines_per_note;
}

void PieceParameters::advise_on_cosines(const TableOptions& options, const CosineRange& range,
                                        bool is_band) const {
  const std::int64_t count = options.cosines_per_note;
  if (cosines.value() && count < range.fewest) {
    print_warning(formatted("with {} the notes run together; {} parts them",
                            counted(count, "cosine"),
                            is_band ? "auto" : formatted("auto, which is {} here,", range.best)));
  } else if (count > range.most) {
    const double excess = static_cast<double>(count) / static_cast<double>(range.most);
    const std::string remedy =
        range.most >= range.fewest
            ? formatted("at most {}", counted(range.most, "cosine"))
            : formatted("{} {:.0f} with {} {}", seconds.name(), std::ceil(excess * options.seconds),
                        cosines.name(), count);
    print_warning(formatted(
        "with {} a low beat is {:.1f} half steps wide, which smears its pitch; try --shape "
        "pluck, --ensemble, or {}",
        counted(count, "cosine"), 2 * excess, remedy));
  }
}

Piece PieceParameters::build(const CommonParameters& common) const {
  const bool quiet = common.quiet.given();
  // A wrong length or room is refused before a long file is read.
  if (seconds.value()) make_timing(seconds.value_or(0), common.rate_hz());
  const std::optional<Room> place = room.read(quiet);
  TableOptions options{.cosines_per_note = cosines.value_or(0),
                       .rate_hz = common.rate_hz(),
                       .exact_pitch = exact_pitch.given(),
                       .threads = common.threads.value_or(0),
                       .shape = shape.value_or(Shape::beat),
                       .timbre = voicing.timbre.read(quiet),
                       .a4_hz = voicing.a4_hz()};
  Music music = score.read(quiet, options.threads, voicing.a4.given());
  const Score& notes = music.listed.score;
  options.seconds = seconds_of(notes, options.rate_hz);
  const bool is_band = has_instruments(music.arrangement);
  const bool once = score.excerpt.once.given();
  advise(music, quiet);
  if (plays_peaks(music)) prepare_peaks(music, options);

  AnyTable table;
  {
    const Stage stage("Building the table", quiet);
    options.progress = stage.progress();
    options.cosines_per_note = cosines_for(music, options);
    const auto fade =
        once ? add_margins(music, options, place ? place->tail_s() : 0) : std::nullopt;
    table = table_of(music, options, score.stereo.given());
    if (fade) std::visit([&](auto& known) { fade_at_seam(known, *fade); }, table);
  }
  put_in_room(table, place, common);
  if (once) std::visit([](auto& known) { known.loops = false; }, table);

  std::string detail =
      formatted(" ({}{}{})", counted(notes.notes.size(), "note"),
                is_band ? "" : formatted(", {} each", counted(options.cosines_per_note, "cosine")),
                is_band || cosines.value() ? "" : ", chosen by auto");
  return {std::move(music), std::move(options), std::move(table), std::move(detail)};
}

}  // namespace beatsynth::cli

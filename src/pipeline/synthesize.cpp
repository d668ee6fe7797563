// The whole way from a piece to its table: the automatic choices, the sum, the fade and the room.
#include "base/callbacks.hpp"
#include "base/format.hpp"
#include "music/notes.hpp"
#include "music/peaks.hpp"
#include "plot/plots.hpp"
#include "synth/plain/choose_cosines.hpp"
#include "synth/sum_piece.hpp"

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

// The count that was given, or the automatic one. Warns if it does not suit the notes, which it
// leaves in `notes` if it had to list them.
std::int64_t cosines_for(const Piece& piece, SynthesisOptions options, const Warn& warn,
                         std::vector<LoopNote>& notes) {
  const std::int64_t given = options.cosines_per_note;
  const bool is_played = has_instruments(piece);
  if (is_played && given == 0) return 0;
  if (plays_as_peaks(piece)) return given > 0 ? given : cosines_for_peaks(piece);

  if (is_played) options.shape = Shape::pluck;
  notes = loop_notes(piece);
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

SynthesisOptions completed(const Piece& piece, SynthesisOptions options, const Warn& warn,
                           std::vector<LoopNote>& notes) {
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

  const bool are_peaks = plays_as_peaks(piece);
  options.shape = options.shape.value_or(are_peaks ? Shape::smooth : Shape::beat);
  options.exact_pitch = options.exact_pitch && !are_peaks;
  options.cosines_per_note = cosines_for(piece, options, warn, notes);
  return options;
}

/// A piece and its options as they are summed: peaks are joined, and playing once adds margins.
class Performance {
 public:
  Performance(const Piece& piece, const SynthesisOptions& wanted, const Warn& warn)
      : options(completed(piece, wanted, warn, plain)), written_(piece) {
    if (plays_as_peaks(piece) || options.once) edited_ = piece;
    if (plays_as_peaks(piece)) join_peaks(*edited_, options.seconds, options.a4_hz);
    if (options.once) add_margins(*edited_);
    if (edited_ || has_instruments(piece)) plain = std::vector<LoopNote>();
  }

  [[nodiscard]] const Piece& piece() const { return edited_ ? *edited_ : written_; }

  /// The piece's plain notes, if choosing the options has listed just those.
  std::vector<LoopNote> plain;
  SynthesisOptions options;
  std::optional<SeamFade> fade;

 private:
  // Lengthens the piece at both ends. The count of cosines grows too, to keep the clusters' width.
  void add_margins(Piece& piece) {
    const Margins margins = margins_for_once(piece, options);
    const double seconds =
        make_timing(margins.lead_s + options.seconds + margins.tail_s, options.rate_hz).seconds();
    const double pace = piece.length_s / options.seconds;
    reframe(piece, {-margins.lead_s * pace, (seconds - margins.lead_s) * pace});
    options.cosines_per_note =
        std::llround(static_cast<double>(options.cosines_per_note) * seconds / options.seconds);
    options.seconds = seconds;
    fade = margins.fade;
    check_synthesis(piece, options);
  }

  const Piece& written_;
  std::optional<Piece> edited_;
};

}  // namespace

SynthesisOptions complete_options(const Piece& piece, SynthesisOptions options) {
  std::vector<LoopNote> notes;
  return completed(piece, std::move(options), ignore_warning, notes);
}

Table synthesize(const Piece& piece, const SynthesisOptions& options, const Warn& warn) {
  Performance performance(piece, options, or_ignore(warn));
  Table table = sum_piece(performance.piece(), performance.options, or_ignore(warn),
                          std::move(performance.plain));
  if (performance.fade) fade_at_seam(table, *performance.fade);
  if (options.room) options.room->apply(table, options.threads);
  table.loops = table.loops && !options.once;
  return table;
}

std::string plot_piece(const std::string& title, const Piece& piece,
                       const SynthesisOptions& options, const Table& table,
                       const Progress& progress) {
  const Performance performance(piece, options, ignore_warning);
  const auto plot = has_instruments(piece) ? plot_parts : plot_pitches;
  return plot(title, performance.piece(), performance.options, table, progress);
}

}  // namespace beatsynth

#include "formats/typed/text_score.hpp"

#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "formats/names/instruments.hpp"
#include "formats/note_list/note_list.hpp"
#include "formats/text/heading.hpp"
#include "formats/text/words.hpp"
#include "formats/typed/typed_score.hpp"

namespace beatsynth {
namespace {

using typed::TypedScore;

bool starts_table(RowReader& row) {
  const auto has_json_key = [](const Row& line) {
    return has_text(line.text, "\"frequency_hz\":") || has_text(line.text, "\"cosines\":");
  };
  if (row.text() == "{" || row.text() == "[")
    return std::ranges::any_of(row.preview(), has_json_key);
  const Cells words = row.words();
  return has_json_key(row.row()) ||
         (words.size() == 4 && is_one_of(words[0], "there") && words[3].starts_with("cosines"));
}

/// Reads what stands above the notes, and so learns which kind of score it is.
class Preamble {
 public:
  Preamble(RowReader& row, TypedScore& typed, const PartBuilder& builder, WantedColumns wanted,
           const Warn& warn)
      : row_(row), typed_(typed), builder_(builder), wanted_(wanted), warn_(warn) {}

  /// Stops on the first row of notes. Returns false if there is none, or a pattern has them.
  bool read() {
    while (typed_.rows() == 0 && row_.next()) {
      if (starts_table(row_)) refuse_table(row_);
      if (layout_ && layout_->is_repeated(row_)) continue;
      if (take_heading() || typed_.take_direction()) continue;
      if (!layout_) layout_ = layout_of_comment(row_, wanted_, warn_);
      if (!layout_) layout_ = layout_of_aubio(row_, warn_);
      if ((layout_ && layout_->onset) || typed_.is_run_or_grid()) return true;
      if (take_count() || (!layout_ && take_title())) continue;
      if (!layout_) doubt_onsets(row_, warn_);
      return true;
    }
    return false;
  }

  [[nodiscard]] Layout layout() const { return layout_.value_or(Layout{}); }

  /// The first line that was skipped as a title.
  [[nodiscard]] const std::string& title() const { return title_; }

  void check_count() const {
    if (!count_ || *count_ == static_cast<double>(typed_.rows()) ||
        *count_ == static_cast<double>(typed_.pitches()))
      return;
    throw Error(row_.source().locate(
        count_line_, formatted("the count says {}, but {} follow{}", counted(*count_, "note"),
                               typed_.rows(), typed_.rows() == 1 ? "s" : "")));
  }

 private:
  bool take_heading() {
    auto layout = layout_of_heading(row_, wanted_, warn_);
    if (!layout) return false;
    layout_ = std::move(layout);
    typed_.use(*layout_);
    return true;
  }

  bool take_count() {
    const Cells words = row_.words();
    const auto count = words.size() == 1 ? parse_number(words[0]) : std::nullopt;
    if (!count || count_ || *count < 0 || *count != std::floor(*count)) return false;
    count_ = count;
    count_line_ = row_.source().line();
    return true;
  }

  bool take_title() {
    const Cells words = row_.words();
    if (!typed_.may_be_title() || !typed::is_title(words)) return false;
    const bool has_length = words.size() > 1 && has_digit(words[1]);
    const bool names_drum = words.size() > 1 && is_quantity(words.back()) && find_drum(words[0]);
    if (builder_.plays_drums() && (has_length || names_drum)) return false;
    typed_.refuse_mistyped_direction();
    if (title_.empty()) title_ = to_name(row_.text());
    skip_title(row_, [&](const std::string& message) {
      warn_(names_drum && has_length ? formatted("{}; {}", message, how_to_write_drums) : message);
    });
    return true;
  }

  RowReader& row_;
  TypedScore& typed_;
  const PartBuilder& builder_;
  WantedColumns wanted_;
  const Warn& warn_;
  std::optional<Layout> layout_;
  std::string title_;
  std::optional<double> count_;
  std::int64_t count_line_ = 0;
};

}  // namespace

Piece read_text_score(InputFile& file, WantedColumns wanted, const Warn& warn,
                      std::optional<double> tempo_bpm, const OwnSounds& own) {
  TextReader text(file);
  RowReader row(text);
  PartBuilder builder(own);
  TypedScore typed(row, builder, tempo_bpm, warn);
  Preamble preamble(row, typed, builder, wanted, warn);
  const bool has_notes = preamble.read();
  const Layout layout = preamble.layout();
  const bool is_list = has_notes && layout.onset;
  if (is_list) {
    typed.give_way_to_list();
  } else {
    typed.use(layout);
    if (has_notes) typed.take_notes();
    typed.take_rest();
    preamble.check_count();
  }

  Piece piece =
      is_list ? read_note_list(row, layout, typed.beat_s(), builder, warn) : typed.finish();
  piece.title = preamble.title();
  return piece;
}

}  // namespace beatsynth

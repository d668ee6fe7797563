// A piece on its way to a table: the automatic choices, and the edits that its options call for.
#pragma once

#include "beatsynth/synthesis.hpp"
#include "synth/sum_piece.hpp"

namespace beatsynth {

struct Choices {
  /// With their seconds, their shape, and without instruments their cosines.
  SynthesisOptions options;
  PlainChoice plain{};
  /// It has no seam, and the notes of its font already start on their blocks.
  bool is_opening = false;
};

/// The piece with the automatic shape and count for each plain part that has a shape or a timbre
/// of its own. Nothing if no part has. All else needs a piece that has passed through this.
std::optional<Piece> settle_styles(const Piece& piece, const SynthesisOptions& options);

/// Checks a piece without an intro, and warns of options that do not suit it.
Choices choose(const Piece& piece, SynthesisOptions options, const Warn& warn);

/// A piece as it is summed: peaks and ties over the seam are joined, a font's notes are aligned,
/// and playing once adds margins.
class Staging {
 public:
  /// The piece has no intro, and must outlive the staging.
  Staging(const Piece& piece, Choices choices);

  /// Lengthens the piece at both ends, and has its beats faded there. The counts of cosines were
  /// meant for `counted_s`, and grow with the length, so that the clusters keep their width.
  void add_margins(const Margins& margins, double counted_s);

  [[nodiscard]] const Piece& piece() const { return edited_ ? *edited_ : written_; }
  [[nodiscard]] const SynthesisOptions& options() const { return choices_.options; }
  /// The count that plain notes have of their own, or 0.
  [[nodiscard]] std::int64_t plain_cosines() const { return choices_.plain.cosines; }
  /// The time before the written piece's start.
  [[nodiscard]] double lead_s() const { return lead_s_; }

  /// Sums the parts at their gains, each with its share of the room, and applies the blur and the
  /// count of kept cosines. Call it only once.
  Table sum(const Warn& warn);

 private:
  Piece& edit();

  const Piece& written_;
  std::optional<Piece> edited_;
  Choices choices_;
  double lead_s_ = 0;
  std::optional<SeamFade> fade_;
};

}  // namespace beatsynth

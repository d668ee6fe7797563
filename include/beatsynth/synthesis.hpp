// From a piece to its table. This header brings all that a whole job needs:
//
//     const Piece piece = read_piece("song.mid", {.ensemble = true});
//     const Table table = synthesize(piece, {.channels = 2, .room = Room::synthetic(1.5)});
//     write_audio("song.ogg", table);
#pragma once

#include "beatsynth/cosines.hpp"
#include "beatsynth/midi.hpp"
#include "beatsynth/mixer.hpp"
#include "beatsynth/piece.hpp"
#include "beatsynth/reading.hpp"
#include "beatsynth/samples.hpp"
#include "beatsynth/timbre.hpp"

namespace beatsynth {

class SynthesisCache;

struct SynthesisOptions {
  /// The piece is played faster or slower, so that its loop lasts this long. 0 keeps its tempo.
  double seconds = 0;
  /// 0 chooses a count that keeps plain notes apart, and gives an instrument what its attack needs.
  /// Samples and sound fonts ignore it, and have a cosine on every bin.
  std::int64_t cosines_per_note = 0;
  int rate_hz = default_rate_hz;
  /// 1, or 2 with each part at its pan.
  int channels = 1;
  std::optional<Room> room{};
  /// Makes no loop, but a longer sound that starts and ends in silence.
  bool once = false;
  double a4_hz = 440;
  /// These three are for plain notes. Without a shape they are beats, but peaks are smooth, and a
  /// timbre with decays is plucked. A part's NoteStyle overrules the shape, timbre and cosines.
  std::optional<Shape> shape{};
  Timbre timbre{};
  /// Centres each cluster on its exact pitch instead of on bins. The sound then does not loop.
  bool exact_pitch = false;
  /// 0 takes all usable cores. The table does not depend on it.
  int threads = 0;
  Progress progress{};
  /// With this, the stems that stems_of makes share some of their work. It changes no table.
  std::shared_ptr<SynthesisCache> cache{};
  /// Unless they are 0, the finished table gets that `blur`, and `keep_strongest` that count. Few
  /// cosines never fall silent, so a count is refused with `once` and with an intro.
  double blur_s = 0;
  std::int64_t kept_cosines = 0;
};

/// Gives every note clusters of cosines that line up at its onset, and merges equal frequencies.
/// Of a piece with an intro, this is the table of its loop.
Table synthesize(const Piece& written, const SynthesisOptions& options = {},
                 const Warn& warn = ignore_warning);

/// The options with the seconds, the shape and the cosines that synthesize chooses for the piece,
/// also for one of peaks. With instruments, 0 cosines stay 0, since each has a count of its own.
SynthesisOptions complete_options(const Piece& piece, SynthesisOptions options);

/// The whole sound of a piece: the sum of its table, and before that its intro if it has one. The
/// intro's tails ring into the first lap, and that lap lacks the tails of one before it. So the
/// loop starts some way into the first lap, where the sound has begun to repeat exactly.
class Performance final : public Sound {
 public:
  /// Throws OptionError for an intro with `once` or `exact_pitch`.
  explicit Performance(const Piece& written, const SynthesisOptions& options = {},
                       const Warn& warn = ignore_warning);
  /// Copies share their work. Moving copies too, so that no performance is ever left empty.
  Performance(const Performance&) = default;
  Performance& operator=(const Performance&) = default;

  /// What synthesize and complete_options give.
  [[nodiscard]] const Table& table() const;
  [[nodiscard]] const SynthesisOptions& options() const;

  [[nodiscard]] Timing timing() const override {
    return {intro_frames() + table().timing.frames, table().timing.rate_hz};
  }
  [[nodiscard]] int channels() const override { return static_cast<int>(table().channels.size()); }
  [[nodiscard]] double full_scale() const override { return table().full_scale; }
  [[nodiscard]] bool loops() const override;
  [[nodiscard]] std::int64_t intro_frames() const override;
  [[nodiscard]] std::optional<std::int64_t> first_downbeat() const override;
  [[nodiscard]] std::int64_t first_lap() const override;
  [[nodiscard]] Reader reader() const override;
  [[nodiscard]] std::int64_t seek_cost_frames() const override;
  [[nodiscard]] PeakFinder peak_finder() const override;

 private:
  struct State;

  std::shared_ptr<const State> state_;
};

/// A stem for each part that is not muted, to write beside the Performance with these options. Its
/// file in `folder` has the part's number, a safe form of its name, and an extension such as
/// ".ogg".
std::vector<Stem> stems_of(const Piece& piece, const SynthesisOptions& options,
                           const std::filesystem::path& folder, const std::string& extension);

/// An SVG of the notes' envelopes over the spectrum, with any intro and the loop that follows it.
/// The table was synthesized with these options.
std::string plot_piece(const std::string& title, const Piece& written,
                       const SynthesisOptions& options, const Table& table,
                       const Progress& progress = {});

}  // namespace beatsynth

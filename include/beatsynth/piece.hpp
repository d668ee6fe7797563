// A piece of music, whatever it was read from, and the ways to edit and list one.
#pragma once

#include <array>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "beatsynth/error.hpp"
#include "beatsynth/timbre.hpp"

namespace beatsynth {

struct Note {
  double onset_s = 0;
  /// The MIDI key: 69 is A4, and fractions lie between the half steps.
  double key = 69;
  double duration_s = 0;
  double gain = 1;
};

/// A half-open span of time: it includes its start but not its end.
struct TimeRange {
  double start_s = 0;
  double end_s = 0;
};

/// 1 to 128 are General MIDI's programs: Instrument{57} is the trumpet.
enum class Instrument : std::uint8_t {
  /// No instrument: the shape and the timbre that a table's options name.
  plain = 0,
  /// A drum kit. A note's key chooses the drum, and only a sound font minds its duration.
  drums = 129,
  /// The recording in the part's Patch, at each note's pitch.
  sample = 130,
};

// These two are in samples.hpp.
struct InstrumentSample;
class SoundFont;

/// Says more exactly which sound an Instrument has.
struct Patch {
  /// The bank of a variation, which only a sound font plays. 0 is the instrument's usual sound.
  int bank = 0;
  /// The program of a drum kit, from 1: 26 is the TR-808.
  int kit = 1;
  /// Instrument::sample needs one with a root key. With the drums, every key plays it as it is.
  std::shared_ptr<const InstrumentSample> sample{};

  bool operator==(const Patch&) const = default;
};

/// Reads a number from 1 to 128, or a name such as "cello" or "Electric Piano 1".
std::optional<Instrument> find_instrument(std::string_view text);
/// The same, but throws an OptionError that suggests the nearest name.
Instrument parse_instrument(std::string_view text);
/// The instrument's name as one word, which parse_instrument accepts.
std::string_view instrument_name(Instrument instrument);
/// The key of a drum such as "kick" or "open-hihat". Throws OptionError.
int parse_drum(std::string_view name);
/// A line for each instrument, kit and drum, with its number or key and all its names.
std::string list_instruments();

/// A value that changes in steps, such as a pitch bend. Copies share their steps until one changes.
class Curve {
 public:
  struct Step {
    double time_s = 0;
    double value = 0;
  };

  Curve() = default;
  explicit Curve(double start) : start_(start) {}

  /// Adds a step. If two have the same time, the later call wins. Throws Error if the time is
  /// before the last step's, or if a number is not finite.
  void set(double time_s, double value);
  void scale(double factor);

  [[nodiscard]] double at(double time_s) const;
  /// The value before the first step.
  [[nodiscard]] double start() const { return start_; }
  /// The steps in order of time. Each has another value than the one before it.
  [[nodiscard]] std::span<const Step> steps() const {
    return steps_ ? std::span<const Step>(*steps_) : std::span<const Step>();
  }

 private:
  std::vector<Step>& own_steps();

  double start_ = 0;
  std::shared_ptr<std::vector<Step>> steps_;
};

struct PlayedNote {
  /// The note before its curves move it. An instrument plays it at the velocity 127 * sqrt(gain).
  Note note;
  /// Half steps that are added to this note alone.
  Curve glide{};
  /// Breaks ties between notes with the same onset: the lower order is listed first.
  std::size_t order = 0;
  /// Its glide is a slide to the next note. The key alone is then its pitch in a list of notes, and
  /// as a plain note.
  bool slides = false;
  /// If it lasts to the loop's end, it goes on through the note of its voice and key with which the
  /// loop starts. A note that fills the loop is then a drone, which has no attack.
  bool is_tied_over_seam = false;
};

/// Where a part stands in its file. The numbers count from 1, and are 0 where they do not apply.
struct PartSource {
  /// The track and the channel in a MIDI file.
  int track = 0;
  int channel = 0;
  /// A voice of a text score or an ABC tune, or a part of MusicXML.
  int voice = 0;

  bool operator==(const PartSource&) const = default;
};

/// What a part has in the place of the options of the whole synthesis.
struct NoteStyle {
  /// Few melt any note, also an instrument's or a drum's. Its peak does not depend on this count.
  std::int64_t cosines_per_note = 0;
  /// These two are for plain notes.
  std::optional<Shape> shape{};
  std::shared_ptr<const Timbre> timbre{};

  // NOLINTNEXTLINE(modernize-use-nullptr): no pointer is compared with 0.
  auto operator<=>(const NoteStyle&) const = default;
};

/// The notes that one instrument plays from one source. A source that changes its instrument has
/// several parts. An instrument follows the curves; a plain note keeps one pitch, gain and pan.
struct Part {
  Instrument instrument = Instrument::plain;
  std::vector<PlayedNote> notes{};
  /// From -1, the left, to 1.
  Curve pan{0};
  /// Half steps that are added to every key.
  Curve bend{0};
  /// A factor on every gain.
  Curve loudness{1};
  /// The half steps by which an instrument's pitch swings to either side.
  Curve vibrato{0};
  /// As the file has it, in UTF-8. It may be empty.
  std::string name{};
  PartSource source{};
  /// From 1, as the mixer and the stems count. It does not depend on which parts are read, or on
  /// their instruments. A voice that moves has a Part for each pan, and those share a number.
  int number = 0;
  /// The instrument that the file names, whichever plays the part.
  Instrument written_instrument = Instrument::plain;
  /// The mixer's factor on the finished sound. A part of gain 0 is muted, but still counts for the
  /// length and for every automatic choice, so parts that are made apart add up to the whole.
  double gain = 1;
  /// A factor on its share of the room. 0 is dry.
  double room = 1;
  /// At each step, an instrument's earlier notes stop at once, also their tails and drums, as after
  /// MIDI's All Sound Off. The values only count the steps.
  Curve cuts{0};
  Patch patch{};
  /// An instrument's reverb send, as a further factor on the share of the room of each note that
  /// starts then. It is MIDI's controller 91 divided by 40.
  Curve send{1};
  /// The MIDI controllers that a sound font may answer to, by their numbers, with values from 0 to
  /// 127. The number 128 is the channel pressure. The other curves already hold what volume,
  /// expression and modulation do in General MIDI, so they must stay in step with these.
  std::map<int, Curve> controllers{};
  /// The factor by which the hairpins of performed sheet music move a held note, if the instrument
  /// can swell one. `loudness` then holds this curve, and `swells` is set.
  Curve swell{1};
  bool swells = false;
  NoteStyle style{};
};

/// Turns positions into seconds. In a Piece, positions count quarter notes.
class TempoMap {
 public:
  struct Tempo {
    double position = 0;
    double time_s = 0;
    /// The seconds that one unit of position lasts from here on.
    double unit_s = 0;
  };

  explicit TempoMap(double unit_s) : tempos_{{0, 0, unit_s}} {}

  /// Sets the tempo from `position` on. Call it in order of position; at a tie the later call wins.
  void change(double position, double unit_s);
  /// Every time t becomes (t - start_s) * factor.
  void move(double start_s, double factor);

  [[nodiscard]] double seconds_at(double position) const;
  [[nodiscard]] std::span<const Tempo> tempos() const { return tempos_; }

 private:
  std::vector<Tempo> tempos_;
};

struct Metre {
  double beats = 4;
  double beat_type = 4;

  [[nodiscard]] double quarters() const { return 4 * beats / beat_type; }
  bool operator==(const Metre&) const = default;
};

/// Equal bars that follow each other until the next run starts.
struct BarRun {
  /// Bars count as they are played, from 1. A pickup is bar 0.
  std::int64_t first_bar = 1;
  /// In quarter notes. A pickup or an irregular bar has another length than its metre.
  double start = 0;
  double bar_length = 4;
  Metre metre{};
};

/// Records whether a score writes each key as a sharp or as a flat, so that plots can do the same.
class Spelling {
 public:
  /// Counts one use of a key written with that many sharps, from 2 down to -2 for a double flat.
  void add_name(int key, int sharps);
  /// Counts the scale of a key signature with that many sharps, or flats if it is negative.
  void add_signature(int sharps);
  /// Unless the shift is whole octaves, forgets all but the preference for sharps or for flats.
  void transpose(double half_steps);

  /// The score's commonest name for that key in any octave, such as "F♯4". A key that it never
  /// names follows its preference for sharps or flats, or else common usage.
  [[nodiscard]] std::string name_of(int key) const;

 private:
  static constexpr int most_sharps = 2;

  /// How often each pitch class was written with each number of sharps.
  std::array<std::array<std::int32_t, 2 * most_sharps + 1>, 12> counts_{};
  /// The number of sharps minus the number of flats.
  std::int64_t leaning_ = 0;
};

enum class Notation : std::uint8_t { text, midi, musicxml, abc, recording };

struct Piece {
  std::vector<Part> parts;
  /// The length at the score's own tempo, closing rests included.
  double length_s = 0;
  /// As the file has it, in UTF-8. It may be empty.
  std::string title{};
  /// A piece whose times are not in beats, such as a recording, has no tempo and so no bars.
  std::optional<TempoMap> tempo{};
  /// The bars, as at least one run. Where the score names no metre, it is 4/4.
  std::vector<BarRun> bar_runs{BarRun{}};
  /// The loop that a MIDI file's markers or a text score's loop line ask for.
  std::optional<TimeRange> marked_loop{};
  Spelling spelling{};

  /// The name of the input, with which messages about the piece start.
  std::string input_name = "the piece";
  Notation notation = Notation::text;
  /// Its notes are the spectral peaks of a recording, which are played in a way of their own.
  bool has_peaks = false;
  /// The score or the options asked for instruments or pans, so a list of its notes shows them.
  bool is_arranged = false;
  /// The file names instruments that its parts do not play, and no warning has said so.
  bool hides_ensemble = false;

  /// The file's parts that are not played: those on other channels, or else its drums without the
  /// ensemble. They keep their numbers and count for the bars.
  std::vector<Part> left_out{};
  /// They are those of other channels, and then count for trimming and for the tails too.
  bool has_chosen_channels = false;
  /// If it is set, what comes before this time is played once, and the rest is the loop.
  std::optional<double> intro_s{};
  /// Plays the instruments and the drums, in the place of the built-in ones.
  std::shared_ptr<const SoundFont> soundfont{};
  /// It is a text that names no metre, so its bars of 4/4 are only a guess.
  bool lacks_metre = false;
  /// A closing ritardando or fermata is not played, so that the loop keeps its beat over the seam.
  bool ends_in_time = false;

  /// From the start of bar `first` to the end of bar `last`, which may lie past the piece's end. A
  /// short last bar is filled up, unless the range has the pickup that completes it. Throws Error
  /// if the piece has no bar `first`.
  [[nodiscard]] TimeRange bars(std::int64_t first, std::int64_t last) const;
  /// The bar in which the piece ends. Throws Error if it has no bars.
  [[nodiscard]] std::int64_t last_bar() const;
};

/// The notes that start in the range, cut off at its end, as a piece of that length. A pitched note
/// that is already sounding stays if half of it lies in the range, or if it fills half of the
/// range. Bars keep their numbers, and a part without notes stays. Throws Error if none has any.
Piece excerpt(Piece piece, TimeRange range);
/// The piece up to the end of `loop`, with all that comes before the loop as its intro.
Piece with_intro(Piece piece, TimeRange loop);
/// The excerpt that follows the piece's intro, or the whole piece.
Piece without_intro(Piece piece);
/// The piece without the silence before its first onset and after its last note's end.
Piece trimmed(Piece piece);
/// The range that `trimmed` keeps.
TimeRange trimmed_range(const Piece& piece);
/// The piece played faster or slower, so that it lasts `length_s` after any intro.
Piece scaled_to(Piece piece, double length_s);

enum class EndlessTempo : std::uint8_t { accelerando, ritardando };

/// Risset's rhythm that speeds up or slows down for ever: the piece in layers whose tempos lie an
/// octave apart, each of which becomes the next within the loop. The loudest layer plays the piece
/// a whole number of times, as near to its own tempo as fits. 0 seconds choose a length. The result
/// has no bars. Throws OptionError for a piece with an intro, and Error past the limits.
Piece with_endless_tempo(Piece piece, EndlessTempo direction, double seconds = 0);

std::size_t count_notes(const Piece& piece);
/// Whether any note is not plain.
bool has_instruments(const Piece& piece);
/// From the first onset to the end of the last note. Without notes, from infinity to 0.
TimeRange sounding_range(const Piece& piece);
/// The whole bars in which something sounds. From a pickup on, the range ends on the pickup's beat,
/// so that a loop keeps its metre. Throws Error if the piece has no bars.
TimeRange sounding_bars(const Piece& piece);
/// Whether the piece has bars, and ends on another beat than it starts on.
bool stumbles(const Piece& piece);
/// The time of the first bar line that lies within the piece.
std::optional<double> first_downbeat_s(const Piece& piece);
/// Whether its notes are so dense and so far off the keys that they may be spectral peaks.
bool may_be_peaks(const Piece& piece);

/// The notes by onset as CSV, which read_piece reads again. Each has its prevailing pitch and pan.
std::string format_notes(const Piece& piece, const Progress& progress = {});

}  // namespace beatsynth

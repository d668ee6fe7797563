// Music with all that a list of steady notes leaves out: who plays, where, and how notes move.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "beatsynth/error.hpp"
#include "beatsynth/score.hpp"

namespace beatsynth {

/// 1 to 128 are General MIDI's programs: Instrument{57} is the trumpet.
enum class Instrument : std::uint8_t {
  /// No instrument: the shape and the timbre that a table's options name.
  plain = 0,
  /// The standard kit. A note's key chooses the drum, and its duration does not count.
  drums = 129,
};

/// Reads a number from 1 to 128, or a name such as "cello" or "Electric Piano 1". Throws
/// OptionError.
Instrument parse_instrument(std::string_view text);
/// One word, which parse_instrument reads.
std::string_view instrument_name(Instrument instrument);
/// The key of a drum such as "kick" or "open-hihat". Throws OptionError.
int parse_drum(std::string_view name);

/// A value that changes in steps, such as a pitch bend. Copies share their steps until one changes.
class Curve {
 public:
  struct Step {
    double time_s = 0;
    double value = 0;
  };

  Curve() = default;
  explicit Curve(double start) : start_(start) {}

  /// Of two values at one time the later holds. Throws Error if the time falls, or for a number
  /// that is not finite.
  void set(double time_s, double value);
  void scale(double factor);

  [[nodiscard]] double at(double time_s) const;
  /// The value before the first step.
  [[nodiscard]] double start() const { return start_; }
  /// Each changes the value, and their times rise.
  [[nodiscard]] std::span<const Step> steps() const {
    return steps_ ? std::span<const Step>(*steps_) : std::span<const Step>();
  }

 private:
  std::vector<Step>& own_steps();

  double start_ = 0;
  std::shared_ptr<std::vector<Step>> steps_;
};

struct PlayedNote {
  /// Before any curve. An instrument is struck with the MIDI velocity 127 * sqrt(gain).
  Note note;
  /// Half steps that are added to this note alone.
  Curve glide{};
  /// Of notes that start together, a list has the lower first.
  std::size_t order = 0;
};

/// An instrument follows the curves as they move. A plain note keeps one pitch, gain and place.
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
};

struct Arrangement {
  std::vector<Part> parts;
  /// The length at the score's own tempo, closing rests included.
  double length_s = 0;
};

struct ArrangementOptions {
  /// The drums are not transposed or retuned.
  ScoreOptions score{};
  /// Keeps the instruments and drums of MIDI and sheet music, and gives the piano what has no
  /// instrument. Without it, a part is plain unless a text score names its instrument.
  bool ensemble = true;
  /// Plays all of the ensemble but the drums.
  std::optional<Instrument> instrument{};
};

/// Reads what read_score reads. There is at least one note, and every part has one.
Arrangement read_arrangement(const std::filesystem::path& path,
                             const ArrangementOptions& options = {},
                             const Warn& warn = ignore_warning);

}  // namespace beatsynth

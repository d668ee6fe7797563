// Your own sounds: sound fonts, and single recordings as instruments. Here a sampler plays the
// notes, and the table is the Fourier series of what it plays.
//
//     const auto font = std::make_shared<const SoundFont>("game.sf2");
//     write_audio("song.ogg", synthesize(read_piece("song.mid", {.soundfont = font})));
#pragma once

#include <filesystem>

#include "beatsynth/piece.hpp"

namespace beatsynth {

/// A recording that is played as an instrument.
struct InstrumentSample {
  /// The frames that repeat while a note is held, from `first` up to but without `end`.
  struct Loop {
    std::int64_t first = 0;
    std::int64_t end = 0;
  };

  /// What lists and plots call it.
  std::string name{};
  int rate_hz = 0;
  /// One or two, of the same length.
  std::vector<std::vector<float>> channels{};
  /// The MIDI key at which it sounds as it was recorded. Without one, it is a drum.
  std::optional<double> root_key{};
  std::optional<Loop> loop{};
  /// Nothing stated its root key, so that was searched for in its sound.
  bool is_key_guessed = false;
};

/// One of a sound font's sounds.
struct Preset {
  /// The bank that holds the drum kits.
  static constexpr int kit_bank = 128;

  int bank = 0;
  /// From 1 to 128, as Instrument counts. The file itself counts from 0.
  int program = 1;
  /// In UTF-8.
  std::string name{};
};

/// An SF2 or SF3 file, which libfluidsynth plays. That library is loaded when the first font is
/// opened, and its log is then turned off for the whole process. Threads may share a font.
class SoundFont {
 public:
  /// Throws Error if the file is no whole sound font, or if libfluidsynth is missing. An SF3's
  /// samples are decoded when they are first played, so that file must stay as it is.
  explicit SoundFont(const std::filesystem::path& path);

  /// The file's name, for messages.
  [[nodiscard]] const std::string& name() const { return name_; }
  /// At least one, by bank and program.
  [[nodiscard]] const std::vector<Preset>& presets() const { return presets_; }

  /// For the library's own builders.
  class Engine;
  [[nodiscard]] const Engine& engine() const { return *engine_; }

 private:
  std::string name_;
  std::vector<Preset> presets_;
  std::shared_ptr<const Engine> engine_;
};

/// A line for each preset, with the number and the name that choose_instrument accepts.
std::string list_presets(const SoundFont& font);

/// All that a name can say about who plays.
struct InstrumentChoice {
  Instrument instrument = Instrument::plain;
  Patch patch{};

  bool operator==(const InstrumentChoice&) const = default;
};

/// Reads what parse_instrument reads, a kit such as "brush kit", a preset of the font if there is
/// one, or a sample such as "ping.wav", "ping.wav A4" or "kick.wav drum". Throws OptionError for an
/// unknown name, and Error for a sample that cannot be read.
InstrumentChoice choose_instrument(std::string_view text, const SoundFont* font = nullptr,
                                   const Warn& warn = ignore_warning);
/// The file that choose_instrument would read for that text, if any.
std::optional<std::filesystem::path> sample_path_in(std::string_view text);

/// Whether a sample or the piece's font plays the part. Where a font has no kit at all, or nothing
/// but kits, the built-in instruments stand in.
bool is_sampled(const Piece& piece, const Part& part);
/// Whether that holds for every part, so that the number of cosines changes nothing.
bool has_only_sampled_parts(const Piece& piece);
/// Whether a part that is heard asks for a variation bank or a kit of effects, and gets a built-in
/// sound instead.
bool needs_soundfont(const Piece& piece);

}  // namespace beatsynth

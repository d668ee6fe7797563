// The options that name a user's own sounds: --soundfont, and --instrument with a preset or a
// sample.
#pragma once

#include <memory>
#include <optional>

#include "beatsynth/samples.hpp"
#include "cli/options/parameter.hpp"
#include "os/file_names.hpp"

namespace beatsynth::cli {

inline constexpr std::string_view how_drums_play =
    "--ensemble plays the drums of MIDI and sheet music, and a text score takes the line "
    "\"instrument drums\"";

/// The name of each of General MIDI's instruments, as one word.
std::vector<std::string_view> program_names();

class SoundFontOption final : public Parameter {
 public:
  SoundFontOption(Parameters& list, std::string help)
      : Parameter(list, {"--soundfont", "FILE", std::move(help)}) {}

  [[nodiscard]] std::string input_path() const override { return text(); }
  /// Null if it is not given. Under --watch, a font is opened again only after it has been saved.
  [[nodiscard]] std::shared_ptr<const SoundFont> read() const;

 private:
  mutable std::shared_ptr<const SoundFont> font_;
  mutable std::optional<FileStatus> status_;
};

class InstrumentOption final : public Parameter {
 public:
  explicit InstrumentOption(Parameters& list);

  [[nodiscard]] std::string input_path() const override;
  [[nodiscard]] std::vector<std::string_view> words() const override { return program_names(); }
  [[nodiscard]] bool takes_files() const override { return true; }
  /// The font may be null.
  [[nodiscard]] std::optional<InstrumentChoice> read(const SoundFont* font) const;
};

/// Says which pitch was found in each sample that stated none.
void tell_of_guessed_keys(const Piece& piece);

}  // namespace beatsynth::cli

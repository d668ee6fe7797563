// The names that go beyond General MIDI's instruments: kits, a font's presets, and samples.
#pragma once

#include "beatsynth/samples.hpp"

namespace beatsynth {

/// A built-in instrument or kit, or one of the font's presets. The font may be null.
std::optional<InstrumentChoice> find_choice(std::string_view text, const SoundFont* font);
/// The same, but throws an OptionError that suggests the nearest name.
InstrumentChoice parse_choice(std::string_view text, const SoundFont* font);
/// That error's message and remedy.
Warning not_a_choice(std::string_view text, const SoundFont* font);

/// The name of what plays for the choice. find_choice or sample_named reads it again.
std::string name_of_choice(const InstrumentChoice& choice, const SoundFont* font);

/// "81" in the usual bank, and "8-81" in another.
std::string number_of_preset(const Preset& preset);

/// A sample as a user names it: a sound file, and perhaps its pitch or the word "drum".
struct SampleName {
  std::string whole;
  std::string path;
  std::optional<double> root_key{};
  bool is_drum = false;
  /// What follows the path, if it is neither of the two.
  std::string wrong_pitch{};
};

/// Nothing unless the text has a word that ends like the name of a sound file.
std::optional<SampleName> sample_named(std::string_view text);

}  // namespace beatsynth

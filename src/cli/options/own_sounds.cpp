#include "cli/options/own_sounds.hpp"

#include <cmath>
#include <set>

#include "base/format.hpp"
#include "base/text.hpp"
#include "beatsynth/timbre.hpp"
#include "cli/terminal/console.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::cli {

std::vector<std::string_view> program_names() {
  std::vector<std::string_view> names;
  for (std::uint8_t number = 1; Instrument{number} < Instrument::drums; ++number)
    names.push_back(instrument_name(Instrument{number}));
  return names;
}

std::shared_ptr<const SoundFont> SoundFontOption::read() const {
  if (!given()) return nullptr;
  const std::optional<FileStatus> status = file_status(text(), standard_input);
  if (font_ && status == status_) return font_;
  font_.reset();  // So that only one is in memory.
  font_ = std::make_shared<const SoundFont>(text());
  status_ = status;
  return font_;
}

InstrumentOption::InstrumentOption(Parameters& list)
    : Parameter(list,
                {"--instrument", "NAME",
                 "Play all but the drums with one, such as piano, cello, 57 or a sample such as "
                 "\"ping.wav A4\"; beatsynth instruments lists them"}) {}

std::string InstrumentOption::input_path() const {
  return sample_path_in(text()).value_or("").string();
}

std::optional<InstrumentChoice> InstrumentOption::read(const SoundFont* font) const {
  if (!given()) return std::nullopt;
  InstrumentChoice choice;
  try {
    choice = choose_instrument(text(), font, print_warning);
  } catch (const OptionError& error) {
    if (is_one_of(text(), timbre_names))
      throw OptionError(
          formatted("{} is a timbre, and no instrument; use --timbre {}", quote(text()), text()));
    if (lowercase(text()).ends_with(".sf2") || lowercase(text()).ends_with(".sf3"))
      throw OptionError(formatted("{} is a sound font; give it to --soundfont", quote(text())));
    throw error_about(name(), error);
  }
  if (choice.instrument == Instrument::drums && !choice.patch.sample) {
    throw OptionError(formatted(
        "{} is for the pitched parts; {}", name(),
        choice.patch.kit == 1 ? how_drums_play : "--part drums:instrument=KIT chooses a kit"));
  }
  return choice;
}

void tell_of_guessed_keys(const Piece& piece) {
  std::set<const InstrumentSample*> told;
  for (const Part& part : piece.parts) {
    const InstrumentSample* const sample = part.patch.sample.get();
    if (sample == nullptr || !sample->is_key_guessed || !told.insert(sample).second) continue;
    if (const std::optional<double> key = sample->root_key) {
      const double nearest = std::round(*key);
      print_message(formatted(
          R"({0} sounds like {1} {2:+} cents; if it does not, write "{0} PITCH" or "{0} drum")",
          sample->name, piece.spelling.name_of(static_cast<int>(nearest)),
          std::lround(100 * (*key - nearest))));
    } else {
      print_message(
          formatted("{0} has no clear pitch, and plays as a drum; \"{0} A4\" would give it one",
                    sample->name));
    }
  }
}

}  // namespace beatsynth::cli

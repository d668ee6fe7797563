#include "cli/options/mixer_parameters.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "cli/options/timbre_parameters.hpp"
#include "cli/terminal/console.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::cli {
namespace {

std::vector<int> numbers_of(const Piece& piece, std::span<const std::string> choices) {
  std::vector<int> numbers;
  for (const std::string& names : choices) {
    const std::vector<int> found = find_parts(piece, names);
    numbers.insert(numbers.end(), found.begin(), found.end());
  }
  return numbers;
}

bool are_unheard(const Piece& piece, std::span<const int> numbers) {
  return std::ranges::none_of(piece.parts, [&](const Part& part) {
    return part.gain != 0 && std::ranges::count(numbers, part.number) > 0;
  });
}

InstrumentChoice choice_for(const Parameter& option, const PartChange& change,
                            const SoundFont* font) {
  try {
    return choose_instrument(change.instrument, font, print_warning);
  } catch (const OptionError& error) {
    throw error_about(option.name(), error);
  }
}

// The colon before the settings. A part's name may have colons too, and so may a timbre.
std::size_t colon_before_settings(std::string_view text) {
  const std::size_t equals = text.rfind('=');
  std::size_t colon = text.rfind(':', equals);
  while (colon > 0 && colon < equals && equals < text.size() &&
         !is_letter(trim(text.substr(colon + 1)).front()))
    colon = text.rfind(':', colon - 1);
  return colon;
}

}  // namespace

std::string part_names(std::string_view name, std::string_view text) {
  if (trim(text).empty()) throw OptionError(formatted("{} needs a part's number or name", name));
  return std::string(text);
}

PartChange part_change(std::string_view name, std::string_view text) {
  const std::size_t colon = colon_before_settings(text);
  if (colon == std::string_view::npos)
    throw OptionError(formatted("{} takes a part and its settings, as in bass:gain=-6dB, not {}",
                                name, quote(text)));
  PartChange change{part_names(name, text.substr(0, colon)), {}};
  try {
    const auto choose = [&](std::string_view instrument) {
      change.instrument = instrument;
      return InstrumentChoice{};
    };
    const auto choose_timbre = [&](std::string_view timbre) {
      change.timbre = timbre_path_in(std::string(timbre));
      return change.timbre.empty() ? timbre_named(std::string(timbre), true) : Timbre{};
    };
    change.settings = parse_part_settings(text.substr(colon + 1), choose, choose_timbre);
    return change;
  } catch (const OptionError& error) {
    throw error_about(name, error);
  }
}

std::vector<std::string> PartOption::further_inputs() const {
  std::vector<std::string> paths;
  for (const PartChange& change : values()) {
    if (const auto path = sample_path_in(change.instrument)) paths.push_back(path->string());
    if (!change.timbre.empty()) paths.push_back(change.timbre);
  }
  return paths;
}

void MixerParameters::check_names() const {
  for (const PartChange& change : changes.values()) {
    if (change.settings.instrument && !sample_path_in(change.instrument))
      choice_for(changes, change, nullptr);
  }
}

std::vector<PartChange> MixerParameters::read_changes(const SoundFont* font) const {
  std::vector<PartChange> read = changes.values();
  for (PartChange& change : read) {
    if (!change.timbre.empty()) change.settings.timbre = timbre_named(change.timbre, true);
    if (!change.settings.instrument) continue;
    InstrumentChoice choice = choice_for(changes, change, font);
    change.settings.instrument = choice.instrument;
    change.settings.patch = std::move(choice.patch);
  }
  return read;
}

Piece MixerParameters::mix(Piece piece, std::span<const PartChange> read) const {
  // All names are looked up first, since a change of instrument would give a part another one.
  const std::vector<int> soloists = numbers_of(piece, solos.values());
  const std::vector<int> silent = numbers_of(piece, mutes.values());
  std::vector<std::vector<int>> changed;
  for (const PartChange& change : read) changed.push_back(find_parts(piece, change.names));

  if (solos.given()) piece = solo(std::move(piece), soloists);
  for (const std::string& names : mutes.values()) {
    if (are_unheard(piece, find_parts(piece, names)))
      print_warning(formatted("{} {} changes nothing, since that is not played anyway",
                              mutes.name(), quote(names)));
  }
  if (mutes.given()) piece = mute(std::move(piece), silent);
  for (std::size_t i = 0; i < changed.size(); ++i) {
    const PartChange& change = read[i];
    if (are_unheard(piece, changed[i]))
      print_warning(
          formatted("{} sets {}, which is muted or left out", changes.name(), quote(change.names)));
    piece = set_parts(std::move(piece), changed[i], change.settings);
  }
  return piece;
}

}  // namespace beatsynth::cli

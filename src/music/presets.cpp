#include "music/presets.hpp"

#include <algorithm>
#include <set>

#include "base/format.hpp"
#include "music/general_midi.hpp"

namespace beatsynth {
namespace {

constexpr std::size_t most_stand_in_warnings = 32;

std::string place_in_font(const Preset& preset) {
  if (preset.bank == Preset::kit_bank) return formatted("drum kit {}", preset.program);
  if (preset.bank == 0) return formatted("program {}", preset.program);
  return formatted("program {} in bank {}", preset.program, preset.bank);
}

// The bank and the program that a choice asks for, without a name.
Preset wanted_preset(const InstrumentChoice& choice) {
  const Patch& patch = choice.patch;
  if (choice.instrument != Instrument::drums)
    return {patch.bank, static_cast<int>(choice.instrument)};
  return {patch.bank == 0 ? Preset::kit_bank : patch.bank, patch.kit};
}

const Preset* find_preset(const SoundFont& font, int bank, int program) {
  const auto place_of_preset = [](const Preset& one) { return std::pair(one.bank, one.program); };
  const std::pair wanted(bank, program);
  const auto found = std::ranges::lower_bound(font.presets(), wanted, {}, place_of_preset);
  return found != font.presets().end() && place_of_preset(*found) == wanted ? &*found : nullptr;
}

}  // namespace

InstrumentChoice choice_of(const Preset& preset) {
  if (preset.bank == Preset::kit_bank) return {Instrument::drums, {.kit = preset.program}};
  return {Instrument{static_cast<std::uint8_t>(preset.program)}, {.bank = preset.bank}};
}

bool has_preset(const SoundFont& font, const InstrumentChoice& choice) {
  const Preset wanted = wanted_preset(choice);
  return find_preset(font, wanted.bank, wanted.program) != nullptr;
}

const Preset* preset_for(const SoundFont& font, const InstrumentChoice& choice) {
  if (choice.instrument == Instrument::plain || choice.patch.sample) return nullptr;
  const bool is_kit = choice.instrument == Instrument::drums;
  const int usual_bank = is_kit ? Preset::kit_bank : 0;
  const Preset wanted = wanted_preset(choice);
  for (const int bank : {wanted.bank, usual_bank}) {
    if (const Preset* const found = find_preset(font, bank, wanted.program)) return found;
  }
  const auto first = std::ranges::find_if(font.presets(), [&](const Preset& preset) {
    return (preset.bank == Preset::kit_bank) == is_kit;
  });
  return first == font.presets().end() ? nullptr : &*first;
}

const Preset* preset_for(const Piece& piece, const Part& part) {
  return piece.soundfont ? preset_for(*piece.soundfont, {part.instrument, part.patch}) : nullptr;
}

void warn_of_stand_ins(const Piece& piece, const Warn& warn) {
  if (!piece.soundfont) return;
  std::set<std::pair<int, int>> missing;
  for (const Part& part : piece.parts) {
    const bool is_heard = part.gain != 0 && !part.notes.empty();
    if (!is_heard || part.instrument == Instrument::plain || part.patch.sample) continue;
    const InstrumentChoice choice{part.instrument, part.patch};
    const Preset wanted = wanted_preset(choice);
    if (has_preset(*piece.soundfont, choice) ||
        !missing.emplace(wanted.bank, wanted.program).second ||
        missing.size() > most_stand_in_warnings)
      continue;
    const Preset* const other = preset_for(piece, part);
    const std::string_view built_in = part.instrument == Instrument::drums ? "kit" : "instrument";
    warn({formatted("{} has no {}, so {} stands in", piece.soundfont->name(), place_in_font(wanted),
                    other == nullptr
                        ? formatted("the built-in {}", built_in)
                        : formatted("\"{}\", its {},", other->name, place_in_font(*other))),
          {Remedy::list_presets}});
  }
  if (missing.size() > most_stand_in_warnings)
    warn(formatted("{} lacks {} more", piece.soundfont->name(),
                   counted(missing.size() - most_stand_in_warnings, "preset")));
}

bool is_sampled(const Piece& piece, const Part& part) {
  return part.patch.sample || preset_for(piece, part) != nullptr;
}

bool has_modelled_notes(const Piece& piece) {
  return std::ranges::any_of(piece.parts, [&](const Part& part) {
    return !part.notes.empty() && is_modelled(piece, part);
  });
}

bool has_sampled_notes(const Piece& piece) {
  return std::ranges::any_of(piece.parts, [&](const Part& part) {
    return !part.notes.empty() && is_sampled(piece, part);
  });
}

bool has_only_sampled_parts(const Piece& piece) {
  return std::ranges::all_of(piece.parts,
                             [&](const Part& part) { return is_sampled(piece, part); });
}

bool needs_soundfont(const Piece& piece) {
  return std::ranges::any_of(piece.parts, [&](const Part& part) {
    const int kit = part.patch.kit;
    const bool is_special =
        part.patch.bank != 0 || (kit >= first_effects_kit && kit <= last_effects_kit);
    return is_special && part.gain != 0 && !part.notes.empty() && is_modelled(piece, part);
  });
}

}  // namespace beatsynth

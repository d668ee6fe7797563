#include "formats/names/choices.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/names/instruments.hpp"
#include "formats/text/amounts.hpp"
#include "formats/text/suggestions.hpp"
#include "formats/text/words.hpp"
#include "music/pitch.hpp"
#include "music/presets.hpp"

namespace beatsynth {
namespace {

constexpr std::string_view sound_extensions =
    "wav wave bwf w64 rf64 flac ogg oga opus mp3 mp2 aif aiff aifc au snd caf m4a aac wma wv webm "
    "mka mp4 amr voc iff 8svx";
constexpr int highest_bank = 0xFFFF;

std::vector<std::string_view> preset_names(const SoundFont& font) {
  std::vector<std::string_view> names;
  names.reserve(font.presets().size());
  for (const Preset& preset : font.presets()) names.emplace_back(preset.name);
  return names;
}

std::optional<InstrumentChoice> built_in_choice(std::string_view text) {
  if (const auto instrument = find_instrument(text)) return InstrumentChoice{*instrument};
  if (const auto kit = find_kit(text)) return InstrumentChoice{Instrument::drums, {.kit = *kit}};
  return std::nullopt;
}

std::optional<InstrumentChoice> choice_by_number(std::string_view text) {
  const std::vector<std::string_view> halves = split(text, '-');
  const auto bank = parse_whole(halves.front(), 0, highest_bank);
  const auto program = parse_whole(halves.back(), 1, program_count);
  if (halves.size() != 2 || !bank || !program) return std::nullopt;
  return choice_of({static_cast<int>(*bank), static_cast<int>(*program)});
}

std::optional<InstrumentChoice> choice_by_name(std::string_view text, const SoundFont& font,
                                               bool is_whole) {
  const std::optional<int> index = find_among(text, preset_names(font), is_whole);
  return index ? std::optional(choice_of(font.presets()[*index])) : std::nullopt;
}

// The end of the last word that ends in the extension of a sound file, or 0.
std::size_t end_of_path(std::string_view text) {
  for (std::size_t dot = text.rfind('.'); dot != std::string_view::npos && dot > 0;
       dot = text.rfind('.', dot - 1)) {
    const std::size_t end = std::min(text.size(), text.find_first_of(" \t\"',;", dot));
    if (is_one_of(text.substr(dot + 1, end - dot - 1), sound_extensions)) return end;
  }
  return 0;
}

// A bare number could be a key, half steps from A4 or a frequency, so it is none of them.
std::optional<double> root_key_in(std::string_view text) {
  const std::string plain = as_typed(text);
  const std::optional<double> hz =
      is_quantity(plain) ? std::nullopt : parse_pitch(plain, standard_a4_hz);
  if (!hz || !(std::abs(hz_to_key(*hz) - a4_key) <= limits::max_pitch)) return std::nullopt;
  return parse_note_name(plain).value_or(hz_to_key(*hz));
}

}  // namespace

// A preset's whole name comes first, then a built-in name whose sound the font has, and then a part
// of a preset's name.
std::optional<InstrumentChoice> find_choice(std::string_view text, const SoundFont* font) {
  std::optional<InstrumentChoice> built_in = built_in_choice(text);
  const bool is_keyword = built_in == InstrumentChoice{Instrument::plain} ||
                          built_in == InstrumentChoice{Instrument::drums};
  if (font == nullptr || is_keyword || (built_in && is_quantity(text))) return built_in;
  if (auto numbered = choice_by_number(text)) return numbered;
  if (auto named = choice_by_name(text, *font, true)) return named;
  if (built_in && has_preset(*font, *built_in)) return built_in;
  if (auto named = choice_by_name(text, *font, false)) return named;
  return built_in;
}

Warning not_a_choice(std::string_view text, const SoundFont* font) {
  if (font == nullptr) return {not_an_instrument(text), {Remedy::list_instruments}};
  const std::string_view preset = meant_among(text, preset_names(*font));
  return {formatted("{} is not an instrument or a preset of {}{}", quote(text), font->name(),
                    perhaps(preset.empty() ? instrument_meant(text) : preset)),
          {Remedy::list_presets}};
}

InstrumentChoice parse_choice(std::string_view text, const SoundFont* font) {
  if (auto choice = find_choice(text, font)) return *choice;
  const Warning fault = not_a_choice(text, font);
  throw OptionError(fault, fault.advice);
}

std::string name_of_choice(const InstrumentChoice& choice, const SoundFont* font) {
  if (choice.patch.sample) return choice.patch.sample->name;
  const bool is_drums = choice.instrument == Instrument::drums;
  const Preset* const preset = font == nullptr ? nullptr : preset_for(*font, choice);
  if (preset == nullptr || (is_drums && preset->program == 1))
    return std::string(is_drums ? kit_name(preset == nullptr ? choice.patch.kit : 1)
                                : instrument_name(choice.instrument));
  const bool is_unique =
      !sample_named(preset->name) && find_choice(preset->name, font) == choice_of(*preset);
  return is_unique ? preset->name : number_of_preset(*preset);
}

std::string number_of_preset(const Preset& preset) {
  if (preset.bank == 0) return std::to_string(preset.program);
  return formatted("{}-{}", preset.bank, preset.program);
}

std::string list_presets(const SoundFont& font) {
  std::string instruments;
  std::string kits;
  for (const Preset& preset : font.presets()) {
    (preset.bank == Preset::kit_bank ? kits : instruments) +=
        formatted("{:>7}  {}\n", number_of_preset(preset), preset.name);
  }
  if (!instruments.empty())
    instruments = "Instruments, by program from 1, or by bank and program:\n" + instruments;
  if (!kits.empty()) kits = "Drum kits, by bank and program:\n" + kits;
  return instruments + (instruments.empty() || kits.empty() ? "" : "\n") + kits;
}

std::optional<SampleName> sample_named(std::string_view text) {
  constexpr std::string_view marks = " \t\"',;";
  text = trim(text);
  const std::size_t end = end_of_path(text);
  if (end == 0) return std::nullopt;
  std::string_view path = text.substr(0, end);
  std::string_view pitch = text.substr(end);
  take_run(path, "\"'");
  take_run(pitch, marks);

  SampleName name{formatted("{}{}{}", path, pitch.empty() ? "" : " ", pitch), std::string(path),
                  root_key_in(pitch), is_one_of(pitch, "drum drums")};
  if (!name.root_key && !name.is_drum) name.wrong_pitch = pitch;
  return name;
}

std::optional<std::filesystem::path> sample_path_in(std::string_view text) {
  const std::optional<SampleName> name = sample_named(text);
  return name ? std::optional<std::filesystem::path>(name->path) : std::nullopt;
}

}  // namespace beatsynth

// A part's settings as text.
#include <array>
#include <cmath>

#include "base/format.hpp"
#include "formats/names/choices.hpp"
#include "formats/names/parts.hpp"
#include "formats/text/amounts.hpp"
#include "formats/text/suggestions.hpp"
#include "formats/text/words.hpp"
#include "music/notes.hpp"

namespace beatsynth {
namespace {

constexpr std::array<std::string_view, 4> setting_keys{"gain", "pan", "instrument", "room"};

// A comma separates settings only if a key follows, so it may also mark decimals.
std::vector<std::string> split_settings(std::string_view text) {
  std::vector<std::string> settings;
  for (const std::string_view piece : split(text, ',')) {
    if (!settings.empty() && !piece.empty() && is_digit(piece.front()) && !has_text(piece, "=")) {
      settings.back().append(",").append(piece);
    } else {
      settings.emplace_back(piece);
    }
  }
  return settings;
}

void read_setting(std::string_view key, const std::string& value, PartSettings& settings) {
  const auto required = [&](std::optional<double> number, std::string_view form) {
    if (!number) throw OptionError(formatted("{} takes {}, not {}", key, form, quote(value)));
    return number;
  };
  if (key == "gain") {
    settings.gain_db = required(parse_decibels(value), "decibels such as -6dB");
  } else if (key == "room") {
    settings.room = required(parse_amount(value), "a factor such as 0.5");
  } else if (key == "pan") {
    settings.pan = find_pan(value);
    if (!settings.pan) throw OptionError(not_a_pan(value));
  } else {
    throw OptionError(formatted("a part has the settings gain, pan, instrument and room, not {}{}",
                                quote(key), perhaps(word_meant(key, setting_keys))));
  }
}

}  // namespace

std::optional<double> find_pan(std::string_view text) {
  if (is_one_of(text, "left")) return -1;
  if (is_one_of(text, "centre center middle")) return 0;
  if (is_one_of(text, "right")) return 1;
  const auto pan = parse_quantity(text);
  return pan && std::abs(*pan) <= 1 ? std::optional(*pan + 0.0) : std::nullopt;
}

std::string_view pan_meant(std::string_view text) {
  static constexpr std::array<std::string_view, 5> places{"left", "right", "centre", "center",
                                                          "middle"};
  for (const std::string_view word : split(text, ' ')) {
    if (const std::string_view place = word_meant(word, places); !place.empty()) return place;
  }
  return {};
}

std::string not_a_pan(std::string_view text) {
  return formatted("{} is not a pan from -1, the left, to 1, the right{}", quote(text),
                   perhaps(pan_meant(text)));
}

PartSettings parse_part_settings(
    std::string_view text, const std::function<InstrumentChoice(std::string_view name)>& choose) {
  PartSettings settings;
  for (const std::string_view setting : split_settings(text)) {
    const std::size_t equals = setting.find('=');
    if (equals == std::string_view::npos)
      throw OptionError(formatted("{} is no setting such as gain=-6dB", quote(setting)));
    const std::string key = lowercase(trim(as_typed(setting.substr(0, equals))));
    const std::string_view written = trim(setting.substr(equals + 1));
    const std::string value(trim(as_typed(written)));
    if (key != "instrument") {
      read_setting(key, value, settings);
      continue;
    }
    // A file's name must stay as it is written.
    const std::string_view name = sample_named(written) ? written : value;
    InstrumentChoice choice = choose ? choose(name) : parse_choice(name, nullptr);
    settings.instrument = choice.instrument;
    settings.patch = std::move(choice.patch);
  }
  check_part_settings(settings);
  return settings;
}

}  // namespace beatsynth

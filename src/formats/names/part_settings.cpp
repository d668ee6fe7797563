// A part's settings as text.
#include <array>
#include <cmath>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/names/choices.hpp"
#include "formats/names/parts.hpp"
#include "formats/text/amounts.hpp"
#include "formats/text/suggestions.hpp"
#include "formats/text/words.hpp"
#include "music/notes.hpp"

namespace beatsynth {
namespace {

constexpr std::array<std::string_view, 7> setting_keys{"gain",    "pan",   "instrument", "room",
                                                       "cosines", "shape", "timbre"};

// A comma separates settings only if a key follows, so it may also mark decimals, or part the
// partials of a timbre.
std::vector<std::string> split_settings(std::string_view text) {
  std::vector<std::string> settings;
  for (const std::string_view piece : split(text, ',')) {
    if (!settings.empty() && has_digit(piece) && !is_letter(trim(piece).front()) &&
        !has_text(piece, "=")) {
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
  } else if (key == "cosines") {
    settings.cosines_per_note = parse_cosines(value);
  } else if (key == "shape") {
    settings.shape = parse_shape(value);
  } else {
    throw OptionError(formatted(
        "a part has the settings gain, pan, instrument, room, cosines, shape and timbre, not {}{}",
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

std::int64_t parse_cosines(std::string_view text) {
  if (is_one_of(text, "auto")) return 0;
  const double count = parse_count(text).value_or(0);
  if (count >= 1 && count <= limits::max_table_rows && count == std::floor(count))
    return std::llround(count);
  throw OptionError(formatted("{} is not auto, or a whole number of cosines from 1 to {}",
                              quote(text), limits::max_table_rows));
}

Shape parse_shape(std::string_view text) {
  for (std::size_t i = 0; i < shape_names.size(); ++i) {
    if (is_one_of(text, shape_names[i])) return static_cast<Shape>(i);
  }
  throw OptionError(formatted("{} is not one of the shapes beat, smooth, hold and pluck{}",
                              quote(text), perhaps(word_meant(text, shape_names))));
}

PartSettings parse_part_settings(
    std::string_view text, const std::function<InstrumentChoice(std::string_view name)>& choose,
    const std::function<Timbre(std::string_view name)>& choose_timbre) {
  PartSettings settings;
  for (const std::string_view setting : split_settings(text)) {
    const std::size_t equals = setting.find('=');
    if (equals == std::string_view::npos)
      throw OptionError(formatted("{} is no setting such as gain=-6dB", quote(setting)));
    const std::string key = lowercase(trim(as_typed(setting.substr(0, equals))));
    const std::string_view written = trim(setting.substr(equals + 1));
    const std::string value(trim(as_typed(written)));
    if (key == "timbre") {
      settings.timbre = choose_timbre ? choose_timbre(written) : parse_timbre(written);
      continue;
    }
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

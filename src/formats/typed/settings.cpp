#include "formats/typed/settings.hpp"

#include <algorithm>
#include <bit>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/names/parts.hpp"
#include "formats/sheet/signs.hpp"
#include "formats/text/amounts.hpp"
#include "formats/text/units.hpp"
#include "formats/text/words.hpp"
#include "music/pitch.hpp"

namespace beatsynth::typed {
namespace {

// "0.5", "1/2" or "50%".
std::optional<double> parse_share(std::string_view text) {
  const auto [number, unit] = split_unit(text);
  const std::optional<double> amount = parse_amount(number);
  if (!amount || (unit != Unit::none && unit != Unit::percent)) return std::nullopt;
  return *amount / (unit == Unit::percent ? 100 : 1);
}

std::optional<double> parse_factor(std::string_view text) {
  if (split_unit(text).unit != Unit::decibels) return parse_share(text);
  const std::optional<double> decibels = parse_decibels(text);
  return decibels ? std::optional(amplitude_of_db(*decibels)) : std::nullopt;
}

bool set_within(double& setting, std::optional<double> value, double low, double high) {
  if (!value || *value < low || *value > high) return false;
  setting = *value;
  return true;
}

std::string apply_style(std::string_view keyword, std::string_view value, PartBuilder& builder,
                        NoteStyle& style) {
  try {
    if (is_one_of(keyword, "cosines")) style.cosines_per_note = parse_cosines(value);
    if (is_one_of(keyword, "shape")) style.shape = parse_shape(value);
    if (is_one_of(keyword, "timbre")) style.timbre = builder.timbre_named(value);
    return {};
  } catch (const Error& error) {
    return error.what();
  }
}

}  // namespace

std::string apply_setting(std::string_view keyword, std::string_view value, PartBuilder& builder,
                          Settings& settings) {
  constexpr double least_swing = 0.1;
  Manner& manner = settings.manner;
  const auto unless = [&](bool is_set, const std::string& wanted) {
    return is_set ? "" : formatted("{} is not {}", quote(value), wanted);
  };

  if (is_one_of(keyword, "cosines shape timbre"))
    return apply_style(keyword, value, builder, manner.style);
  if (is_one_of(keyword, "gain")) {
    return unless(
        set_within(manner.gain, parse_factor(value), 0, amplitude_of_db(limits::max_part_gain_db)),
        formatted("a gain such as -6 dB or 0.5, of at most {:g} dB", limits::max_part_gain_db));
  }
  if (is_one_of(keyword, "transpose")) {
    return unless(set_within(settings.transposition, parse_half_steps(value), -limits::max_pitch,
                             limits::max_pitch),
                  formatted("a number of half steps, up to {:g} either way", limits::max_pitch));
  }
  if (is_one_of(keyword, "swing")) {
    return unless(set_within(manner.swing, parse_share(value), least_swing, 1 - least_swing),
                  "a share of a quarter from 10% to 90%, such as 2/3; 1/2 is straight");
  }
  if (is_one_of(keyword, "room")) {
    return unless(set_within(manner.room, parse_share(value), 0, limits::max_room_share),
                  formatted("a share of the room from 0 to {:g}", limits::max_room_share));
  }
  double cents = 0;
  const bool is_set = set_within(cents, parse_cents(value), 0, limits::max_vibrato_cents);
  if (is_set) manner.vibrato = cents / 100;
  return unless(is_set, formatted("a vibrato from 0 to {:g} cents", limits::max_vibrato_cents));
}

std::string apply_metre(std::string_view value, Metre& metre) {
  const std::size_t slash = value.find_first_not_of("0123456789+() ");
  const bool has_form = slash < value.size() && value[slash] == '/' &&
                        value.find_first_not_of("0123456789 ", slash + 1) >= value.size();
  const std::optional<Metre> read = has_form ? sheet::metre_in(value) : std::nullopt;
  if (read && std::max(read->beats, read->beat_type) <= limits::max_metre_number &&
      std::has_single_bit(static_cast<unsigned>(read->beat_type))) {
    metre = *read;
    return {};
  }
  return formatted(
      "{} is not a metre such as 3/4, with numbers up to {:g} of which the lower is a power of 2",
      quote(value), limits::max_metre_number);
}

}  // namespace beatsynth::typed

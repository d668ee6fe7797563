#include "formats/musicxml/players.hpp"

#include <algorithm>
#include <cmath>

#include "formats/sheet/part_names.hpp"
#include "formats/sheet/sounds.hpp"
#include "formats/text/words.hpp"
#include "music/pitch.hpp"

namespace beatsynth::musicxml {
namespace {

constexpr Instrument violin{41};
constexpr Instrument contrabass{44};
constexpr Instrument pizzicato{46};

// Returns whether the element has a sound's id that means something.
bool take_sound(const Element& instrument, Cast& cast) {
  const std::optional<sheet::StandardSound> sound =
      sheet::sound_with_id(instrument["instrument-sound"].text);
  if (!sound) return false;
  cast.player.instrument = sound->instrument;
  cast.is_percussion = sound->instrument == Instrument::drums || sound->drum;
  if (sound->drum) cast.drum = sound->drum;
  return true;
}

// A name alone does not make pitched notes a drum's.
void take_name(std::string_view name, bool has_singers, Cast& cast) {
  if (const auto instrument = sheet::instrument_of_part(name, has_singers))
    cast.player.instrument = *instrument == Instrument::drums ? Instrument::plain : *instrument;
  if (const auto drum = sheet::drum_of_part(name)) cast.drum = drum;
}

std::optional<double> number_between(std::string_view text, double low, double high) {
  const std::optional<double> number = parse_quantity(text);
  return number >= low && number <= high ? number : std::nullopt;
}

// 90 degrees is the right, and what lies behind sounds as its mirror image in front.
void take_pan(std::string_view text, sheet::Player& player) {
  if (const auto degrees = number_between(text, -180, 180))
    player.pan = std::copysign(90 - std::abs(90 - std::abs(*degrees)), *degrees) / 90 + 0.0;
}

}  // namespace

Players::Players(const Element& score_part, bool has_singers) {
  Cast of_part;
  take_name(score_part["part-name"].text, has_singers, of_part);
  casts_[""] = of_part;
  usual_ = score_part["score-instrument"].attribute("id");

  for (const Element& child : score_part.children) {
    if (child.name != "score-instrument") continue;
    const std::string& name = child["instrument-name"].text;
    Cast& cast = casts_[std::string(child.attribute("id"))] = of_part;
    take_name(name, has_singers, cast);
    // A name such as "Open Hi-Hat" says more than its sound's id.
    if (!take_sound(child, cast) || !has_text(name, " ")) continue;
    if (const auto drum = sheet::drum_of_part(name)) cast.drum = drum;
  }
  for (const Element& child : score_part.children) {
    if (child.name == "midi-instrument") take_midi(child);
  }
}

void Players::read_words(std::string_view text) {
  if (is_one_of(text, "pizz pizz. pizzicato arco")) is_plucked_ = !is_one_of(text, "arco");
}

void Players::change(const Element& sound) {
  if (const std::string_view plucks = sound.attribute("pizzicato"); !plucks.empty())
    is_plucked_ = plucks == "yes";
  take_pan(sound.attribute("pan"), cast_with(usual_).player);
  for (const Element& child : sound.children) {
    if (child.name == "midi-instrument") take_midi(child);
    if (child.name == "instrument-change") take_sound(child, cast_with(child.attribute("id")));
  }
}

Cast Players::cast_of(const Element& note, std::string_view id) const {
  auto found = casts_.find(id);
  if (found == casts_.end() || id.empty()) found = casts_.find(usual_);
  Cast cast = found->second;
  Instrument& instrument = cast.player.instrument;
  if ((is_plucked_ || note.attribute("pizzicato") == "yes") && instrument >= violin &&
      instrument <= contrabass)
    instrument = pizzicato;
  return cast;
}

// Its numbers count from 1. Some programs write 0 for what they do not know, also for the volume.
void Players::take_midi(const Element& midi) {
  Cast& cast = cast_with(midi.attribute("id"));
  sheet::Player& player = cast.player;
  const auto program = number_between(midi["midi-program"].text, 1, program_count);
  // Some programs number the channels straight through, whatever the instruments.
  const bool is_pitched = cast.is_pitched() || program > 1;
  const bool is_drums = parse_number(midi["midi-channel"].text) == drum_channel &&
                        (midi["midi-unpitched"] || !is_pitched);
  // The first program is also the standard kit.
  if (program && (is_pitched || !cast.is_percussion))
    player.instrument = Instrument{static_cast<std::uint8_t>(*program)};
  if (const auto key = number_between(midi["midi-unpitched"].text, 2, highest_midi_key + 1))
    cast.drum = static_cast<int>(*key) - 1;
  if (is_drums) player.instrument = Instrument::drums;
  if (const auto percent = number_between(midi["volume"].text, 1, 100))
    cast.player.volume = sheet::volume_factor(*percent / 100 * full_velocity);
  take_pan(midi["pan"].text, player);
}

// An unknown id stands for the part's usual instrument.
Cast& Players::cast_with(std::string_view id) {
  const auto found = casts_.find(id);
  return found == casts_.end() || id.empty() ? casts_[usual_] : found->second;
}

}  // namespace beatsynth::musicxml

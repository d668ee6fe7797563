// The instruments of one part, as the list of parts and later changes describe them.
#include "formats/musicxml/part.hpp"

#include <algorithm>
#include <cmath>

#include "formats/text/words.hpp"
#include "music/pitch.hpp"

namespace beatsynth::musicxml {
namespace {

constexpr Instrument violin{41};
constexpr Instrument contrabass{44};
constexpr Instrument pizzicato{46};

// Reads a sound's id, such as "wind.flutes.flute.alto", whose last words are the most exact.
std::optional<Instrument> instrument_with_sound(std::string_view sound) {
  const std::vector<std::string_view> words = split(sound, '.');
  if (words.front() == "voice") return sheet::choir;
  if (words.front() == "drum" && words.back() != "timpani") return Instrument::drums;
  for (std::size_t at = 1; at < words.size(); ++at) {
    if (is_one_of(words[at], "flutes reed group")) continue;
    if (at + 1 < words.size()) {
      const std::string kind = std::string(words[at + 1]).append(" ").append(words[at]);
      if (const auto found = find_instrument(kind)) return found;
    }
    if (const auto found = find_instrument(words[at])) return found;
  }
  return std::nullopt;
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
  const std::string& part_name = score_part["part-name"].text;
  Cast of_part{.drum = sheet::drum_of_part(part_name)};
  of_part.player.instrument =
      sheet::instrument_of_part(part_name, has_singers).value_or(Instrument::plain);
  casts_[""] = of_part;
  usual_ = score_part["score-instrument"].attribute("id");

  for (const Element& child : score_part.children) {
    if (child.name != "score-instrument") continue;
    const std::string& name = child["instrument-name"].text;
    auto instrument = instrument_with_sound(child["instrument-sound"].text);
    if (!instrument) instrument = sheet::instrument_of_part(name, has_singers);
    Cast& cast = casts_[std::string(child.attribute("id"))] = of_part;
    if (instrument) cast.player.instrument = *instrument;
    if (const auto drum = sheet::drum_of_part(name)) cast.drum = drum;
  }
  // A name alone does not make pitched notes a drum's.
  for (auto& [id, cast] : casts_) {
    Instrument& instrument = cast.player.instrument;
    if (instrument == Instrument::drums) instrument = Instrument::plain;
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
    if (child.name != "instrument-change") continue;
    if (const auto instrument = instrument_with_sound(child["instrument-sound"].text))
      cast_with(child.attribute("id")).player.instrument = *instrument;
  }
}

Cast Players::cast_of(const Element& note) const {
  auto found = casts_.find(note["instrument"].attribute("id"));
  if (found == casts_.end() || !note["instrument"]) found = casts_.find(usual_);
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
  const bool is_pitched = player.instrument != Instrument::plain || program > 1;
  const bool is_drums = parse_number(midi["midi-channel"].text) == drum_channel &&
                        (midi["midi-unpitched"] || !is_pitched);
  if (program) player.instrument = Instrument{static_cast<std::uint8_t>(*program)};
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

// The %% directives and I: fields that change what is heard.
#include "formats/abc/music.hpp"

#include <span>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/names/instruments.hpp"
#include "formats/text/words.hpp"
#include "music/pitch.hpp"

namespace beatsynth::abc {
namespace {

int whole_in(std::string_view word, std::string_view what, int low, int high) {
  if (const auto number = parse_whole(word, low, high)) return static_cast<int>(*number);
  throw Mistake(formatted("{} is not {}, from {} to {}", quote(word), what, low, high));
}

Instrument program_in(std::string_view word, int first) {
  const int number = whole_in(word, "a program", first, first + program_count - 1);
  return Instrument{static_cast<std::uint8_t>(number - first + 1)};
}

void set_controller(std::string_view number, std::string_view word, sheet::Player& player) {
  const int value = whole_in(word, "a controller's value", 0, 127);
  if (parse_number(number) == volume_controller) player.volume = sheet::volume_factor(value);
  if (parse_number(number) == pan_controller) player.pan = pan_of_controller(value);
}

void map_drum(std::string_view note, int drum, Style& style) {
  const std::optional<Pitch> pitch = take_pitch(note);
  const double key = pitch ? pitch->white_key + pitch->accidental.value_or(0) : -1;
  if (key >= 0 && key < highest_midi_key)
    style.drums[static_cast<int>(key)] = static_cast<std::uint8_t>(drum);
}

// abc2midi counts programs from 0, and the standard's "voice" from 1.
void follow_midi(std::string_view command, std::span<const std::string> values, Style& style,
                 Context& context) {
  const auto value = [&](std::size_t at) {
    return at < values.size() ? std::string_view(values[at]) : "";
  };
  const auto set_program = [&](Instrument instrument) {
    style.player.instrument = instrument;
    style.program_line = context.line;
  };
  constexpr auto most_steps = static_cast<int>(limits::max_pitch);
  if (command == "program" && parse_number(value(1))) {
    context.programs[whole_in(value(0), "a channel", 1, 16)] = {program_in(value(1), 0),
                                                                context.line};
  } else if (command == "program") {
    set_program(program_in(value(0), 0));
  } else if (command == "voice") {
    for (std::string_view word : values) {
      if (take_prefix(word, "instrument=")) set_program(program_in(word, 1));
      if (word == "mute") style.is_muted = true;
    }
  } else if (command == "channel") {
    style.channel = whole_in(value(0), "a channel", 1, 16);
  } else if (command == "transpose" || command == "rtranspose") {
    if (command == "transpose") style.midi_transposition = 0;
    style.midi_transposition += whole_in(value(0), "a transposition", -most_steps, most_steps);
  } else if (command == "control" && parse_number(value(0))) {
    set_controller(value(0), value(1), style.player);
  } else if (command == "drummap") {
    map_drum(value(0), whole_in(value(1), "a drum's key", 0, 127), style);
  } else if (command == "drumon" || command == "droneon") {
    context.sheet.omissions.add(sheet::Omission::accompaniment);
  }
}

}  // namespace

std::optional<std::string> voice_named_in(const std::vector<std::string>& words) {
  const bool names_one = words.size() > 2 && words[0] == "MIDI" && words[1] == "voice" &&
                         !has_text(words[2], "=") && words[2] != "mute";
  return names_one ? std::optional(words[2]) : std::nullopt;
}

std::optional<Reach> reach_set_by(const std::vector<std::string>& words) {
  if (words.size() != 2) return std::nullopt;
  const std::string& word = words[1];
  if (words[0] == "MIDI" && is_one_of(word, "nobarlines barlines"))
    return word == "barlines" ? Reach::all_octaves : Reach::nothing;
  if (words[0] != "propagate-accidentals") return std::nullopt;
  if (word == "not") return Reach::nothing;
  if (word == "octave") return Reach::same_octave;
  if (word == "pitch") return Reach::all_octaves;
  throw Mistake(formatted("{} is none of not, octave and pitch", quote(word)));
}

void follow_directive(const std::vector<std::string>& words, Style& style, Context& context) {
  if (words.size() == 1 && words[0].starts_with("octave=")) style.clef.take(words[0]);
  if (words.size() < 2) return;
  if (is_one_of(words[0], "midi")) {
    follow_midi(lowercase(words[1]), std::span(words).subspan(2), style, context);
  } else if (words[0] == "percmap" && words.size() > 2) {
    const std::optional<int> named = find_drum(words[2]);
    if (named || has_digit(words[2].substr(0, 1)))
      map_drum(words[1], named ? *named : whole_in(words[2], "a drum's key", 0, 127), style);
  } else if (words[0] == "abc-include") {
    context.sheet.omissions.add(sheet::Omission::included_file);
  }
}

}  // namespace beatsynth::abc

// abc2midi's directives for the accompaniment.
#include "formats/abc/music.hpp"

#include <span>
#include <utility>

#include "base/limits.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::abc {
namespace {

constexpr int most_octaves = 2;

// "chordprog 24 octave=1"
bool set_program(std::span<const std::string> values, sheet::Comping::Hand& hand) {
  const auto program = parse_whole(values.front(), 0, program_count - 1);
  if (program) hand.instrument = Instrument{static_cast<std::uint8_t>(*program + 1)};
  for (std::string_view word : values) {
    if (!take_prefix(word, "octave=")) continue;
    const auto octaves = parse_whole(word, -most_octaves, most_octaves);
    if (!octaves) return false;
    hand.octaves = static_cast<int>(*octaves);
  }
  return program.has_value();
}

// "chordname m7 0 3 7 10"
bool define_kind(std::span<const std::string> values, Context& context) {
  sheet::Intervals tones;
  for (const std::string& word : values.subspan(1)) {
    const auto half_steps = parse_whole(word, -4 * 12, 4 * 12);
    if (!half_steps) return false;
    tones.add_interval(static_cast<int>(*half_steps + 4 * 12) % sheet::Intervals::span);
  }
  std::erase_if(context.chord_kinds,
                [&](const auto& kind) { return kind.first == values.front(); });
  if (tones.empty() || context.chord_kinds.size() == limits::max_chord_kinds) return false;
  context.chord_kinds.emplace_back(values.front(), tones);
  return true;
}

bool change_comping(std::string_view command, std::span<const std::string> values,
                    sheet::Comping& comping) {
  sheet::Comping::Hand& hand = command.starts_with("bass") ? comping.bass : comping.chords;
  if (command.ends_with("prog")) return set_program(values, hand);
  if (command == "gchord") {
    comping.strokes = sheet::read_strokes(join({values.begin(), values.end()}, ""));
    return comping.strokes.has_value();
  }
  const bool is_length = command == "gchordbars";
  const auto number = is_length ? parse_whole(values.front(), 1, limits::max_gchord_bars)
                                : parse_whole(values.front(), 0, 127);
  if (number && is_length) comping.bars = static_cast<int>(*number);
  if (number && !is_length) hand.velocity = static_cast<double>(*number);
  return number.has_value();
}

}  // namespace

bool is_about_chords(const std::vector<std::string>& words) {
  return words.size() > 1 && is_one_of(words[0], "midi") &&
         is_one_of(words[1],
                   "gchord gchordon gchordoff gchordbars chordprog bassprog chordvol bassvol "
                   "chordname");
}

bool follow_chord_directive(const std::vector<std::string>& words, Style& style, Context& context) {
  const std::string command = lowercase(words[1]);
  const std::span<const std::string> values = std::span(words).subspan(2);
  if (command == "gchordon" || command == "gchordoff") {
    style.plays_chords = command == "gchordon";
    return true;
  }
  if (values.empty()) return false;
  if (command == "chordname") return define_kind(values, context);
  sheet::Comping comping = style.comping ? *style.comping : sheet::Comping{};
  if (!change_comping(command, values, comping)) return false;
  style.comping = std::make_shared<const sheet::Comping>(std::move(comping));
  return true;
}

void forget_chord_pattern(Style& style) {
  if (!style.comping || !style.comping->strokes) return;
  sheet::Comping comping = *style.comping;
  comping.strokes.reset();
  style.comping = std::make_shared<const sheet::Comping>(std::move(comping));
}

}  // namespace beatsynth::abc

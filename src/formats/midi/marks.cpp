#include "formats/midi/marks.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "base/bytes.hpp"
#include "base/text.hpp"

namespace beatsynth::midi {
namespace {

using Kind = Mark::Kind;

// The channel and the key follow.
constexpr std::string_view own_tie_start =
    "\x7D"
    "beatsynth:tie";

struct Convention {
  Kind start;
  Kind end;
  /// The start has other uses too, and marks a loop only if it stands at one time.
  bool must_be_single = false;
};

// The first convention whose start a file has counts. Controller 111 ends the loop of 110, and
// starts one where that is missing. In Apogee's EMIDI, both only choose the tracks for a sound
// card.
constexpr std::array<Convention, 5> conventions{{
    {Kind::loop_start, Kind::loop_end},
    {Kind::open_bracket, Kind::close_bracket, true},
    {Kind::controller_116, Kind::controller_117},
    {Kind::controller_110, Kind::controller_111, true},
    {Kind::controller_111, Kind::loop_end},
}};

std::optional<double> first_mark(std::span<const Mark> marks, Kind kind, double after_s = -1) {
  std::optional<double> found_s;
  for (const Mark& mark : marks) {
    if (mark.kind == kind && mark.time > after_s)
      found_s = std::min(mark.time, found_s.value_or(HUGE_VAL));
  }
  return found_s;
}

std::optional<TimeRange> range_of_marks(std::span<const Mark> marks, double length_s) {
  for (const auto [start, end, must_be_single] : conventions) {
    const std::optional<double> start_s = first_mark(marks, start);
    if (!start_s || (must_be_single && first_mark(marks, start, *start_s))) continue;
    const double named_end_s = first_mark(marks, Kind::loop_end, *start_s).value_or(length_s);
    return TimeRange{*start_s, first_mark(marks, end, *start_s).value_or(named_end_s)};
  }
  for (const Kind end : {Kind::loop_end, Kind::controller_117}) {
    if (first_mark(marks, end)) return TimeRange{0, first_mark(marks, end, 0).value_or(length_s)};
  }
  return std::nullopt;
}

}  // namespace

std::optional<Mark::Kind> mark_named(std::string_view text) {
  constexpr std::size_t longest_name = 16;
  if (text.size() > longest_name) return std::nullopt;
  std::string letters = lowercase(text);
  std::erase_if(letters, [](char c) { return c == ' ' || c == '_' || c == '-' || c == '\0'; });
  if (letters == "loopstart") return Kind::loop_start;
  if (letters == "loopend") return Kind::loop_end;
  if (letters == "[") return Kind::open_bracket;
  if (letters == "]") return Kind::close_bracket;
  return std::nullopt;
}

std::optional<Mark::Kind> mark_of(Controller controller) {
  if (controller == Controller::hmi_loop_start) return Kind::controller_110;
  if (controller == Controller::rpg_loop_start) return Kind::controller_111;
  if (controller == Controller::xmidi_loop_start) return Kind::controller_116;
  if (controller == Controller::xmidi_loop_end) return Kind::controller_117;
  return std::nullopt;
}

std::optional<TimeRange> marked_loop(std::span<const Mark> marks, double length_s) {
  const std::optional<TimeRange> loop = range_of_marks(marks, length_s);
  return loop && loop->start_s < loop->end_s ? loop : std::nullopt;
}

std::string own_tie_event(const SeamTie& tie) {
  return std::string(own_tie_start) + static_cast<char>(tie.channel) + static_cast<char>(tie.key);
}

std::optional<SeamTie> own_tie_in(std::string_view event, std::uint32_t track) {
  if (!take_prefix(event, own_tie_start) || event.size() != 2) return std::nullopt;
  return SeamTie{track, byte_at(event, 0), byte_at(event, 1)};
}

}  // namespace beatsynth::midi

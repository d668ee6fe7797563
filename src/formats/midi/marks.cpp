#include "formats/midi/marks.hpp"

#include <algorithm>
#include <cmath>

#include "formats/text/words.hpp"

namespace beatsynth::midi {

std::optional<Mark::Kind> mark_named(std::string_view text) {
  constexpr std::size_t longest_name = 16;
  if (text.size() > longest_name) return std::nullopt;
  std::string letters = lowercase(text);
  std::erase_if(letters, [](char c) { return c == ' ' || c == '_' || c == '-' || c == '\0'; });
  if (letters == "loopstart") return Mark::Kind::loop_start;
  if (letters == "loopend") return Mark::Kind::loop_end;
  return std::nullopt;
}

std::optional<TimeRange> marked_loop(std::span<const Mark> marks, double length_s) {
  if (marks.empty()) return std::nullopt;
  const auto first = [&](Mark::Kind kind, double after_s) {
    std::optional<double> found_s;
    for (const Mark& mark : marks) {
      if (mark.kind == kind && mark.time > after_s)
        found_s = std::min(mark.time, found_s.value_or(HUGE_VAL));
    }
    return found_s;
  };
  const double start_s =
      first(Mark::Kind::loop_start, -1).value_or(first(Mark::Kind::controller, -1).value_or(0));
  const double end_s = first(Mark::Kind::loop_end, start_s).value_or(length_s);
  return start_s < end_s ? std::optional(TimeRange{start_s, end_s}) : std::nullopt;
}

}  // namespace beatsynth::midi

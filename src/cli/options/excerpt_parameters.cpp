#include "cli/options/excerpt_parameters.hpp"

#include <cmath>

#include "base/format.hpp"
#include "cli/terminal/console.hpp"
#include "music/excerpt.hpp"

namespace beatsynth::cli {
namespace {

constexpr double long_silence_s = 2;
// A mark this near to an end of the piece changes nothing that one would hear.
constexpr double same_place_s = 0.05;

}  // namespace

void ExcerptParameters::check() const {
  refuse_together(marked_loop, from_s);
  refuse_together(marked_loop, to_s);
  if (to_s.given() && to_s.value() <= from_s.value_or(0))
    throw OptionError(
        formatted("{} must lie after {}", to_s.name(), from_s.given() ? from_s.name() : "0"));
}

void ExcerptParameters::cut(Music& music) const {
  const std::string& name = music.name;
  const Score& score = music.listed.score;
  std::optional<TimeRange> kept;
  if (marked_loop.given()) {
    kept = music.marked_loop;
    if (!kept) throw Error(name + ": it marks no loop by loopStart, loopEnd or controller 111");
  } else if (from_s.given() || to_s.given()) {
    kept = {from_s.value_or(0), to_s.value_or(score.length_s)};
    if (kept->start_s >= score.length_s)
      throw Error(formatted("{}: it ends at {:g} s, so {} must lie before that", name,
                            score.length_s, from_s.name()));
    if (kept->end_s > score.length_s + same_place_s) {
      print_warning(formatted("{}: it ends at {:g} s, before {}, and so does the stretch", name,
                              score.length_s, to_s.name()));
      kept->end_s = score.length_s;
    }
  }
  if (kept) {
    music.change([&](auto& piece) { keep_range(piece, *kept); });
    if (score.notes.empty())
      throw Error(
          formatted("{}: there is no note from {:g} to {:g} s", name, kept->start_s, kept->end_s));
  }

  if (!trim.given()) return;
  const TimeRange sounding = sounding_range(score);
  if (sounding.end_s <= sounding.start_s)
    throw Error(formatted("{}: its notes have no length, so {} leaves nothing", name, trim.name()));
  music.change([&](auto& piece) { reframe(piece, sounding); });
}

void ExcerptParameters::hint(const Music& music, const std::string& name) const {
  if (from_s.given() || to_s.given() || trim.given() || marked_loop.given()) return;
  const Score& score = music.listed.score;
  if (const auto& loop = music.marked_loop;
      loop && !once.given() &&
      loop->start_s + std::abs(score.length_s - loop->end_s) > same_place_s) {
    return print_message(formatted("{} marks a loop from {:g} to {:g} s; {} plays that", name,
                                   loop->start_s, loop->end_s, marked_loop.name()));
  }
  const TimeRange sounding = sounding_range(score);
  const double closing_s = score.length_s - sounding.end_s;
  if (sounding.start_s + (music.is_text ? 0 : closing_s) > long_silence_s) {
    print_message(formatted("{} has {:.1f} s of silence at its ends; {} cuts that", name,
                            sounding.start_s + closing_s, trim.name()));
  }
}

}  // namespace beatsynth::cli

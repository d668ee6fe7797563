// A list's gain from MIDI is (velocity * volume * expression / 127^3)^2, but only the velocity
// should change an instrument's tone. The three are whole numbers, so a part's gains show them.
#include "formats/note_list/note_list.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>
#include <utility>

namespace beatsynth {
namespace {

constexpr int top_value = 127;
/// A level is a volume times an expression. A channel starts with the usual one.
constexpr int full_level = top_value * top_value;
constexpr int usual_level = 100 * top_value;
constexpr int most_levels = 16;

// The product of the three, or 0 if the gain is no such number to twelve digits.
int product_of(const PlayedNote& played) {
  constexpr double tolerance = 1e-6;
  const double product = std::sqrt(played.note.gain) * top_value * full_level;
  const bool is_whole = std::abs(product - std::round(product)) < tolerance;
  return is_whole && played.note.gain <= 1 ? static_cast<int>(std::lround(product)) : 0;
}

bool fits_level(int product, int level) {
  return product > 0 && product % level == 0 && product / level <= top_value;
}

// The level that fits the most notes. Of equals it takes the likeliest, and then the highest.
int commonest_level(const std::map<int, int>& counts_by_product) {
  std::map<int, int> votes{{full_level, 0}};
  for (const auto& [product, count] : counts_by_product) {
    for (int velocity = 1; velocity <= top_value; ++velocity) {
      if (product % velocity == 0 && product / velocity <= full_level)
        votes[product / velocity] += count;
    }
  }
  const auto rank = [](const std::pair<const int, int>& vote) {
    const int level = vote.first;
    return std::tuple(vote.second, level == full_level, level == usual_level,
                      level % top_value == 0, level);
  };
  return std::ranges::max_element(votes, {}, rank)->first;
}

// Moves the notes that fit the level into a part of their own, which has it as its loudness.
Part take_level(Part& part, int level) {
  const double loudness = std::pow(static_cast<double>(level) / full_level, 2);
  std::vector<PlayedNote> notes = std::exchange(part.notes, {});
  Part taken = part;
  taken.loudness = Curve(loudness);
  for (PlayedNote& played : notes) {
    const bool fits = fits_level(product_of(played), level);
    if (fits) played.note.gain /= loudness;
    (fits ? taken : part).notes.push_back(std::move(played));
  }
  return taken;
}

}  // namespace

void separate_volumes(Piece& piece) {
  for (Part& part : std::exchange(piece.parts, {})) {
    std::map<int, int> counts;
    if (part.instrument != Instrument::plain) {
      for (const PlayedNote& played : part.notes) ++counts[product_of(played)];
      counts.erase(0);
    }
    for (int round = 0; round < most_levels && !counts.empty(); ++round) {
      const int level = commonest_level(counts);
      const auto fits = [&](const auto& entry) { return fits_level(entry.first, level); };
      if (std::erase_if(counts, fits) == 0 || (level == full_level && counts.empty())) break;
      piece.parts.push_back(take_level(part, level));
    }
    if (!part.notes.empty()) piece.parts.push_back(std::move(part));
  }
}

}  // namespace beatsynth

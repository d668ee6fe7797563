// Whether a score writes a key as a sharp or as a flat.
#include "beatsynth/piece.hpp"

#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/numbers.hpp"

namespace beatsynth {
namespace {

int step_of(int key) { return static_cast<int>(floor_modulo(key, 12)); }

}  // namespace

void Spelling::add_name(int key, int sharps) {
  require_between("the number of sharps", sharps, -most_sharps, most_sharps);
  ++counts_[step_of(key)][sharps + most_sharps];
  leaning_ += sharps;
}

void Spelling::add_signature(int sharps) {
  require_between("a key signature's sharps", sharps, -7 * most_sharps, 7 * most_sharps);
  // A scale is seven successive fifths, counted here from C. The naturals start at F, which is -1,
  // and every seven fifths add a sharp.
  constexpr int fifth = 7;
  for (int fifths = sharps - 1; fifths < sharps + 6; ++fifths)
    add_name(fifth * fifths, (fifths + 1 + 2 * fifth) / fifth - 2);
}

void Spelling::transpose(double half_steps) {
  if (std::lround(half_steps) % 12 != 0) counts_ = {};
}

std::string Spelling::name_of(int key) const {
  constexpr std::string_view letters = "C_D_EF_G_A_B";
  constexpr std::array<int, 12> customary{0, 1, 0, -1, 0, 0, 1, 0, -1, 0, -1, 0};
  constexpr std::array signs{"♭♭", "♭", "", "♯", "♯♯"};
  int sharps = customary[step_of(key)];
  if (sharps != 0 && leaning_ != 0) sharps = leaning_ > 0 ? 1 : -1;
  const auto& counts = counts_[step_of(key)];
  if (const auto* const most = std::max_element(counts.data(), counts.data() + counts.size());
      *most > 0)
    sharps = static_cast<int>(most - counts.data()) - most_sharps;

  const int natural = key - sharps;
  return formatted("{}{}{}", letters[step_of(natural)], signs[sharps + most_sharps],
                   (natural - step_of(natural)) / 12 - 1);
}

}  // namespace beatsynth

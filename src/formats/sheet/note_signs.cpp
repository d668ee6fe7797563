#include "formats/sheet/note_signs.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "base/text.hpp"
#include "music/pitch.hpp"

namespace beatsynth::sheet {
namespace {

constexpr std::uint32_t attack_bits = 2 * NoteSigns::bit(Articulation::ends_glissando) - 1;
constexpr std::uint32_t single_note_bits =
    NoteSigns::bit(Articulation::ends_glissando) | NoteSigns::bit(Articulation::glissando) |
    NoteSigns::bit(Articulation::portamento) | NoteSigns::bit(Articulation::let_ring);

template <class Sign>
struct SignNames {
  std::string_view names;
  Sign sign;
};

// A name may stand for two articulations.
constexpr std::array<SignNames<Articulation>, 15> articulation_names{{
    {"accent emphasis > strong-accent marcato ^", Articulation::accent},
    {"tenuto stress soft-accent", Articulation::stress},
    {"unstress", Articulation::unstress},
    {"arpeggio arpeggiate", Articulation::arpeggio_up},
    {"scoop", Articulation::scoop},
    {"plop", Articulation::plop},
    {"glissando) ~) -)", Articulation::ends_glissando},
    {"staccato", Articulation::staccato},
    {"staccatissimo spiccato wedge", Articulation::staccatissimo},
    {"detached-legato strong-accent marcato ^", Articulation::portato},
    {"breath breath-mark", Articulation::breath},
    {"doit", Articulation::doit},
    {"falloff", Articulation::falloff},
    {"glissando( ~(", Articulation::glissando},
    {"-(", Articulation::portamento},
}};

constexpr std::array<SignNames<Ornament>, 10> ornament_names{{
    {"trill trill-mark shake", Ornament::trill},
    {"mordent lowermordent", Ornament::mordent},
    {"inverted-mordent uppermordent pralltriller", Ornament::inverted_mordent},
    {"turn vertical-turn haydn invertedturnx", Ornament::turn},
    {"inverted-turn inverted-vertical-turn invertedturn turnx", Ornament::inverted_turn},
    {"delayed-turn", Ornament::delayed_turn},
    {"delayed-inverted-turn", Ornament::delayed_inverted_turn},
    {"schleifer", Ornament::schleifer},
    {"roll", Ornament::roll},
    {"tremolo", Ornament::tremolo},
}};

}  // namespace

// The accent and the three lengths are those of MuseScore.
double NoteSigns::velocity_factor() const {
  if (has(Articulation::accent)) return 1.2;
  if (has(Articulation::unstress)) return 0.85;
  return has(Articulation::stress) ? 1.08 : 1;
}

double NoteSigns::sounding_share() const {
  if (has(Articulation::staccatissimo)) return 0.33;
  const bool is_staccato = has(Articulation::staccato);
  if (is_staccato && !has(Articulation::stress)) return 0.5;
  return is_staccato || has(Articulation::portato) ? 0.67 : 1;
}

bool NoteSigns::add(std::string_view name) {
  bool is_known = false;
  for (const auto& [names, sign] : articulation_names) {
    if (!is_one_of(name, names)) continue;
    add(sign);
    is_known = true;
  }
  for (const auto& [names, sign] : ornament_names) {
    if (!is_one_of(name, names)) continue;
    ornament = sign;
    is_known = true;
  }
  return is_known;
}

void NoteSigns::share(const NoteSigns& other) {
  const std::uint32_t arpeggios = bit(Articulation::arpeggio_up) | bit(Articulation::arpeggio_down);
  if ((articulations & arpeggios) == 0) arpeggio = other.arpeggio;
  articulations |= other.articulations & ~single_note_bits;
  if (other.has_tremolo()) adorn_like(other);
}

void NoteSigns::end_like(const NoteSigns& other) {
  const std::uint32_t kept =
      attack_bits | bit(Articulation::glissando) | bit(Articulation::portamento);
  articulations = (articulations & kept) | (other.articulations & ~attack_bits);
}

void NoteSigns::adorn_like(const NoteSigns& other) {
  ornament = other.ornament;
  above = other.above;
  below = other.below;
  third_below = other.third_below;
  stroke = other.stroke;
}

void NoteSigns::set_neighbours(double up, double down, double twice_down, bool avoids_leaps) {
  const auto within_reach = [widest = avoids_leaps ? 2.0 : 3.0](double half_steps) {
    return static_cast<float>(half_steps <= 0 ? 1 : std::min(half_steps, widest));
  };
  above = within_reach(up);
  below = within_reach(-down);
  third_below = below + within_reach(down - twice_down);
}

int white_key_beside(int white_key, int steps) {
  const int direction = steps > 0 ? 1 : -1;
  for (; steps != 0; steps -= direction) {
    const int lower = pitch_class(direction > 0 ? white_key : white_key - 1);
    const bool is_half_step = lower == 4 || lower == 11;
    white_key += direction * (is_half_step ? 1 : 2);
  }
  return white_key;
}

std::optional<double> alteration_named(std::string_view name) {
  if (is_one_of(name, "sharp natural-sharp # ♯")) return 1;
  if (is_one_of(name, "flat natural-flat ♭") || name == "b") return -1;
  if (is_one_of(name, "natural = ♮")) return 0;
  if (is_one_of(name, "double-sharp sharp-sharp")) return 2;
  if (name == "flat-flat") return -2;
  return std::nullopt;
}

double tremolo_stroke(double written_length, int beams) {
  const double flags = std::max(0.0, -std::floor(std::log2(written_length)));
  return std::exp2(-(beams + flags));
}

}  // namespace beatsynth::sheet

#include "formats/musicxml/harmonics.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>
#include <tuple>

#include "formats/sheet/page.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::musicxml {
namespace {

using Role = Harmonic::Role;

constexpr int highest_partial = 8;
/// No instrument plays more notes at once. The bound keeps the search for pairs short.
constexpr std::size_t most_strings = 32;

// The lowest partial with a node so many half steps above the string's pitch, or 0. Partial n has
// its nodes at k/n of the string, and the sixth's and the seventh's lie a third of a step off.
int partial_at(double half_steps) {
  constexpr double tolerance = 0.35;
  for (int n = 2; n <= highest_partial; ++n) {
    for (int k = 1; k < n; ++k) {
      if (std::abs(12 * std::log2(static_cast<double>(n) / k) - half_steps) < tolerance) return n;
    }
  }
  return 0;
}

// Rounded to a key, as the harmonic would be written.
double key_of_partial(double base, int partial) {
  return base + std::round(12 * std::log2(partial));
}

struct OpenStrings {
  /// General MIDI's programs.
  int first;
  int last;
  bool is_bowed;
  /// From the highest string, and then 0.
  std::array<int, 6> keys;
};

OpenStrings open_strings_of(Instrument instrument) {
  static constexpr std::array<OpenStrings, 8> tunings{{{25, 32, false, {64, 59, 55, 50, 45, 40}},
                                                       {33, 38, false, {43, 38, 33, 28}},
                                                       {41, 41, true, {76, 69, 62, 55}},
                                                       {42, 42, true, {69, 62, 55, 48}},
                                                       {43, 43, true, {57, 50, 43, 36}},
                                                       {44, 44, true, {43, 38, 33, 28}},
                                                       {49, 50, true, {}},
                                                       {111, 111, true, {76, 69, 62, 55}}}};
  const auto program = static_cast<int>(instrument);
  for (const OpenStrings& tuning : tunings) {
    if (program >= tuning.first && program <= tuning.last) return tuning;
  }
  return {};
}

// What is heard when an open string is touched at a key. Unless the fret or the string is given,
// the string is the one that gives the lowest partial there.
std::optional<double> natural_harmonic(double key, const Harmonic& mark, const OpenStrings& open) {
  if (const int partial = partial_at(mark.fret)) return key_of_partial(key - mark.fret, partial);
  std::optional<double> heard;
  int lowest = highest_partial + 1;
  for (int string = 1; string <= std::ssize(open.keys); ++string) {
    const int base = open.keys[string - 1];
    if (base == 0 || (mark.string != 0 && mark.string != string)) continue;
    const int partial = partial_at(key - base);
    if (partial == 0 || partial >= lowest) continue;
    lowest = partial;
    heard = key_of_partial(base, partial);
  }
  return heard;
}

struct Finger {
  sheet::WrittenNote* note = nullptr;
  Harmonic mark{};
  bool is_settled = false;
};

/// The notes that one player starts together on one staff, from the lowest.
class Grip {
 public:
  explicit Grip(std::span<Finger> fingers)
      : fingers_(fingers), open_(open_strings_of(fingers.front().note->player.instrument)) {
    for (const Finger& finger : fingers) {
      is_marked_ = is_marked_ || finger.mark.is_marked;
      has_sounding_ = has_sounding_ || finger.mark.role == Role::sounding;
    }
  }

  /// Gives the notes that are not heard the length 0. Returns the count of those that stay unclear.
  std::size_t settle() {
    // Elsewhere a diamond may be a shape note, or a key that is pressed silently.
    if (!is_marked_ && !open_.is_bowed) return 0;
    for (Finger& finger : fingers_) {
      if (finger.mark.role == Role::touching || finger.mark.role == Role::diamond) pair(finger);
    }
    std::size_t unclear = 0;
    for (Finger& finger : fingers_) unclear += finger.is_settled || settle_alone(finger) ? 0 : 1;
    return unclear;
  }

 private:
  // Finds the stopped note under a touched one. Often only one of the two is marked.
  void pair(Finger& touch) {
    if (fingers_.size() > most_strings) return;
    for (const Role role : {Role::base, Role::unknown}) {
      for (Finger& base : fingers_) {
        if (base.is_settled || base.mark.role != role) continue;
        const bool is_apart = (touch.mark.is_natural && !base.mark.is_marked) ||
                              base.note->length != touch.note->length;
        const int partial = partial_at(touch.note->key - base.note->key);
        if (partial == 0 || (role == Role::unknown && is_apart)) continue;
        base.note->starts_tie = base.note->starts_tie || touch.note->starts_tie;
        base.note->ends_tie = base.note->ends_tie || touch.note->ends_tie;
        base.note->key = key_of_partial(base.note->key, partial);
        if (has_sounding_) base.note->length = 0;
        touch.note->length = 0;
        base.is_settled = touch.is_settled = true;
        return;
      }
    }
  }

  // Returns whether its pitch is clear.
  bool settle_alone(Finger& finger) const {
    const Harmonic& mark = finger.mark;
    if (mark.role == Role::unknown || mark.role == Role::sounding) return true;
    if (has_sounding_) {
      finger.note->length = 0;
      return true;
    }
    double& key = finger.note->key;
    std::optional<double> heard;
    if (mark.role == Role::base) {
      const int partial = mark.is_natural ? partial_at(mark.fret) : 0;
      if (partial != 0) heard = key_of_partial(key, partial);
    } else if (mark.role == Role::touching || open_.is_bowed) {
      heard = natural_harmonic(key, mark, open_);
    }
    key = heard.value_or(key);
    // Guitar music also draws the pitch that is heard as a diamond.
    return heard || mark.role == Role::diamond;
  }

  std::span<Finger> fingers_;
  OpenStrings open_;
  bool is_marked_ = false;
  bool has_sounding_ = false;
};

void read_technique(const Element& technique, Harmonic& harmonic) {
  constexpr int highest_number = 99;
  if (technique.name == "string" || technique.name == "fret") {
    (technique.name == "string" ? harmonic.string : harmonic.fret) =
        static_cast<int>(parse_whole(technique.text, 0, highest_number).value_or(0));
  }
  if (technique.name != "harmonic") return;
  harmonic.is_marked = true;
  harmonic.is_natural = static_cast<bool>(technique["natural"]);
  if (technique["base-pitch"]) harmonic.role = Role::base;
  if (technique["touching-pitch"]) harmonic.role = Role::touching;
  if (technique["sounding-pitch"]) harmonic.role = Role::sounding;
}

}  // namespace

std::optional<Harmonic> read_harmonic(const Element& note) {
  Harmonic harmonic;
  if (note["notehead"].text == "diamond") harmonic.role = Role::diamond;
  for (const Element& notations : note.children) {
    if (notations.name != "notations") continue;
    for (const Element& technical : notations.children) {
      for (const Element& technique : technical.children) read_technique(technique, harmonic);
    }
  }
  if (!harmonic.is_marked && harmonic.role == Role::unknown) return std::nullopt;
  return harmonic;
}

void sound_harmonics(const std::vector<Harmonic>& harmonics, std::vector<sheet::WrittenNote>& notes,
                     sheet::Omissions& omissions) {
  if (harmonics.empty()) return;
  std::vector<Finger> fingers(notes.size());
  for (std::size_t i = 0; i < notes.size(); ++i) fingers[i].note = &notes[i];
  for (const Harmonic& harmonic : harmonics) fingers[harmonic.note].mark = harmonic;

  const auto grip_of = [](const Finger& finger) {
    return std::tuple(sheet::on_grid(finger.note->at), finger.note->staff, finger.note->player);
  };
  std::sort(fingers.begin(), fingers.end(), [&](const Finger& one, const Finger& other) {
    return grip_of(one) != grip_of(other) ? grip_of(one) < grip_of(other)
                                          : one.note->key < other.note->key;
  });
  for (auto first = fingers.begin(), end = first; first != fingers.end(); first = end) {
    while (end != fingers.end() && grip_of(*end) == grip_of(*first)) ++end;
    omissions.add(sheet::Omission::harmonic, Grip({first, end}).settle());
  }
  std::erase_if(notes, [](const sheet::WrittenNote& note) { return note.length == 0; });
}

}  // namespace beatsynth::musicxml

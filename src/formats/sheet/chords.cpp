#include "formats/sheet/chords.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "base/limits.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::sheet {
namespace {

/// The half steps to each degree of a dominant chord.
constexpr std::array<int, 14> dominant_degrees{0, 0, 2, 4, 5, 7, 9, 10, 12, 14, 16, 17, 19, 21};

// Removes the first of the space-separated prefixes that the text starts with.
bool take_any(std::string_view& text, std::string_view prefixes) {
  if (text.empty()) return false;
  for (std::size_t at = prefixes.find(text.front()); at < prefixes.size();
       at = prefixes.find(text.front(), at + 1)) {
    const bool starts_prefix = at == 0 || prefixes[at - 1] == ' ';
    if (starts_prefix && take_prefix(text, prefixes.substr(at, prefixes.find(' ', at) - at)))
      return true;
  }
  return false;
}

int take_accidental(std::string_view& text, bool takes_plus_and_minus) {
  if (take_any(text, "# ♯") || (takes_plus_and_minus && take_prefix(text, "+"))) return 1;
  return take_any(text, "b ♭") || (takes_plus_and_minus && take_prefix(text, "-")) ? -1 : 0;
}

// The digits of "69" are two degrees.
int take_degree(std::string_view& text) {
  if (take_prefix(text, "11")) return 11;
  if (take_prefix(text, "13")) return 13;
  if (text.empty() || !has_text("2345679", text.substr(0, 1))) return 0;
  const int degree = text.front() - '0';
  text.remove_prefix(1);
  return degree;
}

/// Builds a chord on a major triad, one part of its name after another.
class KindReader {
 public:
  explicit KindReader(std::string_view kind) : text_(kind) {
    for (const int degree : {1, 3, 5}) tones_.add(degree);
  }

  std::optional<Intervals> read() && {
    take_triad();
    // A lone number in brackets is added, and brings no seventh, but "(maj9)" does.
    has_number_ = take_prefix(text_, "(") && !has_text(text_, "7") && !take_major();
    while (take_run(text_, "(), /*"), !text_.empty()) {
      if (!take_word() && !take_number()) return std::nullopt;
    }
    return tones_;
  }

 private:
  bool take_major() {
    const bool is_triangle = take_any(text_, "Δ △ ∆ ^");
    if (is_triangle) tones_.add(7, 1);
    if (!is_triangle && !take_any(text_, "major Major maj Maj MAJ MA Ma M j") &&
        (text_.starts_with("madd") || !take_prefix(text_, "ma")))
      return false;
    seventh_ = 1;
    return true;
  }

  void take_triad() {
    if (text_ == "-5") text_ = "b5";
    if (take_any(text_, "Min MIN Mi MI")) return tones_.alter(3, -1);
    if (take_major()) return;
    // Some books of folk tunes write "Gd" and "Da".
    const bool is_diminished = take_any(text_, text_ == "d" || text_ == "d7" ? "d" : "dim ° º 0");
    const bool is_half_diminished = take_any(text_, "ø Ø h");
    const bool has_circle = !text_.starts_with("omit") && take_prefix(text_, "o");
    if (is_diminished || has_circle) seventh_ = -1;
    if (is_half_diminished) tones_.add(7);
    if (seventh_ < 0 || is_half_diminished) tones_.alter(5, -1);
    if (seventh_ < 0 || is_half_diminished || take_any(text_, "minor min mi m -"))
      tones_.alter(3, -1);
    if (text_ == "5") tones_.remove(3);
    if (text_ == "a" || text_ == "a7") text_ = text_ == "a" ? "aug" : "aug7";
    if (text_ == "4") text_ = "sus4";
  }

  bool take_word() {
    if (take_prefix(text_, "sus")) {
      tones_.remove(3);
      const int degree = take_degree(text_);
      tones_.add(degree == 2 || degree == 9 ? 2 : 4);
      if (degree == 7) tones_.add(7, seventh_);
    } else if (take_prefix(text_, "add")) {
      const int alteration = take_accidental(text_, true);
      const int degree = take_degree(text_);
      if (degree == 0) return false;
      tones_.add(degree, alteration);
    } else if (take_any(text_, "no omit")) {
      const int degree = take_degree(text_);
      if (degree == 0) return false;
      tones_.remove(degree);
    } else if (take_prefix(text_, "alt")) {
      tones_.add(7);
      tones_.alter(5, 1);
      tones_.alter(9, 1);
    } else if (take_prefix(text_, "aug") || take_raised_fifth()) {
      if (!tones_.has(dominant_degrees[5] + 1)) tones_.alter(5, 1);
    } else {
      return take_prefix(text_, "dom") || take_major();
    }
    return true;
  }

  // After a number, a plus sign may belong to the next one, as in "7+9".
  bool take_raised_fifth() {
    const bool alters_next = has_number_ && has_digit(text_.substr(1, 1));
    return !alters_next && take_prefix(text_, "+");
  }

  bool take_number() {
    const int alteration = take_accidental(text_, true);
    const int degree = take_degree(text_);
    if (degree == 0) return false;
    if (degree == 5 && alteration != 0) tones_.remove(5);
    // A ninth that is both raised and lowered keeps both.
    if (degree >= 9 && alteration != 0 && tones_.has(dominant_degrees[degree]))
      tones_.remove(degree);
    if (degree == 4 && alteration == 0 && has_number_) tones_.remove(3);
    if (degree == 7 && alteration == 0) {
      if (take_prefix(text_, "M")) seventh_ = 1;
      if (!has_seventh()) tones_.add(7, seventh_);
    } else if (degree != 5 || alteration != 0) {
      tones_.add(degree, degree == 7 ? std::max(alteration, 0) : alteration);
    }

    if (degree >= 9 && alteration == 0 && !has_number_) stack_thirds(degree);
    has_number_ = true;
    return true;
  }

  // The first number brings the thirds below it. An eleventh would clash with a major third.
  void stack_thirds(int degree) {
    if (!has_seventh()) tones_.add(7, seventh_);
    tones_.add(9);
    const bool is_major = tones_.has(dominant_degrees[3]);
    if (degree == 11 && is_major) tones_.remove(3);
    if (degree == 13 && !is_major) tones_.add(11);
  }

  [[nodiscard]] bool has_seventh() const {
    return tones_.has(dominant_degrees[7]) || tones_.has(dominant_degrees[7] + 1);
  }

  std::string_view text_;
  Intervals tones_;
  /// How a seventh is altered, if one comes.
  int seventh_ = 0;
  bool has_number_ = false;
};

}  // namespace

std::optional<Intervals> Intervals::of_kind(std::string_view kind) {
  return KindReader(kind).read();
}

void Intervals::add(int degree, int alteration) {
  add_interval((dominant_degrees[degree] + alteration + span) % span);
}

void Intervals::alter(int degree, int alteration) {
  add_interval((remove(degree).value_or(dominant_degrees[degree]) + alteration + span) % span);
}

std::optional<int> Intervals::remove(int degree) {
  const int usual = dominant_degrees[degree];
  // The second, the fourth and the sixth would take their neighbours' tones.
  const int reach = degree % 2 == 1 && degree > 1 ? 1 : 0;
  for (const int half_steps : {usual, usual + (degree == 3 ? 0 : reach), usual - reach}) {
    if (!has(half_steps)) continue;
    bits_ &= ~(1U << half_steps);
    return half_steps;
  }
  return std::nullopt;
}

std::optional<double> take_chord_note(std::string_view& text) {
  if (text.empty()) return std::nullopt;
  // H is the German name of B.
  const std::optional<int> key = natural_key(text.front() == 'H' ? 'B' : text.front());
  if (!key) return std::nullopt;
  text.remove_prefix(1);
  double half_steps = *key % 12;
  while (const int alteration = take_accidental(text, false)) half_steps += alteration;
  take_prefix(text, "♮");
  return half_steps;
}

std::optional<Chord> read_chord(std::string_view symbol,
                                const std::vector<std::pair<std::string, Intervals>>& own_kinds) {
  if (is_one_of(symbol, "n.c. n.c nc n/c tacet") || symbol == "N. C." ||
      lowercase(symbol) == "no chord")
    return Chord{};
  if (symbol.empty() || symbol.size() > limits::max_name_bytes || symbol.front() > 'H')
    return std::nullopt;
  const std::optional<double> root = take_chord_note(symbol);
  if (!root) return std::nullopt;

  double bass = *root;
  if (const std::size_t slash = symbol.rfind('/'); slash < symbol.size()) {
    std::string_view rest = symbol.substr(slash + 1);
    std::optional<double> named = take_chord_note(rest);
    if (named) *named += take_accidental(rest, true);
    if (named && rest.empty()) {
      bass = *named;
      symbol = symbol.substr(0, slash);
    }
  }
  take_run(symbol, "/ ");
  for (const auto& [name, tones] : own_kinds) {
    if (name == symbol) return Chord{*root, tones, bass};
  }
  const std::optional<Intervals> tones = Intervals::of_kind(symbol);
  return tones ? std::optional(Chord{*root, *tones, bass}) : std::nullopt;
}

std::optional<std::vector<Comping::Stroke>> read_strokes(std::string_view pattern) {
  std::vector<Comping::Stroke> strokes;
  double total = 0;
  if (pattern.empty() || pattern.size() > limits::max_name_bytes) return std::nullopt;
  while (!pattern.empty()) {
    const char letter = pattern.front();
    if (!has_text("zxfcbghijkGHIJK", pattern.substr(0, 1))) return std::nullopt;
    pattern.remove_prefix(1);
    const double length = take_whole(pattern).value_or(1);
    if (length < 1 || length > limits::max_length) return std::nullopt;
    if (letter != 'z' && letter != 'x') strokes.push_back({letter, total, length});
    total += length;
  }
  for (Comping::Stroke& stroke : strokes) {
    stroke.at /= total;
    stroke.length /= total;
  }
  return strokes;
}

}  // namespace beatsynth::sheet

#include "formats/sheet/directions.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <string>

#include "formats/text/encoding.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::sheet {
namespace {

struct Meaning {
  std::string_view words;
  double value;
};

// Quarter notes a minute. The Italian words have the numbers of MuseScore's palette.
constexpr std::array<Meaning, 18> tempo_words{{
    {"grave", 35},
    {"largo larghissimo adagissimo lentissimo", 50},
    {"lento lent lentement langsam", 52.5},
    {"larghetto slow slowly", 63},
    {"adagio", 71},
    {"adagietto", 76},
    {"massig maessig", 84},
    {"andante gehend allant walking", 92},
    {"andantino", 94},
    {"moderate moderately modere moderement medium", 104},
    {"moderato", 114},
    {"allegretto", 116},
    {"lebhaft lively brisk briskly", 132},
    {"allegro schnell rasch geschwind vite rapide fast quick quickly", 144},
    {"vivo vif", 160},
    {"vivace", 172},
    {"presto allegrissimo", 187},
    {"prestissimo vivacissimo", 200},
}};

// These also tell a manner, so in the middle of a piece they set no tempo.
constexpr std::array<Meaning, 4> mood_words{{
    {"largamente breit large largement broad broadly getragen feierlich ballad", 63},
    {"maestoso sostenuto tranquillo ruhig calme gemachlich stately", 76},
    {"animato agitato mosso moto bewegt munter frisch anime agite vivement bright brightly "
     "minuetto "
     "menuetto menuet minuet marcia marsch marche march",
     116},
    {"valse valzer walzer waltz", 144},
}};

// Factors on the tempo. The gradual ones are those of MuseScore 4's rit. and accel.
constexpr double slowing = 0.75;
constexpr double quickening = 1.33;
constexpr double holding_back = 0.85;
constexpr double tempo_step = 1.15;

constexpr std::array<Meaning, 2> gradual_words{{
    {"rit ritar ritard ritardo ritardando rall rallen rallent rallentando allarg allargando "
     "slargando "
     "slentando lentando calando morendo smorz smorzando ralentir ralentissez ralentissant "
     "ralenti cedez cedant ceder elargir elargissez elargissant retenant retenir retenez "
     "zuruckhaltend zuruckhalten zogernd verlangsamend slowing broadening",
     slowing},
    {"accel acceler accelerando stringendo affrett affrettando animando incalzando pressez "
     "pressant presser animez animant accelerez accelerer serrez beschleunigend beschleunigt "
     "drangend eilend speeding",
     quickening},
}};

constexpr std::array<Meaning, 2> comparatives{{
    {"langsamer ruhiger breiter massiger slower broader", 1 / tempo_step},
    {"schneller rascher geschwinder lebhafter bewegter belebter faster quicker", tempo_step},
}};

/// "Very" leads away from this tempo, and "rather" towards it.
constexpr double middling_bpm = 104;
constexpr double fastest_calm_bpm = 115;
/// MuseScore's.
constexpr double usual_swing = 0.6;
constexpr std::size_t most_words = 10;

template <std::size_t count>
double meaning_of(std::string_view word, const std::array<Meaning, count>& meanings) {
  for (const auto& [words, value] : meanings) {
    if (is_one_of(word, words)) return value;
  }
  return 0;
}

// In lower case, without accents or punctuation, and with a space on either side of each word.
std::string folded_words(std::string_view text) {
  constexpr std::string_view latin_letters = "aaaaaaaceeeeiiiidnooooo ouuuuyty";
  std::string bare = " ";
  while (!text.empty()) {
    if (take_prefix(text, "\\")) {  // ABC writes "pi\`u" and "m\"a\ssig".
      take_run(text, "`'\"^");
      continue;
    }
    const char32_t character = take_character(text, Encoding::bytes);
    if (character >= 0x300 && character < 0x370) continue;  // An accent that stands apart.
    char letter = character < 0x80 ? to_lower(static_cast<char>(character)) : ' ';
    if (character >= 0xC0 && character <= 0xFF) letter = latin_letters[character % 32];
    if (character == U'ß') {
      bare += "ss";
    } else if (is_letter(letter) || is_digit(letter)) {
      bare += letter;
    } else if (bare.back() != ' ') {
      bare += ' ';
    }
  }
  return bare.back() == ' ' ? bare : bare + ' ';
}

class Wording {
 public:
  explicit Wording(std::string_view text)
      : bare_(folded_words(text.substr(0, 256))), words_(split(trim(bare_), ' ')) {
    has_string_abbreviated_ = has_text(text, "string.") && !has("on open");
  }

  [[nodiscard]] bool is_sentence() const { return words_.size() > most_words; }

  [[nodiscard]] bool has(std::string_view list) const {
    for (const std::string_view word : words_) {
      if (is_one_of(word, list)) return true;
    }
    return false;
  }

  [[nodiscard]] std::optional<Direction::Kind> return_to_tempo() const {
    constexpr std::string_view tempo = "tempo mouvement mouvt zeitmass";
    constexpr std::string_view first = "i io imo 1 1o 1mo 1er ier primo premier erstes first";
    for (std::size_t i = 0; i < words_.size(); ++i) {
      if (!is_one_of(words_[i], tempo)) continue;
      if (is_one_of(word_at(i + 1), first) || is_one_of(word_at(i - 1), first) ||
          has_text(bare_, " 1 er "))
        return Direction::Kind::first_tempo;
      if (is_one_of(word_at(i - 1), "a in im au") || words_.size() == 1)
        return Direction::Kind::a_tempo;
    }
    if (has_phrase("come prima,wie zu anfang,wie anfangs,as at first"))
      return Direction::Kind::first_tempo;
    if (has_phrase("atempo,a t,in time,im takt")) return Direction::Kind::a_tempo;
    return std::nullopt;
  }

  /// A change of the tempo that is there, such as "rit." or "più mosso".
  [[nodiscard]] std::optional<Direction> change() const {
    const bool is_gradual = has_phrase(
        "poco a poco,peu a peu,nach und nach,de plus en plus,allmahlich,immer,sempre,gradually");
    const double power = degree(0.5, 1.75);
    for (std::size_t i = 0; i < words_.size(); ++i) {
      if (is_denied(i)) continue;
      const bool is_stringendo = has_string_abbreviated_ && words_[i] == "string";
      if (const double factor = is_stringendo ? quickening : meaning_of(words_[i], gradual_words))
        return {{Direction::Kind::gradual, 0, std::pow(factor, power)}};
      if (is_one_of(words_[i], "riten ritenuto retenu trattenuto tratt zuruckgehalten"))
        return {{Direction::Kind::held_back, 0, std::pow(holding_back, power)}};
      const double step = step_at(i);
      if (step > 0 && is_gradual)
        return {{Direction::Kind::gradual, 0, step > 1 ? quickening : slowing}};
      if (step > 0) return {{Direction::Kind::step, 0, std::pow(step, power)}};
    }
    if (has_phrase("doppio movimento,double time")) return {{Direction::Kind::step, 0, 2}};
    return std::nullopt;
  }

  /// The mean of all words for a pace, in which a mood counts less.
  [[nodiscard]] std::optional<Direction> pace() const {
    double sum = 0;
    double weights = 0;
    bool names_tempo = false;
    for (std::size_t i = 0; i < words_.size(); ++i) {
      // In German, "fast" means almost.
      const bool is_german = words_[i] == "fast" && has("zu wie ohne gesprochen langsam sehr");
      const double tempo = is_german ? 0 : meaning_of(words_[i], tempo_words);
      const double bpm = tempo > 0 ? tempo : meaning_of(words_[i], mood_words);
      if (bpm == 0 || step_at(i) > 0) continue;
      const double weight = tempo > 0 ? 3 : 1;
      sum += weight * (is_denied(i) ? 0.3 : degree(0.6, 1.15)) * std::log(bpm / middling_bpm);
      weights += weight;
      names_tempo =
          names_tempo || (tempo > 0 && (!is_denied(i) || is_one_of(word_at(i - 1), "zu trop too")));
    }
    if (weights == 0) return std::nullopt;
    return {{names_tempo ? Direction::Kind::pace : Direction::Kind::opening_pace, 0,
             std::round(2 * middling_bpm * std::exp(sum / weights)) / 2}};
  }

  [[nodiscard]] std::optional<Direction> swing() const {
    const double pair = has("16 16th 16ths sixteenths") ? 0.5 : 1;
    if (has_phrase("no swing,even eighths,even 8ths") || (has("straight") && !has("mute tone")))
      return {{Direction::Kind::swing, 0, no_swing, pair}};
    if (!has("swing swung shuffle")) return std::nullopt;
    return {{Direction::Kind::swing, 0, has("shuffle") ? triplet_swing : usual_swing, pair}};
  }

  [[nodiscard]] std::optional<Direction> pedal() const {
    if (bare_ == " ped ") return {{Direction::Kind::pedal_down}};
    if (has_phrase("senza ped,senza pedale,ohne pedal,sans pedale,no pedal"))
      return {{Direction::Kind::pedal_up}};
    return std::nullopt;
  }

 private:
  [[nodiscard]] std::string_view word_at(std::size_t index) const {
    return index < words_.size() ? words_[index] : "";
  }

  [[nodiscard]] bool has_phrase(std::string_view phrases) const {
    for (const std::string_view phrase : split(phrases, ',')) {
      if (has_text(bare_, std::string(" ").append(phrase).append(" "))) return true;
    }
    return false;
  }

  [[nodiscard]] bool is_denied(std::size_t index) const {
    constexpr std::string_view denials = "non senza nicht ohne sans pas not no without";
    const bool follows_degree = is_one_of(word_at(index - 1), "zu trop troppo too allzu");
    return is_one_of(word_at(index - (follows_degree ? 2 : 1)), denials);
  }

  // The power to which "poco" or "molto" raises a change.
  [[nodiscard]] double degree(double little, double much) const {
    if (has("molto assai sehr viel bedeutend tres beaucoup very much")) return much;
    const bool is_little = has("pochiss pochissimo pochettino etwas ziemlich wenig assez troppo "
                               "tanto little slightly rather fairly") ||
                           (has("poco peu") && !has_phrase("poco a poco,peu a peu"));
    return is_little ? little : 1;
  }

  // The factor of a comparative that ends with this word, or 0.
  [[nodiscard]] double step_at(std::size_t index) const {
    const std::string_view word = words_[index];
    if (const double step = meaning_of(word, comparatives)) return step;
    const bool is_more = is_one_of(word_at(index - 1), "piu plus more");
    if (!is_more && !is_one_of(word_at(index - 1), "meno moins less weniger")) return 0;
    const double bpm = std::max(meaning_of(word, tempo_words), meaning_of(word, mood_words));
    if (bpm == 0) return 0;
    return (bpm > fastest_calm_bpm) == is_more ? tempo_step : 1 / tempo_step;
  }

  std::string bare_;
  std::vector<std::string_view> words_;
  /// "string." is short for "stringendo".
  bool has_string_abbreviated_ = false;
};

// A dancer's steps a minute. A step is three beats of a compound metre, one beat of a bar of three,
// or else half a bar.
constexpr std::array<Meaning, 11> dance_steps{{
    {"strathspey", 65},
    {"gavotte schottische scottish", 76},
    {"hornpipe hornpipes clog", 84},
    {"barndance barn fling highland", 88},
    {"rant breakdown walkaround", 100},
    {"reel reels bourree", 105},
    {"jig jigs slipjig gigue quadrille", 115},
    {"polska minuet menuet", 120},
    {"polka galop", 130},
    {"slide", 135},
    {"waltz valse walzer vals mazurka tarantella", 144},
}};

// Quarter notes a minute, for what is not danced.
constexpr std::array<Meaning, 2> tune_tempos{{{"air lament lullaby", 76}, {"march", 112}}};

}  // namespace

void sort_directions(std::vector<Direction>& directions) {
  std::stable_sort(directions.begin(), directions.end(),
                   [](const Direction& one, const Direction& other) {
                     return one.at != other.at ? one.at < other.at : one.kind < other.kind;
                   });
}

std::vector<Direction> directions_in(std::string_view text, double at) {
  constexpr std::size_t shortest_word = 3;
  if (text.size() < shortest_word) return {};
  const Wording wording(text);
  if (wording.is_sentence()) return {};

  std::vector<Direction> directions;
  if (const auto kind = wording.return_to_tempo()) directions.push_back({*kind, at});
  for (std::optional found : {wording.pace(), wording.change(), wording.swing(), wording.pedal()}) {
    if (!found) continue;
    found->at = at;
    directions.push_back(*found);
  }
  return directions;
}

std::vector<Direction> directions_of_dance(std::string_view text, const Metre& metre) {
  const double beat = 4 / metre.beat_type;
  double step = metre.beats == 3 ? beat : metre.quarters() / 2;
  if (is_compound(metre)) step = 3 * beat;
  if (metre.beats == 5 || metre.beats > 6) step = std::min(step, std::max(1.5, 3 * beat));

  std::vector<Direction> directions;
  const std::string bare = folded_words(text);
  const std::vector<std::string_view> words = split(trim(bare), ' ');
  for (const std::string_view word : words) {
    // A march in 6/8 has a step on each dotted quarter.
    const double unit = word == "march" && is_compound(metre) ? step : 1;
    const double bpm = step * meaning_of(word, dance_steps) + unit * meaning_of(word, tune_tempos);
    if (bpm > 0 && directions.empty()) {
      const bool is_slow = words.front() == "slow";
      directions.push_back({Direction::Kind::opening_pace, 0, is_slow ? slowing * bpm : bpm});
    }
  }
  const bool has_lilt = metre.beats == 2 || metre.beats == 4;
  if (has_lilt && has_text(bare, " hornpipe"))
    directions.push_back({Direction::Kind::swing, 0, triplet_swing, metre.quarters() / 4});
  if (const auto swing = Wording(text).swing()) directions.push_back(*swing);
  return directions;
}

bool is_compound(const Metre& metre) { return metre.beats > 3 && std::fmod(metre.beats, 3) == 0; }

}  // namespace beatsynth::sheet

#include "formats/sheet/directions.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

#include "base/text.hpp"
#include "formats/sheet/wording.hpp"

namespace beatsynth::sheet {
namespace {

// Quarter notes a minute. The Italian words have the numbers of MuseScore's palette.
constexpr std::array<Meaning, 18> tempo_words{{
    {"grave", 35},
    {"largo larghissimo adagissimo lentissimo", 50},
    {"lento lent lentement langsam", 52.5},
    {"larghetto slow slowly", 63},
    {"adagio", 71},
    {"adagietto", 76},
    {"massig maessig", 84},
    {"andante gehend walking", 92},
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
     "minuetto menuetto menuet minuet marcia marsch marche march polka",
     116},
    {"valse valzer walzer waltz mazurka gavotta gavotte uptempo", 144},
}};

// Factors on the tempo. The gradual ones are those of MuseScore 4's rit. and accel.
constexpr double slowing = 0.75;
constexpr double quickening = 1.33;
constexpr double holding_back = 0.85;
constexpr double tempo_step = 1.15;

constexpr std::array<Meaning, 2> gradual_words{{
    {"rit ritar ritard ritardo ritardando rall rallen rallent rallentando allarg allargando "
     "slargando slentando lentando calando morendo smorz smorzando "
     "ralentir ralentissez ralentissant ralenti cedez cedant ceder "
     "elargir elargissez elargissant retenant retenir retenez "
     "nachlassend zuruckhaltend zuruckhalten zogernd verlangsamend slowing broadening",
     slowing},
    {"accel acceler accelerando stringendo affrett affrettando animando incalzando pressez "
     "pressant presser animez animant accelerez accelerer serrez beschleunigend beschleunigt "
     "drangend eilend stretto speeding",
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

std::optional<Direction> return_in(const Wording& words) {
  constexpr std::string_view first =
      "i io imo 1 1o 1mo 1er ier primo premier erst first original initial";
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (!words.is(i, "tempo temp mouvement mouvt zeitmass zeitmaass")) continue;
    if (words.is(i + 1, first) || words.is(i - 1, first) || words.has_phrase("1 er"))
      return {{Direction::Kind::first_tempo}};
    if (words.is(i - 1, "a in im au vorig") || words.size() == 1)
      return {{Direction::Kind::a_tempo}};
  }
  if (words.has_phrase("come prima,wie zu anfang,wie anfangs,as at first"))
    return {{Direction::Kind::first_tempo}};
  if (words.has_phrase("atempo,a t,in time,im takt")) return {{Direction::Kind::a_tempo}};
  return std::nullopt;
}

// The factor of a comparative that ends with this word, or 0.
double step_at(const Wording& words, std::size_t index) {
  if (const double step = meaning_of(words[index], comparatives); step > 0) return step;
  if (words[index] == "meno" && index + 1 == words.size()) return 1 / tempo_step;
  const bool is_more = words.is(index - 1, "piu plus more");
  if (!is_more && !words.is(index - 1, "meno moins less weniger")) return 0;
  const double bpm = meaning_of(words[index], tempo_words) + meaning_of(words[index], mood_words);
  if (bpm == 0) return 0;
  return (bpm > fastest_calm_bpm) == is_more ? tempo_step : 1 / tempo_step;
}

// A change that a whole phrase names, whose single words would mean something else.
std::optional<Direction> phrase_in(const Wording& words) {
  if (words.has_phrase("doppio piu lento,half time,half tempo,halb so schnell,twice as slow"))
    return {{Direction::Kind::step, 0, 0.5}};
  if (words.has_phrase("doppio movimento,double time,doppelt so schnell,twice as fast"))
    return {{Direction::Kind::step, 0, 2}};
  if (words.has_phrase("slow down,hold back")) return {{Direction::Kind::gradual, 0, slowing}};
  if (words.has_phrase("up tempo"))
    return {{Direction::Kind::opening_pace, 0, meaning_of("uptempo", mood_words)}};
  if (words.has_phrase("speed up")) return {{Direction::Kind::gradual, 0, quickening}};
  if (const double factor = meaning_of(words.joined(), gradual_words); factor > 0)
    return {{Direction::Kind::gradual, 0, factor}};
  return std::nullopt;
}

// "string." is short for "stringendo", if it has its stop.
std::optional<Direction> change_in(const Wording& words, bool has_string_abbreviated) {
  const bool is_gradual = words.has_phrase(
      "poco a poco,sempre,peu a peu,de plus en plus,"
      "nach und nach,allmahlich,immer,werdend,gradually");
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (words.is_denied(i)) continue;
    const double power = words.degree(i, 0.5, 1.75);
    const bool is_stringendo =
        has_string_abbreviated && words[i] == "string" && !words.has("on open");
    const double factor = is_stringendo ? quickening : meaning_of(words[i], gradual_words);
    if (factor > 0) return {{Direction::Kind::gradual, 0, std::pow(factor, power)}};
    if (words.is(i, "riten ritenuto retenu trattenuto tratt zuruckgehalten"))
      return {{Direction::Kind::held_back, 0, std::pow(holding_back, power)}};
    const double step = step_at(words, i);
    if (step > 0 && is_gradual)
      return {{Direction::Kind::gradual, 0, step > 1 ? quickening : slowing}};
    if (step > 0) return {{Direction::Kind::step, 0, std::pow(step, power)}};
  }
  return std::nullopt;
}

// The power to which the words beside it raise a word's ratio to the middling tempo.
double pace_power(const Wording& words, std::size_t index) {
  if (!words.is_denied(index)) return words.degree(index, 0.6, 1.15);
  return words.is(index - 1, "zu trop troppo too allzu") ? 0.3 : -0.3;
}

// Within a piece, a word sets the tempo only if it leads its text or its clause.
bool leads_clause(const Wording& words, std::size_t index) {
  while (words.is(index - 1,
                  "molto poco un quasi sehr etwas ziemlich nicht zu tres assez peu pas trop very "
                  "rather not too"))
    --index;
  return index == 0 || words.is(index - 1, "tempo di in im e ed ma und doch aber et mais and but");
}

// The mean of all words for a pace, in which a mood or a denial counts less.
std::optional<Direction> pace_in(const Wording& words) {
  // In German, "fast" means almost.
  const bool is_german = words.has("zu wie ohne gesprochen langsam sehr");
  if (words.has("bow bows vibrato vib arpeggio arpegez gliss breath bass trill tremolo roll strum"))
    return std::nullopt;
  double sum = 0;
  double weights = 0;
  bool names_tempo = false;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const double tempo = is_german && words[i] == "fast" ? 0 : meaning_of(words[i], tempo_words);
    const double bpm = tempo > 0 ? tempo : meaning_of(words[i], mood_words);
    if (bpm == 0 || step_at(words, i) > 0) continue;
    const double power = pace_power(words, i);
    const double weight = (tempo > 0 ? 3.0 : 1.0) / (words.is_denied(i) ? 6 : 1);
    sum += weight * power * std::log(bpm / middling_bpm);
    weights += weight;
    names_tempo = names_tempo || (tempo > 0 && !words.is_denied(i) && leads_clause(words, i));
  }
  if (weights == 0) return std::nullopt;
  return {{names_tempo ? Direction::Kind::pace : Direction::Kind::opening_pace, 0,
           std::round(2 * middling_bpm * std::exp(sum / weights)) / 2}};
}

std::optional<Direction> swing_in(const Wording& words) {
  const double pair = words.has("16 16th 16ths sixteenths") ? 0.5 : 1;
  if (words.has_phrase("no swing,even eighths,even 8ths") ||
      (words.has("straight") && !words.has("mute tone")))
    return {{Direction::Kind::swing, 0, no_swing, pair}};
  if (!words.has("swing swung shuffle")) return std::nullopt;
  return {{Direction::Kind::swing, 0, words.has("shuffle") ? triplet_swing : usual_swing, pair}};
}

std::optional<Direction> pedal_in(const Wording& words) {
  if (words.size() == 1 && words[0] == "ped") return {{Direction::Kind::pedal_down}};
  if (words.has_phrase("senza ped,senza pedale,ohne pedal,sans pedale,no pedal"))
    return {{Direction::Kind::pedal_up}};
  return std::nullopt;
}

}  // namespace

void sort_directions(std::vector<Direction>& directions) {
  std::stable_sort(directions.begin(), directions.end(),
                   [](const Direction& one, const Direction& other) {
                     return one.at != other.at ? one.at < other.at : one.kind < other.kind;
                   });
}

std::vector<Direction> directions_in(std::string_view text, double at) {
  constexpr std::size_t shortest_word = 3;
  if (text == "*") return {{Direction::Kind::pedal_up, at}};
  if (text.size() < shortest_word) return {};
  const Wording words(text);
  if (words.size() > most_words) return {};

  std::vector<Direction> directions;
  const auto add = [&](const std::optional<Direction>& found) {
    if (found) directions.push_back({found->kind, at, found->value, found->length});
    return found.has_value();
  };
  add(return_in(words));
  if (!add(phrase_in(words))) {
    add(pace_in(words));
    add(change_in(words, has_text(text, "string.")));
  }
  add(swing_in(words));
  add(pedal_in(words));
  return directions;
}

std::vector<Direction> directions_of_dance(std::string_view text, const Metre& metre) {
  const double beat = 4 / metre.beat_type;
  double step = metre.beats == 3 ? beat : metre.quarters() / 2;
  if (metre.beats == 5 || metre.beats > 6) step = std::min(step, 3 * beat);
  if (is_compound(metre)) step = 3 * beat;
  const double marching_step = is_compound(metre) ? step : std::max(1.0, beat);

  std::vector<Direction> directions;
  const Wording words(text);
  for (std::size_t i = 0; i < words.size() && directions.empty(); ++i) {
    const double unit = words[i] == "march" ? marching_step : 1;
    const double bpm =
        step * meaning_of(words[i], dance_steps) + unit * meaning_of(words[i], tune_tempos);
    if (bpm > 0)
      directions.push_back(
          {Direction::Kind::opening_pace, 0, words[0] == "slow" ? slowing * bpm : bpm});
  }
  if ((metre.beats == 2 || metre.beats == 4) && words.has("hornpipe hornpipes"))
    directions.push_back({Direction::Kind::swing, 0, triplet_swing, metre.quarters() / 4});
  if (const auto swing = swing_in(words)) directions.push_back(*swing);
  return directions;
}

bool is_compound(const Metre& metre) { return metre.beats > 3 && std::fmod(metre.beats, 3) == 0; }

}  // namespace beatsynth::sheet

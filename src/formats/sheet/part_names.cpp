#include "formats/sheet/part_names.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "formats/names/instruments.hpp"
#include "formats/sheet/sounds.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::sheet {
namespace {

using Words = std::span<const std::string>;
/// One of our instruments, and words that mean it. A hyphen joins two that stand side by side.
using Synonyms = std::pair<std::string_view, std::string_view>;

/// Names in other languages, and others that no standard sound has.
constexpr std::array<Synonyms, 40> other_part_names{{
    {"piano", "pianoforte klavier piano-vocal piano-voice"},
    {"electric-piano", "rhodes epiano e-piano electric-piano"},
    {"harpsichord", "cembalo clavicembalo clavecin"},
    {"celesta", "celeste"},
    {"vibraphone", "vibes"},
    {"tubular-bells", "bell bells chimes"},
    {"organ", "organo orgel orgue hammond"},
    {"guitar", "chitarra gitarre guitare guitarra uke nylon"},
    {"clean-guitar", "electric-guitar e-guitar"},
    {"finger-bass", "electric-bass e-bass bass-guitar"},
    {"fretless-bass", "fretless"},
    {"violin", "violino violini violine violinen violon violín viol"},
    {"viola", "viole bratsche alto-viol tenor-viol"},
    {"cello", "violoncello violoncelli violoncelle celli gamba bass-viol"},
    {"contrabass", "violone double-bass string-bass"},
    {"strings", "string streicher archi cordes"},
    {"harp", "arpa harfe harpe"},
    {"timpani", "pauken kettledrum"},
    {"choir", "choir coro chor chorus voce voix singstimme gesang vocal"},
    {"voice-oohs", "voice oohs"},
    {"trumpet", "tromba trombe trompete trompette trompeta"},
    {"trombone", "tromboni posaune"},
    {"horn", "horn corno corni cor"},
    {"alto-sax", "sax saxophon saxofon saxofón sassofono"},
    {"oboe", "oboi hautbois"},
    {"english-horn", "corno-inglese cor-anglais englischhorn"},
    {"bassoon", "fagotto fagotti fagott basson controfagotto kontrafagott"},
    {"clarinet", "clarinetto clarinetti klarinette clarinette clarinete bassetto"},
    {"piccolo", "ottavino flauto-piccolo flute-piccolo piccolo-flute"},
    {"flute", "flauto flauti flöte flûte flauta"},
    {"recorder", "blockflöte flauto-dolce"},
    {"pan-flute", "pan-flute pan-pipes pipes"},
    {"bagpipe", "bagpipe bag-pipes highland-pipes uilleann-pipes"},
    {"square-lead", "synth synthesizer"},
    {"warm-pad", "pad"},
    {"steel-drums", "steel-drum steel-pan steelpan"},
    {"taiko", "taiko taiko-drum"},
    {"woodblock", "woodblock wood-block"},
    {"brass", "brass-section brass-ensemble"},
    {"drums", "drum drumset drumkit percussion"},
}};

/// The sizes in a family of instruments, after the saxophone that is nearest to each.
constexpr std::array<Synonyms, 4> sizes{{
    {"soprano-sax", "soprano sopran sop sopranino descant treble piccolo"},
    {"alto-sax", "alto alt contralto mezzo"},
    {"tenor-sax", "tenor tenore ténor ten countertenor"},
    {"baritone-sax",
     "baritone bariton baritono baryton bari bar bass basso basse contrabass contrabasso "
     "contrabbasso kontrabass contrebasse"},
}};

/// At the end of a name that holds no other instrument, these sizes are one themselves.
constexpr std::array<Synonyms, 3> sizes_as_names{{
    {"piccolo", "piccolo"},
    {"acoustic-bass", "bass"},
    {"contrabass", "basso contrabass contrabasso contrabbasso kontrabass contrebasse"},
}};

// Also finds a plural.
template <class Find>
auto find_singular(std::string_view word, Find find) {
  auto found = find(word);
  if (!found && word.ends_with('s')) found = find(word.substr(0, word.size() - 1));
  if (!found && word.ends_with("sses")) found = find(word.substr(0, word.size() - 2));
  return found;
}

std::optional<Instrument> find_among(std::span<const Synonyms> table, std::string_view word) {
  return find_singular(word, [table](std::string_view one) -> std::optional<Instrument> {
    for (const auto& [ours, others] : table) {
      if (is_one_of(one, others)) return parse_instrument(ours);
    }
    return std::nullopt;
  });
}

// The words of a part's name, without numbers, keys and the like: "Clarinet 2 in B♭" is "clarinet".
std::vector<std::string> bare_words(std::string_view name) {
  constexpr std::size_t longest_part_name = 80;
  std::vector<std::string> words;
  for (const std::string_view spaced : split(name.substr(0, longest_part_name), ' ')) {
    if (is_one_of(spaced, "in")) break;
    if (has_digit(spaced)) continue;
    std::string letters = lowercase(spaced);
    for (char& c : letters) c = is_letter(c) || static_cast<unsigned char>(c) > 0x7F ? c : ' ';
    for (const std::string_view word : split(letters, ' ')) {
      if (!word.empty() && !is_one_of(word, "i ii iii iv b♭ e♭ bb eb solo"))
        words.emplace_back(word);
    }
  }
  return words;
}

std::optional<Instrument> find_word(std::string_view word) {
  if (is_size(word) || word == "group") return std::nullopt;
  const std::optional<Instrument> found = find_among(other_part_names, word);
  return found ? found : find_singular(word, instrument_of_kind);
}

// Two words say more than one, and the last one most: a "Bass Clarinet" is a clarinet.
std::optional<Instrument> find_in_words(Words words) {
  for (std::size_t at = words.size(); at-- > 0;) {
    std::optional<Instrument> found;
    if (at > 0) found = find_word(words[at - 1] + "-" + words[at]);
    if (!found) found = find_word(words[at]);
    if (found) return found;
  }
  return std::nullopt;
}

// The one word of an instrument's name, or its start, as in "Clar." or "Timp.".
std::optional<Instrument> find_abbreviation(const std::string& word) {
  const std::optional<Instrument> found = is_size(word) ? std::nullopt : find_instrument(word);
  const std::string_view name = found ? instrument_name(*found) : "";
  return name.starts_with(word) && !has_text(name, "-") ? found : std::nullopt;
}

std::optional<Instrument> find_part(const std::vector<std::string>& words) {
  if (words.empty()) return std::nullopt;
  std::optional<Instrument> found = find_in_words(words);
  if (found == parse_instrument("alto-sax")) {
    for (const std::string& word : words) found = find_among(sizes, word).value_or(*found);
  }
  if (!found) found = find_among(sizes_as_names, words.back());
  return found ? found : find_abbreviation(words.back());
}

}  // namespace

bool is_size(std::string_view word) { return find_among(sizes, word).has_value(); }

std::optional<Instrument> instrument_of_part(std::string_view name, bool has_singers) {
  const std::vector<std::string> words = bare_words(name);
  const std::string whole = join(words, " ");
  if (names_singer(name) || (has_singers && is_one_of(whole, "bass basso basses")))
    return parse_instrument("choir");
  if (words.size() > 1 && !std::ranges::all_of(words, is_size)) {
    if (const auto found = find_instrument(whole)) return found;
  }
  // What stands in brackets is often a remark, such as the instrument of a cue.
  const std::size_t bracket = name.find_first_of("([");
  if (bracket != std::string_view::npos) {
    if (const auto found = find_part(bare_words(name.substr(0, bracket)))) return found;
  }
  return find_part(words);
}

std::optional<int> drum_of_part(std::string_view name) {
  std::vector<std::string> words = bare_words(name);
  const std::string whole = join(words, " ");
  if (words.empty() || find_instrument(whole) == Instrument::drums) return std::nullopt;
  if (const auto found = find_singular(whole, find_drum)) return found;
  if (const auto found = find_singular(join(words, "-"), drum_of_kind)) return found;
  if (is_one_of(words.back(), "drum drums") || is_size(words.back())) return std::nullopt;
  const std::optional<int> found = find_singular(words.back(), find_drum);
  return found ? found : find_singular(words.back(), drum_of_kind);
}

bool names_singer(std::string_view name) {
  const std::vector<std::string> words = bare_words(name);
  constexpr std::string_view singers =
      "soprano sopranos sopran sop mezzo alto altos alt contralto countertenor tenor tenors tenore "
      "ténor ten baritone baritones bariton cantus";
  return !words.empty() && std::ranges::all_of(words, [&](const std::string& word) {
    return is_one_of(word, singers);
  });
}

}  // namespace beatsynth::sheet

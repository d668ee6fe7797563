// The instrument or the drum that the name before a staff stands for.
#include "formats/sheet/sheet.hpp"

#include "formats/names/instruments.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::sheet {
namespace {

/// Names in other languages, and instruments that General MIDI lacks, after the nearest that it
/// has.
constexpr std::array<std::pair<std::string_view, std::string_view>, 20> other_part_names{{
    {"piano", "pianoforte klavier"},
    {"organ", "organo orgel orgue"},
    {"guitar", "chitarra gitarre guitare lute ukulele"},
    {"steel-guitar", "mandolin bouzouki"},
    {"violin", "violino violini violine violinen violon violons"},
    {"viola", "viole bratsche"},
    {"cello", "violoncelli violoncelle"},
    {"contrabass", "contrabbasso contrabasso kontrabass contrebasse violone"},
    {"harp", "arpa harfe harpe"},
    {"timpani", "pauken"},
    {"choir", "coro chor chorus voce voix singstimme gesang vocals"},
    {"trumpet", "tromba trombe trompete trompette cornet flugelhorn"},
    {"trombone", "tromboni posaune"},
    {"tuba", "euphonium"},
    {"horn", "corno corni cor"},
    {"oboe", "oboi hautbois"},
    {"bassoon", "fagotto fagotti fagott basson contrabassoon"},
    {"clarinet", "clarinetto clarinetti klarinette clarinette"},
    {"flute", "flauto flauti flöte flûte"},
    {"recorder", "blockflöte"},
}};

// The words of a part's name, without numbers, keys and the like: "Clarinet 2 in B♭" is "Clarinet".
std::vector<std::string> bare_words(std::string_view name) {
  constexpr std::size_t longest_part_name = 80;
  std::vector<std::string> words;
  for (const std::string_view word : split(name.substr(0, longest_part_name), ' ')) {
    if (is_one_of(word, "in")) break;
    if (!word.empty() && !has_digit(word) &&
        !is_one_of(word, "i ii iii iv i. ii. b♭ e♭ bb eb solo"))
      words.emplace_back(word);
  }
  return words;
}

}  // namespace

std::optional<Instrument> instrument_of_part(std::string_view name, bool has_singers) {
  const std::vector<std::string> words = bare_words(name);
  if (words.empty()) return std::nullopt;
  const std::string whole = join(words, " ");
  if (names_singer(name) || (has_singers && is_one_of(whole, "bass basso basses"))) return choir;
  if (words.size() > 1) {
    if (const auto found = find_instrument(whole)) return found;
  }
  // A "Bass Clarinet" is a clarinet.
  for (const auto& [ours, others] : other_part_names) {
    if (is_one_of(words.back(), others)) return find_instrument(ours);
  }
  return find_instrument(words.back());
}

std::optional<int> drum_of_part(std::string_view name) {
  std::vector<std::string> words = bare_words(name);
  const std::string whole = join(words, " ");
  if (words.empty() || find_instrument(whole) == Instrument::drums) return std::nullopt;
  if (const auto found = find_drum(whole)) return found;
  if (whole.ends_with('s')) {
    words.back().pop_back();
    if (const auto found = find_drum(join(words, " "))) return found;
  }
  return is_one_of(words.back(), "drum") ? std::nullopt : find_drum(words.back());
}

bool names_singer(std::string_view name) {
  return is_one_of(join(bare_words(name), " "),
                   "soprano sopran mezzo-soprano alto alt contralto tenor tenore baritone cantus");
}

}  // namespace beatsynth::sheet

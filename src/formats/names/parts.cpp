// The parts of a piece by their names: in a list, in a choice, and in the names of files.
#include "formats/names/parts.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "formats/names/choices.hpp"
#include "formats/names/instruments.hpp"
#include "formats/text/encoding.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {
namespace {

constexpr std::size_t most_parts_in_message = 24;
constexpr std::size_t max_file_label_bytes = 64;

// The small letter of a capital of the Latin, Greek or Cyrillic alphabet.
char32_t small_letter(char32_t letter) {
  const auto is_in = [&](char32_t first, char32_t last) {
    return letter >= first && letter <= last;
  };
  if (is_in(U'A', U'Z') || (is_in(U'À', U'Þ') && letter != U'×') || is_in(U'Α', U'Ϋ') ||
      is_in(U'А', U'Я'))
    return letter + 0x20;
  if (is_in(U'Ѐ', U'Џ')) return letter + 0x50;
  if (is_in(U'Ā', U'ķ') || is_in(U'Ŋ', U'ŷ')) return letter | 1;
  if (is_in(U'Ĺ', U'ň') || is_in(U'Ź', U'ž')) return letter + letter % 2;
  return letter == U'ς' ? U'σ' : letter;
}

std::string in_small_letters(std::string_view text) {
  std::string folded;
  while (!text.empty()) append_plain(folded, small_letter(take_character(text, Encoding::bytes)));
  return std::string(trim(folded));
}

// Past ASCII, that is all but the blocks of controls, punctuation, signs and marks of direction.
bool is_word_character(char32_t character) {
  if (character < 0x80)
    return is_letter(static_cast<char>(character)) || is_digit(static_cast<char>(character));
  return character >= 0xC0 && character != 0x61C && (character < 0x2000 || character > 0x303F) &&
         (character < 0xE000 || character > 0xFF65);
}

std::string sound_of(const Piece& piece, const ListedPart& part) {
  return name_of_choice({part.instrument, part.patch}, piece.soundfont.get());
}

// Whether the text names the part's sample, with or without its pitch, or its preset or kit.
bool names_sound(const Piece& piece, const ListedPart& part, std::string_view text) {
  const std::string sound = sound_of(piece, part);
  if (const auto sample = sample_named(sound); sample && sample->path == text) return true;
  const std::optional<int> kit =
      part.instrument == Instrument::drums ? find_kit(text) : std::nullopt;
  return in_small_letters(sound) == in_small_letters(text) || (kit && sound == kit_name(*kit));
}

// A number counts before a name, and a name before an instrument.
std::vector<int> parts_called(const Piece& piece, std::span<const ListedPart> parts,
                              std::string_view text) {
  const auto where = [&](auto is_meant) {
    std::vector<int> numbers;
    for (const ListedPart& part : parts) {
      if (is_meant(part)) numbers.push_back(part.number);
    }
    return numbers;
  };
  if (parts.empty() || text.empty()) return {};
  const std::vector<std::string_view> ends = split(text, '-');
  const auto first = parse_whole(ends.front(), 1, parts.back().number);
  const auto last = parse_whole(ends.back(), first.value_or(1), parts.back().number);
  if (first && last && ends.size() <= 2)
    return where(
        [&](const ListedPart& part) { return part.number >= *first && part.number <= *last; });

  const std::string name = in_small_letters(text);
  // The list of parts prints some names after an apostrophe.
  const std::string_view bare = std::string_view(name).substr(name.starts_with('\'') ? 1 : 0);
  std::vector<int> named = where([&](const ListedPart& part) {
    const std::string own = in_small_letters(part.name);
    return own == name || (own == bare && !own.empty());
  });
  const std::optional<Instrument> instrument = find_instrument(text);
  if (!named.empty() || (is_quantity(text) && !find_kit(text))) return named;
  return where([&](const ListedPart& part) {
    const bool is_own = piece.soundfont || part.patch != Patch{};
    return part.instrument == instrument ||
           (part.written_instrument == instrument && instrument != Instrument::plain) ||
           (is_own && names_sound(piece, part, text));
  });
}

[[noreturn]] void refuse_part(const Piece& piece, std::span<const ListedPart> parts,
                              std::string_view text) {
  std::vector<std::string> labels;
  for (const ListedPart& part : parts.first(std::min(parts.size(), most_parts_in_message)))
    labels.push_back(formatted("{} {}", part.number, quote(label_of(piece, part))));
  if (parts.size() > labels.size())
    labels.push_back(formatted("{} more", parts.size() - labels.size()));
  throw Error(formatted("{}: it has no part {}, only {}", piece.input_name, quote(text),
                        join(labels, ", ")));
}

std::string source_text(const PartSource& source) {
  if (source.track != 0) return formatted("track {} channel {}", source.track, source.channel);
  return source.voice != 0 ? formatted("voice {}", source.voice) : "";
}

}  // namespace

// An apostrophe keeps a spreadsheet from running the text as a formula.
std::string csv_text(std::string_view text) {
  std::string cell = !text.empty() && has_text("=+-@\t\r", text.substr(0, 1)) ? "'" : "";
  for (const char letter : text) cell.append(letter == '"' ? 2 : 1, letter);
  return cell.find_first_of(",;\"\t\r\n") == std::string::npos ? cell : formatted("\"{}\"", cell);
}

std::string label_of(const Piece& piece, const ListedPart& part) {
  return part.name.empty() ? sound_of(piece, part) : part.name;
}

std::string file_name_of(const Piece& piece, const ListedPart& part, std::size_t digits) {
  const std::string label = label_of(piece, part);
  std::string name = formatted("{:0{}}", part.number, digits);
  bool starts_word = true;
  for (std::string_view rest = label; !rest.empty() && name.size() < max_file_label_bytes;) {
    const char32_t character = take_character(rest, Encoding::bytes);
    const bool is_kept = is_word_character(character);
    if (is_kept && starts_word) name += '-';
    if (is_kept) append_utf8(name, character);
    starts_word = !is_kept;
  }
  return name;
}

std::vector<int> find_parts(const Piece& piece, std::string_view names) {
  const std::vector<ListedPart> parts = list_parts(piece);
  // A name may have commas of its own.
  std::vector<int> numbers = parts_called(piece, parts, trim(names));
  if (!numbers.empty()) return numbers;
  for (const std::string_view name : split(names, ',')) {
    const std::vector<int> found = parts_called(piece, parts, name);
    if (found.empty()) refuse_part(piece, parts, name);
    numbers.insert(numbers.end(), found.begin(), found.end());
  }
  return numbers;
}

std::string format_parts(const Piece& piece) {
  std::string text = "number,name,source,instrument,notes\n";
  for (const ListedPart& part : list_parts(piece)) {
    if (part.is_muted || (part.is_left_out && piece.has_chosen_channels)) continue;
    text += formatted("{},{},{},{},{}\n", part.number, csv_text(part.name),
                      source_text(part.source), csv_text(sound_of(piece, part)), part.notes);
  }
  return text;
}

}  // namespace beatsynth

#include "formats/sheet/sounds.hpp"

#include <algorithm>
#include <map>
#include <string>

#include "formats/names/instruments.hpp"
#include "formats/sheet/part_names.hpp"
#include "formats/sheet/sound_list.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::sheet {
namespace {

constexpr std::size_t longest_sound_id = 80;

StandardSound sound_of(const SoundRow& row) {
  return {row.instrument.empty() ? Instrument::drums : parse_instrument(row.instrument),
          row.drum.empty() ? std::nullopt : std::optional(parse_drum(row.drum))};
}

using KindIndex = std::map<std::string_view, const SoundRow*>;

// The first of the wanted rows that lists each kind.
KindIndex index_kinds(bool (*is_wanted)(const SoundRow&)) {
  KindIndex index;
  for (const SoundRow& row : sound_rows) {
    if (!is_wanted(row)) continue;
    for (const std::string_view kind : split(row.kinds, ' ')) index.emplace(kind, &row);
  }
  index.erase("");
  return index;
}

// The row that lists the id, or else the longest start of it.
const SoundRow* row_listing(std::string_view id) {
  for (; has_text(id, "."); id = id.substr(0, id.rfind('.'))) {
    for (const SoundRow& row : sound_rows) {
      std::string_view kind = id;
      if (take_prefix(kind, row.family) && take_prefix(kind, ".") && is_one_of(kind, row.kinds))
        return &row;
    }
  }
  return nullptr;
}

// The row for the rest of the id's narrowest family.
const SoundRow* row_of_family(const std::string& id) {
  const SoundRow* found = nullptr;
  for (const SoundRow& row : sound_rows) {
    if (row.kinds.starts_with('*') && (id + ".").starts_with(std::string(row.family) + "."))
      found = &row;
  }
  return found;
}

// In an id, a size alone never names an instrument, as "Bass" does before a staff.
std::optional<Instrument> instrument_in(std::string_view words) {
  std::string kind;
  for (const std::string_view word : split(words, ' ')) {
    if (!is_size(word)) kind.append(word).append(" ");
  }
  return instrument_of_part(kind, false) ? instrument_of_part(words, false) : std::nullopt;
}

}  // namespace

std::optional<StandardSound> sound_with_id(std::string_view id) {
  if (id.empty()) return std::nullopt;
  std::string words = lowercase(id.substr(0, longest_sound_id));
  if (const SoundRow* const row = row_listing(words)) return sound_of(*row);

  // Programs make up ids such as "brass.horn" or "drum.snare", whose last words are a name.
  const SoundRow* const family = row_of_family(words);
  if (family != nullptr) words.erase(0, family->family.size());
  std::replace(words.begin(), words.end(), '.', ' ');
  const bool is_percussion = family != nullptr && !family->drum.empty();
  if (const auto drum = is_percussion ? drum_of_part(words) : std::nullopt)
    return StandardSound{.drum = drum};
  if (family == nullptr || family->family != "voice") {
    const std::optional<Instrument> named = instrument_in(words);
    if (named && (named != Instrument::drums || !is_percussion)) return StandardSound{*named};
  }
  return family != nullptr ? std::optional(sound_of(*family)) : std::nullopt;
}

std::optional<Instrument> instrument_of_kind(std::string_view kind) {
  static const KindIndex index =
      index_kinds([](const SoundRow& row) { return !row.instrument.empty() && row.drum.empty(); });
  const auto found = index.find(lowercase(kind));
  if (found == index.end()) return std::nullopt;
  return parse_instrument(found->second->instrument);
}

std::optional<int> drum_of_kind(std::string_view kind) {
  static const KindIndex index =
      index_kinds([](const SoundRow& row) { return !row.drum.empty() && row.family != "effect"; });
  const auto found = index.find(lowercase(kind));
  if (found == index.end()) return std::nullopt;
  return parse_drum(found->second->drum);
}

}  // namespace beatsynth::sheet

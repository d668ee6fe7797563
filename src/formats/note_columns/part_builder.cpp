#include "formats/note_columns/part_builder.hpp"

#include <utility>

#include "base/buffer.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/names/instruments.hpp"
#include "formats/names/parts.hpp"
#include "formats/note_columns/player_lines.hpp"
#include "formats/text/encoding.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {
namespace {

// In "Violin #2" the number is the player's.
std::optional<InstrumentChoice> choice_in(std::string_view cell, const SoundFont* font) {
  std::optional<InstrumentChoice> found = find_choice(cell, font);
  return found || !has_text(cell, "#") ? found : find_choice(trim(without_comment(cell)), font);
}

}  // namespace

bool is_player(std::string_view instrument, std::string_view pan) {
  return (instrument.empty() || choice_in(instrument, nullptr) || sample_named(instrument)) &&
         (pan.empty() || find_pan(pan));
}

bool PartBuilder::take_line(const RowReader& row, bool may_be_title, const Warn& warn) {
  const std::optional<KeywordLine> line = player_line_of(row.row());
  if (!line) return false;
  const bool is_pan = line->is_pan();
  const auto pan = is_pan ? find_pan(line->value) : player_.pan;
  const auto choice = is_pan ? player_.choice : choice_named(row, line->value);
  if (pan && choice) {
    player_ = {*choice, *pan};
    is_named_ = true;
    return true;
  }

  const Warning fault =
      is_pan ? Warning(not_a_pan(line->value)) : not_a_choice(line->value, own_.font);
  const Remedy remedy = fault.advice.remedy;
  if (!may_be_title || !line->may_be_title(is_named_ || voice_ > 0)) row.fail(fault, remedy);
  if (is_pan || line->value.empty()) return false;
  warn({row.locate(formatted("skipped the line as a title, since {}", fault.c_str())), {remedy}});
  return true;
}

void PartBuilder::start_voice(std::string_view name, bool has_notes) {
  voice_ = std::max(voice_, has_notes ? 1 : 0) + 1;
  voice_name_ = to_name(name);
  voice_parts_.clear();
  if (!voice_default_) voice_default_ = has_notes ? InstrumentAndPan{} : player_;
  player_ = *voice_default_;
}

InstrumentAndPan PartBuilder::player_of(const RowReader& row, const Layout& layout,
                                        const Cells& cells) {
  InstrumentAndPan player = player_;
  if (const std::string_view cell = layout.instrument.in(cells); !cell.empty()) {
    const std::optional<InstrumentChoice>& choice = choice_named(row, cell);
    if (!choice) {
      const Warning fault = not_a_choice(cell, own_.font);
      row.fail(fault, fault.advice.remedy);
    }
    player.choice = *choice;
    is_named_ = true;
  }
  if (const std::string_view cell = layout.pan.in(cells); !cell.empty()) {
    const auto pan = find_pan(cell);
    if (!pan) row.fail(not_a_pan(cell));
    player.pan = *pan;
    is_named_ = true;
  }
  return player;
}

std::uint32_t PartBuilder::part_for(const InstrumentAndPan& player, const Manner& manner) {
  const auto& [instrument, patch] = player.choice;
  const auto [index, is_new] =
      voice_parts_.try_emplace({instrument, player.pan, key_of(patch), manner}, parts_.size());
  if (is_new)
    parts_.push_back({.instrument = instrument,
                      .pan = Curve(player.pan),
                      .loudness = Curve(manner.gain),
                      .vibrato = Curve(player.is_drums() ? 0 : manner.vibrato),
                      .name = voice_name_,
                      .source = {.voice = std::max(voice_, 1)},
                      .room = manner.room,
                      .patch = patch,
                      .style = manner.style});
  manners_.resize(parts_.size(), manner);
  return index->second;
}

std::shared_ptr<const Timbre> PartBuilder::timbre_named(std::string_view text) {
  for (const auto& [known, timbre] : timbres_) {
    if (known == text) return timbre;
  }
  if (timbres_.size() == limits::max_note_styles) throw Error(too_many_styles());
  const bool is_file = own_.read_timbre && !is_spelled_timbre(text) &&
                       (sample_named(text) || lowercase(text).ends_with(".json"));
  const auto timbre =
      std::make_shared<const Timbre>(is_file ? own_.read_timbre(text) : parse_timbre(text));
  return timbres_.emplace_back(text, timbre).second;
}

void PartBuilder::assign(const InstrumentAndPan& player, std::size_t count) {
  if (count > note_parts_.size()) note_parts_.resize(count, part_for(player));
}

Piece PartBuilder::finish(std::span<const Note> notes, double length_s, bool has_voices) && {
  if (parts_.size() == 1 && !notes.empty()) reserve_pages(parts_.front().notes, notes.size());
  for (std::size_t i = 0; i < notes.size(); ++i)
    parts_[note_parts_[i]].notes.push_back({.note = notes[i], .order = i});
  std::erase_if(parts_, [](const Part& part) { return part.notes.empty(); });
  for (Part& part : parts_) part.source.voice = has_voices ? part.source.voice : 0;
  return {.parts = std::move(parts_), .length_s = length_s, .is_arranged = is_named_};
}

const std::optional<InstrumentChoice>& PartBuilder::choice_named(const RowReader& row,
                                                                 std::string_view name) {
  if (const auto known = choices_.find(name); known != choices_.end()) return known->second;
  const std::optional<SampleName> sample = own_.read_sample ? sample_named(name) : std::nullopt;
  try {
    std::optional<InstrumentChoice> choice =
        sample ? own_.read_sample(*sample) : choice_in(name, own_.font);
    return choices_[std::string(name)] = std::move(choice);
  } catch (const Error& error) {
    row.fail(error.what(), error.advice.remedy);
  }
}

}  // namespace beatsynth

#include "formats/note_columns/part_builder.hpp"

#include <utility>

#include "base/buffer.hpp"
#include "base/format.hpp"
#include "formats/names/instruments.hpp"
#include "formats/names/parts.hpp"
#include "formats/text/encoding.hpp"
#include "formats/text/words.hpp"

namespace beatsynth {
namespace {

constexpr std::string_view player_line_marks = " \t:=,;|\"";

struct PlayerLine {
  bool is_pan = false;
  std::string_view value;
};

std::string_view without_marks(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(player_line_marks), text.size()));
  return text.substr(0, text.find_last_not_of(player_line_marks) + 1);
}

std::optional<PlayerLine> player_line_of(const Row& row) {
  // Most rows are notes, and need not be cut up again.
  if (row.text.find_first_of("nN") == std::string_view::npos) return std::nullopt;
  const std::string_view text = without_marks(row.text);
  const std::string_view word = text.substr(0, text.find_first_of(player_line_marks));
  if (!is_one_of(word, "instrument pan")) return std::nullopt;
  return PlayerLine{is_one_of(word, "pan"), without_marks(text.substr(word.size()))};
}

}  // namespace

bool is_player_line(const Row& row) { return row.cells.size() <= 2 && player_line_of(row); }

bool is_player(std::string_view instrument, std::string_view pan) {
  return (instrument.empty() || find_instrument(instrument)) && (pan.empty() || find_pan(pan));
}

bool PartBuilder::take_line(const RowReader& row, bool may_be_title, const Warn& warn) {
  const std::optional<PlayerLine> line = player_line_of(row.row());
  if (!line) return false;
  const auto pan = line->is_pan ? find_pan(line->value) : player_.pan;
  const auto instrument = line->is_pan ? player_.instrument : instrument_of(line->value);
  if (pan && instrument) {
    player_ = {*instrument, *pan};
    is_named_ = true;
    return true;
  }

  const std::string fault = line->is_pan ? not_a_pan(line->value) : not_an_instrument(line->value);
  const Remedy remedy = line->is_pan ? Remedy::none : Remedy::list_instruments;
  if (!may_be_title || (line->is_pan && is_quantity(line->value))) row.fail(fault, remedy);
  // Version 1.0 read such a line as a title, so it must not be an error.
  if (line->is_pan || line->value.empty()) return false;
  warn({row.locate(formatted("skipped the line as a title, since {}", fault)), {remedy}});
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
    const auto instrument = instrument_of(cell);
    if (!instrument) row.fail(not_an_instrument(cell), Remedy::list_instruments);
    player.instrument = *instrument;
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

void PartBuilder::assign(InstrumentAndPan player, std::size_t count) {
  if (count == note_parts_.size()) return;
  const auto [index, is_new] =
      voice_parts_.try_emplace({player.instrument, player.pan}, parts_.size());
  if (is_new)
    parts_.push_back({.instrument = player.instrument,
                      .pan = Curve(player.pan),
                      .name = voice_name_,
                      .source = {.voice = std::max(voice_, 1)}});
  note_parts_.resize(count, index->second);
}

Piece PartBuilder::finish(std::span<const Note> notes, double length_s, bool has_voices) && {
  if (parts_.size() == 1) reserve_pages(parts_.front().notes, notes.size());
  for (std::size_t i = 0; i < notes.size(); ++i)
    parts_[note_parts_[i]].notes.push_back({.note = notes[i], .order = i});
  for (Part& part : parts_) part.source.voice = has_voices ? part.source.voice : 0;
  return {.parts = std::move(parts_), .length_s = length_s, .is_arranged = is_named_};
}

std::optional<Instrument> PartBuilder::instrument_of(std::string_view name) {
  if (const auto known = instruments_.find(name); known != instruments_.end()) return known->second;
  return instruments_[std::string(name)] = find_instrument(name);
}

}  // namespace beatsynth

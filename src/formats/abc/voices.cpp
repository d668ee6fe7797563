#include "formats/abc/voices.hpp"

#include <utility>

#include "base/limits.hpp"
#include "formats/text/encoding.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::abc {

std::size_t Voices::index_of(const std::string& id) {
  for (std::size_t i = 0; i < entries_.size(); ++i) {
    if (entries_[i].id == id) return i;
  }
  if (entries_.size() == limits::max_sheet_voices) throw Mistake(too_many_voices());
  // As in abc2midi, the channel is the voice's number, or else its place, past the drums' channel.
  Style style = common_;
  const double number = parse_number(id).value_or(0);
  const int place = number >= 1 && number <= limits::max_sheet_voices
                        ? static_cast<int>(number)
                        : static_cast<int>(entries_.size()) + 1;
  if (style.channel == 1) style.channel = place + (place < drum_channel ? 0 : 1);
  style.program_line = 0;
  style.name = parse_number(id) ? "" : to_name(id);
  entries_.push_back({id, VoiceWriter(context_, style)});
  return entries_.size() - 1;
}

VoiceWriter& Voices::named(const std::string& id) { return entries_[index_of(id)].writer; }

void Voices::switch_to(const std::string& id, const Clef& clef) {
  present_ = index_of(id);
  entries_[present_].own_clef.update(clef);
  style().clef.update(clef);
  are_apart_ = is_in_body_;
  if (new_label_ == 0) return;
  common_label_ = std::exchange(new_label_, 0);
  ++common_labels_;
}

void Voices::start_body() {
  is_in_body_ = true;
  present_ = 0;
}

VoiceWriter& Voices::writer() {
  if (entries_.empty()) index_of("1");
  are_apart_ = true;
  Entry& entry = entries_[present_];
  char label = std::exchange(new_label_, 0);
  if (std::exchange(entry.labels_seen, common_labels_) != common_labels_ && label == 0)
    label = common_label_;
  if (label != 0 && (entry.parts.empty() || entry.parts.back().letter != label))
    entry.parts.push_back({label, entry.writer.cut()});
  return entry.writer;
}

void Voices::end_line() {
  if (!entries_.empty()) entries_[present_].writer.end_line();
}

Style& Voices::style() { return entries_.empty() ? common_ : entries_[present_].writer.style; }

void Voices::restyle(const std::function<void(Style&)>& change) {
  if (are_apart_) return change(style());
  change(common_);
  for (Entry& entry : entries_) change(entry.writer.style);
}

void Voices::change_key(const Key& key) {
  if (are_apart_ && key.signature != style().signature)
    entries_[present_].writer.forget_accidentals();
  restyle([&](Style& one) {
    one.signature = key.signature;
    one.clef.update(key.clef);
  });
  if (are_apart_) return;
  for (Entry& entry : entries_) entry.writer.style.clef.update(entry.own_clef);
}

std::vector<LabelledVoice> Voices::finish() && {
  std::vector<LabelledVoice> voices;
  voices.reserve(entries_.size());
  for (Entry& entry : entries_)
    voices.push_back(
        {std::move(entry.writer.measures()), std::move(entry.parts), entry.writer.style.name});
  return voices;
}

}  // namespace beatsynth::abc

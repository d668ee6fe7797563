// Cuts a tune's voices into the parts that its header puts in order.
#include "formats/abc/voices.hpp"

#include <algorithm>
#include <cmath>

namespace beatsynth::abc {
namespace {

/// For the music before the first label, and for a part whose letter an earlier one has.
constexpr char introduction = '^';
constexpr char duplicate = '?';

// Where each measure starts, and then where the last one ends.
std::vector<double> starts_of(const sheet::Voice& voice) {
  std::vector<double> starts{0};
  starts.reserve(voice.size() + 1);
  for (const sheet::Measure& measure : voice) starts.push_back(starts.back() + measure.length);
  return starts;
}

std::size_t first_from(const std::vector<double>& starts, double place) {
  return std::lower_bound(starts.begin(), starts.end(), place - sheet::same_place) - starts.begin();
}

void share_labels(std::vector<LabelledVoice>& voices) {
  const auto labelled = std::find_if(voices.begin(), voices.end(),
                                     [](const LabelledVoice& one) { return !one.parts.empty(); });
  if (labelled == voices.end()) return;
  const std::vector<double> places = starts_of(labelled->measures);
  for (LabelledVoice& voice : voices) {
    if (!voice.parts.empty()) continue;
    const std::vector<double> starts = starts_of(voice.measures);
    for (const auto [letter, measure] : labelled->parts) {
      voice.parts.push_back(
          {letter, std::min(first_from(starts, places[measure]), voice.measures.size())});
    }
  }
}

void copy_signs(const sheet::Voice& from, sheet::Voice& to) {
  const std::vector<double> places = starts_of(from);
  const std::vector<double> starts = starts_of(to);
  if (std::abs(places.back() - starts.back()) > sheet::same_place) return;
  for (std::size_t i = 0; i < places.size(); ++i) {
    const std::size_t at = first_from(starts, places[i]);
    if (at == starts.size() || starts[at] > places[i] + sheet::same_place) continue;
    if (i < from.size() && at < to.size()) to[at].opening.add(from[i].opening);
    if (i > 0 && at > 0) to[at - 1].closing.add(from[i - 1].closing);
  }
}

// Endings and jumps are often printed above one staff alone.
void share_signs(sheet::Passage& passage) {
  const auto first = std::find_if(passage.begin(), passage.end(),
                                  [](const sheet::Voice& voice) { return !voice.empty(); });
  if (first == passage.end()) return;
  for (auto other = first + 1; other != passage.end(); ++other) copy_signs(*other, *first);
  for (auto other = first + 1; other != passage.end(); ++other) copy_signs(*first, *other);
}

// Drops an empty last measure. Its marks, such as the end of a hairpin, go to the measure before.
void drop_empty_end(sheet::Voice& voice) {
  if (voice.empty() || voice.back().length > 0) return;
  const sheet::Measure empty = std::move(voice.back());
  voice.pop_back();
  if (voice.empty()) return;
  sheet::Measure& last = voice.back();
  for (const sheet::Mark& mark : empty.marks)
    last.marks.push_back({mark.kind, last.length, mark.value});
  for (const sheet::Direction& direction : empty.directions)
    last.directions.push_back({direction.kind, last.length, direction.value, direction.length});
}

}  // namespace

std::string arrange_parts(std::vector<LabelledVoice> voices, std::string_view order,
                          sheet::Sheet& sheet) {
  share_labels(voices);
  std::string letters{introduction};
  sheet.passages.emplace_back(voices.size());
  for (std::size_t index = 0; index < voices.size(); ++index) {
    auto& [measures, parts, name] = voices[index];
    sheet.voice_names.push_back(name);
    drop_empty_end(measures);
    std::size_t passage = 0;
    auto next = parts.begin();
    for (std::size_t at = 0; at < measures.size(); ++at) {
      for (; next != parts.end() && next->measure <= at; ++next) {
        passage = letters.find(next->letter);
        const bool is_again = passage < letters.size() && !sheet.passages[passage][index].empty();
        const char letter = is_again ? duplicate : next->letter;
        passage = std::min(letters.find(letter), letters.size());
        if (passage < letters.size()) continue;
        letters += letter;
        sheet.passages.emplace_back(voices.size());
      }
      sheet.passages[passage][index].push_back(std::move(measures[at]));
    }
  }
  for (sheet::Passage& passage : sheet.passages) share_signs(passage);

  // The first part often lacks its label.
  const bool has_introduction = std::any_of(sheet.passages[0].begin(), sheet.passages[0].end(),
                                            [](const sheet::Voice& one) { return !one.empty(); });
  if (has_introduction && letters.size() > 1 && letters.find(order.front()) == std::string::npos) {
    letters.front() = order.front();
    sheet.order.clear();
  }
  std::string missing;
  for (const char letter : order) {
    if (const std::size_t passage = letters.find(letter); passage < letters.size()) {
      sheet.order.push_back(passage);
    } else if (missing.find(letter) == std::string::npos) {
      missing += letter;
    }
  }
  return missing;
}

}  // namespace beatsynth::abc

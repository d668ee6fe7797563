// Which measures each repeat and each ending covers, where the signs may leave that open.
#include "formats/sheet/unfold.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "base/limits.hpp"

namespace beatsynth::sheet {
namespace {

bool opens_later_ending(const Voice& voice, std::size_t at) {
  return at < voice.size() && voice[at].opening.ending != 0 &&
         !has_pass(voice[at].opening.ending, 1);
}

// Brackets are often drawn shorter than their ending, or never closed. `previous` is the number of
// measures in the ending before, or 0.
std::size_t end_of_ending(const Voice& voice, std::size_t first, std::size_t previous) {
  std::size_t end = first;
  std::size_t closed = 0;
  do {
    if (closed == 0 && voice[end].closing.closes_ending) closed = end + 1;
    ++end;
  } while (end < voice.size() && voice[end - 1].closing.times == 0 &&
           voice[end].opening.ending == 0 && !voice[end].opening.starts_repeat);

  if (voice[end - 1].closing.times > 0 && opens_later_ending(voice, end)) return end;
  if (closed > 0) return closed;
  const bool runs_on = previous > 0 && end - first > previous + 1 &&
                       std::has_single_bit(voice[first].opening.ending);
  return runs_on && !opens_later_ending(voice, end) ? first + previous : end;
}

class SectionFinder {
 public:
  explicit SectionFinder(const Voice& voice) : voice_(voice) { start_section(0); }

  Repeats find() && {
    repeats_.measures.reserve(voice_.size());
    for (std::size_t at = 0; at < voice_.size(); ++at) {
      open(at);
      repeats_.measures.push_back({repeats_.sections.size() - 1});
      close(at);
    }
    settle_numbers();
    return std::move(repeats_);
  }

 private:
  struct Ending {
    std::size_t first = 0;
    std::size_t end = 0;
    Passes passes = 0;
  };

  Section& section() { return repeats_.sections.back(); }

  void start_section(std::size_t at) {
    if (!repeats_.sections.empty() && section().first == at) return;
    if (!repeats_.sections.empty()) settle_numbers();
    repeats_.sections.push_back({.first = at});
    endings_.clear();
  }

  void open(std::size_t at) {
    const Opening& signs = voice_[at].opening;
    // A later ending that starts a repeat gives the last one its count, and needs no bracket.
    if (signs.starts_repeat && opens_later_ending(voice_, at)) {
      section().passes = std::max(section().passes, highest_pass(signs.ending));
      return start_section(at);
    }
    if (signs.starts_repeat) start_section(at);
    if (signs.ending == 0) return;

    const bool follows = !endings_.empty() && endings_.back().end == at;
    const std::size_t end = end_of_ending(voice_, at, follows ? at - endings_.back().first : 0);
    endings_.push_back({at, end, signs.ending});
    section().passes = std::max(section().passes, highest_pass(signs.ending));
  }

  void close(std::size_t at) {
    const Closing& signs = voice_[at].closing;
    const bool ends_ending = !endings_.empty() && at + 1 == endings_.back().end;
    if (signs.times > 0) {
      section().has_repeat_sign = true;
      section().repeats_after_jump = signs.repeats_after_jump;
      section().passes = std::max(section().passes, signs.times);
    }
    if (opens_later_ending(voice_, at + 1) || !section().has_repeat_sign) return;
    if (signs.times == 0 && !ends_ending) return;

    // What follows a lone first ending is the last.
    if (ends_ending && endings_.size() == 1 && has_pass(endings_.back().passes, 1))
      section().passes = std::max(section().passes, highest_pass(endings_.back().passes) + 1);
    start_section(at + 1);
  }

  [[nodiscard]] bool leads_back(const Ending& ending) const {
    return voice_[ending.end - 1].closing.times > 0;
  }

  // Gives each pass before the last an ending. One that no bracket names takes the ending of the
  // pass before it, as the second does where the brackets say 1 and 3.
  void settle_numbers() {
    const int earlier = std::exchange(highest_number_, 0);
    if (endings_.empty()) return;
    Passes named = 0;
    for (const Ending& ending : endings_) named |= ending.passes;
    highest_number_ = highest_pass(named);
    // Some scores count their endings straight through: 1 and 2, and in the next repeat 3 and 4.
    if (earlier > 1 && std::countr_zero(named) == earlier && leads_back(endings_.front())) {
      for (Ending& ending : endings_) ending.passes >>= earlier;
      named >>= earlier;
      section().passes -= earlier;
    }

    auto serving = endings_.begin();
    for (int pass = 1; pass < std::min(section().passes, limits::max_ending + 1); ++pass) {
      if (has_pass(named, pass)) {
        serving = std::ranges::find_if(
            endings_, [pass](const Ending& ending) { return has_pass(ending.passes, pass); });
      } else if (leads_back(*serving)) {
        serving->passes |= Passes{1} << (pass - 1);
      }
    }
    for (const Ending& ending : endings_) {
      for (std::size_t at = ending.first; at < std::min(ending.end, repeats_.measures.size()); ++at)
        repeats_.measures[at].ending = ending.passes;
    }
  }

  const Voice& voice_;
  Repeats repeats_;
  /// The section's endings so far.
  std::vector<Ending> endings_;
  /// The highest number on a bracket of the section before.
  int highest_number_ = 0;
};

}  // namespace

Repeats find_repeats(const Voice& voice) { return SectionFinder(voice).find(); }

}  // namespace beatsynth::sheet

// Which measures each repeat and each ending covers, where the signs may leave that open.
#include "formats/sheet/unfold.hpp"

#include <algorithm>
#include <bit>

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
      repeats_.measures.push_back({repeats_.sections.size() - 1, at < ending_end_ ? ending_ : 0});
      close(at);
    }
    return std::move(repeats_);
  }

 private:
  Section& section() { return repeats_.sections.back(); }

  void start_section(std::size_t at) {
    if (!repeats_.sections.empty() && section().first == at) return;
    repeats_.sections.push_back({.first = at});
    endings_ = 0;
    ending_end_ = 0;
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

    const bool follows = endings_ > 0 && ending_end_ == at;
    ending_end_ = end_of_ending(voice_, at, follows ? at - ending_first_ : 0);
    ending_first_ = at;
    ending_ = signs.ending;
    section().passes = std::max(section().passes, highest_pass(ending_));
    ++endings_;
  }

  void close(std::size_t at) {
    const Closing& signs = voice_[at].closing;
    const bool ends_ending = at + 1 == ending_end_;
    if (signs.times > 0) {
      section().has_repeat_sign = true;
      section().repeats_after_jump = signs.repeats_after_jump;
      section().passes = std::max(section().passes, signs.times);
    }
    if (opens_later_ending(voice_, at + 1) || !section().has_repeat_sign) return;
    if (signs.times == 0 && !ends_ending) return;

    // What follows a lone first ending is the last.
    if (ends_ending && endings_ == 1 && has_pass(ending_, 1))
      section().passes = std::max(section().passes, highest_pass(ending_) + 1);
    start_section(at + 1);
  }

  const Voice& voice_;
  Repeats repeats_;
  // The section's endings so far, and the last of them.
  int endings_ = 0;
  Passes ending_ = 0;
  std::size_t ending_first_ = 0;
  std::size_t ending_end_ = 0;
};

}  // namespace

Repeats find_repeats(const Voice& voice) { return SectionFinder(voice).find(); }

}  // namespace beatsynth::sheet

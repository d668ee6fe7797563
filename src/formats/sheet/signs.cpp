#include "formats/sheet/signs.hpp"

#include <algorithm>
#include <limits>
#include <string>

#include "base/limits.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::sheet {
namespace {

std::string letters_of(std::string_view text) {
  std::string letters = lowercase(text);
  std::erase_if(letters, [](char c) { return !is_letter(c); });
  return letters;
}

std::optional<Signs> jump_in(std::string_view letters) {
  Signs signs;
  if (take_prefix(letters, "dacapo") || take_prefix(letters, "dc")) {
    signs.closing.da_capo = true;
  } else if (take_prefix(letters, "dalsegno") || take_prefix(letters, "ds")) {
    signs.closing.dal_segno = Label::unnamed;
  } else {
    return std::nullopt;
  }
  if (is_one_of(letters, "alfine sinalfine finoalfine")) {
    signs.closing.goal = Goal::fine;
  } else if (is_one_of(letters, "alcoda allacoda epoilacoda")) {
    signs.closing.goal = Goal::coda;
  } else if (!letters.empty() && !letters.starts_with("senzarep")) {
    return std::nullopt;
  }
  return signs;
}

}  // namespace

bool has_pass(Passes passes, int pass) {
  return pass <= limits::max_ending && (passes >> (pass - 1) & 1) != 0;
}

std::optional<Passes> read_passes(std::string_view text) {
  Passes passes = 0;
  int previous = 0;
  bool is_range = false;
  while (!text.empty()) {
    const std::optional<double> number = take_whole(text);
    if (!number) {
      is_range = is_range || text.front() == '-';
      text.remove_prefix(1);
      continue;
    }
    if (*number > limits::max_ending) return std::nullopt;
    const auto last = static_cast<int>(*number);
    for (int pass = std::max(1, is_range ? previous : last); pass <= last; ++pass)
      passes |= Passes{1} << (pass - 1);
    previous = last;
    is_range = false;
  }
  return passes;
}

std::optional<Metre> metre_in(std::string_view text) {
  const std::size_t slash = text.find('/');
  if (slash == std::string_view::npos) return std::nullopt;
  double beats = 0;
  for (std::string_view terms = text.substr(0, slash); !terms.empty();) {
    const std::optional<double> term = take_whole(terms);
    if (!term) terms.remove_prefix(1);
    beats += term.value_or(0);
  }
  std::string_view below = trim(text.substr(slash + 1));
  const double type = take_whole(below).value_or(0);
  return beats > 0 && type > 0 ? std::optional(Metre{beats, type}) : std::nullopt;
}

Grouping grouping_in(std::string_view text) {
  if (!has_text(text, "+")) return 0;
  Grouping starts = 0;
  double beats = 0;
  for (const std::string_view term : split(text.substr(0, text.find('/')), '+')) {
    if (!(beats >= 0 && beats < std::numeric_limits<Grouping>::digits)) return 0;
    starts |= Grouping{1} << static_cast<int>(beats);
    beats += first_number_in(term).value_or(0);
  }
  return starts;
}

Label label_of(std::string_view name) {
  if (name.empty()) return Label::none;
  return Label{std::hash<std::string_view>{}(name) | 2};  // Above those that have a name here.
}

void Opening::add(const Opening& other) {
  starts_repeat = starts_repeat || other.starts_repeat;
  if (ending == 0) ending = other.ending;
  segno = std::max(segno, other.segno);
  coda = std::max(coda, other.coda);
}

void Closing::add(const Closing& other) {
  times = std::max(times, other.times);
  repeats_after_jump = repeats_after_jump || other.repeats_after_jump;
  closes_ending = closes_ending || other.closes_ending;
  fine = fine || other.fine;
  da_capo = da_capo || other.da_capo;
  dal_segno = std::max(dal_segno, other.dal_segno);
  to_coda = std::max(to_coda, other.to_coda);
  goal = std::max(goal, other.goal);
}

std::optional<Signs> signs_in_words(std::string_view text) {
  const std::string letters = letters_of(text);
  Signs signs;
  if (letters == "segno") {
    signs.opening.segno = Label::unnamed;
  } else if (letters == "coda") {
    signs.opening.coda = Label::unnamed;
  } else if (letters == "fine") {
    signs.closing.fine = true;
  } else if (is_one_of(letters, "tocoda dacoda alcoda allacoda")) {
    signs.closing.to_coda = Label::unnamed;
  } else {
    return jump_in(letters);
  }
  return signs;
}

bool mentions_jump(std::string_view text) {
  const std::string letters = letters_of(text);
  return jump_in(letters) || has_text(letters, "dacapo") || has_text(letters, "dalsegno") ||
         has_text(text, "D.C.") || has_text(text, "D.S.");
}

}  // namespace beatsynth::sheet

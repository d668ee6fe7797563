#include "formats/abc/music.hpp"

#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::abc {
namespace {

double take_length(std::string_view& text) {
  const double length = take_factor(text);
  if (!(length > 0)) throw Mistake("a note has the length 0");
  return length;
}

class SymbolReader {
 public:
  SymbolReader(std::string_view& text, const Decorations& decorations, VoiceWriter& voice,
               Context& context)
      : text_(text), decorations_(decorations), voice_(voice), context_(context) {}

  bool take() {
    if (const std::optional<Tone> tone = take_tone()) {
      voice_.add_chord({&*tone, 1}, tone->length);
      return true;
    }
    return take_bar_line(text_, voice_) || take_rest() || take_overlay() || take_tuplet() ||
           take_link() || take_ornament() || take_chord() || take_run(text_, " \t`$\\*)") > 0;
  }

 private:
  std::optional<Tone> take_tone() {
    const std::optional<Pitch> pitch = take_pitch(text_);
    if (!pitch) return std::nullopt;
    const double length = take_length(text_);
    return Tone{*pitch, length, take_prefix(text_, "-") || take_prefix(text_, ".-")};
  }

  bool take_rest() {
    if (take_prefix(text_, "z") || take_prefix(text_, "x")) {
      voice_.add_chord({}, take_length(text_));
    } else if (take_prefix(text_, "Z") || take_prefix(text_, "X")) {
      voice_.add_measure_rests(take_length(text_));
    } else if (take_prefix(text_, "y")) {
      take_factor(text_);
    } else {
      return false;
    }
    return true;
  }

  // It lasts as long as its first note.
  bool take_chord() {
    if (!text_.starts_with('[') && !text_.starts_with('+')) return false;
    const std::string_view end = text_.starts_with('[') ? "]" : "+";
    if (end == "+" && text_.find('+', 1) == std::string_view::npos) return false;
    text_.remove_prefix(1);
    std::vector<Tone> tones;
    while (!take_prefix(text_, end)) {
      if (text_.empty() || text_.starts_with('|') || text_.starts_with('['))
        throw Mistake(formatted("a chord lacks its closing {}", end));
      if (const std::optional<Tone> tone = take_tone()) {
        tones.push_back(*tone);
      } else if (!take_ornament()) {
        text_.remove_prefix(1);  // Slurs, spaces and rests.
      }
    }
    const double factor = take_length(text_);
    for (Tone& tone : tones) tone.length *= factor;
    if (!tones.empty()) voice_.add_chord(tones, tones.front().length);
    return true;
  }

  // Ties and broken rhythms.
  bool take_link() {
    if (take_prefix(text_, "-") || take_prefix(text_, ".-")) {
      voice_.tie_last_chord();
      return true;
    }
    const bool first_is_long = text_.starts_with('>');
    const std::size_t count = take_run(text_, first_is_long ? ">" : "<");
    if (count == 0) return false;
    const double shorter = std::exp2(-static_cast<double>(std::min<std::size_t>(count, 8)));
    voice_.break_rhythm(first_is_long ? 2 - shorter : shorter,
                        first_is_long ? shorter : 2 - shorter);
    return true;
  }

  // (p:q:r puts p notes into the time of q, for the next r notes.
  bool take_tuplet() {
    if (!text_.starts_with('(') || !has_digit(text_.substr(1, 1)))
      return take_prefix(text_, "(") || take_prefix(text_, ".(") || take_prefix(text_, ".)");
    text_.remove_prefix(1);
    const double p = take_whole(text_).value_or(0);
    const double beats = voice_.style.metre.beats;
    double q = beats == 6 || beats == 9 || beats == 12 ? 3 : 2;
    if (p == 2 || p == 4 || p == 8) q = 3;
    if (p == 3 || p == 6) q = 2;
    if (take_prefix(text_, ":")) q = take_whole(text_).value_or(q);
    const double r = take_prefix(text_, ":") ? take_whole(text_).value_or(p) : p;
    if (p == 0 || q == 0 || r == 0) throw Mistake("a tuplet has the number 0");
    voice_.start_tuplet(q / p, r);
    return true;
  }

  bool take_overlay() {
    if (take_prefix(text_, "(&")) {
      voice_.open_overlay();
    } else if (take_prefix(text_, "&)")) {
      voice_.close_overlay();
    } else if (text_.starts_with('&')) {
      voice_.overlay(take_run(text_, "&"));
    } else {
      return false;
    }
    return true;
  }

  // What takes no time: a decoration, a text in quotes or grace notes.
  bool take_ornament() {
    if (take_prefix(text_, "\"")) {
      annotate(take_until('"'), voice_, context_);
    } else if (take_prefix(text_, "{")) {
      read_graces(take_until('}'));
    } else if (const std::optional<std::string> name = decorations_.take(text_)) {
      decorate(*name, voice_, context_.sheet.omissions);
    } else {
      return false;
    }
    return true;
  }

  void read_graces(std::string_view notes) {
    const bool is_slashed = take_prefix(notes, "/");
    bool is_in_brackets = false;
    bool is_in_chord = false;
    while (!notes.empty()) {
      const std::optional<Pitch> pitch = take_pitch(notes);
      if (!pitch) {
        if (notes.front() == '[' || notes.front() == ']') is_in_brackets = notes.front() == '[';
        is_in_chord = is_in_chord && is_in_brackets;
        notes.remove_prefix(1);
        continue;
      }
      const double length = voice_.is_interpreted() ? take_factor(notes) : 1;
      voice_.add_grace({*pitch, length, notes.starts_with('-')}, is_slashed, is_in_chord);
      context_.sheet.omissions.add(sheet::Omission::grace_note);
      is_in_chord = is_in_brackets;
    }
  }

  std::string_view take_until(char sign) {
    std::size_t end = text_.find(sign);
    while (end > 0 && end < text_.size() && text_[end - 1] == '\\' &&
           text_.find(sign, end + 1) < text_.size())
      end = text_.find(sign, end + 1);
    if (end == std::string_view::npos)
      throw Mistake(formatted("the closing {} is missing after {}", sign, quote(text_)));
    const std::string_view inside = text_.substr(0, end);
    text_.remove_prefix(end + 1);
    return inside;
  }

  std::string_view& text_;
  const Decorations& decorations_;
  VoiceWriter& voice_;
  Context& context_;
};

}  // namespace

bool starts_inline_field(std::string_view text) {
  return text.size() > 2 && text[0] == '[' && is_letter(text[1]) && text[2] == ':';
}

bool take_symbol(std::string_view& text, const Decorations& decorations, VoiceWriter& voice,
                 Context& context) {
  return SymbolReader(text, decorations, voice, context).take();
}

}  // namespace beatsynth::abc

// A tune of an ABC file as a sheet.
#include "formats/abc/book.hpp"

#include <utility>

#include "base/format.hpp"
#include "formats/abc/macros.hpp"
#include "formats/abc/music.hpp"
#include "formats/abc/voices.hpp"
#include "formats/sheet/part_names.hpp"
#include "formats/text/encoding.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::abc {
namespace {

class TuneReader {
 public:
  TuneReader(const std::string& name, const Warn& warn, bool is_interpreted)
      : warn_(warn), context_{{name, is_interpreted}} {}

  sheet::Sheet read(const std::vector<Line>& lines) && {
    try {
      for (const Line& line : lines) {
        context_.line = line.number;
        if (line.field != 0) {
          take_field(line.field, line.text);
        } else if (voices_.is_in_body()) {
          take_music(line.text);
        } else if (has_text(line.text, "|")) {  // Other lines go on with a field, as H: once could.
          skip(line.text);
        }
      }
      add_tempo(voices_.writer());
    } catch (const Mistake& mistake) {
      throw Error(located(context_.sheet.name, context_.line, mistake.what()));
    }

    const std::string missing = arrange_parts(std::move(voices_).finish(), order_, context_.sheet);
    drop_rehearsal_letters(context_.sheet);
    if (!missing.empty()) {
      warn_(located(
          context_.sheet.name, order_line_,
          formatted("the order names {}, which labels no music in the body", quote(missing))));
    }
    if (skipped_ > 0) {
      warn_(first_skipped_ +
            (skipped_ > 1 ? formatted(", and {} more like it", skipped_ - 1) : std::string()));
    }
    return std::move(context_.sheet);
  }

 private:
  void take_music(std::string_view text) {
    while (!(text = trim(text)).empty()) {
      const std::optional<std::string> expanded = macros_.take(text);
      if (!expanded) {
        take_item(text);
        continue;
      }
      // The music of a macro is not searched for further macros, so none can call itself.
      for (std::string_view rest = *expanded; !(rest = trim(rest)).empty();) take_item(rest);
    }
    voices_.end_line();
  }

  // Removes an inline field, a symbol or a stray character from the start of the text.
  void take_item(std::string_view& text) {
    if (starts_inline_field(text)) {
      const std::size_t end = text.find(']');
      if (end == std::string_view::npos)
        throw Mistake(formatted("the field {} lacks its closing ]", quote(text)));
      take_field(text[1], trim(text.substr(3, end - 3)));
      return text.remove_prefix(end + 1);
    }
    VoiceWriter& voice = voices_.writer();
    add_tempo(voice);
    if (take_symbol(text, decorations_, voice, context_)) return;
    const std::string_view from = text;
    take_character(text, Encoding::bytes);
    skip(from.substr(0, from.size() - text.size()));
  }

  void take_field(char letter, std::string_view text) {
    switch (letter) {
      case 'K':
        return take_key(text);
      case 'L':
        has_unit_ = true;
        return voices_.restyle([unit = read_unit(text)](Style& style) { style.unit = unit; });
      case 'M':
        return take_metre(read_metre(text), sheet::grouping_in(text));
      case 'Q':
        return take_tempo(text);
      case 'P':
        return voices_.is_in_body() ? take_label(text) : take_order(text);
      case 'T':
        if (context_.sheet.title.empty()) context_.sheet.title = to_name(text);
        return;
      case 'V':
        return take_voice(text);
      case 'I':
        return take_directive(text);
      case 'U':
        return decorations_.define(text);
      case 'm':
        if (!macros_.define(text)) skip(text);
        return;
      case 's':
        return context_.sheet.omissions.add(sheet::Omission::symbol_line);
      case 'R':
        dance_ = text;
        return;
      default:
        return;
    }
  }

  void take_metre(Metre metre, sheet::Grouping grouping) {
    voices_.restyle([&](Style& style) {
      if (voices_.is_in_body() && style.metre != metre) forget_chord_pattern(style);
      style.metre = metre;
      style.grouping = grouping;
    });
  }

  void take_key(std::string_view text) {
    const Key key = read_key(text, voices_.style().signature);
    for (const std::string& word : key.unknown_words) skip(word);
    voices_.change_key(key);
    if (voices_.is_in_body()) return;

    voices_.start_body();
    if (!has_unit_)
      voices_.restyle([](Style& style) { style.unit = style.metre.quarters() < 3 ? 0.25 : 0.5; });
    const std::int64_t key_line = context_.line;
    for (const Line& tempo : header_tempos_) {
      context_.line = tempo.number;
      take_tempo(tempo.text);
    }
    context_.line = key_line;
  }

  // A tempo in the header waits for the body, since it may count a unit that is not known yet.
  void take_tempo(std::string_view text) {
    if (!voices_.is_in_body()) {
      header_tempos_.push_back({context_.line, 'Q', std::string(text)});
      return;
    }
    const std::optional<double> bpm = read_tempo(text, voices_.style().unit);
    if (bpm) new_tempo_ = bpm;
    // The words stand in quotes if there is a number too.
    std::string_view words = text.substr(text.find('"') + 1);
    words = words.substr(0, words.find('"'));
    const std::vector<sheet::Direction> directions = sheet::directions_in(words, 0);
    if (!bpm && !text.empty()) {
      context_.sheet.omissions.add(directions.empty() ? sheet::Omission::unknown_tempo
                                                      : sheet::Omission::tempo_in_words);
    }
    for (sheet::Direction direction : directions) {
      // In this field, even a mood is a tempo.
      if (direction.kind == sheet::Direction::Kind::opening_pace)
        direction.kind = sheet::Direction::Kind::pace;
      new_directions_.push_back(direction);
    }
  }

  // A tempo holds from the next music on, in whichever voice that is.
  void add_tempo(VoiceWriter& voice) {
    if (const auto bpm = std::exchange(new_tempo_, std::nullopt))
      voice.add_mark(sheet::Mark::Kind::tempo, *bpm);
    if (!dance_.empty()) {
      const auto directions =
          sheet::directions_of_dance(std::exchange(dance_, {}), voice.style.metre);
      context_.sheet.omissions.add_words(directions, true);
      for (const sheet::Direction& direction : directions) voice.add_direction(direction);
    }
    for (const sheet::Direction& direction : new_directions_) voice.add_direction(direction);
    new_directions_.clear();
  }

  void take_order(std::string_view text) {
    order_ = read_order(text).value_or("");
    order_line_ = context_.line;
    if (order_.empty() && !text.empty()) skip(text);
  }

  // "P:Chorus" labels the part C.
  void take_label(std::string_view text) {
    if (!order_.empty() && !text.empty() && text.front() >= 'A' && text.front() <= 'Z')
      voices_.start_part(text.front());
  }

  void take_voice(std::string_view text) {
    const std::vector<std::string> words = words_of(text);
    if (words.empty()) throw Mistake("V: needs a name, such as V:1");
    Clef clef;
    for (std::size_t i = 1; i < words.size(); ++i) {
      // A voice has many bare words that concern the print alone.
      if (!clef.take(words[i]) && has_text(words[i], "=")) skip(words[i]);
    }
    voices_.switch_to(words.front(), clef);
    for (std::string_view word : words) {
      if (!take_prefix(word, "name=\"") && !take_prefix(word, "nm=\"")) continue;
      word = word.substr(0, word.find('"'));
      voices_.style().name = to_name(word);
      has_singers_ = has_singers_ || sheet::names_singer(word);
      const auto named = sheet::instrument_of_part(word, has_singers_);
      if (named != Instrument::drums) voices_.style().named = named.value_or(Instrument::plain);
    }
  }

  // Takes "sound c_B" or "shift=CG", and returns whether the directive is about transposing.
  bool take_transposition(std::string_view text) {
    const std::string_view name = text.substr(0, text.find_first_of(" \t="));
    std::string_view notes = trim(text.substr(name.size()));
    // After a space, an equals sign that touches a note is its natural, which changes nothing.
    if (take_prefix(notes, "=")) notes = trim(notes);
    if (name == "transpose") {
      if (parse_number(notes) != 0)
        context_.sheet.omissions.add(sheet::Omission::print_transposition);
      return true;
    }
    if (!Transposition::is_setting(name)) return false;
    Transposition news;
    if (!news.take(name, notes)) skip(text);
    voices_.restyle([&](Style& style) { style.instructed.update(news); });
    return true;
  }

  void take_directive(std::string_view text) {
    if (take_transposition(text)) return;
    std::string spaced(text);
    if (spaced.starts_with("MIDI") && trim(text.substr(4)).starts_with('='))
      spaced[spaced.find('=')] = ' ';
    const std::vector<std::string> words = words_of(spaced);
    if (const std::optional<Reach> reach = reach_set_by(words))
      return voices_.restyle([to = *reach](Style& style) { style.reach = to; });
    if (context_.sheet.is_interpreted && is_about_chords(words)) {
      bool is_right = true;
      voices_.restyle(
          [&](Style& style) { is_right = follow_chord_directive(words, style, context_); });
      if (!is_right) skip(text);
      return;
    }
    const std::optional<std::string> voice = voice_named_in(words);
    follow_directive(words, voice ? voices_.named(*voice).style : voices_.style(), context_);
  }

  void skip(std::string_view text) {
    if (++skipped_ > 1) return;
    first_skipped_ = located(context_.sheet.name, context_.line,
                             formatted("skipped {}, which means nothing here", quote(text)));
  }

  const Warn& warn_;
  Context context_;
  Voices voices_{context_};
  Decorations decorations_;
  Macros macros_;
  bool has_unit_ = false;
  bool has_singers_ = false;
  std::vector<Line> header_tempos_;
  std::optional<double> new_tempo_;
  std::vector<sheet::Direction> new_directions_;
  /// An R: field waits for the music, since its pace depends on the metre.
  std::string dance_;
  std::string order_;
  std::int64_t order_line_ = 0;
  std::size_t skipped_ = 0;
  std::string first_skipped_;
};

}  // namespace

sheet::Sheet read_sheet(InputFile& file, const std::optional<std::string>& wanted, const Warn& warn,
                        bool is_interpreted) {
  return TuneReader(file.name(), warn, is_interpreted).read(read_tune_lines(file, wanted, warn));
}

}  // namespace beatsynth::abc

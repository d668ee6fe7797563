#include "cli/options/score_parameters.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "base/format.hpp"
#include "cli/options/files.hpp"
#include "cli/terminal/console.hpp"
#include "cli/terminal/stage.hpp"
#include "formats/text/amounts.hpp"

namespace beatsynth::cli {
namespace {

std::optional<std::string> text_if_given(const Parameter& parameter) {
  return parameter.given() ? std::optional(parameter.text()) : std::nullopt;
}

}  // namespace

bool has_only_drums(const Piece& piece) {
  return std::ranges::count(piece.parts, Instrument::drums, &Part::instrument) ==
         std::ssize(piece.parts);
}

MidiChannels channel_list(std::string_view name, std::string_view text) {
  MidiChannels channels;
  if (lowercase(text) == "all") return channels.set();
  for (const std::string_view item : split(text, ',')) {
    const auto ends = split(item, '-');
    const double first = parse_number(ends.front()).value_or(0);
    const double last = parse_number(ends.back()).value_or(0);
    if (ends.size() > 2 || first < 1 || last < first || last > 16 || std::floor(first) != first ||
        std::floor(last) != last) {
      throw OptionError(formatted("{} takes all, or numbers from 1 to 16 such as 1,3-5, not {}",
                                  name, quote(text)));
    }
    for (auto channel = std::lround(first); channel <= std::lround(last); ++channel)
      channels.set(channel - 1);
  }
  return channels;
}

void ScoreParameters::check() const {
  // Other names can be checked only once their files are open.
  if (!soundfont.given()) {
    if (instrument.input_path().empty()) std::ignore = instrument.read(nullptr);
    mixer.check_names();
  }
  excerpt.check();
  refuse_without(keymap, tuning);
  refuse_together(peaks, voices);
  if (parse_hertz(tuning.text()) && !seems_a_file(tuning.text()))
    throw OptionError(formatted("{} takes a Scala file; --a4 sets the pitch of A4", tuning.name()));
  if ((path.text() == "-") + (tuning.text() == "-") + (keymap.text() == "-") > 1)
    throw OptionError("only one of the score, the tuning and its map can be standard input");
}

void ScoreParameters::check_notation(Notation notation) const {
  if (notation != Notation::midi)
    warn_of_no_effect(channels,
                      formatted("since this is not MIDI; {} chooses parts", mixer.solos.name()));
  if (notation != Notation::recording)
    return warn_of_no_effect(voices, "since this is no recording");

  // Listening takes long, and would find neither bars nor a marked loop.
  if (excerpt.marked_loop.given() || (excerpt.bars.given() && !tempo.given()))
    std::ignore = excerpt.chosen_range(
        {.parts = {}, .input_name = path.text() == "-" ? "standard input" : path.text()});
}

void ScoreParameters::warn_of_unused(const Piece& piece) const {
  if (!has_only_drums(piece)) return;
  warn_of_no_effect(transpose, only_drums_play);
  warn_of_no_effect(tuning, only_drums_play);
  // The drums may be those that it has made of the other parts.
  if (std::ranges::count(piece.parts, Instrument::drums, &Part::written_instrument) ==
      std::ssize(piece.parts))
    warn_of_no_effect(instrument, only_drums_play);
}

void ScoreParameters::warn_of_scaled_tempo(const Piece& piece, const Parameter& length) const {
  // The tempo also says which notes lie in an excerpt.
  if (!piece.tempo || excerpt.from_s.given() || excerpt.to_s.given() || excerpt.bars.given())
    return;
  warn_of_no_effect(tempo, formatted("but the proportions within the score, since {} sets the pace",
                                     length.name()));
}

Piece ScoreParameters::read(const Reading& reading) const {
  const Stage stage("Reading the score", reading.quiet, terminal_while_reading(path.text()));
  const std::shared_ptr<const SoundFont> font = soundfont.read();
  const std::optional<InstrumentChoice> choice = instrument.read(font.get());
  const std::vector<PartChange> changes = mixer.read_changes(font.get());
  const std::optional<BarChoice>& bars = excerpt.bars.value();
  path.samples.clear();
  const ReadOptions options{
      .ensemble = ensemble.given() || reading.keeps_all,
      .instrument = choice ? std::optional(choice->instrument) : std::nullopt,
      .stereo = stereo.given() || reading.keeps_all,
      .transpose = transpose.value_or(0),
      .tempo_bpm = tempo.value(),
      .tuning = text_if_given(tuning),
      .keymap = text_if_given(keymap),
      .channels = channels.value(),
      .tune = text_if_given(tune),
      .voices = voices.value_or(ReadOptions{}.voices),
      .peaks = peaks.value(),
      .warns_of_tuning = !reading.has_a4,
      .threads = reading.threads,
      .progress = stage.progress(),
      .counts_bars = excerpt.bars.given(),
      .keeps_curves = mixer.arranges(),
      .listening_range = excerpt.listening_range(tempo.value()),
      .listens_to_intro = excerpt.intro.given(),
      .check_notation = [this](Notation kind) { check_notation(kind); },
      .patch = choice ? choice->patch : Patch{},
      .soundfont = font,
      .report_sample =
          [this](const std::filesystem::path& sample) { path.samples.push_back(sample.string()); },
      .last_bar = bars ? bars->last : std::nullopt,
      .perform = perform.given(),
      .once = excerpt.once.given()};
  const auto warn = [&](const Warning& warning) {
    if (!reading.lists_parts || warning.advice.remedy != Remedy::play_ensemble_or_channels)
      print_warning(warning);
  };
  Piece piece = read_piece(path.text(), options, warn);
  warn_of_unused(piece);
  if (piece.ends_in_time && !reading.quiet && !reading.lists_parts) {
    print_message(formatted("{} ends in time, so that it loops; {} plays its last rit. or fermata",
                            piece.input_name, excerpt.once.name()));
  }
  return excerpt.layered(excerpt.cut(mixer.mix(std::move(piece), changes)), reading.seconds);
}

}  // namespace beatsynth::cli

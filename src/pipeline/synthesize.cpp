// The library's steps from a piece to its table, its stems and its picture.
#include "base/callbacks.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/names/parts.hpp"
#include "music/notes.hpp"
#include "music/presets.hpp"
#include "pipeline/opening.hpp"
#include "plot/plots.hpp"
#include "synth/instrument/noise.hpp"

namespace beatsynth {
namespace {

constexpr std::size_t fewest_stem_digits = 2;

std::string plot_staging(const std::string& title, const Staging& staging, const Table& table,
                         const Timeline& timeline, const Progress& progress) {
  Piece heard = as_heard(staging.piece());
  // What a few kept cosines leave of the notes shows only in their sum.
  if (count_notes(heard) == 0 || staging.options().kept_cosines > 0)
    return plot_sound(title, Bank(table), progress);
  SynthesisOptions options = staging.options();
  if (!has_instruments(heard))
    options.cosines_per_note =
        plain_cosines(staging.piece(), options,
                      {staging.plain_cosines(), loop_notes(staging.piece(), Instrument::plain)});
  const auto plot = has_instruments(heard) ? plot_parts : plot_pitches;
  return plot(title, heard, options, table, timeline, progress);
}

}  // namespace

SynthesisOptions complete_options(const Piece& piece, SynthesisOptions options) {
  if (piece.intro_s)
    return choose(without_intro(piece), std::move(options), ignore_warning).options;
  return choose(piece, std::move(options), ignore_warning).options;
}

Table synthesize(const Piece& written, const SynthesisOptions& options, const Warn& warn) {
  const std::optional<Piece> settled = settle_styles(written, options);
  const Piece& piece = settled ? *settled : written;
  const auto table_of = [&](const Piece& loop) {
    Choices choices = choose(loop, options, or_ignore(warn));
    warn_of_stand_ins(loop, or_ignore(warn));
    return Staging(loop, std::move(choices)).sum(or_ignore(warn));
  };
  return piece.intro_s ? table_of(without_intro(piece)) : table_of(piece);
}

std::vector<Stem> stems_of(const Piece& piece, const SynthesisOptions& options,
                           const std::filesystem::path& folder, const std::string& extension) {
  std::vector<ListedPart> parts = list_parts(piece);
  if (parts.empty()) return {};
  const std::size_t digits =
      std::max(fewest_stem_digits, std::to_string(parts.back().number).size());
  std::erase_if(parts, [](const ListedPart& part) { return part.is_muted || part.is_left_out; });
  if (parts.size() > limits::max_stems)
    throw Error(formatted("{}: its {} parts are past the limit of {} stems", piece.input_name,
                          parts.size(), limits::max_stems));

  const auto shared = std::make_shared<const Piece>(piece);
  const auto cache = std::make_shared<SynthesisCache>();
  // Each stem keeps the cosines that the mix keeps.
  std::shared_ptr<const Table> mix;
  if (options.kept_cosines > 0) mix = std::make_shared<const Table>(synthesize(piece, options));
  std::vector<Stem> stems;
  for (const ListedPart& part : parts) {
    const auto make = [shared, cache, mix, options, number = part.number](
                          const Progress& progress) -> std::shared_ptr<const Sound> {
      SynthesisOptions own = options;
      own.progress = progress;
      own.cache = cache;
      own.kept_cosines = 0;
      const Piece alone = solo(*shared, {&number, 1});
      if (!mix) return std::make_shared<Performance>(alone, own);
      Table table = synthesize(alone, own);
      keep_shared_rows(table, mix->cycles);
      return std::make_shared<Bank>(std::move(table));
    };
    stems.push_back({part.number, label_of(piece, part),
                     folder / (file_name_of(piece, part, digits) + extension), make});
  }
  return stems;
}

std::string plot_piece(const std::string& title, const Piece& written,
                       const SynthesisOptions& options, const Table& table,
                       const Progress& progress) {
  const std::optional<Piece> settled = settle_styles(written, options);
  const Piece& piece = settled ? *settled : written;
  const double seconds = table.timing.seconds();
  if (!piece.intro_s) {
    const Staging staging(piece, choose(piece, options, ignore_warning));
    return plot_staging(title, staging, table, {.seconds = seconds, .period_s = seconds}, progress);
  }

  const Piece body = without_intro(piece);
  const Opening opening(piece, body, options, complete_options(body, options));
  const Piece played = opening.played_until(opening.loop_start() + table.timing.frames);
  const Staging staging = opening.stage(played, {});
  const double rate_hz = table.timing.rate_hz;
  const double loop_start_s = static_cast<double>(opening.loop_start()) / rate_hz;
  return plot_staging(title, staging, table,
                      {.seconds = loop_start_s + seconds,
                       .period_s = staging.options().seconds,
                       .lead_s = staging.lead_s(),
                       .intro = {{static_cast<double>(opening.body_start()) / rate_hz, loop_start_s,
                                  count_notes(as_heard(piece))}}},
                      progress);
}

}  // namespace beatsynth

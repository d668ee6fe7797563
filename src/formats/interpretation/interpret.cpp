#include "formats/interpretation/interpret.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "base/limits.hpp"
#include "formats/interpretation/accompaniment.hpp"
#include "formats/interpretation/swell.hpp"
#include "formats/interpretation/tones.hpp"
#include "music/expression.hpp"

namespace beatsynth::interpretation {
namespace {

/// How long a scoop leads into its note, and a fall out of it.
constexpr double scoop_s = 0.09;

// Returns the number of the steps.
std::int64_t add_slides(const Tone& tone, PlayedNote& played) {
  const auto [start_s, end_s] = tone.time;
  const double arrival_s = std::min(start_s + scoop_s, std::midpoint(start_s, end_s));
  played.glide = Curve(tone.slides_from);
  const std::int64_t steps = add_slide(played, {start_s, arrival_s}, 0);
  const double departure_s = std::max(tone.slide_start_s, steps > 0 ? arrival_s : start_s);
  return steps + add_slide(played, {departure_s, end_s}, tone.slides_to);
}

class PieceWriter {
 public:
  PieceWriter(Piece& piece, const Setting& setting) : piece_(piece), setting_(setting) {}

  void add_voice(const sheet::PlayedVoice& voice, std::size_t index, std::string name) {
    const Swell swell = swell_of(voice.levels, setting_.clock, setting_.budget);
    const std::size_t first_part = piece_.parts.size();
    const std::vector<Tone> tones = play_voice(voice, swell.level, setting_);
    sheet::VoiceParts parts(piece_, index, std::move(name), tones.size());
    for (const Tone& tone : tones) {
      slide_steps_ += add_slides(tone, parts.add(tone.player, tone.time, tone.key, tone.velocity));
      if (slide_steps_ > limits::max_glide_steps) setting_.budget.fail({}, too_many_slide_steps());
    }
    for (std::size_t part = first_part; part < piece_.parts.size(); ++part)
      piece_.parts[part].swell = swell.factor;
  }

 private:
  Piece& piece_;
  const Setting& setting_;
  std::int64_t slide_steps_ = 0;
};

void set_first_tempo(std::vector<sheet::Tempo>& tempos, double bpm) {
  const double factor = bpm / tempos.front().steady_bpm;
  for (sheet::Tempo& tempo : tempos) {
    for (double* value : {&tempo.bpm, &tempo.steady_bpm})
      *value = std::clamp(*value * factor, limits::min_bpm, limits::max_bpm);
  }
}

// At one second a quarter note, a bar's time is its place.
double seam_of(const sheet::PlayedSheet& played, std::optional<std::int64_t> last_bar) {
  if (!last_bar) return played.end;
  const Piece bars = played.empty_piece(TempoMap(1));
  if (*last_bar < bars.bar_runs.front().first_bar || *last_bar >= bars.last_bar())
    return played.end;
  return bars.bars(*last_bar, *last_bar).end_s;
}

}  // namespace

Piece interpret(sheet::PlayedSheet played, sheet::Sheet& sheet, const ReadOptions& options,
                bool ensemble) {
  if (played.bars.empty()) return {};
  if (options.tempo_bpm) set_first_tempo(played.tempos, *options.tempo_bpm);
  const Beats beats(played);
  for (sheet::PlayedVoice& voice : played.voices) beats.swing(voice);
  const Clock clock(played,
                    options.once ? std::nullopt : std::optional(seam_of(played, options.last_bar)));

  sheet::Budget budget(sheet.name);
  const Setting setting{beats, clock, budget, ensemble ? options.instrument : Instrument::plain};
  sheet::PlayedVoice chords = accompany(played, setting, options.once, sheet.omissions);
  beats.swing(chords);

  Piece piece = played.empty_piece(clock.tempo());
  piece.ends_in_time = clock.ends_in_time();
  PieceWriter writer(piece, setting);
  for (std::size_t voice = 0; voice < played.voices.size(); ++voice)
    writer.add_voice(played.voices[voice], voice, sheet.voice_name(voice));
  writer.add_voice(chords, played.voices.size(), "chords");
  return piece;
}

}  // namespace beatsynth::interpretation

// The data of a piece's plot: for each player and key, a lane of levels and pitches over time.
#include "plot/table_panels.hpp"

#include <algorithm>
#include <cmath>

#include "base/callbacks.hpp"
#include "dsp/kernels/dispatch.hpp"
#include "formats/names/choices.hpp"
#include "music/notes.hpp"
#include "music/pitch.hpp"
#include "music/presets.hpp"
#include "synth/instrument/blur.hpp"
#include "synth/instrument/placed_note.hpp"
#include "synth/plain/choose_cosines.hpp"
#include "synth/sampled/takes.hpp"

namespace beatsynth {
namespace {

// Fills the legend, and returns the index of each part's entry in it.
std::vector<std::size_t> fill_legend(const Piece& piece, std::vector<std::string>& legend) {
  const bool has_colours = list_parts(piece).size() <= palette.size();
  std::map<std::tuple<Instrument, std::string, int>, std::size_t> entries;
  std::vector<std::size_t> players(piece.parts.size());
  for (std::size_t i = 0; i < piece.parts.size(); ++i) {
    const Part& part = piece.parts[i];
    if (part.notes.empty()) continue;
    const bool is_alone =
        has_colours && part.instrument != Instrument::plain && part.instrument != Instrument::drums;
    const int number = number_of(piece, i);
    const std::string name = name_of_choice({part.instrument, part.patch}, piece.soundfont.get());
    const auto [entry, is_new] =
        entries.try_emplace({part.instrument, name, is_alone ? number : 0}, legend.size());
    if (is_new) legend.push_back(name);
    players[i] = entry->second;
  }
  return players;
}

float key_at(const PlacedNote& placed, double age_s, double a4_hz) {
  const double hz = pitch_hz(placed, std::clamp(age_s, 0.0, placed.end_s));
  const double tuning = placed.voice->is_drum ? 1 : standard_a4_hz / a4_hz;
  return static_cast<float>(hz_to_key(hz * tuning));
}

void add_sharp_note(const PlacedNote& placed, double columns_per_s, double a4_hz,
                    std::vector<LanePoint>& lane) {
  // A long column takes the loudest of several samples of the envelope, or a drum would vanish.
  constexpr double lowest_rate_hz = 40;
  const auto per_column = static_cast<std::int64_t>(std::ceil(lowest_rate_hz / columns_per_s));
  const Envelope envelope =
      sample_envelope(placed, columns_per_s * static_cast<double>(per_column));
  for (std::int64_t i = 0; i < std::ssize(envelope.levels); ++i) {
    LanePoint& point = lane[(envelope.first_sample + i) / per_column % std::ssize(lane)];
    if (envelope.levels[i] > point.level)
      point = {envelope.levels[i], key_at(placed, envelope.age_s(static_cast<double>(i)), a4_hz)};
  }
}

// With few cosines a note spreads to both sides, and may reach round the loop onto itself.
void add_blurred_note(const PlacedNote& placed, std::span<const float> blur, double columns_per_s,
                      double a4_hz, std::vector<LanePoint>& lane) {
  const Envelope envelope = sample_envelope(placed, columns_per_s);
  const std::vector<float> levels = blurred_round_loop(envelope.levels, blur, lane.size());

  const std::int64_t lead = std::ssize(blur) / 2 + 1;
  const std::int64_t first = envelope.first_sample - lead + std::ssize(lane);
  for (std::int64_t i = 0; i < std::ssize(levels); ++i) {
    LanePoint& point = lane[(first + i) % std::ssize(lane)];
    if (levels[i] > point.level)
      point = {levels[i], key_at(placed, envelope.age_s(static_cast<double>(i - lead)), a4_hz)};
  }
}

void add_plain_notes(const Piece& piece, std::span<const LoopNote> notes, SynthesisOptions options,
                     std::size_t player, int columns, Lanes& lanes) {
  options.blur_s = 0;  // All lanes get it later.
  if (options.cosines_per_note == 0) options.cosines_per_note = automatic_cosines(notes, options);
  for (const auto& [key, row] : rows_of(piece, notes, options)) {
    const std::vector<double> envelope = row_envelope(piece, row, options, columns);
    std::vector<LanePoint>& lane = lanes.points[{player, false, key}];
    lane.resize(columns);
    for (int column = 0; column < columns; ++column) {
      lane[column] = {static_cast<float>(envelope[column]), static_cast<float>(key)};
    }
  }
}

// A sampled note has no model, so its lane shows the peaks of what its sampler plays.
void add_take(const SampledNotes& all, const PlayedTake& played, std::vector<LanePoint>& lane) {
  const SampledNote& note = *played.note;
  const std::span<const float> sound = played.take.front();
  const double frames_per_column =
      static_cast<double>(all.frames) / static_cast<double>(lane.size());
  const auto step = static_cast<std::int64_t>(std::ceil(frames_per_column / 2));
  for (std::int64_t first = 0; first < std::ssize(sound); first += step) {
    const float peak =
        best_kernels().peak(&sound[first], std::min(step, std::ssize(sound) - first));
    const NoteState state = state_at(all, note, first / sampler_block_frames).state;
    const auto level = static_cast<float>(peak * note.gain);
    LanePoint& point =
        lane[(note.onset_frame + first) % all.frames * std::ssize(lane) / all.frames];
    if (level > point.level)
      point = {level,
               static_cast<float>(note.played->note.key + state.half_steps - note.half_steps)};
  }
}

void add_sampled_lanes(const Piece& piece, const SynthesisOptions& options,
                       std::span<const std::size_t> players, int columns, const Progress& progress,
                       Lanes& lanes) {
  SampledNotes all = place_sampled_notes(piece, options, true, ignore_warning);
  play_takes(all, {.threads = options.threads, .progress = progress},
             [&](std::span<const PlayedTake> takes) {
               for (const PlayedTake& played : takes) {
                 const Part& part = *played.note->part;
                 std::vector<LanePoint>& lane = lanes.points[{
                     players[&part - piece.parts.data()], part.instrument == Instrument::drums,
                     static_cast<int>(std::lround(played.note->played->note.key))}];
                 lane.resize(columns);
                 add_take(all, played, lane);
               }
             });
}

// A blur spreads a lane's power. Where that reaches a rest, it has the lane's own key.
void spread_lane(std::vector<LanePoint>& lane, int key, std::span<const float> window) {
  std::vector<float> powers(lane.size());
  for (std::size_t i = 0; i < lane.size(); ++i) powers[i] = lane[i].level * lane[i].level;
  powers = blurred_round_loop(powers, window, lane.size());
  for (std::size_t i = 0; i < lane.size(); ++i) {
    LanePoint& point = lane[i];
    point = {std::sqrt(std::max(0.0F, powers[(i + window.size() / 2 + 1) % lane.size()])),
             point.level > 0 ? point.key : static_cast<float>(key)};
  }
}

}  // namespace

Lanes lanes_of(const Piece& piece, const SynthesisOptions& options, int columns,
               const Progress& progress) {
  Lanes lanes;
  const std::vector<std::size_t> players = fill_legend(piece, lanes.legend);
  if (const auto plain = loop_notes(piece, Instrument::plain); !plain.empty()) {
    const auto entry = std::ranges::find(lanes.legend, instrument_name(Instrument::plain));
    add_plain_notes(piece, plain, options, entry - lanes.legend.begin(), columns, lanes);
  }

  VoiceCache voices;
  const std::vector<PlacedNote> notes = place_notes(piece, options, voices, ignore_warning);
  const double seconds = make_timing(options.seconds, options.rate_hz).seconds();
  std::map<std::int64_t, std::vector<float>> blurs;
  for (std::size_t i = 0; i < notes.size(); ++i) {
    report_step(progress, i, notes.size());
    const PlacedNote& placed = notes[i];
    std::vector<LanePoint>& lane =
        lanes.points[{players[placed.part - piece.parts.data()], placed.voice->is_drum,
                      static_cast<int>(std::lround(placed.played->note.key))}];
    lane.resize(columns);
    const auto [blur, is_new] = blurs.try_emplace(placed.cosines);
    if (is_new) blur->second = blur_levels(placed.cosines, columns);
    if (blur->second.empty()) {
      add_sharp_note(placed, columns / seconds, options.a4_hz, lane);
    } else {
      add_blurred_note(placed, blur->second, columns / seconds, options.a4_hz, lane);
    }
  }

  if (has_sampled_notes(piece))
    add_sampled_lanes(piece, options, players, columns, progress, lanes);

  // A window of this length has the deviation of the blur.
  constexpr double window_per_blur = 1.8;
  if (const double window = window_per_blur * std::min(1.0, options.blur_s / seconds) * columns;
      window >= 4) {
    for (auto& [name, lane] : lanes.points) spread_lane(lane, name.key, blur_window(window));
  }

  float loudest = 1e-30F;
  for (const auto& [name, lane] : lanes.points)
    loudest = std::max(loudest, std::ranges::max(lane, {}, &LanePoint::level).level);
  for (auto& [name, lane] : lanes.points) {
    for (LanePoint& point : lane) point.level /= loudest;
  }
  return lanes;
}

}  // namespace beatsynth

#include "formats/midi/file.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "base/bytes.hpp"
#include "base/format.hpp"
#include "formats/midi/controls.hpp"
#include "music/notes.hpp"

namespace beatsynth::midi {
namespace {

constexpr int most_signature_sharps = 7;
constexpr std::size_t mac_binary_bytes = 128;
constexpr std::size_t chunk_header_bytes = 8;
constexpr std::size_t file_header_bytes = 14;

/// Tracks that play together. Times are in ticks.
struct Sequence {
  /// Resets and what precedes them on their tick. They go first, to spare other tracks' setup.
  std::vector<Message> leading;
  std::vector<Message> messages;
  std::vector<Tempo> tempos;
  std::vector<TimeSignature> metres{TimeSignature{}};
  std::vector<Mark> marks;
  double end_tick = 0;

  void add(const Track& track, const Catalogue& catalogue) {
    const auto own = std::ssize(messages);
    for (const Message& message : track.messages) {
      messages.push_back(message);
      if (message.status != system_exclusive || !is_reset(catalogue.exclusives[message.index]))
        continue;
      const auto first = std::ranges::lower_bound(messages.begin() + own, messages.end(),
                                                  message.time_s, {}, &Message::time_s);
      leading.insert(leading.end(), first, messages.end());
      messages.erase(first, messages.end());
    }
    tempos.insert(tempos.end(), track.tempos.begin(), track.tempos.end());
    metres.insert(metres.end(), track.metres.begin(), track.metres.end());
    marks.insert(marks.end(), track.marks.begin(), track.marks.end());
    end_tick = std::max(end_tick, track.end_tick);
  }
};

bool counts_frames(int division) { return division >= 0x8000; }

TempoMap tempo_map(std::vector<Tempo> tempos, int division) {
  if (counts_frames(division)) {
    const int frames = 256 - (division >> 8);
    return TempoMap(1 / ((frames == 29 ? 30000.0 / 1001 : frames) * (division & 0xFF)));
  }
  TempoMap map(default_beat_s / division);
  std::ranges::stable_sort(tempos, {}, &Tempo::tick);
  for (const Tempo& tempo : tempos) map.change(tempo.tick, tempo.beat_s / division);
  return map;
}

// Appends the sequence's tempos and metres to the file's, which count in quarter notes.
void append_beats(Sequence& sequence, const TempoMap& map, int division, File& file) {
  if (!file.tempo) file.tempo.emplace(default_beat_s);
  const auto quarter_at = [&](double tick) { return file.end_quarter + tick / division; };
  for (const auto& [tick, time_s, tick_s] : map.tempos())
    file.tempo->change(quarter_at(tick), tick_s * division);
  std::ranges::stable_sort(sequence.metres, {}, &TimeSignature::tick);
  for (const auto& [tick, metre] : sequence.metres)
    file.bar_runs.push_back({0, quarter_at(tick), metre.quarters(), metre});
  file.end_quarter = quarter_at(sequence.end_tick);
}

// Notation programs give a pickup a short metre of its own.
std::vector<BarRun> numbered_bars(std::span<const BarRun> runs) {
  const std::vector<BarRun> bars = number_bars(runs, false);
  const bool has_pickup =
      bars.size() > 1 && bars[1].first_bar == 2 && bars[1].start < bars[1].bar_length;
  return has_pickup ? number_bars(runs, true) : bars;
}

void append_sequence(Sequence sequence, int division, std::optional<double> tempo_bpm, File& file) {
  if (tempo_bpm) sequence.tempos = {{0, 60 / *tempo_bpm}};
  const TempoMap map = tempo_map(std::move(sequence.tempos), division);
  if (!counts_frames(division)) append_beats(sequence, map, division, file);
  std::vector<Message>& messages = sequence.messages;
  messages.insert(messages.begin(), sequence.leading.begin(), sequence.leading.end());
  std::ranges::stable_sort(messages, {}, &Message::time_s);
  for (Message& message : messages) message.time_s = file.end_s + map.seconds_at(message.time_s);
  file.messages.insert(file.messages.end(), messages.begin(), messages.end());
  for (const auto [kind, tick] : sequence.marks)
    file.marks.push_back({kind, file.end_s + map.seconds_at(tick)});
  file.end_s += map.seconds_at(sequence.end_tick);
}

std::size_t stated_length(std::string_view chunk) { return big_endian(chunk, 4, 4); }

std::size_t bytes_before(std::string_view tag, std::string_view bytes) {
  return std::min(bytes.find(tag), bytes.size());
}

// Skips other chunks by their length, and anything else by searching.
bool find_track(std::string_view& file) {
  std::string_view chunks = file;
  while (chunks.size() >= chunk_header_bytes && !chunks.starts_with("MTrk"))
    chunks.remove_prefix(std::min(chunk_header_bytes + stated_length(chunks), chunks.size()));
  if (chunks.starts_with("MTrk")) file = chunks;
  file.remove_prefix(bytes_before("MTrk", file));
  return file.size() >= chunk_header_bytes;
}

// A chunk's stated length is often wrong, so End of Track has the last word.
Track take_track(std::string_view& file, bool is_last, Catalogue& catalogue) {
  const std::size_t length = stated_length(file);
  file.remove_prefix(chunk_header_bytes);
  const bool is_right = has_tag(file, length, "MTrk") || (is_last && length == file.size());
  const std::string_view body = file.substr(0, is_right ? length : bytes_before("MTrk", file));
  file.remove_prefix(body.size());
  return read_track(body, body.size() >= length, catalogue);
}

// A track that only sets the synthesizer up often names no port, though all others name one.
void redirect_setup(std::span<Message> messages) {
  std::uint8_t lowest = UINT8_MAX;
  for (const Message& message : messages) {
    if (message.strikes()) lowest = std::min(lowest, message.port);
  }
  for (Message& message : messages) {
    if (message.status == system_exclusive && message.port == 0) message.port = lowest;
  }
}

}  // namespace

bool is_midi(std::string_view head) {
  return has_tag(head, 0, "MThd") || (has_tag(head, 0, "RIFF") && has_tag(head, 8, "RMID")) ||
         (has_tag(head, mac_binary_bytes, "MThd") && head[0] == 0);
}

File parse_file(std::string_view bytes, std::optional<double> tempo_bpm, const Warn& warn) {
  bytes.remove_prefix(bytes_before("MThd", bytes));
  if (bytes.size() < file_header_bytes) throw Refusal("the MIDI file is cut off in its header");
  const std::int64_t format = big_endian(bytes, 8, 2);
  const std::int64_t promised = big_endian(bytes, 10, 2);
  const auto division = static_cast<int>(big_endian(bytes, 12, 2));
  bytes.remove_prefix(file_header_bytes);
  if (format > 2) throw Refusal(formatted("there is no MIDI format {}", format));
  if ((counts_frames(division) ? division & 0xFF : division) == 0)
    throw Refusal("the MIDI header gives a time division of 0 ticks");

  File file;
  Catalogue catalogue;
  catalogue.ticks_per_beat = default_beat_s / tempo_map({}, division).seconds_at(1);
  Sequence sequence;
  std::int64_t tracks = 0;
  std::int64_t high_bytes = 0;
  while (find_track(bytes)) {
    catalogue.track = static_cast<std::uint32_t>(++tracks);
    const Track track = take_track(bytes, tracks == promised && format != 0, catalogue);
    // The name of a lone track, or of a first one without notes, is that of the piece.
    const bool is_title = tracks == 1 && track.has_own_name &&
                          (format == 0 || std::ranges::none_of(track.messages, &Message::strikes));
    if (is_title) file.title = track.name;
    file.track_names.push_back(is_title ? "" : track.name);
    high_bytes += track.high_bytes;
    file.seam_ties.insert(track.seam_ties.begin(), track.seam_ties.end());
    file.means_its_end = file.means_its_end || track.means_its_end;
    if (track.damage) warn(formatted("track {} {}; it is read up to there", tracks, *track.damage));
    for (const std::int8_t sharps : track.signatures) {
      if (std::abs(sharps) <= most_signature_sharps) file.spelling.add_signature(sharps);
    }
    sequence.add(track, catalogue);
    if (format == 2) append_sequence(std::exchange(sequence, {}), division, tempo_bpm, file);
  }
  if (format != 2) append_sequence(std::move(sequence), division, tempo_bpm, file);
  file.bar_runs = numbered_bars(file.bar_runs);
  file.exclusives = std::move(catalogue.exclusives);
  redirect_setup(file.messages);

  if (high_bytes > 0) {
    warn(
        formatted("a data byte is above 127 in {} of its messages; a value counts as 127, and "
                  "such a key, controller or program is left out",
                  high_bytes));
  }
  if (tracks < promised)
    warn(formatted("the file is cut off: it has {} of its {}", tracks, counted(promised, "track")));
  return file;
}

}  // namespace beatsynth::midi

// Plays a MIDI file through a module for each port, and writes down what they play.
#include "formats/midi/file.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <span>

#include "base/callbacks.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "formats/midi/controls.hpp"
#include "formats/midi/module.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::midi {
namespace {

constexpr double max_closing_silence_s = 10;

/// All modules of a file.
class Rack {
 public:
  explicit Rack(MidiChannels wanted) : wanted_(wanted) {}

  void play(const File& file, const Message& message) {
    if (message.status == system_exclusive) {
      const Exclusive exclusive = decode_exclusive(file.exclusives[message.index]);
      bad_checksums_ += exclusive.has_bad_checksum ? 1 : 0;
      if (!exclusive.settings.empty())
        module_at(message.port ^ exclusive.port_flip).apply(message.time_s, exclusive);
    } else if (message.strikes() && !wanted_[message.channel()]) {
      ++unwanted_;
    } else if (!module_at(message.port).play(message) && message.strikes()) {
      ++unheard_;
    }
    // Drums may be left out, so they have a limit of their own.
    if (std::max(tally_.notes - tally_.drum_notes, tally_.drum_notes) > limits::max_notes)
      throw Refusal(too_many_notes());
  }

  std::vector<Part> finish(double time_s, Casting casting, const Warn& warn) {
    std::vector<Part> parts;
    for (auto& [port, module] : modules_) module.finish(time_s, casting, parts);
    if (parts.empty() && unwanted_ > 0)
      throw Refusal(unwanted_ == 1 ? "its only note is on another channel"
                                   : formatted("all {} notes are on other channels", unwanted_));
    if (bad_checksums_ > 0)
      warn(formatted("a wrong checksum voids {} of its GS or XG settings", bad_checksums_));
    if (unheard_ > 0)
      warn(formatted("left out {} on channels that it switches off", counted(unheard_, "note")));

    // The highest master volume counts as full level, since only its changes are part of the music.
    if (tally_.top_volume > 0) {
      for (Part& part : parts) part.loudness.scale(1 / (tally_.top_volume * tally_.top_volume));
    }
    return parts;
  }

  [[nodiscard]] const Tally& tally() const { return tally_; }

 private:
  Module& module_at(int port) { return modules_.try_emplace(port, tally_).first->second; }

  MidiChannels wanted_;
  Tally tally_;
  std::map<int, Module> modules_;
  std::size_t unwanted_ = 0;
  std::size_t unheard_ = 0;
  std::size_t bad_checksums_ = 0;
};

void warn_of_drums(const Tally& tally, const Warn& warn) {
  std::vector<std::string> numbers;
  for (int channel = 0; channel < channel_count; ++channel) {
    if (tally.drum_channels[channel]) numbers.push_back(std::to_string(channel + 1));
  }
  warn({formatted("left out {} on channel{} {}", counted(tally.drum_notes, "drum note"),
                  numbers.size() > 1 ? "s" : "", join(numbers, ",")),
        {Remedy::play_ensemble_or_channels}});
}

double length_of(const std::vector<Part>& parts, const File& file) {
  std::size_t count = 0;
  double end_s = 0;
  for (const Part& part : parts) {
    count += part.notes.size();
    for (const PlayedNote& played : part.notes)
      end_s = std::max(end_s, played.note.onset_s + played.note.duration_s);
  }
  if (count > limits::max_notes) throw Refusal(too_many_notes());
  return file.end_s - end_s > max_closing_silence_s ? end_s : file.end_s;
}

// The loop from the first start mark to the next end mark. Where either is missing, the piece's
// own start or end counts. Controller 111 counts only where no marker names the start.
std::optional<TimeRange> marked_loop(std::span<const Mark> marks, double length_s) {
  if (marks.empty()) return std::nullopt;
  const auto first = [&](Mark::Kind kind, double after_s) {
    std::optional<double> found_s;
    for (const Mark& mark : marks) {
      if (mark.kind == kind && mark.time > after_s)
        found_s = std::min(mark.time, found_s.value_or(HUGE_VAL));
    }
    return found_s;
  };
  const double start_s =
      first(Mark::Kind::loop_start, -1).value_or(first(Mark::Kind::controller, -1).value_or(0));
  const double end_s = first(Mark::Kind::loop_end, start_s).value_or(length_s);
  return start_s < end_s ? std::optional(TimeRange{start_s, end_s}) : std::nullopt;
}

Piece perform_file(const File& file, const ReadOptions& options, bool ensemble, const Warn& warn) {
  Rack rack(options.channels.value_or(MidiChannels().set()));
  for (std::size_t i = 0; i < file.messages.size(); ++i) {
    report_step(options.progress, i, file.messages.size());
    rack.play(file, file.messages[i]);
  }
  const Casting plain = options.channels ? Casting::plain : Casting::plain_without_drums;
  std::vector<Part> parts = rack.finish(file.end_s, ensemble ? Casting::ensemble : plain, warn);

  const Tally& tally = rack.tally();
  const bool drops_drums = !ensemble && !options.channels && tally.drum_notes > 0;
  if (drops_drums) warn_of_drums(tally, warn);
  const bool hides_ensemble =
      !ensemble && !drops_drums && (tally.has_program_changes || tally.drum_notes > 0);
  const double length_s = length_of(parts, file);
  for (Part& part : parts) part.name = file.track_names[part.source.track - 1];
  return {.parts = std::move(parts),
          .length_s = length_s,
          .title = file.title,
          .tempo = file.tempo,
          .bar_runs = file.bar_runs,
          .marked_loop = marked_loop(file.marks, length_s),
          .spelling = file.spelling,
          .hides_ensemble = hides_ensemble};
}

}  // namespace

Piece perform(const std::string& name, std::string_view bytes, const ReadOptions& options,
              bool ensemble, const Warn& warn) {
  const Warn warn_of_file = warn_about(name, warn);
  try {
    return perform_file(parse_file(bytes, options.tempo_bpm, warn_of_file), options, ensemble,
                        warn_of_file);
  } catch (const Refusal& refusal) {
    throw Error(name + ": " + refusal.what());
  }
}

}  // namespace beatsynth::midi

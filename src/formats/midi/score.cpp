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
#include "formats/midi/marks.hpp"
#include "formats/midi/module.hpp"
#include "formats/text/words.hpp"

namespace beatsynth::midi {
namespace {

/// All modules of a file.
class Rack {
 public:
  explicit Rack(const ReadOptions& options) {
    tally_.wanted = options.channels.value_or(MidiChannels().set());
    tally_.is_for_font = options.soundfont != nullptr;
  }

  void play(const File& file, const Message& message) {
    if (message.status == system_exclusive) {
      const Exclusive exclusive = decode_exclusive(file.exclusives[message.index]);
      bad_checksums_ += exclusive.has_bad_checksum ? 1 : 0;
      if (!exclusive.settings.empty())
        module_at(message.port ^ exclusive.port_flip).apply(message.time_s, exclusive);
    } else if (message.strikes() && !tally_.wanted[message.channel()]) {
      // It is played only to be left out, so past the limit it can be skipped instead.
      if (++unwanted_ <= limits::max_notes) module_at(message.port).play(message);
    } else if (!module_at(message.port).play(message) && message.strikes()) {
      ++unheard_;
    }
    // Drums may be left out, so they have a limit of their own.
    if (std::max(tally_.notes - tally_.drum_notes, tally_.drum_notes) > limits::max_notes)
      throw Refusal(too_many_notes());
  }

  /// A piece with nothing but its parts.
  Piece finish(double time_s, Casting casting, const Warn& warn) {
    Piece piece;
    for (auto& [port, module] : modules_) module.finish(time_s, casting, piece);
    if (piece.parts.empty() && unwanted_ > 0)
      throw Refusal(unwanted_ == 1 ? "its only note is on another channel"
                                   : formatted("all {} notes are on other channels", unwanted_));
    if (bad_checksums_ > 0)
      warn(formatted("a wrong checksum voids {} of its GS or XG settings", bad_checksums_));
    if (unheard_ > 0)
      warn(formatted("left out {} on channels that it switches off", counted(unheard_, "note")));

    // The highest master volume counts as full level, since only its changes are part of the music.
    if (tally_.top_volume > 0) {
      for (Part& part : piece.parts)
        part.loudness.scale(1 / (tally_.top_volume * tally_.top_volume));
    }
    return piece;
  }

  [[nodiscard]] const Tally& tally() const { return tally_; }

 private:
  Module& module_at(int port) { return modules_.try_emplace(port, tally_).first->second; }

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

// Every note counts, so that the length does not depend on which channels are played.
double length_of(const Piece& piece, const File& file) {
  double end_s = 0;
  for (const auto* parts : {&piece.parts, &piece.left_out}) {
    for (const Part& part : *parts) {
      for (const PlayedNote& played : part.notes)
        end_s = std::max(end_s, played.note.onset_s + played.note.duration_s);
    }
  }
  return file.end_s - end_s > max_closing_silence_s && !file.means_its_end ? end_s : file.end_s;
}

void mark_seam_ties(Part& part, const std::set<SeamTie>& ties) {
  std::map<double, PlayedNote*> last_notes;
  for (PlayedNote& played : part.notes) last_notes[played.note.key] = &played;
  for (const auto& [key, played] : last_notes) {
    played->is_tied_over_seam = ties.contains({static_cast<std::uint32_t>(part.source.track),
                                               part.source.channel - 1, static_cast<int>(key)});
  }
}

Piece perform_file(const File& file, const ReadOptions& options, bool ensemble, const Warn& warn) {
  Rack rack(options);
  for (std::size_t i = 0; i < file.messages.size(); ++i) {
    report_step(options.progress, i, file.messages.size());
    rack.play(file, file.messages[i]);
  }
  const Casting plain = options.channels ? Casting::plain : Casting::plain_without_drums;
  Piece piece = rack.finish(file.end_s, ensemble ? Casting::ensemble : plain, warn);

  const Tally& tally = rack.tally();
  const bool drops_drums = !ensemble && !options.channels && tally.drum_notes > 0;
  if (drops_drums) warn_of_drums(tally, warn);
  if (count_notes(piece) > limits::max_notes) throw Refusal(too_many_notes());
  for (auto* parts : {&piece.parts, &piece.left_out}) {
    for (Part& part : *parts) {
      part.name = file.track_names[part.source.track - 1];
      if (!file.seam_ties.empty()) mark_seam_ties(part, file.seam_ties);
    }
  }
  piece.length_s = length_of(piece, file);
  piece.title = file.title;
  piece.tempo = file.tempo;
  piece.bar_runs = file.bar_runs;
  piece.marked_loop = marked_loop(file.marks, piece.length_s);
  piece.spelling = file.spelling;
  piece.hides_ensemble =
      !ensemble && !drops_drums && (tally.has_program_changes || tally.drum_notes > 0);
  piece.has_chosen_channels = options.channels.has_value();
  return piece;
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

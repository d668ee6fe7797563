#include "cli/commands/delivery.hpp"

#include <array>
#include <thread>

#include "base/format.hpp"
#include "beatsynth/midi.hpp"
#include "cli/terminal/console.hpp"
#include "cli/terminal/stage.hpp"
#include "os/file_names.hpp"
#include "os/terminal.hpp"

namespace beatsynth::cli {
namespace {

/// Thrown through a job whose input has been saved again.
struct StaleJob : std::exception {};

/// Silence, with which the options are checked before any work is done.
class StandIn final : public Sound {
 public:
  StandIn(Timing timing, bool loops) : timing_(timing), loops_(loops) {}

  [[nodiscard]] Timing timing() const override { return timing_; }
  [[nodiscard]] bool loops() const override { return loops_; }
  [[nodiscard]] Reader reader() const override { return {}; }

 private:
  Timing timing_;
  bool loops_;
};

// Such as "8 s stereo loop from 2.5 s on, at 44100 Hz, -16.0 LUFS".
std::string describe_sound(const Sound& sound, const AudioReport& report) {
  const int rate_hz = sound.timing().rate_hz;
  const std::int64_t intro = sound.intro_frames();
  return formatted("{:g} s{}{}{} at {} Hz{}{}",
                   Timing{sound.timing().frames - intro, rate_hz}.seconds(),
                   sound.channels() > 1 ? " stereo" : "", sound.loops() ? " loop" : "",
                   intro > 0 ? formatted(" from {:g} s on,", Timing{intro, rate_hz}.seconds()) : "",
                   rate_hz, report.lufs ? formatted(", {:.1f} LUFS", *report.lufs) : "",
                   report.stems.empty() ? "" : ", " + counted(report.stems.size(), "stem"));
}

// The first is OUT, which may lie in the folder of the others.
void add_ready(std::span<const ReadyFile> ready, OutputSet& files) {
  if (ready.size() > 1) files.make_folder(ready.back().path.parent_path());
  for (const auto& [path, bytes] : ready) files.add(path).write(bytes);
}

}  // namespace

Delivery::Delivery(const SoundParameters& sound, const CommonParameters& common,
                   std::optional<TableFormat> table_format, bool once, bool has_score)
    : sound_(sound),
      path_(sound.out.text()),
      writes_audio_(sound.out.given() && !names_midi_file(path_)),
      audio_{.sample_format = sound.bits.value_or(SampleFormat::pcm16),
             .repeats = sound.repeats.value_or(1),
             .loop_marker = !sound.no_loop_marker.given(),
             .threads = common.threads.value_or(0),
             .level = sound.level(),
             .warns_of_seam = !once && !sound.play.given(),
             .quality = sound.quality.value(),
             .tags = sound.tags.values(),
             .measures = sound.report.given()},
      rate_hz_(common.rate_hz()),
      table_format_(table_format),
      quiet_(common.quiet.given()),
      once_(once),
      laps_(once ? audio_.repeats : sound.repeats.value()) {
  if (writes_midi() && !has_score)
    throw OptionError(path_ + ": only a score can be written as MIDI, and this is a sound");
  check_inputs();
  refuse_one_file(sound.out, sound.plot);
  refuse_one_file(sound.out, sound.report);
  refuse_one_file(sound.plot, sound.report);
  if (is_standard_output(path_)) {
    if (table_format_) throw OptionError("--table and the sound cannot share standard output");
    if (is_terminal(standard_output)) {
      throw OptionError(
          "standard output is a terminal: use --play, pipe the sound to a player, or name a file");
    }
  }
  if (table_format_) check_printable(*table_format_);
  check_length(1);
  warn_of_unused();
  if (sound.watch.given() && sound.out.given() && names_a_stream(path_) && path_ != "/dev/null")
    throw OptionError("--watch needs OUT to be a file that it can replace");
  if (sound.play.given()) player_ = std::make_unique<Player>(open_loudspeaker(), laps_);
}

bool Delivery::needs_sound() const {
  return !writes_midi() || sound_.play.given() || sound_.plot.given() || sound_.report.given() ||
         table_format_;
}

void Delivery::check_inputs() const {
  for (const std::string& output : {path_, sound_.plot.text(), sound_.report.text()})
    protect_inputs(sound_.list, output);
}

void Delivery::warn_of_unused() const {
  if (!sound_.out.given()) {
    for (const Parameter* option : std::array<const Parameter*, 4>{
             &sound_.bits, &sound_.quality, &sound_.tags, &sound_.no_loop_marker})
      warn_of_no_effect(*option, formatted("without {}", sound_.out.name()));
    return;
  }
  if (writes_midi()) {
    warn_of_no_effect(sound_.bits, "in a MIDI file");
    return warn_of_no_effect(sound_.quality, "in a MIDI file");
  }
  const AudioFeatures features = audio_features(path_);
  if (features.is_lossy) warn_of_no_effect(sound_.bits, "since a lossy format stores no samples");
  if (!features.marks_loops) warn_of_no_effect(sound_.no_loop_marker, "since this format has none");
}

void Delivery::check_length(double seconds) const {
  const StandIn sound(make_timing(seconds, rate_hz_), !once_);
  if (!needs_sound()) return;
  // "-" has only a WAV's limits.
  check_audio(writes_audio_ ? path_ : "-", sound, audio_);
}

void Delivery::check_files(const std::string& folder) const {
  OutputSet trial;
  if (!folder.empty()) {
    trial.make_folder(folder);
    trial.try_to_add(std::filesystem::path(folder) / ".stem");
  }
  for (const Parameter* file :
       std::array<const Parameter*, 3>{&sound_.plot, &sound_.report, &sound_.out}) {
    if (file->given()) trial.try_to_add(file->text());
  }
}

void Delivery::run(const SoundJob& job) const {
  if (!sound_.watch.given()) {
    check_files(job.folder());
    job.make(*this);
    if (player_) wait(nullptr);
    return;
  }
  Watch watch(sound_.list);
  check_files(job.folder());
  for (bool is_first = true;; is_first = false) {
    try {
      const StageHook stop_at_a_save([&watch] {
        if (watch.has_news()) throw StaleJob{};
      });
      job.make(*this);
    } catch (const StaleJob&) {
      continue;
    } catch (const OptionError& error) {
      if (is_first) throw;  // No save would mend that.
      print_error(error);
    } catch (const Error& error) {
      print_error(error);
    }
    wait(&watch);
  }
}

void Delivery::wait(Watch* watch) const {
  const Stage stage("", quiet_);
  while (watch == nullptr || !watch->has_news()) {
    if (const auto place = player_ ? player_->listen(watch_interval) : std::nullopt) {
      stage.show(playing_line(place->time_s, place->length_s, place->lap, laps_));
    } else if (watch != nullptr) {
      stage.show(formatted("Watching {}; Ctrl-C stops", watch->names()));
      std::this_thread::sleep_for(watch_interval);
    } else {
      return;
    }
  }
}

void Delivery::deliver(const std::shared_ptr<const Sound>& sound, const Extras& extras) const {
  const auto* const bank = dynamic_cast<const Bank*>(sound.get());
  const Table* const table = bank == nullptr ? extras.table : &bank->table();
  if (player_ && laps_ != 1 && !sound->loops() && !once_)
    print_warning("this sound does not loop, so its repeats do not join smoothly");
  if (!sound->loops() && writes_audio_ && audio_features(path_).marks_loops)
    warn_of_no_effect(sound_.no_loop_marker, "since this sound is no loop");
  const AudioReport report = write(*sound, extras, table);
  if (player_) player_->play(sound, report.gain);

  if (quiet_ || !is_terminal(standard_output)) return;
  print_message(formatted("{}{}{}{}", sound_.out.given() ? path_ + ": " : "",
                          describe_sound(*sound, report),
                          table == nullptr ? "" : ", " + counted(table->size(), "cosine"),
                          extras.detail ? extras.detail() : ""));
}

void Delivery::deliver(std::span<const ReadyFile> midi_files, const std::string& summary) const {
  OutputSet files;
  add_ready(midi_files, files);
  files.commit();
  if (!quiet_ && is_terminal(standard_output)) print_message(formatted("{}: {}", path_, summary));
}

AudioReport Delivery::write(const Sound& sound, const Extras& extras, const Table* table) const {
  if (is_standard_output(path_) && !extras.text.value_or("").empty())
    throw OptionError("text and sound cannot share standard output");
  // Check before opening a file, which may fail or wait for a reader.
  check_audio(writes_audio_ ? path_ : "-", sound, audio_);

  OutputSet files;
  // The other files may lie in the folder of the stems.
  if (!extras.stems.empty()) files.make_folder(extras.stems.front().path.parent_path());
  add_ready(extras.midi_files, files);
  Output* const plot = sound_.plot.given() ? &files.add(sound_.plot.text()) : nullptr;
  Output* const json = sound_.report.given() ? &files.add(sound_.report.text()) : nullptr;

  AudioReport report;
  {
    const Stage stage(sound_.lufs.given() ? "Measuring the loudness" : "Finding the peak", quiet_);
    AudioOptions options = audio_;
    options.root_key = extras.root_key.value_or(options.root_key);
    options.peak_progress = stage.progress();
    options.progress =
        stage.followed_by(extras.stems.empty() ? "Writing the sound" : "Writing the stems");
    // A loudspeaker clips as 16 bits do.
    if (!writes_audio_) options.sample_format = SampleFormat::pcm16;
    report = writes_audio_ ? write_audio(files, path_, sound, extras.stems, options, print_warning)
                           : measure_audio(sound, options, print_warning);
  }

  // No file is replaced until everything is written: a job that fails leaves the old ones.
  if (plot != nullptr) {
    const std::string svg = [&] {
      const Stage stage("Drawing the plot", quiet_);
      return extras.picture ? extras.picture(stage.progress())
                            : plot_sound(extras.title, sound, stage.progress());
    }();
    plot->write(svg);
  }
  if (json != nullptr) json->write(format_report(report));
  print(extras, table);
  const Stage stage("Saving the sound", quiet_ || !sound_.out.given() || names_a_stream(path_),
                    terminal_while_printing());
  files.commit();
  return report;
}

void Delivery::print(const Extras& extras, const Table* table) const {
  const bool stdout_awaits_data = writes_audio_ && !is_terminal(standard_output) &&
                                  !is_standard_output(path_) &&
                                  is_open_for_writing(standard_output);
  if (table != nullptr && (table_format_ || (!extras.text && !quiet_ && stdout_awaits_data)))
    print_data(*table, table_format_.value_or(TableFormat::text), quiet_, audio_.threads);
  if (extras.text) print_data(*extras.text);
}

}  // namespace beatsynth::cli

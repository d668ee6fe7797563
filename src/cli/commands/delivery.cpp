#include "cli/commands/delivery.hpp"

#include <thread>

#include "base/format.hpp"
#include "cli/terminal/console.hpp"
#include "cli/terminal/stage.hpp"
#include "os/file_names.hpp"
#include "os/terminal.hpp"

namespace beatsynth::cli {
namespace {

constexpr std::chrono::milliseconds watch_interval{50};

}  // namespace

Delivery::Delivery(const SoundParameters& sound, const CommonParameters& common,
                   std::optional<TableFormat> table_format, bool once)
    : sound_(sound),
      path_(sound.out.text()),
      audio_{.sample_format = sound.bits.value_or(SampleFormat::pcm16),
             .repeats = sound.repeats.value_or(1),
             .loop_marker = !sound.no_loop_marker.given(),
             .threads = common.threads.value_or(0),
             .level = Peak{sound.peak_dbfs.value()},
             .warns_of_seam = !once && !sound.play.given()},
      table_format_(table_format),
      quiet_(common.quiet.given()),
      once_(once),
      laps_(once ? audio_.repeats : sound.repeats.value()) {
  protect_inputs(sound.list, path_, sound.plot.text());
  if (is_standard_output(path_)) {
    if (table_format_) throw OptionError("--table and the sound cannot share standard output");
    if (is_terminal(standard_output)) {
      throw OptionError(
          "standard output is a terminal: use --play, pipe the sound to a player, or name a file");
    }
  }
  if (sound.out.given()) check_audio_path(path_);
  if (sound.watch.given() && sound.out.given() && names_a_stream(path_) && path_ != "/dev/null")
    throw OptionError("--watch needs OUT to be a file that it can replace");
  if (sound.play.given()) player_ = std::make_unique<Player>(open_loudspeaker(), laps_);
}

void Delivery::run(const SoundJob& job) const {
  if (!sound_.watch.given()) {
    job.make(*this);
    if (player_) wait(nullptr);
    return;
  }
  Watch watch(sound_.list);
  for (bool is_first = true;; is_first = false) {
    try {
      job.make(*this);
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
  const Table* const table = bank == nullptr ? nullptr : &bank->table();
  if (player_ && laps_ != 1 && !sound->loops() && !once_)
    print_warning("this sound does not loop, so its repeats do not join smoothly");
  const Gain gain = write(*sound, extras, table);
  if (player_) player_->play(sound, gain);

  if (quiet_ || !is_terminal(standard_output)) return;
  print_message(formatted("{}{:g} s{}{} at {} Hz{}{}", sound_.out.given() ? path_ + ": " : "",
                          sound->timing().seconds(), sound->channels() > 1 ? " stereo" : "",
                          sound->loops() ? " loop" : "", sound->timing().rate_hz,
                          table == nullptr ? "" : ", " + counted(table->size(), "cosine"),
                          extras.detail ? extras.detail() : ""));
}

Gain Delivery::write(const Sound& sound, const Extras& extras, const Table* table) const {
  if (is_standard_output(path_) && !extras.text.value_or("").empty())
    throw OptionError("text and sound cannot share standard output");
  // Check before opening a file, which may fail or wait for a reader. "-" has only a WAV's limits.
  check_audio(sound_.out.given() ? path_ : "-", sound, audio_);

  std::vector<Output> files;
  if (sound_.plot.given()) files.emplace_back(sound_.plot.text());
  if (sound_.out.given()) files.emplace_back(path_);

  Gain gain;
  {
    const Stage stage("Finding the peak", quiet_);
    AudioOptions options = audio_;
    options.root_key = extras.root_key.value_or(options.root_key);
    options.peak_progress = stage.progress();
    options.progress = stage.followed_by("Writing the sound");
    gain = sound_.out.given() ? write_audio(files.back(), sound, options, print_warning)
                              : find_gain(sound, options);
  }

  // No file is replaced until everything is written: a job that fails leaves the old ones.
  if (sound_.plot.given()) {
    const std::string svg = [&] {
      const Stage stage("Drawing the plot", quiet_);
      return extras.picture ? extras.picture(stage.progress())
                            : plot_sound(extras.title, sound, stage.progress());
    }();
    files.front().write(svg);
  }
  print(extras, table);
  const Stage stage("Saving the sound", quiet_ || !sound_.out.given() || names_a_stream(path_),
                    terminal_while_printing());
  commit_together(files);
  return gain;
}

void Delivery::print(const Extras& extras, const Table* table) const {
  const bool stdout_awaits_data = sound_.out.given() && !is_terminal(standard_output) &&
                                  !is_standard_output(path_) &&
                                  is_open_for_writing(standard_output);
  if (table != nullptr && (table_format_ || (!extras.text && !quiet_ && stdout_awaits_data)))
    print_data(*table, table_format_.value_or(TableFormat::text), quiet_);
  if (extras.text) print_data(*extras.text);
}

}  // namespace beatsynth::cli

#include "cli/commands/output.hpp"

#include <unistd.h>

#include <thread>

#include "audio/write/passes.hpp"
#include "audio/write/writer.hpp"
#include "base/format.hpp"
#include "cli/terminal/console.hpp"
#include "cli/terminal/progress_line.hpp"
#include "cli/terminal/stage.hpp"
#include "os/file_names.hpp"

namespace beatsynth::cli {
namespace {

constexpr std::chrono::milliseconds watch_interval{50};

// A sound that plays on after its job needs a table of its own.
template <class Bank, class Table>
std::shared_ptr<const Sound> bank_of(const Table& table, bool plays) {
  return plays ? std::make_shared<Bank>(Table(table)) : std::make_shared<Bank>(table);
}

}  // namespace

Output::Output(const SoundParameters& sound, const CommonParameters& common,
               std::optional<TableFormat> table_format, bool once)
    : sound_(sound),
      path_(sound.out.text()),
      audio_{.sample_format = sound.bits.value_or(SampleFormat::pcm16),
             .peak_dbfs = sound.peak_dbfs.value(),
             .repeats = sound.repeats.value_or(1),
             .loop_marker = !sound.no_loop_marker.given(),
             .threads = common.threads.value_or(0)},
      table_format_(table_format),
      quiet_(common.quiet.given()),
      once_(once),
      laps_(once ? audio_.repeats : sound.repeats.value()) {
  protect_inputs(sound.list, path_, sound.plot.text());
  if (is_standard_output(path_)) {
    if (table_format_) throw OptionError("--table and the sound cannot share standard output");
    if (::isatty(STDOUT_FILENO) != 0) {
      throw OptionError(
          "standard output is a terminal: use --play, pipe the sound to a player, or name a file");
    }
  }
  if (sound.out.given()) check_container(path_);
  if (sound.watch.given() && sound.out.given() && names_a_stream(path_) && path_ != "/dev/null")
    throw OptionError("--watch needs OUT to be a file that it can replace");
  if (sound.play.given()) player_ = std::make_unique<Player>(open_loudspeaker(), laps_);
}

void Output::run(const std::function<void(const Output&)>& make) const {
  if (!sound_.watch.given()) {
    make(*this);
    if (player_) wait(nullptr);
    return;
  }
  Watch watch(sound_.list);
  for (bool is_first = true;; is_first = false) {
    try {
      make(*this);
    } catch (const OptionError& error) {
      if (is_first) throw;  // No save would mend that.
      print_message(error.what());
    } catch (const Error& error) {
      print_message(error.what());
    }
    wait(&watch);
  }
}

void Output::wait(Watch* watch) const {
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

void Output::deliver(const PhasorTable& table, const Extras& extras) const {
  deliver(bank_of<CosineBank>(table, player_ != nullptr), extras, views_of(table));
}

void Output::deliver(const StereoTable& table, const Extras& extras) const {
  deliver(bank_of<StereoBank>(table, player_ != nullptr), extras, views_of(table));
}

void Output::deliver(const std::shared_ptr<const Sound>& sound, const Extras& extras,
                     const TableViews& table) const {
  check_audio_options(*sound, audio_);
  const bool is_repeated = audio_.repeats > 1 || (player_ && !laps_);
  if (is_repeated && !sound->loops() && !once_) print_warning(std::string(seam_warning));
  const double gain = write(*sound, extras, table);
  if (player_) player_->play(sound, gain);

  if (quiet_ || ::isatty(STDOUT_FILENO) == 0) return;
  print_message(formatted("{}{:g} s{}{} at {} Hz{}{}", sound_.out.given() ? path_ + ": " : "",
                          sound->timing().seconds(), sound->channels() > 1 ? " stereo" : "",
                          sound->loops() ? " loop" : "", sound->timing().rate_hz,
                          table.empty() ? "" : ", " + counted(table.front().size(), "cosine"),
                          extras.detail));
}

double Output::write(const Sound& sound, const Extras& extras, const TableViews& table) const {
  if (is_standard_output(path_) && !extras.text.value_or("").empty())
    throw OptionError("text and sound cannot share standard output");
  AudioFormat format;
  if (sound_.out.given()) format = choose_format(path_, sound, audio_, print_warning);
  format.root_key = extras.root_key;
  const PlotFile plot(sound_.plot);
  const auto file = sound_.out.given() ? std::make_unique<OutputFile>(path_) : nullptr;
  const double gain =
      find_gain(file.get(), sound, audio_, Stage("Finding the peak", quiet_).progress());
  if (file)
    write_sound(*file, format, sound, gain, audio_, Stage("Writing the sound", quiet_).progress());
  // No file is replaced until everything is written: a job that fails leaves the old ones.
  plot.write(extras.picture, quiet_);
  print(extras, table);
  const Stage stage("Saving the sound", quiet_ || !file || file->is_stream(),
                    terminal_while_printing());
  if (file) file->commit();
  plot.commit();
  return gain;
}

void Output::print(const Extras& extras, const TableViews& table) const {
  const bool stdout_awaits_data = sound_.out.given() && ::isatty(STDOUT_FILENO) == 0 &&
                                  !is_standard_output(path_) && is_open_for_writing(STDOUT_FILENO);
  if (!table.empty() && (table_format_ || (!extras.text && !quiet_ && stdout_awaits_data)))
    print_data(table, table_format_.value_or(TableFormat::text), quiet_);
  if (extras.text) print_data(*extras.text);
}

}  // namespace beatsynth::cli

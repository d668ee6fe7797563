#include "cli/output.hpp"

#include <unistd.h>

#include "audio/writer.hpp"
#include "cli/console.hpp"
#include "cli/stage.hpp"
#include "core/format.hpp"

namespace beatsynth::cli {

Output::Output(const SoundParameters& sound, const CommonParameters& common,
               std::optional<TableFormat> table_format)
    : path_(sound.out.text()),
      plot_(sound.plot),
      audio_{.sample_format = sound.bits.value_or(SampleFormat::pcm16),
             .peak_dbfs = sound.peak_dbfs.value(),
             .repeats = sound.repeats.value_or(1),
             .loop_marker = !sound.no_loop_marker.given(),
             .threads = common.threads.value_or(0)},
      table_format_(table_format),
      quiet_(common.quiet.given()) {
  protect_inputs(sound.list, path_, plot_.text());
  if (is_standard_output(path_)) {
    if (table_format_) throw OptionError("--table and the sound cannot share standard output");
    if (::isatty(STDOUT_FILENO) != 0) {
      throw OptionError(
          "standard output is a terminal: pipe the sound to a player, or name a file");
    }
  }
}

void Output::deliver(const PhasorTable& table, const Extras& extras) const {
  write(CosineBank(table), extras, &table);
}

void Output::deliver(const Sound& sound, const Extras& extras) const {
  write(sound, extras, nullptr);
}

void Output::write(const Sound& sound, const Extras& extras, const PhasorTable* table) const {
  const bool on_terminal = ::isatty(STDOUT_FILENO) != 0;
  const bool sound_is_piped = is_standard_output(path_);
  if (sound_is_piped && !extras.text.value_or("").empty())
    throw OptionError("text and sound cannot share standard output");
  const AudioFormat format = choose_format(path_, sound, audio_, print_warning);
  const PlotFile plot(plot_);
  OutputFile file(path_);
  const double gain = find_gain(file, sound, audio_, Stage("Finding the peak", quiet_).progress());
  write_sound(file, format, sound, gain, audio_, Stage("Writing the sound", quiet_).progress());
  // No file is replaced until everything is written: a job that fails leaves the old ones.
  plot.write(extras.picture, quiet_);
  const bool stdout_awaits_data =
      !on_terminal && !sound_is_piped && is_open_for_writing(STDOUT_FILENO);
  if (table && (table_format_ || (!extras.text && !quiet_ && stdout_awaits_data)))
    print_data(*table, table_format_.value_or(TableFormat::text), quiet_);
  if (extras.text) print_data(*extras.text);
  {
    const Stage stage("Saving the sound", quiet_ || file.is_stream(), terminal_while_printing());
    file.commit();
    plot.commit();
  }
  if (quiet_ || !on_terminal) return;
  print_message(formatted("{}: {:g} s{} at {} Hz{}{}", file.name(), sound.timing().seconds(),
                          sound.loops() ? " loop" : "", sound.timing().rate_hz,
                          table ? formatted(", {} cosines", table->cosines.size()) : "",
                          extras.detail));
}

}  // namespace beatsynth::cli

#include "cli/output.hpp"

#include <unistd.h>

#include "audio/writer.hpp"
#include "cli/console.hpp"

#include "core/format.hpp"
#include "core/limits.hpp"

namespace beatsynth::cli {
Parameters common_parameters() {
  return {{"-r,--rate", "HZ", "Sample rate (44100)"},
          {"-j,--threads", "N", "Threads (all usable cores); the result is the same"},
          {"-q,--quiet", "", "No table, summary or progress bar beside a sound; warnings stay"}};
}

Parameters audio_parameters() {
  return {{"OUT", "", "A .wav, .flac, .aiff, .ogg, .opus or .mp3 file; - is WAV on stdout"},
          {"-b,--bits", "16|24|float", "Sample format (16)"},
          {"--peak", "DBFS", "Level of the largest sample (-0.77, which is 30000/32768)"},
          {"--repeat", "N", "Write the sound N times over"},
          {"--no-loop-marker", "", "Leave out the WAV's smpl chunk, which SciPy warns about"},
          plot_parameters().front()};
}

Parameters table_parameters() {
  return {{"--table", "text|csv|json", "Print the table in this format, also on a terminal"}};
}

int rate_of(const Arguments& arguments) {
  return static_cast<int>(
      arguments.whole("--rate", limits::min_rate_hz, limits::max_rate_hz, default_rate_hz));
}

Timing timing_of(const Arguments& arguments) {
  return make_timing(arguments.number("SECONDS"), rate_of(arguments));
}

int threads_of(const Arguments& arguments) {
  return static_cast<int>(arguments.whole("--threads", 0, limits::max_threads));
}

Output::Output(const Arguments& arguments)
    : arguments_(arguments), path_(arguments.text("OUT")), quiet_(arguments.has("--quiet")) {
  audio_.sample_format =
      static_cast<SampleFormat>(arguments.choice("--bits", {"16", "24", "float"}));
  audio_.repeats = arguments.whole("--repeat", 1, limits::max_repeats, 1);
  audio_.loop_marker = !arguments.has("--no-loop-marker");
  audio_.threads = threads_of(arguments);
  if (arguments.has("--peak")) audio_.peak_dbfs = arguments.number("--peak");
  if (arguments.has("--table")) {
    table_format_ = static_cast<TableFormat>(arguments.choice("--table", {"text", "csv", "json"}));
  }
  protect_inputs(arguments);
  if (is_standard_output(path_)) {
    if (table_format_) throw OptionError("--table and the sound cannot share standard output");
    if (::isatty(STDOUT_FILENO) != 0) {
      throw OptionError(
          "standard output is a terminal: pipe the sound to a player, or name a file");
    }
  }
}

void Output::print(const PhasorTable& table) const {
  print_table(table, table_format_.value_or(TableFormat::text), print_data);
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
  const PlotFile plot(arguments_);
  OutputFile file(path_);
  {
    ProgressBar bar;
    AudioOptions options = audio_;
    options.progress = bar.callback(quiet_);
    write_sound(file, format, sound, options);
  }
  // No file is replaced until everything is written: a job that fails leaves the old ones.
  plot.write(extras.picture);
  if (table && (table_format_ || (!extras.text && !quiet_ && !on_terminal && !sound_is_piped)))
    print(*table);
  if (extras.text) print_data(*extras.text);
  file.commit();
  plot.commit();
  if (quiet_ || !on_terminal) return;
  print_message(formatted("{}: {:g} s{} at {} Hz{}{}", file.name(), sound.timing().seconds(),
                          sound.loops() ? " loop" : "", sound.timing().rate_hz,
                          table ? formatted(", {} cosines", table->cosines.size()) : "",
                          extras.detail));
}

}  // namespace beatsynth::cli

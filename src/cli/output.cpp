#include "cli/output.hpp"

#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include "audio/writer.hpp"
#include "cli/console.hpp"
#include "cli/timbre_options.hpp"
#include "core/limits.hpp"

namespace beatsynth::cli {
namespace {

using FileId = std::optional<std::pair<dev_t, ino_t>>;

// `stream` is the descriptor that "-" stands for.
FileId identify(const std::string& path, int stream) {
  struct stat status {};
  if ((path == "-" ? ::fstat(stream, &status) : ::stat(path.c_str(), &status)) != 0) return {};
  return std::pair(status.st_dev, status.st_ino);
}

bool is_standard_output(const std::string& path) {
  const FileId id = identify(path, STDOUT_FILENO);
  return path == "-" || (id && id == identify("-", STDOUT_FILENO) && path != "/dev/null");
}

}  // namespace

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
          {"--no-loop-marker", "", "Leave out the WAV's smpl chunk, which SciPy warns about"}};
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

Output::Output(const Arguments& arguments, const std::string& input)
    : path_(arguments.text("OUT")), quiet_(arguments.has("--quiet")) {
  audio_.sample_format =
      static_cast<SampleFormat>(arguments.choice("--bits", {"16", "24", "float"}));
  audio_.repeats = arguments.whole("--repeat", 1, limits::max_repeats, 1);
  audio_.loop_marker = !arguments.has("--no-loop-marker");
  audio_.threads = threads_of(arguments);
  if (arguments.has("--peak")) audio_.peak_dbfs = arguments.number("--peak");
  if (arguments.has("--table")) {
    table_format_ = static_cast<TableFormat>(arguments.choice("--table", {"text", "csv", "json"}));
  }
  if (!arguments.has("OUT")) return;
  if (is_standard_output(path_)) {
    if (table_format_) throw OptionError("--table and the sound cannot share standard output");
    if (::isatty(STDOUT_FILENO) != 0) {
      throw OptionError(
          "standard output is a terminal: pipe the sound to a player, or name a file");
    }
  } else if (const FileId id = identify(input, STDIN_FILENO); id && id == identify(path_, -1)) {
    throw Error(path_ + ": the output would replace the input");
  } else if (const FileId timbre = identify(timbre_file_of(arguments), -1);
             timbre && timbre == identify(path_, -1)) {
    throw Error(path_ + ": the output would replace the timbre");
  }
}

void Output::print(const PhasorTable& table) const {
  print_table(table, table_format_.value_or(TableFormat::text), print_data);
}

void Output::deliver(const PhasorTable& table, const std::string& detail, Echo echo) const {
  const bool is_piped = ::isatty(STDOUT_FILENO) == 0 && !is_standard_output(path_);
  write(CosineBank(table), fmt::format(", {} cosines{}", table.cosines.size(), detail), [&] {
    if (table_format_ || (echo == Echo::by_default && is_piped && !quiet_)) print(table);
  });
}

void Output::deliver_with_text(const PhasorTable& table, const std::string& text) const {
  if (is_standard_output(path_)) throw OptionError("text and sound cannot share standard output");
  write(CosineBank(table), {}, [&] { print_data(text); });
}

void Output::deliver(const Sound& sound) const {
  write(sound, {}, [] {});
}

void Output::write(const Sound& sound, const std::string& detail,
                   const std::function<void()>& print_rows) const {
  const AudioFormat format = choose_format(path_, sound, audio_, print_warning);
  OutputFile file(path_);
  {
    ProgressBar bar;
    AudioOptions options = audio_;
    options.progress = bar.callback(quiet_);
    write_sound(file, format, sound, options);
  }
  // The table goes first: if it cannot be written, the job has failed and the old file stays.
  print_rows();
  file.commit();
  if (quiet_ || ::isatty(STDOUT_FILENO) == 0) return;
  print_message(fmt::format("{}: {:g} s{} at {} Hz{}", file.name(), sound.timing().seconds(),
                            sound.loops() ? " loop" : "", sound.timing().rate_hz, detail));
}

}  // namespace beatsynth::cli

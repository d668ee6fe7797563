// beatsynth analyze RECORDING
#include "analysis/analyze.hpp"

#include "analysis/report.hpp"
#include "cli/command.hpp"
#include "cli/console.hpp"
#include "cli/files.hpp"
#include "plot/plots.hpp"

namespace beatsynth::cli {
namespace {

Analysis analysis_of(const Arguments& arguments) {
  AnalysisOptions options;
  if (arguments.has("--from")) options.from_s = arguments.number("--from");
  if (arguments.has("--to")) options.to_s = arguments.number("--to");
  if (arguments.has("--f0")) options.f0_hz = arguments.number("--f0");
  ProgressBar bar;
  options.progress = bar.callback(arguments.has("--quiet"));
  const std::string path = arguments.text("RECORDING");
  InputFile file(path);
  if (!may_be_recording(file.head())) throw Error(file.name() + ": this is not a recording");
  Recording recording(path, file, print_warning);
  return analyze(recording, options, print_warning);
}

void run(const Arguments& arguments) {
  protect_inputs(arguments);
  const PlotFile plot(arguments);
  const Analysis analysis = analysis_of(arguments);
  plot.write([&] { return plot_analysis(title_of(arguments.text("RECORDING")), analysis); });
  print_data(arguments.has("--json") ? analysis_json(analysis) : analysis_text(analysis));
  plot.commit();
}

}  // namespace

Command analyze_command() {
  return {"analyze",
          "The partials and phase coupling of one note",
          {{"RECORDING", "", "A sound file with one sustained note; - is stdin"},
           {"--json", "", "Print JSON, which --timbre can read"},
           {"--from", "SECONDS", "Where the sustained part starts (found from the loudness)"},
           {"--to", "SECONDS", "Where it ends"},
           {"--f0", "HZ", "The fundamental, roughly (found from the period)"},
           plot_parameters().front(),
           {"-q,--quiet", "", "No progress bar"}},
          "beatsynth analyze trumpet.wav\nbeatsynth analyze trumpet.wav --json > trumpet.json",
          run};
}

}  // namespace beatsynth::cli

// beatsynth analyze RECORDING
#include "analysis/analyze.hpp"

#include "base/format.hpp"
#include "base/limits.hpp"
#include "cli/commands/command.hpp"
#include "cli/options/files.hpp"
#include "cli/options/values.hpp"
#include "cli/terminal/console.hpp"
#include "cli/terminal/stage.hpp"
#include "os/terminal.hpp"
#include "plot/plots.hpp"

namespace beatsynth::cli {
namespace {

std::array<int, 2> partial_pair(std::string_view name, std::string_view text) {
  const std::vector<std::string_view> numbers = split(text, ',');
  const auto j = parse_whole(numbers.front(), 1, limits::max_analyzed_partials - 1);
  const auto k = parse_whole(numbers.back(), 1, limits::max_analyzed_partials - j.value_or(0));
  if (numbers.size() != 2 || !j || !k) {
    throw OptionError(
        formatted("{} takes two partials that add up to at most {}, such as 2,3, not {}", name,
                  limits::max_analyzed_partials, quote(text)));
  }
  return {static_cast<int>(*j), static_cast<int>(*k)};
}

struct AnalyzeJob final : Job {
  InputPath path{list, {"RECORDING", "", "A sound file with one sustained note; - is stdin"}};
  Flag json{list, "--json", "Print JSON, which --timbre can read"};
  Flag full{list, "--full", "Print all partials and the matrices, also on a terminal"};
  Value<double> from_s{
      list,
      {"--from", "SECONDS", "Where the sustained part starts (found from the loudness)"},
      in_seconds};
  Value<double> to_s{list, {"--to", "SECONDS", "Where it ends"}, in_seconds};
  Value<double> f0_hz{
      list, {"--f0", "HZ", "The fundamental, roughly (found from the period)"}, in_hertz};
  Value<std::array<int, 2>> triplet{
      list,
      {"--triplet", "J,K", "Follow the phases and the coupling of partials J, K and J+K over time"},
      partial_pair};
  PlotPath plot{list};
  GroupStart general{list, Group::general};
  Flag quiet{list, "-q,--quiet", "No progress bar"};

  [[nodiscard]] Analysis measure() const {
    const Stage stage("Analyzing the sound", quiet.given(), terminal_while_reading(path.text()));
    InputFile file(path.text());
    if (!may_be_recording(file.head())) throw Error(file.name() + ": this is not a recording");
    Recording recording(file, print_warning, to_s.value_or(HUGE_VAL) - from_s.value_or(0));
    const AnalysisOptions options{.from_s = from_s.value(),
                                  .to_s = to_s.value(),
                                  .f0_hz = f0_hz.value(),
                                  .progress = stage.progress(),
                                  .measures_bispectrum = json.given() || plot.given(),
                                  .triplet = triplet.value()};
    return analyze(recording, options, print_warning);
  }

  [[nodiscard]] std::string report(const Analysis& analysis) const {
    if (json.given()) return analysis_json(analysis);
    if (full.given() || !is_terminal(standard_output)) return analysis_text(analysis);
    return analysis_summary(analysis) + "--full adds the other partials, and their coupling.\n";
  }

  void run() const override {
    protect_inputs(list, plot.text());
    if (json.given()) warn_of_no_effect(full, "since the JSON always has all partials");
    std::optional<Output> picture;
    if (plot.given()) picture.emplace(plot.text());
    const Analysis analysis = measure();
    if (picture) picture->write(plot_analysis(title_of(path.text()), analysis));
    print_data(report(analysis));
    if (picture) picture->commit();
  }
};

}  // namespace

Command analyze_command() {
  return {"analyze", "The partials and phase coupling of one note",
          "beatsynth analyze trumpet.wav\nbeatsynth analyze trumpet.wav --json > trumpet.json\n"
          "beatsynth analyze trumpet.wav --triplet 6,8 --plot trumpet.svg",
          make_job<AnalyzeJob>};
}

}  // namespace beatsynth::cli

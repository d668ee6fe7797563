// beatsynth notes SCORE [SECONDS]
#include "base/format.hpp"
#include "beatsynth/mixer.hpp"
#include "beatsynth/sound.hpp"
#include "cli/commands/command.hpp"
#include "cli/options/output_parameters.hpp"
#include "cli/options/score_parameters.hpp"
#include "cli/terminal/console.hpp"
#include "cli/terminal/stage.hpp"

namespace beatsynth::cli {
namespace {

struct NotesJob final : Job {
  ScoreParameters source{list};
  Value<double> seconds{
      list, {"[SECONDS]", "", "Scale the notes to this length"}, auto_or<double>(in_seconds)};
  GroupStart general{list, Group::general};
  ThreadsOption threads{list};
  Flag quiet{list, "-q,--quiet", "No remarks or progress bar; warnings stay"};

  void check() const override { source.check(); }

  void run() const override {
    const std::optional<double> length_s = seconds.value();
    if (length_s) make_timing(*length_s);  // Refuses a wrong one.
    Piece piece = as_heard(source.read(
        {.quiet = quiet.given(), .threads = threads.value_or(0), .seconds = length_s.value_or(0)}));
    if (source.mixer.sets(&PartSettings::room))
      print_warning("a part's room changes nothing in a list of notes");
    if (source.mixer.sets_styles())
      print_warning("a part's cosines, shape and timbre change nothing in a list of notes");
    if (!source.perform.given()) warn_of_no_effect(source.excerpt.once, "in a list of notes");
    if (piece.intro_s == 0) warn_of_no_effect(source.excerpt.intro, "in a list of notes");
    if (length_s) source.warn_of_scaled_tempo(piece, seconds);
    if (length_s) piece = scaled_to(std::move(piece), *length_s);

    const std::string text =
        format_notes(piece, Stage("Listing the notes", quiet.given()).progress());
    print_data(text);
    if (piece.length_s - sounding_range(piece).end_s > 1e-6 && !quiet.given()) {
      print_message(
          formatted("the list ends with its last note; to keep the silence after it, add "
                    "the row {:.15g},rest,0",
                    piece.length_s));
    }
  }
};

}  // namespace

Command notes_command() {
  return {"notes", "Print a score's notes as CSV, itself a score",
          "beatsynth notes song.mid --channels 1-4 > song.csv\n"
          "beatsynth notes piano.wav > piano.csv\n"
          "beatsynth notes voice.wav --peaks 5 > peaks.csv",
          make_job<NotesJob>};
}

}  // namespace beatsynth::cli

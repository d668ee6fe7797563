// beatsynth notes SCORE [SECONDS]

#include "cli/console.hpp"
#include "cli/score_job.hpp"
#include "core/format.hpp"
#include "score/note_list.hpp"

namespace beatsynth::cli {
namespace {

void run(const Arguments& arguments) {
  const std::optional<double> seconds = seconds_of(arguments);
  Score score = score_of(arguments);
  if (seconds) {
    for (Note& note : score.notes) {
      note.onset_s *= *seconds / score.length_s;
      note.duration_s *= *seconds / score.length_s;
    }
    score.length_s = *seconds;
  }
  print_data(format_note_list(score));
  if (score.length_s - end_of_notes_s(score) > 1e-6 && !arguments.has("--quiet")) {
    print_message(
        formatted("the list ends with its last note; to keep the silence after it, add "
                  "the row {:.15g},rest,0",
                  score.length_s));
  }
}

}  // namespace

Command notes_command() {
  return {"notes", "Print a score's notes as CSV, itself a score",
          join({score_parameters(),
                {{"[SECONDS]", "", "Stretch the notes to this length"},
                 {"-q,--quiet", "", "No remarks; warnings stay"}}}),
          "beatsynth notes song.mid --channels 1-4 > song.csv", run};
}

}  // namespace beatsynth::cli

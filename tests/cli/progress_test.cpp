// What a long job shows on a terminal. The jobs are made long by input that comes late.
#include <algorithm>
#include <cmath>
#include <vector>

#include "cli/terminal/stage.hpp"
#include "formats/text/words.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/terminal.hpp"

namespace beatsynth::test {
namespace {

// A pipe holds less than the padding, so the program has started before the wait does.
std::string late(const std::string& text) {
  return "(head -c 200000 /dev/zero | tr '\\0' '\\n'; sleep 0.6; printf '" + text + "') | ";
}

std::string shown_by(const std::string& command, unsigned short columns = 80) {
  const TempFolder folder;
  RecordingTerminal terminal(columns);
  run(folder, "(" + command + ") 2>" + terminal.path());
  return terminal.hang_up();
}

}  // namespace

TEST_CASE("The time left follows from the pace so far", "[progress]") {
  using cli::progress_line;
  CHECK(progress_line("Work", 0.25, 3, 40) == "Work [##        ]  25%, 9 s left");
  CHECK(progress_line("Work", 0.5, 130, 40) == "Work [#####     ]  50%, 2 min 10 s left");
  CHECK(progress_line("Work", 1 / 64.0, 60, 30) == "Work   1%, 1 h 3 min left");
  CHECK(progress_line("Work", 0.75, 0.3, 30) == "Work  75%, 1 s left");
  CHECK(progress_line("Work", 0.75, 0.3, 17) == "Wo  75%, 1 s left");
}

TEST_CASE("A stage without a pace claims no time left", "[progress]") {
  using cli::progress_line;
  CHECK(progress_line("Work", 0, 0.5, 30) == "Work...");
  CHECK(progress_line("Work", 0, 61.5, 30) == "Work... 1 min 1 s so far");
  CHECK(progress_line("Work", std::nan(""), 5, 30) == "Work... 5 s so far");
  CHECK(progress_line("Work", 0.5, 0.01, 30) == "Work  50%");
  CHECK(progress_line("Work", 7, 5, 30) == "Work 100%");
}

TEST_CASE("A long job shows each stage in turn, and leaves no trace", "[progress]") {
  const std::string written =
      shown_by(late("A4 1\\n") + "beatsynth - 1 3 a.wav --plot a.svg >table.txt");
  std::size_t at = 0;
  for (const char* stage : {"Building the table", "Finding the peak", "Writing the sound",
                            "Drawing the plot", "Printing the table", "Saving the sound"}) {
    at = written.find(stage, at);
    INFO(stage);
    CHECK(at != std::string::npos);
  }
  CHECK(left_on_screen(written).empty());
}

TEST_CASE("A stage that is kept waiting shows its bar and the time left", "[progress]") {
  // The reader takes the first seconds of the sound, and then rests.
  const std::string written =
      shown_by("echo 'A4 1' | beatsynth - 60 3 - | (head -c 1000000; sleep 2; cat) >/dev/null");
  CHECK_THAT(written, mentions("Writing the sound [###"));
  CHECK_THAT(written, mentions(" s left"));
}

TEST_CASE("An interrupt wipes the progress line", "[progress]") {
  // Nobody reads the pipe, so the job stands still until the signal comes.
  const std::string written =
      shown_by("echo 'A4 1' >a.txt; mkfifo pipe; timeout -s INT --foreground 2 '" BEATSYNTH_PROGRAM
               "' a.txt 60 3 - 1<>pipe");
  CHECK_THAT(written, StartsWith("\r"));
  CHECK(left_on_screen(written).empty());
}

TEST_CASE("Warnings and errors get lines of their own", "[progress]") {
  const std::string tune = late("A0 1\\n");
  const std::string command = GENERATE("beatsynth - 1 300 a.wav", "beatsynth - 1 3 /dev/full");
  const std::string messages = run(TempFolder(), tune + command).err;
  REQUIRE_THAT(messages, StartsWith("beatsynth: warning: "));
  const std::string written = shown_by(tune + command);
  CHECK_THAT(written, mentions("Building the table"));
  CHECK(left_on_screen(written) == messages);
}

TEST_CASE("The progress line fits a narrow terminal", "[progress]") {
  const std::string written = shown_by(late("A4 1\\n") + "beatsynth - 1 3 a.wav", 12);
  CHECK_THAT(written, mentions("Building..."));
  for (const std::string_view line : split(written, '\r')) CHECK(left_on_screen(line).size() < 12);
}

TEST_CASE("No progress shows when quiet, in a log, or over a pipe's other end", "[progress]") {
  const std::string tune = late("A4 1\\n");
  CHECK(shown_by(tune + "beatsynth - 1 3 a.wav -q").empty());
  CHECK(run(TempFolder(), tune + "beatsynth - 1 3 a.wav").err.empty());
  const std::string written = shown_by(tune + "beatsynth table - 1 3 | cat");
  CHECK_THAT(written, mentions("Building") && !mentions("Printing"));
}

}  // namespace beatsynth::test

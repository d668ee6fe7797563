// beatsynth SCORE SECONDS COSINES OUT
#include "cli/command.hpp"
#include "cli/output.hpp"
#include "cli/score_parameters.hpp"
#include "plot/plots.hpp"

namespace beatsynth::cli {
namespace {

struct LoopJob final : Job {
  PieceParameters music{list};
  SoundParameters sound{list};
  TableParameters table{list};
  CommonParameters common{list};

  void run() const override {
    const Output output(sound, common, table.format.value());
    const Piece piece = music.build(common);
    const auto picture = [&](const Progress& progress) {
      return plot_score(title_of(music.score.path.text()), piece.score, piece.options, piece.table,
                        progress);
    };
    output.deliver(piece.table, {picture, piece.detail});
  }
};

}  // namespace

Command loop_command() {
  return {"",
          "Turns a score into one fixed sum of cosines, and writes it as a seamless loop.\n"
          "The table of cosines goes to stdout, unless that is a terminal.",
          "beatsynth scores/arpeggio.txt 10 100 out.wav\n"
          "beatsynth scores/lanterns.txt 66.6 500 out.flac > out.freq\n"
          "beatsynth song.mid auto auto out.wav --shape pluck --timbre string\n"
          "beatsynth scores/birthday.txt 12 100 - --repeat 100 | play -",
          make_job<LoopJob>};
}

}  // namespace beatsynth::cli

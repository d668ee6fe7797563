// beatsynth SCORE [SECONDS [COSINES]] OUT
#include "cli/commands/command.hpp"
#include "cli/commands/delivery.hpp"
#include "cli/options/piece_parameters.hpp"
#include "plot/plots.hpp"

namespace beatsynth::cli {
namespace {

struct LoopJob final : Job {
  PieceParameters music{list};
  SoundParameters sound{list};
  TableParameters table{list};
  CommonParameters common{list, &sound.out};

  void check() const override { music.score.check(); }

  void run() const override {
    Delivery(sound, common, table.format.value(), music.score.excerpt.once.given())
        .run([this](const Delivery& delivery) { make(delivery); });
  }

  void make(const Delivery& delivery) const {
    const Piece piece = music.build(common);
    const auto picture = [&](const Progress& progress) {
      const std::string title = title_of(music.score.path.text());
      const TableViews views = views_of(piece.table);
      return has_instruments(piece.music.arrangement)
                 ? plot_arrangement(title, piece.music.arrangement, piece.options, views,
                                    piece.music.spelling, progress)
                 : plot_score(title, piece.music.listed.score, piece.options, views,
                              piece.music.spelling, progress);
    };
    std::visit(
        [&](const auto& known) {
          delivery.deliver(known, {picture, piece.detail});
        },
        piece.table);
  }
};

}  // namespace

Command loop_command() {
  return {"",
          "Turns a score into one fixed sum of cosines, and plays or writes it as a seamless loop. "
          "Beside a file, the table of cosines goes to stdout, unless that is a terminal.",
          "beatsynth tune.txt --play --watch\n"
          "beatsynth tune.txt out.wav --instrument cello\n"
          "beatsynth scores/lanterns.txt 66.6 500 out.flac > out.freq\n"
          "beatsynth song.mid out.ogg --ensemble --stereo --room 1.5 --marked-loop\n"
          "beatsynth song.mid --play --shape pluck --timbre string --from 8 --to 0:24",
          make_job<LoopJob>,
          "A text score, such as tune.txt, has a pitch and a length in sixteenths:\n"
          "  tempo 120\n"
          "  C4 2            # an eighth\n"
          "  E4 1 0.5        # a sixteenth, at half the gain\n"
          "  rest 1\n"
          "  [G4 C5] 4       # a chord of a quarter"};
}

}  // namespace beatsynth::cli

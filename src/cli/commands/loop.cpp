// beatsynth SCORE [SECONDS [COSINES]] OUT
#include "base/format.hpp"
#include "cli/commands/delivery.hpp"
#include "cli/options/piece_parameters.hpp"

namespace beatsynth::cli {
namespace {

std::string describe(const Synthesis& made) {
  const std::string notes = counted(count_notes(made.piece), "note");
  if (has_instruments(made.piece)) return formatted(" ({})", notes);
  const bool is_auto = made.options.cosines_per_note == 0;
  const auto used = is_auto ? complete_options(made.piece, made.options) : made.options;
  return formatted(" ({}, {} each{})", notes, counted(used.cosines_per_note, "cosine"),
                   is_auto ? ", chosen by auto" : "");
}

struct LoopJob final : SoundJob {
  PieceParameters music{list};
  SoundParameters sound{list};
  TableParameters table{list};
  CommonParameters common{list, &sound.out};

  void check() const override { music.score.check(); }

  void run() const override {
    Delivery(sound, common, table.format.value(), music.score.excerpt.once.given()).run(*this);
  }

  void make(const Delivery& delivery) const override {
    Synthesis made = music.build(common);
    const auto bank = std::make_shared<Bank>(std::move(made.table));
    const auto picture = [&](const Progress& progress) {
      return plot_piece(title_of(music.score.path.text()), made.piece, made.options, bank->table(),
                        progress);
    };
    delivery.deliver(bank, {.picture = picture, .detail = [&] { return describe(made); }});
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
